// Polar stereographic with no parameters (NGA.SIG.0012, section 8).
#pragma once

#include "../core/checks.hpp"
#include "../core/points.hpp"
#include "../core/result.hpp"
#include "basic_projection.hpp"
#include "basic_ps_formulas.hpp"
#include "parameters.hpp"

namespace unigrid {
namespace detail {

inline constexpr Error opposite_pole{ErrorCode::outside_domain,
                                     "polar stereographic cannot show the opposite pole"};

/// Checks `point` and projects it. The result is `To{lead..., easting, northing}`: `lead` is the
/// zone if `To` is `UtmUps`, and is empty if `To` is `GridPoint`.
template <class To = GridPoint, class... Lead>
UNIGRID_INLINE constexpr Result<To> ps_forward(const Ellipsoid& ellipsoid,
                                               const PsFrame<double>& frame, const LatLon& point,
                                               Lead... lead) noexcept {
  const double lat = point.lat;
  if (!is_point(lat, point.lon)) return point_error(lat, point.lon);
  if (!ps_covers(frame, lat)) return opposite_pole;
  const Pair<double> xy = ps_to_metres(ellipsoid, frame, lat, within_half_turn(point.lon));
  return To{lead..., xy[0], xy[1]};
}

UNIGRID_CONSTEXPR Result<LatLon> ps_inverse(const Ellipsoid& ellipsoid,
                                            const PsFrame<double>& frame, double x,
                                            double y) noexcept {
  if (!are_lengths(x, y)) return length_error(x, y);
  const Pair<double> angles = ps_to_degrees(ellipsoid, frame, x, y);
  return LatLon{angles[0], angles[1]};
}

UNIGRID_CONSTEXPR Result<ScaleConvergence> ps_scale_convergence(const Ellipsoid& ellipsoid,
                                                                const PsFrame<double>& frame,
                                                                LatLon point) noexcept {
  const Result<LatLon> valid = checked(point);
  if (!valid) return valid.error();
  if (!ps_covers(frame, point.lat)) return opposite_pole;
  const auto [scale, convergence] = ps_scale_convergence(ellipsoid, frame, valid->lat, valid->lon);
  return ScaleConvergence{scale, convergence};
}

UNIGRID_CONSTEXPR Result<GridPoint> ps_plausible(const Ellipsoid& ellipsoid,
                                                 const PsFrame<double>& frame,
                                                 GridPoint point) noexcept {
  if (!are_lengths(point.easting, point.northing))
    return length_error(point.easting, point.northing);
  const double x = point.easting - frame.x_pole;
  const double y = point.northing - frame.y_pole;
  const double equator = ps_radius(ellipsoid, frame) + 1;  // a metre more, for rounded numbers
  if (x * x + y * y <= equator * equator) return point;
  return Error{ErrorCode::outside_domain, "the point is across the equator from the grid's pole"};
}

inline constexpr PsFrame<double> basic_ps_frame{1, {0, 0}, 1, 0, 0};

/// The calls that the basic form, the general forms and UPS have in common.
template <const auto& E>
  requires EllipsoidChoice<decltype(E)>
class PsProjection : public PlacedProjection<E, PsFrame<double>> {
 public:
  /// Easting and northing (8.1, 9.1). Fails at the opposite pole.
  UNIGRID_CONSTEXPR Result<GridPoint> forward(LatLon point) const noexcept {
    return ps_forward(this->ellipsoid(), this->frame(), point);
  }

  /// Latitude and longitude (8.2, 9.1). The pole gets the longitude of the central meridian.
  UNIGRID_CONSTEXPR Result<LatLon> inverse(GridPoint point) const noexcept {
    return ps_inverse(this->ellipsoid(), this->frame(), point.easting, point.northing);
  }

  /// Point scale and convergence (8.1, 9.1), where `forward` succeeds.
  UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(LatLon point) const noexcept {
    return ps_scale_convergence(this->ellipsoid(), this->frame(), point);
  }

  UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(GridPoint point) const noexcept {
    const Result<LatLon> place = inverse(point);
    if (!place) return place.error();
    return scale_convergence(*place);
  }

  /// Returns `point`, or fails if it is beyond the equator. No other call makes that check.
  UNIGRID_CONSTEXPR Result<GridPoint> check_plausible(GridPoint point) const noexcept {
    return ps_plausible(this->ellipsoid(), this->frame(), point);
  }

 protected:
  UNIGRID_CONSTEXPR PsProjection(const ChosenEllipsoid<E>& chosen,
                                 const PsFrame<double>& frame) noexcept
      : PlacedProjection<E, PsFrame<double>>(chosen, frame) {}
};

}  // namespace detail

/// Polar stereographic about the north pole, with scale 1 there and no false origin
/// (NGA.SIG.0012, section 8). It is the form that the standard derives all others from; for a real
/// map, see `PolarStereographic` or `Ups`.
template <const auto& E = wgs84>
  requires EllipsoidChoice<decltype(E)>
class BasicPolarStereographic : public detail::PsProjection<E> {
 public:
  /// Takes an `Ellipsoid` only where `E` is `dynamic_ellipsoid`.
  UNIGRID_CONSTEXPR explicit BasicPolarStereographic(
      const detail::ChosenEllipsoid<E>& chosen) noexcept
      : detail::PsProjection<E>(chosen, detail::basic_ps_frame) {}

  UNIGRID_CONSTEXPR BasicPolarStereographic() noexcept
      : BasicPolarStereographic(detail::ChosenEllipsoid<E>{}) {}

  /// `Result<GridPoint> forward(LatLon)`: the easting and northing. Fails at the opposite pole.
  using detail::PsProjection<E>::forward;
  /// `Result<LatLon> inverse(GridPoint)`: the latitude and longitude of any point of the plane.
  using detail::PsProjection<E>::inverse;
  /// `Result<ScaleConvergence> scale_convergence(LatLon or GridPoint)`: the distortion at a point.
  using detail::PsProjection<E>::scale_convergence;
  /// `Result<GridPoint> check_plausible(GridPoint)`: fails beyond the equator.
  using detail::PsProjection<E>::check_plausible;
  /// `const Ellipsoid& ellipsoid()`: the ellipsoid that this projection uses.
  using detail::PsProjection<E>::ellipsoid;

  /// The parameters that give the same map with `PolarStereographic`. All are the defaults.
  [[nodiscard]] UNIGRID_CONSTEXPR static PolarStereographicParameters parameters() noexcept {
    return {};
  }
};

}  // namespace unigrid
