// The operations of x86.hpp in SSE2, which every x86-64 processor has. On x86-64 this is the
// portable path.
#pragma once

#include "../math/lane.hpp"
#include "../platform/instruction_set.hpp"

#ifdef UNIGRID_SSE2_VECTORS

#include <emmintrin.h>

#include <cstddef>
#include <cstdint>

namespace unigrid::detail {

struct Sse2 {
  using Reg = double __attribute__((vector_size(16)));
  using Bits = std::uint64_t __attribute__((vector_size(16)));
  using Test = Bits;
  static constexpr std::size_t width = 2;

  template <class Step, class... Arguments>
  [[gnu::flatten, gnu::noinline]] UNIGRID_FUNCTION static void enter(
      Arguments&... arguments) noexcept {
    Step::run(arguments...);
  }

  UNIGRID_INLINE static void fill(Reg& out, double x) noexcept { out = Reg{x, x}; }
  UNIGRID_INLINE static void settle(Reg& out, Reg x) noexcept { out = settled(x); }
  UNIGRID_INLINE static void nearest(Reg& out, Reg x) noexcept {
    out = settled(settled(settled(x) + rounding_shift) - rounding_shift);
  }
  UNIGRID_INLINE static void round_down(Reg& out, Reg x) noexcept {
    Reg whole{};
    nearest(whole, x);
    out = settled(whole - Reg(Bits(x < whole) & Bits(Reg{1, 1})));
  }
  UNIGRID_INLINE static void sqrt(Reg& out, Reg x) noexcept { out = _mm_sqrt_pd(x); }
  UNIGRID_INLINE static void lesser(Reg& out, Reg a, Reg b) noexcept { out = _mm_min_pd(a, b); }
  UNIGRID_INLINE static void greater(Reg& out, Reg a, Reg b) noexcept { out = _mm_max_pd(a, b); }
  UNIGRID_INLINE static void equal(Test& out, Reg a, Reg b) noexcept { out = Bits(a == b); }
  UNIGRID_INLINE static void below(Test& out, Reg a, Reg b) noexcept { out = Bits(a < b); }
  UNIGRID_INLINE static void at_most(Test& out, Reg a, Reg b) noexcept { out = Bits(a <= b); }
  /// SSE2 cannot compare 64-bit integers, so this subtracts them. Neither has its top bit set, so
  /// the top bit of the difference is 1 exactly when a < b. Negating that 1 sets all 64 bits.
  UNIGRID_INLINE static void bits_below(Test& out, Reg a, Reg b) noexcept {
    out = -((Bits(a) - Bits(b)) >> 63U);
  }
  UNIGRID_INLINE static void both(Test& out, Test a, Test b) noexcept { out = a & b; }
  UNIGRID_INLINE static void either(Test& out, Test a, Test b) noexcept { out = a | b; }
  UNIGRID_INLINE static void select(Reg& out, Test test, Reg yes, Reg no) noexcept {
    out = Reg((Bits(yes) & test) | (Bits(no) & ~test));
  }
  UNIGRID_INLINE static std::uint32_t lanes(Test test) noexcept {
    return static_cast<std::uint32_t>(_mm_movemask_pd(Reg(test)));
  }

 private:
  UNIGRID_INLINE static Reg settled(Reg x) noexcept {
    __asm__("" : "+x"(x));
    return x;
  }
};

}  // namespace unigrid::detail

#endif
