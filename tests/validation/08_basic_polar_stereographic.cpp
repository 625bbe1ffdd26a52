// Section 8: basic polar stereographic.
#include "08_basic_polar_stereographic.hpp"

namespace standard {

TEST_CASE("8.1, 8.2: the projection follows eqs. 18 to 20, in the polar cap and beyond") {
  Random random(801);
  Differences cap;
  Differences beyond;
  for (const auto& [ellipsoid, c] : listed_ellipsoids()) {
    const BasicPolarStereographic<dynamic_ellipsoid> ps(ellipsoid);
    for (int i = 0; i < 100; ++i) {
      const bool in_cap = i % 2 == 0;
      const LatLon point{in_cap ? random.real(80, 90) : random.real(-30, 80),
                         random.real(-180, 180)};
      const auto [lambda, phi] = radians(point);
      const GridPoint found = *ps.forward(point);
      Differences& differences = in_cap ? cap : beyond;
      differences.forward.add(miss(found, stereographic::f(c, {lambda, phi})) /
                              (in_cap ? 1 : length(found.easting, found.northing)));
      differences.inverse.add(miss(*ps.inverse(found), stereographic::g(c, plane(found))));
      differences.add(*ps.scale_convergence(point), {stereographic::f3(c, phi), lambda});
    }
  }
  cap.check_positions(2 * nm, 3 * nm);
  beyond.check_positions(1e-15, 5 * nm);  // the first is a fraction of the distance from the pole
  cap.check_scale_and_convergence();
  beyond.check_scale_and_convergence();
}

TEST_CASE("8.1, 8.2: the north pole is the origin, at scale 1, and the south pole is left out") {
  const BasicPolarStereographic<> ps;
  CHECK(ps.forward({90, 123}) == GridPoint{0, 0});
  CHECK(gap(ps.scale_convergence(LatLon{90, 0})->scale, 1) < 1e-15);
  CHECK(ps.inverse({0, 0}) == LatLon{90, 0});
  CHECK(code_of(ps.forward({-90, 0})) == ErrorCode::outside_domain);
}

}  // namespace standard
