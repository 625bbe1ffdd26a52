#include "support/cells.hpp"

namespace {

/// The clipped outline in the cell's own plane, from its corner.
std::vector<GridPoint> plane_outline(const Mgrs& cell, int steps) {
  const UtmUps corner = *to_utm_ups(cell, Anchor::corner);
  std::vector<GridPoint> ring;
  for (const LatLon point : *outline(cell, {.steps = steps})) {
    const UtmUps grid = *to_utm_ups(point, cell.zone());
    ring.push_back({grid.easting - corner.easting, grid.northing - corner.northing});
  }
  return ring;
}

double area_of(const std::vector<GridPoint>& ring) {
  double twice = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const GridPoint next = ring[(i + 1) % ring.size()];
    twice += ring[i].easting * next.northing - next.easting * ring[i].northing;
  }
  return twice / 2;
}

/// 0 inside the ring, and otherwise how far outside.
double distance_outside(const std::vector<GridPoint>& ring, GridPoint p) {
  bool inside = false;
  double nearest = 1e300;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const GridPoint a = ring[i];
    const GridPoint b = ring[(i + 1) % ring.size()];
    const double dx = b.easting - a.easting;
    const double dy = b.northing - a.northing;
    if ((a.northing > p.northing) != (b.northing > p.northing) &&
        p.easting < a.easting + dx * (p.northing - a.northing) / dy) {
      inside = !inside;
    }
    const double t = std::clamp(((p.easting - a.easting) * dx + (p.northing - a.northing) * dy) /
                                    (dx * dx + dy * dy + 1e-300),
                                0.0, 1.0);
    nearest = std::min(nearest, distance(p, {a.easting + t * dx, a.northing + t * dy}));
  }
  return inside ? 0 : nearest;
}

}  // namespace

TEST_CASE("a point lies in its own cell's clipped outline, and so does the inner point") {
  Random random(6);
  for (int i = 0; i < 4000; ++i) {
    const int digits = i % 4 == 0 ? random.whole(0, 11) : random.whole(0, 3);
    const LatLon point = random.near_border(reach_of(digits));
    const Mgrs cell = *to_mgrs(point, digits);
    INFO(point.lat << ' ' << point.lon << ' ' << cell);
    const UtmUps grid = *to_utm_ups(point);
    const UtmUps corner = *to_utm_ups(cell, Anchor::corner);
    const std::vector<GridPoint> ring = plane_outline(cell, 16);
    // A chord of a parallel falls short of its arc.
    const double sag = std::pow(cell.side() * 1.5 / 16, 2) / (8 * 6e5);
    REQUIRE(distance_outside(ring, {grid.easting - corner.easting,
                                    grid.northing - corner.northing}) <= sag + 30 * nm);
    REQUIRE(area_of(ring) >= -cell.side() * 30 * nm);
    REQUIRE(contains(cell, point));
    if (area_of(ring) > cell.side() * 100 * nm) REQUIRE(contains(cell, *inner_point(cell)));
    const Bounds box = *bounds(cell.grid_zone());
    for (const LatLon edge : *outline(cell, {.steps = 2})) {
      REQUIRE((edge.lat >= box.south && edge.lat <= box.north && edge.lon >= box.west &&
               edge.lon <= box.east));
    }
  }
}

TEST_CASE("a whole outline is the square, and may cross 180 degrees") {
  const Outline whole = *outline("60NZF"_mgrs, {Extent::whole, 1});
  const std::vector<LatLon> corners(whole.begin(), whole.end());
  REQUIRE(corners.size() == 4);
  CHECK(corners[0] == *to_lat_lon("60NZF"_mgrs, Anchor::corner));
  CHECK(distance(corners[2], *to_lat_lon(UtmUps{Zone::utm(60, north), 9e5, 1e5})) < 5 * nm);
  CHECK(bounds("60NZF"_mgrs)->east < -179);
  CHECK(bounds("60NZF"_mgrs, Extent::clipped)->east == 180);
  CHECK(bounds("YZH"_mgrs)->west == -180);
  CHECK(bounds("YZH"_mgrs)->north == 90);
  CHECK(code_of(outline("31VEG"_mgrs)) == ErrorCode::outside_band);
  CHECK(code_of(outline("31VDG"_mgrs, {.steps = 0})) == ErrorCode::bad_parameter);
}

TEST_CASE("clipped children tile their clipped parent") {
  Random random(7);
  for (int i = 0; i < 150; ++i) {
    const int digits = random.whole(0, 3);
    const Mgrs parent = *to_mgrs(random.near_border(reach_of(digits)), digits);
    INFO(parent);
    double sum = 0;
    for (const Mgrs& child : *parent.children()) {
      sum += touches_grid_zone(child) ? area_of(plane_outline(child, 6)) : 0;
    }
    REQUIRE(gap(sum, area_of(plane_outline(parent, 60))) < 2e-5 * parent.side() * parent.side());
  }
}
