// Section 11: the Military Grid Reference System.
#include "11_mgrs.hpp"

#include <set>

namespace standard {

static_assert("5NKB123123"_mgrs == "05NKB123123"_mgrs);

TEST_CASE("11.1: a zone's leading zero may be left out, but is always written") {
  // The standard's own string has the easting letter A, which 11.2 does not give to zone 5.
  CHECK(code_of(parse_mgrs("5NAB123123")) == ErrorCode::no_such_cell);
  CHECK(code_of(parse_mgrs("05NAB123123")) == ErrorCode::no_such_cell);
  CHECK(shown(parse_mgrs("5NKB123123")) == "05NKB123123");
  CHECK(shown(parse_mgrs("4NAF123123")) == "04NAF123123");
}

TEST_CASE("11.2, 11.3: every square of every zone has the letters of the tables, and reads back") {
  int wrong = 0;
  for (const Lettering scheme : {Lettering::aa, Lettering::al}) {
    for (int z = -60; z <= 60; ++z) {
      for (int square = 0; square < 8 * 97 && z != 0; ++square) {
        const int column = square % 8 + 1;
        const int row = square / 8 + (z > 0 ? 0 : 3);
        const UtmUps point{signed_zone(z), column * 1e5, row * 1e5};
        const MgrsText text = to_text(*to_mgrs(point, {0, scheme}));
        const std::string letters{easting_letter(std::abs(z), column),
                                  northing_letter(std::abs(z), row, scheme)};
        wrong += text.view().substr(3) != letters || corner_of(*parse_mgrs(text, {scheme})) != point
                     ? 1
                     : 0;
      }
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("11.2, 11.3: each scheme is named for the south-west square of zone 1") {
  const UtmUps corner{signed_zone(1), 100'000, 0};
  CHECK(shown(to_mgrs(corner, {0, Lettering::aa})) == "01NAA");
  CHECK(shown(to_mgrs(corner, {0, Lettering::al})) == "01NAL");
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

TEST_CASE("11.4, 11.5: the Bessel and Clarke ellipsoids are lettered AL, and all others AA") {
  const std::set<std::string_view> lettered_al{"BR", "BN", "CC", "CD", "CG"};
  for (const Ellipsoid* ellipsoid : standard_ellipsoids) {
    INFO(*ellipsoid);
    CHECK(shown(to_mgrs(UtmUps{signed_zone(1), 100'000, 0}, 0, *ellipsoid)) ==
          (lettered_al.contains(ellipsoid->code()) ? "01NAL" : "01NAA"));
  }
}

TEST_CASE(
    "11.1, 11.6, 11.13: a UTM string has the digits of the formula, which give back a corner") {
  Random random(1106);
  for (int n = 0, precision = 100'000; n <= 5; ++n, precision /= 10) {
    for (int i = 0; i < 300; ++i) {
      const int z = random.whole(1, 60) * (i % 2 == 0 ? 1 : -1);
      const int x = random.whole(100'000, 899'999);
      const int y = random.whole(0, 9'699'999) + (z > 0 ? 0 : 300'000);
      const UtmUps point{signed_zone(z), x + 0.9, y + 0.9};
      const std::string text = utm_string(std::abs(z), band_letter(to_lat_lon(point)->lat),
                                          {point.easting, point.northing}, n);
      REQUIRE(shown(to_mgrs(point, n)) == text);
      REQUIRE(parse_mgrs(text)->side() == precision);
      REQUIRE(corner_of(*parse_mgrs(text)) == UtmUps{point.zone,
                                                     static_cast<double>(x - x % precision),
                                                     static_cast<double>(y - y % precision)});
    }
  }
}

TEST_CASE("11.7: the band from a position is that of its latitude, on any ellipsoid") {
  Random random(5);
  int wrong = 0;
  for (const Ellipsoid& ellipsoid : {wgs84, everest1830, clarke1880, mean_sphere}) {
    for (int i = 0; i < 5000; ++i) {
      const LatLon point{8.0 * random.whole(-9, 9) + random.real(-0.3, 0.3),
                         random.real(-180, 180)};
      const char band = band_letter(point.lat);
      wrong += to_mgrs(*to_utm_ups(point, ellipsoid), 5, ellipsoid)->band() != band ||
                       to_mgrs(point, 5, ellipsoid)->band() != band
                   ? 1
                   : 0;
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("11.7: each band owns its southern parallel, and C and X go on beyond UTM's limits") {
  for (int phi = -72; phi <= 80; phi += 8) {
    CHECK(to_mgrs(LatLon{static_cast<double>(phi), 3})->band() == band_letter(phi));
    CHECK(to_mgrs(LatLon{just_below(phi), 3})->band() == band_letter(phi - 1));
  }
  CHECK(to_mgrs(*to_utm_ups(LatLon{-87, 3}, signed_zone(-31)))->band() == 'C');
  CHECK(to_mgrs(*to_utm_ups(LatLon{87, 3}, signed_zone(31)))->band() == 'X');
}

TEST_CASE("11.8: ten metres east changes the band") {
  CHECK(text_at(13, 649'661, 6'208'679) == "13VFC4966108679");
  CHECK(text_at(13, 649'671, 6'208'679) == "13UFC4967108679");
  const LatLon point = *to_lat_lon("13VFC4966108679"_mgrs);
  CHECK(gap(point.lon, -102.6) < 0.05);
  CHECK(gap(point.lat, 56) < 1e-4);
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
      CHECK(corner_of(*parse_mgrs(letters)) == point);
    }
  }
}

TEST_CASE(
    "11.9, 11.12, 11.13: a UPS string has the digits of the formula, which give back a corner") {
  Random random(1112);
  for (int n = 0, precision = 100'000; n <= 5; ++n, precision /= 10) {
    for (int i = 0; i < 100; ++i) {
      const int reach = i % 2 == 0 ? 700'000 : 1'200'000;
      const int x = 2'000'000 + random.whole(-reach, reach - 1);
      const int y = 2'000'000 + random.whole(-reach, reach - 1);
      const UtmUps point{Zone::ups(i % 2 == 0 ? north : south), x + 0.9, y + 0.9};
      const std::string text = shown(to_mgrs(point, 0)) + digits_of(x, n) + digits_of(y, n);
      REQUIRE(shown(to_mgrs(point, n)) == text);
      REQUIRE(corner_of(*parse_mgrs(text)) == UtmUps{point.zone,
                                                     static_cast<double>(x - x % precision),
                                                     static_cast<double>(y - y % precision)});
    }
  }
}

TEST_CASE("11.13: each band has just the values of y_band that the table lists") {
  const std::map<char, std::set<int>> table{
      {'C', {1, 0}}, {'D', {1, 0}}, {'E', {1}},    {'F', {2, 1}}, {'G', {2}},
      {'H', {3, 2}}, {'J', {3}},    {'K', {4, 3}}, {'L', {4}},    {'M', {4}},
      {'N', {0}},    {'P', {0}},    {'Q', {0, 1}}, {'R', {1}},    {'S', {1, 2}},
      {'T', {2}},    {'U', {2, 3}}, {'V', {3}},    {'W', {3, 4}}, {'X', {3, 4}}};
  std::map<char, std::set<int>> found;
  for (const int z : {31, -31}) {
    for (int km = 5; km < 9700; km += 10) {
      for (const double x : {100'000, 500'000}) {
        const Mgrs read = *parse_mgrs(text_at(z, x, 1e3 * (z > 0 ? km : 10'000 - km)));
        found[read.band()].insert(static_cast<int>(corner_of(read).northing / 2'000'000));
      }
    }
  }
  CHECK(found == table);
}

// The example of 11.14.
static_assert(corner_of("06STB1980012345"_mgrs) == UtmUps{Zone::utm(6, north), 219'800, 3'612'345});

TEST_CASE("11.14: the example's latitude and longitude") {
  const LatLon point = *to_lat_lon("06STB1980012345"_mgrs, Anchor::corner);
  CHECK(gap(point.lon, -149.98596) < 5e-6);
  CHECK(gap(point.lat, 32.61320) < 5e-6);
  // The other candidate has the same letters and digits, but is not in band S.
  CHECK(text_at(6, 219'800, 5'612'345) == "06UTB1980012345");
}

}  // namespace standard
