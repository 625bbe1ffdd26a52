// A short text as 64-bit words, so that eight characters are looked at in one step.
// The first character of a word is its lowest byte.
#pragma once

#include <bit>
#include <concepts>
#include <cstdint>
#include <cstring>

#include "../platform/config.hpp"

namespace unigrid::detail {

/// A type that the functions here can work on: one 64-bit word, or a `WordPack`, which is a vector
/// that holds a word from each of several texts. A `WordPack` is known by its member type
/// `Numbers`.
template <class W>
concept WordLane = std::same_as<W, std::uint64_t> || requires { typename W::Numbers; };

/// Whether loading a word from memory puts its first character in its lowest byte, as the code that
/// uses these words needs.
inline constexpr bool has_text_words = std::endian::native == std::endian::little;

UNIGRID_INLINE constexpr std::uint64_t in_each_byte(std::uint8_t byte) noexcept {
  return byte * 0x0101'0101'0101'0101U;
}

template <std::unsigned_integral Bytes>
UNIGRID_INLINE std::uint64_t bytes_at(const char* from) noexcept {
  Bytes bytes = 0;
  std::memcpy(&bytes, from, sizeof bytes);
  return bytes;
}

/// 0 if every byte is below 10, and otherwise not 0. A byte of 16 or more has one of its four high
/// bits set, and a byte from 10 to 15 gets one when 6 is added: 9 + 6 is 0x0F, but 10 + 6 is 0x10.
template <WordLane W>
UNIGRID_INLINE W beyond_digits(const W& bytes) noexcept {
  return (bytes | (bytes + in_each_byte(6))) & in_each_byte(0xF0);
}

/// Compares several bytes with `least` at once. `ones` has a 1 in each byte that is to be compared.
/// The result has a 1 in each such byte that is at least `least`, and 0 elsewhere. Every byte must
/// be below 128. Adding 128 - `least` then sets a byte's top bit just when the byte is at least
/// `least`: for a `least` of 8, the byte 7 becomes 127 and the byte 8 becomes 128.
template <WordLane W>
UNIGRID_INLINE W at_least(const W& bytes, std::uint64_t least, std::uint64_t ones) noexcept {
  return ((bytes + (0x80 - least) * ones) >> 7U) & ones;
}

/// The number whose eight decimal digits are the bytes of `bytes`, with the first digit in the
/// lowest byte. Each byte must be below 10.
///
/// Multiplying by 10 * 0x100 + 1 adds ten times each byte to the byte after it, and the shift and
/// the mask keep every second sum. The next two steps do the same to fields of 16 bits with 100,
/// and to fields of 32 bits with 10,000:
///
///   1 2 3 4 5 6 7 8  ->  12 34 56 78  ->  1234 5678  ->  12345678
UNIGRID_INLINE std::int64_t eight_digit_number(std::uint64_t bytes) noexcept {
  const std::uint64_t pairs = (bytes * (10 * 0x100 + 1) >> 8U) & 0x00FF'00FF'00FF'00FFU;
  const std::uint64_t fours = (pairs * (100 * 0x1'0000 + 1) >> 16U) & 0x0000'FFFF'0000'FFFFU;
  return static_cast<std::int64_t>(fours * (10'000 * 0x1'0000'0000U + 1) >> 32U);
}

}  // namespace unigrid::detail
