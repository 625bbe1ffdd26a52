// What every function of c.h does around its C++ call: check the arguments, and fill in the report.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <new>
#include <type_traits>

#include "../batch.hpp"
#include "../c.h"

namespace unigrid::detail::c {

using batch::Column;
using Numbers = Column<const double>;

inline constexpr auto null_pointer = static_cast<ErrorCode>(UNIGRID_NULL_POINTER);
inline constexpr Error null_object{
    null_pointer, "the frame, grid or geoid is null: check the report of the call that made it"};
inline constexpr Error unknown_flag{ErrorCode::bad_parameter, "this call does not take this flag"};

/// Calls that need room between two steps work on pieces of this many points, which stay in the
/// cache.
inline constexpr std::size_t piece_size = 2048;

UNIGRID_INLINE bool has_other(std::uint32_t flags, std::uint32_t known) noexcept {
  return (flags & ~known) != 0;
}

UNIGRID_INLINE batch::Report all_failed(std::size_t count, const Error& error) noexcept {
  return {count, 0, error};
}

/// Fills in the caller's report if there is one, and gives the code to return.
UNIGRID_INLINE std::int32_t tell(const batch::Report& found, unigrid_report* report) noexcept {
  const Error& error = found.first_error;
  const auto code = static_cast<std::int32_t>(error.code);
  if (report != nullptr) {
    // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): a message is a string literal
    *report = {code == 0 ? "" : error.message.data(),
               found.failed,
               found.first_index,
               error.position,
               code,
               {}};
  }
  return code;
}

template <class T>
UNIGRID_INLINE Column<T> column_at(T* first, std::size_t count, std::ptrdiff_t stride) noexcept {
  return ColumnAccess::make<T>(reinterpret_cast<ByteOf<T>*>(first), count, stride);
}

/// A caller's values need not be aligned, so they are copied as bytes.
template <class T>
UNIGRID_INLINE T value_at(const Column<const T>& values, std::size_t i) noexcept {
  T value{};
  std::memcpy(&value, ColumnAccess::address(values, i), sizeof value);
  return value;
}

template <class T>
UNIGRID_INLINE void put_at(const Column<T>& values, std::size_t i,
                           std::type_identity_t<T> value) noexcept {
  std::memcpy(ColumnAccess::address(values, i), &value, sizeof value);
}

UNIGRID_INLINE void put_nan_at(const Column<double>& values, std::size_t i) noexcept {
  put_failure(ColumnAccess::address(values, i), FailureBits::nan);
}

/// The error for a column that is null, or whose values of `size` bytes would overlap. It is null
/// for a sound column.
template <class T>
UNIGRID_INLINE const Error* fault_of(const Column<T>& values,
                                     std::size_t size = sizeof(T)) noexcept {
  static constexpr Error null_column{null_pointer, std::is_const_v<T>
                                                       ? "the pointer to an input column is null"
                                                       : "the pointer to an output column is null"};
  static constexpr Error bad_stride{ErrorCode::bad_parameter,
                                    "a stride counts bytes, so it must be at least the size of a "
                                    "value or the width of a text; only an input's may be 0"};
  if (values.size() != 0 && ColumnAccess::address(values, 0) == nullptr) return &null_column;
  const std::ptrdiff_t stride = ColumnAccess::stride(values);
  const auto step =
      stride < 0 ? 0 - static_cast<std::size_t>(stride) : static_cast<std::size_t>(stride);
  const bool overlaps = step < size && (step != 0 || !std::is_const_v<T>);
  return values.size() > 1 && overlaps ? &bad_stride : nullptr;
}

/// A column that may be left out. It is then empty.
template <class T>
UNIGRID_INLINE Column<T> unless_null(const Column<T>& values) noexcept {
  return ColumnAccess::address(values, 0) == nullptr ? Column<T>() : values;
}

/// Where a column lies in memory. Addresses are integers, since those of two arrays are compared.
struct ColumnSite {
  std::uintptr_t start = 0;
  std::ptrdiff_t stride = 0;
  bool is_output = false;
};

template <class T>
UNIGRID_INLINE ColumnSite site_of(const Column<T>& values) noexcept {
  return {reinterpret_cast<std::uintptr_t>(ColumnAccess::address(values, 0)),
          ColumnAccess::stride(values), !std::is_const_v<T> && values.size() != 0};
}

/// Whether writing `output` would replace a value of `other` that belongs to another point, or
/// another result. It finds columns with the same start, and an input of stride 0 that points into
/// the output.
UNIGRID_INLINE bool overwrites(const ColumnSite& output, const ColumnSite& other,
                               std::size_t count) noexcept {
  const auto offset = static_cast<std::ptrdiff_t>(other.start - output.start);
  if (other.stride != 0) return offset == 0 && (other.is_output || other.stride != output.stride);
  return offset % output.stride == 0 && static_cast<std::size_t>(offset / output.stride) < count;
}

/// The error for sound columns of more than one point, if an output `overwrites` another column.
/// Otherwise null.
template <std::size_t Size>
UNIGRID_FUNCTION const Error* overlap_in(const std::array<ColumnSite, Size>& columns,
                                         std::size_t count) noexcept {
  static constexpr Error overlap{ErrorCode::bad_parameter,
                                 "an output overlaps another column: it may only have both the "
                                 "pointer and the stride of an input"};
  for (const ColumnSite& output : columns) {
    for (const ColumnSite& other : columns) {
      if (output.is_output && output.stride != 0 && &output != &other &&
          overwrites(output, other, count))
        return &overlap;
    }
  }
  return nullptr;
}

/// Runs `work` on the columns if they are sound, and reports how it went.
template <class Work, class... Columns>
  requires std::invocable<Work, Columns...>
UNIGRID_INLINE std::int32_t call_with(std::size_t count, unigrid_report* report, const Work& work,
                                      const Columns&... columns) noexcept {
  const Error* fault = nullptr;
  ((fault = fault != nullptr ? fault : fault_of(columns)), ...);
  if (fault == nullptr && count > 1) fault = overlap_in(std::array{site_of(columns)...}, count);
  return tell(fault != nullptr ? all_failed(count, *fault) : work(columns...), report);
}

/// Writes the first fields of `found` as point 0, if it is no error. The call for one point is
/// quicker than a batch of one, so a conversion tries it first, and leaves any failure for the
/// batch to report.
template <class Point, std::same_as<double>... Values>
UNIGRID_INLINE bool put_one(const Result<Point>& found, const Column<Values>&... columns) noexcept {
  if (!found) return false;
  const auto fields = *as_doubles(found);
  std::size_t next = 0;
  (put_at(columns, 0, fields[next++]), ...);
  return true;
}

UNIGRID_INLINE LatLon point_at(const Numbers& lats, const Numbers& lons,
                               std::size_t i = 0) noexcept {
  return {value_at(lats, i), value_at(lons, i)};
}

/// Writes the `LatLon` or `GridPoint` that `find(i)` gives for each index, or NaN where it fails.
template <std::invocable<std::size_t> Find>
UNIGRID_INLINE batch::Report put_each(const Column<double>& firsts, const Column<double>& seconds,
                                      const Find& find) noexcept {
  batch::Report report;
  for (std::size_t i = 0; i < firsts.size(); ++i) {
    if (const Result<std::array<double, 2>> point = as_doubles(find(i))) {
      put_at(firsts, i, (*point)[0]);
      put_at(seconds, i, (*point)[1]);
    } else {
      add_failures(report, i, point.error());
      put_nan_at(firsts, i);
      put_nan_at(seconds, i);
    }
  }
  return report;
}

/// A copy of `made` on the heap, or null. `Handle` has no destructor to run, so `free` releases it.
template <class Handle>
  requires std::is_trivially_destructible_v<Handle>
UNIGRID_FUNCTION Handle* new_handle(const Result<Handle>& made, unigrid_report* report) noexcept {
  void* const room = made ? std::malloc(sizeof(Handle)) : nullptr;  // NOLINT(*-no-malloc)
  constexpr Error no_memory{static_cast<ErrorCode>(UNIGRID_NO_MEMORY),
                            "there is not enough memory"};
  tell(room != nullptr ? batch::Report() : all_failed(1, made ? no_memory : made.error()), report);
  return room != nullptr ? new (room) Handle(*made) : nullptr;
}

UNIGRID_FUNCTION inline void free_handle(void* handle) noexcept {
  std::free(handle);  // NOLINT(*-no-malloc)
}

}  // namespace unigrid::detail::c
