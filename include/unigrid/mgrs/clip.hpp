// Clipping a rectangle of a zone's plane to a box of latitude and longitude.
//
// The axes of a zone are the central meridian and the equator in UTM, and the two lines through the
// pole in UPS. They are grid lines, so no cell straddles an axis. Within a quadrant between the
// axes, latitude and longitude each only rise or only fall along any grid line. So an edge crosses
// a given parallel or meridian at most once, the clipped shape is in one piece, and its extremes
// lie at its vertices.
#pragma once

#include <array>
#include <cstddef>

#include "../core/fixed_vector.hpp"
#include "../core/points.hpp"
#include "../utm_ups/utm_ups.hpp"

namespace unigrid::detail {

struct Rectangle {
  double left;
  double bottom;
  double right;
  double top;
};

struct Vertex {
  LatLon place{};
  GridPoint grid{};
  bool on_grid = true;  ///< the next edge is a grid line, not a parallel or a meridian
};

/// A clipped rectangle has its four corners, one more vertex if a corner is at a pole, and up to
/// one more for each of the four sides of the box. The rest of the capacity is spare.
using Polygon = FixedVector<Vertex, 16>;

/// A quarter of a zone's plane, between its two axes. Longitudes within a quadrant do not wrap
/// round, so in zones 1 and 60 they can go beyond 180 degrees.
struct Quadrant {
  Zone zone{};
  bool east = false;
  bool upper = false;

  [[nodiscard]] UNIGRID_CONSTEXPR GridPoint origin() const noexcept {
    if (zone.is_polar()) return {ups_false_origin, ups_false_origin};
    return {utm_false_easting, upper ? 0 : utm_southern_false_northing};
  }

  /// The part of `shape` on this side of the axes.
  [[nodiscard]] UNIGRID_CONSTEXPR Rectangle trimmed(Rectangle shape) const noexcept {
    const GridPoint axes = origin();
    for (double* x : {&shape.left, &shape.right}) {
      *x = east ? greater(*x, axes.easting) : lesser(*x, axes.easting);
    }
    for (double* y : {&shape.bottom, &shape.top}) {
      *y = upper ? greater(*y, axes.northing) : lesser(*y, axes.northing);
    }
    return shape;
  }

  /// In UPS, the longitude along the quadrant's vertical axis if `vertical` is true, and otherwise
  /// along its horizontal axis.
  [[nodiscard]] UNIGRID_CONSTEXPR double axis_longitude(bool vertical) const noexcept {
    const bool opposite = upper == (zone.hemisphere() == Hemisphere::north);
    const double vertical_size = opposite ? 180 : 0;
    return (east ? 1 : -1) * (vertical ? vertical_size : 90);
  }

  [[nodiscard]] UNIGRID_CONSTEXPR LatLon place(GridPoint grid,
                                               const Ellipsoid& ellipsoid) const noexcept {
    LatLon point = *to_lat_lon(UtmUps{zone, grid.easting, grid.northing}, ellipsoid);
    if (zone.is_polar()) {
      point.lon = east ? absolute(point.lon) : -absolute(point.lon);
    } else if (const double gap = point.lon - utm_central_meridian<double>(zone.number());
               absolute(gap) > 180) {
      point.lon -= flip_sign(360, gap);
    }
    return point;
  }

  [[nodiscard]] UNIGRID_CONSTEXPR GridPoint grid(LatLon point,
                                                 const Ellipsoid& ellipsoid) const noexcept {
    const UtmUps position = *to_utm_ups(point, zone, ellipsoid);
    return {position.easting, position.northing};
  }
};

UNIGRID_CONSTEXPR Quadrant quadrant_of(const UtmUps& inside) noexcept {
  if (inside.zone.is_polar()) {
    return {inside.zone, inside.easting >= ups_false_origin, inside.northing >= ups_false_origin};
  }
  return {inside.zone, inside.easting >= utm_false_easting,
          inside.zone.hemisphere() == Hemisphere::north};
}

UNIGRID_CONSTEXPR GridPoint between(GridPoint from, GridPoint to, double fraction) noexcept {
  return {from.easting + (to.easting - from.easting) * fraction,
          from.northing + (to.northing - from.northing) * fraction};
}

/// The corners of `shape`, anticlockwise. A corner at the pole becomes an edge along 90 degrees.
UNIGRID_CONSTEXPR Polygon polygon_of(const Quadrant& quadrant, const Rectangle& shape,
                                     const Ellipsoid& ellipsoid) noexcept {
  Polygon polygon;
  bool arrives_vertically = true;
  for (const GridPoint corner :
       {GridPoint{shape.left, shape.bottom}, GridPoint{shape.right, shape.bottom},
        GridPoint{shape.right, shape.top}, GridPoint{shape.left, shape.top}}) {
    LatLon place = quadrant.place(corner, ellipsoid);
    if (quadrant.zone.is_polar() && corner == quadrant.origin()) {
      polygon.push_back({{place.lat, quadrant.axis_longitude(arrives_vertically)}, corner, false});
      place.lon = quadrant.axis_longitude(!arrives_vertically);
    }
    polygon.push_back({place, corner, true});
    arrives_vertically = !arrives_vertically;
  }
  return polygon;
}

/// One side of a box: the points where `inward * (angle - limit)` is not negative.
struct Side {
  double LatLon::* angle;
  double limit;
  double inward;

