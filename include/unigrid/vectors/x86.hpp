// The vector operations that are written differently for AVX2 and for AVX-512. `Pack` is built on
// them. Each instruction set also has a function `enter<Step>`, which inlines `Step::run` and all
// that it calls, and so compiles that generic code for the set.
//
// The few instructions that have no C++ operator are written in assembly, because <immintrin.h>
// takes half as long to compile as all of unigrid.hpp. Registers are passed by reference, because a
// function that is built without the instruction set cannot pass them by value.
#pragma once

#include "../platform/instruction_set.hpp"

#ifdef UNIGRID_X86_VECTORS

#include <cstddef>
#include <cstdint>

#define UNIGRID_AVX2 UNIGRID_FUNCTION __attribute__((target("avx2,fma,bmi,bmi2")))
#define UNIGRID_AVX512 \
  UNIGRID_FUNCTION __attribute__((target("avx2,fma,bmi,bmi2,avx512f,avx512dq")))

// GCC checks that an assembly instruction is allowed only after it has been inlined into `enter`.
// With GCC the operations below therefore need no target attribute, and can be inlined into a
// formula at once. The formula then contains no calls, which makes it several times quicker to
// compile.
#if defined(UNIGRID_ALWAYS_INLINES) && !defined(__clang__)
#define UNIGRID_AVX2_STEP UNIGRID_INLINE
#define UNIGRID_AVX512_STEP UNIGRID_INLINE
#else
#define UNIGRID_AVX2_STEP UNIGRID_AVX2
#define UNIGRID_AVX512_STEP UNIGRID_AVX512
#endif

// Lists of one, two and three source operands, each written as {AT&T syntax|Intel syntax} so that
// either assembler dialect works. %0 is the result.
#define UNIGRID_ONE " {%1, %0|%0, %1}"
#define UNIGRID_TWO " {%2, %1, %0|%0, %1, %2}"
#define UNIGRID_THREE " {%3, %2, %1, %0|%0, %1, %2, %3}"

namespace unigrid::detail {

/// The immediate operand of the rounding instructions. Its low two bits give the direction (0 for
/// nearest, 1 for down), and adding 8 suppresses the exception for an inexact result.
inline constexpr int x86_to_nearest = 8;
inline constexpr int x86_downward = 9;

// Each instruction writes to a local variable. If it wrote to `out` directly, GCC would keep `out`
// in memory and not in a register.
// NOLINTBEGIN(*-init-variables, misc-const-correctness)

struct Avx2 {
  using Reg = double __attribute__((vector_size(32)));
  using Bits = std::uint64_t __attribute__((vector_size(32)));
  using Test = Reg;
  static constexpr std::size_t width = 4;

  template <class Step, class... Arguments>
  [[gnu::flatten, gnu::noinline]] UNIGRID_AVX2 static void enter(Arguments&... arguments) noexcept {
    Step::run(arguments...);
  }

  UNIGRID_AVX2_STEP static void fill(Reg& out, double x) noexcept {
#ifdef __clang__
    out = x - Reg{};
#else
    Reg result;
    __asm__("vbroadcastsd" UNIGRID_ONE : "=x"(result) : "xm"(x));
    out = result;
#endif
  }
  UNIGRID_AVX2_STEP static void settle(Reg& out, const Reg& x) noexcept {
    Reg result;
    __asm__("" : "=x"(result) : "0"(x));
    out = result;
  }
  UNIGRID_AVX2_STEP static void nearest(Reg& out, const Reg& x) noexcept {
    Reg result;
    __asm__("vroundpd" UNIGRID_TWO : "=x"(result) : "x"(x), "i"(x86_to_nearest));
    out = result;
  }
  UNIGRID_AVX2_STEP static void round_down(Reg& out, const Reg& x) noexcept {
    Reg result;
    __asm__("vroundpd" UNIGRID_TWO : "=x"(result) : "x"(x), "i"(x86_downward));
    out = result;
  }
  UNIGRID_AVX2_STEP static void sqrt(Reg& out, const Reg& x) noexcept {
    Reg result;
    __asm__("vsqrtpd" UNIGRID_ONE : "=x"(result) : "x"(x));
    out = result;
  }
  UNIGRID_AVX2_STEP static void lesser(Reg& out, const Reg& a, const Reg& b) noexcept {
    Reg result;
    __asm__("vminpd" UNIGRID_TWO : "=x"(result) : "x"(a), "x"(b));
    out = result;
  }
  UNIGRID_AVX2_STEP static void greater(Reg& out, const Reg& a, const Reg& b) noexcept {
    Reg result;
    __asm__("vmaxpd" UNIGRID_TWO : "=x"(result) : "x"(a), "x"(b));
    out = result;
  }
  UNIGRID_AVX2_STEP static void equal(Test& out, const Reg& a, const Reg& b) noexcept {
    Test result;
    __asm__("vcmpeqpd" UNIGRID_TWO : "=x"(result) : "x"(a), "x"(b));
    out = result;
  }
  UNIGRID_AVX2_STEP static void below(Test& out, const Reg& a, const Reg& b) noexcept {
    Test result;
    __asm__("vcmplt_oqpd" UNIGRID_TWO : "=x"(result) : "x"(a), "x"(b));
    out = result;
  }
  UNIGRID_AVX2_STEP static void at_most(Test& out, const Reg& a, const Reg& b) noexcept {
    Test result;
    __asm__("vcmple_oqpd" UNIGRID_TWO : "=x"(result) : "x"(a), "x"(b));
    out = result;
  }
  UNIGRID_AVX2_STEP static void bits_below(Test& out, const Reg& a, const Reg& b) noexcept {
    Test result;
    __asm__("vpcmpgtq" UNIGRID_TWO : "=x"(result) : "x"(b), "x"(a));
    out = result;
  }
  UNIGRID_AVX2_STEP static void both(Test& out, const Test& a, const Test& b) noexcept {
    out = Reg(Bits(a) & Bits(b));
  }
  UNIGRID_AVX2_STEP static void either(Test& out, const Test& a, const Test& b) noexcept {
    out = Reg(Bits(a) | Bits(b));
  }
  UNIGRID_AVX2_STEP static void select(Reg& out, const Test& test, const Reg& yes,
                                       const Reg& no) noexcept {
    Reg result;
    __asm__("vblendvpd" UNIGRID_THREE : "=x"(result) : "x"(no), "x"(yes), "x"(test));
    out = result;
  }
  UNIGRID_AVX2_STEP static std::uint32_t lanes(const Test& test) noexcept {
    std::uint32_t bits = 0;
    __asm__("vmovmskpd" UNIGRID_ONE : "=r"(bits) : "x"(test));
    return bits;
  }
};

struct Avx512 {
  using Reg = double __attribute__((vector_size(64)));
  using Bits = std::uint64_t __attribute__((vector_size(64)));
  using Test = std::uint8_t;
  static constexpr std::size_t width = 8;

