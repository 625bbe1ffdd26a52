// GEOTRANS, by its coordinate system classes, without the service layer above them.
#include <CartesianCoordinates.h>
#include <Geocentric.h>
#include <GeodeticCoordinates.h>
#include <LocalCartesian.h>
#include <MGRS.h>
#include <MGRSorUSNGCoordinates.h>
#include <MapProjectionCoordinates.h>
#include <PolarStereographic.h>
#include <TransverseMercator.h>

#include <memory>
#include <string>

#include "benchmark.hpp"

namespace bench {
namespace {

namespace gt = MSP::CCS;
using Type = gt::CoordinateType;

constexpr double a = unigrid::wgs84.a();
constexpr double f = unigrid::wgs84.f();

template <class Coordinates, class System>
Convert with(Way way, const std::shared_ptr<System>& system) {
  constexpr bool text = std::same_as<Coordinates, gt::MGRSorUSNGCoordinates>;
  constexpr bool solid = std::same_as<Coordinates, gt::CartesianCoordinates>;
  const auto forward = [=](const Table& in, Table& out, std::size_t i) {
    // NOLINTNEXTLINE(misc-const-correctness): some systems take it as mutable
    gt::GeodeticCoordinates from(Type::geodetic, in.b[i], in.a[i], in.c[i]);
    if constexpr (text) {
      const std::unique_ptr<Coordinates> to(system->convertFromGeodetic(&from, in.digits));
      std::string_view(to->MGRSString()).copy(out.chars[i].data(), out.chars[i].size());
    } else {
      const std::unique_ptr<Coordinates> to(system->convertFromGeodetic(&from));
      if constexpr (solid) {
        out.a[i] = to->x();
        out.b[i] = to->y();
        out.c[i] = to->z();
      } else {
        out.a[i] = to->easting();
        out.b[i] = to->northing();
      }
    }
  };
  const auto inverse = [=](const Table& in, Table& out, std::size_t i) {
    Coordinates from = [&] {
      if constexpr (text) {
        return Coordinates(Type::militaryGridReferenceSystem, in.texts[i].c_str());
      } else if constexpr (solid) {
        return Coordinates(Type::geocentric, in.a[i], in.b[i], in.c[i]);
      } else {
        return Coordinates(Type::transverseMercator, in.a[i], in.b[i]);
      }
    }();
    const std::unique_ptr<gt::GeodeticCoordinates> to(system->convertToGeodetic(&from));
    out.a[i] = to->latitude();
    out.b[i] = to->longitude();
    out.c[i] = to->height();
  };
  return [=](const Table& in, Table& out) {
    for (std::size_t i = 0; i < in.size(); ++i) {
      way == Way::forward ? forward(in, out, i) : inverse(in, out, i);
    }
  };
}

}  // namespace

Convert geotrans_route(Job job, Way way) {
  using Plane = gt::MapProjectionCoordinates;
  using unigrid::radians_from_degrees;
  std::string code = "WE";
  switch (job) {
    case Job::utm:
      return with<Plane>(way, std::make_shared<gt::TransverseMercator>(
                                  a, f, radians_from_degrees(6 * utm_number - 183), 0, 5e5, 0,
                                  0.9996, code.data()));
    case Job::wide:
      return with<Plane>(
          way, std::make_shared<gt::TransverseMercator>(a, f, 0, 0, 0, 0, 1, code.data()));
    case Job::ups:
      return with<Plane>(way,
                         std::make_shared<gt::PolarStereographic>(a, f, 0, 0.994, 'N', 2e6, 2e6));
    case Job::polar:
      return with<Plane>(way,
                         std::make_shared<gt::PolarStereographic>(a, f, 0, polar_scale, 'N', 0, 0));
    case Job::mgrs:
      return with<gt::MGRSorUSNGCoordinates>(way, std::make_shared<gt::MGRS>(a, f, code.data()));
    case Job::geocentric:
      return with<gt::CartesianCoordinates>(way, std::make_shared<gt::Geocentric>(a, f));
    case Job::local:
      return with<gt::CartesianCoordinates>(
          way, std::make_shared<gt::LocalCartesian>(a, f, radians_from_degrees(local_origin.lon),
                                                    radians_from_degrees(local_origin.lat),
                                                    local_origin.height, 0));
    default: return {};
  }
}

}  // namespace bench
