// Geodetic and geocentric coordinates (NGA.SIG.0012, 2.2, with a height added).
#pragma once

#include "../core/checks.hpp"
#include "../core/points.hpp"
#include "../core/result.hpp"
#include "../ellipsoid/catalogue.hpp"
#include "../math/elementary.hpp"

namespace unigrid {

/// Metres from the Earth's centre: X towards 0 N 0 E, Y towards 0 N 90 E, Z towards the north pole.
struct Geocentric {
  double x = 0;
  double y = 0;
  double z = 0;

  friend UNIGRID_CONSTEXPR bool operator==(const Geocentric&, const Geocentric&) noexcept = default;
};

namespace detail {

template <Lane T>
UNIGRID_INLINE constexpr MaskOf<T> is_in_range(const Triple<T>& lengths) noexcept {
  return both(both(within(lengths[0], length_limit), within(lengths[1], length_limit)),
              within(lengths[2], length_limit));
}

UNIGRID_INLINE constexpr Result<Geodetic> checked(const Geodetic& point) noexcept {
  const Result<LatLon> place = checked(LatLon{point.lat, point.lon});
  if (!place) return place.error();
  if (!within(point.height, length_limit)) return length_error(point.height);
  return Geodetic{place->lat, place->lon, point.height};
}

/// The geocentric coordinates of a valid point, minus `origin`. With fused multiply-add the
/// subtraction costs nothing.
template <Lane T>
UNIGRID_INLINE constexpr Triple<T> geocentric_forward(const Ellipsoid& ellipsoid, const T& lat,
                                                      const T& lon, const T& height,
                                                      const Triple<double>& origin = {}) noexcept {
  const double a = ellipsoid.a();
  const SinCos<T> phi = sin_cos_latitude(lat);
  const SinCos<T> lambda = sin_cos(lon);
  const T square = phi.sin * phi.sin * ellipsoid.e2();
  const T excess = square * polynomial(square, inverse_root_terms);  // 1 / w - 1
  const T rise = mul_add(excess, a, height);
  const T polar_rise = mul_add(excess, a - a * ellipsoid.e2(), height - a * ellipsoid.e2());
  const T across = mul_add(phi.cos, a, settled(phi.cos * rise));
  return {mul_add(across, lambda.cos, -origin[0]), mul_add(across, lambda.sin, -origin[1]),
          mul_add(phi.sin, a, settled(mul_add(phi.sin, polar_rise, -origin[2])))};
}

// The inverse first finds k = 1 - e^2 + h w / a, where h is the height and w is sqrt(1 - e^2 sin^2
// phi). Let p be the point's distance from the polar axis. With p and z in units of a, k is the
// root of
//   p^2 / (k + e^2)^2 + (1 - e^2) z^2 / k^2 = 1.
// The latitude follows from k, because the normal through the point meets the polar axis at e^2
// z / k below the centre.

/// Whether the point is far enough from the centre for `geocentric_inverse_shallow`.
template <Lane T>
UNIGRID_INLINE constexpr MaskOf<T> is_shallow(const Ellipsoid& ellipsoid,
                                              const Triple<T>& xyz) noexcept {
  return mul_add(xyz[0], xyz[0], mul_add(xyz[1], xyz[1], xyz[2] * xyz[2])) >
         0.25 * ellipsoid.a() * ellipsoid.a();
}

/// One step of Newton's method on the equation for k above, multiplied through by its denominators.
/// `p2` is p^2, and `z2` is (1 - e^2) z^2.
template <Lane T>
UNIGRID_INLINE constexpr T improve_k(const T& k, const T& p2, const T& z2, double e2) noexcept {
  const T m = k + e2;
  const T km = k * m;
  const T pk = p2 * k;
  const T zm = z2 * m;
  const T half_slope = mul_add(km, k + m, -(pk + zm));
  return mul_add(mul_add(-km, km, mul_add(pk, k, zm * m)) / half_slope, 0.5, k);
}

/// The latitude, longitude and height of a point that passes `is_shallow`. `Steps` is the number of
/// steps of Newton's method, and an accurate height needs two. After one step the latitude is
/// already within 4 nm, if the flattening is at most 1/250 and the point's height or depth is at
/// most a quarter of the radius.
template <int Steps = 2, Lane T>
UNIGRID_INLINE_LATE constexpr Triple<T> geocentric_inverse_shallow(const Ellipsoid& ellipsoid,
                                                                   const Triple<T>& xyz) noexcept {
  const auto& [x, y, z] = xyz;
  const double a = ellipsoid.a();
  const double e2 = ellipsoid.e2();
  const T axial2 = mul_add(x, x, y * y);
  const T p2 = axial2 * (1 / (a * a));
  const T z2 = z * z * ((1 - e2) / (a * a));
  // `start` is k to second order in e^2. Each step of Newton's method then squares its error.
  const T r = sqrt(p2 + z2);
  const T per_r2 = 1.0 / (p2 + z2);
  const T drop = p2 * per_r2 * e2;
  const T start = mul_add(drop, mul_add((e2 - drop) * 1.5, r * per_r2, -1.0), r);
  T k = improve_k(start, p2, z2, e2);
  if constexpr (Steps == 2) k = improve_k(k, p2, z2, e2);

  const T g = z / k;
  const T e2g = g * e2;
  // The height h comes from `product`, which is h (2 a / w + h). That is built on `surplus`,
  // x^2 + y^2 + z^2 - a^2, so that the large squares cancel before any scaling can round them.
  const T surplus = settled(mul_add(z, z, settled(mul_add(x, x, settled(mul_add(y, y, -a * a))))));
  const T product = mul_add(e2g, mul_add(g, e2 - 1, z + z), surplus);
  return {in_degrees(arctan_latitude<T>(sqrt(axial2), z + e2g)), in_degrees(arctan(x, y)),
          product / (sqrt(mul_add(e2g, g, a * a)) * (k + (1 + e2)))};
}

/// The latitude, longitude and height of a point that is too near the centre for `is_shallow`.
/// There the equation for k has several roots and flat stretches, which defeat Newton's method.
/// This finds the nearest point of the ellipsoid by bisection on the sine of the parametric
/// latitude instead.
UNIGRID_CONSTEXPR Triple<double> geocentric_inverse_deep(const Ellipsoid& ellipsoid,
                                                         const Triple<double>& xyz) noexcept {
  const auto& [x, y, z] = xyz;
  const double a = ellipsoid.a();
  const double e2 = ellipsoid.e2();
  const double axial = sqrt(x * x + y * y);
  const double p = axial / a;
  const double q = absolute(z) * (1 - ellipsoid.f()) / a;
  double sin_beta = 0;
  double step = 1;
  for (int bit = 0; bit < 63; ++bit) {
    step /= 2;
    const double guess = sin_beta + step;
    const double lever = q + e2 * guess;
    if (p * guess * p * guess <= lever * lever * (1 - guess) * (1 + guess)) sin_beta = guess;
  }
  const double g = a * sin_beta / (1 - ellipsoid.f());
  const double rise = absolute(z) + e2 * g;
  const double lat = axial == 0 ? 90 : in_degrees(arctan_quadrant(axial, rise));
  return {z < 0 ? -lat : lat, in_degrees(arctan(x, y)),
          sqrt(axial * axial + rise * rise) - sqrt(a * a + e2 * g * g)};
}

}  // namespace detail

/// Within 4 nm near the surface. Fails if the latitude is out of range or a value is not finite.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Geocentric> to_geocentric(const Geodetic& point,
                                                   const Ellipsoid& ellipsoid = E) noexcept {
  const Result<Geodetic> valid = detail::checked(point);
  if (!valid) return valid.error();
  const detail::Triple<double> xyz =
      detail::geocentric_forward(ellipsoid, valid->lat, valid->lon, valid->height);
  return Geocentric{xyz[0], xyz[1], xyz[2]};
}

/// The nearest point of the ellipsoid and the height above it, for any point in space. Within 4 nm
/// near the surface. On the axis the longitude is 0; the centre lies under the north pole.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Geodetic> to_geodetic(const Geocentric& point,
                                               const Ellipsoid& ellipsoid = E) noexcept {
  const detail::Triple<double> xyz{point.x, point.y, point.z};
  if (!detail::is_in_range(xyz)) return detail::length_error(point.x, point.y, point.z);
  const detail::Triple<double> place = detail::is_shallow(ellipsoid, xyz)
                                           ? detail::geocentric_inverse_shallow(ellipsoid, xyz)
                                           : detail::geocentric_inverse_deep(ellipsoid, xyz);
  return Geodetic{place[0], place[1], place[2]};
}

}  // namespace unigrid
