#pragma once

#include "../core/checks.hpp"
#include "../core/points.hpp"
#include "../core/result.hpp"
#include "../ellipsoid/choice.hpp"
#include "basic_ps_formulas.hpp"

namespace unigrid {
namespace detail {

inline constexpr Error opposite_pole{ErrorCode::outside_domain,
                                     "polar stereographic cannot show the opposite pole"};

/// Gives `To{lead..., easting, northing}`.
template <class To = GridPoint, class... Lead>
UNIGRID_KERNEL Result<To> ps_forward(const Ellipsoid& ellipsoid, const PsFrame<double>& frame,
                                     const LatLon& point, Lead... lead) noexcept {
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

inline constexpr PsFrame<double> basic_ps_frame{1, {0, 0}, 1, 0, 0};

/// The calls that the basic form, the general forms and UPS have in common.
template <const auto& E>
  requires EllipsoidChoice<decltype(E)>
class PsProjection {
 public:
  /// Easting and northing (8.1, 9.1). Fails at the opposite pole.
  UNIGRID_CONSTEXPR Result<GridPoint> forward(LatLon point) const noexcept {
    return ps_forward(ellipsoid(), frame_, point);
  }

  /// Latitude and longitude (8.2, 9.1). The pole gets the longitude of the central meridian.
  UNIGRID_CONSTEXPR Result<LatLon> inverse(GridPoint point) const noexcept {
    return ps_inverse(ellipsoid(), frame_, point.easting, point.northing);
  }

  /// Point scale and convergence (8.1, 9.1), where `forward` succeeds.
  UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(LatLon point) const noexcept {
    return ps_scale_convergence(ellipsoid(), frame_, point);
  }

  UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(GridPoint point) const noexcept {
    const Result<LatLon> place = inverse(point);
    if (!place) return place.error();
    return scale_convergence(*place);
  }

  [[nodiscard]] UNIGRID_KERNEL const Ellipsoid& ellipsoid() const noexcept { return chosen_.get(); }

 protected:
  using Frame = PsFrame<double>;

  UNIGRID_CONSTEXPR PsProjection(const Chosen<E>& chosen, const Frame& frame) noexcept
      : chosen_(chosen), frame_(frame) {}

 private:
  friend struct FrameAccess;

  Chosen<E> chosen_;
  Frame frame_;
};

}  // namespace detail

/// Polar stereographic about the north pole, with scale 1 there and no false origin
/// (NGA.SIG.0012, section 8). It has `forward`, `inverse` and `scale_convergence`.
template <const auto& E = wgs84>
  requires EllipsoidChoice<decltype(E)>
class BasicPolarStereographic : public detail::PsProjection<E> {
 public:
  /// Takes an `Ellipsoid` only where `E` is `dynamic_ellipsoid`.
  UNIGRID_CONSTEXPR explicit BasicPolarStereographic(const detail::Chosen<E>& chosen) noexcept
      : detail::PsProjection<E>(chosen, detail::basic_ps_frame) {}

  UNIGRID_CONSTEXPR BasicPolarStereographic() noexcept
      : BasicPolarStereographic(detail::Chosen<E>{}) {}
};

}  // namespace unigrid
