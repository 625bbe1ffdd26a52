#include "support/reading.hpp"

TEST_CASE("ISO 6709, geo URIs and WKT, with heights") {
  check_all("48.8583000 -2.2945000",
            {"geo:48.8583,-2.2945;u=35", "GEO:48.8583,-2.2945,10;crs=wgs84?z=3",
             "point ( -2.2945  48.8583 )", "SRID=4326;POINT(-2.2945 48.8583)",
             "POINT M (-2.2945 48.8583 7)", "+48.8583-002.2945+35CRSWGS_84/"});
  for (const char* text :
       {"geo:1,2,-3.5", "POINT Z (2 1 -3.5)", "POINT ZM(2 1 -3.5 9)", "+01+002-3.5/", "1 2 -3.5",
        "1,2,-3.5", "1°N 2°E -3,5 m", "1; 2; -3,5"}) {
    INFO(text);
    CHECK(parse_geodetic(text) == Geodetic{1, 2, -3.5});
  }
  CHECK(parse_geodetic("0,0,0") == Geodetic{});
  CHECK(parse_geodetic("1 30 N 2 30 E") == Geodetic{1.5, 2.5, 0});
  CHECK(parse_geodetic("POINT M (2 1 7)") == Geodetic{1, 2, 0});
  CHECK(code_of(parse_geodetic("48 30 2 15")) == ErrorCode::ambiguous);
}

TEST_CASE("WKT's fourth number is a measure") {
  for (const char* text : {"POINT(2 1 -3.5 9)", "Point Z M (2 1 -3.5 9)", "PointZM (2 1 -3.5 9)"}) {
    CHECK(parse_geodetic(text) == Geodetic{1, 2, -3.5});
  }
  check_refused(ErrorCode::syntax, {"POINT Z (2 1 3 4)", "POINT M (2 1 3 4)", "POINT ZM (2 1 3)"});
}

TEST_CASE("WKT has the longitude first, unless the options say that it breaks its standard") {
  CHECK(parse_lat_lon("POINT (43 6)", AxisOrder::lat_first) == LatLon{6, 43});
  CHECK(parse_geodetic("POINT Z (43 6 35)", AxisOrder::lat_first_even_in_wkt) ==
        Geodetic{43, 6, 35});
  CHECK(parse_lat_lon("43 6", AxisOrder::lat_first_even_in_wkt) == LatLon{43, 6});
  CHECK(parse_lat_lon("POINT (-13 -176)").error().is(text_errors::wkt_may_be_swapped));
}
