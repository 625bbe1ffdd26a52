// Lets one point use fused multiply-add on x86-64, in a program that was not built to assume it.
// That halves the instructions in a formula.
#pragma once

#include <type_traits>

#include "config.hpp"

#if defined(__GNUC__) && !defined(_MSC_VER) && defined(__x86_64__) && !defined(__FMA__) && \
    defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__) && !defined(UNIGRID_NO_VECTORS)
#define UNIGRID_ASKS_FOR_FMA
#endif

namespace unigrid::detail {

#ifdef UNIGRID_ASKS_FOR_FMA
template <class Out, class Step, class First, class Second>
UNIGRID_TAG __attribute__((target("fma"), noinline)) Out with_fma(const First& first,
                                                                  const Second& second, double x,
                                                                  double y) noexcept {
  return Step::run(first, second, x, y);
}
#endif

/// `Step::run` of two sets of constants and two coordinates, compiled for the processor at hand.
template <class Out, class Step, class First, class Second>
UNIGRID_KERNEL Out fused(const First& first, const Second& second, double x, double y) noexcept {
#ifdef UNIGRID_ASKS_FOR_FMA
  if (!std::is_constant_evaluated() && __builtin_cpu_supports("fma"))
    return with_fma<Out, Step>(first, second, x, y);
#endif
  return Step::run(first, second, x, y);
}

}  // namespace unigrid::detail
