#include "support/oracle.hpp"

TEST_CASE("3.7: the domain ends at a delta of 70 degrees") {
  const BasicTransverseMercator<> tm;
  for (const LatLon point : {LatLon{0, 70}, {0, -110}, {20, 90}, {-20, -90}, {0, 180}}) {
    CHECK(tm.forward(point));
  }
  for (const LatLon point :
       {LatLon{0, just_above(70)}, {0, just_above(-110)}, {just_below(20), 90}, {0, -90}}) {
    CHECK(code_of(tm.forward(point)) == ErrorCode::outside_domain);
    CHECK(code_of(tm.scale_convergence(point)) == ErrorCode::outside_domain);
  }
  for (const GridPoint point : {GridPoint{11.2e6, 0}, {0, -20.1e6}, {1e25, 1e25}, {0, 1e200}}) {
    CHECK(code_of(tm.inverse(point)) == ErrorCode::outside_domain);
  }
  CHECK(code_of(tm.inverse({nan(), 0})) == ErrorCode::not_finite);
  CHECK(tm.delta({-85, 120}) == 5.0);
  CHECK(tm.delta({10, -170}) == 10.0);
}

TEST_CASE("3.7: the inverse takes all that the forward gives, across the poles too") {
  Random random(3);
  for (const Ellipsoid& ellipsoid :
       {wgs84, mean_sphere, *Ellipsoid::from_inverse_flattening(6'378'137, 150)}) {
    const BasicTransverseMercator<dynamic_ellipsoid> tm(ellipsoid);
    Worst near;
    Worst far;
    for (int i = 0; i < 20'000; ++i) {
      LatLon point = random.point();
      if (i % 10 == 0) point = {random.real(-20, 20), i % 20 == 0 ? 70.0 : -110.0};
      if (i % 10 == 1) point.lat = 20;
      if (*tm.delta(point) > 70) continue;
      (*tm.delta(point) < 10 ? near : far).add(distance(*tm.inverse(*tm.forward(point)), point));
    }
    CHECK(near.value() < 7 * nm);
    CHECK(far.value() < (ellipsoid.f() < 0.004 ? 0.003 : 0.3));
  }
}

TEST_CASE("3.3: the far side of the globe mirrors the near side about the pole") {
  const BasicTransverseMercator<> tm;
  const GridPoint near = *tm.forward({50, 30});
  const GridPoint far = *tm.forward({50, 150});
  CHECK(gap(far.easting, near.easting) < nm);
  CHECK(gap(far.northing + static_cast<long double>(near.northing),
            180 * degree * 6367449.1458234153093L) < 4 * nm);
}

TEST_CASE("5.4: the general form is the basic form, scaled and moved to its origin") {
  const Oracle oracle(airy1830);
  for (const double k0 : {0.9996012717, 2.0, 1 / 50'000.0}) {
    const auto tm = *TransverseMercator<airy1830>::make({.central_meridian = -2.25,
                                                         .scale = k0,
                                                         .origin_lat = 49,
                                                         .origin_lon = 1.5,
                                                         .false_easting = 4e5 * k0,
                                                         .false_northing = -1e5 * k0});
    CHECK(distance(*tm.forward({49, 1.5}), {4e5 * k0, -1e5 * k0}) < 2 * nm * k0);
    for (const LatLon point : {LatLon{52.5, -1.25}, {60, 20}}) {
      const Oracle::Complex moved = oracle.transverse_mercator(point.lat, point.lon + 2.25) -
                                    oracle.transverse_mercator(49, 3.75);
      const GridPoint found = *tm.forward(point);
      CHECK(length(found.easting / k0 - 4e5 - moved.real(),
                   found.northing / k0 + 1e5 - moved.imag()) < 5 * nm);
      CHECK(distance(*tm.inverse(found), point) < 3 * nm);
    }
    CHECK(gap(tm.scale_convergence(LatLon{33, -2.25})->scale / k0, 1) < 1e-15);
  }
}

TEST_CASE("5.1: longitudes wrap about a central meridian near 180") {
  const auto tm = *TransverseMercator<>::make({.central_meridian = 179.5 + 720});
  CHECK(tm.forward({10, -179.5}) == *BasicTransverseMercator<>().forward({10, 1}));
  CHECK(distance(*tm.inverse(*tm.forward({10, -179.5})), {10, -179.5}) < 3 * nm);
  CHECK(tm.inverse(*tm.forward({10, -179.5}))->lon < 0);
}

TEST_CASE("9.1, 9.5, 9.9: the three general forms, at both poles") {
  for (const Hemisphere pole : {north, south}) {
    const double z = pole == north ? 1 : -1;
    const auto plain = *PolarStereographic<>::make({.pole = pole,
                                                    .central_meridian = -45,
                                                    .scale = 0.97,
                                                    .false_easting = 10,
                                                    .false_northing = 20});
    const Oracle::Complex basic = Oracle(wgs84).polar_stereographic(70, 145);
    const LatLon point{70 * z, 100};
    const GridPoint found = *plain.forward(point);
    CHECK(length(found.easting - 10 - 0.97 * basic.real(),
                 found.northing - 20 - z * 0.97 * basic.imag()) < 2 * nm);
    CHECK(distance(*plain.inverse(found), point) < 3 * nm);
    CHECK(plain.scale_convergence(point)->convergence == z * 145);
    CHECK(plain.inverse({10, 20}) == LatLon{90 * z, -45});
    CHECK(code_of(plain.forward({-90 * z, 0})) == ErrorCode::outside_domain);

    const auto moved = *PolarStereographic<>::make(
        {.pole = pole, .standard_parallel = 71 * z, .origin = point, .false_easting = 5});
    CHECK(distance(*moved.forward(point), {5, 0}) < nm);
    CHECK(gap(moved.scale_convergence(LatLon{71 * z, 3})->scale, 1) < 1e-15);
  }
}

TEST_CASE("8.1: polar stereographic keeps its digits towards the opposite pole") {
  const BasicPolarStereographic<> ps;
  for (const double lat : {-10.0, -80.0, -89.9}) {
    const GridPoint found = *ps.forward({lat, 30});
    CHECK(gap(found.easting / Oracle(wgs84).polar_stereographic(lat, 30).real(), 1) <
          (has_long_double ? 1e-15 : 1e-12));
    CHECK(distance(*ps.inverse(found), {lat, 30}) < 5 * nm);
  }
}

TEST_CASE("bad projection parameters are refused") {
  for (const TransverseMercatorParameters& parameters :
       std::vector<TransverseMercatorParameters>{{.central_meridian = nan()},
                                                 {.scale = 0},
                                                 {.scale = -1},
                                                 {.origin_lat = 91},
                                                 {.origin_lon = 90},
                                                 {.false_easting = endless()}}) {
    CHECK(code_of(TransverseMercator<>::make(parameters)) == ErrorCode::bad_parameter);
  }
  for (const PolarStereographicParameters& parameters :
       std::vector<PolarStereographicParameters>{{.scale = 1, .standard_parallel = 70},
                                                 {.standard_parallel = -90},
                                                 {.scale = nan()},
                                                 {.origin = LatLon{-90, 0}}}) {
    CHECK(code_of(PolarStereographic<>::make(parameters)) == ErrorCode::bad_parameter);
  }
  CHECK(code_of(standard_parallel(1.001, north)) == ErrorCode::bad_parameter);
  CHECK(code_of(standard_parallel(0, north)) == ErrorCode::bad_parameter);
}
