// The functions of c.h for MGRS references, their keys and typed text.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "call.hpp"

namespace unigrid::detail::c {

/// A caller's texts, as a column of their first characters. Its stride is their width.
template <class Char>
UNIGRID_INLINE Column<Char> fields_at(Char* texts, std::size_t count, std::size_t width) noexcept {
  return column_at(texts, count, static_cast<std::ptrdiff_t>(width));
}

UNIGRID_INLINE std::string_view text_at(const Column<const char>& fields, std::size_t i) noexcept {
  const auto width = static_cast<std::size_t>(ColumnAccess::stride(fields));
  const char* const start = &fields[i];
  std::size_t size = 0;
  // Taking 1 from each of eight bytes sets the top bit of the first null, and of no byte before it
  // whose top bit was clear. For short texts this is quicker than a call of memchr.
  for (; has_text_words && size + 8 <= width; size += 8) {
    const std::uint64_t word = bytes_at<std::uint64_t>(start + size);
    const std::uint64_t nulls = (word - in_each_byte(1)) & ~word & in_each_byte(0x80);
    if (nulls != 0) return {start, size + static_cast<std::size_t>(std::countr_zero(nulls)) / 8};
  }
  while (size < width && start[size] != 0) ++size;
  return {start, size};
}

/// The texts in a column of fields, as the range that a batch call reads. It is its own iterator.
struct FieldTexts {
  Column<const char> fields;
  std::size_t next = 0;

  [[nodiscard]] UNIGRID_INLINE std::size_t size() const noexcept { return fields.size(); }
  [[nodiscard]] UNIGRID_INLINE FieldTexts begin() const noexcept { return *this; }
  UNIGRID_INLINE std::string_view operator*() const noexcept { return text_at(fields, next); }
  UNIGRID_INLINE void operator++() noexcept { ++next; }
};

/// Fills field `i` with `text` and nulls. If the text leaves no room for a null, the field gets
/// only nulls and `report` the failure.
UNIGRID_INLINE void put_text(const Column<char> fields, std::size_t i, const MgrsText& text,
                             batch::Report& report) noexcept {
  constexpr std::size_t whole = sizeof(MgrsText) - 1;  // its characters and the nulls after them
  const auto width = static_cast<std::size_t>(ColumnAccess::stride(fields));
  char* const field = &fields[i];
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

/// Fills `fields` with the references that `write(first, texts)` gives for each piece. One point
/// goes to `find()` instead, since a batch of one would be slower.
template <std::invocable<> Find, std::invocable<std::size_t, Column<MgrsText>> Write>
UNIGRID_INLINE batch::Report put_references(const Column<char>& fields, Spacing spacing,
                                            const Find& find, const Write& write) noexcept {
  if (fields.size() == 1) {
    const Result<Mgrs> cell = find();
    batch::Report report = cell ? batch::Report() : all_failed(1, cell.error());
    put_text(fields, 0, cell ? to_text(*cell, spacing) : MgrsText(), report);
    return report;
  }
  constexpr std::size_t piece = 512;  // texts are large, and must stay in the cache
  std::array<MgrsText, piece> texts;
  return by_pieces<piece>(fields.size(), [&](std::size_t first, std::size_t size) {
    batch::Report part = write(first, Column<MgrsText>(texts.data(), size));
    const Column<char> own = fields.subspan(first, size);
    for (std::size_t i = 0; i < size; ++i) put_text(own, i, texts[i], part);
    return part;
  });
}

/// Writes the key of the cell that `find(i)` gives for each index, or 0 where it fails.
template <std::invocable<std::size_t> Find>
UNIGRID_INLINE batch::Report put_keys(const Column<std::uint64_t>& keys,
                                      const Find& find) noexcept {
  batch::Report report;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const Result<std::uint64_t> key = find(i).and_then(to_key);
    if (!key) add_failures(report, i, key.error());
    put_at(keys, i, key.value_or(0));
  }
  return report;
}

UNIGRID_INLINE Spacing spacing_in(std::uint32_t flags) noexcept {
  return (flags & UNIGRID_SPACED) != 0 ? Spacing::spaced : Spacing::compact;
}

UNIGRID_INLINE Anchor anchor_in(std::uint32_t flags) noexcept {
  return (flags & UNIGRID_CORNER) != 0 ? Anchor::corner : Anchor::centre;
}

}  // namespace unigrid::detail::c

// NOLINTBEGIN(misc-definitions-in-headers): one file of a program includes this
int32_t unigrid_to_mgrs(size_t count, const double* lat, ptrdiff_t lat_stride, const double* lon,
                        ptrdiff_t lon_stride, int32_t digits, uint32_t flags, char* texts,
                        size_t width, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (has_other(flags, UNIGRID_SPACED)) return tell(all_failed(count, unknown_flag), report);
  if (digits < 0 || digits > Mgrs::max_digits)
    return tell(all_failed(count, detail::bad_digits), report);
  const auto work = [&](Numbers lats, Numbers lons, Column<char> fields) {
    return put_references(
        fields, spacing_in(flags), [&] { return to_mgrs(point_at(lats, lons), digits); },
        [&](size_t first, Column<MgrsText> piece) {
          return batch::to_mgrs_text(lats.subspan(first, piece.size()),
                                     lons.subspan(first, piece.size()), piece,
                                     {.digits = digits, .spacing = spacing_in(flags)});
        });
  };
  return call_with(count, report, work, column_at(lat, count, lat_stride),
                   column_at(lon, count, lon_stride), fields_at(texts, count, width));
}

