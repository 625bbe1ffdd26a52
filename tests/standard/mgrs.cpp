// The examples and tables of NGA.SIG.0012, sections 11 to 14.
#include "support/support.hpp"

namespace {

constexpr UtmUps corner(const Mgrs& reference) { return *to_utm_ups(reference, Anchor::corner); }
std::string text_at(int zone, double x, double y, int digits = 5) {
  return shown(to_mgrs(UtmUps{Zone::utm(std::abs(zone), zone > 0 ? north : south), x, y}, digits));
}

// 11.1, 11.14, 12.7 and 14.2
static_assert("5NKB123123"_mgrs == "05NKB123123"_mgrs);
static_assert(corner("06STB1980012345"_mgrs) == UtmUps{Zone::utm(6, north), 219'800, 3'612'345});
static_assert(corner("31SFR1500042887"_mgrs) == UtmUps{Zone::utm(31, north), 615'000, 3'542'887});
static_assert(to_text(*to_mgrs<clarke1866>(LatLon{39, -117})) == "11SNP0000016568");
static_assert(to_text(*to_usng<clarke1866>(LatLon{39, -117})) == "11SND0000016568");

}  // namespace

TEST_CASE("11.2, 11.3: every square of every zone has the letters of the tables, and reads back") {
  const std::array<std::string, 3> columns{"STUVWXYZ", "ABCDEFGH", "JKLMNPQR"};
  const std::array<std::string, 4> rows{"FGHJKLMNPQRSTUVABCDE",
                                        "ABCDEFGHJKLMNPQRSTUV",  // AA: even, odd
                                        "RSTUVABCDEFGHJKLMNPQ", "LMNPQRSTUVABCDEFGHJK"};  // AL
  int wrong = 0;
  for (const Lettering scheme : {Lettering::aa, Lettering::al}) {
    for (std::size_t zone = 1; zone <= 60; ++zone) {
      for (std::size_t square = 0; square < std::size_t{8} * 194; ++square) {
        const std::size_t column = square % 8;
        const bool northern = square / 8 < 97;
        const std::size_t row = northern ? square / 8 : square / 8 - 94;
        const UtmUps point{Zone::utm(static_cast<int>(zone), northern ? north : south),
                           static_cast<double>(column + 1) * 1e5, static_cast<double>(row) * 1e5};
        const MgrsText text = to_text(*to_mgrs(point, {0, scheme}));
        const std::string letters{columns[zone % 3][column],
                                  rows[zone % 2 + (scheme == Lettering::al ? 2 : 0)][row % 20]};
        wrong += text.view().substr(3) != letters || corner(*parse_mgrs(text, {scheme})) != point
                     ? 1
                     : 0;
      }
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("11.2, 11.10, 11.11: nothing is lettered beyond the limits") {
  const Zone upper = Zone::utm(31, north);
  for (const UtmUps point : std::vector<UtmUps>{{upper, 99'999.9, 1e6},
                                                {upper, 9e5, 1e6},
                                                {upper, 5e5, 97e5},
                                                {upper, -5e5, 1e6},
                                                {upper, 1e20, 0},
                                                {Zone::utm(31, south), 5e5, 299'999.9},
                                                {Zone::utm(31, south), 5e5, -4e5},
                                                {Zone::ups(north), 27e5, 2e6},
                                                {Zone::ups(north), 2e6, 1'299'999},
                                                {Zone::ups(south), 799'999, 2e6},
                                                {Zone::ups(south), 2e6, 32e5}}) {
    CHECK(code_of(to_mgrs(point)) == ErrorCode::outside_domain);
  }
}

TEST_CASE("11.8: ten metres east changes the band") {
  CHECK(text_at(13, 649'661, 6'208'679) == "13VFC4966108679");
  CHECK(text_at(13, 649'671, 6'208'679) == "13UFC4967108679");
}

TEST_CASE("11.10, 11.11: every polar square has the letters of the tables, and reads back") {
  for (const Hemisphere pole : {north, south}) {
    const std::string columns = pole == north ? "YRYSYTYUYXYYYZZAZBZCZFZGZHZJ"
                                              : "AJAKALAPAQARASATAUAXAYAZBABBBCBFBGBHBJBKBLBPBQBR";
    const std::string rows = "ABCDEFGHJKLMNPQRSTUVWXYZ";
    const std::size_t count = columns.size() / 2;
    for (std::size_t i = 0; i < count * count; ++i) {
      const std::size_t first = pole == north ? 13 : 8;
      const std::size_t row = i / count;
      const UtmUps point{Zone::ups(pole), static_cast<double>(first + i % count) * 1e5,
                         static_cast<double>(first + row) * 1e5};
      const std::string letters = columns.substr(i % count * 2, 2) + rows[row];
      CHECK(shown(to_mgrs(point, 0)) == letters);
      CHECK(corner(*parse_mgrs(letters)) == point);
    }
  }
}

TEST_CASE("11.14: the example's latitude and longitude") {
  const LatLon point = *to_lat_lon("06STB1980012345"_mgrs, Anchor::corner);
  CHECK(gap(point.lon, -149.98596) < 5e-6);
  CHECK(gap(point.lat, 32.61320) < 5e-6);
}

TEST_CASE("12.3: digits are truncated, and a cell decodes to its middle") {
  CHECK(text_at(31, 512'378, 0, 4) == "31NEA12370000");
  CHECK(text_at(31, 512'378, 0, 3) == "31NEA123000");
  CHECK(to_utm_ups("31NEA12370000"_mgrs)->easting == 512'375);
}

TEST_CASE("12.4: area 53ELR2514 is the part of its square east of 132 degrees") {
  const Mgrs area = "53ELR2514"_mgrs;
  CHECK(area.contains("53ELR2520014100"_mgrs));
  CHECK(to_lat_lon("53ELR2520014100"_mgrs, Anchor::corner)->lon > 132);
  CHECK(to_lat_lon(area, Anchor::corner)->lon < 132);
  CHECK(shown(to_mgrs(*to_administrative_zone(corner(area)))) == "52EFA7482914007");
  CHECK(bounds(area)->west < 132);
  CHECK(bounds(area, Extent::clipped)->west == 132);
  CHECK(bounds(area, Extent::clipped)->east == bounds(area)->east);
  CHECK(parse_mgrs("53ELR2514", {.band_check = BandCheck::strict}));
  CHECK_FALSE(parse_mgrs("53ELR2500014000", {.band_check = BandCheck::strict}));
}

TEST_CASE("12.5, 12.8: the tables envelop each parallel on all 25 ellipsoids") {
  int wrong = 0;
  for (const Ellipsoid* ellipsoid : standard_ellipsoids) {
    for (int index = 0; index < 20 * 8; ++index) {
      const int band = index / 8;
      const int column = index % 8 + 1;
      const Zone zone = Zone::utm(31, band < 10 ? south : north);
      const detail::Span inner = detail::band_northings(band, column, detail::Reach::surely);
      const detail::Span outer = detail::band_northings(band, column, detail::Reach::possibly);
      for (const double x : {column * 1e5, column * 1e5 + 5e4, column * 1e5 + 1e5}) {
        const auto above_band = [&](int km) {
          return to_lat_lon(UtmUps{zone, x, km * 1e3}, *ellipsoid)->lat - (8 * band - 80);
        };
        if (band > 0) wrong += above_band(inner.low) < 0 || above_band(outer.low) > 0 ? 1 : 0;
        if (band < 19) wrong += above_band(inner.high) > 8 || above_band(outer.high) < 8 ? 1 : 0;
      }
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("12.7: the table decides most bands, and the inverse the rest") {
  CHECK(detail::band_by_table(false, 7, 1'765'123) == 11);
  CHECK(detail::band_by_table(false, 7, 1'769'123) == -1);
  CHECK(text_at(31, 705'000, 1'765'123)[2] == 'P');
  CHECK(text_at(31, 705'000, 1'769'123)[2] == 'P');
  CHECK(text_at(31, 705'000, 1'770'900)[2] == 'Q');
}

TEST_CASE("12.9: a band letter that is one off still gives the intended position") {
  const UtmUps intended{Zone::utm(13, north), 649'671, 6'208'679};
  CHECK(corner("13UFC4967108679"_mgrs) == intended);
  CHECK(corner("13VFC4967108679"_mgrs) == intended);
  // The parallel runs through this square metre, so it touches both bands; its corner is in U.
  CHECK(touches_grid_zone("13UFC4967108679"_mgrs));
  CHECK(touches_grid_zone("13VFC4967108679"_mgrs));
  CHECK_FALSE(touches_grid_zone("13VFC4967108678"_mgrs));
  CHECK(parse_mgrs("13UFC4967108679", {.band_check = BandCheck::strict}));
  CHECK(code_of(parse_mgrs("13VFC4967108679", {.band_check = BandCheck::strict})) ==
        ErrorCode::outside_band);
}

TEST_CASE("12.10: leniency ends 400 km from a band, and 200 km from C and X") {
  const auto read_as = [](char band, int zone, double y) {
    std::string text = text_at(zone, 550'000, y);
    text[2] = band;
    const Result<Mgrs> reference = parse_mgrs(text);
    return reference ? corner(*reference).northing : -1;
  };
  CHECK(read_as('P', 31, 484'000) == 484'000);  // 884 - 400
  CHECK(read_as('P', 31, 483'999) == -1);
  CHECK(read_as('P', 31, 2'169'999) == 2'169'999);  // 1770 + 400
  CHECK(read_as('P', 31, 2'170'000) == -1);
  CHECK(read_as('X', 31, 7'788'000) == 7'788'000);  // 7988 - 200
  CHECK(read_as('X', 31, 7'787'999) == -1);
  CHECK(read_as('C', -31, 2'211'999) == 2'211'999);  // 2012 + 200
  CHECK(read_as('C', -31, 2'212'000) == -1);
  CHECK(read_as('N', -31, 9'999'000) == -1);  // the letter sets the hemisphere (11.13)
}

TEST_CASE("12.10: a more stringent test asks the 100 km square to reach the band") {
  CHECK(corner("31PEH0000090000"_mgrs).northing == 790'000);
  CHECK(code_of(parse_mgrs("31PEH0000090000", {.band_check = BandCheck::square})) ==
        ErrorCode::outside_band);
  CHECK(parse_mgrs("31PEJ0000000000", {.band_check = BandCheck::square}));
}

TEST_CASE("12.11: the hybrid, on both sides of the equator") {
  const UtmUps upper{Zone::utm(31, north), 345'009, 6'700'123};
  const UtmUps lower{Zone::utm(31, south), 345'009, 6'700'123};
  CHECK(shown(to_mgrs(upper)) == "31VCH4500900123");
  CHECK(shown(to_hybrid_text(upper)) == "31V, 345009mE, 6700123mN");
  CHECK(parse_hybrid("31V, 345009mE, 6700123mN") == upper);
  for (const UtmUps& point : {lower, UtmUps{upper.zone, 345'009, -3'299'877}}) {
    CHECK(shown(to_mgrs(point)) == "31JCH4500900123");
    CHECK(shown(to_hybrid_text(point)) == "31J, 345009mE, 6700123mN");
  }
  CHECK(parse_hybrid("31J, 345009mE, 6700123mN") == lower);
}

TEST_CASE("14.2: both references name the point in Nevada") {
  const LatLon point{39, -117};
  CHECK(distance(*to_lat_lon<clarke1866>(*parse_mgrs<clarke1866>("11SNP0000016568")), point) <
        0.71);
  CHECK(distance(*to_lat_lon<clarke1866>(*parse_usng<clarke1866>("11SND0000016568")), point) <
        0.71);
}
