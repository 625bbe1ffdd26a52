#include "support/reading.hpp"

TEST_CASE("decimal degrees, however they are typed") {
  check_all("48.8583000 -2.2945000", {"48.8583 -2.2945",
                                      "48.8583,-2.2945",
                                      " 48.8583 ;\t-2.2945 ",
                                      "48.8583/-2.2945",
                                      "(48.8583, -2.2945)",
                                      "[48,8583 -2,2945]",
                                      "\"48.8583,-2.2945\"",
                                      "48,8583,-2,2945",
                                      "48,8583; -2,2945",
                                      "48,8583, -2,2945",
                                      "48.8583\u00A0\u22122.2945",
                                      "48.8583 \u20132.2945",
                                      "\uFEFF48.8583\uFF0C-2.2945\u200E",
                                      "N48.8583 W2.2945",
                                      "n 48.8583 w 2.2945",
                                      "48.8583N2.2945W",
                                      "W2.2945N48.8583",
                                      "48.8583°N - 2.2945°W",
                                      "48.8583° -2.2945°",
                                      "48,8583°N 2,2945°W",
                                      "N48.8583 2.2945W",
                                      "48.8583 north, 2.2945 West",
                                      "lat: 48.8583, lon: -2.2945",
                                      "Longitude=-2.2945 Latitude=48.8583",
                                      "48.8583 deg N 2.2945 deg W",
                                      "48.8583 357.7055",
                                      "48.8583, -2.2945,",
                                      "+48.8583-002.2945",
                                      "4.88583E+01 -2.2945E+00",
                                      "48°.8583N 2°.2945W",
                                      "48.8583\xB0N 2.2945\xB0W"});
  check_all("-33.9000000 151.2000000",
            {"33.9s 151.2e", "S33.9E151.2", "151.2E33.9S", "33.9 S, 151.2 E"});
  check_all("48.0000000 2.0000000", {"48,2", "48 2", "48N2E", "N48E2", "48N002E", "48. 2."});
  check_all("48.0000000 2.2945000", {"48N 2,2945E", "2,2945E 48N"});
  check_all("0.5000000 -0.5000000", {".5 -.5", "0,5 -0,5"});
}

TEST_CASE("minutes and seconds, with every mark") {
  check_all("48.8583333 -2.2944444",
            {"48°51'30\"N 2°17'40\"W",
             "48°51′30″N 2°17′40″W",
             "48°51’30”N 2°17’40”W",
             "48˚51´30´´N 2˚17´40´´W",
             "48*51'30''N 2*17'40''W",
             "48:51:30N 2:17:40W",
             "48o51'30\"N 2o17'40\"W",
             "48:51:30 -2:17:40",
             "48-51-30N 2-17-40W",
             "48 51 30 -2 17 40",
             "48 51 30, -2 17 40",
             "N 48 51 30 W 2 17 40",
             "48d51m30sN 2d17m40sW",
             "48D51M30SN 2D17M40SW",
             "48d51m30s -2d17m40s",
             "48 deg 51' 30\" N, 2 deg 17' 40\" W",
             "48°51'30 N 2°17'40 W",
             "48 degrees 51 minutes 30 seconds north 2 degrees 17 minutes 40 seconds west",
             "485130N0021740W",
             "N485130 W0021740",
             "0021740W 485130N",
             "+485130-0021740/",
             "48°51'30,0\"N 2°17'40,0\"W",
             "48°51.5'N 2°17'40\"W"});
  check_all("48.8583000 -2.2945000",
            {"48°51.498'N 2°17.67'W", "48 51.498 -2 17.67", "4851.498N 00217.670W",
             "4851.498,N,00217.670,W", "48°51'.498N 2°17'.67W"});
  check_all("-33.8583333 151.2111111",
            {"33 51 30s 151 12 40e", "33d51m30S 151d12m40E", "33d51m30sS 151d12m40sE"});
}

TEST_CASE("a latitude out of range suggests the other order, which an option selects") {
  CHECK(place_of("128.4525 50.9").find("swapped") != std::string::npos);
  CHECK(place_of("128N 50E").find("swapped") == std::string::npos);
  CHECK(place_of("128.5 50", {.order = AxisOrder::lon_first}) == "50.0000000 128.5000000");
  CHECK(place_of("50N 128E", {.order = AxisOrder::lon_first}) == "50.0000000 128.0000000");
}

TEST_CASE("lone angles, zones and lengths") {
  CHECK(parse_latitude("48,5") == 48.5);
  CHECK(parse_latitude("S 0 30") == -0.5);
  CHECK(parse_longitude("00230W") == -2.5);
  CHECK(parse_longitude("350") == -10.0);
  CHECK(code_of(parse_latitude("(66.28)")) == ErrorCode::ambiguous);
  CHECK(parse_latitude("(-66.5)") == -66.5);
  CHECK(code_of(parse_latitude("48E")) == ErrorCode::syntax);
  CHECK(code_of(parse_latitude("90 00 01")) == ErrorCode::latitude_out_of_range);
  for (const char* text : {"31north", "31 N", "+31", "31U", "EPSG:32631"}) {
    CHECK(parse_zone(text) == Zone::utm(31, north));
  }
  CHECK(parse_zone("UPSsouth") == Zone::ups(south));
  CHECK(code_of(parse_zone("31S")) == ErrorCode::ambiguous);
  CHECK(parse_zone("31S", UtmLetter::hemisphere) == Zone::utm(31, south));
  CHECK(code_of(parse_zone("31")) == ErrorCode::syntax);
  CHECK(parse_geocentric("1,-2,3") == Geocentric{1, -2, 3});
  CHECK(parse_local("1,5 m 2e3 m -3 m") == Local{1.5, 2000, -3});
  CHECK_FALSE(parse_geocentric("1,5 2"));
  CHECK_FALSE(parse_geocentric("1,234.5 6"));
}

