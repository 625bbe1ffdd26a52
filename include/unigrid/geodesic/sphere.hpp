// A geodesic as an arc of a great circle on the auxiliary sphere, and the integrals that turn the
// arc into a length and a longitude on the ellipsoid. The method and the symbols are those of C. F.
// F. Karney, "Algorithms for geodesics", Journal of Geodesy 87 (2013):
//
//   beta    the reduced latitude, which is the latitude on that sphere
//   alpha   the azimuth; alpha0 is the one at which the geodesic crosses the equator
//   sigma   the length of the arc, in radians
//   omega   the difference of longitude on the sphere; lambda is the one on the ellipsoid
//
// With r = sqrt(1 - e^2 cos^2 beta), the paper's integrals over sigma are
//
//   s / a          = integral of r
//   omega - lambda = e^2 sin alpha0 * integral of 1 / (1 + r)
//
// The paper expands them in Fourier series whose coefficients depend on alpha0. Here each integrand
// is a fixed polynomial in e^2 cos^2 beta instead, and a recurrence integrates its powers exactly.
// That needs no division, and the same few numbers serve every ellipsoid.
#pragma once

#include <array>
#include <cstddef>

#include "../ellipsoid/ellipsoid.hpp"
#include "../math/elementary.hpp"
#include "terms.hpp"

namespace unigrid::detail {

/// A latitude on the auxiliary sphere.
template <Lane T>
struct ReducedLatitude {
  T sin;
  T cos;
  T r;
};

/// tan beta = (1 - f) tan phi.
template <Lane T>
UNIGRID_INLINE constexpr ReducedLatitude<T> reduced_latitude(const Ellipsoid& ellipsoid,
                                                             const T& lat) noexcept {
  const SinCos<T> phi = sin_cos_latitude(lat);
  const T per_length = T(1.0) / sqrt(mul_add(phi.sin * phi.sin, -ellipsoid.e2(), 1.0));
  const T r = per_length * (1 - ellipsoid.f());
  return {phi.sin * r, phi.cos * per_length, r};
}

/// sin(beta2 - beta1), computed so that it keeps all its digits however close the two latitudes
/// are. `sin_gap` is sin(phi2 - phi1), the same sine for the latitudes on the ellipsoid.
template <Lane T>
UNIGRID_INLINE constexpr T sin_reduced_gap(const Ellipsoid& ellipsoid,
                                           const ReducedLatitude<T>& one,
                                           const ReducedLatitude<T>& two,
                                           const T& sin_gap) noexcept {
  return sin_gap * one.r * two.r * (1 / (1 - ellipsoid.f()));
}

/// An arc from latitude `one` to latitude `two`.
template <Lane T>
struct Arc {
  ReducedLatitude<T> one;
  ReducedLatitude<T> two;
  T north1;  ///< cos beta cos alpha at each end: how fast sin beta grows along the arc
  T north2;
  T sin_alpha0;  ///< cos beta sin alpha, which is the same all along
  T sigma;
  T sin_sigma;
};

/// The integrals along an arc.
template <Lane T>
class ArcIntegrals {
 public:
  UNIGRID_INLINE constexpr ArcIntegrals(const Ellipsoid& ellipsoid, const Arc<T>& arc) noexcept
      : arc_(arc), e2_(ellipsoid.e2()) {
    // Let c = cos^2 beta, p = sin^2 alpha0 and north = cos beta cos alpha. The derivative by sigma
    // of the product c^j * sin beta * north is
    //   (2j + 2) c^(j+1) - (2j + 1) (1 + p) c^j + 2j p c^(j-1).
    // Integrating both sides gives the integral of c^(j+1) from the integrals of c^j and c^(j-1),
    // and from the product's values at the two ends of the arc.
    const T p = arc.sin_alpha0 * arc.sin_alpha0;
    Steps steps{arc.one.cos * arc.one.cos * e2_,
                arc.two.cos * arc.two.cos * e2_,
                arc.one.sin * arc.north1 * e2_,
                arc.two.sin * arc.north2 * e2_,
                mul_add(p, e2_, e2_),
                p * (e2_ * e2_)};
    of_power_[0] = arc.sigma;
    step<0>(steps);
    step<1>(steps);
    step<2>(steps);
    step<3>(steps);
    step<4>(steps);
  }

  /// s / a - sigma.
  [[nodiscard]] UNIGRID_INLINE constexpr T excess_length() const noexcept {
    return sum<1>(distance_terms);
  }

