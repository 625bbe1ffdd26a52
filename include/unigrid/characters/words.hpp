// A short text as 64-bit words, so that eight characters are looked at in one step.
// The first character of a word is its lowest byte.
#pragma once

#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "../platform/config.hpp"

namespace unigrid::detail {

/// The word of one text, or a vector with a word of each of several.
template <class W>
concept WordLane = std::same_as<W, std::uint64_t> || requires { typename W::Numbers; };

/// Whether a word is read from memory in that order.
inline constexpr bool has_text_words = std::endian::native == std::endian::little;

UNIGRID_KERNEL std::uint64_t in_each_byte(std::uint8_t byte) noexcept {
  return byte * 0x0101'0101'0101'0101U;
}

/// Three windows, which between them hold a text of up to 24 characters. What lies outside the text
/// is 0.
template <WordLane W>
struct TextWords {
  W first;
  W middle;  ///< starts 4 characters before `size` / 2
  W last;
  W size;
};

template <std::unsigned_integral Bytes>
UNIGRID_INLINE std::uint64_t bytes_at(const char* from) noexcept {
  Bytes bytes = 0;
  std::memcpy(&bytes, from, sizeof bytes);
  return bytes;
}

/// For a text of 3 to 24 characters. No byte outside it is read.
UNIGRID_INLINE TextWords<std::uint64_t> words_of(std::string_view text) noexcept {
  const char* const chars = text.data();
  const std::size_t size = text.size();
  if (size >= 8) {
    return {bytes_at<std::uint64_t>(chars), bytes_at<std::uint64_t>(chars + (size / 2 - 4)),
            bytes_at<std::uint64_t>(chars + (size - 8)), size};
  }
  // Four pairs, which overlap. A jump between the short sizes would often be mispredicted.
  const std::size_t second = size / 2 - 1;
  const std::size_t third = size / 2;
  const std::uint64_t all = bytes_at<std::uint16_t>(chars) |
                            bytes_at<std::uint16_t>(chars + second) << (8 * second) |
                            bytes_at<std::uint16_t>(chars + third) << (8 * third) |
                            bytes_at<std::uint16_t>(chars + (size - 2)) << (8 * (size - 2));
  return {all, all << (8 * (4 - size / 2)), all << (8 * (8 - size)), size};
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

/// 0 if each byte is below 10.
template <WordLane W>
UNIGRID_INLINE W beyond_digits(const W& bytes) noexcept {
  return (bytes | (bytes + in_each_byte(6))) & in_each_byte(0xF0);
}

/// 1 in each byte that is at least `least`, of those in which `ones` has a 1. All are below 128.
template <WordLane W>
UNIGRID_INLINE W at_least(const W& bytes, std::uint64_t least, std::uint64_t ones) noexcept {
  return ((bytes + (0x80 - least) * ones) >> 7U) & ones;
}

/// 0 if the first byte is a space, or `wanted` is 0 and not 1.
template <WordLane W>
UNIGRID_INLINE W unless_space(const W& bytes, const W& wanted) noexcept {
  return (bytes ^ std::uint64_t{' '}) & ((wanted << 8U) - wanted);
}

/// Of eight bytes below 10, the number that each four spell, in each half of the word.
template <WordLane W>
UNIGRID_INLINE W four_digit_numbers(const W& bytes) noexcept {
  const W pairs = (bytes * 10U + (bytes >> 8U)) & 0x00FF'00FF'00FF'00FFU;
  return (pairs * 100U + (pairs >> 16U)) & 0x0000'FFFF'0000'FFFFU;
}

/// The number that eight bytes below 10 spell. Each product joins neighbours, as above.
UNIGRID_INLINE std::int64_t eight_digit_number(std::uint64_t bytes) noexcept {
  const std::uint64_t pairs = (bytes * (10 * 0x100 + 1) >> 8U) & 0x00FF'00FF'00FF'00FFU;
  const std::uint64_t fours = (pairs * (100 * 0x1'0000 + 1) >> 16U) & 0x0000'FFFF'0000'FFFFU;
  return static_cast<std::int64_t>(fours * (10'000 * 0x1'0000'0000U + 1) >> 32U);
}

}  // namespace unigrid::detail
