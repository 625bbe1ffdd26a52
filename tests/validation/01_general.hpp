// The notation of section 1, and how the library is compared with the standard's equations.
//
// The namespace `standard` holds those equations as they are printed, in long double and in
// radians. They share no code with the library. Capital symbols, such as R4 and P, are lower case.
#pragma once

#include "examples.hpp"

namespace standard {

using Real = long double;

inline constexpr Real deg = static_cast<Real>(test::degree);
inline constexpr Real pi = 180 * deg;

/// The two-argument arc tangent of 1.7, which takes x before y.
inline Real arctan(Real x, Real y) { return std::atan2(y, x); }

struct LambdaPhi {
  Real lambda;
  Real phi;
};

struct Xy {
  Real x;
  Real y;
};

struct SigmaGamma {
  Real sigma;
  Real gamma;
};

inline LambdaPhi radians(LatLon point) { return {point.lon * deg, point.lat * deg}; }
inline Xy plane(GridPoint point) { return {point.easting, point.northing}; }

/// How many metres the library's result is from that of the equations.
inline double miss(GridPoint found, Xy wanted) {
  return length(found.easting - wanted.x, found.northing - wanted.y);
}
inline double miss(LatLon found, LambdaPhi wanted) {
  const Real east = std::remainder(found.lon - wanted.lambda / deg, 360) * std::cos(wanted.phi);
  return 111'694 * length(found.lat - wanted.phi / deg, east);
}

/// The library's documented bound. It is ten times as wide where a long double is only a double,
/// because the equations then round more than the library does.
constexpr double allowed(double bound) { return has_long_double ? bound : 10 * bound; }

/// The worst differences between a projection of the library and the equations for it.
struct Differences {
  Worst forward;
  Worst inverse;
  Worst scale;
  Worst convergence;

  void add(ScaleConvergence found, SigmaGamma wanted) {
    scale.add(gap(found.scale / wanted.sigma, 1));
    convergence.add(angle_gap(found.convergence, wanted.gamma / deg));
  }

  void check_positions(double forward_bound, double inverse_bound) const {
    CHECK(forward.value() < allowed(forward_bound));
    CHECK(inverse.value() < allowed(inverse_bound));
  }

  void check_scale_and_convergence() const {
    CHECK(scale.value() < allowed(1e-14));
    CHECK(convergence.value() < allowed(1e-12));
  }
};

}  // namespace standard
