// Reading an easting and a northing, with the labels that say which is which.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "lengths.hpp"

namespace unigrid {
namespace detail {

struct TypedGridPoint {
  GridPoint point{};
  /// If the northing is labelled S, the offset of that S in the text. Google Earth labels northings
  /// so south of the equator.
  Maybe<std::size_t> south_at{};
  bool labelled = false;
  bool in_metres = false;  ///< an m follows either number
};

/// Turns the X and Y of "x=500000 y=4650000" into the labels E and N. A lone X or Y is unchanged,
/// since it may be a band or a half of UPS.
UNIGRID_CONSTEXPR void relabel_x_and_y(Tokens& tokens) noexcept {
  if (tokens.count(TokenKind::letter) < 2) return;
  std::size_t x = tokens.size();
  std::size_t y = tokens.size();
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if ((tokens[i].letter | ' ') < 'x' || !tokens[i].is("XY")) continue;  // the first test is quick
    const std::size_t next = tokens[i + 1].kind == TokenKind::joiner ? i + 2 : i + 1;
    if (tokens[next].kind == TokenKind::number) (tokens[i].is("X") ? x : y) = i;
  }
  if (x == tokens.size() || y == tokens.size()) return;
  tokens.set_direction(x, 'E');
  tokens.set_direction(y, 'N');
}

/// `tokenize`, for a text with an easting and a northing. An E between two numbers is an exponent
/// if that leaves two numbers or more, each of a size that a grid has. So it is one in "33N 5e5
/// 4.65e6", and a label in "33N 500000E50N".
UNIGRID_CONSTEXPR Tokens tokenize_grid(std::string_view text, int fields) noexcept {
  Tokens tokens = tokenize(text, fields);
  if (may_have_exponent(tokens)) {
    const Tokens other = tokenize(text, fields, Exponents::always);
    bool fits = !other.fault() && other.count(TokenKind::number) >= 2;
    for (std::size_t i = 0; i < other.size(); ++i) fits = fits && other[i].number.size < 1e8;
    if (fits) tokens = other;
  }
  relabel_x_and_y(tokens);
  return tokens;
}

/// An easting and then a northing, or either order if both have labels.
UNIGRID_CONSTEXPR Result<TypedGridPoint> take_grid_point(TokenReader& in) noexcept {
  const bool prefixed = in.peek().is("EN");
  std::array<double, 2> values{};
  std::array<Token, 2> labels{};
  bool in_metres = false;
  for (std::size_t i = 0; i < 2; ++i) {
    if (i == 1) in.take(TokenKind::separator);
    if (prefixed && in.peek().is("EN")) {
      labels[i] = in.next();
      in.take(TokenKind::joiner);
    }
    in_metres = in_metres || in.peek(1).is("M");
    const Result<double> length = take_length(in);
    if (!length) return length.error();
    values[i] = *length;
    if (!prefixed && in.peek().is("ENS")) labels[i] = in.next();
  }
  const std::size_t north = labels[0].is("NS") ? 0 : 1;
  const bool labelled = labels[0].kind != TokenKind::end || labels[1].kind != TokenKind::end;
  if (labelled && !(labels[north].is("NS") && labels[1 - north].is("E"))) {
    return in.unexpected("label one number E and the other N, or neither");
  }
  TypedGridPoint typed{{values[1 - north], values[north]}, {}, labelled, in_metres};
  if (labels[north].is("S")) typed.south_at = labels[north].position;
  return typed;
}

/// Reads a text that is an easting and a northing, and nothing else.
UNIGRID_CONSTEXPR Result<TypedGridPoint> read_grid_point(std::string_view text) noexcept {
  // A short cut for two plain numbers, which fill large files.
  if (Scanner plain(text); text.size() <= max_coordinate_size) {
    const Result<Number> x = take_number(plain, {.exponent = false});
    const bool is_parted = plain.take(',') || plain.peek() == ' ';
    plain.take(' ');
    const Result<Number> y = take_number(plain, {.exponent = false});
    if (x && y && is_parted && plain.done() && are_lengths(x->size, y->size))
      return TypedGridPoint{{x->value(), y->value()}};
  }
  const Tokens tokens = tokenize_grid(text, 2);
  if (tokens.fault()) return *tokens.fault();
  TokenReader in(tokens);
  const Result<TypedGridPoint> typed = take_grid_point(in);
  if (typed && typed->south_at) {
    return syntax_error("a northing can be labelled S only in a UTM zone", *typed->south_at);
  }
  return !typed || in.done() ? typed : in.unexpected("unexpected text after the last number");
}

/// Reads one length that may have a label before or after it. `labels` is "EX" or "NY".
UNIGRID_NO_INLINE constexpr Result<double> read_any_labelled_length(
    std::string_view text, std::string_view labels) noexcept {
  const Tokens tokens = tokenize(text, 1, Exponents::always);
  if (tokens.fault()) return *tokens.fault();
  TokenReader in(tokens);
  const bool prefixed = in.take(labels);
  if (prefixed) in.take(TokenKind::joiner);
  const Result<double> length = take_length(in);
  if (!prefixed) in.take(labels);
  if (!length || in.done()) return length;
  return in.unexpected(labels[0] == 'E' ? "unexpected text after the easting"
                                        : "unexpected text after the northing");
}

UNIGRID_INLINE constexpr Result<double> read_labelled_length(std::string_view text,
                                                             std::string_view labels) noexcept {
  if (Scanner in(text); text.size() <= max_coordinate_size) {
    const Result<Number> number = take_number(in, {.decimal_comma = true});
    if (number && in.done()) return length_of(*number);
  }
  return read_any_labelled_length(text, labels);
}

}  // namespace detail

/// An easting and a northing in metres, with no zone. They may come in either order if both have
/// labels, as in "N: 180000 E: 530000", "530000mE 180000mN" or "x=530000 y=180000".
UNIGRID_CONSTEXPR Result<GridPoint> parse_grid_point(std::string_view text) noexcept {
  const Result<detail::TypedGridPoint> typed = detail::read_grid_point(text);
  if (!typed) return typed.error();
  return typed->point;
}

/// `parse_length` for a number that may be labelled E, Easting or x, as in "559312 mE".
UNIGRID_CONSTEXPR Result<double> parse_easting(std::string_view text) noexcept {
  return detail::read_labelled_length(text, "EX");
}

/// `parse_length` for a number that may be labelled N, Northing or y, as in "4927481 mN".
UNIGRID_CONSTEXPR Result<double> parse_northing(std::string_view text) noexcept {
  return detail::read_labelled_length(text, "NY");
}

}  // namespace unigrid
