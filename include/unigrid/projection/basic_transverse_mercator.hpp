#pragma once

#include "../ellipsoid/choice.hpp"
#include "basic_tm_frame.hpp"

namespace unigrid {
namespace detail {

/// The calls that the basic form, the general form and UTM have in common.
template <const auto& E>
  requires EllipsoidChoice<decltype(E)>
class TmProjection {
 public:
  /// Easting and northing (3.2). Fails where `delta` exceeds 70 degrees.
  UNIGRID_CONSTEXPR Result<GridPoint> forward(LatLon point) const noexcept {
    return tm_forward(ellipsoid(), frame_, point);
  }

  /// Latitude and longitude (3.5). Takes all that `forward` gives; a pole gets the longitude of
  /// the central meridian.
  UNIGRID_CONSTEXPR Result<LatLon> inverse(GridPoint point) const noexcept {
    return tm_inverse(ellipsoid(), frame_, point.easting, point.northing);
  }

  /// Point scale and convergence (6.3, 6.4), where `forward` succeeds.
  UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(LatLon point) const noexcept {
    return tm_scale_convergence(ellipsoid(), frame_, point);
  }

  UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(GridPoint point) const noexcept {
    const Result<LatLon> place = inverse(point);
    if (!place) return place.error();
    // The inverse's domain is the larger, and rounding may leave a point just past 70 degrees.
    const auto [scale, convergence] =
        tm_scale_convergence(ellipsoid(), frame_, place->lat, place->lon);
    return ScaleConvergence{scale, convergence};
  }

  /// Index delta (3.8) in degrees, on which the error of the series depends.
  UNIGRID_CONSTEXPR Result<double> delta(LatLon point) const noexcept {
    const Result<LatLon> valid = checked(point);
    if (!valid) return valid.error();
    return tm_delta(valid->lat, east_of(frame_.meridian, valid->lon));
  }

  [[nodiscard]] UNIGRID_KERNEL const Ellipsoid& ellipsoid() const noexcept { return chosen_.get(); }

 protected:
  using Frame = TmFrame<double>;

  UNIGRID_CONSTEXPR TmProjection(const Chosen<E>& chosen, const Frame& frame) noexcept
      : chosen_(chosen), frame_(frame) {}

 private:
  friend struct FrameAccess;

  Chosen<E> chosen_;
  Frame frame_;
};

}  // namespace detail

/// Transverse Mercator about the prime meridian, with scale 1 on it and no false origin
/// (NGA.SIG.0012, section 3). It has `forward`, `inverse`, `scale_convergence` and `delta`.
template <const auto& E = wgs84>
  requires EllipsoidChoice<decltype(E)>
class BasicTransverseMercator : public detail::TmProjection<E> {
 public:
  /// Takes an `Ellipsoid` only where `E` is `dynamic_ellipsoid`.
  UNIGRID_CONSTEXPR explicit BasicTransverseMercator(const detail::Chosen<E>& chosen) noexcept
      : detail::TmProjection<E>(chosen, {detail::tm_scale(chosen.get(), {1, 0}), {0, 0}, 0, 0, 0}) {
  }

  UNIGRID_CONSTEXPR BasicTransverseMercator() noexcept
      : BasicTransverseMercator(detail::Chosen<E>{}) {}
};

}  // namespace unigrid
