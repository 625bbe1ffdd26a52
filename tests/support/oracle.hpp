// The projections, computed from their definitions in long double with libm. None of unigrid's
// series is used.
#pragma once

#include <complex>

#include "support.hpp"

namespace test {

class Oracle {
 public:
  using Real = long double;
  using Complex = std::complex<Real>;

  explicit Oracle(const Ellipsoid& ellipsoid)
      : a_(ellipsoid.a()),
        e2_(Real{ellipsoid.f()} * (2 - Real{ellipsoid.f()})),
        e_(std::sqrt(e2_)) {}

  template <class T>
  [[nodiscard]] T isometric(T phi) const {
    return std::asinh(std::tan(phi)) - e_ * std::atanh(e_ * std::sin(phi));
  }

  /// Returns the easting as the real part and the northing as the imaginary part. The northing plus
  /// i times the easting is the length of the meridian arc, continued to the point's complex
  /// latitude.
  [[nodiscard]] Complex transverse_mercator(Real lat, Real lambda) const {
    const Complex target(isometric(lat * degree), lambda * degree);
    Complex z = std::atan(std::sinh(target));
    for (int round = 0; round < 5; ++round) {
      z -= (isometric(z) - target) * std::cos(z) * (Real{1} - e2_ * std::sin(z) * std::sin(z)) /
           (1 - e2_);
    }
    const Complex sin = std::sin(z);
    Complex product = sin * std::cos(z);
    Complex integral = z;  // of sin^2k
    Complex sum = 0;
    Real weight = 1;
    for (int k = 1; k < 16; ++k, product *= sin * sin) {
      integral = (Real(2 * k - 1) * integral - product) / Real(2 * k);
      weight *= e2_ * Real(2 * k + 1) / Real(2 * k);
      sum += weight * integral;
    }
    const Complex arc = a_ * (1 - e2_) * (z + sum);
    return {arc.imag(), arc.real()};
  }

  [[nodiscard]] Complex polar_stereographic(Real lat, Real lon) const {
    const Real k90 = std::sqrt(1 - e2_) * std::exp(e_ * std::atanh(e_));
    const Real rho = 2 * a_ / k90 * std::exp(-isometric(lat * degree));
    return {rho * std::sin(lon * degree), -rho * std::cos(lon * degree)};
  }

  [[nodiscard]] Complex grid(LatLon point, Zone zone) const {
    const bool southern = zone.hemisphere() == south;
    if (zone.is_polar()) {
      const Complex basic = polar_stereographic(std::abs(point.lat), point.lon);
      return 0.994L * (southern ? std::conj(basic) : basic) + Complex(2e6, 2e6);
    }
    const Real lambda = std::remainder(Real{point.lon} - (6 * zone.number() - 183), 360.0L);
    return 0.9996L * transverse_mercator(point.lat, lambda) + Complex(5e5, southern ? 1e7 : 0);
  }

  [[nodiscard]] std::array<Real, 3> geocentric(const Geodetic& point) const {
    const Real phi = point.lat * degree;
    const Real n = a_ / std::sqrt(1 - e2_ * std::sin(phi) * std::sin(phi));
    const Real across = (n + point.height) * std::cos(phi);
    return {across * std::cos(point.lon * degree), across * std::sin(point.lon * degree),
            (n * (1 - e2_) + point.height) * std::sin(phi)};
  }

 private:
  Real a_;
  Real e2_;
  Real e_;
};

}  // namespace test