  /// omega - lambda, in radians.
  [[nodiscard]] UNIGRID_INLINE constexpr T longitude_lag() const noexcept {
    return arc_.sin_alpha0 * e2_ * sum<0>(longitude_terms);
  }

  /// The reduced length m12 over a (eq. 38): how far the end moves sideways as the first azimuth
  /// turns. It serves only as the slope in Newton's method.
  [[nodiscard]] UNIGRID_INLINE constexpr T reduced_length() const noexcept {
    const auto& [one, two, north1, north2, sin_alpha0, sigma, sin_sigma] = arc_;
    // The integral of r - (1 - e^2) / r, which is (e^2 - z) / r.
    const T j = mul_add(sum<0>(reciprocal_terms), e2_, -sum<1>(reciprocal_terms));
    // On the equator cos^2 alpha0 is 0, and so is the numerator that it divides. The 1e-100 makes
    // that quotient 0, and not a NaN.
    const T cos2_alpha0 = mul_add(one.sin, one.sin, mul_add(north1, north1, 1e-100));
    const T spread = mul_add(north1, two.sin, one.sin * north2) * (two.r - one.r) * 0.5;
    return mul_add((one.r + two.r) * 0.5, sin_sigma, (spread - north1 * north2 * j) / cos2_alpha0);
  }

 private:
  /// The state of the recurrence. It works with powers of z = e^2 c, so that each integral is
  /// smaller than the one before. `z1` and `z2` are z at the two ends. At step j, `end1` and `end2`
  /// are e^2 * z^j * sin beta * north there. `near_weight` is e^2 (1 + p), and multiplies the
  /// integral of z^j. `far_weight` is e^4 p, and multiplies the integral of z^(j-1).
  struct Steps {
    T z1;
    T z2;
    T end1;
    T end2;
    T near_weight;
    T far_weight;
  };

  template <std::size_t J>
  UNIGRID_INLINE constexpr void step(Steps& steps) noexcept {
    constexpr double share = 1.0 / (2 * J + 2);
    T known = (steps.end2 - steps.end1) * share;
    if constexpr (J > 0)
      known = mul_add(steps.far_weight * (-2.0 * J * share), of_power_[J - 1], known);
    of_power_[J + 1] = mul_add(steps.near_weight * ((2.0 * J + 1) * share), of_power_[J], known);
    steps.end1 = steps.end1 * steps.z1;
    steps.end2 = steps.end2 * steps.z2;
  }

  /// The integral of z^Lowest P(z), from the terms of P. The smallest terms are added first.
  template <std::size_t Lowest, std::size_t Term = 0, std::size_t N>
  [[nodiscard]] UNIGRID_INLINE constexpr T sum(const std::array<double, N>& terms) const noexcept {
    if constexpr (Term + 1 == N) {
      return of_power_[Lowest + Term] * terms[Term];
    } else {
      return mul_add(of_power_[Lowest + Term], terms[Term], sum<Lowest, Term + 1>(terms));
    }
  }

  Arc<T> arc_;
  double e2_;
  std::array<T, 6> of_power_{};  // the integral of z^0 to z^5
};

/// The length in metres of the geodesic whose arc is `sigma` and whose `excess_length` is `excess`.
/// The arc's whole degrees are the largest term, so they are added last, to round only once at that
/// size.
template <Lane T>
UNIGRID_INLINE constexpr T arc_metres(const Ellipsoid& ellipsoid, const Angle<T>& sigma,
                                      const T& excess) noexcept {
  return mul_add(sigma.degrees, ellipsoid.a() * degree,
                 settled((sigma.radians + excess) * ellipsoid.a()));
}

template <Lane T>
UNIGRID_INLINE constexpr T in_radians(const Angle<T>& angle) noexcept {
  return mul_add(angle.degrees, degree, angle.radians);
}

/// The azimuth of a direction, in [0, 360).
template <Lane T>
UNIGRID_INLINE constexpr T azimuth_of(const T& east, const T& north) noexcept {
  const Angle<T> angle = arctan(north, east);
  const T turned =
      settled(in_degrees<T>({angle.degrees + select(east < 0.0, 360.0, 0.0), angle.radians}));
  // The result must be in [0, 360). A direction just west of north can round to 360, which becomes
  // 0. An `east` of -0 gives -0 or -180, which `absolute` corrects.
  return select(turned < 360.0, absolute(turned), 0.0);
}

}  // namespace unigrid::detail
