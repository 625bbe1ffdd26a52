#include "support/support.hpp"

TEST_CASE("a zone is written with its hemisphere's letter, and reads back") {
  using enum ZoneSpelling;
  CHECK(to_text(Zone::utm(16, north), upper_case) == "16N");
  CHECK(to_text(Zone::utm(9, south), upper_case) == "9S");
  CHECK(to_text(Zone::utm(10, south), upper_case) == "10S");
  CHECK(to_text(Zone::ups(north), upper_case) == "UPS N");
  CHECK(to_text(Zone::utm(32, north), lower_case) == "32n");
  CHECK(to_text(Zone::utm(4, south), lower_case) == "04s");
  CHECK(to_text(Zone::ups(south), lower_case) == "s");
  for (const ZoneSpelling spelling : {upper_case, lower_case}) {
    CHECK(to_text(Zone(), spelling).empty());
    for (const Hemisphere side : {north, south}) {
      for (int number = spelling == upper_case ? 0 : 1; number <= 60; ++number) {
        const Zone zone = number == 0 ? Zone::ups(side) : Zone::utm(number, side);
        CHECK(parse_zone(to_text(zone, spelling), UtmLetter::hemisphere) == zone);
      }
    }
  }
  // A hemisphere alone is more likely a UTM zone that has lost its number.
  for (const std::string_view text : {"s", "N", "south"})
    CHECK_FALSE(parse_zone(text, UtmLetter::hemisphere));
}
