// `Pack`, the vector type that formulas run on. It has the operations of math/lane.hpp, and holds
// one double for each of several points. Each point's slot is called a lane.
//
// A pack spans several registers. Each operation is issued for all of the registers before the next
// operation starts, so the processor has other work to do while it waits for a result.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

#include "../math/lane.hpp"

// Under -ffast-math Clang would regroup the products differently for each register, and a point's
// result would depend on its place in the batch. The pragma below forbids that, but Clang supports
// it only for some processors.
#if defined(__clang__) && defined(__FAST_MATH__) && \
    (defined(__x86_64__) || (defined(__aarch64__) && __clang_major__ >= 19))
#define UNIGRID_PRECISE_PACKS
#pragma float_control(precise, on, push)
#endif

namespace unigrid::detail {

/// The double at an address of any alignment.
UNIGRID_INLINE double double_at(const std::byte* from) noexcept {
  double value = 0;
  std::memcpy(&value, from, sizeof value);
  return value;
}

// The registers are kept in plain arrays, because a vector type loses its attributes when it is a
// template argument, as it would be in `std::array`. Casts between vector types are written out
// where they are needed, because no function here may return a bare register (see x86.hpp).
// NOLINTBEGIN(*-avoid-c-arrays, *-member-init, *-special-member-functions,
// *-unhandled-self-assignment)

#define UNIGRID_EACH(Type, statement) \
  Type out;                           \
  ((statement), ...);                 \
  return out

template <class Set, std::size_t... N>
struct Pack;

template <class Set, std::size_t... N>
struct PackMask {
  using Values = Pack<Set, N...>;

  alignas(sizeof(typename Set::Test)) typename Set::Test part[sizeof...(N)];

  // With the implicit assignment, GCC at -O0 misaligns the temporary in `a = both(a, b)`.
  PackMask() = default;
  PackMask(const PackMask&) = default;
  UNIGRID_INLINE PackMask& operator=(const PackMask& other) noexcept {
    ((part[N] = other.part[N]), ...);
    return *this;
  }

  /// One bit for each point.
  [[nodiscard]] UNIGRID_INLINE std::uint32_t lanes() const noexcept {
    return ((Set::lanes(part[N]) << (N * Set::width)) | ...);
  }

  friend UNIGRID_INLINE bool any(const PackMask& mask) noexcept {
    PackMask<Set, 0> merged;
    merged.part[0] = mask.part[0];
    (Set::either(merged.part[0], merged.part[0], mask.part[N]), ...);
    return merged.lanes() != 0;
  }

  friend UNIGRID_INLINE bool all(const PackMask& mask) noexcept {
    PackMask<Set, 0> merged;
    merged.part[0] = mask.part[0];
    (Set::both(merged.part[0], merged.part[0], mask.part[N]), ...);
    return merged.lanes() == (1U << Set::width) - 1;
  }

  friend UNIGRID_INLINE PackMask both(const PackMask& a, const PackMask& b) noexcept {
    UNIGRID_EACH(PackMask, Set::both(out.part[N], a.part[N], b.part[N]));
  }
  friend UNIGRID_INLINE PackMask either(const PackMask& a, const PackMask& b) noexcept {
    UNIGRID_EACH(PackMask, Set::either(out.part[N], a.part[N], b.part[N]));
  }
  friend UNIGRID_INLINE Values select(const PackMask& mask, const Values& yes,
                                      const Values& no) noexcept {
    UNIGRID_EACH(Values, Set::select(out.part[N], mask.part[N], yes.part[N], no.part[N]));
  }
};

template <class Set, std::size_t... N>
struct Pack {
  using InstructionSet = Set;
  using Reg = typename Set::Reg;
  using Bits = typename Set::Bits;
  using Mask = PackMask<Set, N...>;
  static constexpr std::size_t size = Set::width * sizeof...(N);

  alignas(sizeof(Reg)) Reg part[sizeof...(N)];

  // The copies are written register by register. GCC's own copy would move the struct in small
  // pieces, and the processor would stall on loading a whole register from them.
  UNIGRID_INLINE Pack() noexcept {}  // NOLINT(*-use-equals-default): never zeroed
  UNIGRID_INLINE Pack(const Pack& other) noexcept { ((part[N] = other.part[N]), ...); }
  UNIGRID_INLINE Pack& operator=(const Pack& other) noexcept {
    ((part[N] = other.part[N]), ...);
    return *this;
  }

