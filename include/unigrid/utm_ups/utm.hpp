// UTM, free of the administrative rules (NGA.SIG.0012, 7.1).
#pragma once

#include "../core/result.hpp"
#include "../projection/basic_transverse_mercator.hpp"
#include "zone.hpp"

namespace unigrid {
namespace detail {

/// UTM's scale of 0.9996, as 1 - 0.0004. No double is exactly 0.9996, and the two parts come much
/// closer to it than one double can.
inline constexpr Split utm_k0{1, -0.0004};
inline constexpr double utm_false_easting = 500'000;
inline constexpr double utm_southern_false_northing = 10'000'000;

template <Lane Z>
UNIGRID_INLINE constexpr Z utm_central_meridian(const Z& number) noexcept {
  return mul_add(number, 6.0, -183.0);
}

/// A UTM zone in a form that is cheaper to pass than its `TmFrame`. `frame_on` builds the frame.
template <Lane Z>
struct UtmPlacement {
  Z number;
  Z side;  ///< its sign bit is set for the south

  UNIGRID_INLINE constexpr TmFrame<Z> frame_on(const Ellipsoid& ellipsoid) const noexcept {
    constexpr double half = utm_southern_false_northing / 2;
    return {.scale = tm_scale(ellipsoid, utm_k0),
            .meridian = {utm_central_meridian(number), 0},
            .x_cm = utm_false_easting,
            .y_eq = half - flip_sign(half, side),
            .y_eq_rest = -0.0};  // adding -0.0 changes nothing, so a compiler may drop the sum
  }
};

template <Lane Z>
UNIGRID_INLINE constexpr UtmPlacement<Z> utm_placement(const Z& code) noexcept {
  return {absolute(code), code};
}

UNIGRID_INLINE constexpr TmFrame<double> utm_frame(const Ellipsoid& ellipsoid, Zone zone) noexcept {
  return utm_placement(code_of(zone)).frame_on(ellipsoid);
}

UNIGRID_CONSTEXPR TransverseMercatorParameters utm_parameters(Zone zone) noexcept {
  return {
      .central_meridian = utm_central_meridian<double>(zone.number()),
      .scale = utm_k0.high + utm_k0.low,
      .false_easting = utm_false_easting,
      .false_northing = zone.hemisphere() == Hemisphere::south ? utm_southern_false_northing : 0};
}

}  // namespace detail

/// One UTM zone as a projection object, for data that must stay on one grid even where it leaves
/// the zone. To let each point have the zone that owns it, call `to_utm_ups` instead.
///
///   auto grid = Utm<>::make(Zone::utm(32, Hemisphere::north));
///   Result<GridPoint> point = grid->forward({.lat = 48, .lon = 11});
///
/// Inside the zone it is within 2 nm forward and 3 nm back.
template <const auto& E = wgs84>
  requires EllipsoidChoice<decltype(E)>
class Utm : public detail::TmProjection<E> {
 public:
  /// Fails unless `zone` is a UTM zone. Takes an `Ellipsoid` only where `E` is `dynamic_ellipsoid`.
  UNIGRID_CONSTEXPR static Result<Utm> make(
      Zone zone, const detail::ChosenEllipsoid<E>& chosen = {}) noexcept {
    if (zone.number() == 0) return detail::bad_zone;
    return Utm(zone, chosen);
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

  /// The parameters that give the same map with `TransverseMercator`.
  [[nodiscard]] UNIGRID_CONSTEXPR TransverseMercatorParameters parameters() const noexcept {
    return detail::utm_parameters(zone_);
  }

 private:
  UNIGRID_CONSTEXPR Utm(Zone zone, const detail::ChosenEllipsoid<E>& chosen) noexcept
      : detail::TmProjection<E>(chosen, detail::utm_frame(chosen.get(), zone)), zone_(zone) {}

  Zone zone_;
};

}  // namespace unigrid
