#pragma once

#include "../ellipsoid/choice.hpp"
#include "basic_tm_frame.hpp"

namespace unigrid {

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
