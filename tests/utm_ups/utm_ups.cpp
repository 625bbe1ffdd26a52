#include "support/support.hpp"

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
