#include "support/support.hpp"

TEST_CASE("limits: each zone allows its box, edges included, and nothing beyond") {
  struct Box {
    Zone zone;
    GridPoint low;
    GridPoint high;
  };
  // The figures are those of GeographicLib's manual for UTMUPS.
  std::vector<Box> boxes{{Zone::ups(north), {1200e3, 1200e3}, {2800e3, 2800e3}},
                         {Zone::ups(south), {700e3, 700e3}, {3300e3, 3300e3}}};
  for (int number = 1; number <= 60; ++number) {
    boxes.push_back({Zone::utm(number, north), {0, -9100e3}, {1000e3, 9600e3}});
    boxes.push_back({Zone::utm(number, south), {0, 900e3}, {1000e3, 19600e3}});
  }
  for (const Box& box : boxes) {
    const auto& [zone, low, high] = box;
    INFO(box.zone);
    for (const UtmUps& corner :
         {UtmUps{zone, low.easting, low.northing}, UtmUps{zone, high.easting, high.northing}}) {
      CHECK(check_zone_limits(corner) == corner);
    }
    for (const UtmUps& beyond : {UtmUps{zone, just_below(low.easting), low.northing},
                                 UtmUps{zone, low.easting, just_below(low.northing)},
                                 UtmUps{zone, just_above(high.easting), high.northing},
                                 UtmUps{zone, high.easting, just_above(high.northing)}}) {
      CHECK(code_of(check_zone_limits(beyond)) == ErrorCode::outside_domain);
    }
  }
}

TEST_CASE("limits: they refuse far points that are still plausible, and what is no point") {
  const Zone zone = Zone::utm(32, north);
  for (const UtmUps& point : {*to_utm_ups(LatLon{49, 0}, zone), UtmUps{zone, 500'000, 10'900'000},
                              UtmUps{Zone::ups(north), 0, 0}}) {
    CHECK(check_plausible(point));
    CHECK(code_of(check_zone_limits(point)) == ErrorCode::outside_domain);
  }
  CHECK(to_utm_ups(LatLon{-49, 8.4}, zone).and_then(check_zone_limits));
  CHECK(code_of(check_zone_limits({Zone(), 5e5, 5e6})) == ErrorCode::bad_zone);
  CHECK(code_of(check_zone_limits({zone, nan(), 5e6})) == ErrorCode::not_finite);
  CHECK(code_of(check_zone_limits({zone, 5e5, nan()})) == ErrorCode::not_finite);
}

TEST_CASE("limits: a message gives the figures of the limit that was passed") {
  for (const auto& [point, figures] :
       {std::pair(UtmUps{Zone::ups(north), 0, 0}, "1,200 to 2,800"),
        {{Zone::ups(south), 0, 0}, "700 to 3,300"},
        {{Zone::utm(1, north), -1, 0}, "easting must be from 0 to 1,000"},
        {{Zone::utm(1, north), 0, 3e7}, "-9,100 to 9,600"},
        {{Zone::utm(1, south), 0, 3e7}, "900 to 19,600"}}) {
    CHECK(check_zone_limits(point).error().message.find(figures) != std::string_view::npos);
  }
}
