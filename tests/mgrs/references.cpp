#include <set>
#include <unordered_set>

#include "support/support.hpp"

TEST_CASE("12.1: references and whole-metre positions survive the round trip") {
  Random random(4);
  int wrong = 0;
  for (int i = 0; i < 30'000; ++i) {
    const LatLon point = i % 2 == 0 ? random.point() : random.near_border(0.01);
    const int digits = random.whole(0, 11);
    const Mgrs cell = *to_mgrs(point, digits);
    const UtmUps corner = *to_utm_ups(cell, Anchor::corner);
    const Mgrs again = *to_mgrs(corner, digits);
    wrong += parse_mgrs(to_text(cell)) != cell || parse_mgrs(to_text(cell, Spacing::spaced)) != cell
                 ? 1
                 : 0;
    wrong += to_utm_ups(again, Anchor::corner) != corner ? 1 : 0;
    wrong += !touches_grid_zone(cell) ? 1 : 0;
    wrong += parse_mgrs(to_text(cell), {.band_check = BandCheck::strict}).has_value() !=
                     (digits < 5 || again.band() == cell.band())
                 ? 1
                 : 0;
    wrong += !to_mgrs(point, 11)
                     .transform([&](const Mgrs& finest) { return cell.contains(finest); })
                     .value()
                 ? 1
                 : 0;
    // Through latitude and longitude too, wherever that point is in the cell's own grid zone.
    for (const Anchor anchor : {Anchor::corner, Anchor::centre}) {
      const LatLon place = *to_lat_lon(cell, anchor);
      if (grid_zone_of(place) == cell.grid_zone()) wrong += to_mgrs(place, digits) != cell ? 1 : 0;
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("11.7: the band from a position is that of its latitude, on any ellipsoid") {
  Random random(5);
  int wrong = 0;
  for (const Ellipsoid& ellipsoid : {wgs84, everest1830, clarke1880, mean_sphere}) {
    for (int i = 0; i < 5000; ++i) {
      const LatLon point{8.0 * random.whole(-9, 9) + random.real(-0.3, 0.3),
                         random.real(-180, 180)};
      const char band = std::string_view(
          "CDEFGHJKLMNPQRSTUVWX")[static_cast<std::size_t>(std::floor(point.lat / 8) + 10)];
      wrong += to_mgrs(*to_utm_ups(point, ellipsoid), 5, ellipsoid)->band() != band ||
                       to_mgrs(point, 5, ellipsoid)->band() != band
                   ? 1
                   : 0;
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("noise below an edge counts as on it, but never changes the zone, band or hemisphere") {
  const Zone zone = Zone::utm(31, north);
  CHECK(shown(to_mgrs(UtmUps{zone, 400'000 - 5 * nm, 200'000 - 5 * nm})) == "31NDC0000000000");
  CHECK(shown(to_mgrs(UtmUps{zone, 400'000 - 15 * nm, 200'000 - 15 * nm})) == "31NCB9999999999");
  CHECK(shown(to_mgrs(LatLon{-1e-20, 3})) == "31MEV0000099999");
  CHECK(shown(to_mgrs(UtmUps{zone, 5e5, -nm})) == "31MEV0000099999");
  CHECK(to_mgrs(LatLon{just_below(8), 3})->band() == 'N');
  CHECK(to_mgrs(LatLon{8, 3})->band() == 'P');
  CHECK(shown(to_mgrs(LatLon{60, just_below(3)})).substr(0, 10) == "31VDG99999");
  CHECK(shown(to_mgrs(LatLon{63.99, just_below(3)})).substr(0, 4) == "31VD");
  CHECK(shown(to_mgrs(LatLon{87, -1e-20})).substr(0, 8) == "YZD99999");
  CHECK(shown(to_mgrs(LatLon{87, -180})).substr(0, 8) == "ZAL00000");
  CHECK(shown(to_mgrs(LatLon{-90, -45})) == "BAN0000000000");
}

TEST_CASE("12.1: a position keeps the zone that it is given in") {
  CHECK(to_mgrs(*to_utm_ups(LatLon{45, 6.5}, Zone::utm(31, north)))->zone().number() == 31);
  const Mgrs unused = *to_mgrs(*to_utm_ups(LatLon{75, 9}, Zone::utm(32, north)));
  CHECK(parse_mgrs(to_text(unused)) == unused);
  CHECK_FALSE(touches_grid_zone(unused));
}

TEST_CASE("a reference reads in any case and spacing") {
  for (const char* text : {"4QFJ12346789", "04q fj 1234 6789", " 4 Q F J 12346789\t",
                           "4Q-FJ-1234-6789", "4Q\u00A0FJ 1234\u20136789"}) {
    CHECK(shown(parse_mgrs(text)) == "04QFJ12346789");
  }
  CHECK(shown(parse_mgrs("36svk8753218973")) == "36SVK8753218973");
  CHECK(shown(parse_mgrs("T30UWV")) == "30UWV");
  CHECK(to_text("4QFJ12346789"_mgrs, Spacing::spaced) == "04Q FJ 1234 6789");
  CHECK(to_text("ZAH"_mgrs, Spacing::spaced) == "Z AH");
}

TEST_CASE("a bad reference is refused, with the place of the fault") {
  struct Case {
    std::string_view text;
    ErrorCode code;
    std::size_t position;
  };
  using enum ErrorCode;
  for (const auto& [text, code, position] :
       std::vector<Case>{{"", syntax, 0},
                         {"38SMB4484X", syntax, 9},
                         {"38SMB448", syntax, 5},
                         {"38S MB 4414 847060", syntax, 12},
                         {"38SMB 44 14 84 70", syntax, 12},
                         {"61NAA00", bad_zone, 0},
                         {"0NAA", bad_zone, 0},
                         {"031NAA", bad_zone, 0},
                         {"31NIA00", syntax, 3},
                         {"31OAA", syntax, 2},
                         {"31ZAA", syntax, 2},
                         {"31NJA", no_such_cell, 3},
                         {"31NAW", no_such_cell, 4},
                         {"31N", syntax, 3},
                         {"ZDA", no_such_cell, 1},
                         {"ZAQ", no_such_cell, 2},
                         {"31NAA000000000000000000000000", syntax, 5},
                         {"31NAA12345678:0", syntax, 13},
                         {"31NAA/234567890", syntax, 5},
                         {"31NAA12345\xB5"
                          "7890",
                          syntax, 10},
                         {"31NAA12-", syntax, 7},
                         {"31NEU0000000000", outside_band, 2},
                         {"T30UWV12", syntax, 6},
                         {std::string_view("31NAA\0", 6), syntax, 5}}) {
    INFO(text);
    REQUIRE(code_of(parse_mgrs(text)) == code);
    CHECK(parse_mgrs(text).error().position == position);
  }
}

TEST_CASE("bad digits, a bad ellipsoid and an empty reference are refused") {
  CHECK(code_of(to_mgrs(LatLon{}, 12)) == ErrorCode::bad_parameter);
  CHECK(code_of(to_mgrs(LatLon{}, -1)) == ErrorCode::bad_parameter);
  CHECK(code_of(to_mgrs(LatLon{}, (1LL << 32U) + 5)) == ErrorCode::bad_parameter);
  CHECK(to_mgrs(LatLon{}, {}, wgs84)->digits() == 5);
  CHECK(code_of(to_mgrs(LatLon{}, 5, *Ellipsoid::sphere(3'396'190))) == ErrorCode::bad_ellipsoid);
  CHECK(code_of(to_lat_lon(Mgrs())) == ErrorCode::bad_zone);
  CHECK(to_text(Mgrs()).empty());
}

TEST_CASE("11.5: the scheme can be overridden, and a mix of schemes is refused") {
  CHECK(shown(to_mgrs(LatLon{39, -117}, {0, Lettering::al})) == "11SNP");
  CHECK(code_of(to_lat_lon<clarke1866>("11SNP0000016568"_mgrs)) == ErrorCode::bad_ellipsoid);
  CHECK(code_of(to_lat_lon(*to_mgrs<clarke1866>(LatLon{39, -117}))) == ErrorCode::bad_ellipsoid);
}

TEST_CASE("F-16: 00 is the 100 km square only when it is all the digits") {
  CHECK(shown(to_f16_text("38SMB"_mgrs)) == "38SMB00");
  CHECK(shown(to_f16_text("38SMB10"_mgrs)) == "38SMB10");
  CHECK(code_of(to_f16_text("38SMB00"_mgrs)) == ErrorCode::ambiguous);
  CHECK(parse_f16("38SMB00") == "38SMB"_mgrs);
  CHECK(parse_f16("38SMB0000") == "38SMB0000"_mgrs);
  CHECK(parse_f16("38SMB4414084700") == "38SMB4414084700"_mgrs);
}

TEST_CASE("cells are ordered and hashable, with parents and children") {
  const Mgrs cell = "38SMB48"_mgrs;
  const Children children = *cell.children();
  const std::set<Mgrs> ordered(children.begin(), children.end());
  std::unordered_set<std::size_t> hashes;
  for (const Mgrs& child : children) {
    CHECK((child.parent() == cell && cell.contains(child) && !child.contains(cell)));
    hashes.insert(std::hash<Mgrs>()(child));
  }
  CHECK(ordered.size() == 100);
  CHECK(hashes.size() == 100);
  CHECK(*ordered.begin() == "38SMB4080"_mgrs);
  CHECK(*ordered.rbegin() == "38SMB4989"_mgrs);
  CHECK_FALSE(cell.contains("38SMB5080"_mgrs));
  CHECK(cell.side() == 10'000);
  CHECK(code_of("38SMB"_mgrs.parent()) == ErrorCode::no_such_cell);
  CHECK(code_of(to_mgrs(LatLon{}, 11)->children()) == ErrorCode::no_such_cell);
}

TEST_CASE("a bare grid zone has the bounds of the administrative rules") {
  const auto box = [](const char* text) { return *bounds(*parse_grid_zone(text)); };
  CHECK(box("4Q") == Bounds{16, -162, 24, -156});
  CHECK(box("31V") == Bounds{56, 0, 64, 3});
  CHECK(box("32v") == Bounds{56, 3, 64, 12});
  CHECK(box("31X") == Bounds{72, 0, 84, 9});
  CHECK(box("35X") == Bounds{72, 21, 84, 33});
  CHECK(box("37X") == Bounds{72, 33, 84, 42});
  CHECK(box("Z") == Bounds{84, 0, 90, 180});
  CHECK(box("A") == Bounds{-90, -180, -80, 0});
  CHECK(code_of(parse_grid_zone("34X")) == ErrorCode::no_such_cell);
  CHECK(code_of(parse_grid_zone("31VE")) == ErrorCode::syntax);
}
