// The formulas of basic_tm_formulas.hpp work in units of the radius R4, and in longitudes from the
// central meridian. This file converts to and from metres and true longitudes (NGA.SIG.0012, Eq.
// 5.15 and 5.16), and checks the input. The constants for that are called a frame. The basic form
// of section 3 is the frame with meridian 0, scale 1 and no false origin.
#pragma once

#include "../core/checks.hpp"
#include "../core/points.hpp"
#include "../core/result.hpp"
#include "../math/fma.hpp"
#include "../math/longitude.hpp"
#include "basic_tm_formulas.hpp"

namespace unigrid::detail {

/// The lengths that follow from an ellipsoid and k0.
struct TmScale {
  double k0;
  double radius;  ///< k0 R4
  double per_radius;
  Split degree_length;  ///< k0 R4 pi / 180
};

UNIGRID_INLINE constexpr TmScale tm_scale(const Ellipsoid& ellipsoid, Split k0) noexcept {
  const Split unit = series_of(ellipsoid).degree_length;
  const double radius = mul_add(ellipsoid.r4(), k0.high, settled(ellipsoid.r4() * k0.low));
  return {k0.high + k0.low,
          radius,
          series_of(ellipsoid).per_r4 * (1 / (k0.high + k0.low)),
          {k0.high * unit.high, settled(k0.high * unit.low + k0.low * (unit.high + unit.low))}};
}

/// The parameters of Eq. 5.15, which place the projection. `Z` is `double`, or a vector if each
/// point has its own zone.
template <Lane Z>
struct TmFrame {
  TmScale scale;
  Meridian<Z> meridian;
  double x_cm;
  /// The northing of the equator is `y_eq + y_eq_rest`. `y_eq` is whole metres, so that adding the
  /// leading part of the length of some whole degrees to it is exact.
  Z y_eq;
  double y_eq_rest;

