#include "support/support.hpp"

TEST_CASE("an angle may have its parts and its hemisphere in fields of their own") {
  constexpr AngleKind lat = AngleKind::latitude;
  constexpr AngleKind lon = AngleKind::longitude;
  static_assert(parse_angle(lat, {"48", "30", "0 S"}) == ParsedAngle{-48.5, 0, 'S'});
  CHECK(parse_angle(lat, {"N48d", "30m", "0s"}) == ParsedAngle{48.5, 0, 'N'});
  CHECK(parse_angle(lat, {.degrees = "48-30", .hemisphere = 'S'}) == ParsedAngle{-48.5});
  CHECK(parse_angle(lon, {.degrees = "-2.5", .hemisphere = 'W'}) == ParsedAngle{2.5, '-'});
  CHECK(parse_angle(lon, {.degrees = "2.5E", .hemisphere = 'W'}) == ParsedAngle{2.5, 0, 'E'});
  CHECK(parse_angle(lon, {.degrees = "2.5 O", .letter_o = 'W'}) == ParsedAngle{-2.5, 0, 'W'});
  CHECK(code_of(parse_angle(lon, {"2.5 O"})) == ErrorCode::ambiguous);
  CHECK(code_of(parse_angle(lat, {.degrees = "1", .hemisphere = 'W'})) == ErrorCode::bad_parameter);
  CHECK(parse_angle(lat, {"48", "61", "0"}).error().position == 3);
  CHECK_FALSE(parse_angle(lat, {"48-30"}));
}

TEST_CASE("a packed angle in a field is judged beside the other angle") {
  constexpr AngleFields northern{.degrees = "930", .hemisphere = 'N'};
  constexpr AngleFields west{.degrees = "7015", .hemisphere = 'W'};
  CHECK(parse_angle(AngleKind::latitude, northern, west) == ParsedAngle{9.5});
  CHECK(parse_angle(AngleKind::longitude, west, northern) == ParsedAngle{-70.25});
  CHECK_FALSE(parse_angle(AngleKind::latitude, northern));
  CHECK_FALSE(parse_angle(AngleKind::longitude, west));
  CHECK(code_of(parse_angle(AngleKind::longitude, {"7.5W"}, {"5130.5N"})) == ErrorCode::ambiguous);
}

TEST_CASE("the first part of an angle that is not zero gives its sign") {
  constexpr AngleKind lat = AngleKind::latitude;
  static_assert(angle_from_parts(lat, {0, -30, 0}) == -0.5);
  CHECK(angle_from_parts(lat, {-33, -29, -60}) == -33.5);
  CHECK(angle_from_parts(AngleKind::longitude, {350, 15, 0}) == -9.75);
  CHECK(code_of(angle_from_parts(lat, {33, -30, 0})) == ErrorCode::syntax);
  CHECK(code_of(angle_from_parts(lat, {33, 60, 1})) == ErrorCode::syntax);
  CHECK(code_of(angle_from_parts(lat, {90, 0, 1})) == ErrorCode::latitude_out_of_range);
  CHECK(code_of(angle_from_parts(lat, {1, test::nan(), 0})) == ErrorCode::not_finite);
}

TEST_CASE("a lone angle takes the dashes and exponents that a pair takes") {
  for (const char* text : {"2-15-00E", "E2-15", "2-15 east", "2.25e0 E", "225e-2E"})
    CHECK(parse_longitude(text) == 2.25);
  CHECK(parse_longitude("2E-1") == 0.2);
  CHECK_FALSE(parse_longitude("12-05-20"));
}
