// UPS, free of the administrative rules (NGA.SIG.0012, 10.1).
#pragma once

#include "../core/result.hpp"
#include "../projection/basic_polar_stereographic.hpp"
#include "zone.hpp"

namespace unigrid {
namespace detail {

/// Both the easting and the northing of the pole.
inline constexpr double ups_false_origin = 2'000'000;

template <Lane Z>
UNIGRID_KERNEL PsFrame<Z> ups_frame(const Z& code) noexcept {
  return {code, {0, 0}, 0.994, ups_false_origin, ups_false_origin};
}

}  // namespace detail

/// One UPS zone, over the whole globe but the opposite pole.
/// It has `forward`, `inverse` and `scale_convergence`.
template <const auto& E = wgs84>
  requires EllipsoidChoice<decltype(E)>
class Ups : public detail::PsProjection<E> {
 public:
  /// Fails unless `zone` is a UPS zone. Takes an `Ellipsoid` only where `E` is `dynamic_ellipsoid`.
  UNIGRID_CONSTEXPR static Result<Ups> make(Zone zone,
                                            const detail::Chosen<E>& chosen = {}) noexcept {
    if (!zone.is_polar()) return Error{ErrorCode::bad_zone, "this is not a UPS zone"};
    return Ups(zone, chosen);
  }

 private:
  UNIGRID_CONSTEXPR Ups(Zone zone, const detail::Chosen<E>& chosen) noexcept
      : detail::PsProjection<E>(chosen, detail::ups_frame(detail::code_of(zone))) {}
};

}  // namespace unigrid