  UNIGRID_INLINE constexpr const TmFrame& frame_on(const Ellipsoid& /*ellipsoid*/) const noexcept {
    return *this;
  }
};

/// A `TmFrame`, or something smaller, such as a UTM zone, whose member `frame_on(ellipsoid)` builds
/// a `TmFrame`.
template <class P>
concept TmPlacement =
    requires(const P placement, const Ellipsoid ellipsoid) { placement.frame_on(ellipsoid).x_cm; };

/// Returns `point` if it is within 1,000 km of the central meridian on the grid, and fails
/// otherwise. Norway maps the whole country in zone 33, and reaches about half that far from its
/// meridian.
UNIGRID_INLINE constexpr Result<GridPoint> tm_plausible(const TmFrame<double>& frame,
                                                        GridPoint point) noexcept {
  constexpr double reach = 1'000'000;
  if (!are_lengths(point.easting, point.northing))
    return length_error(point.easting, point.northing);
  const double east = point.easting - frame.x_cm;
  // The meridian ends at the poles. Beyond them the plane shows the far side of the Earth.
  const double past_pole =
      greater(absolute(point.northing - frame.y_eq) - 90 * degree * frame.scale.radius, 0);
  if (east * east + past_pole * past_pole <= reach * reach) return point;
  if (absolute(east) <= reach)
    return Error{ErrorCode::outside_domain, "the northing is far beyond a pole"};
  return Error{ErrorCode::outside_domain, "the point is over 1,000 km from the central meridian"};
}

template <Lane T, Lane Z>
UNIGRID_INLINE constexpr Pair<T> tm_to_metres(const TmFrame<Z>& frame,
                                              const TmPlane<T>& point) noexcept {
  const TmScale& scale = frame.scale;
  const T big = mul_add(point.xi.degrees, scale.degree_length.high, frame.y_eq);
  const T little = mul_add(point.xi.radians, scale.radius,
                           mul_add(point.xi.degrees, scale.degree_length.low, frame.y_eq_rest));
  return {mul_add(point.eta, scale.radius, frame.x_cm), settled(big) + settled(little)};
}

template <Lane T, Lane Z>
UNIGRID_INLINE constexpr TmInverseInput<T> tm_from_metres(const TmFrame<Z>& frame, const T& x,
                                                          const T& y) noexcept {
  const TmScale& scale = frame.scale;
  const T degrees = (y - (frame.y_eq + frame.y_eq_rest)) * (radian * scale.per_radius);
  const T whole = nearest(degrees);
  const T rest = settled(y - settled(mul_add(whole, scale.degree_length.high, frame.y_eq))) -
                 mul_add(whole, scale.degree_length.low, frame.y_eq_rest);
  return {settled(x - frame.x_cm) * scale.per_radius, {whole, rest * scale.per_radius}, degrees};
}

template <Lane T, Lane Z>
UNIGRID_INLINE constexpr Pair<T> tm_to_degrees(const TmFrame<Z>& frame,
                                               const TmAngles<T>& point) noexcept {
  return {point.lat,
          longitude_at<T>(frame.meridian, point.lambda.degrees, point.lambda.radians * radian)};
}

template <Lane T, Lane Z>
UNIGRID_INLINE constexpr Pair<T> tm_scale_convergence(const Ellipsoid& ellipsoid,
                                                      const TmFrame<Z>& frame, const T& lat,
                                                      const T& lon) noexcept {
  const Pair<T> basic = tm_scale_convergence(ellipsoid, lat, east_of(frame.meridian, lon));
  return {basic[0] * frame.scale.k0, basic[1]};
}

inline constexpr Error outside_tm{
    ErrorCode::outside_domain,
    "the point is outside transverse Mercator's domain: over 70 degrees from the central "
    "meridian, its opposite and both poles"};

/// Easting and northing from latitude and lambda.
template <TmForm Form>
struct TmForward {
  template <Lane T>
  UNIGRID_INLINE static constexpr Pair<T> run(const Ellipsoid& ellipsoid,
                                              const TmPlacement auto& placement, const T& lat,
                                              const T& lambda) noexcept {
    const auto& frame = placement.frame_on(ellipsoid);
    return tm_to_metres(frame, basic_tm_forward(Form{}, ellipsoid, lat, lambda));
  }
};

/// Latitude and longitude from easting and northing.
template <TmForm Form>
struct TmInverse {
  template <Lane T>
  UNIGRID_INLINE static constexpr Pair<T> run(const Ellipsoid& ellipsoid,
                                              const TmPlacement auto& placement, const T& x,
                                              const T& y) noexcept {
    const auto& frame = placement.frame_on(ellipsoid);
    return tm_to_degrees(frame, basic_tm_inverse(Form{}, ellipsoid, tm_from_metres(frame, x, y)));
  }
};

// The wide forms have functions of their own, which are not forced inline. That keeps the code for
// the common case, a point inside a UTM zone, short.

UNIGRID_CONSTEXPR Pair<double> tm_forward_wide(const Ellipsoid& ellipsoid,
                                               const TmFrame<double>& frame, double lat,
                                               double lambda) noexcept {
  return TmForward<TmWide>::run(ellipsoid, frame, lat, lambda);
}

UNIGRID_CONSTEXPR Pair<double> tm_inverse_wide(const Ellipsoid& ellipsoid,
                                               const TmFrame<double>& frame, double x,
                                               double y) noexcept {
  return with_fma_if_present<TmInverse<TmWide>>(ellipsoid, frame, x, y);
}

/// Checks `point` and projects it. The result is `To{lead..., easting, northing}`: `lead` is the
/// zone if `To` is `UtmUps`, and is empty if `To` is `GridPoint`.
template <class To = GridPoint, class... Lead>
UNIGRID_INLINE constexpr Result<To> tm_forward(const Ellipsoid& ellipsoid,
                                               const TmPlacement auto& placement,
                                               const LatLon& point, Lead... lead) noexcept {
  const TmFrame<double>& frame = placement.frame_on(ellipsoid);
  const double lat = point.lat;
  if (!is_point(lat, point.lon)) return point_error(lat, point.lon);
  const double lon = within_half_turn(point.lon);
  // Try the plain difference first. If that is in the strip, no multiple of 360 need be taken off.
  double lambda = settled(lon - frame.meridian.whole) - frame.meridian.rest;
  if (!tm_in_strip(lambda)) {
    lambda = east_of(frame.meridian, lon);
    if (!tm_covers(lat, lambda)) return outside_tm;
  }
  const Pair<double> xy =
      tm_in_strip(lambda)
          ? with_fma_if_present<TmForward<TmStrip>>(ellipsoid, placement, lat, lambda)
          : tm_forward_wide(ellipsoid, TmFrame(frame), lat, lambda);
  return To{lead..., xy[0], xy[1]};
}

UNIGRID_INLINE constexpr Result<LatLon> tm_inverse(const Ellipsoid& ellipsoid,
                                                   const TmPlacement auto& placement, double x,
                                                   double y) noexcept {
  const TmFrame<double>& frame = placement.frame_on(ellipsoid);
  if (!are_lengths(x, y)) return length_error(x, y);
  const TmInverseInput<double> plane = tm_from_metres(frame, x, y);
  const bool in_strip = tm_in_strip(plane);
  if (!in_strip && !tm_covers(ellipsoid, plane)) {
    return Error{ErrorCode::outside_domain,
                 "the easting or northing is outside transverse Mercator's domain"};
  }
  const Pair<double> angles =
      in_strip ? with_fma_if_present<TmInverse<TmStrip>>(ellipsoid, placement, x, y)
               : tm_inverse_wide(ellipsoid, TmFrame(frame), x, y);
  return LatLon{angles[0], angles[1]};
}

UNIGRID_CONSTEXPR Result<ScaleConvergence> tm_scale_convergence(const Ellipsoid& ellipsoid,
                                                                const TmFrame<double>& frame,
                                                                LatLon point) noexcept {
  const Result<LatLon> valid = checked(point);
  if (!valid) return valid.error();
  if (!tm_covers(valid->lat, east_of(frame.meridian, valid->lon))) return outside_tm;
  const auto [scale, convergence] = tm_scale_convergence(ellipsoid, frame, valid->lat, valid->lon);
  return ScaleConvergence{scale, convergence};
}

}  // namespace unigrid::detail
