#include "support/reading.hpp"

TEST_CASE("an easting and a northing take labels in either order, and exponents") {
  for (const char* text :
       {"530000 180000", "530000,180000", "N: 180000 E: 530000", "180000mN, 530000mE",
        "y=180000 x=530000", "Easting 5.3e5 Northing 1.8E+05"}) {
    INFO(text);
    CHECK(parse_grid_point(text) == GridPoint{530'000, 180'000});
  }
  for (const char* text : {"530000E 180000", "530000E 180000S", "x=1 x=2", "1 2 3", "1-2"})
    CHECK_FALSE(parse_grid_point(text));
  CHECK((parse_easting("5.3e5 mE") == 530'000.0 && parse_northing("y=180000") == 180'000.0));
  CHECK((!parse_easting("530000 mN") && !parse_northing("N 1 N")));
}

TEST_CASE("a position on a known grid may end in a height") {
  static_assert(parse_grid_position("1 2 3")->height == 3.0);
  for (const char* text : {"530000 180000 50", "530000,180000,50", "(530000, 180000, 50)",
                           "x=530000 y=180000 z=50", "180000N 530000E 50 m", "530000;180000;5e1"}) {
    INFO(text);
    const Result<GridPosition> found = parse_grid_position(text);
    REQUIRE(found);
    CHECK((found->point == GridPoint{530'000, 180'000} && found->height == 50.0));
  }
  CHECK(parse_grid_position("530000,180000,-12")->height == -12.0);
  CHECK_FALSE(parse_grid_position("530000,5 180000")->height);
  for (const char* text : {"7 530000 80000", "530000 180 000", "1 2 100001 m", "1 2 3 4"})
    CHECK_FALSE(parse_grid_position(text));
}

TEST_CASE("a height after UTM needs no unit, and never replaces a zone that is given") {
  const ReadOptions zoned{.zone = Zone::utm(46, south)};
  for (const char* text : {"500000 9500000 50", "500000 9500000 50 m", "46 south 500000 9500000 50",
                           "5e5 9.5e6 46M 50", "46M,500000,9500000,50"}) {
    INFO(text);
    CHECK(parse_utm_ups(text, zoned) == UtmUps{zoned.zone, 500'000, 9'500'000});
    CHECK(parse_coordinate_height(text, zoned) == 50.0);
  }
  CHECK(parse_utm_ups("500000 9500000 -12", zoned)->zone == zoned.zone);
  const ReadOptions both{.zone = zoned.zone, .hemisphere = south};
  CHECK(parse_utm_ups("500000 9500000 50", both).error().is(text_errors::height_or_zone));
  CHECK(parse_coordinate_height("500000 9500000 46", both) == 0.0);
  CHECK_FALSE(parse_utm_ups("500000 9500000 5 1200", {.hemisphere = south}));
  CHECK(parse_coordinate("11S 481954 3768406 5").error().is(text_errors::band_s_or_south));
}

TEST_CASE("an E between the numbers of UTM is a label unless the exponent gives a length") {
  CHECK(parse_utm_ups("33N 5e5 4.65E6") == UtmUps{Zone::utm(33, north), 500'000, 4'650'000});
  CHECK(parse_utm_ups("33N 500000E50N") == UtmUps{Zone::utm(33, north), 500'000, 50});
  CHECK(parse_utm_ups("33X y=8000000 x=500000") ==
        UtmUps{Zone::utm(33, north), 500'000, 8'000'000});
}
