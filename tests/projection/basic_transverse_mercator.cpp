#include "support/support.hpp"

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
