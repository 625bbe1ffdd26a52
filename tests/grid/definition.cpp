#include "support/datums.hpp"

namespace {

using Kind = ReferenceSystem::Kind;
using Height = ReferenceSystem::Height;

int code_of_grid(std::string_view text) {
  return parse_grid(text)
      .transform([](const Grid& grid) { return grid.entry().value_or(GridEntry()).code; })
      .value_or(-1);
}

}  // namespace

TEST_CASE("definitions: a code is read in each of its spellings") {
  for (const char* text :
       {"25833", " epsg:25833\n", "EPSG::25833", "EPSG 25833", "epsg_25833",
        "urn:ogc:def:crs:EPSG::25833", "urn:ogc:def:crs:EPSG:6.18:25833",
        "urn:x-ogc:def:crs:EPSG:25833", "http://www.opengis.net/def/crs/EPSG/0/25833",
        "https://www.opengis.net/def/crs/EPSG/9.9.1/25833", "+init=epsg:25833",
        "+init=EPSG:25833 +units=m +no_defs", "EPSG:25833+7837",
        "urn:ogc:def:crs,crs:EPSG::25833,crs:EPSG::7837",
        "http://www.opengis.net/gml/srs/epsg.xml#25833",
        "+init=epsg:25833 +proj=utm +zone=33 +ellps=GRS80 +towgs84=0,0,0,0,0,0,0 +units=m"}) {
    INFO(text);
    CHECK(code_of_grid(text) == 25833);
  }
  for (const char* text :
       {"", "ESRI:25833", "25833x", "EPSG:258 33", "EPSG:4326", "+init=epsg:25833 +x_0=1",
        "+init=epsg:25833 +units=ft", "+init=epsg:25833 +proj=utm +zone=32",
        "+init=epsg:25833 +proj=utm +zone=33 +ellps=intl", "http://example.org/25833"}) {
    INFO(text);
    CHECK(code_of_grid(text) == -1);
  }
}

TEST_CASE("definitions: a geographic system has the order of its spelling") {
  for (const char* text : {"EPSG:4326", "urn:ogc:def:crs:EPSG::4326", "+proj=longlat +axis=neu"}) {
    CHECK(parse_reference_system(text)->order == AxisOrder::lat_first);
  }
  for (const char* text :
       {"+proj=longlat +datum=WGS84", "+proj=latlong", "+init=epsg:4326",
        "urn:ogc:def:crs:OGC:1.3:CRS84", "CRS:84", "http://www.opengis.net/gml/srs/epsg.xml#4326",
        "+init=epsg:4326 +proj=longlat +datum=WGS84 +ellps=WGS84 +towgs84=0,0,0"}) {
    INFO(text);
    const ReferenceSystem system = *parse_reference_system(text);
    CHECK((system.kind == Kind::geographic && system.order == AxisOrder::lon_first &&
           system.datum == Datum()));
  }
  for (const char* text : {"+proj=longlat +pm=paris", "+proj=longlat +axis=wnu",
                           "+proj=longlat +lon_0=5", "EPSG:4807", "EPSG:6267"}) {
    CHECK(!parse_reference_system(text));
  }
  CHECK((parse_reference_system("4314")->datum == grid_from_epsg(31467)->datum()));
}

TEST_CASE("definitions: three dimensions, and heights above sea level") {
  CHECK(parse_reference_system("EPSG:4978")->kind == Kind::geocentric);
  CHECK(parse_reference_system("+proj=geocent +datum=WGS84 +units=m")->kind == Kind::geocentric);
  CHECK(!parse_reference_system("+proj=geocent +units=km"));
  CHECK(parse_reference_system("EPSG:4979")->height == Height::ellipsoid);
  CHECK(parse_reference_system("EPSG:27700")->height == Height::unstated);
  for (const char* text : {"EPSG:7405", "EPSG:4326+5773", "+proj=tmerc +geoidgrids=egm96_15.gtx"}) {
    CHECK(parse_reference_system(text)->height == Height::sea_level);
  }
}

TEST_CASE(
    "definitions: GRS 80 or WGS 84 alone is a modern datum, but not in Israel's or Greece's "
    "projection") {
  CHECK((parse_grid("+proj=utm +zone=32 +ellps=GRS80")->datum() == Datum()));
  CHECK((parse_grid("+proj=tmerc +lon_0=11.5 +ellps=WGS84")->datum() == Datum()));
  CHECK(!parse_grid("+proj=utm +zone=32 +ellps=intl")->datum());
  CHECK(!parse_grid("+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000 +ellps=GRS80")->datum());
  CHECK(!parse_grid("+proj=tmerc +lat_0=31.7343936111111 +lon_0=35.2045169444444 +k=1.0000067 "
                    "+x_0=219529.584 "
                    "+y_0=626907.39 +ellps=GRS80")
             ->datum());
}

TEST_CASE("definitions: a PROJ string after +init keeps the code's entry and its own shift") {
  const Grid grid =
      *parse_grid("+init=epsg:23032 +proj=utm +zone=32 +ellps=intl +towgs84=-84,-107,-120");
  CHECK(grid.entry().value_or(GridEntry()).code == 23032);
  CHECK(grid.datum().value_or(Datum()).to_wgs84({}) == Helmert{-84, -107, -120});
}
