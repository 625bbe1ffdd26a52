// Quotients of whole numbers, correctly rounded on every processor.
#pragma once

#include <bit>
#include <cstdint>

#include "lane.hpp"

namespace unigrid::detail {

/// Floor(`whole` / `divisor`), for whole numbers below 2^49, without a division.
///
/// It rounds (`whole` + 0.5) / `divisor` - 0.5 to the nearest whole number. Subtracting 0.5 turns
/// rounding to nearest into rounding down. Adding 0.5 to `whole` keeps the value clear of a tie, so
/// that the error in 1 / `divisor` cannot change the answer. With a divisor of 10, 30 gives 2.55
/// and 39 gives 3.45, and both round to 3.
template <Lane T>
UNIGRID_INLINE constexpr T whole_quotient(const T& whole, double divisor) noexcept {
  return nearest(mul_add(whole, 1 / divisor, 0.5 / divisor - 0.5));
}

/// 2^-`exponent`, for an exponent from 0 to 1022.
UNIGRID_CONSTEXPR double inverse_power_of_two(int exponent) noexcept {
  return std::bit_cast<double>(static_cast<std::uint64_t>(1023 - exponent) << 52U);
}

/// `dividend` / `divisor`, worked out in integers and then rounded once to a double. The dividend
/// must be above 0 and the divisor below 2^63. Set `more` if the true dividend is slightly larger
/// than `dividend`, so that an apparent tie rounds up.
UNIGRID_CONSTEXPR double long_division(std::uint64_t dividend, std::uint64_t divisor,
                                       bool more) noexcept {
  std::uint64_t quotient = dividend / divisor;
  std::uint64_t rest = dividend % divisor;
  int shift = 0;
  while (std::countl_zero(quotient) > 4) {
    const int room = std::countl_zero(quotient | divisor) - 1;
    const auto step = static_cast<unsigned>(room < 1 ? 1 : room);
    quotient = (quotient << step) | ((rest << step) / divisor);
    rest = (rest << step) % divisor;
    shift += static_cast<int>(step);
  }
  // If anything is left over, set the quotient's lowest bit. That bit is far below the bits that a
  // double keeps, so all it does is make an apparent tie round up.
  return settled(static_cast<double>(quotient | (rest != 0 || more ? 1U : 0U))) *
         inverse_power_of_two(shift);
}

/// `dividend` / `divisor`, for numbers that a double holds exactly and a divisor above 0.
UNIGRID_INLINE constexpr double rounded_quotient(std::int64_t dividend,
                                                 std::int64_t divisor) noexcept {
  if constexpr (has_excess_precision) {
    if (dividend == 0) return 0;
    const double size =
        long_division(static_cast<std::uint64_t>(dividend < 0 ? -dividend : dividend),
                      static_cast<std::uint64_t>(divisor), false);
    return dividend < 0 ? -size : size;
  } else {
    // `settled` hides the divisor. If the compiler knew it, -ffast-math would multiply by its
    // reciprocal instead, which is not correctly rounded.
    return static_cast<double>(dividend) / settled(static_cast<double>(divisor));
  }
}

}  // namespace unigrid::detail
