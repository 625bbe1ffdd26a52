#include "support/catch.hpp"
#include "support/tables.hpp"

namespace converter {
namespace {

/// The header's line, the delimiter, and the cells of each row with a slash between them.
std::string framed(std::string_view table, const std::string& options = "") {
  const Surveyed surveyed(table, options);
  const Survey& survey = surveyed.survey;
  std::string text =
      survey.has_header() ? "line " + std::to_string(survey.first_line) : "no header";
  text += survey.dialect.delimiter == 0 ? std::string(" single")
                                        : std::string(" '") + survey.dialect.delimiter + "'";
  for (const SampleRow& row : survey.rows) {
    for (const std::string_view& cell : row.cells)
      text.append(&cell == row.cells.data() ? " " : "/").append(cell);
  }
  return text;
}

Values values_in(const std::vector<std::string>& cells) { return values_of(cells, Settings{}); }

}  // namespace

TEST_CASE("survey: the usual names, in any case and however their words are joined") {
  const auto check = [](Role role, std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names) {
      INFO(name);
      CHECK(name_from(name).role == role);
    }
  };
  check(Role::lat, {"lat", "LATITUDE", "decimalLatitude", "DECIMALLATITUDE", "GPSLatitude",
                    "gpslatitude", "Latitud Sur", "Breite (N)", "LAT_DD", "Y_LAT", "latitudeE7",
                    "INTPTLAT", "startlatitude"});
  check(Role::lon, {"lng", "Länge", "LÄNGENGRAD", "Longitude (°)", "dec_long_va", "LONDEG"});
  check(Role::easting, {"Easting", "UTMEASTING", "Rechtswert", "Easting (Zone 12N)"});
  check(Role::x, {"X", "POINT_X", "xcoord", "UTM33_X", "Coordenada X"});
  check(Role::northward, {"UTM_N", "UTM12_N", "Norte", "N"});
  check(Role::height, {"elevation_ft", "Höhe (m)", "GPSAltitude", "altitud"});
  check(Role::zone, {"Zone", "UTMZONE", "huso", "utm_zone_number"});
  check(Role::datum,
        {"geodeticDatum", "GPSMapDatum", "CRS", "coordinate system", "lat_long_datum", "H_Datum"});
  check(Role::text, {"MGRS", "F-16", "latlon", "Lat/Long", "X,Y", "WKT", "coordinates"});
  check(Role::none,
        {"latest", "plate", "ozone", "salt", "lat_error", "coordinateUncertaintyInMeters",
         "verticalDatum", "alt_datum", "altitude_units", "UTM hemisphere"});
}

TEST_CASE("survey: a name gives its owner, unit, zone and datum") {
  CHECK(name_from("start_lat").owner == name_from("StartLon").owner);
  CHECK(name_from("start_lat").owner != name_from("end_lat").owner);
  CHECK_FALSE(name_from("site_lat_dd").has_unknown_word);
  CHECK(name_from("lat_wobble").has_unknown_word);
  CHECK(name_from("Elevation (US survey feet)").length_unit == Unit::survey_feet);
  CHECK(name_from("lat [rad]").angle_unit == Unit::radians);
  CHECK(name_from("utm_z12_e").grid.zone == 12);
  CHECK(name_from("lon, lat").lon_first);
  for (const char* name : {"Latitude (NAD 27)", "LAT_NAD27", "latnad27", "LAT27"})
    CHECK(name_from(name).grid.datum_name == "NAD27");
  CHECK(name_from("Easting ED50").grid.datum_name == "ED50");
  CHECK(name_from("Lat (Tokyo)").grid.datum_name == "Tokyo");
  CHECK(name_from("Lat (Arc 1960)").grid.datum_name == "ARC1960");
  CHECK(name_from("Latitude (datum: WGS84)").role == Role::lat);
  CHECK(name_from("lat_wgs84").owner.empty());
}

