#include "support/examples.hpp"

// The examples in sections 11.1, 11.14, 12.7 and 14.2 of NGA.SIG.0012.
static_assert("5NKB123123"_mgrs == "05NKB123123"_mgrs);
static_assert(corner_of("06STB1980012345"_mgrs) == UtmUps{Zone::utm(6, north), 219'800, 3'612'345});
static_assert(corner_of("31SFR1500042887"_mgrs) ==
              UtmUps{Zone::utm(31, north), 615'000, 3'542'887});
static_assert(to_text(*to_mgrs<clarke1866>(LatLon{39, -117})) == "11SNP0000016568");
static_assert(to_text(*to_usng<clarke1866>(LatLon{39, -117})) == "11SND0000016568");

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
        wrong += text.view().substr(3) != letters || corner_of(*parse_mgrs(text, {scheme})) != point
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

TEST_CASE("11.4: a Clarke ellipsoid of one's own is lettered AL too") {
  CHECK(lettering_of(*Ellipsoid::from_axes(6378206.4, 6356583.8)) == Lettering::al);
}

TEST_CASE("11.5: the scheme can be overridden, and a mix of schemes is refused") {
  CHECK(shown(to_mgrs(LatLon{39, -117}, {0, Lettering::al})) == "11SNP");
  CHECK(code_of(to_lat_lon<clarke1866>("11SNP0000016568"_mgrs)) == ErrorCode::bad_ellipsoid);
  CHECK(code_of(to_lat_lon(*to_mgrs<clarke1866>(LatLon{39, -117}))) == ErrorCode::bad_ellipsoid);
}

TEST_CASE("14.2: both references name the point in Nevada") {
  const LatLon point{39, -117};
  CHECK(distance(*to_lat_lon<clarke1866>(*parse_mgrs<clarke1866>("11SNP0000016568")), point) <
        0.71);
  CHECK(distance(*to_lat_lon<clarke1866>(*parse_usng<clarke1866>("11SND0000016568")), point) <
        0.71);
}
