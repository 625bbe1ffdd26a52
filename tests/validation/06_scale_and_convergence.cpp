// Section 6: the point scale and the convergence of meridians of transverse Mercator.
#include "03_basic_transverse_mercator.hpp"

namespace standard {
namespace {

/// f3 and f4, of 6.3.
SigmaGamma sigma_and_gamma(const Constants& c, LambdaPhi point) {
  const auto [lambda, phi] = point;
  const auto [u, v] = mercator::uv_of(c, point);
  Real sigma1 = 1;
  Real sigma2 = 0;
  for (std::size_t k = 1; k <= 6; ++k) {
    const auto n = static_cast<Real>(2 * k);
    sigma1 += n * c.a_series[k - 1] * std::cosh(n * u) * std::cos(n * v);
    sigma2 += n * c.a_series[k - 1] * std::sinh(n * u) * std::sin(n * v);
  }
  const Real p = p_of(c, std::sin(phi));
  return {
      2 * (c.r4 / c.a) * w_of(c, phi) * std::cosh(u) *
          std::sqrt(sigma1 * sigma1 + sigma2 * sigma2) /
          ((1 + std::sin(phi)) / p + (1 - std::sin(phi)) * p),
      arctan(std::cos(lambda), phi_to_chi(c, phi).sin * std::sin(lambda)) + arctan(sigma1, sigma2)};
}

}  // namespace

TEST_CASE(
    "6.1, 6.2: a short step north is stretched by sigma, and map north is gamma clockwise of it") {
  const BasicTransverseMercator<> tm;
  for (const LatLon point : {LatLon{50, 20}, {50, -20}, {-10, 3}, {80, 150}}) {
    const GridPoint from = *tm.forward({point.lat - 0.001, point.lon});
    const GridPoint to = *tm.forward({point.lat + 0.001, point.lon});
    const double ground = gap(tm.forward({point.lat + 0.001, 0})->northing,
                              tm.forward({point.lat - 0.001, 0})->northing);
    const Real bearing = arctan(to.northing - from.northing, to.easting - from.easting);
    CHECK(gap(tm.scale_convergence(point)->scale, distance(from, to) / ground) < 1e-9);
    CHECK(angle_gap(tm.scale_convergence(point)->convergence, -bearing / deg) < 1e-7);
  }
}

TEST_CASE("6.3: the scale and the convergence follow f3 and f4") {
  Random random(603);
  Differences differences;
  for (const auto& [ellipsoid, c] : listed_ellipsoids()) {
    const BasicTransverseMercator<dynamic_ellipsoid> tm(ellipsoid);
    for (int i = 0; i < 100; ++i) {
      const LatLon point = mercator::covered_point(random);
      differences.add(*tm.scale_convergence(point), sigma_and_gamma(c, radians(point)));
    }
  }
  differences.check_scale_and_convergence();
}

TEST_CASE("6.4: of the parameters, only the central meridian and k0 change them") {
  Random random(604);
  Differences differences;
  for (int i = 0; i < 500; ++i) {
    const double lambda0 = random.real(-180, 180);
    const double k0 = random.real(0.5, 2);
    const auto tm = *TransverseMercator<>::make({lambda0, k0, 49, lambda0 + 2, 4e5, -1e5});
    const LatLon point{random.real(-90, 90), lambda0 + random.real(-60, 60)};
    const auto [f3, f4] =
        sigma_and_gamma(wgs84_constants, {point.lon * deg - lambda0 * deg, point.lat * deg});
    differences.add(*tm.scale_convergence(point), {k0 * f3, f4});
  }
  differences.check_scale_and_convergence();
}

}  // namespace standard
