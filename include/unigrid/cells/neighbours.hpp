// The cells that border a cell.
#pragma once

#include <cstdint>

#include "../core/fixed_vector.hpp"
#include "outline.hpp"
#include "patches.hpp"

namespace unigrid {

/// A short list of cells, with `size`, `begin`, `end` and `[]`. Most cells have eight neighbours.
using Neighbours = detail::FixedVector<Mgrs, 32>;

namespace detail {

UNIGRID_CONSTEXPR Rectangle grown(const Rectangle& shape, double margin) noexcept {
  return {shape.left - margin, shape.bottom - margin, shape.right + margin, shape.top + margin};
}

/// The cell's contacts: the stretches of its grid zone's border that it lies along, each as a box
/// of no width. The two halves of a UPS zone share a plane, so the line between them is no border
/// here.
///
/// Where a grid line meets a border at a slant, a nanometre of noise moves the crossing far along
/// the border. So the cell's square is first grown by more than that noise. The contacts of all the
/// cells that meet at a crossing then overlap, whatever the slant.
UNIGRID_CONSTEXPR FixedVector<Bounds, 4> contacts_of(const Cell& cell,
                                                     const Ellipsoid& ellipsoid) noexcept {
  const ZoneBand area = parts_of(cell.area);
  const Quadrant quadrant = quadrant_of(cell);
  const Polygon polygon = clip(quadrant, quadrant.trimmed(grown(square_of(cell), encoding_reach)),
                               box_of(area), ellipsoid);
  FixedVector<Bounds, 4> contacts;
  for (const Side& side : sides_of(box_of(area))) {
    if (area.is_polar() && (side.angle != &LatLon::lat || absolute(side.limit) == 90)) continue;
    Polygon along;
    for (const Vertex& vertex : polygon) {
      if (side.depth(vertex.place) == 0) along.push_back(vertex);
    }
    if (!along.empty()) contacts.push_back(box_around(along));
  }
  return contacts;
}

/// Whether two boxes within [-180, 180] share a point.
UNIGRID_CONSTEXPR bool overlap(const Bounds& a, const Bounds& b) noexcept {
  if (a.south > b.north || b.south > a.north) return false;
  return (a.west <= b.east && b.west <= a.east) || (a.east == 180 && b.west == -180) ||
         (b.east == 180 && a.west == -180);
}

/// Adds those of the eight squares around `cell` that share an edge or a corner with it inside its
/// grid zone.
UNIGRID_CONSTEXPR void add_adjacent(Neighbours& list, const Cell& cell,
                                    const Ellipsoid& ellipsoid) noexcept {
  const ZoneBand area = parts_of(cell.area);
  const Rectangle own = square_of(cell);
  for (int index = 0; index < 9; ++index) {
    if (index == 4) continue;
    const std::int64_t column = cell.column + index % 3 - 1;
    const std::int64_t row = cell.row + index / 3 - 1;
    ZoneBand other_area = area;
    if (area.is_polar()) {
      other_area.band = column >= pole_square * power_of_ten(cell.digits) ? 1 : 0;
    }
    if (row < 0 || row >= 100 * power_of_ten(cell.digits)) continue;  // across the equator
    const Cell other = make_cell(encoding_options(cell), other_area, column, row);
    if (!touches(other, ellipsoid)) continue;
    const Rectangle next = square_of(other);
    const Rectangle shared{greater(own.left, next.left), greater(own.bottom, next.bottom),
                           lesser(own.right, next.right), lesser(own.top, next.top)};
    // The shared edge or corner is always tested from the cell that sorts first, so that each of
    // the two cells gets the same answer about the other.
    const Cell& judge = cell < other ? cell : other;
    if (!clip(quadrant_of(judge), shared, box_of(parts_of(judge.area)), ellipsoid).empty()) {
      list.push_back(mgrs_with(other));
    }
  }
}

/// Adds `candidate` to the list if one of its own contacts overlaps `contact`, and it is not listed
/// yet. The test is the same from both sides of the border, so each cell is a neighbour of its
/// neighbours.
UNIGRID_CONSTEXPR void add_if_along(Neighbours& list, const Cell& candidate, const Bounds& contact,
                                    const Ellipsoid& ellipsoid) noexcept {
  for (const Mgrs& listed : list) {
    if (cell_of(listed) == candidate) return;
  }
  bool along = false;
  for (const Bounds& other : contacts_of(candidate, ellipsoid)) {
    along = along || overlap(contact, other);
  }
  if (along && touches(candidate, ellipsoid)) list.push_back(mgrs_with(candidate));
}

/// Adds the cells of other grid zones that lie along `contact`. It searches by the cells' whole
/// squares, because the part of a cell that lies in its own grid zone can end far short of that
/// cell's contact.
UNIGRID_CONSTEXPR void add_across(Neighbours& list, const Cell& cell, const Bounds& contact,
                                  const Ellipsoid& ellipsoid) noexcept {
  constexpr double margin = 1e-12;  // degrees: enough to step over a border, even at 180
  Patches patches({contact.south - margin, reduced_longitude(contact.west - margin),
                   contact.north + margin, reduced_longitude(contact.east + margin)});
  for (Patch patch; patches.next(patch);) {
    if (grid_zone_with(patch.area) == cell.area) continue;
    if (patch.area.is_polar() && parts_of(cell.area).is_polar()) continue;
    const Quadrant& quadrant = patch.quadrant;
    // A contact is far too short to leave a quadrant and come back, so there is one part.
    const Rectangle around =
        grown(rectangle_around(quadrant, patch.parts[0], ellipsoid), 3 * encoding_reach);
    const IndexRange columns = indices_between(around.left, around.right, cell.digits,
                                               quadrant.origin().easting, quadrant.east);
    const IndexRange rows = indices_between(around.bottom, around.top, cell.digits,
                                            quadrant.origin().northing, quadrant.upper);
    for (std::int64_t column = columns.first; column <= columns.last; ++column) {
      for (std::int64_t row = rows.first; row <= rows.last; ++row) {
        add_if_along(list, make_cell(encoding_options(cell), patch.area, column, row), contact,
                     ellipsoid);
      }
    }
  }
}

}  // namespace detail

/// The cells of the same size whose clipped areas share an edge or a corner with this one's: also
/// across zones, bands, the equator, 180 degrees and the rim of UPS. Bordering is mutual.
/// Across a border, squares that come within 50 nm of one point of it count as meeting there.
/// Fails if the cell lies outside its zone and band.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Neighbours> neighbours(const Mgrs& reference,
                                                const Ellipsoid& ellipsoid = E) noexcept {
  const Result<detail::Polygon> polygon = detail::polygon_of(reference, Extent::clipped, ellipsoid);
  if (!polygon) return polygon.error();
  const detail::Cell& cell = detail::cell_of(reference);
  Neighbours list;
  detail::add_adjacent(list, cell, ellipsoid);
  for (const Bounds& contact : detail::contacts_of(cell, ellipsoid)) {
    detail::add_across(list, cell, contact, ellipsoid);
  }
  return list;
}

}  // namespace unigrid
