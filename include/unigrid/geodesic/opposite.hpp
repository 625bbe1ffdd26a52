// The geodesic between two points that are nearly opposite (Karney, section 4).
//
// Between such points many arcs have nearly the same omega, so the unknown here is the azimuth at
// the first point, and not omega as in inverse.hpp. Lambda never falls as that azimuth grows. So
// where a step of Newton's method fails, bisection still finds the azimuth.
#pragma once

#include <utility>

#include "../core/points.hpp"
#include "inverse.hpp"

namespace unigrid::detail {

/// The problem in the paper's standard position (eq. 44): the first point is in the south, the
/// second is no further from the equator, and it lies `lambda` degrees to the east.
class OppositeProblem {
 public:
  UNIGRID_CONSTEXPR OppositeProblem(const Ellipsoid& ellipsoid, double lat1, double lat2,
                                    double lambda) noexcept
      : ellipsoid_(&ellipsoid),
        one_(to_sphere(ellipsoid, lat1)),
        two_(to_sphere(ellipsoid, lat2)),
        degrees_(lambda),
        lambda_(sin_cos_of_sum(lambda, -0.0)),
        // cos^2 beta2 - cos^2 beta1, as the product sin(beta1 - beta2) sin(beta1 + beta2).
        widening_(sin_reduced_gap(ellipsoid, one_, two_, sin_cos_of_sum(lat1, -lat2).sin) *
                  sin_reduced_gap(ellipsoid, one_, two_, sin_cos_of_sum(lat1, lat2).sin)) {}

  [[nodiscard]] UNIGRID_CONSTEXPR Course<double> solve() const noexcept {
    if (one_.cos == 0 || degrees_ == 0 ||
        degrees_ == 180) {  // along a meridian, arriving northwards
      return {try_azimuth(lambda_).metres, lambda_.sin, lambda_.cos, 0, 1};
    }
    if (one_.sin == 0 && degrees_ <= 180 * (1 - ellipsoid_->f())) {  // along the equator
      return {ellipsoid_->a() * degree * degrees_, 1, 0, 1, 0};
    }
    // Azimuths are kept as a sine and a cosine. Near the equator the result depends on a tiny
    // cosine, whose digits an angle near 90 degrees would lose.
    SinCos<double> low = one_.sin == 0 ? SinCos<double>{1, 0} : SinCos<double>{1e-100, 1};
    SinCos<double> high{1e-100, -1};
    SinCos<double> alpha = first_guess(low, high);
    Attempt attempt = try_azimuth(alpha);
    constexpr double close_enough = 3e-16;  // radians of lambda, which are 2 nm
    constexpr int newton_rounds = 12;
    for (int round = 0; round < 200 && absolute(attempt.overshoot) > close_enough; ++round) {
      (attempt.overshoot > 0 ? high : low) = alpha;
      SinCos<double> next = unit(low.sin + high.sin, low.cos + high.cos);
      if (round < newton_rounds &&
          absolute(attempt.overshoot) * attempt.north2 < attempt.reduced_length) {
        const double turn = -attempt.overshoot * attempt.north2 / attempt.reduced_length;  // eq. 46
        const SinCos<double> turned =
            unit(alpha.sin + turn * alpha.cos, alpha.cos - turn * alpha.sin);
        if (is_between(low, turned, high)) next = turned;
      }
      if (!is_between(low, next, high)) break;  // the interval is down to its rounding
      alpha = next;
      attempt = try_azimuth(alpha);
    }
    return {attempt.metres, alpha.sin, alpha.cos, one_.cos * alpha.sin, attempt.north2};
  }

 private:
  /// The geodesic that starts at some azimuth, up to where it first crosses the second latitude
  /// northwards.
  struct Attempt {
    double overshoot;  ///< its lambda less the wanted lambda, in radians
    double metres;
    double north2;
    double reduced_length;
  };

  // Nearly opposite points are rare, so these three formulas are compiled once each, and not again
  // at every place that uses them.
  UNIGRID_NO_INLINE constexpr static ReducedLatitude<double> to_sphere(const Ellipsoid& ellipsoid,
                                                                       double lat) noexcept {
    return reduced_latitude(ellipsoid, lat);
  }
  UNIGRID_NO_INLINE constexpr static SinCos<double> sin_cos_of_sum(double degrees,
                                                                   double more) noexcept {
    return sin_cos(degrees, more);
  }
  UNIGRID_NO_INLINE constexpr static Angle<double> angle_of(double cos, double sin) noexcept {
    return arctan(cos, sin);
  }

