#include <CartesianCoordinates.h>
#include <DatumLibraryImplementation.h>
#include <EllipsoidLibraryImplementation.h>
#include <GeodeticCoordinates.h>
#include <LocalCartesian.h>
#include <MGRS.h>
#include <MGRSorUSNGCoordinates.h>

#include <memory>

#include "support/datums.hpp"

namespace gt = MSP::CCS;

TEST_CASE("GEOTRANS: a local frame's orientation agrees") {
  Random random(23);
  Worst worst;
  for (int i = 0; i < 5000; ++i) {
    const Geodetic origin{random.real(-88, 88), random.real(-178, 178), random.real(0, 3000)};
    const Geodetic point{origin.lat + random.real(-1, 1), origin.lon + random.real(-1, 1),
                         random.real(0, 3000)};
    const double orientation = random.real(-179, 179);
    gt::LocalCartesian frame(wgs84.a(), wgs84.f(), radians_from_degrees(origin.lon),
                             radians_from_degrees(origin.lat), origin.height,
                             radians_from_degrees(orientation));
    gt::GeodeticCoordinates from(gt::CoordinateType::geodetic, radians_from_degrees(point.lon),
                                 radians_from_degrees(point.lat), point.height);
    const std::unique_ptr<gt::CartesianCoordinates> theirs(frame.convertFromGeodetic(&from));
    const Local ours = *LocalCartesian<>::make({origin, orientation})->forward(point);
    worst.add(length(ours.x - theirs->x(), ours.y - theirs->y(), ours.z - theirs->z()));
  }
  CHECK(worst.value() < 20 * nm);
}

TEST_CASE("GEOTRANS: scheme AL agrees") {
  std::string code = "CC";
  gt::MGRS system(clarke1866.a(), clarke1866.f(), code.data());
  Random random(24);
  int wrong = 0;
  for (int i = 0; i < 5000; ++i) {
    // The middle of a 10 km cell, since GEOTRANS can be a digit off near an edge.
    const LatLon point = *to_lat_lon<clarke1866>(*to_mgrs<clarke1866>(random.point(), 1));
    gt::GeodeticCoordinates from(gt::CoordinateType::geodetic, radians_from_degrees(point.lon),
                                 radians_from_degrees(point.lat));
    const std::unique_ptr<gt::MGRSorUSNGCoordinates> theirs(system.convertFromGeodetic(&from, 1));
    wrong += parse_mgrs<clarke1866>(theirs->MGRSString()) != *to_mgrs<clarke1866>(point, 1) ? 1 : 0;
  }
  CHECK(wrong == 0);
}

#ifdef UNIGRID_HAS_GEOTRANS_DATA
TEST_CASE("GEOTRANS: every datum agrees, as nearly as Molodensky's formula allows") {
  gt::DatumLibraryImplementation& library = *gt::DatumLibraryImplementation::getInstance();
  library.setEllipsoidLibraryImplementation(gt::EllipsoidLibraryImplementation::getInstance());
  long to = 0;  // NOLINT(*-runtime-int): its own type
  library.datumIndex("WGE", &to);
  Random random(25);
  for (const Datum& datum : all_datums()) {
    if (datum.code().empty()) continue;
    INFO(datum.code());
    long from = 0;  // NOLINT(*-runtime-int)
    library.datumIndex(std::string(datum.code()).c_str(), &from);
    for (int i = 0; i < 10; ++i) {
      LatLon point = point_in_area(random, datum.area());
      point.lat = std::min(point.lat, 89.0);
      const gt::GeodeticCoordinates given(gt::CoordinateType::geodetic,
                                          radians_from_degrees(point.lon),
                                          radians_from_degrees(point.lat), 0);
      const std::unique_ptr<gt::GeodeticCoordinates> theirs(
          library.geodeticDatumShift(from, &given, to));
      const LatLon ours = *shift_datum(point, datum, Datum());
      // GEOTRANS's formula is of first order, so its error is about the square of the shift divided
      // by the radius of the parallel. Its formula for WGS 72 also treats the Earth as a sphere.
      const Helmert shift = datum.to_wgs84(RotationConvention::coordinate_frame);
      const double size = length(shift.x, shift.y, shift.z) +
                          gap(datum.ellipsoid().b(), wgs84.b()) +
                          gap(datum.ellipsoid().a(), wgs84.a());
      const double allowed = (datum.code() == "WGC" ? 0.04 : 0.01) +
                             size * size / (wgs84.a() * std::cos(radians_from_degrees(point.lat)));
      REQUIRE(distance(ours, {degrees_from_radians(theirs->latitude()),
                              degrees_from_radians(theirs->longitude())}) < allowed);
    }
  }
}
#endif
