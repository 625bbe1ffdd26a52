// Decimal numbers, without the locale.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../../characters/scanner.hpp"
#include "../../core/fixed_text.hpp"
#include "../../core/result.hpp"
#include "../../math/lane.hpp"
#include "../../math/quotient.hpp"

namespace unigrid {

/// A number, and how it was written.
struct TypedNumber {
  double value = 0;
  int decimals = 0;  ///< digits after the decimal mark
  char mark = 0;     ///< '.', ',' or none
  char sign = 0;     ///< '+', '-' for any kind of dash, or none

  friend UNIGRID_CONSTEXPR bool operator==(const TypedNumber&,
                                           const TypedNumber&) noexcept = default;
};

/// Whether `value` is one that files put in place of a missing value: three to nine nines, of
/// either sign, perhaps with decimals of .9 or more. -999 and 9999.9 are such marks; 999.5 is not.
[[nodiscard]] UNIGRID_CONSTEXPR bool is_missing_mark(double value) noexcept {
  if (!detail::within(value, 1e9)) return false;
  for (int digits = 3; digits <= 9; ++digits) {
    const double gap = static_cast<double>(detail::power_of_ten(digits)) - detail::absolute(value);
    if (gap > 0) return gap == 1 || gap < 0.101;
  }
  return false;
}

namespace detail {

/// `size`, or its negative. It needs no branch.
UNIGRID_INLINE constexpr double with_sign(double size, bool negative) noexcept {
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(size) ^
                               (static_cast<std::uint64_t>(negative) << 63U));
}

struct Number {
  double size = 0;  ///< without the sign
  std::size_t position = 0;
  int whole_digits = 0;
  int fraction_digits = 0;
  char sign = 0;   ///< '+', '-' or none
  char point = 0;  ///< '.', ',' or none
  bool exponent = false;
  bool padded = false;  ///< it starts with a zero that it does not need

