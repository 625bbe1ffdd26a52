// A short cut for splitting a reference that is spelled plainly. It loads the digits of the easting
// as one 64-bit word, and those of the northing as another (see characters/words.hpp).
//
// A plain reference has 0 to 5 digits per axis, and its letters may be capitals or lower case. Its
// zone has one digit or two, or none at the poles. One space may stand before the square's letters,
// one before the easting and one before the northing. Any other text is left to `split_reference`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>

#include "../characters/words.hpp"
#include "syntax.hpp"

namespace unigrid::detail {

inline constexpr int max_plain_digits = 5;

/// Whether the text is of a length that a plain reference can have: from ZAH, with 3 characters, to
/// 04Q FJ 12345 67890, with 18. It is always false on a machine that is not little-endian.
UNIGRID_INLINE constexpr bool has_plain_size(std::string_view text) noexcept {
  return has_text_words && text.size() >= 3 && text.size() <= 18;
}

/// The `count` characters before offset `end`, as the last bytes of a word whose other bytes are 0.
/// An exclusive or with '0' turns each digit into its value, and any other character into 10 or
/// more. For 31UDQ4811, `end` 7 and `count` 2 give the bytes 0 0 0 0 0 0 4 8.
UNIGRID_INLINE std::uint64_t digits_before(std::string_view text, std::size_t end,
                                           std::size_t count) noexcept {
  std::uint64_t bytes = 0;
  if (end >= 8) {
    bytes = bytes_at<std::uint64_t>(text.data() + (end - 8));
  } else {
    for (std::size_t at = end - count; at < end; ++at) {
      bytes = (bytes >> 8U) | (bytes_at<std::uint8_t>(text.data() + at) << 56U);
    }
  }
  return (bytes ^ in_each_byte('0')) & ~(~std::uint64_t{0} >> (8 * count));
}

/// Fills `parts` and gives true if `text` is a plain reference. It gives false for any other text,
/// and always at compile time. It leaves the square's letters unchecked.
UNIGRID_INLINE constexpr bool split_if_plain(std::string_view text, MgrsParts& parts) noexcept {
  if (std::is_constant_evaluated() || !has_plain_size(text)) [[unlikely]] {
    return false;
  }
  std::size_t next = 1;
  if (is_digit(text[0])) [[likely]] {
    int number = text[0] - '0';
    if (is_digit(text[1])) [[likely]] {
      number = number * 10 + (text[next++] - '0');
    }
    parts.area = utm_zone_band(number, band_letters.index_of(text[next++]));
    if (number < 1 || number > 60 || parts.area.band < 0) [[unlikely]] {
      return false;
    }
  } else {
    parts.area = polar_half(text[0]);
    if (parts.area.code == 0) return false;
  }
  if (next < text.size() && text[next] == ' ') ++next;
  if (text.size() < next + 2) [[unlikely]] {
    return false;
  }
  parts.column_letter = text[next++];
  parts.row_letter = text[next++];
  if (next < text.size() && text[next] == ' ') ++next;

  const std::size_t digits = (text.size() - next) / 2;
  const std::size_t middle = next + digits;
  if (digits > max_plain_digits || (middle + digits != text.size() && text[middle] != ' '))
      [[unlikely]] {
    return false;
  }
  const std::uint64_t east = digits_before(text, middle, digits);
  const std::uint64_t north = digits_before(text, text.size(), digits);
  parts.digits = static_cast<int>(digits);
  parts.easting = eight_digit_number(east);
  parts.northing = eight_digit_number(north);
  return (beyond_digits(east) | beyond_digits(north)) == 0;
}

}  // namespace unigrid::detail