int32_t unigrid_from_mgrs(size_t count, const char* texts, size_t width, uint32_t flags,
                          double* lat, ptrdiff_t lat_stride, double* lon, ptrdiff_t lon_stride,
                          unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (has_other(flags, UNIGRID_CORNER)) return tell(all_failed(count, unknown_flag), report);
  const auto work = [&](Column<const char> fields, Column<double> lats, Column<double> lons) {
    if (count == 1) {
      return put_each(lats, lons, [&](size_t i) {
        return parse_mgrs(text_at(fields, i)).and_then([&](const Mgrs& cell) {
          return to_lat_lon(cell, anchor_in(flags));
        });
      });
    }
    return batch::mgrs_to_lat_lon(FieldTexts{fields}, lats, lons, {}, anchor_in(flags));
  };
  return call_with(count, report, work, fields_at(texts, count, width),
                   column_at(lat, count, lat_stride), column_at(lon, count, lon_stride));
}

int32_t unigrid_to_keys(size_t count, const double* lat, ptrdiff_t lat_stride, const double* lon,
                        ptrdiff_t lon_stride, int32_t digits, uint64_t* key, ptrdiff_t key_stride,
                        unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (digits < 0 || digits > detail::max_key_digits)
    return tell(all_failed(count, detail::too_fine_for_key), report);
  const auto work = [&](Numbers lats, Numbers lons, Column<uint64_t> keys) {
    if (count != 1) return batch::to_mgrs_keys(lats, lons, keys, {.digits = digits});
    return put_keys(keys, [&](size_t i) { return to_mgrs(point_at(lats, lons, i), digits); });
  };
  return call_with(count, report, work, column_at(lat, count, lat_stride),
                   column_at(lon, count, lon_stride), column_at(key, count, key_stride));
}

int32_t unigrid_from_keys(size_t count, const uint64_t* key, ptrdiff_t key_stride, uint32_t flags,
                          double* lat, ptrdiff_t lat_stride, double* lon, ptrdiff_t lon_stride,
                          unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (has_other(flags, UNIGRID_CORNER)) return tell(all_failed(count, unknown_flag), report);
  const auto work = [&](Column<const uint64_t> keys, Column<double> lats, Column<double> lons) {
    if (count != 1) return batch::mgrs_keys_to_lat_lon(keys, lats, lons, anchor_in(flags));
    return put_each(lats, lons, [&](size_t i) {
      return mgrs_from_key(value_at(keys, i)).and_then([&](const Mgrs& cell) {
        return to_lat_lon(cell, anchor_in(flags));
      });
    });
  };
  return call_with(count, report, work, column_at(key, count, key_stride),
                   column_at(lat, count, lat_stride), column_at(lon, count, lon_stride));
}

int32_t unigrid_keys_to_mgrs(size_t count, const uint64_t* key, ptrdiff_t key_stride,
                             uint32_t flags, char* texts, size_t width, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (has_other(flags, UNIGRID_SPACED)) return tell(all_failed(count, unknown_flag), report);
  const auto work = [&](Column<const uint64_t> keys, Column<char> fields) {
    return put_references(
        fields, spacing_in(flags), [&] { return mgrs_from_key(value_at(keys, 0)); },
        [&](size_t first, Column<MgrsText> piece) {
          return batch::mgrs_keys_to_text(keys.subspan(first, piece.size()), piece,
                                          spacing_in(flags));
        });
  };
  return call_with(count, report, work, column_at(key, count, key_stride),
                   fields_at(texts, count, width));
}

int32_t unigrid_mgrs_to_keys(size_t count, const char* texts, size_t width, uint64_t* key,
                             ptrdiff_t key_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  const auto work = [](Column<const char> fields, Column<uint64_t> keys) {
    return put_keys(keys, [&](size_t i) { return parse_mgrs(text_at(fields, i)); });
  };
  return call_with(count, report, work, fields_at(texts, count, width),
                   column_at(key, count, key_stride));
}

int32_t unigrid_parse(size_t count, const char* texts, size_t width, uint32_t flags, double* lat,
                      ptrdiff_t lat_stride, double* lon, ptrdiff_t lon_stride, double* height,
                      ptrdiff_t height_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (has_other(flags, UNIGRID_CORNER | UNIGRID_LON_FIRST))
    return tell(all_failed(count, unknown_flag), report);
  const ReadOptions options{.order = (flags & UNIGRID_LON_FIRST) != 0 ? AxisOrder::lon_first
                                                                      : AxisOrder::lat_first};
  const auto work = [&](Column<const char> fields, Column<double> lats, Column<double> lons,
                        Column<double> heights) {
    return put_each(lats, lons, [&](size_t i) {
      double metres = 0;
      const auto place_of = [&](Form form, const auto& value, double typed) {
        metres = typed;
        return to_lat_lon(Coordinate{form, value}, anchor_in(flags));
      };
      const Result<LatLon> point =
          detail::read_coordinate<LatLon>(text_at(fields, i), options, wgs84, place_of);
      if (heights.size() != 0) point ? put_at(heights, i, metres) : put_nan_at(heights, i);
      return point;
    });
  };
  return call_with(count, report, work, fields_at(texts, count, width),
                   column_at(lat, count, lat_stride), column_at(lon, count, lon_stride),
                   unless_null(column_at(height, count, height_stride)));
}
// NOLINTEND(misc-definitions-in-headers)
