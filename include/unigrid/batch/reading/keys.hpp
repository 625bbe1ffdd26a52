// From keys to a tile of grid positions, in vectors. The vectors convert only the numbers that
// surely are keys, and leave the rest to `mgrs_from_key`.
//
// To "open" a key is to find its position. The work is split into two steps, each run by
// `for_each_block`, because a single step would need more registers than the processor has.
#pragma once

#include <cstddef>
#include <cstdint>

#include "key_parts.hpp"

namespace unigrid::detail {

/// The first step finds each point's metres within its square. It leaves the square's number in
/// `codes`, for the second step.
struct KeyDigitOpener {
  static constexpr std::size_t registers = 4;

  const std::byte* keys = nullptr;
  Tile* tile = nullptr;
  /// How far the anchor is into the cell, as a fraction of its side: 0.5 for the centre, and 0 for
  /// the corner.
  double offset = 0;

  template <Lane T>
  UNIGRID_INLINE_LATE void run(std::size_t first) const noexcept {
    const KeyDigits<T> digits = digits_of_keys<T>(keys, first, {1e4, 1e3, 1e2, 1e1, 1});
    // Find the side of the cell. It starts at 100,000 m, and each digit cuts it to a tenth, which
    // takes off nine times that digit's weight: first 90,000, then 9,000, and so on. `ones` is the
    // sum of the weights, so with three digits the side is 100,000 - 9 * 11,100 = 100 m.
    const T anchor = mul_add(digits.ones, -9.0, square_side) * offset;
    digits.square.store(&tile->codes[first]);
    (digits.east + anchor).store(&tile->eastings[first]);
    (digits.north + anchor).store(&tile->northings[first]);
  }
};

/// The second step adds the easting and northing of the square, and replaces the square's number
/// with the zone's code. A number that is not surely a key gets the code 0, for no zone.
struct KeySquareOpener {
  static constexpr std::size_t registers = 4;

  Tile* tile = nullptr;
  /// The lowest square number in keys for this ellipsoid. The squares in lettering AA start here,
  /// and the squares in lettering AL follow them.
  double first_square = 0;
  bool all_opened = true;

  template <Lane T>
  UNIGRID_INLINE_LATE void run(std::size_t first) noexcept {
    const T in_family = T::load(&tile->codes[first]) - first_square;
    const FoundSquare<T> found =
        find_square(in_family - select(in_family >= squares_in_scheme, squares_in_scheme, 0.0));
    const MaskOf<T> good = found.excess < 0.0;
    if (!all(good)) all_opened = false;
    select(good, found.code, 0.0).store(&tile->codes[first]);
    mul_add(found.column, square_side, T::load(&tile->eastings[first]))
        .store(&tile->eastings[first]);
    mul_add(found.row, square_side, T::load(&tile->northings[first]))
        .store(&tile->northings[first]);
  }
};

}  // namespace unigrid::detail
