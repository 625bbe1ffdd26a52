#include "support/support.hpp"

static_assert(to_text(*to_gars({19.01365, -86.308593333})) == "188KC39");
static_assert(to_text(*to_georef({45.075869, 65.691258}, 4)) == "SKFA41470455");

TEST_CASE("GARS at each size, and at the ends of the globe") {
  CHECK(shown(to_gars({45.04, -99.96}, 30)) == "161MG");
  CHECK(shown(to_gars({45.04, -99.96}, 15)) == "161MG3");
  CHECK(shown(to_gars({45.04, -99.96})) == "161MG37");
  CHECK(bounds(*parse_gars("161 mg")) == Bounds{45, -100, 45.5, -99.5});
  CHECK(to_lat_lon(*parse_gars("161MG2")) == LatLon{45.375, -99.625});
  CHECK(shown(to_gars({-90, -180})) == "001AA37");
  CHECK(shown(to_gars({90, 180})) == "001QZ11");
  CHECK(shown(to_gars({-1e-20, just_below(180)})) == "720HM23");
}

TEST_CASE("GEOREF at each size, and at the ends of the globe") {
  const LatLon point{45.075869, 65.691258};
  CHECK(shown(to_georef(point, Georef::quadrangle)) == "SK");
  CHECK(shown(to_georef(point, 0)) == "SKFA");
  CHECK(shown(to_georef(point, 1)) == "SKFA40");
  CHECK(shown(to_georef(point)) == "SKFA4104");
  CHECK(shown(to_georef(point, 11)) == "SKFA4147548000004552140000");
  CHECK(bounds(*parse_georef("sk")) == Bounds{45, 60, 60, 75});
  CHECK(to_lat_lon(*parse_georef("SK FA 30 15"), Anchor::corner) == LatLon{45.25, 65.5});
  CHECK(shown(to_georef({90, 180})) == "AMAQ0059");
  CHECK(shown(to_georef({just_below(11), just_below(21)})) == "PGFL5959");
}

TEST_CASE("decimal input on a cell's edge belongs to that cell") {
  int wrong = 0;
  for (int thousandths = -179'999; thousandths < 180'000; thousandths += 37) {
    // A thousandth of a degree is 0.06 minutes, and a quarter is a GARS edge.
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
