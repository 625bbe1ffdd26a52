// Reading coordinates that are plain lengths.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "../../cartesian/local.hpp"
#include "../tokens/tokenizer.hpp"

namespace unigrid {
namespace detail {

/// The value of a number that is a length.
UNIGRID_CONSTEXPR Result<double> length_of(const Number& number) noexcept {
  if (number.point == ',' && number.fraction_digits == 3 && number.whole_digits <= 3 &&
      number.size >= 1) {
    return Error{ErrorCode::ambiguous,
                 "the comma could mark decimals or thousands: use a decimal point, or leave it out",
                 number.position};
  }
  if (number.size > length_limit) return error_at(number.position, length_error(number.size));
  return number.value();
}

/// A number of metres, with or without its m.
UNIGRID_CONSTEXPR Result<double> take_length(TokenReader& in) noexcept {
  if (in.peek().kind != TokenKind::number) return in.unexpected("expected a number of metres");
  const Result<double> length = length_of(in.next().number);
  in.take("M");
  return length;
}

template <std::size_t Count>
UNIGRID_CONSTEXPR Result<std::array<double, Count>> read_lengths(std::string_view text) noexcept {
  const Tokens tokens = tokenize(text, Count);
  if (tokens.fault()) return *tokens.fault();
  TokenReader in(tokens);
  std::array<double, Count> lengths{};
  // Commas between some of the numbers only are more likely to mark thousands.
  const int gaps = tokens.count(TokenKind::separator);
  for (std::size_t i = 0; i < Count; ++i) {
    if (i > 0 && gaps > 0 && !in.take(TokenKind::separator)) {
      return in.unexpected("expected a separator");
    }
    const Result<double> length = take_length(in);
    if (!length) return length.error();
    lengths[i] = *length;
  }
  if (!in.done()) return in.unexpected("unexpected text after the last number");
  return lengths;
}

}  // namespace detail

/// One length in metres, with or without its m. Fails with `ErrorCode::ambiguous` for a number such
/// as 551,748, whose comma could mark decimals or thousands.
UNIGRID_CONSTEXPR Result<double> parse_length(std::string_view text) noexcept {
  if (detail::Scanner in(text); text.size() <= max_coordinate_size) {
    const Result<detail::Number> number = detail::take_number(in, {.decimal_comma = true});
    if (number && in.done()) return detail::length_of(*number);
  }
  const Result<std::array<double, 1>> length = detail::read_lengths<1>(text);
  if (!length) return length.error();
  return (*length)[0];
}

/// Geocentric X, Y and Z in metres.
UNIGRID_CONSTEXPR Result<Geocentric> parse_geocentric(std::string_view text) noexcept {
  const Result<detail::Triple<double>> xyz = detail::read_lengths<3>(text);
  if (!xyz) return xyz.error();
  return Geocentric{(*xyz)[0], (*xyz)[1], (*xyz)[2]};
}

/// Local X, Y and Z in metres.
UNIGRID_CONSTEXPR Result<Local> parse_local(std::string_view text) noexcept {
  const Result<Geocentric> xyz = parse_geocentric(text);
  if (!xyz) return xyz.error();
  return Local{xyz->x, xyz->y, xyz->z};
}

}  // namespace unigrid