  UNIGRID_INLINE Pack(double x) noexcept {
    Reg all;  // NOLINT(*-init-variables)
    Set::fill(all, x);
    ((part[N] = all), ...);
  }

  UNIGRID_INLINE static Pack load(const void* from) noexcept {
    UNIGRID_EACH(Pack,
                 std::memcpy(&out.part[N], static_cast<const std::byte*>(from) + N * sizeof(Reg),
                             sizeof(Reg)));
  }
  UNIGRID_INLINE void store(void* to) const noexcept {
    (std::memcpy(static_cast<std::byte*>(to) + N * sizeof(Reg), &part[N], sizeof(Reg)), ...);
  }

  /// Loads `count` doubles that lie `stride` bytes apart. Any further lanes repeat the last one.
  UNIGRID_INLINE static Pack gather(const std::byte* from, std::ptrdiff_t stride,
                                    std::size_t count) noexcept {
    UNIGRID_EACH(Pack, gather_part(out.part[N], from, stride, count, N * Set::width,
                                   std::make_index_sequence<Set::width>()));
  }
  template <std::size_t... J>
  UNIGRID_INLINE static void gather_part(Reg& out, const std::byte* from, std::ptrdiff_t stride,
                                         std::size_t count, std::size_t lane,
                                         std::index_sequence<J...> /*lanes*/) noexcept {
    out = Reg{double_at(
        from + static_cast<std::ptrdiff_t>(lane + J < count ? lane + J : count - 1) * stride)...};
  }
  UNIGRID_INLINE void store_lane(void* to, std::size_t lane) const noexcept {
    std::memcpy(to, reinterpret_cast<const std::byte*>(this) + lane * sizeof(double),
                sizeof(double));
  }

