// The equations of section 3.
#pragma once

#include "02_ellipsoid.hpp"

namespace standard {

/// WGS 84, as 3.2 and 3.5 print it.
inline constexpr Constants wgs84_constants{
    6'378'137,
    1 / 298.257223563L,
    6367449.1458234153093L,
    {8.3773182062446983032e-4L, 7.608527773572489156e-7L, 1.19764550324249210e-9L,
     2.4291706803973131e-12L, 5.711818369154105e-15L, 1.47999802705262e-17L},
    {-8.3773216405794867707e-4L, -5.905870152220365181e-8L, -1.67348266534382493e-10L,
     -2.1647981104903862e-13L, -3.787930968839601e-16L, -7.23676928796690e-19L}};

struct Uv {
  Real u;
  Real v;
};

namespace mercator {

/// u and v, of 3.2, eq. 8.
inline Uv uv_of(const Constants& c, LambdaPhi point) {
  const Chi chi = phi_to_chi(c, point.phi);
  return {std::atanh(chi.cos * std::sin(point.lambda)),
          arctan(chi.cos * std::cos(point.lambda), chi.sin)};
}

/// f1 and f2, of 3.2, eq. 7. The smallest terms are added first, as 3.3 advises.
inline Xy f(const Constants& c, LambdaPhi point) {
  const auto [u, v] = uv_of(c, point);
  Xy sum{};
  for (std::size_t k = 6; k > 0; --k) {
    const auto n = static_cast<Real>(2 * k);
    sum.x += c.a_series[k - 1] * std::sinh(n * u) * std::cos(n * v);
    sum.y += c.a_series[k - 1] * std::cosh(n * u) * std::sin(n * v);
  }
  return {c.r4 * (u + sum.x), c.r4 * (v + sum.y)};
}

/// The series of 3.5.
inline Uv uv_of(const Constants& c, Xy point) {
  const auto [x, y] = point;
  Uv sum{};
  for (std::size_t k = 6; k > 0; --k) {
    const auto n = static_cast<Real>(2 * k);
    sum.u += c.b_series[k - 1] * std::sinh(n * x / c.r4) * std::cos(n * y / c.r4);
    sum.v += c.b_series[k - 1] * std::cosh(n * x / c.r4) * std::sin(n * y / c.r4);
  }
  return {x / c.r4 + sum.u, y / c.r4 + sum.v};
}

/// g1 and g2, of 3.5, eq. 14 and the lines after it.
inline LambdaPhi g(const Constants& c, Xy point) {
  const auto [u, v] = uv_of(c, point);
  const Real lambda = arctan(std::cos(v), std::sinh(u));
  const bool sine_is_small = std::abs(lambda) < 0.01 || pi - std::abs(lambda) < 0.01;
  const Real cos_chi =
      sine_is_small
          ? std::sqrt(std::sinh(u) * std::sinh(u) + std::cos(v) * std::cos(v)) / std::cosh(u)
          : std::sinh(u) / (std::cosh(u) * std::sin(lambda));
  return {lambda, chi_to_phi(c, {cos_chi, std::sin(v) / std::cosh(u)})};
}

/// The index of 3.8.
inline Real delta(LambdaPhi point) {
  const auto [lambda, phi] = point;
  return std::min(
      {std::abs(lambda), std::abs(lambda - pi), std::abs(lambda + pi), pi / 2 - phi, phi + pi / 2});
}

/// A random point whose index is at most 70 degrees. Half of the points are within 7 degrees of the
/// prime meridian, where the library has formulas of its own.
inline LatLon covered_point(Random& random) {
  if (random.whole(0, 1) == 0) return {random.real(-90, 90), random.real(-7, 7)};
  LatLon point = random.point();
  while (delta(radians(point)) > 70 * deg) point = random.point();
  return point;
}

/// Compares the library's basic form with `f` and `g`, on `count` points.
inline void check_basic_form(const Ellipsoid& ellipsoid, const Constants& c, int count) {
  const BasicTransverseMercator<dynamic_ellipsoid> tm(ellipsoid);
  Random random(302);
  Differences differences;
  for (int i = 0; i < count; ++i) {
    const LatLon point = covered_point(random);
    const GridPoint found = *tm.forward(point);
    // The map enlarges the ground by about cosh u, up to three times, and its rounding errors too.
    const auto enlargement = static_cast<double>(std::cosh(uv_of(c, radians(point)).u));
    differences.forward.add(miss(found, f(c, radians(point))) / enlargement);
    differences.inverse.add(miss(*tm.inverse(found), g(c, plane(found))));
  }
  differences.check_positions(5 * nm, 5 * nm);
}

}  // namespace mercator
}  // namespace standard
