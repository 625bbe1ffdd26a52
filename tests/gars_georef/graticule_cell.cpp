#include "support/support.hpp"

TEST_CASE("decimal input on a cell's edge belongs to that cell") {
  int wrong = 0;
  for (int thousandths = -179'999; thousandths < 180'000; thousandths += 37) {
    // A thousandth of a degree is 0.06 minutes. Every quarter of a degree is the edge of a GARS
    // cell.
    const double lon = std::stod(std::to_string(thousandths) + "e-3");
    const int hundredths = (thousandths + 180'000) % 1000 * 6;
    wrong += std::stoi(shown(to_georef({0, lon}, 4)).substr(4, 4)) != hundredths ? 1 : 0;
  }
  CHECK(wrong == 0);
}

TEST_CASE("GARS and GEOREF cells hold their point, and their corner and centre encode back") {
  Random random(12);
  int wrong = 0;
  const auto check = [&](LatLon point, auto encode, auto parse) {
    const auto cell = *encode(point);
    const Bounds box = *bounds(cell);
    wrong += point.lat < box.south - 1e-13 || point.lat >= box.north ||
                     point.lon < box.west - 1e-13 || point.lon >= box.east
                 ? 1
                 : 0;
    wrong += parse(to_text(cell)) != cell || encode(*to_lat_lon(cell)) != cell ||
                     encode(*to_lat_lon(cell, Anchor::corner)) != cell
                 ? 1
                 : 0;
  };
  for (int i = 0; i < 20'000; ++i) {
    const int digits = random.whole(-1, 11);
    check(random.point(), [&](LatLon p) { return to_georef(p, digits); }, parse_georef);
    check(
        random.point(),
        [&](LatLon p) {
          return to_gars(p, std::array{30, 15, 5}.at(static_cast<std::size_t>(i % 3)));
        },
        parse_gars);
  }
  CHECK(wrong == 0);
}

TEST_CASE("cells that do not exist are refused") {
  for (const char* text : {"000AA", "721AA", "001RA", "001AA0", "001AA5", "001AA10"}) {
    CHECK(code_of(parse_gars(text)) == ErrorCode::no_such_cell);
  }
  for (const char* text : {"", "01AA", "001AI", "001A", "001AA111", "001AAx"}) {
    CHECK(code_of(parse_gars(text)) == ErrorCode::syntax);
  }
  for (const char* text : {"AN", "AARA", "GJPJ6000", "GJPJ0060", "GJPJ06"}) {
    CHECK(code_of(parse_georef(text)) == ErrorCode::no_such_cell);
  }
  for (const char* text : {"", "G", "GJP", "GI", "GJPJ123", "GJPJ1212x", "GJ12"}) {
    CHECK(code_of(parse_georef(text)) == ErrorCode::syntax);
  }
  CHECK(code_of(to_gars({}, 10)) == ErrorCode::bad_parameter);
  CHECK(code_of(to_georef({}, 12)) == ErrorCode::bad_parameter);
  CHECK(code_of(to_gars({nan(), 0})) == ErrorCode::not_finite);
  CHECK(code_of(to_lat_lon(Georef())) == ErrorCode::no_such_cell);
}
