#include "support/oracle.hpp"

TEST_CASE("2.6 to 2.9: the auxiliary latitudes follow their definitions, both ways") {
  for (const Ellipsoid& e : {wgs84, *Ellipsoid::from_inverse_flattening(1, 150)}) {
    Worst worst;
    for (int step = -899; step <= 899; ++step) {
      const double lat = step * 0.1;
      const auto psi =
          static_cast<double>(std::atan((1 - e.e2()) * std::tan(lat * degree)) / degree);
      const auto chi =
          static_cast<double>(std::atan(std::sinh(Oracle(e).isometric(lat * degree))) / degree);
      worst.add(std::max(
          {gap(*geocentric_latitude(lat, e), psi), gap(*latitude_from_geocentric(psi, e), lat),
           gap(*conformal_latitude(lat, e), chi), gap(*latitude_from_conformal(chi, e), lat)}));
    }
    CHECK(worst.value() < 3e-14);
  }
  CHECK(geocentric_latitude(90) == 90.0);
  CHECK(latitude_from_conformal(-90) == -90.0);
  CHECK(code_of(conformal_latitude(90.1)) == ErrorCode::latitude_out_of_range);
  CHECK(code_of(latitude_from_geocentric(nan())) == ErrorCode::not_finite);
}
