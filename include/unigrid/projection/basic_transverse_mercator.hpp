// Transverse Mercator with no parameters (NGA.SIG.0012, section 3).
#pragma once

#include "basic_projection.hpp"
#include "basic_tm_frame.hpp"
#include "parameters.hpp"

namespace unigrid {
namespace detail {

/// The calls that the basic form, the general form and UTM have in common.
template <const auto& E>
  requires EllipsoidChoice<decltype(E)>
class TmProjection : public PlacedProjection<E, TmFrame<double>> {
 public:
  /// Easting and northing (3.2). Fails where `delta` exceeds 70 degrees.
  UNIGRID_CONSTEXPR Result<GridPoint> forward(LatLon point) const noexcept {
    return tm_forward(this->ellipsoid(), this->frame(), point);
  }

  /// Latitude and longitude (3.5). Accepts every point that `forward` can give. A pole gets the
  /// longitude of the central meridian.
  UNIGRID_CONSTEXPR Result<LatLon> inverse(GridPoint point) const noexcept {
    return tm_inverse(this->ellipsoid(), this->frame(), point.easting, point.northing);
  }

  /// Point scale and convergence (6.3, 6.4), where `forward` succeeds.
  UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(LatLon point) const noexcept {
    return tm_scale_convergence(this->ellipsoid(), this->frame(), point);
  }

  UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(GridPoint point) const noexcept {
    const Result<LatLon> place = inverse(point);
    if (!place) return place.error();
    // This skips the check that delta <= 70 degrees. The inverse accepts a larger domain than
    // `forward`, and rounding may also leave a point just past 70 degrees.
    const auto [scale, convergence] =
        tm_scale_convergence(this->ellipsoid(), this->frame(), place->lat, place->lon);
    return ScaleConvergence{scale, convergence};
  }

  /// Index delta (3.8) in degrees, on which the error of the series depends.
  UNIGRID_CONSTEXPR Result<double> delta(LatLon point) const noexcept {
    const Result<LatLon> valid = checked(point);
    if (!valid) return valid.error();
    return tm_delta(valid->lat, east_of(this->frame().meridian, valid->lon));
  }

  /// Returns `point`, or fails if it is over 1,000 km from the central meridian. No other call
  /// makes that check.
  UNIGRID_CONSTEXPR Result<GridPoint> check_plausible(GridPoint point) const noexcept {
    return tm_plausible(this->frame(), point);
  }

 protected:
  UNIGRID_CONSTEXPR TmProjection(const ChosenEllipsoid<E>& chosen,
                                 const TmFrame<double>& frame) noexcept
      : PlacedProjection<E, TmFrame<double>>(chosen, frame) {}
};

}  // namespace detail

/// Transverse Mercator about the prime meridian, with scale 1 on it and no false origin
/// (NGA.SIG.0012, section 3). It is the form that the standard derives all others from; for a real
/// map, see `TransverseMercator` or `Utm`.
template <const auto& E = wgs84>
  requires EllipsoidChoice<decltype(E)>
class BasicTransverseMercator : public detail::TmProjection<E> {
 public:
  /// Takes an `Ellipsoid` only where `E` is `dynamic_ellipsoid`.
  UNIGRID_CONSTEXPR explicit BasicTransverseMercator(
      const detail::ChosenEllipsoid<E>& chosen) noexcept
      : detail::TmProjection<E>(chosen, {detail::tm_scale(chosen.get(), {1, 0}), {0, 0}, 0, 0, 0}) {
  }

  UNIGRID_CONSTEXPR BasicTransverseMercator() noexcept
      : BasicTransverseMercator(detail::ChosenEllipsoid<E>{}) {}

  /// `Result<GridPoint> forward(LatLon)`: the easting and northing. Fails if `delta` is over 70.
  using detail::TmProjection<E>::forward;
  /// `Result<LatLon> inverse(GridPoint)`: the latitude and longitude of any result of `forward`.
  using detail::TmProjection<E>::inverse;
  /// `Result<ScaleConvergence> scale_convergence(LatLon or GridPoint)`: the distortion at a point.
  using detail::TmProjection<E>::scale_convergence;
  /// `Result<double> delta(LatLon)`: the degrees to the nearest of the central meridian, the
  /// opposite meridian and the poles (NGA.SIG.0012, 3.8). The error grows with this angle.
  using detail::TmProjection<E>::delta;
  /// `Result<GridPoint> check_plausible(GridPoint)`: fails over 1,000 km from the meridian.
  using detail::TmProjection<E>::check_plausible;
  /// `const Ellipsoid& ellipsoid()`: the ellipsoid that this projection uses.
  using detail::TmProjection<E>::ellipsoid;

  /// The parameters that give the same map with `TransverseMercator`. All are the defaults.
  [[nodiscard]] UNIGRID_CONSTEXPR static TransverseMercatorParameters parameters() noexcept {
    return {};
  }
};

}  // namespace unigrid
