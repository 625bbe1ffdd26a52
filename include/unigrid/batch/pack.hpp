// The vector lane type: the operations of detail/lane.hpp on several registers at once.
// Each step is issued for all of them before the next, which hides the wait for its result.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "../detail/lane.hpp"

namespace unigrid::detail {

// Vector types lose their attributes as template arguments, so these are plain arrays, and they
// are cast in place, since no function here may return one.
// NOLINTBEGIN(*-avoid-c-arrays, *-member-init, *-special-member-functions, *-unhandled-self-assignment)

#define UNIGRID_EACH(Type, statement) \
  Type out;                           \
  ((statement), ...);                 \
  return out

template <class Set, std::size_t... I>
struct Pack;

template <class Set, std::size_t... I>
struct PackMask {
  using Values = Pack<Set, I...>;

  alignas(sizeof(typename Set::Test)) typename Set::Test part[sizeof...(I)];

  /// One bit for each point.
  [[nodiscard]] UNIGRID_INLINE std::uint32_t lanes() const noexcept {
    return ((Set::lanes(part[I]) << (I * Set::width)) | ...);
  }

  friend UNIGRID_INLINE bool any(const PackMask& mask) noexcept { return mask.lanes() != 0; }

  friend UNIGRID_INLINE PackMask both(const PackMask& a, const PackMask& b) noexcept {
    UNIGRID_EACH(PackMask, Set::both(out.part[I], a.part[I], b.part[I]));
  }
  friend UNIGRID_INLINE PackMask either(const PackMask& a, const PackMask& b) noexcept {
    UNIGRID_EACH(PackMask, Set::either(out.part[I], a.part[I], b.part[I]));
  }
  friend UNIGRID_INLINE Values select(const PackMask& mask, const Values& yes, const Values& no) noexcept {
    UNIGRID_EACH(Values, Set::select(out.part[I], mask.part[I], yes.part[I], no.part[I]));
  }
};

template <class Set, std::size_t... I>
struct Pack {
  using InstructionSet = Set;
  using Reg = typename Set::Reg;
  using Bits = typename Set::Bits;
  using Mask = PackMask<Set, I...>;
  static constexpr std::size_t size = Set::width * sizeof...(I);

  alignas(sizeof(Reg)) Reg part[sizeof...(I)];

  // Copies go register by register; GCC would move the whole struct in small pieces, and stall.
  UNIGRID_INLINE Pack() noexcept {}  // NOLINT(*-use-equals-default): never zeroed
  UNIGRID_INLINE Pack(const Pack& other) noexcept { ((part[I] = other.part[I]), ...); }
  UNIGRID_INLINE Pack& operator=(const Pack& other) noexcept {
    ((part[I] = other.part[I]), ...);
    return *this;
  }

  UNIGRID_INLINE Pack(double x) noexcept { (Set::fill(part[I], x), ...); }

  friend UNIGRID_INLINE Pack operator+(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Pack, out.part[I] = a.part[I] + b.part[I]);
  }
  friend UNIGRID_INLINE Pack operator-(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Pack, out.part[I] = a.part[I] - b.part[I]);
  }
  friend UNIGRID_INLINE Pack operator*(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Pack, out.part[I] = a.part[I] * b.part[I]);
  }
  friend UNIGRID_INLINE Pack operator/(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Pack, out.part[I] = a.part[I] / b.part[I]);
  }
  friend UNIGRID_INLINE Pack operator-(const Pack& x) noexcept {
    UNIGRID_EACH(Pack, out.part[I] = -x.part[I]);
  }
  friend UNIGRID_INLINE Pack mul_add(const Pack& a, const Pack& b, const Pack& c) noexcept {
    UNIGRID_EACH(Pack, out.part[I] = a.part[I] * b.part[I] + c.part[I]);
  }

  friend UNIGRID_INLINE Pack abs(const Pack& x) noexcept {
    UNIGRID_EACH(Pack, out.part[I] = Reg(Bits(x.part[I]) & INT64_MAX));
  }
  friend UNIGRID_INLINE Pack flip_sign(const Pack& x, const Pack& sign) noexcept {
    UNIGRID_EACH(Pack, out.part[I] = Reg(Bits(x.part[I]) ^ (Bits(sign.part[I]) & INT64_MIN)));
  }
  friend UNIGRID_INLINE Pack settled(const Pack& x) noexcept {
    UNIGRID_EACH(Pack, Set::settle(out.part[I], x.part[I]));
  }
  friend UNIGRID_INLINE Pack nearest(const Pack& x) noexcept {
    UNIGRID_EACH(Pack, Set::nearest(out.part[I], x.part[I]));
  }
  friend UNIGRID_INLINE Pack sqrt(const Pack& x) noexcept {
    UNIGRID_EACH(Pack, Set::sqrt(out.part[I], x.part[I]));
  }
  friend UNIGRID_INLINE Pack lesser(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Pack, Set::lesser(out.part[I], a.part[I], b.part[I]));
  }
  friend UNIGRID_INLINE Pack greater(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Pack, Set::greater(out.part[I], a.part[I], b.part[I]));
  }

  friend UNIGRID_INLINE Mask operator<(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Mask, Set::below(out.part[I], a.part[I], b.part[I]));
  }
  friend UNIGRID_INLINE Mask operator<=(const Pack& a, const Pack& b) noexcept {
    UNIGRID_EACH(Mask, Set::at_most(out.part[I], a.part[I], b.part[I]));
  }
  friend UNIGRID_INLINE Mask operator>(const Pack& a, const Pack& b) noexcept { return b < a; }
  friend UNIGRID_INLINE Mask operator>=(const Pack& a, const Pack& b) noexcept { return b <= a; }

  friend UNIGRID_INLINE Mask within(const Pack& x, double limit) noexcept {
    const Pack magnitude = abs(settled(x));
    const Pack beyond = std::bit_cast<double>(std::bit_cast<std::uint64_t>(limit) + 1);
    UNIGRID_EACH(Mask, Set::bits_below(out.part[I], magnitude.part[I], beyond.part[I]));
  }

};

#undef UNIGRID_EACH

// NOLINTEND(*-avoid-c-arrays, *-member-init, *-special-member-functions, *-unhandled-self-assignment)

template <class Set, class Indices = std::make_index_sequence<Set::in_flight>>
struct PackFor;

template <class Set, std::size_t... I>
struct PackFor<Set, std::index_sequence<I...>> {
  using Type = Pack<Set, I...>;
};

}  // namespace unigrid::detail
