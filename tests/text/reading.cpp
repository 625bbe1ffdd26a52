#include "support/support.hpp"

namespace {

std::string place_of(std::string_view text, const ReadOptions& options = {}) {
  return shown(parse_coordinate(text, options).and_then([](const Coordinate& found) {
    return to_lat_lon(found);
  }));
}

void check_all(std::string_view expected, std::initializer_list<std::string_view> spellings) {
  for (const std::string_view text : spellings) {
    INFO(text);
    CHECK(place_of(text) == expected);
  }
}

void check_refused(ErrorCode code, std::initializer_list<std::string_view> spellings) {
  for (const std::string_view text : spellings) {
    INFO(text << " gives " << place_of(text));
    const Result<Coordinate> found = parse_coordinate(text);
    CHECK(code_of(found) == code);
    if (!found) CHECK(found.error().position <= text.size());
  }
}

static_assert(parse_coordinate("48° 51′ 29.9″ N, 2° 17′ 40.2″ W")->form ==
              Form::degrees_minutes_seconds);
static_assert(parse_lat_lon("39.920766, 32.85411") == LatLon{39.920766, 32.85411});

}  // namespace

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

TEST_CASE("UTM and UPS, by band or hemisphere, zone first or last") {
  check_all(
      "48.8583019 -2.2945014",
      {"30U 551748 5411944", "30 u 551748.0, 5411944.0", "30N 551748 5411944",
       "30north 551748 5411944", "30U,551748,5411944", "30U 551748,5411944",
       "UTM zone 30U 551748E 5411944N", "551748 5411944 30U", "551748mE 5411944mN Zone 30 North",
       "5411944 m N, 551748 m E, 30U", "30U E551748 N5411944", "30U N 5411944 E 551748",
       "30U;551748,0;5411944,0", "Zone: 30U Easting: 551748 Northing: 5411944",
       "30,U,551748,5411944", "UTM 551748 5411944 30N"});
  check_all("-80.2880682 -92.1210964", {"UPS south 920000 1960000", "UPS S 920000 1960000",
                                        "A 920000 1960000", "920000mE 1960000mN A"});
  CHECK(parse_utm_ups("-31 345009 6700123")->zone == Zone::utm(31, south));
  CHECK(parse_utm_ups("31 north -5 -1106.828") == UtmUps{Zone::utm(31, north), -5, -1106.828});
}

TEST_CASE("the letter S is south only where it cannot be band S") {
  CHECK(parse_utm_ups("18S 280000 8670000")->zone == Zone::utm(18, south));
  for (const char* text : {"11S 481954 3768406", "11S, 481954mE, 3768406mN"}) {
    CHECK(code_of(parse_utm_ups(text)) == ErrorCode::ambiguous);
    CHECK(parse_hybrid(text)->zone == Zone::utm(11, north));
    CHECK(parse_utm_ups(text, UtmLetter::hemisphere)->zone == Zone::utm(11, south));
  }
  CHECK(code_of(parse_hybrid("18S 280000 8670000")) == ErrorCode::outside_band);
  CHECK(code_of(parse_hybrid("30N 551748 5411944")) == ErrorCode::outside_band);
  CHECK(code_of(parse_utm_ups("30U 551748 5411944", UtmLetter::hemisphere)) == ErrorCode::syntax);
}

TEST_CASE("the reader says which form it found") {
  using enum Form;
  for (const auto& [text, form] :
       std::vector<std::pair<const char*, Form>>{{"1 2", decimal_degrees},
                                                 {"1 2N 3 4E", degrees_minutes},
                                                 {"0102N00304E", packed},
                                                 {"+01+002/", iso6709},
                                                 {"geo:1,2", geo_uri},
                                                 {"POINT(1 2)", wkt},
                                                 {"31 north 5 5", utm_ups},
                                                 {"31V, 345009mE, 6700123mN", hybrid},
                                                 {"32T MN 12345 67890", mgrs},
                                                 {"ZAH", mgrs},
                                                 {"yzg 953 977", mgrs},
                                                 {"T30UWV", mgrs},
                                                 {"43DEG1212", mgrs},
                                                 {"4Q", grid_zone},
                                                 {"Z", grid_zone},
                                                 {"161MG37", gars},
                                                 {"SKFA", georef},
                                                 {"skfa 41 04", georef}}) {
    INFO(text << ": " << parse_coordinate(text));
    CHECK(parse_coordinate(text).transform([](const Coordinate& found) { return found.form; }) ==
          form);
  }
}

TEST_CASE("text with two readings is refused") {
  check_refused(ErrorCode::ambiguous,
                {"48,5,2", "48.8583 N 2.2945 O", "-48.5S 2E", "48.5 2.3 100", "48 -2 17",
                 "48, 2 30", "48.5,2.3,35", "1 2 3 4 5", "45N", "36S", "NA", "NAME", "name", "bad",
                 "geo:0,0?q=48.8,2.3", "30N 551,748 5411944", "30 551748 5411944"});
}

TEST_CASE("broken text is refused, and never read as another form") {
  check_refused(ErrorCode::syntax, {"",
                                    "  ",
                                    "smart",
                                    "48.5",
                                    "48.5N",
                                    "48.5N 2.3",
                                    "48N 2N",
                                    "48E 2W",
                                    "48 60 N 2 0 E",
                                    "48 0 60 N 2 0 0 E",
                                    "48.5 30 N 2 0 E",
                                    "48 -30 N 2 0 E",
                                    "48.5-2.3",
                                    "48.5 - 2.3",
                                    "48.5.1 2.3",
                                    "48.5 2.3x",
                                    "48.5 2.3)",
                                    "30' 20'",
                                    "48'30° N 2° E",
                                    "0485N 00217W",
                                    "4861N00217W",
                                    "48N 400E",
                                    "lat 48 E lon 2 N",
                                    "38SMB4484X",
                                    "38SMB448",
                                    "+485+00220/",
                                    "+48+002CRSNAD27/",
                                    "geo:48",
                                    "geo:48,2;crs=nad27",
                                    "POINT(1,2)",
                                    "POINT(1 2",
                                    "POINT EMPTY",
                                    "SRID=3857;POINT(1 2)",
                                    "POINT(551748 54)",
                                    "30U 551748E 5411944E",
                                    "30U 551748 5411944 x",
                                    "30I 551748 5411944",
                                    "48\x01 2",
                                    "1 2 \xFF"});
  check_refused(ErrorCode::not_finite, {"nan 3", "1 inf", "1 nan", "31 NaN", "31 NAN", "1e999 0"});
  check_refused(ErrorCode::bad_zone, {"61N 551748 5411944", "0 north 1 1"});
  check_refused(ErrorCode::outside_band, {"30C 551748 5411944", "B 920000 1960000"});
  check_refused(ErrorCode::outside_domain, {"30N 5411944 551748"});
  check_refused(ErrorCode::too_long, {std::string(1025, '1')});
  CHECK(parse_coordinate("48 61 00 N 2 17 40 W").error().position == 3);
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

TEST_CASE("numbers are read as strtod reads them") {
  Random random(16);
  int wrong = 0;
  for (int i = 0; i < 30'000; ++i) {
    std::ostringstream out;
    out.precision(random.whole(1, 19));
    out << random.real(-90, 90) * std::pow(10.0L, -random.whole(0, 6));
    wrong += parse_latitude(out.str()) != std::stod(out.str()) ? 1 : 0;
  }
  CHECK(wrong == 0);
  CHECK(parse_latitude("7.99999999999999911182158029987") == just_below(8));
  CHECK(*parse_latitude("-1e-400") < 0);
}
