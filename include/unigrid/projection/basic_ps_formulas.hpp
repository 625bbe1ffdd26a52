// The formulas of polar stereographic (NGA.SIG.0012, 8.1 and 8.2), with the pole, meridian, scale
// and false origin applied as in Eq. 9.21 and 9.22. The basic form of section 8 is the case of the
// north pole, meridian 0, scale 1 and no false origin.
#pragma once

#include "../core/checks.hpp"
#include "../ellipsoid/ellipsoid.hpp"
#include "../ellipsoid/latitudes.hpp"
#include "../math/elementary.hpp"
#include "../math/longitude.hpp"

namespace unigrid::detail {

/// The constants that place the projection. `Z` is `double`, or a vector if each point has its own
/// pole.
template <Lane Z>
struct PsFrame {
  Z pole;  ///< positive for north, negative for south
  Meridian<double> meridian;
  double k0;
  double x_pole;
  double y_pole;
};

/// 2 a k0 / k90: how far the equator of the conformal sphere lies from the pole.
template <Lane Z>
UNIGRID_INLINE constexpr double ps_radius(const Ellipsoid& ellipsoid,
                                          const PsFrame<Z>& frame) noexcept {
  return 2 * ellipsoid.a() * frame.k0 / series_of(ellipsoid).k90;
}

/// Whether the projection can show this latitude. It can show all but the opposite pole.
template <Lane T, Lane Z>
UNIGRID_INLINE constexpr MaskOf<T> ps_covers(const PsFrame<Z>& frame, const T& lat) noexcept {
  return flip_sign(lat, frame.pole) > -90.0;
}

/// 1 / (1 + sin chi). Near the opposite pole sin chi is close to -1, and that sum would lose its
/// digits. So for a negative sin chi this uses the equal form (1 - sin chi) / cos^2 chi.
template <Lane T>
UNIGRID_INLINE constexpr T ps_spread(const Conformal<T>& chi) noexcept {
  const MaskOf<T> beyond = chi.sin < 0.0;
  const T rise = absolute(chi.sin) + 1.0;
  return select(beyond, rise, 1.0) / select(beyond, chi.cos * chi.cos, rise);
}

template <Lane T, Lane Z>
UNIGRID_INLINE constexpr Pair<T> ps_to_metres(const Ellipsoid& ellipsoid, const PsFrame<Z>& frame,
                                              const T& lat, const T& lon) noexcept {
  const Conformal<T> chi = phi_to_chi<T>(ellipsoid, flip_sign(lat, frame.pole));
  const SinCos<T> lambda = sin_cos<T>(lon, -frame.meridian.rest, frame.meridian.whole);
  const T rho = chi.cos * ps_radius(ellipsoid, frame) * ps_spread(chi);
  return {mul_add(rho, lambda.sin, frame.x_pole),
          mul_add(-rho, flip_sign(lambda.cos, frame.pole), frame.y_pole)};
}

template <Lane T, Lane Z>
UNIGRID_INLINE constexpr Pair<T> ps_to_degrees(const Ellipsoid& ellipsoid, const PsFrame<Z>& frame,
                                               const T& x, const T& y) noexcept {
  const T across = settled(x - frame.x_pole);
  const T down = flip_sign(settled(frame.y_pole - y), frame.pole);
  const T r = sqrt(mul_add(across, across, down * down)) * (1 / ps_radius(ellipsoid, frame));
  const T share = 1.0 / mul_add(r, r, 1.0);
  const Angle<T> half = arctan_quadrant<T>(1.0, r);  // half of the conformal colatitude
  const T phi =
      chi_to_phi<T>(ellipsoid, half.radians * -2.0, mul_add(-r, r, 1.0) * share, (r + r) * share);
  const T lat = in_degrees<T>({mul_add(half.degrees, -2.0, 90.0), phi});
  const Angle<T> lambda = arctan(down, across);
  return {flip_sign(lat, frame.pole),
          longitude_at<T>(frame.meridian, lambda.degrees, lambda.radians * radian)};
}

/// Point scale, and convergence in degrees.
template <Lane T, Lane Z>
UNIGRID_INLINE constexpr Pair<T> ps_scale_convergence(const Ellipsoid& ellipsoid,
                                                      const PsFrame<Z>& frame, const T& lat,
                                                      const T& lon) noexcept {
  const Conformal<T> chi = phi_to_chi<T>(ellipsoid, flip_sign(lat, frame.pole));
  const T scale =
      sqrt(chi.w2) * chi.stretch * ps_spread(chi) * (2 * frame.k0 / series_of(ellipsoid).k90);
  return {select(chi.cos > 0.0, scale, frame.k0),
          flip_sign(east_of(frame.meridian, lon), frame.pole)};
}

}  // namespace unigrid::detail
