// Rounding must be exact even where doubles have excess precision. The script tests/toolchains
// makes such a build.
#include "support/support.hpp"

TEST_CASE("a number just beside a half rounds to the nearer whole number") {
  int wrong = 0;
  for (int whole = -40; whole <= 40; ++whole) {
    for (int exponent = -46; exponent < -1; ++exponent) {
      const double step = std::ldexp(1.0, exponent);
      wrong += detail::nearest(whole + (0.5 - step)) != whole ? 1 : 0;
      wrong += detail::nearest(whole + (0.5 + step)) != whole + 1 ? 1 : 0;
      wrong += detail::round_down(whole + step) != whole ? 1 : 0;
      wrong += detail::round_down(whole - step) != whole - 1 ? 1 : 0;
    }
    wrong += detail::nearest(whole + 0.5) != (whole % 2 == 0 ? whole : whole + 1) ? 1 : 0;
  }
  CHECK(wrong == 0);
}

TEST_CASE("a quotient of whole numbers is the double that strtod gives for it") {
  Random random(19);
  int wrong = 0;
  for (int i = 0; i < 30'000; ++i) {
    const auto digits = static_cast<std::int64_t>(random.real(-1e13, 1e13));
    const int places = random.whole(0, 15);
    const double expected = std::stod(std::to_string(digits) + "e-" + std::to_string(places));
    wrong += detail::rounded_quotient(digits, detail::power_of_ten(places)) != expected ? 1 : 0;
  }
  CHECK(wrong == 0);
}