  UNIGRID_CONSTEXPR static SinCos<double> unit(double sin, double cos) noexcept {
    const double length = sqrt(sin * sin + cos * cos);
    return {sin / length, cos / length};
  }

  UNIGRID_CONSTEXPR static bool is_between(SinCos<double> low, SinCos<double> alpha,
                                           SinCos<double> high) noexcept {
    return alpha.sin > 0 && alpha.sin * low.cos > alpha.cos * low.sin &&
           high.sin * alpha.cos > high.cos * alpha.sin;
  }

  /// The azimuth on the sphere for omega = lambda, or else the middle of the interval.
  [[nodiscard]] UNIGRID_CONSTEXPR SinCos<double> first_guess(SinCos<double> low,
                                                             SinCos<double> high) const noexcept {
    const SinCos<double> guess = unit(two_.cos * lambda_.sin + 1e-100,
                                      one_.cos * two_.sin - one_.sin * two_.cos * lambda_.cos);
    return is_between(low, guess, high) ? guess : unit(low.sin + high.sin, low.cos + high.cos);
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Attempt try_azimuth(SinCos<double> alpha) const noexcept {
    const double sin_alpha0 = one_.cos * alpha.sin;
    const double north1 = one_.cos * alpha.cos;
    const double north2 = sqrt(north1 * north1 + greater(widening_, 0));  // eq. 45
    // The sine and cosine of sigma, both times cos^2 alpha0. Those of omega follow from eq. 12.
    const double sin = greater(north1 * two_.sin - one_.sin * north2, 0);
    const double cos = north1 * north2 + one_.sin * two_.sin;
    const double sin_omega = sin_alpha0 * sin;
    const double cos_omega = north1 * north2 + sin_alpha0 * sin_alpha0 * one_.sin * two_.sin;
    const Angle<double> sigma = angle_of(cos, sin);
    const double sin_sigma = sin / (one_.sin * one_.sin + north1 * north1 + 1e-100);
    const ArcIntegrals<double> integrals(
        *ellipsoid_, {one_, two_, north1, north2, sin_alpha0, in_radians(sigma), sin_sigma});
    const double overshoot =
        in_radians(angle_of(cos_omega * lambda_.cos + sin_omega * lambda_.sin,
                            sin_omega * lambda_.cos - cos_omega * lambda_.sin)) -
        integrals.longitude_lag();
    return {overshoot,
            arc_metres(*ellipsoid_, sigma, integrals.excess_length() - sin_alpha0 * overshoot),
            north2, integrals.reduced_length()};
  }

  const Ellipsoid* ellipsoid_;
  ReducedLatitude<double> one_;
  ReducedLatitude<double> two_;
  double degrees_;
  SinCos<double> lambda_;
  double widening_;
};

/// The geodesic between two valid points that are nearly opposite. It swaps and reflects the points
/// into the standard position of `OppositeProblem`, solves that, and undoes the changes in the
/// result.
UNIGRID_NO_INLINE constexpr Course<double> course_to_opposite(const Ellipsoid& ellipsoid,
                                                              LatLon from, LatLon to) noexcept {
  // Within 0.1 nm of the equator a point counts as on it, which bounds the number of halvings.
  for (LatLon* const point : {&from, &to}) point->lat = within(point->lat, 1e-15) ? 0 : point->lat;
  const bool reversed = absolute(from.lat) < absolute(to.lat);
  if (reversed) std::swap(from, to);
  const double lambda = longitude_gap(from.lon, to.lon);
  const double east = lambda < 0 ? -1 : 1;
  const double north = from.lat < 0 ? 1 : -1;
  const Course<double> way =
      OppositeProblem(ellipsoid, north * from.lat, north * to.lat, lesser(absolute(lambda), 180))
          .solve();
  if (reversed) {
    return {way.metres, -east * way.east2, -north * way.north2, -east * way.east1,
            -north * way.north1};
  }
  return {way.metres, east * way.east1, north * way.north1, east * way.east2, north * way.north2};
}

}  // namespace unigrid::detail
