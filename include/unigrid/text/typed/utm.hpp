// Reading UTM and UPS positions, and the MGRS-UTM hybrid (NGA.SIG.0012, 12.11).
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "angle_pair.hpp"
#include "grid_point.hpp"
#include "utm_letters.hpp"

namespace unigrid::detail {

/// Whether the tokens name UPS, by that word or by the letter of one of its halves.
UNIGRID_CONSTEXPR bool is_polar(const Tokens& tokens) noexcept {
  return tokens.count(TokenKind::ups) > 0 || tokens[0].is("ABYZ") ||
         (tokens.size() > 1 && tokens[tokens.size() - 2].is("ABYZ"));
}

/// Whether the commas make sense as separators: read so, the text has just the numbers that a
/// position needs, which are an easting, a northing and perhaps a UTM zone.
UNIGRID_CONSTEXPR bool commas_separate(const Tokens& tokens) noexcept {
  for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
    const Token& before = tokens[i];
    const Token& after = tokens[i + 2];
    // A comma is a decimal mark if no space follows it and the number before it is too short for an
    // easting, as in "48N 2,2945E".
    if (before.kind == TokenKind::number && after.kind == TokenKind::number &&
        tokens[i + 1].letter == ',' && before.number.whole_digits <= 3 &&
        after.position == tokens[i + 1].position + 1) {
      return false;
    }
  }
  const int numbers = tokens.count(TokenKind::number);
  return numbers == 2 || (numbers == 3 && !is_polar(tokens));
}

/// Commas are separators where they can be, and otherwise decimal marks.
UNIGRID_CONSTEXPR Tokens tokenize_utm(std::string_view text) noexcept {
  Tokens tokens = tokenize_grid(text, no_decimal_commas);
  if (!tokens.fault() && tokens.count(TokenKind::separator) > 0 && !commas_separate(tokens) &&
      has_decimal_commas(text, 3)) {
    tokens = tokenize_grid(text, 3);
  }
  return tokens;
}

/// Whether the zone comes first: the text starts with neither a label nor a long number.
UNIGRID_CONSTEXPR bool starts_with_zone(const TokenReader& in) noexcept {
  const Token first = in.peek();
  if (first.kind != TokenKind::number) return !first.is("EN");
  return first.number.whole_digits <= 2 && first.number.is_whole();
}

/// A cursor past the word "UTM" or "zone", where that stands before a number or a label.
UNIGRID_CONSTEXPR TokenReader past_heading(const Tokens& tokens) noexcept {
  TokenReader in(tokens);
  const bool is_heading = in.peek(1).kind == TokenKind::number ||
                          in.peek(1).kind == TokenKind::joiner || in.peek(1).is("EN");
  if (is_heading && in.take(TokenKind::zone)) in.take(TokenKind::joiner);
  return in;
}

/// The error for a zone after the northing that could be something else; nothing if it is surely
/// the zone. No word such as "zone" stands before it. `is_set_apart` says that the text has a
/// separator in both gaps between its numbers or in neither, unlike "559312 4927481,6".
UNIGRID_CONSTEXPR Maybe<Error> trailing_zone_fault(const TypedZone& zone, const Token& number,
                                                   bool is_set_apart,
                                                   const Request& request) noexcept {
  const ReadOptions& options = request.options;
  const bool is_bare = zone.letter.kind == TokenKind::end;
  // Where the options give a zone, -12 and "50 m" are heights, and not zone 12 south and zone 50M.
  const bool is_height =
      options.zone.is_valid() && (number.number.sign != 0 || zone.letter.letter == 'm');
  if (is_height || (is_bare && (!options.hemisphere || !is_set_apart || request.had_height))) {
    return syntax_error(zone_lacks_letter, is_bare ? zone.letter.position : number.position);
  }
  if (is_bare && options.zone.is_valid() && options.zone.number() != zone.number) {
    return error_at(number.position, text_errors::height_or_zone);
  }
  return std::nullopt;
}

UNIGRID_CONSTEXPR Result<Coordinate> read_with_zone(const Tokens& tokens,
                                                    const Request& request) noexcept {
  const ReadOptions& options = request.options;
  TokenReader in = past_heading(tokens);
  const bool zone_first = starts_with_zone(in);
  Result<TypedZone> zone = zone_first ? take_zone(in) : TypedZone{};
  if (!zone) return zone.error();
  // In "7 601968 5340363 171", the 7 is more likely the point's number than a change of zone.
  if (request.had_height && zone_first && zone->letter.kind == TokenKind::end &&
      options.zone.is_valid() && options.zone.number() != zone->number) {
    return syntax_error(zone_lacks_letter, zone->letter.position);
  }
  if (zone_first) in.take(TokenKind::separator);
  const Result<TypedGridPoint> typed = take_grid_point(in);
  if (!typed) return typed.error();
  if (!zone_first) {
    const bool parted = in.take(TokenKind::separator);
    const Token first = in.peek();
    zone = take_zone(in);
    if (!zone) return zone.error();
    const bool is_set_apart = tokens.count(TokenKind::separator) == (parted ? 2 : 0);
    if (first.kind != TokenKind::zone && in.done()) {
      if (const Maybe<Error> fault = trailing_zone_fault(*zone, first, is_set_apart, request))
        return *fault;
    }
  }
  if (!in.done()) return in.unexpected("unexpected text after the position");
  return checked_against_south_label(position_in_zone(*zone, *typed, options), *typed);
}

