#include "support/support.hpp"

namespace {

/// 7.5 as its pseudo-code has it, by comparisons alone. 0 is UPS.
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

TEST_CASE("a bad point or zone gets an error that names the cause") {
  CHECK(to_utm_ups(LatLon{nan(), 0}).error().message == "latitude is not a finite number");
  CHECK(to_utm_ups(LatLon{0, -endless()}).error().message == "longitude is not a finite number");
  CHECK(code_of(to_utm_ups(LatLon{just_above(90), 0})) == ErrorCode::latitude_out_of_range);
  CHECK(code_of(to_utm_ups(LatLon{0, 93}, Zone::utm(31, north))) == ErrorCode::outside_domain);
  for (const Zone zone :
       {Zone(), Zone::utm(0, north), Zone::utm(61, south), Zone::utm(-3, north)}) {
    CHECK(code_of(to_utm_ups(LatLon{}, zone)) == ErrorCode::bad_zone);
    CHECK(code_of(to_lat_lon(UtmUps{zone, 5e5, 0})) == ErrorCode::bad_zone);
    CHECK(code_of(scale_convergence(LatLon{}, zone)) == ErrorCode::bad_zone);
  }
  for (const Zone zone : {Zone::utm(1, north), Zone::ups(south)}) {
    CHECK(code_of(to_lat_lon(UtmUps{zone, 5e5, nan()})) == ErrorCode::not_finite);
  }
  CHECK(code_of(Utm<>::make(Zone::ups(north))) == ErrorCode::bad_zone);
  CHECK(code_of(Ups<>::make(Zone::utm(1, north))) == ErrorCode::bad_zone);
}

TEST_CASE("EPSG codes go both ways") {
  CHECK(Zone::utm(36, north).epsg() == 32636);
  CHECK(Zone::utm(1, south).epsg() == 32701);
  CHECK(Zone::ups(south).epsg() == 32761);
  CHECK(Zone::from_epsg(5041) == Zone::ups(north));
  int zones = 0;
  for (int code = 32590; code < 32800; ++code) {
    zones += Zone::from_epsg(code).value_or(Zone()).epsg() == code ? 1 : 0;
  }
  CHECK(zones == 122);
}

TEST_CASE("a point moves to another zone") {
  const UtmUps point{Zone::utm(31, north), 345'009, -3'299'877};
  CHECK(to_utm_ups(point, Zone::utm(31, south)) ==
        UtmUps{Zone::utm(31, south), 345'009, 6'700'123});
  CHECK(to_administrative_zone(point) == UtmUps{Zone::utm(31, south), 345'009, 6'700'123});
  // Example 7 of 10.2.
  CHECK(distance(*to_utm_ups(UtmUps{Zone::ups(north), 2666626.157825, 1988363.997132},
                             Zone::utm(45, north)),
                 *to_utm_ups(LatLon{84, 89}, Zone::utm(45, north))) < 1e-6);
}

TEST_CASE("the classes agree with the calls, with the ellipsoid fixed or chosen at run time") {
  const Ellipsoid chosen = *find_ellipsoid("IN");
  const UtmUps utm = *to_utm_ups<international1924>(LatLon{47, 23});
  const UtmUps ups = *to_utm_ups(LatLon{-85, 23}, chosen);
  CHECK(distance(utm, *to_utm_ups(LatLon{47, 23})) > 50);
  CHECK(distance(*Utm<dynamic_ellipsoid>::make(utm.zone, chosen)->forward({47, 23}),
                 {utm.easting, utm.northing}) < nm);
  CHECK(distance(*Ups<international1924>::make(ups.zone)->forward({-85, 23}),
                 {ups.easting, ups.northing}) < nm);
}