  [[nodiscard]] UNIGRID_CONSTEXPR double depth(LatLon point) const noexcept {
    return inward * (point.*angle - limit);
  }
};

UNIGRID_CONSTEXPR std::array<Side, 4> sides_of(const Bounds& box) noexcept {
  return {{{&LatLon::lat, box.south, 1},
           {&LatLon::lat, box.north, -1},
           {&LatLon::lon, box.west, 1},
           {&LatLon::lon, box.east, -1}}};
}

/// Where the grid line between two vertices meets `side`. The root is found by the Illinois form of
/// the method of false position: `kept` and `latest` stay on opposite sides of it.
UNIGRID_CONSTEXPR Vertex grid_crossing(const Quadrant& quadrant, Vertex kept, Vertex latest,
                                       const Side& side, const Ellipsoid& ellipsoid) noexcept {
  double kept_depth = side.depth(kept.place);
  double depth = side.depth(latest.place);
  for (int round = 0; round < 100 && depth != 0; ++round) {
    const GridPoint grid = between(latest.grid, kept.grid, depth / (depth - kept_depth));
    if (grid == latest.grid) break;
    const Vertex guess = grid == kept.grid ? kept : Vertex{quadrant.place(grid, ellipsoid), grid};
    const double guess_depth = side.depth(guess.place);
    if ((guess_depth < 0) == (depth < 0)) {
      kept_depth /= 2;
    } else {
      kept = latest;
      kept_depth = depth;
    }
    latest = guess;
    depth = guess_depth;
  }
  return latest;
}

/// Where the edge from `from` to `to` meets `side`. The two cells that share an edge go along it in
/// opposite directions, but get the same point, because the search always starts from the ends in
/// the order of their grid coordinates.
UNIGRID_CONSTEXPR Vertex crossing(const Quadrant& quadrant, const Vertex& from, const Vertex& to,
                                  const Side& side, const Ellipsoid& ellipsoid) noexcept {
  Vertex meeting = from;
  if (from.on_grid) {
    const bool rising =
        from.grid.easting < to.grid.easting || from.grid.northing < to.grid.northing;
    meeting = grid_crossing(quadrant, rising ? from : to, rising ? to : from, side, ellipsoid);
  }
  meeting.place.*side.angle = side.limit;
  if (!from.on_grid) meeting.grid = quadrant.grid(meeting.place, ellipsoid);
  return meeting;
}

/// The part of `shape` inside `box`, edges included (Sutherland and Hodgman's method).
UNIGRID_CONSTEXPR Polygon clip(const Quadrant& quadrant, const Rectangle& shape, const Bounds& box,
                               const Ellipsoid& ellipsoid) noexcept {
  Polygon polygon = polygon_of(quadrant, shape, ellipsoid);
  for (const Side& side : sides_of(box)) {
    Polygon kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Vertex& from = polygon[i];
      const Vertex& to = polygon[(i + 1) % polygon.size()];
      const bool inside = side.depth(from.place) >= 0;
      if (inside) kept.push_back(from);
      if (inside != (side.depth(to.place) >= 0)) {
        Vertex meeting = crossing(quadrant, from, to, side, ellipsoid);
        meeting.on_grid = !inside && from.on_grid;
        kept.push_back(meeting);
      }
    }
    polygon = kept;
  }
  return polygon;
}

/// The least rectangle around a polygon that is not empty.
UNIGRID_CONSTEXPR Rectangle rectangle_around(const Polygon& polygon) noexcept {
  Rectangle around{length_limit, length_limit, -length_limit, -length_limit};
  for (const Vertex& vertex : polygon) {
    around = {lesser(around.left, vertex.grid.easting), lesser(around.bottom, vertex.grid.northing),
              greater(around.right, vertex.grid.easting),
              greater(around.top, vertex.grid.northing)};
  }
  return around;
}

/// The least box around a polygon that is not empty, in the quadrant's longitudes.
UNIGRID_CONSTEXPR Bounds box_around(const Polygon& polygon) noexcept {
  Bounds around{90, 360, -90, -360};
  for (const Vertex& vertex : polygon) {
    around = {lesser(around.south, vertex.place.lat), lesser(around.west, vertex.place.lon),
              greater(around.north, vertex.place.lat), greater(around.east, vertex.place.lon)};
  }
  return around;
}

UNIGRID_CONSTEXPR LatLon clamped(LatLon point, const Bounds& box) noexcept {
  return {lesser(greater(point.lat, box.south), box.north),
          lesser(greater(point.lon, box.west), box.east)};
}

}  // namespace unigrid::detail
