// A 64-bit word for each point of a `Pack`, with the operators of `std::uint64_t`.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "pack.hpp"

namespace unigrid::detail {

/// 2^52. From here to 2^53, doubles are exactly 1 apart. So for a whole number n below 2^52, the
/// double 2^52 + n has the bits of 2^52 with n in the low 52 bits. For example, 2^52 + 5 has the
/// bits 0x4330'0000'0000'0005. `word_of` and `number_of` use this to convert between doubles and
/// integers.
inline constexpr double counting_double = 0x1p52;

// NOLINTBEGIN(*-avoid-c-arrays, *-member-init, *-special-member-functions,
// *-unhandled-self-assignment): as in pack.hpp

#define UNIGRID_EACH(statement) \
  WordPack out;                 \
  ((statement), ...);           \
  return out

template <class P>
struct WordPack;

template <class Set, std::size_t... N>
struct WordPack<Pack<Set, N...>> {
  using Numbers = Pack<Set, N...>;
  using Bits = typename Set::Bits;

  alignas(sizeof(Bits)) Bits part[sizeof...(N)];

  UNIGRID_INLINE WordPack() noexcept {}  // NOLINT(*-use-equals-default): never zeroed
  UNIGRID_INLINE WordPack(const WordPack& other) noexcept { ((part[N] = other.part[N]), ...); }
  WordPack& operator=(const WordPack&) = delete;
  UNIGRID_INLINE WordPack(std::uint64_t x) noexcept { ((part[N] = Bits{} + x), ...); }

  UNIGRID_INLINE static WordPack load(const void* from) noexcept {
    UNIGRID_EACH(std::memcpy(&out.part[N], static_cast<const std::byte*>(from) + N * sizeof(Bits),
                             sizeof(Bits)));
  }
  UNIGRID_INLINE void store(void* to) const noexcept {
    (std::memcpy(static_cast<std::byte*>(to) + N * sizeof(Bits), &part[N], sizeof(Bits)), ...);
  }

  friend UNIGRID_INLINE WordPack operator+(const WordPack& a, const WordPack& b) noexcept {
    UNIGRID_EACH(out.part[N] = a.part[N] + b.part[N]);
  }
  friend UNIGRID_INLINE WordPack operator-(const WordPack& a, const WordPack& b) noexcept {
    UNIGRID_EACH(out.part[N] = a.part[N] - b.part[N]);
  }
  friend UNIGRID_INLINE WordPack operator&(const WordPack& a, const WordPack& b) noexcept {
    UNIGRID_EACH(out.part[N] = a.part[N] & b.part[N]);
  }
  friend UNIGRID_INLINE WordPack operator|(const WordPack& a, const WordPack& b) noexcept {
    UNIGRID_EACH(out.part[N] = a.part[N] | b.part[N]);
  }
  friend UNIGRID_INLINE WordPack operator^(const WordPack& a, const WordPack& b) noexcept {
    UNIGRID_EACH(out.part[N] = a.part[N] ^ b.part[N]);
  }
  friend UNIGRID_INLINE WordPack operator<<(const WordPack& a, const WordPack& b) noexcept {
    UNIGRID_EACH(out.part[N] = a.part[N] << b.part[N]);
  }
  friend UNIGRID_INLINE WordPack operator>>(const WordPack& a, const WordPack& b) noexcept {
    UNIGRID_EACH(out.part[N] = a.part[N] >> b.part[N]);
  }
  friend UNIGRID_INLINE WordPack operator<<(const WordPack& a, unsigned b) noexcept {
    UNIGRID_EACH(out.part[N] = a.part[N] << b);
  }
  friend UNIGRID_INLINE WordPack operator>>(const WordPack& a, unsigned b) noexcept {
    UNIGRID_EACH(out.part[N] = a.part[N] >> b);
  }
  friend UNIGRID_INLINE WordPack operator*(const WordPack& a, unsigned b) noexcept {
    UNIGRID_EACH(out.part[N] = a.part[N] * b);
  }
  friend UNIGRID_INLINE WordPack operator~(const WordPack& a) noexcept {
    UNIGRID_EACH(out.part[N] = ~a.part[N]);
  }
};

#undef UNIGRID_EACH

// NOLINTEND(*-avoid-c-arrays, *-member-init, *-special-member-functions,
// *-unhandled-self-assignment)

/// The bits of each double.
template <class Set, std::size_t... N>
UNIGRID_INLINE WordPack<Pack<Set, N...>> bits_of(const Pack<Set, N...>& x) noexcept {
  WordPack<Pack<Set, N...>> words;
  (std::memcpy(&words.part[N], &x.part[N], sizeof(x.part[0])), ...);
  return words;
}

/// Converts each double to an integer. It must be a whole number from 0 to below 2^52.
template <Lane P>
UNIGRID_INLINE WordPack<P> word_of(const P& whole) noexcept {
  return bits_of(settled(whole) + counting_double) ^ std::bit_cast<std::uint64_t>(counting_double);
}

/// The doubles with these bits.
template <class Set, std::size_t... N>
UNIGRID_INLINE Pack<Set, N...> with_bits(const WordPack<Pack<Set, N...>>& words) noexcept {
  Pack<Set, N...> numbers;
  (std::memcpy(&numbers.part[N], &words.part[N], sizeof(numbers.part[0])), ...);
  return numbers;
}

/// Gives `words` where `faults` is 0, and 0 elsewhere. `faults` must be below 2^63. Subtracting 1
/// then sets the top bit only where `faults` was 0, and negating that bit gives a mask of all ones.
template <Lane P>
UNIGRID_INLINE WordPack<P> without_faulty(const WordPack<P>& faults,
                                          const WordPack<P>& words) noexcept {
  return words & (std::uint64_t{0} - ((faults - 1U) >> 63U));
}

/// Converts each word, which must be below 2^52, to a double, and adds `more` to it.
///
/// The conversion builds the double 2^52 + word and subtracts 2^52. Subtracting 2^52 - `more`
/// instead adds `more` at no cost, but that difference must be exact. Doubles are 0.5 apart just
/// below 2^52 and 1 apart above it, so `more` must be a small multiple of 0.5, and whole if it is
/// negative.
template <Lane P>
UNIGRID_INLINE P number_of(const WordPack<P>& words, double more = 0) noexcept {
  return settled(with_bits(words | std::bit_cast<std::uint64_t>(counting_double)) -
                 settled(counting_double - more));
}

}  // namespace unigrid::detail
