// The caller's arrays, seen as columns of doubles: separate arrays, or the fields of structs.
#pragma once

#include <array>
#include <cstddef>
#include <cstring>
#include <span>
#include <type_traits>

#include "../platform/config.hpp"

namespace unigrid::detail {

template <std::size_t Count, class Byte>
struct Columns {
  std::array<Byte*, Count> start;
  std::size_t stride;    ///< in bytes
  std::size_t shortest;  ///< of the arrays
  std::size_t longest;

  [[nodiscard]] UNIGRID_INLINE Byte* at(std::size_t column, std::size_t index) const noexcept {
    return start[column] + index * stride;
  }

  [[nodiscard]] UNIGRID_INLINE std::array<double, Count> get(std::size_t index) const noexcept {
    std::array<double, Count> values{};
    for (std::size_t k = 0; k < Count; ++k) std::memcpy(&values[k], at(k, index), sizeof(double));
    return values;
  }

  /// Copies one column to an array.
  UNIGRID_INLINE void copy(std::size_t column, double* to) const noexcept {
    if (stride == sizeof(double)) {
      std::memcpy(to, start[column], shortest * sizeof(double));
    } else {
      for (std::size_t i = 0; i < shortest; ++i) std::memcpy(to + i, at(column, i), sizeof(double));
    }
  }

  /// The `count` points from `first` on.
  [[nodiscard]] UNIGRID_INLINE Columns slice(std::size_t first, std::size_t count) const noexcept {
    Columns part{start, stride, count, count};
    for (Byte*& column : part.start) column += first * stride;
    return part;
  }
};

template <std::size_t Count>
using Inputs = Columns<Count, const std::byte>;
template <std::size_t Count>
using Outputs = Columns<Count, std::byte>;

template <class T>
using ByteOf = std::conditional_t<std::is_const_v<T>, const std::byte, std::byte>;

/// One column from each array. The elements are doubles, or types that hold just one.
template <class First, class... Rest>
  requires(sizeof(First) == sizeof(double) && ((sizeof(Rest) == sizeof(double)) && ...))
UNIGRID_INLINE Columns<1 + sizeof...(Rest), ByteOf<First>> columns_of_arrays(
    std::span<First> first, std::span<Rest>... rest) noexcept {
  using Byte = ByteOf<First>;
  Columns<1 + sizeof...(Rest), Byte> columns{
      {reinterpret_cast<Byte*>(first.data()), reinterpret_cast<Byte*>(rest.data())...},
      sizeof(double),
      first.size(),
      first.size()};
  for (const std::size_t size : {rest.size()...}) {
    if (size < columns.shortest) columns.shortest = size;
    if (size > columns.longest) columns.longest = size;
  }
  return columns;
}

/// An array of structs whose fields are all doubles.
template <class Point>
  requires(std::is_trivially_copyable_v<Point> && sizeof(Point) % sizeof(double) == 0)
UNIGRID_INLINE Columns<sizeof(Point) / sizeof(double), ByteOf<Point>> columns_of_structs(
    std::span<Point> points) noexcept {
  Columns<sizeof(Point) / sizeof(double), ByteOf<Point>> columns{
      {}, sizeof(Point), points.size(), points.size()};
  for (std::size_t k = 0; k < columns.start.size() && !points.empty(); ++k) {
    columns.start[k] = reinterpret_cast<ByteOf<Point>*>(points.data()) + k * sizeof(double);
  }
  return columns;
}

}  // namespace unigrid::detail
