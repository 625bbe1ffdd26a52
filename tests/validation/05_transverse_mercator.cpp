// Section 5: transverse Mercator with parameters.
#include "03_basic_transverse_mercator.hpp"

namespace standard {
namespace {

/// The preliminary general form of 5.1, on WGS 84.
struct PreliminaryForm {
  Real lambda0;
  Real k0;
  Real x_cm;
  Real y_eq;

  /// Eq. 15.
  [[nodiscard]] Xy forward(LambdaPhi point) const {
    const Xy f = mercator::f(wgs84_constants, {point.lambda - lambda0, point.phi});
    return {k0 * f.x + x_cm, k0 * f.y + y_eq};
  }

  /// Eq. 16.
  [[nodiscard]] LambdaPhi inverse(Xy point) const {
    const LambdaPhi g =
        mercator::g(wgs84_constants, {(point.x - x_cm) / k0, (point.y - y_eq) / k0});
    return {lambda0 + g.lambda, g.phi};
  }
};

/// Eq. 17, which turns the general form of 5.4 into the preliminary form.
PreliminaryForm from_origin(Real lambda0, Real k0, LambdaPhi origin, Xy false_origin) {
  const Xy f = mercator::f(wgs84_constants, {origin.lambda - lambda0, origin.phi});
  return {lambda0, k0, false_origin.x - k0 * f.x, false_origin.y - k0 * f.y};
}

TransverseMercatorParameters random_preliminary_parameters(Random& random) {
  return {.central_meridian = random.real(-180, 180),
          .scale = random.real(0.9, 1.1),
          .false_easting = random.real(-1e6, 1e6),
          .false_northing = random.real(-1e6, 1e6)};
}

void add_differences(const TransverseMercatorParameters& parameters, const PreliminaryForm& form,
                     Random& random, Differences& differences) {
  const auto tm = *TransverseMercator<>::make(parameters);
  for (int i = 0; i < 20; ++i) {
    const LatLon point{random.real(-90, 90), parameters.central_meridian + random.real(-30, 30)};
    const GridPoint found = *tm.forward(point);
    differences.forward.add(miss(found, form.forward(radians(point))));
    differences.inverse.add(miss(*tm.inverse(found), form.inverse(plane(found))));
  }
}

}  // namespace

TEST_CASE("5.1: the preliminary general form follows eqs. 15 and 16") {
  Random random(501);
  Differences differences;
  for (int i = 0; i < 50; ++i) {
    const TransverseMercatorParameters p = random_preliminary_parameters(random);
    add_differences(p, {p.central_meridian * deg, p.scale, p.false_easting, p.false_northing},
                    random, differences);
  }
  differences.check_positions(5 * nm, 5 * nm);
}

TEST_CASE("5.3, 5.4: the general form follows eq. 17, with or without an origin longitude") {
  Random random(503);
  Differences differences;
  for (int i = 0; i < 50; ++i) {
    TransverseMercatorParameters p = random_preliminary_parameters(random);
    p.origin_lat = random.real(-90, 90);
    if (i % 2 == 0) p.origin_lon = p.central_meridian + random.real(-30, 30);
    const LambdaPhi origin = radians({p.origin_lat, p.origin_lon.value_or(p.central_meridian)});
    add_differences(
        p,
        from_origin(p.central_meridian * deg, p.scale, origin, {p.false_easting, p.false_northing}),
        random, differences);
  }
  differences.check_positions(10 * nm, 10 * nm);  // the origin adds 5 nm to each bound
}

TEST_CASE("5.2, 5.5: the coverage moves with the parameters, and must hold the origin") {
  const auto tm = *TransverseMercator<>::make(
      {.central_meridian = 40, .scale = 2, .false_easting = 3e7, .false_northing = -5e7});
  for (const double side : {1.0, -1.0}) {
    CHECK(tm.forward({0, 40 + side * 70}));
    CHECK(code_of(tm.forward({0, 40 + side * 70.001})) == ErrorCode::outside_domain);
    CHECK(tm.inverse({3e7 + side * 2 * 1e7, -5e7 + side * 2 * 2e7}));
  }
  CHECK(code_of(tm.inverse({0, 0})) == ErrorCode::outside_domain);
  CHECK(TransverseMercator<>::make({.central_meridian = 40, .origin_lon = 110}));
  CHECK_FALSE(TransverseMercator<>::make({.central_meridian = 40, .origin_lon = 110.001}));
}

}  // namespace standard
