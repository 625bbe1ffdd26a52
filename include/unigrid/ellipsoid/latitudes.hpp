// Geocentric and conformal latitude (NGA.SIG.0012, 2.6 to 2.9).
#pragma once

#include "../core/checks.hpp"
#include "../core/result.hpp"
#include "../math/elementary.hpp"
#include "catalogue.hpp"
#include "ellipsoid.hpp"

namespace unigrid {
namespace detail {

/// The conformal latitude chi of a geodetic latitude phi: its sine and cosine, and related values.
template <Lane T>
struct Conformal {
  T sin;
  T cos;
  T shift;    ///< chi - phi, in radians
  T stretch;  ///< cos chi / cos phi
  T w2;       ///< 1 - e^2 sin^2 phi, the square of the standard's w (2.2)
};

/// PhiToChi (2.8), by polynomials in sin^2 phi in place of exp and arctanh.
template <Lane T>
UNIGRID_INLINE constexpr Conformal<T> phi_to_chi(const Ellipsoid& ellipsoid,
                                                 const T& lat) noexcept {
  const Series& series = series_of(ellipsoid);
  const SinCos<T> phi = sin_cos_latitude(lat);
  const T square = phi.sin * phi.sin;
  const T cos_gain = polynomial(square, series.cos_chi);
  return {.sin = mul_add(phi.sin, polynomial(square, series.sin_chi), phi.sin),
          .cos = mul_add(phi.cos, cos_gain, phi.cos),
          .shift = phi.sin * phi.cos * polynomial(square, series.chi),
          .stretch = cos_gain + 1.0,
          .w2 = mul_add(square, -ellipsoid.e2(), 1.0)};
}

/// (phi - chi) / cos chi, with the angles in radians. This polynomial replaces the iteration in the
/// standard's ChiToPhi (2.9).
template <Lane T>
UNIGRID_INLINE constexpr T phi_gain(const Ellipsoid& ellipsoid, const T& sin_chi) noexcept {
  return sin_chi * polynomial<T>(sin_chi * sin_chi, series_of(ellipsoid).phi);
}

/// Adds phi - chi to `radians`. If `radians` is chi, or the small part of chi as an `Angle`, the
/// result is the same part of phi.
template <Lane T>
UNIGRID_INLINE constexpr T chi_to_phi(const Ellipsoid& ellipsoid, const T& radians,
                                      const T& sin_chi, const T& cos_chi) noexcept {
  return mul_add(phi_gain(ellipsoid, sin_chi), cos_chi, radians);
}

/// The latitude whose tangent is `sin_gain / cos_gain` times that of `lat`.
UNIGRID_CONSTEXPR Result<double> scale_tangent(double lat, double sin_gain,
                                               double cos_gain) noexcept {
  if (const Result<double> valid = checked_latitude(lat); !valid) return valid;
  const SinCos<double> angle = sin_cos_latitude(lat);
  return in_degrees(arctan_latitude(cos_gain * angle.cos, sin_gain * angle.sin));
}

}  // namespace detail

// In the four calls below, phi is the ordinary (geodetic) latitude. Each call fails for a latitude
// outside [-90, 90], and is accurate to 3e-14 degrees.

/// The geocentric latitude psi, from phi (2.6).
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<double> geocentric_latitude(double lat,
                                                     const Ellipsoid& ellipsoid = E) noexcept {
  return detail::scale_tangent(lat, 1 - ellipsoid.e2(), 1);
}

/// phi, from the geocentric latitude psi (2.7).
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<double> latitude_from_geocentric(double psi,
                                                          const Ellipsoid& ellipsoid = E) noexcept {
  return detail::scale_tangent(psi, 1, 1 - ellipsoid.e2());
}

/// The conformal latitude chi, from phi (2.8).
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<double> conformal_latitude(double lat,
                                                    const Ellipsoid& ellipsoid = E) noexcept {
  if (const Result<double> valid = detail::checked_latitude(lat); !valid) return valid;
  return detail::in_degrees<double>({lat, detail::phi_to_chi(ellipsoid, lat).shift});
}

/// phi, from the conformal latitude chi (2.9).
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<double> latitude_from_conformal(double chi,
                                                         const Ellipsoid& ellipsoid = E) noexcept {
  if (const Result<double> valid = detail::checked_latitude(chi); !valid) return valid;
  const detail::SinCos<double> angle = detail::sin_cos_latitude(chi);
  return detail::in_degrees<double>(
      {chi, detail::chi_to_phi(ellipsoid, 0.0, angle.sin, angle.cos)});
}

}  // namespace unigrid
