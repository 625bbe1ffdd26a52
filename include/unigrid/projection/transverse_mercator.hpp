// Transverse Mercator with parameters (NGA.SIG.0012, section 5).
#pragma once

#include "../core/result.hpp"
#include "../ellipsoid/choice.hpp"
#include "basic_transverse_mercator.hpp"
#include "parameters.hpp"

namespace unigrid {

/// A map that keeps angles, and has one scale all along a chosen meridian. Most national grids are
/// of this kind. Make it once from the grid's parameters, then convert any number of points:
///
///   auto grid = TransverseMercator<>::make({.central_meridian = 9, .scale = 0.9996});
///   Result<GridPoint> point = grid->forward({.lat = 48, .lon = 11});
///
/// It is within 5 nm up to 30 degrees from that meridian, and within 6 mm at 70 degrees.
template <const auto& E = wgs84>
  requires EllipsoidChoice<decltype(E)>
class TransverseMercator : public detail::TmProjection<E> {
 public:
  /// Fails if a parameter is out of range or the origin is outside the domain.
  /// Takes an `Ellipsoid` only where `E` is `dynamic_ellipsoid`.
  UNIGRID_CONSTEXPR static Result<TransverseMercator> make(
      const TransverseMercatorParameters& parameters,
      const detail::ChosenEllipsoid<E>& chosen = {}) noexcept {
    const Result<detail::Meridian<double>> meridian =
        detail::checked_parameters(parameters.central_meridian, parameters.scale,
                                   parameters.false_easting, parameters.false_northing);
    if (!meridian) return meridian.error();
    detail::TmFrame<double> frame{detail::tm_scale(chosen.get(), detail::split(parameters.scale)),
                                  *meridian, 0, 0, 0};
    // Eq. 5.17: project the origin with no offsets, then choose the offsets that move it to the
    // false easting and northing.
    const LatLon origin{parameters.origin_lat,
                        parameters.origin_lon.value_or(parameters.central_meridian)};
    const Result<GridPoint> unmoved = detail::tm_forward(chosen.get(), frame, origin);
    constexpr double roundable = 1e15;  // `nearest` needs less than 2^51
    if (!unmoved || !detail::within(unmoved->northing, roundable)) return detail::bad_origin;
    frame.x_cm = parameters.false_easting - unmoved->easting;
    const double false_whole = detail::nearest(parameters.false_northing);
    const double origin_whole = detail::nearest(unmoved->northing);
    frame.y_eq = false_whole - origin_whole;
    frame.y_eq_rest = detail::settled(parameters.false_northing - false_whole) -
                      detail::settled(unmoved->northing - origin_whole);
    return TransverseMercator(chosen, frame, parameters);
  }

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

  /// The parameters that were given to `make`.
  [[nodiscard]] UNIGRID_CONSTEXPR TransverseMercatorParameters parameters() const noexcept {
    return parameters_;
  }

 private:
  UNIGRID_CONSTEXPR TransverseMercator(const detail::ChosenEllipsoid<E>& chosen,
                                       const detail::TmFrame<double>& frame,
                                       const TransverseMercatorParameters& parameters) noexcept
      : detail::TmProjection<E>(chosen, frame), parameters_(parameters) {}

  TransverseMercatorParameters parameters_;
};

}  // namespace unigrid
