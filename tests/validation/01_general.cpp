// Section 1: units and notation.
#include "01_general.hpp"

#include <unigrid/grid/proj_names.hpp>

namespace standard {

TEST_CASE("1.6: a metre is 39.37 survey inches, and an international inch is 2.54 cm") {
  CHECK(gap(12 / detail::metres_per_survey_foot, 39.37L) < 1e-14);
  CHECK(gap(detail::metres_per_foot / 12, 0.0254L) < 1e-17);
}

TEST_CASE("1.7: arctan takes x before y, at any scale, and reaches 180 degrees") {
  Worst worst;
  for (int theta = -179; theta < 180; ++theta) {
    for (const Real a : {1e-3, 1.0, 7e6}) {
      const auto x = static_cast<double>(a * std::cos(theta * deg));
      const auto y = static_cast<double>(a * std::sin(theta * deg));
      worst.add(gap(detail::in_degrees(detail::arctan(x, y)), theta));
    }
  }
  CHECK(worst.value() < allowed(3e-14));
  CHECK(detail::in_degrees(detail::arctan(-1.0, 0.0)) == 180);
}

TEST_CASE("1.8: Floor takes 1.1 to 1, -1 to -1 and -1.1 to -2") {
  // The band of a latitude is Floor(phi / 8), counted from N (11.7).
  CHECK(to_mgrs(LatLon{8 * 1.1, 3})->band() == 'P');
  CHECK(to_mgrs(LatLon{8 * -1.0, 3})->band() == 'M');
  CHECK(to_mgrs(LatLon{8 * -1.1, 3})->band() == 'L');
}

}  // namespace standard
