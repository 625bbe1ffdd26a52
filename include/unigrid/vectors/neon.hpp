// The operations of x86.hpp in NEON, which every 64-bit Arm processor has.
#pragma once

#include "../platform/instruction_set.hpp"

#ifdef UNIGRID_NEON_VECTORS

#include <arm_neon.h>

#include <cstddef>
#include <cstdint>

namespace unigrid::detail {

struct Neon {
  using Reg = float64x2_t;
  using Bits = uint64x2_t;
  using Test = uint64x2_t;
  static constexpr std::size_t width = 2;

  template <class Step, class... Arguments>
  [[gnu::flatten, gnu::noinline]] UNIGRID_FUNCTION static void enter(
      Arguments&... arguments) noexcept {
    Step::run(arguments...);
  }

  UNIGRID_INLINE static void fill(Reg& out, double x) noexcept { out = vdupq_n_f64(x); }
  UNIGRID_INLINE static void settle(Reg& out, const Reg& x) noexcept {
    Reg copy = x;
    __asm__("" : "+w"(copy));
    out = copy;
  }
  UNIGRID_INLINE static void nearest(Reg& out, const Reg& x) noexcept { out = vrndnq_f64(x); }
  UNIGRID_INLINE static void round_down(Reg& out, const Reg& x) noexcept { out = vrndmq_f64(x); }
  UNIGRID_INLINE static void sqrt(Reg& out, const Reg& x) noexcept { out = vsqrtq_f64(x); }
  UNIGRID_INLINE static void lesser(Reg& out, const Reg& a, const Reg& b) noexcept {
    out = vminq_f64(a, b);
  }
  UNIGRID_INLINE static void greater(Reg& out, const Reg& a, const Reg& b) noexcept {
    out = vmaxq_f64(a, b);
  }
  UNIGRID_INLINE static void equal(Test& out, const Reg& a, const Reg& b) noexcept {
    out = vceqq_f64(a, b);
  }
  UNIGRID_INLINE static void below(Test& out, const Reg& a, const Reg& b) noexcept {
    out = vcltq_f64(a, b);
  }
  UNIGRID_INLINE static void at_most(Test& out, const Reg& a, const Reg& b) noexcept {
    out = vcleq_f64(a, b);
  }
  UNIGRID_INLINE static void bits_below(Test& out, const Reg& a, const Reg& b) noexcept {
    out = vcltq_s64(vreinterpretq_s64_f64(a), vreinterpretq_s64_f64(b));
  }
  UNIGRID_INLINE static void both(Test& out, const Test& a, const Test& b) noexcept { out = a & b; }
  UNIGRID_INLINE static void either(Test& out, const Test& a, const Test& b) noexcept {
    out = a | b;
  }
  UNIGRID_INLINE static void select(Reg& out, const Test& test, const Reg& yes,
                                    const Reg& no) noexcept {
    out = vbslq_f64(test, yes, no);
  }
  UNIGRID_INLINE static std::uint32_t lanes(const Test& test) noexcept {
    return static_cast<std::uint32_t>((test[0] & 1U) | (test[1] & 2U));
  }
};

}  // namespace unigrid::detail

#endif
