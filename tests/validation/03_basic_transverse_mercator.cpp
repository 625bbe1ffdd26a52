// Section 3: basic transverse Mercator, on WGS 84.
#include "03_basic_transverse_mercator.hpp"

namespace standard {

TEST_CASE(
    "3.1: the prime meridian is the y axis, at true scale, and the origin is on the equator") {
  const BasicTransverseMercator<> tm;
  CHECK(tm.forward({0, 0}) == GridPoint{0, 0});
  for (const double phi : {-90.0, -33.3, 0.0, 12.0, 75.0}) {
    CHECK(tm.forward({phi, 0})->easting == 0);
    CHECK(gap(tm.scale_convergence(LatLon{phi, 0})->scale, 1) < 1e-14);
  }
}

TEST_CASE("3.2, 3.5: the projection follows both series, out to an index of 70 degrees") {
  mercator::check_basic_form(wgs84, wgs84_constants, 4000);
}

TEST_CASE("3.3: the far side of the globe mirrors the near side about the pole") {
  const BasicTransverseMercator<> tm;
  const GridPoint near = *tm.forward({50, 30});
  const GridPoint far = *tm.forward({50, 150});
  CHECK(gap(far.easting, near.easting) < nm);
  CHECK(gap(far.northing + static_cast<long double>(near.northing),
            180 * degree * 6367449.1458234153093L) < 4 * nm);
}

// The example in 3.4.
constexpr GridPoint example_3_4 = *BasicTransverseMercator<>().forward({3, -10});
static_assert(is_near(example_3_4.easting, -1117373.87527102019, nm));
static_assert(is_near(example_3_4.northing, 336868.939627688401, nm));
// The example in 3.6.
constexpr LatLon example_3_6 = *BasicTransverseMercator<>().inverse({400'000, 7'000'000});
static_assert(is_near(example_3_6.lon, 7.87718080206913254, 1e-14));
static_assert(is_near(example_3_6.lat, 62.8841419100641123, 1e-14));

TEST_CASE("3.4, 3.6: the conformal latitudes of the examples") {
  CHECK(gap(std::sin(*conformal_latitude(3) * degree), 0.0519865505821477812L) < 2e-17);
  CHECK(gap(std::cos(*conformal_latitude(example_3_6.lat) * degree), 0.458217667193810883L) <
        3e-16);
}

// The library does not give out u and v, so this shows that the equations above are the standard's.
TEST_CASE("3.4, 3.6: the equations give every step of both examples") {
  const Constants& c = wgs84_constants;
  const double digit =
      has_long_double ? 1e-17 : 1e-15;  // the last that is printed, or a double has
  const LambdaPhi point{-10 * deg, 3 * deg};
  CHECK(gap(phi_to_chi(c, point.phi).cos, 0.998647785036631316L) < digit);
  CHECK(gap(phi_to_chi(c, point.phi).sin, 0.0519865505821477812L) < digit);
  CHECK(gap(mercator::uv_of(c, point).u, -0.175183729646051084L) < digit);
  CHECK(gap(mercator::uv_of(c, point).v, 0.0528108539283539197L) < digit);
  CHECK(gap(mercator::f(c, point).x, -1117373.87527102019L) < digit * 1e6);
  CHECK(gap(mercator::f(c, point).y, 336868.939627688401L) < digit * 1e6);

  const Xy given{400'000, 7'000'000};
  const LambdaPhi found = mercator::g(c, given);
  CHECK(gap(mercator::uv_of(c, given).u, 0.0628815005045996857L) < digit);
  CHECK(gap(mercator::uv_of(c, given).v, 1.09865807573984195L) < digit);
  CHECK(gap(found.lambda, 0.137482740770994122L) < digit);
  CHECK(gap(phi_to_chi(c, found.phi).cos, 0.458217667193810883L) < digit);
  CHECK(gap(phi_to_chi(c, found.phi).sin, 0.888840013428435821L) < digit);
  CHECK(gap(found.phi, 1.09753532362197469L) < digit);
}

TEST_CASE("3.5: a pole maps to a quarter meridian from any longitude, and back to longitude 0") {
  const BasicTransverseMercator<> tm;
  for (const double side : {1.0, -1.0}) {
    const GridPoint pole = *tm.forward({90 * side, 123});
    CHECK(miss(pole, {0, side * wgs84_constants.r4 * pi / 2}) < allowed(2 * nm));
    CHECK(tm.inverse(pole) == LatLon{90 * side, 0});
  }
}

TEST_CASE("3.7: the domain ends at a delta of 70 degrees") {
  const BasicTransverseMercator<> tm;
  for (const LatLon point : {LatLon{0, 70}, {0, -110}, {20, 90}, {-20, -90}, {0, 180}}) {
    CHECK(tm.forward(point));
  }
  for (const LatLon point :
       {LatLon{0, just_above(70)}, {0, just_above(-110)}, {just_below(20), 90}, {0, -90}}) {
    CHECK(code_of(tm.forward(point)) == ErrorCode::outside_domain);
    CHECK(code_of(tm.scale_convergence(point)) == ErrorCode::outside_domain);
  }
  for (const GridPoint point : {GridPoint{11.2e6, 0}, {0, -20.1e6}, {1e25, 1e25}, {0, 1e200}}) {
    CHECK(code_of(tm.inverse(point)) == ErrorCode::outside_domain);
  }
  CHECK(code_of(tm.inverse({nan(), 0})) == ErrorCode::not_finite);
  CHECK(tm.delta({-85, 120}) == 5.0);
  CHECK(tm.delta({10, -170}) == 10.0);
}

TEST_CASE("3.7: the inverse covers 10,000 km by 20,000 km") {
  const BasicTransverseMercator<> tm;
  Worst worst;
  for (int x = -10; x <= 10; ++x) {
    for (int y = -20; y <= 20; ++y) {
      const GridPoint point{x * 1e6, y * 1e6};
      const Result<LatLon> found = tm.inverse(point);
      REQUIRE(found);
      worst.add(miss(point, mercator::f(wgs84_constants, radians(*found))));
    }
  }
  CHECK(worst.value() < 1e-2);  // the last bound of 3.9
}

TEST_CASE("3.7: part of that region lies past 70 degrees, where the forward cannot check it") {
  // The standard says that the forward can always check the inverse, but its own equations differ.
  const GridPoint point{10'000'000, 5'000'000};
  CHECK(mercator::delta(mercator::g(wgs84_constants, plane(point))) > 72 * deg);
  const BasicTransverseMercator<> tm;
  CHECK(code_of(tm.forward(*tm.inverse(point))) == ErrorCode::outside_domain);
}

TEST_CASE("3.8: the index is the least of five angles") {
  Random random(308);
  Worst worst;
  for (int i = 0; i < 1000; ++i) {
    const LatLon point = random.point();
    worst.add(
        gap(*BasicTransverseMercator<>().delta(point), mercator::delta(radians(point)) / deg));
  }
  CHECK(worst.value() < allowed(3e-14));
}

TEST_CASE("3.9: the error keeps to the table, apart from rounding") {
  // The table has 10 micrometres for 60 degrees, but the series itself errs by 14 there.
  const std::map<double, double> bounds{
      {30, 1e-9}, {40, 1e-8}, {50, 0.5e-6}, {60, 1.4e-5}, {70, 1e-2}};
  const BasicTransverseMercator<> tm;
  Worst excess;
  for (const Row& row : read_table("exact-tm", 1000)) {
    const double bound = bounds.lower_bound(row["delta"])->second;
    const GridPoint found = *tm.forward(row.point());
    excess.add(length(found.easting - row.exact("x"), found.northing - row.exact("y")) - bound);
    excess.add(distance(*tm.inverse({row["x"], row["y"]}), row.point()) - bound);
  }
  CHECK(excess.value() < 5 * nm);
}

}  // namespace standard
