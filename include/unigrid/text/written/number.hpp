// Numbers as text. A number is rounded once, and any carry runs through all its fields, so 59.96
// seconds to one decimal become the next whole minute.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "../../core/fixed_text.hpp"
#include "../../core/result.hpp"
#include "../../math/lane.hpp"

namespace unigrid::detail {

inline constexpr int max_decimals = 15;
/// The whole part of what is written must fit an integer.
inline constexpr double writable_limit = 1e18;

inline constexpr Error bad_decimals{ErrorCode::bad_parameter, "decimals must be from 0 to 15"};

/// A rounded number, split for writing: its whole part, up to two `fields` of base 60 (minutes and
/// seconds), and a `fraction` of `decimals` digits.
struct Rounded {
  bool negative;  ///< never for a zero
  std::int64_t whole;
  std::array<std::int64_t, 2> fields;
  std::int64_t fraction;
  int decimals;
};

/// Rounds `value` to the nearest, and a tie to even. `sixties` is the number of fields of base 60:
/// 0, 1 for minutes, or 2 for minutes and seconds. The last field gets `decimals` decimals. |value|
/// must be at most `writable_limit`.
UNIGRID_INLINE constexpr Rounded rounded(double value, int sixties, int decimals) noexcept {
  auto whole = static_cast<std::int64_t>(absolute(value));
  // The fraction is held as an integer in units of 2^-96, in three limbs of 32 bits with the
  // highest first, so that it can be multiplied without rounding. It is multiplied by 60 or 3600,
  // and then by powers of ten. Each time, what overflows the top limb is the next digits.
  // For example, take 0.2578125 degrees to one decimal of a minute. Times 60 it is 15, and leaves
  // 0.46875. That times 10 is 4, and leaves 0.6875. So `count` is 154 tenths of a minute, and
  // rounds up to 155 because more than a half is left.
  const double rest = settled(absolute(value) - static_cast<double>(whole)) * 0x1p48;
  const auto upper_half = static_cast<std::int64_t>(rest);
  const auto high = static_cast<std::uint64_t>(upper_half);
  const auto low = static_cast<std::uint64_t>(
      static_cast<std::int64_t>(settled(rest - static_cast<double>(upper_half)) * 0x1p48));
  std::array<std::uint64_t, 3> limbs{high >> 16U, (high & 0xFFFFU) << 16U | low >> 32U,
                                     low & 0xFFFFFFFFU};
  std::int64_t count = 0;  // the fraction so far, in units of its last digit
  std::int64_t per_unit = 1;
  const std::int64_t base = sixties == 0 ? 1 : sixties == 1 ? 60 : 3600;
  const int first = decimals < 9 ? decimals : 9;
  for (const std::int64_t factor : {base, power_of_ten(first), power_of_ten(decimals - first)}) {
    if (factor == 1) continue;
    std::uint64_t carry = 0;
    for (std::size_t i = limbs.size(); i-- > 0;) {
      carry += limbs[i] * static_cast<std::uint64_t>(factor);
      limbs[i] = carry & 0xFFFFFFFFU;
      carry >>= 32U;
    }
    count = count * factor + static_cast<std::int64_t>(carry);
    per_unit *= factor;
  }
  // What is left in the limbs decides the rounding, and 0x80000000 in the top limb is a half. At
  // that value, round up if a lower limb is not 0, or if the last digit is odd.
  const bool odd = ((per_unit == 1 ? whole : count) & 1) != 0;
  const bool above_tie = (limbs[1] | limbs[2]) != 0 || odd;
  count += limbs[0] + (above_tie ? 1U : 0U) > 0x80000000U ? 1 : 0;
  if (count == per_unit) {
    count = 0;
    ++whole;
  }
  const bool negative = value < 0 && (whole != 0 || count != 0);
  if (sixties == 0) return {negative, whole, {}, count, decimals};
  const std::int64_t units = count / power_of_ten(decimals);
  return {negative,
          whole,
          {sixties == 1 ? units : units / 60, units % 60},
          count % power_of_ten(decimals),
          decimals};
}

UNIGRID_INLINE constexpr void put_fraction(TextWriter& out, const Rounded& number) noexcept {
  if (number.decimals == 0) return;
  out.put('.');
  out.put_digits(number.fraction, number.decimals);
}

UNIGRID_CONSTEXPR void put_number(TextWriter& out, double value, int decimals) noexcept {
  const Rounded number = rounded(value, 0, decimals);
  if (number.negative) out.put('-');
  out.put_whole(number.whole);
  put_fraction(out, number);
}

/// `decimals`, if it is in range and the value can be written.
UNIGRID_CONSTEXPR Result<int> checked_for_writing(double value, int decimals) noexcept {
  if (decimals < 0 || decimals > max_decimals) return bad_decimals;
  if (!is_finite(value)) return Error{ErrorCode::not_finite, "a value is not a finite number"};
  if (!within(value, writable_limit)) {
    return Error{ErrorCode::outside_domain, "a value beyond 1e18 cannot be written"};
  }
  return decimals;
}

}  // namespace unigrid::detail
