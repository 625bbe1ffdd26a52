#include "support/support.hpp"

namespace {

/// The zone number by the pseudo-code in section 7.5 of the standard, using only comparisons.
/// Returns 0 for UPS.
int zone_by_the_book(double lat, double lon) {
  if (lat < -80 || lat >= 84) return 0;
  if (lon == 180) lon = -180;
  int z = 1;
  while (lon >= 6 * z - 180) ++z;
  if (z == 31 && lat >= 56 && lat < 64 && lon >= 3) return 32;
  if ((z == 32 || z == 34 || z == 36) && lat >= 72) return lon < 6 * z - 183 ? z - 1 : z + 1;
  return z;
}

}  // namespace

TEST_CASE("7.4: of examples 1 to 10 of 7.2, only 2, 3 and 4 comply") {
  for (const Row& row : read_table("standard-utm-forward", 27)) {
    if (row["example"] <= 10) {
      CHECK((zone_of(row.point()) == row.zone()) == (row["example"] >= 2 && row["example"] <= 4));
    }
  }
}

TEST_CASE("7.5: zones own their south and west edges, to the last bit") {
  int wrong = 0;
  for (const double edge_lat : {-80, 0, 56, 64, 72, 84}) {
    for (int edge_lon = -180; edge_lon <= 180; edge_lon += 3) {
      for (const double lat : {just_below(edge_lat), edge_lat}) {
        for (const double lon :
             {just_below(edge_lon), static_cast<double>(edge_lon), just_above(edge_lon)}) {
          const Zone zone = *zone_of({lat, lon});
          const bool right = zone.number() == zone_by_the_book(lat, std::remainder(lon, 360)) &&
                             zone.hemisphere() == (lat < 0 ? south : north);
          wrong += right ? 0 : 1;
        }
      }
    }
  }
  CHECK(wrong == 0);
  CHECK(zone_of({-0.0, 180}) == Zone::utm(1, north));
  CHECK(zone_of({72, 9}) == Zone::utm(33, north));
  CHECK(zone_of({84, 0}) == Zone::ups(north));
}

TEST_CASE("any finite longitude is reduced exactly") {
  CHECK(to_utm_ups(LatLon{10, 5.25 + 360e9}) == *to_utm_ups(LatLon{10, 5.25}));
  CHECK(to_utm_ups(LatLon{10, 0x1p1000}) == *to_utm_ups(LatLon{10, 16}));  // 2^1000 mod 360
  CHECK(to_utm_ups(LatLon{10, -540}) == *to_utm_ups(LatLon{10, 180}));
}
