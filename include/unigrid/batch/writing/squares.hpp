// Finds the 100 km square of each projected point in a vector, and the metres within that square.
// Both the writer of text and the writer of keys use this.
#pragma once

#include <cstddef>

#include "../../math/quotient.hpp"
#include "../tile.hpp"

namespace unigrid::detail {

/// An easting or a northing, as a count of whole 100 km and the whole metres that remain.
template <Lane T>
struct Squares {
  T count;
  T metres;
};

template <Lane T>
UNIGRID_INLINE Squares<T> in_squares(const T& length) noexcept {
  const T micrometres = round_down(settled(mul_add(length, 1e6, edge_noise * 1e6)));
  const T metres = whole_quotient(micrometres, 1e6);
  const T count = whole_quotient(metres, square_side);
  return {count, mul_add(count, -square_side, metres)};
}

/// Points of a tile, placed in their squares.
template <Lane T>
struct InSquare {
  T code;  ///< the zone, as `code_of` gives it
  T band;  ///< the index of the latitude band; used only in UTM
  Squares<T> east;
  Squares<T> north;

  UNIGRID_INLINE static InSquare at(const ProjectedTile& tile, std::size_t first) noexcept {
    return {T::load(&tile.codes[first]),
            lesser(round_down(T::load(&tile.lats[first]) * 0.125) + band_n, band_x),
            in_squares(T::load(&tile.eastings[first])),
            in_squares(T::load(&tile.northings[first]))};
  }

  /// Whether the vectors can name the point's cell. They cannot for a bad point, or in the first
  /// metre from a square's west or south edge, where `cell_at` has special rules to apply.
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> is_plain() const noexcept {
    return both(absolute(code) > 0.5, lesser(east.metres, north.metres) > 0.5);
  }
};

}  // namespace unigrid::detail
