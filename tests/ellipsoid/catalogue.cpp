#include "support/support.hpp"

TEST_CASE("an ellipsoid's name is found in any case and spacing") {
  CHECK(find_ellipsoid("wgs84")->code() == "WE");
  CHECK(find_ellipsoid("clarke-1880 ign")->code() == "CG");
  CHECK(find_ellipsoid("Bessel1841")->code() == "BR");
  CHECK(find_ellipsoid("cc") == clarke1866);
  CHECK(find_ellipsoid("sphere")->f() == 0);
}