TEST_CASE("a typed longitude beyond 360 degrees is refused, with its likely cause") {
  check_refused(ErrorCode::syntax,
                {"48.8611 23358", "48.8611,-23358", "48.8611 360.1", "48,8611", "-48,0123",
                 "48.8611 -999", "lat 48 lon 1e3", "48 360 00 01", "48.8611° 400°",
                 "+48.8611-23358", "POINT(361 48)", "geo:48.2,180.5"});
  CHECK(says("48.8611 23358", "decimal point"));
  CHECK(says("48,8611", "decimal comma"));
  CHECK((says("48.8611 -999", "missing value") && says("-9999 -9999", "missing value")));
  CHECK(code_of(parse_longitude("-999")) == ErrorCode::syntax);
  CHECK(code_of(parse_geodetic("48 23358 35")) == ErrorCode::syntax);
  check_all("48.0000000 0.0000000", {"48 360", "48 -360"});
  CHECK(to_lat_lon(Coordinate{.value = LatLon{48, 23358}}) == LatLon{48, -42});
}

TEST_CASE("a packed angle beside one that may have lost its zeros is refused") {
  check_refused(ErrorCode::ambiguous, {"5130.5,N,7.5,W", "30.5,N,11016.2,W", "N5130 W120",
                                       "5130.5N 007.5W", "485130N 21740W", "5130N 1021740W"});
  check_refused(ErrorCode::syntax, {"48.8611N 2335W", "48°51'N 2335W", "4431N 881612W"});
  check_all("48.8500000 -2.0000000", {"4851N 002W", "4851N 2°W", "485100N 00200W"});
  check_all("48.8500000 0.0000000", {"4851,N,0,E"});
  check_all("44.5300000 -88.2700000", {"4431.8,N,8816.2,W", "443148N 881612W", "N4431.8W8816.2"});
  CHECK(code_of(parse_longitude("2335W")) == ErrorCode::syntax);
}

TEST_CASE("a packed latitude may lack its zero, and its letter may stand before a comma") {
  check_all("-9.5000000 -70.2500000", {"930,S,7015,W", "S930 W07015", "S,0930.0,W,07015.0"});
  check_refused(ErrorCode::latitude_out_of_range, {"930N 70W"});
  check_refused(ErrorCode::ambiguous, {"960.5N 07015W", "930N 0701500W"});
}

TEST_CASE("commas may stand inside angles that letters or marks enclose") {
  check_all("44.5300000 -110.2700000",
            {"44,31.8N 110,16.2W", "44,31,48N 110,16,12W", "44, 31, 48 N, 110, 16, 12 W",
             "N44,31.8 W110,16.2", "N 44, 31.8, W 110, 16.2", "44,31.8,N,110,16.2,W",
             "44, 31,8 N, 110, 16,2 W", "44°, 31', 48\", -110°, 16', 12\""});
  check_all("44.3100000 -110.1600000", {"44,31N 110,16W"});
  check_refused(ErrorCode::ambiguous,
                {"12,44.5N,110.2W", "44, 31, 48, -110, 16, 12", "44,31,8N 110,16,2W"});
  check_refused(ErrorCode::syntax, {"N44 30 W110, 35"});
  CHECK(parse_latitude("44,31,48S") == -44.53);
  CHECK(parse_geodetic("44, 30 N, 110, 15 W, 35") == Geodetic{44.5, -110.25, 35});
}

TEST_CASE("the last field alone may be exactly 60") {
  check_all("45.0000000 -110.0000000",
            {"44 60 N 109 60.000 W", "N44 59 60.00 W110 0 0", "445960N 1095960W", "44°60' -110°"});
  check_refused(ErrorCode::syntax,
                {"44 60.01 N 110 0 W", "44 60 00 N 110 0 0 W", "446000N 1100000W"});
  check_refused(ErrorCode::latitude_out_of_range, {"90 60 N 0 0 E"});
}

TEST_CASE("Russian hemispheres, full stops and direction marks") {
  check_all("48.5000000 -2.3000000",
            {"48.5 N., 2.3 W.", "N. 48° 30' W. 2° 18'", "N.48.5 W.2.3", "N.48°30' W.2°18'",
             "lat. 48,5 long. -2,3", "48 deg. 30 min. N. 2 deg. 18 min. W.",
             "48,5° с. ш. 2,3° з. д.", "48°30'С, 2°18'З", "С.Ш. 48.5 З.Д. 2.3",
             "\u202A48.5\u202C, \u2066-2.3\u2069", "\u202B(48.5, -\u200E2.3)\u202C"});
  check_all("-33.5000000 151.2000000", {"33.5 ю.ш. 151.2 в.д.", "151°12′В 33°30′Ю"});
  check_all("0.5000000 -0.5000000", {"N.5 W.5"});
  check_refused(ErrorCode::syntax, {"48.5 с. д. 2.3 з. ш.", "48.5 с 2.3 ю"});
}
