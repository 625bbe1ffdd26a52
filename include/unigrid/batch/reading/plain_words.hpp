// Splits several MGRS references at once into their parts, with no jump that depends on how they
// are spelled. Each text is held in 64-bit words, with its first character in the lowest byte.
//
// Only plain references are split; mgrs/plain_syntax.hpp says which those are. The code in that
// file branches on each character, which is quickest for one text but impossible in a vector. Here
// each choice, such as whether a space follows the band, is computed as a 0 or a 1, and the word is
// then shifted by that many characters.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "../../characters/words.hpp"
#include "../../utm_ups/zone.hpp"

namespace unigrid::detail {

/// A text of up to 24 characters as three words of 8 characters, which may overlap: its start, its
/// middle and its end. Bytes that lie outside the text are 0.
template <WordLane W>
struct TextWords {
  W first;
  W middle;  ///< starts 4 characters before `size` / 2
  W last;    ///< if the text is shorter than 8, this has only the last two characters, at the top
  W size;
};

/// The words of a text of 3 to 24 characters. No byte outside the text is read.
UNIGRID_INLINE TextWords<std::uint64_t> words_of(std::string_view text) noexcept {
  const char* const chars = text.data();
  const std::size_t size = text.size();
  if (size >= 8) [[likely]] {
    return {bytes_at<std::uint64_t>(chars), bytes_at<std::uint64_t>(chars + (size / 2 - 4)),
            bytes_at<std::uint64_t>(chars + (size - 8)), size};
  }
  // A text of 3 to 7 characters is read as four pairs, which overlap: the first pair, two pairs in
  // the middle and the last pair. They cover any of these sizes without a jump on the size, which
  // would often be mispredicted.
  const std::size_t half = size / 2;
  const std::uint64_t last = bytes_at<std::uint16_t>(chars + (size - 2)) << 48U;
  const std::uint64_t middle = bytes_at<std::uint16_t>(chars + (half - 1)) << 24U |
                               bytes_at<std::uint16_t>(chars + half) << 32U;
  const std::uint64_t all =
      bytes_at<std::uint16_t>(chars) | middle >> (32 - 8 * half) | last >> (64 - 8 * size);
  return {all, all << (32 - 8 * half), last, size};
}

/// The text that `words_of` took, written into `room`.
UNIGRID_INLINE std::string_view text_of(const TextWords<std::uint64_t>& words,
                                        std::array<char, 24>& room) noexcept {
  const auto size = static_cast<std::size_t>(words.size);
  std::memcpy(room.data(), &words.first, sizeof words.first);
  if (size > 8) {
    std::memcpy(&room[size / 2 - 4], &words.middle, sizeof words.middle);
    std::memcpy(&room[size - 8], &words.last, sizeof words.last);
  }
  return {room.data(), size};
}

/// Checks for a space where one is expected. `wanted` is 1 if the first byte of `bytes` must be a
/// space, and 0 if it may be anything. The result is 0 if the check passes. It works by masking the
/// byte's difference from a space with 256 * `wanted` - `wanted`, which is 0xFF or 0.
template <WordLane W>
UNIGRID_INLINE W missing_space_faults(const W& bytes, const W& wanted) noexcept {
  return (bytes ^ std::uint64_t{' '}) & ((wanted << 8U) - wanted);
}

/// Turns eight digits, one in each byte, into two numbers of four digits, one in each 32-bit half
/// of the word. Neighbouring digits are joined into pairs, and then the pairs are joined: the bytes
/// 4, 8, 2, 5 become 48 and 25, and then 4825.
template <WordLane W>
UNIGRID_INLINE W four_digit_numbers(const W& bytes) noexcept {
  const W pairs = (bytes * 10U + (bytes >> 8U)) & 0x00FF'00FF'00FF'00FFU;
  return (pairs * 100U + (pairs >> 16U)) & 0x0000'FFFF'0000'FFFFU;
}

/// The head of a plain reference: its zone, its band and its square's letters, such as "31U DQ ".
template <WordLane W>
struct PlainHead {
  W faults;  ///< 0 if the head is plain; if not, the other fields mean nothing. Below 2^63.
  W bytes;   ///< the letters and the zone's number, packed for `SquareTables` but not yet looked up
  W number;  ///< the zone's number, or `polar_code` if the reference starts with a letter
  W size;    ///< the characters in the head, with its spaces
};

/// Splits the head off the first word of a reference.
///
/// The layout is guessed from single bits. A plain reference has only letters, digits and spaces.
/// Of those, only letters (0x41 to 0x7A) have bit 6 set, and bit 4 tells a digit (0x30 to 0x39)
/// from a space (0x20). `faults` then checks that each character is of the kind that was guessed.
/// It leaves the exact letters and the zone's range to `SquareTables`.
template <WordLane W>
UNIGRID_INLINE PlainHead<W> plain_head(const W& text) noexcept {
  const W polar = (text >> 6U) & 1U;
  // How many of the zone's two digits are missing: 0 in 31U, 1 in 4Q and 2 at a pole.
  const W lacking = polar + (((text >> 14U) | polar) & 1U);
  const W zone_digits = ((text ^ in_each_byte('0')) << (lacking << 3U)) & 0xFFFFU;
  const W zone = (zone_digits * 10U + (zone_digits >> 8U)) & 0xFFU;

  const W from_band = text >> (16U - (lacking << 3U));
  const W after_band = from_band >> 8U;
  const W first_gap = ~(after_band >> 6U) & 1U;
  const W from_square = after_band >> (first_gap << 3U);
  const W after_square = from_square >> 16U;
  const W second_gap = ((after_square >> 5U) & 1U) & ~(after_square >> 4U);

  constexpr std::uint64_t ones = 0x01'0101;
  const W letters = (from_square & 0xFFFFU) | (from_band << 16U);
  const W bad_letters = (letters & 0xC0 * ones) ^ 0x40 * ones;
  return {beyond_digits(zone_digits) | bad_letters | missing_space_faults(after_band, first_gap) |
              missing_space_faults(after_square, second_gap),
          (letters & 31 * ones) | (polar << 21U) | (zone << 24U),
          zone | ((std::uint64_t{0} - polar) & std::uint64_t{polar_code}),
          5U - lacking + first_gap + second_gap};
}

/// The digits of a plain reference. Their first half is the easting and their second the northing.
template <WordLane W>
struct PlainHalves {
  W faults;  ///< 0 if the digits are plain; if not, the other fields mean nothing. Below 2^63.
  W digits;  ///< how many digits each half has
  W east;    ///< one digit's value in each byte, with the last digit in the top byte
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
  // At most 11 characters may follow the head: two halves of 5 digits, and a space. Just for 0 to
  // 11 are `rest` and `rest + 4` both below 16, so any other count sets bit 4 or a higher bit.
  const W bad_count = rest | (rest + 4U);
  return {((bad_count | beyond_digits(east) | beyond_digits(north)) >> 4U) |
              missing_space_faults<W>(from_east >> bits, rest & 1U),
          digits, east, north};
}

}  // namespace unigrid::detail
