// Section 10: Universal Polar Stereographic.
#include "01_general.hpp"

namespace standard {

TEST_CASE("10.1: both zones have the stated parameters") {
  for (const Hemisphere pole : {north, south}) {
    const PolarStereographicParameters p = Ups<>::make(Zone::ups(pole))->parameters();
    CHECK(p.pole == pole);
    CHECK(std::array{p.central_meridian, p.scale.value_or(1), p.false_easting, p.false_northing} ==
          std::array<double, 4>{0, 0.994, 2'000'000, 2'000'000});
  }
}

// Example 2 of 10.2.
static_assert(is_near(to_utm_ups(LatLon{89, -179})->northing, 2111009.610243, 6e-7));

TEST_CASE("10.2: UPS forward") { check_forward(read_table("standard-ups-forward", 20)); }

TEST_CASE("10.3: UPS inverse") { check_inverse(read_table("standard-ups-inverse", 25)); }

TEST_CASE("10.4: UPS starts at 84 N, and just south of 80 S") {
  CHECK(zone_of({84, 100}) == Zone::ups(north));
  CHECK(zone_of({just_below(84), 100}) == signed_zone(47));
  CHECK(zone_of({-80, 100}) == signed_zone(-47));
  CHECK(zone_of({just_below(-80), 100}) == Zone::ups(south));
}

TEST_CASE("10.5: each layer of UPS is the layer below, with the standard's parameters") {
  Random random(1005);
  const BasicPolarStereographic<> basic;
  Differences differences;
  for (const Hemisphere pole : {north, south}) {
    const double z = pole == north ? 1 : -1;
    const auto ups = *Ups<>::make(Zone::ups(pole));
    const auto general = *PolarStereographic<>::make(
        {.pole = pole, .scale = 0.994, .false_easting = 2e6, .false_northing = 2e6});
    const auto by_parallel =
        *PolarStereographic<>::make({.pole = pole,
                                     .standard_parallel = *standard_parallel(0.994, pole),
                                     .false_easting = 2e6,
                                     .false_northing = 2e6});
    for (int i = 0; i < 500; ++i) {
      const LatLon point{z * random.real(pole == north ? 84 : 80.001, 90), random.real(-180, 180)};
      const UtmUps ruled = *to_utm_ups(point);
      REQUIRE(ruled.zone == Zone::ups(pole));
      const GridPoint xy{ruled.easting, ruled.northing};
      const LatLon mirrored{z * point.lat, point.lon};
      const GridPoint f = *basic.forward(mirrored);
      differences.forward.add(
          std::max({distance(xy, *ups.forward(point)),
                    distance(*ups.forward(point), *general.forward(point)),
                    distance(*general.forward(point), *by_parallel.forward(point)),
                    miss(*general.forward(point),
                         {0.994L * f.easting + 2e6, z * 0.994L * f.northing + 2e6})}));

      const LatLon g =
          *basic.inverse({(xy.easting - 2e6) / 0.994, z * (xy.northing - 2e6) / 0.994});
      differences.inverse.add(std::max({distance(*to_lat_lon(ruled), *ups.inverse(xy)),
                                        distance(*ups.inverse(xy), *general.inverse(xy)),
                                        distance(*general.inverse(xy), *by_parallel.inverse(xy)),
                                        distance(*general.inverse(xy), {z * g.lat, g.lon})}));

      const auto [f3, f4] = *basic.scale_convergence(mirrored);
      for (const ScaleConvergence found : {*scale_convergence(point), *ups.scale_convergence(point),
                                           *general.scale_convergence(point)}) {
        differences.add(found, {0.994L * f3, z * f4 * deg});
      }
    }
  }
  differences.check_positions(4 * nm, 6 * nm);  // each of two layers may err by 2 nm and 3 nm
  differences.check_scale_and_convergence();
}

}  // namespace standard