/// Whether the tokens seem to hold a zone as well as an easting and a northing. The signs are a
/// word such as "zone" or "UPS", the letter of a half of UPS, or three numbers that do not look
/// like angles.
UNIGRID_CONSTEXPR bool has_zone(const Tokens& tokens) noexcept {
  const int numbers = tokens.count(TokenKind::number);
  if (numbers == 2) return is_polar(tokens);
  if (tokens.count(TokenKind::zone) + tokens.count(TokenKind::ups) > 0) return true;
  if (numbers != 3 || tokens.count(TokenKind::degrees) > 0) return false;
  FixedVector<Number, 3> found;
  bool large = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.kind == TokenKind::number) found.push_back(token.number);
    large = large || token.number.size > 360;
  }
  const int letters = tokens.count(TokenKind::letter);
  const int directions = tokens.count(TokenKind::direction);
  if (letters + directions > 0) {
    return large || (tokens[1].kind == TokenKind::direction && directions == 1 && letters == 0);
  }
  // Three bare numbers; but "48 233580,5" is two, with a decimal comma.
  const bool zone_first = is_zone_number(found[0]);
  const std::size_t east = zone_first ? 1 : 0;
  const bool decimal_comma = tokens[2].letter == ',' && found[2].size < 1e5;
  return (zone_first || is_zone_number(found[2])) && !decimal_comma &&
         look_like_metres({found[east].value(), found[east + 1].value()});
}

/// Reads an easting and a northing that have no zone in the text. Unless a label or the options ask
/// for UTM, it gives nothing for numbers that could be anything else.
UNIGRID_CONSTEXPR Verdict read_without_zone(const Tokens& tokens, const Request& request) noexcept {
  const bool asked = request.family == Family::grid || tokens.count(TokenKind::zone) > 0;
  TokenReader in = past_heading(tokens);
  const Token first = in.peek();
  const Result<TypedGridPoint> typed = take_grid_point(in);
  if (!typed || !in.done() || is_zone_number(first.number)) return std::nullopt;
  const GridPoint point = typed->point;
  if (!asked) {
    const bool lost_point = nearest(point.northing) != point.northing &&
                            within(point.northing, 360) && first.number.is_whole();
    if (!look_like_metres(point) || lost_point) return std::nullopt;
    // 485130N 0021740E is a pair of packed angles, even if its minutes are wrong.
    const bool northing_first = tokens[0].is("N") || tokens[1].is("NS");
    if (northing_first && point.northing < 1e6) {
      if (!request.options.zone.is_valid() || point.easting < 1e5 || point.easting >= 1e6 ||
          !read_pair(request.text, AxisOrder::lat_first)) {
        return std::nullopt;
      }
      return Error{ErrorCode::ambiguous,
                   "these could be packed angles, or a northing and an easting: mark them as one "
                   "or the other",
                   first.position};
    }
  }
  if (!request.options.zone.is_valid()) {
    return error_at(first.position, text_errors::no_zone);
  }
  return checked_against_south_label(
      coordinate_of(Form::utm_ups, UtmUps{request.options.zone, point.easting, point.northing}),
      *typed);
}

/// A short cut for a zone and two plain numbers, as in "12T 559312.4 4927481.6" or "12 north; ...".
/// False for anything else, and for any position that is in doubt.
UNIGRID_CONSTEXPR bool read_plain_utm(std::string_view text, const ReadOptions& options,
                                      Coordinate& found) noexcept {
  Scanner in(text);
  const TypedZone zone = take_plain_zone(in);
  if (zone.number == 0) return false;
  const bool parted = in.peek() == ';';
  std::array<double, 2> metres{};
  for (double& length : metres) {
    if ((parted && !in.take(';')) || !in.take(' ') || !is_digit(in.peek())) return false;
    const Result<Number> number = take_number(in, {.exponent = false});
    if (!number) return false;
    length = number->size;
  }
  if (!in.done() || metres[0] < 1e5 || metres[0] >= 1e6 || metres[1] > 1e7) {
    return false;
  }
  const Result<Coordinate> position = position_in_zone(zone, {{metres[0], metres[1]}}, options);
  if (position) found = *position;
  return position.has_value();
}

UNIGRID_CONSTEXPR Verdict read_utm(const Request& request) noexcept {
  const bool asked = request.family == Family::grid;
  if (!asked && request.text.find('\xB0') != std::string_view::npos) {
    return std::nullopt;  // a degree sign
  }
  const Tokens tokens = tokenize_utm(request.text);
  if (tokens.fault()) return asked ? Verdict(*tokens.fault()) : std::nullopt;
  // GeographicLib writes UPS as "n 2003775 2094615". With a zone given, that n may label a
  // northing.
  const GridPoint last_two{tokens[1].number.value(), tokens[2].number.value()};
  if (tokens.size() == 4 && tokens[0].is("NS") && is_near_pole(last_two) &&
      request.options.zone.number() == 0) {
    return position_in_zone({0, tokens[0]}, {last_two}, request.options);
  }
  const bool zoned = has_zone(tokens);
  if (!zoned && tokens.count(TokenKind::number) == 2) {
    if (const Verdict verdict = read_without_zone(tokens, request)) return verdict;
  }
  if (!zoned && !asked && tokens.count(TokenKind::zone) == 0) return std::nullopt;
  return read_with_zone(tokens, request);
}

}  // namespace unigrid::detail
