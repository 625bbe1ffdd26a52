// Reading a UTM or UPS zone.
#pragma once

#include <string_view>

#include "../tokens/tokenizer.hpp"

namespace unigrid {
namespace detail {

/// A zone as typed: a number, or 0 for UPS, and the letter or word after it, if it has one.
struct TypedZone {
  int number = 0;
  Token letter{};
};

inline constexpr std::string_view zone_lacks_letter =
    "expected the zone's band letter, or north or south";

/// Whether both numbers are within 1,300 km of the pole of UPS. The lettered squares reach at most
/// 1,200 km from the pole, and this allows one more square.
UNIGRID_CONSTEXPR bool is_near_pole(GridPoint point) noexcept {
  return within(point.easting - ups_false_origin, 1'300'000) &&
         within(point.northing - ups_false_origin, 1'300'000);
}

UNIGRID_CONSTEXPR Result<TypedZone> take_zone(TokenReader& in) noexcept {
  bool polar = false;
  while (in.peek().kind == TokenKind::zone || in.peek().kind == TokenKind::ups ||
         in.peek().kind == TokenKind::joiner) {
    polar = in.next().kind == TokenKind::ups || polar;
  }
  TypedZone zone;
  if (!polar && !in.peek().is("ABYZ")) {
    if (in.peek().kind != TokenKind::number) return in.unexpected("expected a zone");
    const Number number = in.next().number;
    if (!number.is_whole() || number.size < 1 || number.size > 60) {
      return error_at(number.position, bad_zone);
    }
    zone.number = static_cast<int>(number.size);
    // The standard writes a zone with a sign: +31 is north and -31 is south.
    if (number.sign != 0) {
      return TypedZone{zone.number, {TokenKind::direction, number.sign == '+' ? 'N' : 'S'}};
    }
    if (in.peek(1).kind == TokenKind::letter || in.peek(1).kind == TokenKind::direction) {
      in.take(TokenKind::separator);
    }
  }
  if (zone.number != 0 && in.peek().kind != TokenKind::letter &&
      in.peek().kind != TokenKind::direction) {
    zone.letter.position = in.peek().position;
    return zone;
  }
  const bool fits = zone.number == 0 ? in.peek().is("ABYZNS")
                                     : in.peek().kind == TokenKind::letter || in.peek().is("NS");
  if (!fits) return in.unexpected(zone_lacks_letter);
  zone.letter = in.next();
  return zone;
}

/// Reads a text that is a zone and nothing else. `point` is the easting and northing that go with
/// it. If they lie near the pole of UPS, a lone N or S names that UPS zone.
UNIGRID_CONSTEXPR Result<TypedZone> read_zone(std::string_view text, GridPoint point) noexcept {
  const Tokens tokens = tokenize(text, 1);
  if (tokens.fault()) return *tokens.fault();
  if (tokens.size() == 2 && tokens[0].is("NS") && is_near_pole(point))
    return TypedZone{0, tokens[0]};
  TokenReader in(tokens);
  const Result<TypedZone> zone = take_zone(in);
  return !zone || in.done() ? zone : in.unexpected("unexpected text after the zone");
}

/// Takes a zone's number and any band letter or hemisphere: "12", "12T" or "12 north". The result's
/// number is 0 if the text does not start so.
UNIGRID_INLINE constexpr TypedZone take_plain_zone(Scanner& in) noexcept {
  const std::string_view digits = in.take_digits();
  const auto number = static_cast<int>(digits.size() > 2 ? 0 : value_of(digits));
  if (number < 1 || number > 60) return {};
  const std::size_t position = in.position();
  Scanner ahead = in;
  const bool spaced = ahead.take(' ');
  const char letter = upper(ahead.peek());
  if (is_letter(ahead.peek(1)) && ahead.take(letter == 'N' ? "north" : "south")) {
    in = ahead;
    return {number, {TokenKind::direction, letter, position}};
  }
  if (spaced || letter < 'C' || letter > 'X') return {number, {.position = position}};
  in.advance();
  return {number, {TokenKind::letter, letter, position}};
}

}  // namespace detail

/// As "31 north", "31N", "-31", "31U", "UPS south" or "EPSG:32631". "31S" is ambiguous, unless
/// `letter` says what it means.
UNIGRID_CONSTEXPR Result<Zone> parse_zone(std::string_view text,
                                          UtmLetter letter = UtmLetter::detect) noexcept {
  if (detail::Scanner in(text); in.take("EPSG:")) {
    const std::string_view digits = in.take_digits();
    const Result<Zone> zone = Zone::from_epsg(
        in.done() && digits.size() < 6 ? static_cast<int>(detail::value_of(digits)) : 0);
    return zone ? zone : detail::error_at(5, zone.error());
  }
  const Result<detail::TypedZone> zone = detail::read_zone(text, {});
  if (!zone) return zone.error();
  const detail::Token& mark = zone->letter;
  if (mark.kind == detail::TokenKind::end) {
    return detail::syntax_error(detail::zone_lacks_letter, mark.position);
  }
  if (zone->number == 0) return Zone::ups(mark.is("YZN") ? Hemisphere::north : Hemisphere::south);
  if (mark.kind == detail::TokenKind::direction ||
      (letter == UtmLetter::hemisphere && mark.is("NS"))) {
    return Zone::utm(zone->number, mark.is("N") ? Hemisphere::north : Hemisphere::south);
  }
  if (letter == UtmLetter::detect && mark.is("S")) {
    return Error{
        ErrorCode::ambiguous,
        "S could be band S, which is north, or the southern hemisphere: write north or south",
        mark.position};
  }
  const int band = detail::band_letters.index_of(mark.letter);
  if (band < 0) return detail::error_at(mark.position, detail::bad_band_letter);
  return detail::zone_with(detail::utm_zone_band(zone->number, band).code);
}

}  // namespace unigrid
