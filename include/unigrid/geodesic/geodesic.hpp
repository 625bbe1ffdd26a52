// The shortest way between two points, and where a way of some length leads.
#pragma once

#include "../core/checks.hpp"
#include "../ellipsoid/catalogue.hpp"
#include "../math/fma.hpp"
#include "inverse.hpp"
#include "opposite.hpp"

namespace unigrid {

/// The shortest way between two points on the ellipsoid. Its azimuths are the direction of travel
/// at each end, in degrees clockwise from true north, in [0, 360).
struct Geodesic {
  double distance = 0;  ///< in metres
  double start_azimuth = 0;
  double end_azimuth = 0;

  friend UNIGRID_CONSTEXPR bool operator==(const Geodesic&, const Geodesic&) noexcept = default;
};

/// Where a geodesic ends, and its direction of travel there.
struct Destination {
  LatLon point{};
  double azimuth = 0;

  friend UNIGRID_CONSTEXPR bool operator==(const Destination&,
                                           const Destination&) noexcept = default;
};

namespace detail {

/// Solves the inverse problem for one pair of points. It is a struct so that `with_fma_if_present`
/// can compile a second copy of it, for processors that have fused multiply-add.
struct SolveInverse {
  UNIGRID_INLINE static constexpr Course<double> run(const Ellipsoid& ellipsoid, const LatLon& from,
                                                     double lat, double lon) noexcept {
    const InverseProblem<double> problem(ellipsoid, from.lat, from.lon, lat, lon);
    return problem.is_easy() ? problem.solve() : course_to_opposite(ellipsoid, from, {lat, lon});
  }
};

/// `azimuth_of` for one direction. Compiling it once is quicker than inlining it at each use.
UNIGRID_NO_INLINE constexpr double one_azimuth(double east, double north) noexcept {
  return azimuth_of(east, north);
}

/// For valid points whose longitudes are within a turn.
UNIGRID_CONSTEXPR Course<double> course_between(const Ellipsoid& ellipsoid, LatLon from,
                                                LatLon to) noexcept {
  return with_fma_if_present<SolveInverse>(ellipsoid, from, to.lat, to.lon);
}

/// The direct problem: where the geodesic that leaves `from` at the azimuth `alpha` is after
/// `metres`. Newton's method finds the arc sigma that has this length. The length's derivative by
/// sigma is `a * r`.
UNIGRID_CONSTEXPR Destination travel(const Ellipsoid& ellipsoid, LatLon from, SinCos<double> alpha,
                                     double metres) noexcept {
  ReducedLatitude<double> one = reduced_latitude(ellipsoid, from.lat);
  // A pole is treated as a point just beside it on its own meridian, which gives north a direction
  // there.
  one.cos = greater(one.cos, 1e-100);
  const double north1 = one.cos * alpha.cos;
  const double sin_alpha0 = one.cos * alpha.sin;
  // sigma is held as `whole` degrees plus `rest` radians. Newton's steps change only the small
  // `rest`, so they lose no digits to the size of sigma.
  const double whole = nearest(metres / ellipsoid.a() * radian);
  const double beyond = settled(metres - whole * (ellipsoid.a() * degree)) / ellipsoid.a();
  double rest = beyond;
  for (int round = 0;; ++round) {
    const SinCos<double> sigma = sin_cos(whole, rest * radian);
    const double sin_beta = one.sin * sigma.cos + north1 * sigma.sin;
    const double north2 = north1 * sigma.cos - one.sin * sigma.sin;
    const double cos2_beta = sin_alpha0 * sin_alpha0 + north2 * north2;
    const ReducedLatitude<double> two{sin_beta, sqrt(cos2_beta),
                                      sqrt(1 - ellipsoid.e2() * cos2_beta)};
    const ArcIntegrals<double> integrals(
        ellipsoid, {one, two, north1, north2, sin_alpha0, whole * degree + rest, sigma.sin});
    const double step = (beyond - rest - integrals.excess_length()) / two.r;
    if (absolute(step) < 1e-17 || round == 8) {
      const Angle<double> omega =
          arctan(one.cos * sigma.cos - one.sin * sigma.sin * alpha.cos, sigma.sin * alpha.sin);
      const double lambda = (omega.radians - integrals.longitude_lag()) * radian;
      return {{in_degrees(arctan_latitude((1 - ellipsoid.f()) * two.cos, two.sin)),
               within_half_turn(settled(within_half_turn(from.lon + omega.degrees)) + lambda)},
              one_azimuth(sin_alpha0, north2)};
    }
    rest += step;
  }
}

}  // namespace detail

/// The shortest way from `from` to `to`, for any two points. The distance errs by at most 20
/// nanometres. Travelling it along either azimuth misses the other point by no more than that.
/// Where several ways are equally short, as between opposite points, it is one of them. At a pole,
/// north is along the point's own meridian, as just beside the pole. Between equal points both
/// azimuths are 0.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Geodesic> geodesic_between(LatLon from, LatLon to,
                                                    const Ellipsoid& ellipsoid = E) noexcept {
  const Result<LatLon> start = detail::checked(from);
  if (!start) return start.error();
  const Result<LatLon> end = detail::checked(to);
  if (!end) return end.error();
  const detail::Course<double> way = detail::course_between(ellipsoid, *start, *end);
  return Geodesic{way.metres, detail::one_azimuth(way.east1, way.north1),
                  detail::one_azimuth(way.east2, way.north2)};
}

/// The point `distance` metres along the geodesic that leaves `from` at `azimuth`, which may be any
/// finite angle. A negative distance goes backwards. It is within 20 nm up to half way round the
/// ellipsoid, and fails beyond a thousand times the semi-major axis.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Destination> destination(LatLon from, double azimuth, double distance,
                                                  const Ellipsoid& ellipsoid = E) noexcept {
  const Result<LatLon> start = detail::checked(from);
  if (!start) return start.error();
  if (!detail::is_finite(azimuth) || !detail::is_finite(distance)) {
    return Error{ErrorCode::not_finite, "the azimuth or the distance is not a finite number"};
  }
  if (!detail::within(distance, 1000 * ellipsoid.a())) {
    return Error{ErrorCode::outside_domain,
                 "the distance is over a thousand times the Earth's radius"};
  }
  return detail::travel(ellipsoid, *start, detail::sin_cos(detail::reduced_longitude(azimuth)),
                        distance);
}

}  // namespace unigrid
