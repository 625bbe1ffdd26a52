// The operations of x86.hpp in plain C++. A register is one double.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

#include "../math/lane.hpp"

namespace unigrid::detail {

struct Plain {
  using Reg = double;
  using Bits = std::uint64_t;
  using Test = bool;
  static constexpr std::size_t width = 1;

  template <class Step, class... Arguments>
#if defined(__GNUC__) && !defined(__OPTIMIZE_SIZE__)
  [[gnu::flatten]]  // only for speed here, so it is left out when optimising for size
#endif
  UNIGRID_NO_INLINE static void
  enter(Arguments&... arguments) noexcept {
    Step::run(arguments...);
  }

  UNIGRID_INLINE static void fill(Reg& out, double x) noexcept { out = x; }
  UNIGRID_INLINE static void nearest(Reg& out, Reg x) noexcept { out = detail::nearest(x); }
  UNIGRID_INLINE static void round_down(Reg& out, Reg x) noexcept { out = detail::round_down(x); }
  UNIGRID_INLINE static void sqrt(Reg& out, Reg x) noexcept { out = detail::sqrt(x); }
  UNIGRID_INLINE static void lesser(Reg& out, Reg a, Reg b) noexcept { out = detail::lesser(a, b); }
  UNIGRID_INLINE static void greater(Reg& out, Reg a, Reg b) noexcept {
    out = detail::greater(a, b);
  }
  UNIGRID_INLINE static void equal(Test& out, Reg a, Reg b) noexcept { out = a == b; }
  UNIGRID_INLINE static void below(Test& out, Reg a, Reg b) noexcept { out = a < b; }
  UNIGRID_INLINE static void at_most(Test& out, Reg a, Reg b) noexcept { out = a <= b; }
  UNIGRID_INLINE static void bits_below(Test& out, Reg a, Reg b) noexcept {
    out = std::bit_cast<Bits>(a) < std::bit_cast<Bits>(b);
  }
  UNIGRID_INLINE static void both(Test& out, Test a, Test b) noexcept { out = detail::both(a, b); }
  UNIGRID_INLINE static void either(Test& out, Test a, Test b) noexcept {
    out = detail::either(a, b);
  }
  UNIGRID_INLINE static void select(Reg& out, Test test, Reg yes, Reg no) noexcept {
    const std::array<double, 2> choices{no, yes};  // a jump would often be mispredicted
    out = choices[static_cast<std::size_t>(test)];
  }
  UNIGRID_INLINE static std::uint32_t lanes(Test test) noexcept { return test ? 1 : 0; }
};

}  // namespace unigrid::detail
