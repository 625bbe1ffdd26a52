#include "support/datums.hpp"

TEST_CASE("datums: a code gives NGA's figures") {
  constexpr Datum conus = *find_datum("NAS-C");
  CHECK(conus.ellipsoid() == clarke1866);
  CHECK((conus.to_wgs84(RotationConvention::coordinate_frame) == Helmert{-8, 160, 176}));
  CHECK(conus.area() == Bounds{15, -135, 60, -60});
  CHECK(gap(conus.uncertainty().value_or(0), length(5, 5, 6)) < 0.05);
  CHECK(!find_datum("PUK")->uncertainty());
  CHECK(find_datum("OGB-7")->to_wgs84(RotationConvention::coordinate_frame).rx < 0);
  CHECK(find_datum("OGB-7")->to_wgs84(RotationConvention::position_vector).rx > 0);
  std::size_t count = 0;
  for (const Datum& datum : nga_datums()) {
    if (find_datum(datum.code())->name() != datum.name()) FAIL(datum.code());
    if (code_of(find_datum(datum.name())) == ErrorCode::bad_parameter) FAIL(datum.name());
    ++count;
  }
  CHECK(count == 251);
}

TEST_CASE("datums: a common name means the mean solution, and a region its own") {
  for (const auto& [name, code] : std::map<std::string, std::string>{{"NAD27", "NAS-C"},
                                                                     {"nad 1927", "NAS-C"},
                                                                     {"EPSG:4267", "NAS-C"},
                                                                     {"NAD27 CONUS", "NAS-C"},
                                                                     {"NAD27 (Alaska)", "NAS-D"},
                                                                     {"ED50", "EUR-M"},
                                                                     {"OSGB36", "OGB-M"},
                                                                     {"Tokyo", "TOY-M"},
                                                                     {"Tokyo, Okinawa", "TOY-C"},
                                                                     {"nas_c", "NAS-C"},
                                                                     {"Hjorsey 1955", "HJO"},
                                                                     {"WGS84", "WGE"},
                                                                     {"WGS72", "WGC"}}) {
    INFO(name);
    CHECK(find_datum(name)->code() == code);
  }
  for (const char* name :
       {"", "NAD", "NAD277", "NAD27 Spain", "NAS", "Tokyo 1892", "Pulkovo", "GCJ-02", "EPSG:1"}) {
    INFO(name);
    CHECK(code_of(find_datum(name)) == ErrorCode::bad_parameter);
  }
  CHECK(code_of(find_datum("Minna")) == ErrorCode::ambiguous);
}

TEST_CASE("datums: a modern one shifts by nothing, and says how sure that is") {
  for (const char* name : {"NAD83", "ETRS89", "GDA2020", "SIRGAS 2000", "EPSG:4258"}) {
    INFO(name);
    const Datum datum = *find_datum(name);
    CHECK(datum.uncertainty() == 2);
    CHECK(shift_datum(LatLon{45.1, -100.3}, datum, Datum()) == LatLon{45.1, -100.3});
  }
  CHECK(Datum().uncertainty() == 0);
}
