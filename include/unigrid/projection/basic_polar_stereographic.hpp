#pragma once

#include "../core/checks.hpp"
#include "../core/points.hpp"
#include "../core/result.hpp"
#include "../ellipsoid/choice.hpp"
#include "basic_ps_formulas.hpp"

namespace unigrid {
namespace detail {

UNIGRID_KERNEL Result<LatLon> ps_checked(const PsFrame<double>& frame, LatLon point) noexcept {
  const Result<LatLon> valid = checked(point);
  if (valid && !ps_covers(frame, point.lat)) {
    return Error{ErrorCode::outside_domain, "polar stereographic cannot show the opposite pole"};
  }
  return valid;
}

UNIGRID_CONSTEXPR Result<GridPoint> ps_forward(const Ellipsoid& ellipsoid,
                                               const PsFrame<double>& frame,
                                               LatLon point) noexcept {
  const Result<LatLon> valid = ps_checked(frame, point);
  if (!valid) return valid.error();
  const Pair<double> xy = ps_forward(ellipsoid, frame, valid->lat, valid->lon);
  return GridPoint{xy[0], xy[1]};
}

UNIGRID_CONSTEXPR Result<LatLon> ps_inverse(const Ellipsoid& ellipsoid,
                                            const PsFrame<double>& frame,
                                            GridPoint point) noexcept {
  if (const Result<GridPoint> valid = checked(point); !valid) return valid.error();
  const Pair<double> angles = ps_inverse(ellipsoid, frame, point.easting, point.northing);
  return LatLon{angles[0], angles[1]};
}

UNIGRID_CONSTEXPR Result<ScaleConvergence> ps_scale_convergence(const Ellipsoid& ellipsoid,
                                                                const PsFrame<double>& frame,
                                                                LatLon point) noexcept {
  const Result<LatLon> valid = ps_checked(frame, point);
  if (!valid) return valid.error();
  const Pair<double> both = ps_scale_convergence(ellipsoid, frame, valid->lat, valid->lon);
  return ScaleConvergence{both[0], both[1]};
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
    return ps_inverse(ellipsoid(), frame_, point);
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

  UNIGRID_CONSTEXPR BasicPolarStereographic() noexcept : BasicPolarStereographic(detail::Chosen<E>{}) {}
};

}  // namespace unigrid
