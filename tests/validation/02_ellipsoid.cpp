// Section 2: the ellipsoid, and the geocentric and conformal latitudes.
#include "02_ellipsoid.hpp"

namespace standard {
namespace {

/// Eq. 3.
std::array<Real, 3> cartesian(const Constants& c, LambdaPhi point) {
  const auto [lambda, phi] = point;
  const Real w = w_of(c, phi);
  return {c.a / w * std::cos(phi) * std::cos(lambda), c.a / w * std::cos(phi) * std::sin(lambda),
          c.a * (1 - c.e2()) / w * std::sin(phi)};
}

Real cot(Real angle) { return std::tan(pi / 2 - angle); }

/// PhiToPsi, of 2.6.
Real phi_to_psi(const Constants& c, Real phi) {
  if (phi > pi / 4) return pi / 2 - std::atan(cot(phi) / (1 - c.e2()));
  if (phi < -pi / 4) return -pi / 2 - std::atan(cot(phi) / (1 - c.e2()));
  return std::atan((1 - c.e2()) * std::tan(phi));
}

/// PsiToPhi, of 2.7.
Real psi_to_phi(const Constants& c, Real psi) {
  if (psi > pi / 4) return pi / 2 - std::atan((1 - c.e2()) * cot(psi));
  if (psi < -pi / 4) return -pi / 2 - std::atan((1 - c.e2()) * cot(psi));
  return std::atan(std::tan(psi) / (1 - c.e2()));
}

}  // namespace

TEST_CASE("2.1: every defining pair gives the same ellipsoid") {
  const double a = 6'378'137;
  for (const Result<Ellipsoid>& made :
       {Ellipsoid::from_axes(a, 6356752.3142451794976),
        Ellipsoid::from_flattening(a, 1 / 298.257223563),
        Ellipsoid::from_inverse_flattening(a, 298.257223563),
        Ellipsoid::from_eccentricity(a, 0.081819190842621494335),
        Ellipsoid::from_eccentricity_squared(a, 0.0066943799901413169961)}) {
    CHECK(gap(made->r4(), 6367449.1458234153093L) < nm);
    CHECK(gap(made->b(), 6356752.3142451794976L) < nm);
    CHECK(made->code().empty());
  }
}

TEST_CASE("2.2: geocentric coordinates follow eq. 3, both ways") {
  Random random(202);
  Differences differences;
  for (const auto& [ellipsoid, c] : listed_ellipsoids()) {
    for (int i = 0; i < 100; ++i) {
      const LatLon point = random.point();
      const auto [x, y, z] = cartesian(c, radians(point));
      const Geocentric found = *to_geocentric({point.lat, point.lon, 0}, ellipsoid);
      differences.forward.add(length(found.x - x, found.y - y, found.z - z));
      const Geodetic back = *to_geodetic(
          {static_cast<double>(x), static_cast<double>(y), static_cast<double>(z)}, ellipsoid);
      differences.inverse.add(length(distance(back.lat_lon(), point), back.height));
    }
  }
  differences.check_positions(4 * nm, 4 * nm);
}

// The values in 2.3.
static_assert(is_near(international1924.f(), 0.00336700336700336700, 1e-18));
static_assert(is_near(international1924.e2(), 0.00672267002233332200, 2e-18));
static_assert(is_near(international1924.e(), 0.0819918899790297674, 3e-17));
static_assert(is_near(international1924.b(), 6356911.94612794613, nm));

TEST_CASE("2.3: a point of the International ellipsoid in space") {
  const Geocentric point = *to_geocentric<international1924>({47, 23, 0});
  CHECK(length(point.x - 4011461.001914537L, point.y - 1702764.171519670L,
               point.z - 4641850.497100156L) < 3 * nm);
}

TEST_CASE("2.4: the three latitudes are equal at the equator and the poles") {
  for (const double phi : {-90.0, 0.0, 90.0}) {
    CHECK(geocentric_latitude(phi) == phi);
    CHECK(conformal_latitude(phi) == phi);
  }
}

TEST_CASE("2.6 to 2.9: the latitudes follow PhiToPsi, PsiToPhi, PhiToChi and ChiToPhi") {
  Random random(206);
  std::array<Worst, 4> worst;
  for (const auto& [ellipsoid, c] : listed_ellipsoids()) {
    for (int i = 0; i < 100; ++i) {
      const double degrees = random.real(-90, 90);
      const Real angle = degrees * deg;
      const Chi chi = phi_to_chi(c, angle);
      worst[0].add(gap(*geocentric_latitude(degrees, ellipsoid), phi_to_psi(c, angle) / deg));
      worst[1].add(gap(*latitude_from_geocentric(degrees, ellipsoid), psi_to_phi(c, angle) / deg));
      worst[2].add(gap(*conformal_latitude(degrees, ellipsoid), arctan(chi.cos, chi.sin) / deg));
      worst[3].add(gap(*latitude_from_conformal(degrees, ellipsoid),
                       chi_to_phi(c, {std::cos(angle), std::sin(angle)}) / deg));
    }
  }
  for (const Worst& each : worst) CHECK(each.value() < allowed(3e-14));  // 3 nm on the ground
}

TEST_CASE("2.10: chi and psi differ most on Clarke 1880 at 60.1184 degrees") {
  const auto seconds = [](double lat) {
    return 3600 * gap(*conformal_latitude<clarke1880>(lat), *geocentric_latitude<clarke1880>(lat));
  };
  CHECK(gap(seconds(60.1184), 0.5207) < 5e-5);
  CHECK(seconds(60.1184) > seconds(60.1));
  CHECK(seconds(60.1184) > seconds(60.14));
}

TEST_CASE("2.10: on no ellipsoid of section 4 do they differ by more than 0.5207 seconds") {
  Worst worst;
  for (const Ellipsoid* ellipsoid : standard_ellipsoids) {
    for (int phi = -90; phi <= 90; ++phi) {
      worst.add(gap(*conformal_latitude(phi, *ellipsoid), *geocentric_latitude(phi, *ellipsoid)));
    }
  }
  CHECK(gap(3600 * worst.value(), 0.5207) < 5e-5);
}

}  // namespace standard
