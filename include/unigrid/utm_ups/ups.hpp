// UPS, free of the administrative rules (NGA.SIG.0012, 10.1).
#pragma once

#include "../core/result.hpp"
#include "../projection/basic_polar_stereographic.hpp"
#include "zone.hpp"

namespace unigrid {
namespace detail {

inline constexpr double ups_k0 = 0.994;
/// Both the easting and the northing of the pole.
inline constexpr double ups_false_origin = 2'000'000;

template <Lane Z>
UNIGRID_INLINE constexpr PsFrame<Z> ups_frame(const Z& code) noexcept {
  return {code, {0, 0}, ups_k0, ups_false_origin, ups_false_origin};
}

UNIGRID_CONSTEXPR PolarStereographicParameters ups_parameters(Zone zone) noexcept {
  return {.pole = zone.hemisphere(),
          .scale = ups_k0,
          .false_easting = ups_false_origin,
          .false_northing = ups_false_origin};
}

}  // namespace detail

/// One UPS zone as a projection object, for data that must stay on one grid even where it leaves
/// the polar cap. To let each point have the zone that owns it, call `to_utm_ups` instead.
///
///   auto grid = Ups<>::make(Zone::ups(Hemisphere::south));
///   Result<GridPoint> point = grid->forward({.lat = -85, .lon = 30});
///
/// Inside the cap it is within 2 nm forward and 3 nm back.
template <const auto& E = wgs84>
  requires EllipsoidChoice<decltype(E)>
class Ups : public detail::PsProjection<E> {
 public:
  /// Fails unless `zone` is a UPS zone. Takes an `Ellipsoid` only where `E` is `dynamic_ellipsoid`.
  UNIGRID_CONSTEXPR static Result<Ups> make(
      Zone zone, const detail::ChosenEllipsoid<E>& chosen = {}) noexcept {
    if (!zone.is_polar()) return Error{ErrorCode::bad_zone, "this is not a UPS zone"};
    return Ups(zone, chosen);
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

  /// The parameters that give the same map with `PolarStereographic`.
  [[nodiscard]] UNIGRID_CONSTEXPR PolarStereographicParameters parameters() const noexcept {
    return detail::ups_parameters(zone_);
  }

 private:
  UNIGRID_CONSTEXPR Ups(Zone zone, const detail::ChosenEllipsoid<E>& chosen) noexcept
      : detail::PsProjection<E>(chosen, detail::ups_frame(detail::code_of(zone))), zone_(zone) {}

  Zone zone_;
};

}  // namespace unigrid
