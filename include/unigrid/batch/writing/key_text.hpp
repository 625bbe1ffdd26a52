// From keys to the parts of their references, in vectors. As in reading/keys.hpp, the work is split
// into two steps, each run by `for_each_block`.
#pragma once

#include <cstddef>

#include "../reading/key_parts.hpp"
#include "references.hpp"

namespace unigrid::detail {

/// What the first step leaves for the second.
struct KeySquares {
  Tile::Numbers numbers;
  Tile::Numbers half_sizes;
};

/// The first step spells the digits.
struct KeyDigitSpeller {
  static constexpr std::size_t registers = 2;

  const std::byte* keys = nullptr;
  KeySquares* squares = nullptr;
  References* references = nullptr;
  double gap = 0;  ///< 1 for a space before each half of the digits, and otherwise 0

  template <Lane T>
  UNIGRID_INLINE_LATE void run(std::size_t first) const noexcept {
    // These weights put each digit in a byte of its own, and adding '0' there makes it a character.
    const KeyDigits<T> digits = digits_of_keys<T>(keys, first, {1, 0x1p8, 0x1p16, 0x1p24, 0x1p32});
    const T spaces = lesser(digits.count, gap);
    const double shift = 1 + 255 * gap;  // a space moves the digits up by a byte
    const T zeros = mul_add(digits.ones, '0' * shift, spaces * double{' '});
    word_of(mul_add(digits.east, shift, zeros)).store(&references->eastings[first]);
    word_of(mul_add(digits.north, shift, zeros)).store(&references->northings[first]);
    digits.square.store(&squares->numbers[first]);
    (digits.count + spaces).store(&squares->half_sizes[first]);
  }
};

/// The second step finds the zone and the letters. A number that is not surely a key gets a head of
/// 0, which leaves it to `mgrs_from_key`.
struct KeyLetterSpeller {
  static constexpr std::size_t registers = 2;

  const KeySquares* squares = nullptr;
  References* references = nullptr;

  template <Lane T>
  UNIGRID_INLINE_LATE void run(std::size_t first) const noexcept {
    const T number = T::load(&squares->numbers[first]);
    const T scheme = whole_quotient(number, squares_in_scheme);
    const FoundSquare<T> found = find_square(mul_add(scheme, -squares_in_scheme, number));
    // Keys number their lettering schemes from 0 to 3, and the odd ones use AL; see `key_scheme`.
    const T is_al = mul_add(whole_quotient(scheme, 2), -2.0, scheme);
    const T head =
        head_of(found.code, found.band, found.column, found.row,
                is_al * double{row_start(1, Lettering::al)}, T::load(&squares->half_sizes[first]));
    const MaskOf<T> good = both(found.excess < 0.0, both(scheme >= 0.0, scheme < key_schemes));
    word_of(select(good, head, 0.0)).store(&references->heads[first]);
  }
};

}  // namespace unigrid::detail
