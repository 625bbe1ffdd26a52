// Cells as areas. The points are dense along every kind of border.
#include <set>

#include "support/support.hpp"

namespace {

/// In degrees, about a cell's side.
double reach_of(int digits) { return std::pow(10.0, -digits); }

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

bool holds(const Neighbours& list, const Mgrs& cell) {
  return std::find(list.begin(), list.end(), cell) != list.end();
}

std::string names_of(const auto& cells) {
  std::set<std::string> names;
  for (const Mgrs& cell : cells) names.insert(shown(cell));
  std::string all;
  for (const std::string& name : names) all += (all.empty() ? "" : " ") + name;
  return all;
}

Bounds box_around(LatLon point, double height, double width) {
  return {std::max(point.lat - height, -90.0), point.lon - width,
          std::min(point.lat + height, 90.0), point.lon + width};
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

TEST_CASE("neighbours across a zone edge, the equator, 180 degrees and a pole") {
  CHECK(names_of(*neighbours("31NDC"_mgrs)) == "31NCB 31NCC 31NCD 31NDB 31NDD 31NEB 31NEC 31NED");
  CHECK(names_of(*neighbours("01NAA"_mgrs)) == "01MAV 01MBV 01NAB 01NBA 01NBB 60MZE 60NZF 60NZG");
  CHECK(names_of(*neighbours("ZAH"_mgrs)) == "YZG YZH YZJ ZAG ZAJ ZBG ZBH ZBJ");
  CHECK(code_of(neighbours("31VEG"_mgrs)) == ErrorCode::outside_band);
}

TEST_CASE("neighbours keep their lettering across the rim of UPS") {
  const Mgrs cell = *to_usng<clarke1866>(LatLon{83.99, 50}, 0);
  const Mgrs polar = *to_usng<clarke1866>(LatLon{84, 50}, 0);
  CHECK(holds(*neighbours<clarke1866>(cell), polar));
  CHECK(holds(*neighbours<clarke1866>(polar), cell));
}

TEST_CASE("bordering is mutual, and a step out of a cell lands in a neighbour") {
  Random random(8);
  for (int i = 0; i < 500; ++i) {
    const int digits = i % 5 == 0 ? random.whole(0, 11) : random.whole(0, 2);
    const Mgrs cell = *to_mgrs(random.near_border(reach_of(digits)), digits);
    const Neighbours around = *neighbours(cell);
    INFO(cell << ": " << names_of(around));
    REQUIRE(std::set<Mgrs>(around.begin(), around.end()).size() == around.size());
    REQUIRE_FALSE(holds(around, cell));
    for (const Mgrs& other : around) {
      INFO(other);
      REQUIRE(holds(*neighbours(other), cell));
      const UtmUps centre = *to_utm_ups(*to_lat_lon(other), cell.zone());
      REQUIRE(distance(centre, *to_utm_ups(cell)) < 1.5 * cell.side() + 2e-7);
    }
    if (digits > 4) continue;
    for (const LatLon edge : *outline(cell, {.steps = 3})) {
      const double step = reach_of(digits) * 1e-6;
      const Mgrs landed =
          *to_mgrs(LatLon{std::clamp(edge.lat + random.real(-step, step), -90.0, 90.0),
                          edge.lon + random.real(-step, step)},
                   digits);
      INFO(landed);
      REQUIRE((landed == cell || holds(around, landed)));
    }
  }
}

TEST_CASE("a cover holds the cell of every point in the box, no cell twice, and none far from it") {
  Random random(9);
  for (int i = 0; i < 1200; ++i) {
    const int digits = i % 4 == 0 ? random.whole(0, 11) : random.whole(0, 2);
    const double reach = reach_of(digits);
    const LatLon centre = random.near_border(reach);
    Bounds box = box_around(centre, i % 7 == 0 ? 0 : random.real(0, 2 * reach),
                            i % 5 == 0 ? 0 : random.real(0, 4 * reach));
    if (i % 3 == 0) box.north = centre.lat;
    if (i % 6 < 2) box.west = centre.lon;
    INFO(box.south << ' ' << box.west << ' ' << box.north << ' ' << box.east << ' ' << digits);
    const Cover cells = *cover(box, digits);
    const std::set<Mgrs> found(cells.begin(), cells.end());
    REQUIRE(found.size() == static_cast<std::size_t>(std::distance(cells.begin(), cells.end())));
    const auto pick = [&](double low, double high) {
      return std::clamp(random.real(1.5 * low - 0.5 * high, 1.5 * high - 0.5 * low), low, high);
    };
    for (int k = 0; k < 60; ++k) {
      const Mgrs cell =
          *to_mgrs(LatLon{pick(box.south, box.north), pick(box.west, box.east)}, digits);
      INFO(cell);
      REQUIRE(found.contains(cell));
    }
    for (const Mgrs& cell : found) {
      INFO(cell);
      const Bounds own = *bounds(cell, Extent::clipped);
      REQUIRE((own.south <= box.north + 1e-12 && own.north >= box.south - 1e-12));
      const double apart = angle_gap((own.west + own.east) / 2, (box.west + box.east) / 2) -
                           (own.east - own.west + box.east - box.west) / 2;
      REQUIRE(apart * std::cos(std::max(own.north, -own.south) * degree) < 1e-12);
    }
  }
}

TEST_CASE("the cover of the globe is every square that touches its grid zone") {
  const Cover all = *cover({-90, -180, 90, 180}, 0);
  const std::set<Mgrs> found(all.begin(), all.end());
  CHECK(found.size() == static_cast<std::size_t>(std::distance(all.begin(), all.end())));
  // Zones 31 to 33 and the north pole, by trying every pair of letters.
  for (const std::string area : {"31N", "31V", "32V", "31X", "32X", "33X", "32C", "Y", "Z"}) {
    for (int pair = 0; pair < 26 * 26; ++pair) {
      const Result<Mgrs> cell = parse_mgrs(area + static_cast<char>('A' + pair / 26) +
                                           static_cast<char>('A' + pair % 26));
      if (cell) CHECK(found.contains(*cell) == touches_grid_zone(*cell));
    }
  }
  const Cover nearly = *cover({80, 10.001, 86, 10}, 0);
  const Cover ring = *cover({80, -180, 86, 180}, 0);
  CHECK(std::distance(nearly.begin(), nearly.end()) == std::distance(ring.begin(), ring.end()));
}

TEST_CASE("a cover is lazy, and checks its box") {
  CHECK(cover({-90, -180, 90, 180}, 11)->begin()->digits() == 11);
  CHECK(names_of(*cover({0.1, 3, 0.2, 3.5}, 0)) == "31NEA");
  CHECK(code_of(cover({1, 0, 0, 1}, 0)) == ErrorCode::bad_parameter);
  CHECK(code_of(cover({0, nan(), 0, 1}, 0)) == ErrorCode::not_finite);
  CHECK(code_of(grid_lines({0, 0, 1, 1}, 12)) == ErrorCode::bad_parameter);
}

TEST_CASE("grid lines stay in the box and their grid zone, and pass every cell corner there") {
  Random random(10);
  for (int i = 0; i < 200; ++i) {
    const int digits = random.whole(0, 3);
    const double reach = reach_of(digits);
    const LatLon centre = random.near_border(reach);
    const Bounds box = box_around(centre, 2 * reach, 4 * reach);
    const auto inside = [&](LatLon p, double slack) {
      return gap(p.lat, centre.lat) <= 2 * reach + slack &&
             angle_gap(p.lon, centre.lon) <= 4 * reach + slack / std::abs(std::cos(p.lat * degree));
    };
    const GridLines found = *grid_lines(box, digits);
    const std::vector<GridLine> lines(found.begin(), found.end());
    for (const GridLine& line : lines) {
      INFO(line);
      REQUIRE(std::count(lines.begin(), lines.end(), line) == 1);
      const Bounds own = *bounds(line.grid_zone);
      for (const double fraction : {0.0, 0.5, 1.0}) {
        const LatLon point = *point_along(line, fraction);
        REQUIRE(inside(point, 1e-12));
        REQUIRE((point.lat > own.south - 1e-9 && point.lat < own.north + 1e-9 &&
                 point.lon > own.west - 1e-7 && point.lon < own.east + 1e-7));
      }
    }
    for (const Mgrs& cell : *cover(box, digits)) {
      const LatLon place = *to_lat_lon(cell, Anchor::corner);
      if (!inside(place, -1e-9) || grid_zone_of(place) != cell.grid_zone()) continue;
      INFO(cell);
      const UtmUps corner = *to_utm_ups(cell, Anchor::corner);
      for (const Axis axis : {Axis::easting, Axis::northing}) {
        REQUIRE((std::abs(place.lat) == 90 ||
                 std::any_of(lines.begin(), lines.end(), [&](const GridLine& line) {
                   return line.axis == axis && line.grid_zone.zone() == cell.zone() &&
                          line.from.easting <= corner.easting &&
                          corner.easting <= line.to.easting &&
                          line.from.northing <= corner.northing &&
                          corner.northing <= line.to.northing;
                 })));
      }
    }
  }
}
