// A C caller's column of texts: fields of one width, each ended by a null or by its width.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "../characters/words.hpp"
#include "../core/fixed_text.hpp"
#include "call.hpp"

namespace unigrid::detail::c {

template <class Char>
struct Fields {
  Column<Char> starts;  ///< the first character of each field
  std::size_t width = 0;
};

template <class Char>
UNIGRID_INLINE Fields<Char> fields_at(Char* texts, std::size_t count, std::ptrdiff_t stride,
                                      std::size_t width) noexcept {
  return {column_at(texts, count, stride), width};
}

template <class Char>
UNIGRID_INLINE const Error* fault_of(const Fields<Char>& fields) noexcept {
  return fault_of(fields.starts, fields.width);
}

template <class Char>
UNIGRID_INLINE ColumnSite site_of(const Fields<Char>& fields) noexcept {
  return site_of(fields.starts);
}

/// Marks the first null among the eight bytes at `bytes`, which for short texts is quicker than
/// memchr. Subtracting 1 turns 0x00 into 0xFF, and no other byte gains its top bit that way. So the
/// lowest bit of the result is the top bit of the first null, and the result is 0 if there is none.
UNIGRID_INLINE std::uint64_t nulls_at(const char* bytes) noexcept {
  const std::uint64_t word = bytes_at<std::uint64_t>(bytes);
  return (word - in_each_byte(1)) & ~word & in_each_byte(0x80);
}

UNIGRID_INLINE std::string_view text_at(const Fields<const char>& fields, std::size_t i) noexcept {
  const std::size_t width = fields.width;
  const char* const start = &fields.starts[i];
  std::size_t size = 0;
  std::uint64_t nulls = 0;
  // Most references end in their second eight bytes, and this reaches those without a loop.
  if (has_text_words && width >= 16 && nulls_at(start) == 0) [[likely]] {
    nulls = nulls_at(start + 8);
    size = nulls != 0 ? 8 : 16;
  }
  while (has_text_words && nulls == 0 && size + 8 <= width) {
    nulls = nulls_at(start + size);
    if (nulls == 0) size += 8;
  }
  if (nulls != 0) return {start, size + static_cast<std::size_t>(std::countr_zero(nulls)) / 8};
  while (size < width && start[size] != 0) ++size;
  return {start, size};
}

/// Whether field `i` looks like UTF-16 or UTF-32, such as a string of NumPy's type U. Read as
/// UTF-8, such a text ends at the null byte after its first letter. If that letter were A, B, Y or
/// Z, it would be mistaken for the name of a polar grid zone.
UNIGRID_INLINE bool is_wide_text(const Fields<const char>& fields, std::size_t i) noexcept {
  const char* const start = &fields.starts[i];
  return fields.width >= 4 && start[0] != 0 && start[1] == 0 &&
         ((start[2] != 0 && start[3] == 0) ||
          (fields.width >= 8 && start[2] == 0 && start[4] != 0 && start[5] == 0));
}

inline constexpr Error wide_text{
    ErrorCode::syntax, "the text looks like UTF-16 or UTF-32: pass UTF-8, which is NumPy's type S"};

/// Returns `report`, of a call that read `fields`. If the first text that failed is empty or is not
/// UTF-8, the error is changed to say so.
UNIGRID_INLINE batch::Report with_field_fault(batch::Report report,
                                              const Fields<const char>& fields) noexcept {
  if (report) return report;
  if (is_wide_text(fields, report.first_index)) report.first_error = wide_text;
  if (text_at(fields, report.first_index).find_first_not_of(' ') == std::string_view::npos)
    report.first_error.message = "the text is empty";
  return report;
}

/// The texts in a column of fields, as the range that a batch call reads. It is its own iterator.
struct FieldTexts {
  Fields<const char> fields;
  std::size_t next = 0;

  [[nodiscard]] UNIGRID_INLINE std::size_t size() const noexcept { return fields.starts.size(); }
  [[nodiscard]] UNIGRID_INLINE FieldTexts begin() const noexcept { return *this; }
  UNIGRID_INLINE std::string_view operator*() const noexcept { return text_at(fields, next); }
  UNIGRID_INLINE void operator++() noexcept { ++next; }
};

/// Fills field `i` with `text` and then nulls. If the text leaves no room for a null, the field is
/// filled with nulls alone, and the failure is added to `report`.
UNIGRID_INLINE void put_text(const Fields<char> fields, std::size_t i, const MgrsText& text,
                             batch::Report& report) noexcept {
  constexpr std::size_t whole = sizeof(MgrsText) - 1;  // its characters and the nulls after them
  const std::size_t width = fields.width;
  char* const field = &fields.starts[i];
  if (text.size() >= width) [[unlikely]] {
    std::memset(field, 0, width);
    if (text.empty()) return;  // this point has failed already
    return add_failures(report, i,
                        {static_cast<ErrorCode>(UNIGRID_SHORT_BUFFER),
                         "the width leaves no room for the text and a null"});
  }
  // Two copies of a fixed size, which overlap, are much quicker than one of a size that varies.
  const std::size_t size = width < whole ? width : whole;
  if (size >= 16) {
    std::memcpy(field, text.data(), 16);
    std::memcpy(field + size - 16, text.data() + size - 16, 16);
  } else {
    std::memcpy(field, text.data(), size);
  }
  if (width == whole + 1) field[whole] = 0;
  if (width > whole + 1) std::memset(field + whole, 0, width - whole);
}

}  // namespace unigrid::detail::c
