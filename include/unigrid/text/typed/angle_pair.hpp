// Reading a latitude and a longitude as people type them.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "angle.hpp"

namespace unigrid::detail {

/// The point, with its longitude reduced. `lat_at` and `lon_at` are where the angles stand in the
/// text.
UNIGRID_CONSTEXPR Result<LatLon> typed_point(LatLon angles, std::size_t lat_at,
                                             std::size_t lon_at) noexcept {
  const Result<double> lat = typed_latitude(angles.lat, lat_at);
  if (!lat) return lat.error();
  const Result<double> lon = typed_longitude(angles.lon, lon_at);
  if (!lon) return lon.error();
  return LatLon{*lat, *lon};
}

/// Whether two angles are not a valid point, but would be valid if they were swapped.
UNIGRID_CONSTEXPR bool looks_swapped(LatLon angles) noexcept {
  return !within(angles.lat, 90) && within(angles.lat, 360) && within(angles.lon, 90);
}

/// The first token from `first` on that is `wanted`, or `end`.
template <class Test>
UNIGRID_CONSTEXPR std::size_t find_token(const Tokens& tokens, std::size_t first, std::size_t end,
                                         Test wanted) noexcept {
  while (first < end && !wanted(tokens[first])) ++first;
  return first < end ? first : end;
}

/// Where the second angle starts, when no separator says so; `end` if that cannot be told.
UNIGRID_CONSTEXPR std::size_t second_angle(const Tokens& tokens, std::size_t end) noexcept {
  const auto is_label = [](const Token& t) {
    return t.kind == TokenKind::latitude || t.kind == TokenKind::longitude;
  };
  const auto is_hemisphere = [](const Token& t) { return t.is("NSEWO"); };
  if (const std::size_t label = find_token(tokens, 1, end, is_label); label < end) return label;
  const bool prefixed = is_hemisphere(tokens[0]);
  if (const std::size_t letter = find_token(tokens, 1, end, is_hemisphere); letter + 1 < end) {
    return prefixed ? letter : letter + 1;
  }
  FixedVector<std::size_t, 32> numbers;
  for (std::size_t i = 0; i < end; ++i) {
    if (tokens[i].kind != TokenKind::number) continue;
    if (!numbers.empty() &&
        (tokens[i].number.sign != 0 || tokens[i + 1].kind == TokenKind::degrees)) {
      return i;
    }
    numbers.push_back(i);
  }
  return numbers.empty() || numbers.size() % 2 != 0 ? end : numbers[numbers.size() / 2];
}

/// How many fields of two digits follow the degrees of an angle; 0 if it is not packed.
UNIGRID_CONSTEXPR int packed_pairs(const TypedAngle& angle) noexcept {
  return angle.form == Form::packed ? packed_pairs(angle.first) : 0;
}

/// Unpacks a latitude that has lost its leading zero, if the longitude is degrees and minutes too:
/// "930.5N 11016.2W" has no other reading than 9 degrees and 30.5 minutes.
UNIGRID_CONSTEXPR void restore_leading_zero(TypedAngle& lat, const TypedAngle& lon) noexcept {
  if (packed_pairs(lon) != 1 || !is_three_digit_latitude(lat)) return;
  if (const Result<double> size = unpacked(lat.first, 1)) {
    lat.value = with_sign(*size, lat.value < 0);
    lat.form = Form::packed;
    ++lat.first.whole_digits;
  }
}

/// The error for an angle whose packing is in doubt beside the `other` angle of its position;
/// nothing if neither is packed, or if the packing is clear. The doubt is over lost zeros: a
/// program that takes packed angles for numbers drops their leading zeros, so the packed 00007.5,
/// which is 7.5 minutes, comes to look like 7.5 degrees.
UNIGRID_CONSTEXPR Maybe<Error> packing_fault(const TypedAngle& angle,
                                             const TypedAngle& other) noexcept {
  const bool is_latitude = angle.role == AngleRole::latitude;
  // A longitude of four or six digits is accepted only after a latitude with the same fields. If it
  // comes first, the two numbers are more likely an easting and a northing.
  if (!is_latitude && angle.form == Form::packed && lacks_leading_zero(angle.first) &&
      (packed_pairs(angle) != packed_pairs(other) || angle.position < other.position)) {
    return bad_packing(angle.first);
  }
  if (packed_pairs(angle) >= packed_pairs(other)) return std::nullopt;
  if (angle.marked || angle.parts > 1 || angle.value == 0) return std::nullopt;
  const bool full_width =
      angle.form == Form::packed ||
      (angle.first.is_whole() && angle.first.whole_digits == (is_latitude ? 2 : 3));
  const bool zeros_kept = full_width && (angle.first.padded || other.first.padded);
  if (zeros_kept) return std::nullopt;
  return Error{ErrorCode::ambiguous,
               "one angle is packed and this one is shorter: it could have lost its leading zeros, "
               "or have fewer fields; write both alike",
               angle.position};
}

UNIGRID_CONSTEXPR Result<Coordinate> join_angles(const TypedAngle& first, const TypedAngle& second,
                                                 AxisOrder order) noexcept {
  const bool told = first.role != AngleRole::unknown;
  if (told != (second.role != AngleRole::unknown)) {
    return syntax_error("give a hemisphere or a label for both angles, or for neither",
                        told ? second.position : first.position);
  }
  if (told && first.role == second.role) {
    return syntax_error(first.role == AngleRole::latitude ? "both angles are latitudes"
                                                          : "both angles are longitudes",
                        second.position);
  }
  if (!(first.lettered && second.lettered) && first.parts != second.parts &&
      (first.bare_parts || second.bare_parts)) {
    return error_at(second.position, text_errors::not_two_angles);
  }
  const bool lat_first = told ? first.role == AngleRole::latitude : order != AxisOrder::lon_first;
  TypedAngle lat = lat_first ? first : second;
  const TypedAngle& lon = lat_first ? second : first;
  restore_leading_zero(lat, lon);
  if (const Maybe<Error> fault = packing_fault(lon, lat)) return *fault;
  if (const Maybe<Error> fault = packing_fault(lat, lon)) return *fault;
  if (!told && looks_swapped({lat.value, lon.value})) {
    return error_at(lat.position, text_errors::order_may_be_swapped);
  }
  const Result<LatLon> point = typed_point({lat.value, lon.value}, lat.position, lon.position);
  if (!point) return point.error();
  return coordinate_of(first.form > second.form ? first.form : second.form, *point);
}

/// Whether the tokens are really one number with a decimal comma, such as 48,8611. That is so if
/// they are two whole numbers with no space after the comma, and the second is too long or too
/// large for an angle.
UNIGRID_CONSTEXPR bool is_one_number(const Tokens& tokens) noexcept {
  if (tokens.size() != 4 || !is_comma_after_part(tokens, 1)) return false;
  const Number& decimals = tokens[2].number;
  return tokens[0].number.is_whole() && decimals.is_whole() && decimals.sign == 0 &&
         decimals.position == tokens[1].position + 1 &&
         (decimals.whole_digits > 3 || decimals.size > 360);
}

/// Reads two angles from tokens that `prepare_angles` has seen.
UNIGRID_CONSTEXPR Result<Coordinate> read_pair(const Tokens& tokens, AxisOrder order) noexcept {
  if (is_one_number(tokens)) {
    return syntax_error("this looks like one number with a decimal comma; expected two angles",
                        tokens[1].position);
  }
  std::size_t end = tokens.size() - 1;
  const auto is_separator = [](const Token& t) { return t.kind == TokenKind::separator; };
  if (end > 0 && is_separator(tokens[end - 1])) --end;
  const std::size_t separator = find_token(tokens, 0, end, is_separator);
  if (const std::size_t extra = find_token(tokens, separator + 1, end, is_separator); extra < end) {
    return error_at(tokens[extra].position, text_errors::not_two_angles);
  }
  const std::size_t split = separator < end ? separator : second_angle(tokens, end);
  if (split == end && tokens.count(TokenKind::number) > 1) {
    return error_at(tokens[end - 1].position, text_errors::not_two_angles);
  }
  const Result<TypedAngle> first = AngleReader({tokens, 0, split}).run();
  if (!first) return first.error();
  if (split == end) return syntax_error("expected a second angle", tokens[end].position);
  const Result<TypedAngle> second =
      AngleReader({tokens, separator < end ? split + 1 : split, end}).run();
  if (!second) return second.error();
  return join_angles(*first, *second, order);
}

/// Reads a text of two angles and nothing else.
UNIGRID_CONSTEXPR Result<Coordinate> read_pair(std::string_view text, AxisOrder order) noexcept {
  const Tokens tokens = tokenize_angles(text, 2);
  if (tokens.fault()) return *tokens.fault();
  if (tokens.count(TokenKind::number) == 0) {
    return syntax_error(tokens.size() == 1 ? "the coordinate is empty"
                                           : "this is not a coordinate in any known form",
                        tokens[0].position);
  }
  return read_pair(tokens, order);
}

}  // namespace unigrid::detail