  [[nodiscard]] UNIGRID_INLINE constexpr double value() const noexcept {
    return with_sign(size, sign == '-');
  }
  [[nodiscard]] UNIGRID_INLINE constexpr bool is_whole() const noexcept {
    return point == 0 && !exponent;
  }
};

struct NumberStyle {
  bool decimal_comma = false;
  bool exponent = true;
  bool invisible_marks = false;  ///< whether they may stand after a minus sign
};

/// `digits` / 10^`places`, correctly rounded. `more` says that the number had further digits, not
/// all 0, which were dropped. It divides by 5^`places`, and then by 2^`places`, which is exact.
/// `places` must be from 1 to 27, since 5^27 is the greatest power of 5 that fits in 64 bits.
UNIGRID_CONSTEXPR double exact_quotient(std::uint64_t digits, int places, bool more) noexcept {
  std::uint64_t divisor = 1;
  for (int i = 0; i < places; ++i) divisor *= 5;
  return long_division(digits, divisor, more) * inverse_power_of_two(places);
}

/// `digits` times 10^`exponent`, for an exponent up to 280. `more` is as for `exact_quotient`. The
/// result is correctly rounded for up to 19 digits and an exponent from -27 to 0. Otherwise it is
/// within a few units of the last place.
UNIGRID_CONSTEXPR double scaled_by_ten(std::uint64_t digits, int exponent, bool more) noexcept {
  if (digits == 0) return 0;
  auto value = static_cast<double>(digits);
  if (exponent < 0) {
    const int places = exponent < -27 ? 27 : -exponent;
    value = exact_quotient(digits, places, more);
    exponent += places;
  }
  for (; exponent > 18; exponent -= 18) value = settled(value * 1e18);
  for (; exponent < -18 && value > 1e-280; exponent += 18) value = settled(value / settled(1e18));
  // A number this small is as good as 0. It is not made 0, so that a tiny negative latitude stays
  // south of the equator.
  if (exponent < -18) return 1e-298;
  const auto power = static_cast<double>(power_of_ten(exponent < 0 ? -exponent : exponent));
  return exponent < 0 ? value / power : value * power;
}

UNIGRID_INLINE constexpr bool starts_unsigned_number(const Scanner& in) noexcept {
  return is_digit(in.peek()) || (in.peek() == '.' && is_digit(in.peek(1)));
}

/// The size of a number whose digits are `whole` and `fraction`, times 10^`exponent`. It keeps the
/// first 19 digits that count. Negative if the size is too large for a double.
UNIGRID_CONSTEXPR double size_of_long_number(std::string_view whole, std::string_view fraction,
                                             int exponent) noexcept {
  std::uint64_t digits = 0;
  bool more = false;
  exponent -= static_cast<int>(fraction.size());
  for (const std::string_view run : {whole, fraction}) {
    for (const char c : run) {
      if (digits < 1'000'000'000'000'000'000U) {
        digits = digits * 10 + static_cast<std::uint64_t>(c - '0');
      } else {
        ++exponent;
        more = more || c != '0';
      }
    }
  }
  return exponent > 280 && digits != 0 ? -1 : scaled_by_ten(digits, exponent, more);
}

/// Takes an exponent such as e-5, and adds its value to `exponent`. `in` must be at the E. If no
/// digits follow, it takes nothing and gives false.
UNIGRID_CONSTEXPR bool take_exponent(Scanner& in, int& exponent) noexcept {
  Scanner ahead = in;
  ahead.advance();
  const bool negative = ahead.take_dash();
  if (!negative) ahead.take('+');
  const std::string_view digits = ahead.take_digits();
  if (digits.empty()) return false;
  const int size = digits.size() > 4 ? 9999 : static_cast<int>(value_of(digits));
  exponent += negative ? -size : size;
  in = ahead;
  return true;
}

/// Takes a dash that stands for a minus sign, if there is no `sign` yet, and any invisible marks
/// that `style` allows after a minus. Gives the number's sign.
UNIGRID_CONSTEXPR char take_rare_sign(Scanner& in, char sign, NumberStyle style) noexcept {
  if (sign == 0 && in.take_dash()) sign = '-';
  if (sign == '-' && style.invisible_marks) in.skip_invisible_marks();
  return sign;
}

UNIGRID_INLINE constexpr Result<Number> take_number(Scanner& in, NumberStyle style = {}) noexcept {
  Number number{.position = in.position()};
  // The usual signs are read without a branch, as a processor cannot predict them.
  const char first = in.peek();
  const bool has_sign = either(first == '-', first == '+');
  number.sign = static_cast<char>(first * static_cast<int>(has_sign));
  in.advance(static_cast<std::size_t>(has_sign));
  if (!is_digit(in.peek())) [[unlikely]] {
    Scanner ahead = in;  // a copy, so that `in` can stay in registers
    number.sign = take_rare_sign(ahead, number.sign, style);
    in = ahead;
    if (!starts_unsigned_number(in)) {
      return Error{ErrorCode::syntax, "expected a number", in.position()};
    }
  }
  number.padded = both(in.peek() == '0', is_digit(in.peek(1)));
  std::uint64_t digits = 0;
  const std::string_view whole = in.take_digits(digits);
  std::string_view fraction;
  if (in.peek() == '.' || (style.decimal_comma && in.peek() == ',' && is_digit(in.peek(1)))) {
    number.point = in.peek();
    in.advance();
    fraction = in.take_digits(digits);
  }
  number.whole_digits = static_cast<int>(whole.size());
  number.fraction_digits = static_cast<int>(fraction.size());
  int exponent = 0;
  if (style.exponent && upper(in.peek()) == 'E') {
    Scanner ahead = in;
    number.exponent = take_exponent(ahead, exponent);
    in = ahead;
  }
  if (whole.size() + fraction.size() <= 18 && digits < (1ULL << 53U) && !number.exponent)
      [[likely]] {
    number.size =
        rounded_quotient(static_cast<std::int64_t>(digits), power_of_ten(number.fraction_digits));
    return number;
  }
  number.size = size_of_long_number(whole, fraction, exponent);
  if (number.size < 0)
    return Error{ErrorCode::not_finite, "the number is too large", number.position};
  return number;
}

}  // namespace detail

/// One decimal number and nothing else, not even a space. It may have a sign, a point or a comma as
/// its decimal mark, and an exponent. A number of up to 19 digits is rounded correctly if its last
/// digit lies from the units to the 27th decimal place.
UNIGRID_INLINE constexpr Result<TypedNumber> parse_number(std::string_view text) noexcept {
  detail::Scanner in(text);
  const Result<detail::Number> number = detail::take_number(in, {.decimal_comma = true});
  if (!number) return number.error();
  if (!in.done())
    return Error{ErrorCode::syntax, "unexpected text after the number", in.position()};
  return TypedNumber{number->value(), number->fraction_digits, number->point, number->sign};
}

}  // namespace unigrid
