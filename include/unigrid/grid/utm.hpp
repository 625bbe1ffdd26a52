// UTM, free of the administrative rules (NGA.SIG.0012, 7.1).
#pragma once

#include "../core/result.hpp"
#include "../projection/basic_transverse_mercator.hpp"
#include "zone.hpp"

namespace unigrid {
namespace detail {

/// 0.9996 exactly, which no double is.
inline constexpr Split utm_k0{1, -0.0004};
inline constexpr double utm_false_easting = 500'000;
inline constexpr double utm_southern_false_northing = 10'000'000;

template <Lane Z>
UNIGRID_KERNEL Z utm_central_meridian(const Z& number) noexcept {
  return mul_add(number, 6.0, -183.0);
}

/// Stands for a zone's frame; see `TmPlacement`.
template <Lane Z>
struct UtmPlacement {
  Z number;
  Z side;  ///< its sign bit is set for the south

  UNIGRID_KERNEL TmFrame<Z> on(const Ellipsoid& ellipsoid) const noexcept {
    constexpr double half = utm_southern_false_northing / 2;
    return {.scale = tm_scale(ellipsoid, utm_k0),
            .meridian = {utm_central_meridian(number), 0},
            .x_cm = utm_false_easting,
            .y_eq = half - flip_sign(half, side),
            .y_eq_rest = -0.0};  // the zero that a compiler may leave out of a sum
  }
};

template <Lane Z>
UNIGRID_KERNEL UtmPlacement<Z> utm_placement(const Z& code) noexcept {
  return {abs(code), code};
}

UNIGRID_KERNEL TmFrame<double> utm_frame(const Ellipsoid& ellipsoid, Zone zone) noexcept {
  return utm_placement(code_of(zone)).on(ellipsoid);
}

}  // namespace detail

/// One UTM zone, over the whole domain of transverse Mercator.
/// It has `forward`, `inverse`, `scale_convergence` and `delta`.
template <const auto& E = wgs84>
  requires EllipsoidChoice<decltype(E)>
class Utm : public detail::TmProjection<E> {
 public:
  /// Fails unless `zone` is a UTM zone. Takes an `Ellipsoid` only where `E` is `dynamic_ellipsoid`.
  UNIGRID_CONSTEXPR static Result<Utm> make(Zone zone,
                                            const detail::Chosen<E>& chosen = {}) noexcept {
    if (zone.number() == 0) return detail::bad_zone;
    return Utm(zone, chosen);
  }

 private:
  UNIGRID_CONSTEXPR Utm(Zone zone, const detail::Chosen<E>& chosen) noexcept
      : detail::TmProjection<E>(chosen, detail::utm_frame(chosen.get(), zone)) {}
};

}  // namespace unigrid
