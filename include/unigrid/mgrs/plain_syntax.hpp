// Splitting a reference that is spelled plainly, with no jump that depends on its spelling.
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
struct PlainParts {
  W faults;   ///< 0 if the text is plain; if not, the rest means nothing
  W zone;     ///< 1 to 60, or 0 for none
  W letters;  ///< of band, column and row: bytes from 0x40 to 0x7F, not checked further
  W digits;
  W easting;
  W northing;
};

/// One bit of a character tells what it is meant to be: bit 6 is set in letters alone, and of the
/// rest bit 4 in digits alone. `faults` then checks all of it.
template <WordLane W>
UNIGRID_INLINE PlainParts<W> split_plain(const TextWords<W>& text) noexcept {
  constexpr std::uint64_t zeros = in_each_byte('0');
  constexpr std::uint64_t space = ' ';
  const W none = std::uint64_t{0};

  const W polar = (text.first >> 6U) & 1U;
  const W lacking = polar + (((text.first >> 14U) | polar) & 1U);  // of the zone's two digits
  const W zone_digits = ((text.first ^ zeros) << (lacking << 3U)) & 0xFFFFU;
  const W zone = (zone_digits * 10U + (zone_digits >> 8U)) & 0xFFU;
  const W from_band = text.first >> (16U - (lacking << 3U));
  const W first_gap = (~from_band >> 14U) & 1U;
  const W from_square = (from_band >> 8U) >> (first_gap << 3U);
  const W second_gap = (from_square >> 21U) & ~(from_square >> 20U) & 1U;
  const W letters = (from_band & 0xFFU) | ((from_square & 0xFFFFU) << 8U);

  const W start = 5U - lacking + first_gap + second_gap;  // of the digits
  const W rest = text.size - start;
  const W third_gap = rest & 1U;
  const W digits = (rest >> 1U) & 7U;
  const W bits = digits << 3U;
  const W kept = ~(~none >> bits);  // the last `digits` bytes
  // In every plain spelling the middle word holds the easting and the gap after it.
  const W from_east = text.middle >> (((start + 4U - (text.size >> 1U)) & 7U) << 3U);
  const W east = (((from_east << 8U) << (56U - bits)) ^ zeros) & kept;
  const W north = (text.last ^ zeros) & kept;

  const W bad_gaps = (((from_band >> 8U) ^ space) & (none - first_gap)) |
                     (((from_square >> 16U) ^ space) & (none - second_gap)) |
                     (((from_east >> bits) ^ space) & (none - third_gap));
  const W bad_zone_number = ((zone + polar - 1U) | (zone + 3U)) >> 6U;  // 1 to 60
  const W bad_count = (rest | (rest + 4U)) >> 4U;                       // 0 to 11
  const W bad_letters = (letters & 0xC0'C0C0U) ^ 0x40'4040U;
  return {(bad_gaps & 0xFFU) | bad_zone_number | bad_count | bad_letters |
              beyond_digits<W>(east | zone_digits) | beyond_digits(north),
          zone, letters, digits, five_digit_number(east), five_digit_number(north)};
}

/// A short cut for one plain text; false for any other. It leaves the square's letters unchecked.
UNIGRID_KERNEL bool split_if_plain(std::string_view text, MgrsParts& parts) noexcept {
  if (std::is_constant_evaluated() || !has_plain_size(text)) return false;
  const PlainParts<std::uint64_t> plain = split_plain(words_of(text));
  if (plain.faults != 0) return false;
  const auto band_letter = static_cast<char>(plain.letters & 0xFFU);
  if (plain.zone == 0) {
    parts.area = polar_half(band_letter);
    if (parts.area.code == 0) return false;
  } else {
    const int band = band_letters.index(band_letter);
    if (band < 0) return false;
    parts.area = utm_zone_band(static_cast<int>(plain.zone), band);
  }
  parts.column_letter = static_cast<char>((plain.letters >> 8U) & 0xFFU);
  parts.row_letter = static_cast<char>(plain.letters >> 16U);
  parts.digits = static_cast<int>(plain.digits);
  parts.easting = static_cast<std::int64_t>(plain.easting);
  parts.northing = static_cast<std::int64_t>(plain.northing);
  return true;
}

}  // namespace unigrid::detail
