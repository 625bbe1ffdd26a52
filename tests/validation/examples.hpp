// What the checks of the standard's numerical examples share.
#pragma once

#include "support/support.hpp"

namespace test {

constexpr bool is_near(double a, double b, double tolerance) {
  return a - b <= tolerance && b - a <= tolerance;
}

inline void check_forward(const std::vector<Row>& rows) {
  for (const Row& row : rows) {
    INFO("example " << row.text("example"));
    const UtmUps grid = *to_utm_ups(row.point(), row.zone());
    CHECK(gap(grid.easting, row["easting"]) < 5.1e-7);
    CHECK(gap(grid.northing, row["northing"]) < 5.1e-7);
    for (const ScaleConvergence found :
         {*scale_convergence(row.point(), row.zone()), *scale_convergence(grid)}) {
      CHECK(gap(found.scale, row["scale"]) < 5.1e-7);
      CHECK(angle_gap(found.convergence, row["convergence"]) < 5.1e-7);
    }
  }
}

inline void check_inverse(const std::vector<Row>& rows) {
  for (const Row& row : rows) {
    INFO("example " << row.text("example"));
    const LatLon point = *to_lat_lon(row.grid());
    CHECK(gap(point.lat, row["lat"]) < 5.1e-11);
    CHECK(angle_gap(point.lon, row["lon"]) < 5.1e-11);
  }
}

constexpr UtmUps corner_of(const Mgrs& reference) { return *to_utm_ups(reference, Anchor::corner); }

/// The UTM zone that the standard calls Z, which is negative in the south.
constexpr Zone signed_zone(int z) { return z > 0 ? Zone::utm(z, north) : Zone::utm(-z, south); }

/// The reference of a UTM position; a negative `zone` is south.
inline std::string text_at(int zone, double x, double y, int digits = 5) {
  return shown(to_mgrs(UtmUps{signed_zone(zone), x, y}, digits));
}

}  // namespace test
