// The part of a cell that lies in its own zone and band (NGA.SIG.0012, 12.4).
#pragma once

#include "clip.hpp"
#include "decode.hpp"
#include "encode.hpp"

namespace unigrid::detail {

UNIGRID_CONSTEXPR Quadrant quadrant_of(const Cell& cell) noexcept {
  return quadrant_of(anchor_of(cell, Anchor::centre));
}

UNIGRID_CONSTEXPR Rectangle square_of(const Cell& cell) noexcept {
  const auto column = static_cast<double>(cell.column);
  const auto row = static_cast<double>(cell.row);
  return {metres(column, cell.digits), metres(row, cell.digits), metres(column + 1, cell.digits),
          metres(row + 1, cell.digits)};
}

/// How far west or south of a cell's square a point can lie and still encode to that cell, in
/// metres. It is `edge_noise`, and half as much again for rounding.
inline constexpr double encoding_reach = 1.5 * edge_noise;

/// Whether any of the grid zone is in this quarter of its zone's plane. None of 31V is east of its
/// central meridian.
UNIGRID_CONSTEXPR bool reaches_quadrant(ZoneBand area, const Quadrant& quadrant) noexcept {
  const Bounds box = box_of(area);
  if (box.west >= box.east) return false;
  return area.is_polar() || !quadrant.east || box.east > utm_central_meridian<double>(area.size());
}

/// The part of the cell in its grid zone; empty if there is none.
UNIGRID_CONSTEXPR Polygon clipped_polygon(const Cell& cell, const Ellipsoid& ellipsoid) noexcept {
  const Quadrant quadrant = quadrant_of(cell);
  if (!reaches_quadrant(parts_of(cell.area), quadrant)) return {};
  const Bounds box = box_of(parts_of(cell.area));
  const Rectangle square = square_of(cell);
  const Polygon polygon = clip(quadrant, square, box, ellipsoid);
  if (!polygon.empty()) return polygon;
  const Rectangle grown{square.left - encoding_reach, square.bottom - encoding_reach, square.right,
                        square.top};
  return clip(quadrant, quadrant.trimmed(grown), box, ellipsoid);
}

UNIGRID_CONSTEXPR bool touches(const Cell& cell, const Ellipsoid& ellipsoid) noexcept {
  const UtmUps centre = anchor_of(cell, Anchor::centre);
  const LatLon place = *to_lat_lon(centre, ellipsoid);
  return clamped(place, box_of(parts_of(cell.area))) == place
             ? reaches_quadrant(parts_of(cell.area), quadrant_of(centre))
             : !clipped_polygon(cell, ellipsoid).empty();
}

inline constexpr Error outside_grid_zone{ErrorCode::outside_band,
                                         "the cell lies outside its band or zone"};

}  // namespace unigrid::detail
