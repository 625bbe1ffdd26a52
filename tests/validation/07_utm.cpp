// Section 7: Universal Transverse Mercator.
#include "03_basic_transverse_mercator.hpp"

namespace standard {
namespace {

/// The zone number by the pseudo-code of 7.5, using only comparisons.
/// Returns 0 for UPS.
int zone_by_the_book(double lat, double lon) {
  if (lat < -80 || lat >= 84) return 0;
  if (lon == 180) lon = -180;
  int z = 1;
  while (lon >= 6 * z - 180) ++z;
  if (z == 31 && lat >= 56 && lat < 64 && lon >= 3) return 32;
  if ((z == 32 || z == 34 || z == 36) && lat >= 72) return lon < 6 * z - 183 ? z - 1 : z + 1;
  return z;
}

}  // namespace

TEST_CASE("7.1: all 120 zones have the stated parameters") {
  CHECK(Utm<>::make(signed_zone(-1))->parameters().central_meridian == -177);
  for (int z = -60; z <= 60; ++z) {
    if (z == 0) continue;
    INFO(z);
    const TransverseMercatorParameters p = Utm<>::make(signed_zone(z))->parameters();
    const double lambda0 = -183 + 6 * std::abs(z);
    CHECK(std::array{p.central_meridian, p.scale, p.origin_lon.value_or(lambda0), p.origin_lat,
                     p.false_easting, p.false_northing} ==
          std::array<double, 6>{lambda0, 0.9996, lambda0, 0, 500'000, z > 0 ? 0 : 1e7});
  }
}

TEST_CASE("7.2: UTM forward") { check_forward(read_table("standard-utm-forward", 27)); }

TEST_CASE("7.2: example 1 is the example of 3.4, scaled and moved") {
  const UtmUps found = *to_utm_ups(LatLon{3, 65}, signed_zone(43));
  CHECK(length(found.easting - (0.9996L * -1117373.87527102019L + 500'000),
               found.northing - 0.9996L * 336868.939627688401L) < 2 * nm);
}

TEST_CASE("7.3: UTM inverse") { check_inverse(read_table("standard-utm-inverse", 24)); }

TEST_CASE("7.4: of examples 1 to 10 of 7.2, only 2, 3 and 4 comply") {
  for (const Row& row : read_table("standard-utm-forward", 27)) {
    if (row["example"] <= 10) {
      CHECK((zone_of(row.point()) == row.zone()) == (row["example"] >= 2 && row["example"] <= 4));
    }
  }
}

TEST_CASE("7.4: zone 16 can be used west of 90 W, where the rules would choose zone 15") {
  const LatLon point{30, -90.5};
  CHECK(zone_of(point) == signed_zone(15));
  const UtmUps kept = *to_utm_ups(point, signed_zone(16));
  CHECK(kept.zone == signed_zone(16));
  CHECK(distance(*to_lat_lon(kept), point) < 5 * nm);
}

TEST_CASE("7.5: zones own their south and west edges, to the last bit") {
  int wrong = 0;
  for (const double edge_lat : {-80, 0, 56, 64, 72, 84}) {
    for (int edge_lon = -180; edge_lon <= 180; edge_lon += 3) {
      for (const double lat : {just_below(edge_lat), edge_lat}) {
        for (const double lon :
             {just_below(edge_lon), static_cast<double>(edge_lon), just_above(edge_lon)}) {
          const Zone zone = *zone_of({lat, lon});
          const bool right = zone.number() == zone_by_the_book(lat, std::remainder(lon, 360)) &&
                             zone.hemisphere() == (lat < 0 ? south : north);
          wrong += right ? 0 : 1;
        }
      }
    }
  }
  CHECK(wrong == 0);
  CHECK(zone_of({-0.0, 180}) == Zone::utm(1, north));
  CHECK(zone_of({72, 9}) == Zone::utm(33, north));
  CHECK(zone_of({84, 0}) == Zone::ups(north));
}

TEST_CASE("7.6: each layer of UTM is the layer below, with the standard's parameters") {
  Random random(706);
  const BasicTransverseMercator<> basic;
  Differences differences;
  for (int i = 0; i < 1000; ++i) {
    // The longitude is a multiple of 1/1024 degrees, so that no layer has to round it.
    const LatLon point =
        i % 4 == 0 ? LatLon{random.real(56, 84), random.whole(0, 43'008) / 1024.0}
                   : LatLon{random.real(-80, 84), random.whole(-184'320, 184'319) / 1024.0};
    const int z = zone_by_the_book(point.lat, point.lon) * (point.lat < 0 ? -1 : 1);
    const double lambda0 = -183 + 6 * std::abs(z);
    const double y_eq = z > 0 ? 0 : 1e7;
    const auto utm = *Utm<>::make(signed_zone(z));
    const auto general = *TransverseMercator<>::make({lambda0, 0.9996, 0, lambda0, 5e5, y_eq});
    const auto preliminary = *TransverseMercator<>::make({.central_meridian = lambda0,
                                                          .scale = 0.9996,
                                                          .false_easting = 5e5,
                                                          .false_northing = y_eq});

    const UtmUps ruled = *to_utm_ups(point);
    REQUIRE(ruled.zone == signed_zone(z));
    const GridPoint xy{ruled.easting, ruled.northing};
    const LatLon from_meridian{point.lat, point.lon - lambda0};
    const GridPoint f = *basic.forward(from_meridian);
    differences.forward.add(std::max(
        {distance(xy, *utm.forward(point)), distance(*utm.forward(point), *general.forward(point)),
         distance(*general.forward(point), *preliminary.forward(point)),
         miss(*preliminary.forward(point),
              {0.9996L * f.easting + 5e5, 0.9996L * f.northing + y_eq})}));

    const LatLon g = *basic.inverse({static_cast<double>((xy.easting - 5e5L) / 0.9996L),
                                     static_cast<double>((xy.northing - Real{y_eq}) / 0.9996L)});
    differences.inverse.add(
        std::max({distance(*to_lat_lon(ruled), *utm.inverse(xy)),
                  distance(*utm.inverse(xy), *general.inverse(xy)),
                  distance(*general.inverse(xy), *preliminary.inverse(xy)),
                  miss(*preliminary.inverse(xy), {lambda0 * deg + g.lon * deg, g.lat * deg})}));

    const auto [f3, f4] = *basic.scale_convergence(from_meridian);
    for (const ScaleConvergence found : {*scale_convergence(point), *utm.scale_convergence(point),
                                         *general.scale_convergence(point)}) {
      differences.add(found, {0.9996L * f3, f4 * deg});
    }
  }
  differences.check_positions(4 * nm, 6 * nm);  // each of two layers may err by 2 nm and 3 nm
  differences.check_scale_and_convergence();
}

}  // namespace standard
