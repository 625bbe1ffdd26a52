#include "support/support.hpp"

TEST_CASE("any finite longitude is reduced exactly") {
  CHECK(to_utm_ups(LatLon{10, 5.25 + 360e9}) == *to_utm_ups(LatLon{10, 5.25}));
  CHECK(to_utm_ups(LatLon{10, 0x1p1000}) == *to_utm_ups(LatLon{10, 16}));  // 2^1000 mod 360
  CHECK(to_utm_ups(LatLon{10, -540}) == *to_utm_ups(LatLon{10, 180}));
}
