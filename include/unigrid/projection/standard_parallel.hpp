// The scale at the pole and the standard parallel, each from the other (NGA.SIG.0012, 9.7, 9.8).
#pragma once

#include "../core/points.hpp"
#include "../core/result.hpp"
#include "basic_polar_stereographic.hpp"

namespace unigrid {
namespace detail {

UNIGRID_INLINE constexpr double sign_of(Hemisphere hemisphere) noexcept {
  return hemisphere == Hemisphere::north ? 1 : -1;
}

}  // namespace detail

/// The k0 that makes the scale 1 on `parallel`. Fails at the opposite pole.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<double> scale_at_pole(double parallel, Hemisphere pole,
                                               const Ellipsoid& ellipsoid = E) noexcept {
  const Result<ScaleConvergence> basic = detail::ps_scale_convergence(
      ellipsoid, {detail::sign_of(pole), {0, 0}, 1, 0, 0}, {parallel, 0});
  if (!basic) return basic.error();
  return 1 / basic->scale;
}

/// The latitude on which the scale is 1. Fails unless 0 < k0 <= 1.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<double> standard_parallel(double k0, Hemisphere pole,
                                                   const Ellipsoid& ellipsoid = E) noexcept {
  if (!detail::within(k0, 1) || k0 <= 0) {
    return Error{ErrorCode::bad_parameter,
                 "a standard parallel needs a scale at the pole above 0 and at most 1"};
  }
  // With s as the sine of the parallel, the iteration of 9.8 is s = 2 k0 g(s) - 1. Here -ln g is
  // the sum over k = 1, 2 ... of e^2k (h(2k - 1) - h(2k)), with h(j) = (1 - s^j) / j. The loop
  // works on t = 1 - s instead, because s is so close to 1 near the pole that it would lose digits.
  double t = 2 * (1 - k0);
  double loss = 0;  // 1 - g
  for (int round = 0; round < 10; ++round) {
    double log = 0;
    double e_power = 1;
    double gap = 0;  // 1 - s^j
    for (int j = 1; j <= 18; ++j) {
      gap += t * (1 - gap);
      e_power *= j % 2 == 1 ? ellipsoid.e2() : 1;
      log += e_power * gap / (j % 2 == 1 ? j : -j);
    }
    loss = log * (1 - log / 2 * (1 - log / 3 * (1 - log / 4 * (1 - log / 5 * (1 - log / 6)))));
    t = 2 * (detail::settled(1 - k0) + k0 * loss);
  }
  const double cos = detail::sqrt(t * 2 * k0 * (1 - loss));
  return detail::sign_of(pole) * detail::in_degrees(detail::arctan_latitude(cos, 1 - t));
}

}  // namespace unigrid
