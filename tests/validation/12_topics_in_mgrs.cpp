// Section 12: topics in MGRS.
#include "03_basic_transverse_mercator.hpp"
#include "11_mgrs.hpp"

namespace standard {
namespace {

/// The two northings, in kilometres, between which a parallel crosses a 100 km column.
using Steps = std::array<int, 2>;
/// A row for each parallel, 8 degrees apart from the equator on. Its entries are for the eastings
/// that start at 500, 600, 700 and 800 km.
using Staircases = std::array<std::array<Steps, 4>, 10>;

constexpr Staircases table_12_5{{
    {{{0, 0}, {0, 0}, {0, 0}, {0, 0}}},
    {{{884, 885}, {884, 885}, {884, 886}, {885, 887}}},
    {{{1768, 1770}, {1768, 1770}, {1769, 1771}, {1770, 1773}}},
    {{{2653, 2655}, {2654, 2656}, {2655, 2658}, {2657, 2660}}},
    {{{3540, 3541}, {3540, 3543}, {3542, 3545}, {3544, 3549}}},
    {{{4427, 4429}, {4427, 4431}, {4429, 4434}, {4433, 4439}}},
    {{{5315, 5318}, {5316, 5320}, {5319, 5325}, {5323, 5331}}},
    {{{6205, 6208}, {6206, 6211}, {6210, 6217}, {6215, 6225}}},
    {{{7096, 7099}, {7097, 7104}, {7102, 7112}, {7110, 7123}}},
    {{{7988, 7992}, {7990, 7999}, {7997, 8011}, {8009, 8029}}},
}};

constexpr Staircases table_12_8{{
    {{{10000, 10000}, {10000, 10000}, {10000, 10000}, {10000, 10000}}},
    {{{9115, 9116}, {9115, 9116}, {9114, 9116}, {9113, 9115}}},
    {{{8230, 8232}, {8230, 8232}, {8229, 8231}, {8227, 8230}}},
    {{{7345, 7347}, {7344, 7346}, {7342, 7345}, {7340, 7343}}},
    {{{6459, 6460}, {6457, 6460}, {6455, 6458}, {6451, 6456}}},
    {{{5571, 5573}, {5569, 5573}, {5566, 5571}, {5561, 5567}}},
    {{{4682, 4685}, {4680, 4684}, {4675, 4681}, {4669, 4677}}},
    {{{3792, 3795}, {3789, 3794}, {3783, 3790}, {3775, 3785}}},
    {{{2901, 2904}, {2896, 2903}, {2888, 2898}, {2877, 2890}}},
    {{{2008, 2012}, {2001, 2010}, {1989, 2003}, {1971, 1991}}},
}};

/// The UTM northing, from the equator, at which the parallel `phi` is `x` from the central
/// meridian.
Real northing_of_parallel(const Constants& c, Real phi, Real x) {
  // The easting is nearly in proportion to lambda, so each round gains at least a digit and a half.
  Real lambda = x / (c.a * std::cos(phi));
  for (int round = 0; round < 4 && x > 0; ++round) {
    lambda *= x / (0.9996L * mercator::f(c, {lambda, phi}).x);
  }
  return 0.9996L * mercator::f(c, {lambda, phi}).y;
}

/// The tightest whole kilometres around a parallel in a column, over all these ellipsoids.
Steps envelope(const std::vector<Listed>& ellipsoids, Real phi, std::size_t column) {
  std::vector<Real> kilometres;
  for (const Listed& each : ellipsoids) {
    for (const std::size_t edge : {column, column + 1}) {
      const Real y = northing_of_parallel(each.constants, phi, static_cast<Real>(edge) * 100'000);
      kilometres.push_back(y / 1000 + (phi < 0 ? 10'000 : 0));
    }
  }
  const auto [low, high] = std::minmax_element(kilometres.begin(), kilometres.end());
  return {static_cast<int>(std::floor(*low)), static_cast<int>(std::ceil(*high))};
}

/// The printed steps south and north of a band, from 0 for C to 19 for X, in a column from 1 to 8.
/// The western columns mirror the eastern ones (12.6). C and X end where the lettering does (11.2).
std::array<Steps, 2> limits_of_band(std::size_t band, std::size_t column) {
  const std::size_t entry = column >= 5 ? column - 5 : 4 - column;
  if (band >= 10) {
    return {table_12_5[band - 10][entry],
            band == 19 ? Steps{9700, 9700} : table_12_5[band - 9][entry]};
  }
  return {band == 0 ? Steps{300, 300} : table_12_8[10 - band][entry], table_12_8[9 - band][entry]};
}

Steps steps_of(detail::NorthingRange range) { return {range.low, range.high}; }

/// The northing that is read for a position's reference once its band letter is replaced by `band`,
/// or -1 if that reference is refused.
double read_in_band(char band, int zone, double x, double y) {
  std::string text = text_at(zone, x, y);
  text[2] = band;
  const Result<Mgrs> reference = parse_mgrs(text);
  return reference ? corner_of(*reference).northing : -1;
}

}  // namespace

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

TEST_CASE("12.1: a position keeps the zone that it is given in") {
  CHECK(to_mgrs(*to_utm_ups(LatLon{45, 6.5}, Zone::utm(31, north)))->zone().number() == 31);
  const Mgrs unused = *to_mgrs(*to_utm_ups(LatLon{75, 9}, Zone::utm(32, north)));
  CHECK(parse_mgrs(to_text(unused)) == unused);
  CHECK_FALSE(touches_grid_zone(unused));
}

TEST_CASE("12.2: MGRS and UTM or UPS follow the same administrative rules") {
  Random random(1202);
  for (int i = 0; i < 2000; ++i) {
    const LatLon point = random.near_border(0.01);
    REQUIRE(to_mgrs(point)->zone() == to_utm_ups(point)->zone);
  }
}

TEST_CASE("12.3: digits are truncated, and a cell decodes to its middle") {
  CHECK(text_at(31, 512'378, 0, 4) == "31NEA12370000");
  CHECK(text_at(31, 512'378, 0, 3) == "31NEA123000");
  CHECK(to_utm_ups("31NEA12370000"_mgrs)->easting == 512'375);
  CHECK(corner_of("31NEA12370000"_mgrs).easting == 512'370);
  CHECK(corner_of("31NEA123000"_mgrs).easting == 512'300);
}

TEST_CASE("12.3: UTM coordinates are rounded") {
  // The library writes nothing coarser than a metre, so the example is divided by 10 and by 100.
  CHECK(shown(to_text(GridPoint{51'237.8, 5123.78}, 0)) == "51238 5124");
}

TEST_CASE("12.4: area 53ELR2514 is the part of its square east of 132 degrees") {
  const Mgrs area = "53ELR2514"_mgrs;
  CHECK(area.contains("53ELR2520014100"_mgrs));
  CHECK(to_lat_lon("53ELR2520014100"_mgrs, Anchor::corner)->lon > 132);
  CHECK(to_lat_lon(area, Anchor::corner)->lon < 132);
  CHECK(shown(to_mgrs(*to_administrative_zone(corner_of(area)))) == "52EFA7482914007");
  CHECK(bounds(area)->west < 132);
  CHECK(bounds(area, Extent::clipped)->west == 132);
  CHECK(bounds(area, Extent::clipped)->east == bounds(area)->east);
  CHECK(parse_mgrs("53ELR2514", {.band_check = BandCheck::strict}));
  CHECK_FALSE(parse_mgrs("53ELR2500014000", {.band_check = BandCheck::strict}));
  CHECK(bounds(*parse_grid_zone("53E"))->west == 132);
  CHECK(bounds(*parse_grid_zone("53E"))->east == 138);
  CHECK(corner_of(area) == corner_of("53ELR2500014000"_mgrs));
  CHECK(shown(to_mgrs(*to_administrative_zone(corner_of(area)), 2)) == "52EFA7414");
}

TEST_CASE("12.5, 12.8: the printed tables are the tightest that hold on all 25 ellipsoids") {
  const std::vector<Listed> ellipsoids = listed_ellipsoids();
  for (std::size_t row = 1; row < 10; ++row) {
    for (std::size_t column = 0; column < 4; ++column) {
      INFO(8 * row << " degrees, from " << 500 + 100 * column << " km");
      const Real phi = static_cast<Real>(8 * row) * deg;
      CHECK(envelope(ellipsoids, phi, column) == table_12_5[row][column]);
      CHECK(envelope(ellipsoids, -phi, column) == table_12_8[row][column]);
    }
  }
}

TEST_CASE("12.5: every entry of the library's table is the printed one") {
  for (std::size_t row = 0; row < detail::parallels.size(); ++row) {
    for (std::size_t column = 0; column < 4; ++column) {
      INFO("row " << row << ", column " << column);
      CHECK(steps_of(detail::parallels[row][column]) ==
            (row < 10 ? table_12_5[row][column] : Steps{9700, 9700}));
    }
  }
}

TEST_CASE("12.6, 12.8: the library mirrors that table to the west and to the south") {
  for (std::size_t band = 0; band < 20; ++band) {
    for (std::size_t column = 1; column <= 8; ++column) {
      INFO("band " << band << ", column " << column);
      const auto found = [&](detail::Reach reach) {
        return steps_of(
            detail::band_northings(static_cast<int>(band), static_cast<int>(column), reach));
      };
      const auto [below, above] = limits_of_band(band, column);
      CHECK(found(detail::Reach::surely) == Steps{below[1], above[0]});
      CHECK(found(detail::Reach::possibly) == Steps{below[0], above[1]});
    }
  }
}

TEST_CASE("12.5, 12.8: the tables envelop each parallel on all 25 ellipsoids") {
  int wrong = 0;
  for (const Ellipsoid* ellipsoid : standard_ellipsoids) {
    for (int index = 0; index < 20 * 8; ++index) {
      const int band = index / 8;
      const int column = index % 8 + 1;
      const Zone zone = Zone::utm(31, band < 10 ? south : north);
      const detail::NorthingRange inner =
          detail::band_northings(band, column, detail::Reach::surely);
      const detail::NorthingRange outer =
          detail::band_northings(band, column, detail::Reach::possibly);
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

// The third example of 12.7.
static_assert(corner_of("31SFR1500042887"_mgrs) ==
              UtmUps{Zone::utm(31, north), 615'000, 3'542'887});

TEST_CASE("12.9: a band letter that is one off still gives the intended position") {
  const UtmUps intended{Zone::utm(13, north), 649'671, 6'208'679};
  CHECK(corner_of("13UFC4967108679"_mgrs) == intended);
  CHECK(corner_of("13VFC4967108679"_mgrs) == intended);
  // The parallel runs through this square metre, so it touches both bands; its corner is in U.
  CHECK(touches_grid_zone("13UFC4967108679"_mgrs));
  CHECK(touches_grid_zone("13VFC4967108679"_mgrs));
  CHECK_FALSE(touches_grid_zone("13VFC4967108678"_mgrs));
  CHECK(parse_mgrs("13UFC4967108679", {.band_check = BandCheck::strict}));
  CHECK(code_of(parse_mgrs("13VFC4967108679", {.band_check = BandCheck::strict})) ==
        ErrorCode::outside_band);
}

TEST_CASE("12.10: leniency ends 400 km from a band, and 200 km from C and X") {
  CHECK(read_in_band('P', 31, 550'000, 484'000) == 484'000);  // 884 - 400
  CHECK(read_in_band('P', 31, 550'000, 483'999) == -1);
  CHECK(read_in_band('P', 31, 550'000, 2'169'999) == 2'169'999);  // 1770 + 400
  CHECK(read_in_band('P', 31, 550'000, 2'170'000) == -1);
  CHECK(read_in_band('X', 31, 550'000, 7'788'000) == 7'788'000);  // 7988 - 200
  CHECK(read_in_band('X', 31, 550'000, 7'787'999) == -1);
  CHECK(read_in_band('C', -31, 550'000, 2'211'999) == 2'211'999);  // 2012 + 200
  CHECK(read_in_band('C', -31, 550'000, 2'212'000) == -1);
  CHECK(read_in_band('N', -31, 550'000, 9'999'000) ==
        -1);  // the letter sets the hemisphere (11.13)
}

TEST_CASE("12.10: every band is bloated by just that much, in every column") {
  for (std::size_t band = 0; band < 20; ++band) {
    const char letter = band_letter(8 * static_cast<double>(band) - 80);
    const int zone = band < 10 ? -31 : 31;
    const int margin = letter == 'C' || letter == 'X' ? 200 : 400;
    for (std::size_t column = 1; column <= 8; ++column) {
      INFO("band " << letter << ", column " << column);
      const double x = static_cast<double>(column) * 1e5 + 5e4;
      const auto [below, above] = limits_of_band(band, column);
      // No band is bloated across the equator, or beyond the lettering.
      if (letter != 'C' && letter != 'N') {
        const double y = 1e3 * (below[0] - margin);
        CHECK(read_in_band(letter, zone, x, y) == y);
        CHECK(read_in_band(letter, zone, x, y - 1) == -1);
      }
      if (letter != 'M' && letter != 'X') {
        const double y = 1e3 * (above[1] + margin);
        CHECK(read_in_band(letter, zone, x, y - 1) == y - 1);
        CHECK(read_in_band(letter, zone, x, y) == -1);
      }
    }
  }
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
  CHECK(to_text(upper.zone) == "31 north");
}

}  // namespace standard
