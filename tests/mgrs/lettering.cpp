#include "support/support.hpp"

TEST_CASE("11.4: a Clarke ellipsoid of one's own is lettered AL too") {
  CHECK(lettering_of(*Ellipsoid::from_axes(6378206.4, 6356583.8)) == Lettering::al);
}

TEST_CASE("11.5: the scheme can be overridden, and a mix of schemes is refused") {
  CHECK(shown(to_mgrs(LatLon{39, -117}, {0, Lettering::al})) == "11SNP");
  CHECK(code_of(to_lat_lon<clarke1866>("11SNP0000016568"_mgrs)) == ErrorCode::bad_ellipsoid);
  CHECK(code_of(to_lat_lon(*to_mgrs<clarke1866>(LatLon{39, -117}))) == ErrorCode::bad_ellipsoid);
}

TEST_CASE("an ellipsoid of your own has scheme AL only if both its size and its shape are listed") {
  CHECK(lettering_of(*Ellipsoid::from_axes(6'378'249.15, 6'356'514.87)) ==
        Lettering::al);  // rounded
  CHECK(lettering_of(*Ellipsoid::sphere(clarke1866.a())) == Lettering::aa);
  CHECK(lettering_of(*Ellipsoid::from_flattening(clarke1866.a() + 0.1, clarke1866.f())) ==
        Lettering::aa);
}
