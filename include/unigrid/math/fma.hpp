// Lets the calls for one point use fused multiply-add (FMA) on x86-64, even in a program that was
// not built to assume it. FMA halves the number of instructions in a formula.
#pragma once

#include <type_traits>

#include "lane.hpp"

#if defined(UNIGRID_GNU_VECTORS) && defined(__x86_64__) && !defined(__FMA__) && \
    defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define UNIGRID_ASKS_FOR_FMA
#endif

namespace unigrid::detail {

#ifdef UNIGRID_ASKS_FOR_FMA
template <class Step, class First, class Second>
UNIGRID_FUNCTION __attribute__((target("fma"), noinline)) auto compiled_with_fma(
    const First& first, const Second& second, double x, double y) noexcept {
  return Step::run(first, second, x, y);
}

/// The copy for processors without FMA. It is never inlined, because a compiler would otherwise
/// optimise the whole formula again in each function that it passes through.
template <class Step, class First, class Second>
UNIGRID_NO_INLINE constexpr auto compiled_without_fma(const First& first, const Second& second,
                                                      double x, double y) noexcept {
  return Step::run(first, second, x, y);
}
#endif

/// Calls `Step::run(first, second, x, y)`. If the processor has FMA, it calls a copy that was
/// compiled to use it. Vector code needs no such copy, as it is already compiled for its
/// instruction set.
template <class Step, class First, class Second>
UNIGRID_INLINE constexpr auto with_fma_if_present(const First& first, const Second& second,
                                                  double x, double y) noexcept {
#ifdef UNIGRID_ASKS_FOR_FMA
  // FMA uses the AVX registers, which the operating system may have switched off. Every compiler's
  // runtime library checks for that before it reports AVX, but Clang's compiler-rt does not check
  // before it reports FMA. So this tests for both.
  if (!std::is_constant_evaluated() && __builtin_cpu_supports("fma") &&
      __builtin_cpu_supports("avx")) {
    return compiled_with_fma<Step>(first, second, x, y);
  }
  return compiled_without_fma<Step>(first, second, x, y);
#else
  return Step::run(first, second, x, y);
#endif
}

}  // namespace unigrid::detail
