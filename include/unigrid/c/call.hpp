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

#include "../c.h"
#include "../core/points.hpp"
#include "../vectors/job.hpp"

namespace unigrid::detail::c {

using batch::Column;
using Numbers = Column<const double>;

inline constexpr auto null_pointer = static_cast<ErrorCode>(UNIGRID_NULL_POINTER);
inline constexpr Error null_object{
    null_pointer, "the frame, grid or geoid is null: check the report of the call that made it"};
inline constexpr Error unknown_flag{ErrorCode::bad_parameter, "this call does not take this flag"};

/// A conversion that has two steps works on pieces of this many points, so that the results of the
/// first step are still in the cache for the second.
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

/// Reads value `i` of a column. A caller's values need not be aligned, so they are copied as bytes.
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

/// The error for a column whose pointer is null, or whose stride is so small that its values of
/// `size` bytes would overlap. Returns null if the column is valid.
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

/// For an optional column: returns `values`, or an empty column if the caller passed a null
/// pointer.
template <class T>
UNIGRID_INLINE Column<T> unless_null(const Column<T>& values) noexcept {
  return ColumnAccess::address(values, 0) == nullptr ? Column<T>() : values;
}

/// Where a column lies in memory. The address is kept as an integer, because C++ does not allow
/// subtracting pointers into different arrays.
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

/// Whether writing `output` would overwrite another result, or an input that belongs to another
/// point. Only two cases are detected: `other` starts at the same address as `output` and is an
/// output or has a different stride; or `other` has stride 0 and points at a value of `output`.
UNIGRID_INLINE bool overwrites(const ColumnSite& output, const ColumnSite& other,
                               std::size_t count) noexcept {
  const auto offset = static_cast<std::ptrdiff_t>(other.start - output.start);
  if (other.stride != 0) return offset == 0 && (other.is_output || other.stride != output.stride);
  return offset % output.stride == 0 && static_cast<std::size_t>(offset / output.stride) < count;
}

/// Returns an error if any output `overwrites` another of the columns, and otherwise null. The
/// columns must have passed `fault_of`, and `count` must be more than 1.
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

/// Checks the columns for null pointers, bad strides and overlaps, and runs `work` on them if they
/// pass. Fills in `report`, and returns the error code.
template <class Work, class... Columns>
  requires std::invocable<Work, Columns...>
UNIGRID_INLINE std::int32_t call_with(std::size_t count, unigrid_report* report, const Work& work,
                                      const Columns&... columns) noexcept {
  const Error* fault = nullptr;
  ((fault = fault != nullptr ? fault : fault_of(columns)), ...);
  if (fault == nullptr && count > 1) fault = overlap_in(std::array{site_of(columns)...}, count);
  return tell(fault != nullptr ? all_failed(count, *fault) : work(columns...), report);
}

/// If `found` holds a point, writes its leading fields to index 0 of `columns`, one field to each
/// column, and returns true. If `found` is an error, writes nothing and returns false.
///
/// The C++ call for one point is quicker than a batch of one, so a conversion of one point tries
/// that call first. If it fails, the conversion runs the batch call, which reports the failure.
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

/// Returns a copy on the heap of the value in `made`, or null if `made` is an error or there is no
/// memory. Fills in `report`. `Handle` has no destructor to run, so `free` releases the copy.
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
