#include "support/support.hpp"

TEST_CASE("noise below an edge counts as on it, but never changes the zone, band or hemisphere") {
  const Zone zone = Zone::utm(31, north);
  CHECK(shown(to_mgrs(UtmUps{zone, 400'000 - 5 * nm, 200'000 - 5 * nm})) == "31NDC0000000000");
  CHECK(shown(to_mgrs(UtmUps{zone, 400'000 - 15 * nm, 200'000 - 15 * nm})) == "31NCB9999999999");
  CHECK(shown(to_mgrs(LatLon{-1e-20, 3})) == "31MEV0000099999");
  CHECK(shown(to_mgrs(UtmUps{zone, 5e5, -nm})) == "31MEV0000099999");
  CHECK(to_mgrs(LatLon{just_below(8), 3})->band() == 'N');
  CHECK(to_mgrs(LatLon{8, 3})->band() == 'P');
  CHECK(shown(to_mgrs(LatLon{60, just_below(3)})).substr(0, 10) == "31VDG99999");
  CHECK(shown(to_mgrs(LatLon{63.99, just_below(3)})).substr(0, 4) == "31VD");
  CHECK(shown(to_mgrs(LatLon{87, -1e-20})).substr(0, 8) == "YZD99999");
  CHECK(shown(to_mgrs(LatLon{87, -180})).substr(0, 8) == "ZAL00000");
  CHECK(shown(to_mgrs(LatLon{-90, -45})) == "BAN0000000000");
}

TEST_CASE("bad digits, a bad ellipsoid and an empty reference are refused") {
  CHECK(code_of(to_mgrs(LatLon{}, 12)) == ErrorCode::bad_parameter);
  CHECK(code_of(to_mgrs(LatLon{}, -1)) == ErrorCode::bad_parameter);
  CHECK(code_of(to_mgrs(LatLon{}, (1LL << 32U) + 5)) == ErrorCode::bad_parameter);
  CHECK(to_mgrs(LatLon{}, {}, wgs84)->digits() == 5);
  CHECK(code_of(to_mgrs(LatLon{}, 5, *Ellipsoid::sphere(3'396'190))) == ErrorCode::bad_ellipsoid);
  CHECK(code_of(to_lat_lon(Mgrs())) == ErrorCode::bad_zone);
  CHECK(to_text(Mgrs()).empty());
}
