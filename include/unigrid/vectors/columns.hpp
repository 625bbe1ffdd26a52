// A batch call's arguments, seen as columns of doubles.
#pragma once

#include <array>
#include <cstddef>
#include <cstring>
#include <type_traits>

#include "column.hpp"

namespace unigrid::detail {

/// The stride of an array of doubles.
inline constexpr std::ptrdiff_t packed_stride = sizeof(double);

template <std::size_t Count, class Byte>
struct Columns {
  std::array<Byte*, Count> start;
  std::array<std::ptrdiff_t, Count> stride;  ///< in bytes
  std::size_t shortest;                      ///< the length of the shortest column
  std::size_t longest;

  /// Columns of `size` packed doubles, whose starts are still to be set.
  UNIGRID_INLINE static Columns packed(std::size_t size) noexcept {
    Columns columns{{}, {}, size, size};
    for (std::size_t k = 0; k < Count; ++k) columns.stride[k] = packed_stride;
    return columns;
  }

  [[nodiscard]] UNIGRID_INLINE bool is_packed() const noexcept {
    return stride[0] == packed_stride && stride[1] == packed_stride &&
           stride[Count - 1] == packed_stride;
  }

  [[nodiscard]] UNIGRID_INLINE Byte* at(std::size_t column, std::size_t index) const noexcept {
    return start[column] + static_cast<std::ptrdiff_t>(index) * stride[column];
  }

  [[nodiscard]] UNIGRID_INLINE std::array<double, Count> get(std::size_t index) const noexcept {
    std::array<double, Count> values{};
    for (std::size_t k = 0; k < Count; ++k) std::memcpy(&values[k], at(k, index), sizeof(double));
    return values;
  }

  /// Copies one column to an array.
  UNIGRID_INLINE void copy(std::size_t column, double* to) const noexcept {
    if (stride[column] == packed_stride) {
      std::memcpy(to, start[column], shortest * sizeof(double));
    } else {
      for (std::size_t i = 0; i < shortest; ++i) std::memcpy(to + i, at(column, i), sizeof(double));
    }
  }

  /// The `count` points from `first` on.
  [[nodiscard]] UNIGRID_INLINE Columns slice(std::size_t first, std::size_t count) const noexcept {
    Columns part{{}, stride, count, count};
    for (std::size_t k = 0; k < Count; ++k) part.start[k] = at(k, first);
    return part;
  }
};

template <std::size_t Count>
using Inputs = Columns<Count, const std::byte>;
template <std::size_t Count>
using Outputs = Columns<Count, std::byte>;

/// Makes one column from each argument. The values are doubles, or types that hold just one double.
template <class First, class... Rest>
  requires(sizeof(First) == sizeof(double) && ((sizeof(Rest) == sizeof(double)) && ...))
UNIGRID_INLINE Columns<1 + sizeof...(Rest), ByteOf<First>> columns_of(
    const batch::Column<First>& first, const batch::Column<Rest>&... rest) noexcept {
  Columns<1 + sizeof...(Rest), ByteOf<First>> columns{
      {ColumnAccess::address(first, 0), ColumnAccess::address(rest, 0)...},
      {ColumnAccess::stride(first), ColumnAccess::stride(rest)...},
      first.size(),
      first.size()};
  for (const std::size_t size : {rest.size()...}) {
    if (size < columns.shortest) columns.shortest = size;
    if (size > columns.longest) columns.longest = size;
  }
  return columns;
}

/// One column from each field of the points, whose fields are all doubles.
template <class Point>
  requires(std::is_trivially_copyable_v<Point> && sizeof(Point) > sizeof(double))
UNIGRID_INLINE Columns<sizeof(Point) / sizeof(double), ByteOf<Point>> columns_of(
    const batch::Column<Point>& points) noexcept {
  Columns<sizeof(Point) / sizeof(double), ByteOf<Point>> columns{
      {}, {}, points.size(), points.size()};
  for (std::size_t k = 0; k < columns.start.size() && points.size() != 0; ++k) {
    columns.start[k] = ColumnAccess::address(points, 0) + k * sizeof(double);
    columns.stride[k] = ColumnAccess::stride(points);
  }
  return columns;
}

}  // namespace unigrid::detail
