// Section 9: polar stereographic with parameters.
#include "03_basic_transverse_mercator.hpp"
#include "08_basic_polar_stereographic.hpp"

namespace standard {
namespace {

/// The general form of 9.1, on WGS 84. Its equations for Z = 1 and Z = -1 differ only by signs.
struct PolarForm {
  Real z;
  Real lambda0;
  Real k0;
  Real x_pole;
  Real y_pole;

  /// Eq. 21.
  [[nodiscard]] Xy forward(LambdaPhi point) const {
    const Xy f = stereographic::f(wgs84_constants, {point.lambda - lambda0, z * point.phi});
    return {k0 * f.x + x_pole, z * k0 * f.y + y_pole};
  }
  [[nodiscard]] SigmaGamma distortion(LambdaPhi point) const {
    return {k0 * stereographic::f3(wgs84_constants, z * point.phi), z * (point.lambda - lambda0)};
  }

  /// Eq. 22.
  [[nodiscard]] LambdaPhi inverse(Xy point) const {
    const LambdaPhi g =
        stereographic::g(wgs84_constants, {(point.x - x_pole) / k0, (point.y - y_pole) / (z * k0)});
    return {lambda0 + g.lambda, z * g.phi};
  }

  /// Eq. 23.
  void move_origin(LambdaPhi origin, Xy false_origin) {
    const Xy f = stereographic::f(wgs84_constants, {origin.lambda - lambda0, z * origin.phi});
    x_pole = false_origin.x - k0 * f.x;
    y_pole = false_origin.y - z * k0 * f.y;
  }
};

/// The square root that 9.7 and 9.8 share, where `s` is the sine of the parallel.
Real root_of(const Constants& c, Real s) {
  const Real e = c.e();
  return std::sqrt(std::pow(1 + e * s, 1 + e) * std::pow(1 - e * s, 1 - e));
}

/// Eq. 24.
Real k0_of(const Constants& c, Real z, Real phi1) {
  const Real s = z * std::sin(phi1);
  return stereographic::k90(c) * (1 + s) / (2 * root_of(c, s));
}

/// The iteration of 9.8.
Real phi1_of(const Constants& c, Real z, Real k0) {
  Real s = -1 + 2 * k0;
  for (int n = 1; n <= 10; ++n) s = 2 * k0 * root_of(c, s) / stereographic::k90(c) - 1;
  return z * std::asin(s);
}

}  // namespace

TEST_CASE("9.1, 9.3, 9.5, 9.9: the three general forms follow eqs. 21 to 24, at both poles") {
  Random random(901);
  Differences differences;
  for (int i = 0; i < 1200; ++i) {
    const double z = i % 2 == 0 ? 1 : -1;
    const auto in_cap = [&] { return LatLon{z * random.real(80, 90), random.real(-180, 180)}; };
    const double k0 = random.real(0.9, 1.1);
    PolarStereographicParameters p{.pole = z > 0 ? north : south,
                                   .central_meridian = random.real(-180, 180),
                                   .scale = k0,
                                   .false_easting = random.real(-2e6, 2e6),
                                   .false_northing = random.real(-2e6, 2e6)};
    PolarForm form{z, p.central_meridian * deg, k0, p.false_easting, p.false_northing};
    if (i % 3 == 2) {  // 9.9
      const double phi1 = z * random.real(50, 90);
      p.scale.reset();
      p.standard_parallel = phi1;
      form.k0 = k0_of(wgs84_constants, z, phi1 * deg);
    }
    if (i % 3 != 0) {  // 9.5 and 9.9
      const LatLon origin = in_cap();
      p.origin = origin;
      form.move_origin(radians(origin), {p.false_easting, p.false_northing});
    }
    const auto ps = *PolarStereographic<>::make(p);
    const LatLon point = in_cap();
    const GridPoint found = *ps.forward(point);
    differences.forward.add(miss(found, form.forward(radians(point))));
    differences.inverse.add(miss(*ps.inverse(found), form.inverse(plane(found))));
    differences.add(*ps.scale_convergence(point), form.distortion(radians(point)));
  }
  differences.check_positions(4 * nm, 5 * nm);  // the origin adds 2 nm to each bound
  differences.check_scale_and_convergence();
}

TEST_CASE("9.6: a standard parallel exists if k0 is at most 1, and the scale on it is 1") {
  for (const double k0 : {0.2, 0.994, 1.0}) {
    const LatLon on_parallel{*standard_parallel(k0, north), 10};
    CHECK(gap(PolarStereographic<>::make({.scale = k0})->scale_convergence(on_parallel)->scale, 1) <
          1e-14);
  }
  CHECK_FALSE(standard_parallel(just_above(1), north));
}

TEST_CASE("9.7, 9.8: k0 and the standard parallel follow eq. 24 and the iteration") {
  Random random(907);
  Worst scale;
  Worst parallel;
  for (const auto& [ellipsoid, c] : listed_ellipsoids()) {
    for (int i = 0; i < 40; ++i) {
      const Real z = i % 2 == 0 ? 1 : -1;
      const Hemisphere pole = z > 0 ? north : south;
      const double phi1 = random.real(-89, 89);
      scale.add(gap(*scale_at_pole(phi1, pole, ellipsoid), k0_of(c, z, phi1 * deg)));
      const double k0 = random.real(0.01, 0.99);
      parallel.add(gap(*standard_parallel(k0, pole, ellipsoid), phi1_of(c, z, k0) / deg));
    }
  }
  CHECK(scale.value() < allowed(1e-14));
  CHECK(parallel.value() < allowed(1e-13));
}

// The standard parallel of UPS, from 9.10.
static_assert(is_near(*standard_parallel(0.994, north), 81.114517868594, 6e-13));

TEST_CASE("9.10: the scale at the pole and the standard parallel") {
  for (const Row& row : read_table("standard-parallel", 59)) {
    const double parallel = row["standard_parallel"];
    const double k0 = row["scale_at_pole"];
    INFO(parallel);
    if (row.text("given") == "parallel") {
      CHECK(gap(*scale_at_pole(parallel, north), k0) < 5.1e-13);
      CHECK(gap(*scale_at_pole(-parallel, south), k0) < 5.1e-13);
    } else {
      // Near the pole the rounding of k0 itself moves the parallel by up to 3e-13 degrees.
      CHECK(gap(*standard_parallel(k0, north), parallel) < 8e-13);
      CHECK(gap(*standard_parallel(k0, south), -parallel) < 8e-13);
    }
  }
}

}  // namespace standard