TEST_CASE("survey: cells say what a column is") {
  CHECK(values_in({"44.5", "", "NA", "-9999"}).filled == 1);
  CHECK(values_in({"44,5", "-3", "44°31'N"}).all(Trait::latitude));
  CHECK_FALSE(values_in({"110.2", "110°16'W", "10°E"}).any(Trait::latitude));
  CHECK(values_in({"S", "north", "Sur", "Süd"}).all(Trait::north_south));
  CHECK(values_in({"W", "Oeste", "O", "L"}).all(Trait::east_west));
  CHECK(values_in({"559312.4", "559,312", "559.312,4", "559 312", "559'312"}).all(Trait::easting));
  CHECK(values_in({"12T", "12 north", "EPSG:32612", "32712"}).all(Trait::whole_zone));
  CHECK(values_in({"20.12.2026", "2026-12-20", "20 Dez 2026", "46376", "NAVD88", "MSL"})
            .all(Trait::no_datum));
  CHECK(values_in({"NAD27", "Tokyo", "EPSG:4267", "27", "mine grid", "WGS84 from NAD27"})
            .all(Trait::foreign_datum));
  CHECK_FALSE(values_in({"WGS-84", "EPSG:4326", "D_North_American_1983",
                         "World Geodetic System 1984", "NAD83(2011)", "WGS 84 / UTM zone 12N"})
                  .any(Trait::foreign_datum));
  CHECK(values_in({"1", "2", "3", "5"}).counts_rows);
  CHECK_FALSE(values_in({"1", "2", "2"}).counts_rows);
  CHECK_FALSE(values_in({"10", "20", "30"}).counts_rows);
}

TEST_CASE("survey: a row, a title or a comment is never the header") {
  CHECK(framed("name,lon,lat\nCedar Point,,\nMGRS,1,2") == "line 1 ',' Cedar Point// MGRS/1/2");
  CHECK(framed("name,mgrs\nA,MGRS pending\nB,31NEA00") == "line 1 ',' A/MGRS pending B/31NEA00");
  CHECK(framed("Coordinates,,\n# lat, lon, and more, of sites\nn,lat,lon\na,1,2") ==
        "line 3 ',' a/1/2");
  CHECK(framed("Cedar Point,44.5,-110.2") == "no header ',' Cedar Point/44.5/-110.2");
  CHECK(framed("44.5,N,110.2,E") == "no header ',' 44.5/N/110.2/E");
  CHECK(framed("Survey,,\nwhat,a,b\nx,44.5,-110.2") == "line 2 ',' x/44.5/-110.2");
  CHECK(framed("t,u\na,b,c\nx,1,2", "--columns b,c") == "line 2 ',' x/1/2");
}

TEST_CASE("survey: the delimiter is the one that many rows agree on") {
  CHECK(framed("a,1.5,2.5,x\ty\nb,1.5,2.5,z") == "no header ',' a/1.5/2.5/x\ty b/1.5/2.5/z");
  CHECK(framed("1,5;2,5") == "no header ';' 1,5/2,5");
  CHECK(framed("n;lat (deg, min, sec);lon (deg, min, sec)\na;1 2 3;4 5 6") ==
        "line 1 ';' a/1 2 3/4 5 6");
  CHECK(framed("n lat lon\na 1,5 2,5") == "line 1 ' ' a/1,5/2,5");
  CHECK(framed("lon lat\n-110.2 44.5") == "line 1 single -110.2 44.5");
  CHECK(framed("lat lon\n1 2", "--delimiter spaces") == "line 1 ' ' 1/2");
}

TEST_CASE("survey: aligned columns keep their empty cells and their spaces") {
  CHECK(framed("Site name    lat      lon\n"
               "---------    ---      ---\n"
               "Cedar Point  44.5  -110.2\n"
               "Ålder                 7.5") == "line 1 ' ' Cedar Point/44.5/-110.2 Ålder//7.5");
  CHECK(framed("n       lat          lon\n"
               "a   44 31 N     110 16 W") == "line 1 ' ' a/44 31 N/110 16 W");
  CHECK(framed("# id lat lon\n1 44.5 -110.2\n2 -110.2") == "line 1 ' ' 1/44.5/-110.2");
  CHECK(framed("#  lat   lon\n1  44.5  -110.2") == "line 1 ' ' 1/44.5/-110.2");
}

TEST_CASE("survey: a row of units under the header adds to its names") {
  const Surveyed table("# NAD27\nlat,lon,height\ndeg,deg W,ft\n1,2,3");
  CHECK(table.survey.units_line == 3);
  CHECK(table.survey.name(1).has(Sense::west));
  CHECK(table.survey.name(2).length_unit == Unit::feet);
  CHECK(table.survey.titles.at(0).datum_name == "NAD27");
  CHECK(Surveyed("lat,lon\n(S),(W)\n1,2").survey.name(0).has(Sense::south));
  for (const char* data : {"n,mgrs,height\na,31NEA00,M", "n,lat,lon,height\na,,,M",
                           "lat,lon,height\nn/a,n/a,ft", "lat,lat_dir,lon,lon_dir\n,S,,W"}) {
    CHECK(Surveyed(data).survey.units_line == 0);
  }
}

}  // namespace converter
