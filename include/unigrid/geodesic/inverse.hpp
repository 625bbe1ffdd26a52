// The geodesic between two points that are not nearly opposite, for one pair or a vector of them.
//
// The two latitudes and omega fix the arc, by spherical trigonometry (sphere.hpp explains the
// symbols). So Newton's method seeks the omega that gives the wanted lambda. It starts from omega =
// lambda, which is off by at most f pi.
#pragma once

#include "../math/longitude.hpp"
#include "sphere.hpp"

namespace unigrid::detail {

/// A geodesic's length, and the east and north parts of its direction at each end, to any scale.
template <Lane T>
struct Course {
  T metres;
  T east1;
  T north1;
  T east2;
  T north2;
};

/// How far `to` lies east of `from`, within half a turn.
template <Lane T>
UNIGRID_INLINE constexpr T longitude_gap(const T& from, const T& to) noexcept {
  return settled(mul_add(nearest((to - from) * (1.0 / 360)), -360.0, to)) - from;
}

template <Lane T>
class InverseProblem {
 public:
  /// For valid latitudes, and longitudes of up to a turn.
  UNIGRID_INLINE constexpr InverseProblem(const Ellipsoid& ellipsoid, const T& lat1, const T& lon1,
                                          const T& lat2, const T& lon2) noexcept
      : ellipsoid_(&ellipsoid),
        one_(reduced_latitude(ellipsoid, lat1)),
        two_(reduced_latitude(ellipsoid, lat2)),
        sin_gap_(sin_reduced_gap(ellipsoid, one_, two_, sin_of_gap(lat2 - lat1))),
        half_lambda_(sin_cos_latitude<T>(longitude_gap(lon1, lon2) * 0.5)) {}

  /// Whether three steps of Newton's method are enough. Each step squares the error, but also
  /// multiplies it by about f pi / sin^2 sigma. That leaves less than a nanometre unless the points
  /// are within 45 f radians of opposite, which is 8.6 degrees on the Earth.
  [[nodiscard]] UNIGRID_INLINE constexpr MaskOf<T> is_easy() const noexcept {
    const double margin = greater(45 * ellipsoid_->f(), 0.02);
    const T cos_lambda = mul_add(half_lambda_.sin * half_lambda_.sin, -2.0, 1.0);
    return mul_add(one_.cos * two_.cos, cos_lambda, one_.sin * two_.sin) > margin * margin / 2 - 1;
  }

  [[nodiscard]] UNIGRID_INLINE constexpr Course<T> solve() const noexcept {
    T lag = 0.0;  // omega - lambda
    T metres = 0.0;
    // In a vector, a pair that has converged keeps its results while the other pairs go on. So the
    // results of a pair never depend on which other pairs share its vector.
    MaskOf<T> is_open = lag < 1.0;
    for (int round = 0; round < 3 && any(is_open); ++round) {
      const Direction way = direction_at(lag);
      const T sin_sigma = sqrt(mul_add(way.east1, way.east1, way.north1 * way.north1));
      const T per_sin = T(1.0) / greater(sin_sigma, 1e-100);  // equal points have no direction
      const Angle<T> sigma = arctan(way.cos_sigma, sin_sigma);
      const Arc<T> arc{one_,
                       two_,
                       one_.cos * way.north1 * per_sin,
                       two_.cos * way.north2 * per_sin,
                       one_.cos * way.east1 * per_sin,
                       in_radians(sigma),
                       sin_sigma};
      const ArcIntegrals<T> integrals(*ellipsoid_, arc);
      const T shortfall = integrals.longitude_lag() - lag;  // the wanted lambda less this arc's
      // The arc falls short of the wanted lambda. Going the rest of the way would lengthen the
      // geodesic by `a * sin(alpha0) * shortfall`, so that is added.
      metres = select(is_open,
                      arc_metres(*ellipsoid_, sigma,
                                 mul_add(arc.sin_alpha0, shortfall, integrals.excess_length())),
                      metres);
      // Newton's step. The derivative of lambda by omega is m12 / (a sin sigma), which is near 1.
      // The floor of 0.5 only prevents a division by 0 where rounding spoils the very shortest
      // arcs.
      lag = select(is_open, lag + shortfall / greater(integrals.reduced_length() * per_sin, 0.5),
                   lag);
      // After the corrections to `metres` and `lag`, the error is about shortfall^2 / sin sigma
      // radians. A pair is done when that is at most 1e-17, which is 0.06 nm.
      is_open = both(is_open, shortfall * shortfall > sin_sigma * 1e-17);
    }
    const Direction way = direction_at(lag);
    return {metres, way.east1, way.north1, way.east2, way.north2};
  }

 private:
  /// The directions at both ends of an arc, each times sin sigma.
  struct Direction {
    T east1;
    T north1;
    T east2;
    T north2;
    T cos_sigma;
  };

  /// The sine of a difference of latitudes, which may be twice as large as any latitude.
  UNIGRID_INLINE static constexpr T sin_of_gap(const T& degrees) noexcept {
    const SinCos<T> half = sin_cos_latitude<T>(degrees * 0.5);
    return half.sin * half.cos * 2.0;
  }

  /// The directions of the arc whose omega is lambda + `lag`. It works with half of omega, so that
  /// 1 - cos omega keeps its digits between close points.
  [[nodiscard]] UNIGRID_INLINE constexpr Direction direction_at(const T& lag) const noexcept {
    const T sin_turn = odd_series<T>(lag * 0.5, small_sin_terms);
    const T cos_turn = even_series<T>(lag * 0.5, small_cos_terms);  // the cosine minus 1
    const auto& [sin_half, cos_half] = half_lambda_;
    const T sin = sin_half + mul_add(sin_half, cos_turn, cos_half * sin_turn);
    const T cos = cos_half + mul_add(cos_half, cos_turn, -(sin_half * sin_turn));
    const T sin_omega = sin * cos * 2.0;
    const T versine = sin * sin * 2.0;
    return {two_.cos * sin_omega, mul_add(one_.sin * two_.cos, versine, sin_gap_),
            one_.cos * sin_omega, mul_add(-(one_.cos * two_.sin), versine, sin_gap_),
            mul_add(one_.cos * two_.cos, 1.0 - versine, one_.sin * two_.sin)};
  }

  const Ellipsoid* ellipsoid_;
  ReducedLatitude<T> one_;
  ReducedLatitude<T> two_;
  T sin_gap_;
  SinCos<T> half_lambda_;
};

}  // namespace unigrid::detail
