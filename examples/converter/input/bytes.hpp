// Looks at many bytes of text at once.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace converter {

inline constexpr std::size_t piece_size = 16;
inline constexpr std::size_t stretch_size = 64;

/// Returns a mask with a bit set for each of the 16 bytes at `from` that equals one of `wanted`.
/// Bit 0 stands for the first byte.
template <std::same_as<char>... Char>
std::uint64_t marks_in_piece(const char* from, Char... wanted) {
#ifdef __SSE2__
  const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(from));
  return static_cast<std::uint64_t>(
      _mm_movemask_epi8((_mm_cmpeq_epi8(bytes, _mm_set1_epi8(wanted)) | ...)));
#else
  // Compilers turn this loop into vector code. It leaves 0 or 1 in each byte of `flags`.
  // Multiplying eight such bytes by `gather` then collects their eight bits in the product's top
  // byte.
  std::array<unsigned char, piece_size> flags{};
  for (std::size_t i = 0; i < piece_size; ++i)
    flags[i] = static_cast<unsigned char>((static_cast<int>(from[i] == wanted) | ...));
  std::array<std::uint64_t, 2> words{};
  std::memcpy(words.data(), flags.data(), piece_size);
  constexpr std::uint64_t gather =
      std::endian::native == std::endian::little ? 0x0102'0408'1020'4080 : 0x8040'2010'0804'0201;
  return (words[0] * gather >> 56U) | (words[1] * gather >> 56U << 8U);
#endif
}

/// Returns a mask with a bit set for each of the first 64 bytes of `text` that equals one of
/// `wanted`. Callers loop over the set bits. That loop takes the same number of turns in every row
/// of a table, so the processor predicts its end, which it could not do for a loop over the bytes.
template <std::same_as<char>... Char>
std::uint64_t marks_in(std::string_view text, Char... wanted) {
  if (text.size() < piece_size) {
    std::array<char, piece_size> padded{};
    text.copy(padded.data(), piece_size);
    return marks_in_piece(padded.data(), wanted...) & ((std::uint64_t{1} << text.size()) - 1);
  }
  // A 16-byte piece that would run past the end of the text is moved back to end with it. It then
  // overlaps the piece before, which only sets some bits a second time.
  const auto piece = [&](std::size_t at) {
    const std::size_t from = std::min(at, text.size() - piece_size);
    return marks_in_piece(text.data() + from, wanted...) << from;
  };
  return piece(0) | piece(piece_size) | piece(2 * piece_size) | piece(3 * piece_size);
}

}  // namespace converter
