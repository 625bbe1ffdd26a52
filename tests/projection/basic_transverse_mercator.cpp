#include "support/examples.hpp"

// The example in section 3.4 of NGA.SIG.0012.
constexpr GridPoint example_3_4 = *BasicTransverseMercator<>().forward({3, -10});
static_assert(is_near(example_3_4.easting, -1117373.87527102019, nm));
static_assert(is_near(example_3_4.northing, 336868.939627688401, nm));
// The example in section 3.6 of NGA.SIG.0012.
constexpr LatLon example_3_6 = *BasicTransverseMercator<>().inverse({400'000, 7'000'000});
static_assert(is_near(example_3_6.lon, 7.87718080206913254, 1e-14));
static_assert(is_near(example_3_6.lat, 62.8841419100641123, 1e-14));

TEST_CASE("3.3: the far side of the globe mirrors the near side about the pole") {
  const BasicTransverseMercator<> tm;
  const GridPoint near = *tm.forward({50, 30});
  const GridPoint far = *tm.forward({50, 150});
  CHECK(gap(far.easting, near.easting) < nm);
  CHECK(gap(far.northing + static_cast<long double>(near.northing),
            180 * degree * 6367449.1458234153093L) < 4 * nm);
}

TEST_CASE("3.4, 3.6: the conformal latitudes of the examples") {
  CHECK(gap(std::sin(*conformal_latitude(3) * degree), 0.0519865505821477812L) < 2e-17);
  CHECK(gap(std::cos(*conformal_latitude(example_3_6.lat) * degree), 0.458217667193810883L) <
        3e-16);
}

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

TEST_CASE("4.23: on a sphere the series vanishes") {
  CHECK(mean_sphere.r4() == mean_sphere.a());
  CHECK(mean_sphere.a_coefficients() == std::array<double, 6>{});
  const GridPoint point = *BasicTransverseMercator<mean_sphere>().forward({40, 50});
  CHECK(gap(point.easting,
            mean_sphere.a() * std::atanh(std::cos(40 * degree) * std::sin(50 * degree))) < 3 * nm);
  CHECK(gap(point.northing,
            mean_sphere.a() * std::atan(std::tan(40 * degree) / std::cos(50 * degree))) < 3 * nm);
}
