#include "geojson/rings.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace converter {
namespace {

using namespace unigrid;

/// A program that reads the GeoJSON rounds each number to a double, which moves it by up to 1.4e-14
/// degrees. Parts of a ring that are closer than `clearance` count as touching, so that the ring
/// stays valid in every such program.
constexpr double clearance = 1e-13;

Bounds extent_of(const Ring& ring) {
  Bounds box{ring[0].lat, ring[0].lon, ring[0].lat, ring[0].lon};
  for (const LatLon point : ring) {
    box = {std::min(box.south, point.lat), std::min(box.west, point.lon),
           std::max(box.north, point.lat), std::max(box.east, point.lon)};
  }
  return box;
}

/// The part east (`side` -1) or west (`side` 1) of 180, for a ring with longitudes from 0 to 360.
Ring part_of(const Ring& ring, double side) {
  Ring part;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const LatLon from = ring[i];
    const LatLon to = ring[(i + 1) % ring.size()];
    if ((180 - from.lon) * side >= 0) part.push_back(from);
    if ((180 - from.lon) * (180 - to.lon) < 0) {
      part.push_back(
          {from.lat + (to.lat - from.lat) * (180 - from.lon) / (to.lon - from.lon), 180});
    }
  }
  for (LatLon& point : part) point.lon -= side < 0 ? 360 : 0;
  return part;
}

/// Twice the area of the triangle; positive if it runs anticlockwise.
double turn(LatLon a, LatLon b, LatLon c) {
  return (b.lon - a.lon) * (c.lat - a.lat) - (b.lat - a.lat) * (c.lon - a.lon);
}

/// Whether `point` is within `clearance` of the edge from `from` to `to`.
bool is_on_edge(LatLon point, LatLon from, LatLon to) {
  const auto is_between = [](double x, double a, double b) {
    return x >= std::min(a, b) - clearance && x <= std::max(a, b) + clearance;
  };
  return is_between(point.lat, from.lat, to.lat) && is_between(point.lon, from.lon, to.lon) &&
         std::abs(turn(from, to, point)) <=
             clearance * std::hypot(to.lon - from.lon, to.lat - from.lat);
}

/// Whether `c` and `d` lie on opposite sides of the line through `a` and `b`.
bool straddle(LatLon a, LatLon b, LatLon c, LatLon d) { return turn(a, b, c) * turn(a, b, d) < 0; }

}  // namespace

std::vector<Ring> cut_at_antimeridian(Ring ring) {
  if (const Bounds box = extent_of(ring); box.east - box.west <= 180) return {ring};
  for (LatLon& point : ring) point.lon += point.lon < 0 ? 360 : 0;
  const Bounds box = extent_of(ring);
  std::vector<Ring> parts;
  if (box.west < 180) parts.push_back(part_of(ring, 1));
  if (box.east > 180 || parts.empty()) parts.push_back(part_of(ring, -1));
  return parts;
}

bool is_valid(Ring ring) {
  ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
  if (ring.front() == ring.back()) ring.pop_back();
  const std::size_t size = ring.size();
  double area = 0;
  for (std::size_t i = 0; i < size; ++i) {
    const LatLon from = ring[i];
    const LatLon to = ring[(i + 1) % size];
    area += turn(ring[0], from, to);
    // Test this edge against each point that is not one of its ends, and against the edge that
    // starts at that point.
    for (std::size_t j = i + 2; j < i + size; ++j) {
      const LatLon other = ring[j % size];
      const LatLon next = ring[(j + 1) % size];
      if (is_on_edge(other, from, to)) return false;
      if (straddle(from, to, other, next) && straddle(other, next, from, to)) return false;
    }
  }
  return area > 0;
}

Ring box_around(const Ring& ring) {
  constexpr double margin = 2 * clearance;
  const Bounds box = extent_of(ring);
  const double south = std::max(box.south - margin, -90.0);
  const double north = std::min(box.north + margin, 90.0);
  const double west = std::max(box.west - margin, -180.0);
  const double east = std::min(box.east + margin, 180.0);
  return {{south, west}, {south, east}, {north, east}, {north, west}};
}

}  // namespace converter
