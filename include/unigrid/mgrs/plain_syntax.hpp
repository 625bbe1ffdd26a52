// Splitting a reference that is spelled plainly, a word of characters at a time.
//
// A plain reference has 0 to 5 digits an axis, in either case of letters. Its zone has one digit or
// two, or none at the poles. One space may stand before the square, and one before each half of the
// digits. Whatever else a text holds, it is left to `split_reference`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>

#include "../characters/words.hpp"
#include "syntax.hpp"

namespace unigrid::detail {

inline constexpr int max_plain_digits = 5;

/// From ZAH to 04Q FJ 12345 67890.
UNIGRID_KERNEL bool has_plain_size(std::string_view text) noexcept {
  return has_text_words && text.size() >= 3 && text.size() <= 18;
}

template <WordLane W>
struct PlainHalves {
  W faults;  ///< 0 if they are plain; if not, the rest means nothing. It is below 2^63.
  W digits;
  W east;  ///< the value of each digit, in the word's last bytes
  W north;
};

/// The two halves of digits, from character `start` to the end, with or without a space between.
template <WordLane W>
UNIGRID_INLINE PlainHalves<W> plain_halves(const TextWords<W>& text, const W& start) noexcept {
  constexpr std::uint64_t zeros = in_each_byte('0');
  const W rest = text.size - start;
  const W digits = (rest >> 1U) & 7U;
  const W bits = digits << 3U;
  const W others = W(~std::uint64_t{0}) >> bits;
  // In every plain spelling the middle word holds the east half and the space after it.
  const W from_east = text.middle >> (((start + 4U - (text.size >> 1U)) & 7U) << 3U);
  const W east = (((from_east << 8U) << (56U - bits)) ^ zeros) & ~others;
  const W north = (text.last ^ zeros) & ~others;
  const W bad_count = rest | (rest + 4U);  // from bit 4 on, unless it is 0 to 11
  return {((bad_count | beyond_digits(east) | beyond_digits(north)) >> 4U) |
              unless_space<W>(from_east >> bits, rest & 1U),
          digits, east, north};
}

/// A short cut for one plain text; false for any other. It leaves the square's letters unchecked.
UNIGRID_KERNEL bool split_if_plain(std::string_view text, MgrsParts& parts) noexcept {
  if (std::is_constant_evaluated() || !has_plain_size(text)) return false;
  std::size_t at = 0;
  if (is_digit(text[0])) {
    int number = text[at++] - '0';
    if (is_digit(text[1])) number = number * 10 + (text[at++] - '0');
    const int band = band_letters.index(text[at]);
    if (number < 1 || number > 60 || band < 0) return false;
    parts.area = utm_zone_band(number, band);
  } else {
    parts.area = polar_half(text[0]);
    if (parts.area.code == 0) return false;
  }
  if (text.size() < ++at + 2) return false;
  if (text[at] == ' ' && text.size() < ++at + 2) return false;
  parts.column_letter = text[at++];
  parts.row_letter = text[at++];
  if (at < text.size() && text[at] == ' ') ++at;
  const PlainHalves<std::uint64_t> halves = plain_halves<std::uint64_t>(words_of(text), at);
  parts.digits = static_cast<int>(halves.digits);
  parts.easting = eight_digit_number(halves.east);
  parts.northing = eight_digit_number(halves.north);
  return halves.faults == 0;
}

}  // namespace unigrid::detail
