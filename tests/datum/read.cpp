#include "support/datums.hpp"

TEST_CASE("datums: text that names an old one never passes for WGS 84") {
  for (const auto& [text, code] :
       std::map<std::string, std::string>{{"44.53 -110.27 (NAD 27)", "NAS-C"},
                                          {"44.53, -110.27, NAD27 CONUS", "NAS-C"},
                                          {"NAD27: 44.53 -110.27", "NAS-C"},
                                          {"44.53 -110.27 [datum: ED50]", "EUR-M"},
                                          {"44.53 -110.27 (NAS-B)", "NAS-B"},
                                          {"44.53 -110.27 Tokyo", "TOY-M"},
                                          {"44.53 -110.27 (EPSG:4267)", "NAS-C"},
                                          {"Lat/Lon (OSGB36): 44.53 -110.27", "OGB-M"}}) {
    INFO(text);
    CHECK(!parse_coordinate(text));
    const Result<CoordinateOnDatum> found = parse_coordinate_on_datum(text);
    REQUIRE(found);
    CHECK(found->datum.code() == code);
    CHECK(to_lat_lon(found->coordinate) == LatLon{44.53, -110.27});
  }
  for (const char* text : {"44.53 -110.27 (NAD 27 or so)", "44.53 -110.27 (GCJ-02)",
                           "44.53 -110.27 (NAD 27.5)", "ED50: 44.53 -110.27 (NAD 27)",
                           "WGS84: 44.53 -110.27 (NAD 27)", "44.53 -110.27 (GEO)", "(NAD 27)"}) {
    INFO(text);
    CHECK(!parse_coordinate_on_datum(text));
  }
}

TEST_CASE("datums: text that names none is on the one that is given") {
  const Datum tokyo = *find_datum("Tokyo");
  CHECK(parse_coordinate_on_datum("35 139")->datum.code() == "WGE");
  CHECK(parse_coordinate_on_datum("35 139", {}, tokyo)->datum.code() == "TOY-M");
  CHECK(parse_coordinate_on_datum("35 139 (WGS 84)", {}, tokyo)->datum.code() == "WGE");
  CHECK(gap(parse_coordinate_on_datum("12T 559312 4927481, 1000 ft (NAD 27)")->height, 304.8) <
        1e-9);
}

TEST_CASE("14.2: after (NAD 27), MGRS and USNG name the same point") {
  for (const char* text : {"11S ND 00000 16568 (NAD 27)", "11SNP0000016568 (NAD 27)",
                           "USNG: 11SND0000016568 (NAD 27)"}) {
    INFO(text);
    const CoordinateOnDatum found = *parse_coordinate_on_datum(text);
    CHECK(distance(*to_lat_lon(found.coordinate, Anchor::corner, found.datum.ellipsoid()),
                   {39, -117}) < 1);
  }
  // The USNG and MGRS readings of the same letters are 1000 km apart. Band X is taller than that,
  // so both readings can lie in it.
  const MgrsText tall = to_text(*to_usng<clarke1866>(LatLon{73, -87}));
  CHECK(code_of(parse_coordinate_on_datum(tall.str() + " (NAD 27)")) == ErrorCode::ambiguous);
  // As USNG this is just north of band S, and as MGRS just south of it.
  const Result<CoordinateOnDatum> between = parse_coordinate_on_datum("11SNF0000016568 (NAD 27)");
  REQUIRE(code_of(between) == ErrorCode::ambiguous);
  CHECK(between.error().position == 17);
}
