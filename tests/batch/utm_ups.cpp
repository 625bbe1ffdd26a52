#include "support/batches.hpp"

TEST_CASE("batch: one zone, or none, equals one point at every length") {
  for (const Zone zone : {Zone::utm(36, south), Zone::ups(north), Zone()}) {
    compare<GridPoint>(
        mixed_point,
        [&](LatLon p) {
          return to_utm_ups(p, zone).transform(
              [](const UtmUps& g) { return GridPoint{g.easting, g.northing}; });
        },
        [&](auto& in, auto& out, Set set) { return batch::to_utm_ups(in, zone, out, wgs84, set); },
        [&](Span a, Span b, Span /*c*/, Set set) {
          return batch::to_utm_ups(a, b, zone, a, b, wgs84, set);
        });
    compare<LatLon>(
        mixed_plane, [&](GridPoint p) { return to_lat_lon(UtmUps{zone, p.easting, p.northing}); },
        [&](auto& in, auto& out, Set set) { return batch::to_lat_lon(zone, in, out, wgs84, set); },
        [&](Span a, Span b, Span /*c*/, Set set) {
          return batch::to_lat_lon(zone, a, b, a, b, wgs84, set);
        });
    compare<ScaleConvergence>(
        mixed_point, [&](LatLon p) { return scale_convergence(p, zone); },
        [&](auto& in, auto& out, Set set) {
          return batch::scale_convergence(in, zone, out, wgs84, set);
        },
        [&](Span a, Span b, Span /*c*/, Set set) {
          return batch::scale_convergence(a, b, zone, a, b, wgs84, set);
        });
  }
}

TEST_CASE("batch: a zone for each point equals one point at every length") {
  const Ellipsoid e = *find_ellipsoid("CD");
  compare<UtmUps>(
      mixed_point, [&](LatLon p) { return to_utm_ups(p, e); },
      [&](auto& in, auto& out, Set set) { return batch::to_utm_ups(in, out, e, set); },
      [&](Span a, Span b, Span c, Set set) {
        std::vector<Zone> zones(a.size());
        const batch::Report report = batch::to_utm_ups(a, b, zones, b, c, e, set);
        for (std::size_t i = 0; i < a.size(); ++i) a[i] = fields_of(zones[i])[0];
        return report;
      });
  const auto mixed_grid = [](Random& random) {
    const GridPoint plane = mixed_plane(random);
    const Hemisphere side = random.whole(0, 1) == 0 ? north : south;
    return UtmUps{random.whole(0, 7) == 0 ? Zone::ups(side) : Zone::utm(random.whole(0, 61), side),
                  plane.easting, plane.northing};
  };
  compare<LatLon>(
      mixed_grid, [&](const UtmUps& p) { return to_lat_lon(p, e); },
      [&](auto& in, auto& out, Set set) { return batch::to_lat_lon(in, out, e, set); },
      [&](Span a, Span b, Span c, Set set) {
        std::vector<Zone> zones(a.size());
        for (std::size_t i = 0; i < a.size(); ++i) zones[i] = std::bit_cast<Zone>(a[i]);
        return batch::to_lat_lon(zones, b, c, a, b, e, set);
      });
  compare<ScaleConvergence>(
      mixed_point, [&](LatLon p) { return scale_convergence(p, e); },
      [&](auto& in, auto& out, Set set) { return batch::scale_convergence(in, out, e, set); },
      [&](Span a, Span b, Span /*c*/, Set set) {
        return batch::scale_convergence(a, b, a, b, e, set);
      });
}

TEST_CASE("batch: a point on a zone's edge, or one double off it, gets the zone that owns it") {
  std::vector<LatLon> points;
  const auto around = [](double x) {
    return std::array{std::nextafter(x, -1e3), x, std::nextafter(x, 1e3)};
  };
  for (const double parallel : {-80.0, 56.0, 64.0, 72.0, 84.0}) {
    for (const double meridian : {-180.0, 3.0, 6.0, 9.0, 12.0, 21.0, 33.0, 39.0, 42.0, 180.0}) {
      for (const double lat : around(parallel)) {
        for (const double lon : around(meridian)) points.push_back({lat, lon});
      }
    }
  }
  for (const Set set : machine_sets()) {
    std::vector<UtmUps> found(points.size());
    REQUIRE(batch::to_utm_ups(points, found, wgs84, set));
    for (std::size_t i = 0; i < points.size(); ++i) CHECK(zone_of(points[i]) == found[i].zone);
  }
}