  friend UNIGRID_INLINE Pack operator+(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Pack, out.part[N] = a.part[N] + b.part[N]);
  }
  friend UNIGRID_INLINE Pack operator-(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Pack, out.part[N] = a.part[N] - b.part[N]);
  }
  friend UNIGRID_INLINE Pack operator*(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Pack, out.part[N] = a.part[N] * b.part[N]);
  }
  friend UNIGRID_INLINE Pack operator/(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Pack, out.part[N] = a.part[N] / b.part[N]);
  }
  friend UNIGRID_INLINE Pack operator-(const Pack& x) noexcept {
    UNIGRID_EACH(Pack, out.part[N] = -x.part[N]);
  }
  friend UNIGRID_INLINE Pack mul_add(const Pack& a, const Pack& b, const Pack& c) noexcept {
    UNIGRID_EACH(Pack, out.part[N] = a.part[N] * b.part[N] + c.part[N]);
  }

  /// Evaluates a polynomial by Horner's rule. `terms` holds its `sizeof...(K) + 1` coefficients,
  /// starting with the constant term.
  template <std::size_t... K>
  UNIGRID_INLINE static Pack horner(const Pack& x, const double* terms,
                                    std::index_sequence<K...> /*steps*/) noexcept {
    Pack sum = terms[sizeof...(K)];
    (sum.times_plus(x, terms[sizeof...(K) - 1 - K]), ...);
    return sum;
  }
  UNIGRID_INLINE void times_plus(const Pack& x, double term) noexcept {
    Reg all;  // NOLINT(*-init-variables)
    Set::fill(all, term);
    ((part[N] = part[N] * x.part[N] + all), ...);
  }

  friend UNIGRID_INLINE Pack absolute(const Pack& x) noexcept {
    if constexpr (Set::width == 1) {
      UNIGRID_EACH(Pack, out.part[N] = absolute(x.part[N]));
    } else {
      UNIGRID_EACH(Pack, out.part[N] = Reg(Bits(x.part[N]) & ~sign_bit));
    }
  }
  friend UNIGRID_INLINE Pack flip_sign(const Pack& x, const Pack& sign) noexcept {
    if constexpr (Set::width == 1) {
      UNIGRID_EACH(Pack, out.part[N] = flip_sign(x.part[N], sign.part[N]));
    } else {
      UNIGRID_EACH(Pack, out.part[N] = Reg(Bits(x.part[N]) ^ (Bits(sign.part[N]) & sign_bit)));
    }
  }
  friend UNIGRID_INLINE Pack settled(const Pack& x) noexcept {
    if constexpr (Set::width == 1) {
      // Reading the pack back through a volatile pointer hides its value from the optimiser.
      // Volatile doubles would do that too, but would stop a compiler from pairing them in vectors.
      const Pack stored = x;
      const Pack* const volatile hidden = &stored;
      return *hidden;
    } else {
      UNIGRID_EACH(Pack, Set::settle(out.part[N], x.part[N]));
    }
  }
  friend UNIGRID_INLINE Pack nearest(const Pack& x) noexcept {
    if constexpr (Set::width == 1 && !has_excess_precision) {
      return settled(settled(settled(x) + rounding_shift) - rounding_shift);
    } else {
      UNIGRID_EACH(Pack, Set::nearest(out.part[N], x.part[N]));
    }
  }
  friend UNIGRID_INLINE Pack round_down(const Pack& x) noexcept {
    UNIGRID_EACH(Pack, Set::round_down(out.part[N], x.part[N]));
  }
  friend UNIGRID_INLINE Pack sqrt(const Pack& x) noexcept {
    UNIGRID_EACH(Pack, Set::sqrt(out.part[N], x.part[N]));
  }
  friend UNIGRID_INLINE Pack lesser(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Pack, Set::lesser(out.part[N], a.part[N], b.part[N]));
  }
  friend UNIGRID_INLINE Pack greater(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Pack, Set::greater(out.part[N], a.part[N], b.part[N]));
  }

  friend UNIGRID_INLINE Mask operator==(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Mask, Set::equal(out.part[N], a.part[N], b.part[N]));
  }
  friend UNIGRID_INLINE Mask operator<(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Mask, Set::below(out.part[N], a.part[N], b.part[N]));
  }
  friend UNIGRID_INLINE Mask operator<=(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Mask, Set::at_most(out.part[N], a.part[N], b.part[N]));
  }
  friend UNIGRID_INLINE Mask operator>(const Pack& a, const Pack& b) noexcept { return b < a; }
  friend UNIGRID_INLINE Mask operator>=(const Pack& a, const Pack& b) noexcept { return b <= a; }

  friend UNIGRID_INLINE Mask within(const Pack& x, double limit) noexcept {
    const Pack magnitude = absolute(settled(x));
    // The bits of doubles without a sign are in the same order as their values, with NaN last.
    // `beyond` is the next double above `limit`, so "below `beyond`" means "at most `limit`".
    const Pack beyond = std::bit_cast<double>(std::bit_cast<std::uint64_t>(limit) + 1);
    UNIGRID_EACH(Mask, Set::bits_below(out.part[N], magnitude.part[N], beyond.part[N]));
  }
};

#undef UNIGRID_EACH

// NOLINTEND(*-avoid-c-arrays, *-member-init, *-special-member-functions,
// *-unhandled-self-assignment)

template <class Set, class Indices>
struct PackFor;

template <class Set, std::size_t... N>
struct PackFor<Set, std::index_sequence<N...>> {
  using Type = Pack<Set, N...>;
};

/// The `Pack` that spans this many `Registers` of the instruction set `Set`.
template <class Set, std::size_t Registers>
using PackOf = typename PackFor<Set, std::make_index_sequence<Registers>>::Type;

/// One bit for each point of a pack.
using Lanes = std::uint32_t;

/// The bits for the first `count` points of a pack. `count` is at most 32.
UNIGRID_INLINE Lanes first_lanes(std::size_t count) noexcept {
  return static_cast<Lanes>((std::uint64_t{1} << count) - 1);
}

UNIGRID_INLINE std::size_t lowest(Lanes lanes) noexcept {
  return static_cast<std::size_t>(std::countr_zero(lanes));
}

}  // namespace unigrid::detail

#ifdef UNIGRID_PRECISE_PACKS
#undef UNIGRID_PRECISE_PACKS
#pragma float_control(pop)
#endif
