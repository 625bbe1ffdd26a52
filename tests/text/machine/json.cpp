#include "support/reading.hpp"

TEST_CASE("a JSON object is read by the names of its fields") {
  check_all(
      "48.8611000 -2.3358000",
      {R"({"lat": 48.8611, "lng": -2.3358})", R"({"Longitude":"2.3358 W","Latitude":"48.8611"})",
       "{'lon': -2.3358, 'lat': 48.8611}",
       R"({"name":"a \"lat\": 1, }","platform":[1,{"x":2}],"decimalLatitude":48.8611,"gps_lon":-2.3358e0,"lat_error":3,"datum":"WGS 84"})",
       R"({"coords":{"latitude":48.8611,"longitude":-2.3358,"altitude":null,"accuracy":5},"timestamp":1})",
       R"({"type":"Feature","geometry":{"coordinates":[-2.3358,48.8611],"type":"Point"}})"});
  CHECK(parse_geodetic(R"({"lat":1,"lon":2,"alt":35.5})") == Geodetic{1, 2, 35.5});
  CHECK(gap(parse_geodetic(R"({"lat":1,"lon":2,"elevation_ft":1250})")->height, 381) < nm);
}

TEST_CASE("a JSON object is refused if a field could change its position") {
  check_refused(
      ErrorCode::ambiguous,
      {R"({"GPSLatitude":48.8,"GPSLatitudeRef":"S","GPSLongitude":2.3})",
       R"({"lat":48,"ns":"S","lon":2})", R"({"latitudeE7":488611000,"longitudeE7":23358000})",
       R"({"a":{"lat":1,"lon":2},"b":{"lat":3,"lon":4}})", R"({"coordinates":[48.8,2.3]})"});
  check_refused(ErrorCode::other_datum, {R"({"lat":48,"lon":2,"datum":"ED50"})",
                                         R"({"lat":48,"lon":2,"spatialReference":{"wkid":4267}})"});
  check_refused(ErrorCode::missing_position, {R"({"x":1,"y":2})", R"({"lat":null,"lon":2})",
                                              R"({"a":{"lat":1},"b":{"lon":2}})"});
  check_refused(ErrorCode::syntax, {R"({"lat":48,8611,"lon":2})", R"({"lat":48,"lon":2)",
                                    R"({"lat":48,"lon":-999})", R"({"lat":48,"lon":2} 3)"});
}

TEST_CASE("GeoJSON's crs must be longitude and latitude on WGS 84") {
  const auto point_on = [](const std::string& name) {
    return R"({"type":"Point","coordinates":[9,45],"crs":{"type":"name","properties":{"name":")" +
           name + "\"}}}";
  };
  for (const char* name :
       {"urn:ogc:def:crs:OGC:1.3:CRS84", "urn:ogc:def:crs:OGC::CRS84", "EPSG:4326",
        "urn:ogc:def:crs:EPSG::4326", "http://www.opengis.net/def/crs/OGC/1.3/CRS84"})
    check_all("45.0000000 9.0000000", {point_on(name)});
  for (const char* name : {"urn:ogc:def:crs:OGC:1.3:CRS27", "EPSG:3857",
                           "urn:ogc:def:crs:EPSG::4267", "EPSG:43260", "ESRI:4326", ""})
    check_refused(ErrorCode::other_datum, {point_on(name)});
  check_all(
      "45.0000000 9.0000000",
      {R"({"crs":{"type":"EPSG","properties":{"code":4326}},"type":"Point","coordinates":[9,45]})"});
}

TEST_CASE("a feature's properties never change its geometry") {
  check_all(
      "45.0000000 9.0000000",
      {R"({"type":"Feature","properties":{"unit":"A}","lat":1,"a":[{"height":"tall"}]},"geometry":{"type":"Point","coordinates":[9,45]}})",
       R"({"type":"Feature","geometry":null,"properties":{"lat":45,"lon":9}})"});
  check_refused(ErrorCode::ambiguous, {R"({"properties":{"lat":1,"lon":2,"unit":"rad"}})"});
}
