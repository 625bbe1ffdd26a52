// Polar stereographic with parameters (NGA.SIG.0012, section 9).
#pragma once

#include "../core/points.hpp"
#include "../core/result.hpp"
#include "basic_polar_stereographic.hpp"
#include "parameters.hpp"
#include "standard_parallel.hpp"

namespace unigrid {

/// A map that keeps angles, with a pole at its middle and the parallels as circles around it. Make
/// it once from the grid's parameters, then convert any number of points:
///
///   auto grid = PolarStereographic<>::make({.pole = Hemisphere::south, .standard_parallel = -71});
///   Result<GridPoint> point = grid->forward({.lat = -78, .lon = 166});
///
/// It is within 2 nm in the polar caps, and keeps about 15 digits beyond them.
template <const auto& E = wgs84>
  requires EllipsoidChoice<decltype(E)>
class PolarStereographic : public detail::PsProjection<E> {
 public:
  /// Fails if a parameter is out of range, or both `scale` and `standard_parallel` are given.
  /// Takes an `Ellipsoid` only where `E` is `dynamic_ellipsoid`.
  UNIGRID_CONSTEXPR static Result<PolarStereographic> make(
      const PolarStereographicParameters& parameters,
      const detail::ChosenEllipsoid<E>& chosen = {}) noexcept {
    if (parameters.scale && parameters.standard_parallel) {
      return Error{ErrorCode::bad_parameter, "give the scale or the standard parallel, not both"};
    }
    const Result<double> k0 =
        parameters.standard_parallel
            ? scale_at_pole(*parameters.standard_parallel, parameters.pole, chosen.get())
            : parameters.scale.value_or(1);
    if (!k0) {
      return Error{ErrorCode::bad_parameter,
                   "the standard parallel must be a latitude other than the opposite pole"};
    }
    const Result<detail::Meridian<double>> meridian = detail::checked_parameters(
        parameters.central_meridian, *k0, parameters.false_easting, parameters.false_northing);
    if (!meridian) return meridian.error();
    detail::PsFrame<double> frame{detail::sign_of(parameters.pole), *meridian, *k0, 0, 0};
    // Eq. 9.23: project the origin with no offsets, then choose the offsets that move it to the
    // false easting and northing.
    const Result<GridPoint> unmoved = detail::ps_forward(
        chosen.get(), frame, parameters.origin.value_or(LatLon{90 * frame.pole, 0}));
    if (!unmoved) return detail::bad_origin;
    frame.x_pole = parameters.false_easting - unmoved->easting;
    frame.y_pole = parameters.false_northing - unmoved->northing;
    return PolarStereographic(chosen, frame, parameters);
  }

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

  /// The parameters that were given to `make`.
  [[nodiscard]] UNIGRID_CONSTEXPR PolarStereographicParameters parameters() const noexcept {
    return parameters_;
  }

 private:
  UNIGRID_CONSTEXPR PolarStereographic(const detail::ChosenEllipsoid<E>& chosen,
                                       const detail::PsFrame<double>& frame,
                                       const PolarStereographicParameters& parameters) noexcept
      : detail::PsProjection<E>(chosen, frame), parameters_(parameters) {}

  PolarStereographicParameters parameters_;
};

}  // namespace unigrid
