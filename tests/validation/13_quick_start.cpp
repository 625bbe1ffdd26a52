// Section 13: the quick start, which is a shorter route to the same strings.
#include "03_basic_transverse_mercator.hpp"
#include "11_mgrs.hpp"

namespace standard {
namespace {

/// WGS 84 with only the two terms of each series that 13.1.10 and 13.2.7 keep.
Constants shortened_constants() {
  Constants c = wgs84_constants;
  for (std::size_t k = 2; k < 6; ++k) c.a_series[k] = c.b_series[k] = 0;
  return c;
}

}  // namespace

TEST_CASE("13.1, 13.2: the steps give the library's strings, and its points to 2 mm") {
  const Constants c = shortened_constants();
  Random random(1301);
  Worst worst;
  int compared = 0;
  for (int i = 0; i < 1000; ++i) {
    const LatLon point{random.real(-80, 84), random.real(-180, 180)};
    // Step 13.1.3 leaves these points to 7.5.
    if (point.lat >= 56 && point.lon >= 0 && point.lon < 42) continue;
    const int cm = 6 * static_cast<int>(std::floor(point.lon / 6)) + 3;
    const Real y_eq = point.lat >= 0 ? 0 : 10'000'000;
    const auto [x, y] = mercator::f(c, {point.lon * deg - cm * deg, point.lat * deg});
    const Xy utm{0.9996L * x + 500'000, 0.9996L * y + y_eq};
    const std::string text = utm_string((cm + 183) / 6, band_letter(point.lat), utm, 5);

    const Xy corner{std::floor(utm.x), std::floor(utm.y)};
    const auto [lambda, phi] =
        mercator::g(c, {(corner.x - 500'000) / 0.9996L, (corner.y - y_eq) / 0.9996L});
    worst.add(miss(*to_lat_lon(*parse_mgrs(text), Anchor::corner), {cm * deg + lambda, phi}));

    // The terms that 13.1.10 drops come to 8 mm, which can change a digit that near a whole metre.
    if (gap(utm.x, std::round(utm.x)) < 0.01 || gap(utm.y, std::round(utm.y)) < 0.01) continue;
    REQUIRE(shown(to_mgrs(point)) == text);
    ++compared;
  }
  CHECK(compared > 900);
  CHECK(worst.value() < 0.002);
}

TEST_CASE("13.1.1: 80 S is in UTM, but 84 N is in UPS, as 7.4, 7.5 and 10.4 say") {
  CHECK(to_mgrs(LatLon{-80, 3})->band() == 'C');
  CHECK(to_mgrs(LatLon{just_below(84), 3})->band() == 'X');
  CHECK(to_mgrs(LatLon{84, 3})->zone() == Zone::ups(north));
}

}  // namespace standard