  template <class Step, class... Arguments>
  [[gnu::flatten, gnu::noinline]] UNIGRID_AVX512 static void enter(
      Arguments&... arguments) noexcept {
    Step::run(arguments...);
  }

  UNIGRID_AVX512_STEP static void fill(Reg& out, double x) noexcept {
#ifdef __clang__
    out = x - Reg{};
#else
    Reg result;
    __asm__("vbroadcastsd" UNIGRID_ONE : "=v"(result) : "vm"(x));
    out = result;
#endif
  }
  UNIGRID_AVX512_STEP static void settle(Reg& out, const Reg& x) noexcept {
    Reg result;
    __asm__("" : "=v"(result) : "0"(x));
    out = result;
  }
  UNIGRID_AVX512_STEP static void nearest(Reg& out, const Reg& x) noexcept {
    Reg result;
    __asm__("vrndscalepd" UNIGRID_TWO : "=v"(result) : "v"(x), "i"(x86_to_nearest));
    out = result;
  }
  UNIGRID_AVX512_STEP static void round_down(Reg& out, const Reg& x) noexcept {
    Reg result;
    __asm__("vrndscalepd" UNIGRID_TWO : "=v"(result) : "v"(x), "i"(x86_downward));
    out = result;
  }
  UNIGRID_AVX512_STEP static void sqrt(Reg& out, const Reg& x) noexcept {
    Reg result;
    __asm__("vsqrtpd" UNIGRID_ONE : "=v"(result) : "v"(x));
    out = result;
  }
  UNIGRID_AVX512_STEP static void lesser(Reg& out, const Reg& a, const Reg& b) noexcept {
    Reg result;
    __asm__("vminpd" UNIGRID_TWO : "=v"(result) : "v"(a), "v"(b));
    out = result;
  }
  UNIGRID_AVX512_STEP static void greater(Reg& out, const Reg& a, const Reg& b) noexcept {
    Reg result;
    __asm__("vmaxpd" UNIGRID_TWO : "=v"(result) : "v"(a), "v"(b));
    out = result;
  }
  UNIGRID_AVX512_STEP static void equal(Test& out, const Reg& a, const Reg& b) noexcept {
    Test result;
    __asm__("vcmpeqpd" UNIGRID_TWO : "=k"(result) : "v"(a), "v"(b));
    out = result;
  }
  UNIGRID_AVX512_STEP static void below(Test& out, const Reg& a, const Reg& b) noexcept {
    Test result;
    __asm__("vcmplt_oqpd" UNIGRID_TWO : "=k"(result) : "v"(a), "v"(b));
    out = result;
  }
  UNIGRID_AVX512_STEP static void at_most(Test& out, const Reg& a, const Reg& b) noexcept {
    Test result;
    __asm__("vcmple_oqpd" UNIGRID_TWO : "=k"(result) : "v"(a), "v"(b));
    out = result;
  }
  UNIGRID_AVX512_STEP static void bits_below(Test& out, const Reg& a, const Reg& b) noexcept {
    Test result;
    __asm__("vpcmpgtq" UNIGRID_TWO : "=k"(result) : "v"(b), "v"(a));
    out = result;
  }
  UNIGRID_AVX512_STEP static void both(Test& out, const Test& a, const Test& b) noexcept {
    Test result;
    __asm__("kandb" UNIGRID_TWO : "=k"(result) : "k"(a), "k"(b));
    out = result;
  }
  UNIGRID_AVX512_STEP static void either(Test& out, const Test& a, const Test& b) noexcept {
    Test result;
    __asm__("korb" UNIGRID_TWO : "=k"(result) : "k"(a), "k"(b));
    out = result;
  }
  UNIGRID_AVX512_STEP static void select(Reg& out, const Test& test, const Reg& yes,
                                         const Reg& no) noexcept {
    Reg result;
    __asm__("vblendmpd {%2, %1, %0%{%3%}|%0%{%3%}, %1, %2}"
            : "=v"(result)
            : "v"(no), "v"(yes), "Yk"(test));
    out = result;
  }
  UNIGRID_AVX512_STEP static std::uint32_t lanes(const Test& test) noexcept { return test; }
};

// NOLINTEND(*-init-variables, misc-const-correctness)

}  // namespace unigrid::detail

#undef UNIGRID_AVX2
#undef UNIGRID_AVX512
#undef UNIGRID_AVX2_STEP
#undef UNIGRID_AVX512_STEP
#undef UNIGRID_ONE
#undef UNIGRID_TWO
#undef UNIGRID_THREE

#endif
