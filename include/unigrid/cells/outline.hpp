// A cell as an area on the ellipsoid (NGA.SIG.0012, 12.4).
#pragma once

#include <cstddef>
#include <cstdint>

#include "../core/sequence.hpp"
#include "../mgrs/area.hpp"

namespace unigrid {

enum class Extent : std::uint8_t {
  whole,    ///< the full square
  clipped,  ///< the part of it in its own zone and band: the area that 12.4 gives the reference
};

struct OutlineOptions {
  Extent extent = Extent::clipped;
  int steps = 16;  ///< segments for each edge; 1 gives the vertices alone
};

namespace detail {

UNIGRID_CONSTEXPR Result<Polygon> polygon_of(const Mgrs& reference, Extent extent,
                                             const Ellipsoid& ellipsoid) noexcept {
  const Cell& cell = cell_of(reference);
  if (!can_decode(cell, ellipsoid)) return decoding_error(cell, ellipsoid);
  if (extent == Extent::whole) return polygon_of(quadrant_of(cell), square_of(cell), ellipsoid);
  const Polygon polygon = clipped_polygon(cell, ellipsoid);
  if (polygon.empty()) return outside_grid_zone;
  return polygon;
}

class OutlineSource {
 public:
  using Item = LatLon;

  UNIGRID_CONSTEXPR OutlineSource(const Quadrant& quadrant, const Polygon& polygon, int steps,
                                  const Ellipsoid& ellipsoid) noexcept
      : ellipsoid_(ellipsoid), quadrant_(quadrant), polygon_(polygon), steps_(steps) {}

  UNIGRID_CONSTEXPR bool next(LatLon& point) noexcept {
    // A corner that lies on a side of the box is in the polygon twice.
    while (edge_ + 1 < polygon_.size() && polygon_[edge_].place == edge_end().place) ++edge_;
    if (edge_ == polygon_.size()) return false;
    const Vertex& from = polygon_[edge_];
    const Vertex& to = edge_end();
    const double fraction = static_cast<double>(step_) / steps_;
    if (from.on_grid && step_ > 0) {
      point = clamped(quadrant_.place(between(from.grid, to.grid, fraction), ellipsoid_),
                      box_around(polygon_));
    } else {
      point = {from.place.lat + (to.place.lat - from.place.lat) * fraction,
               from.place.lon + (to.place.lon - from.place.lon) * fraction};
    }
    point.lon = reduced_longitude(point.lon);
    if (++step_ == steps_) {
      step_ = 0;
      ++edge_;
    }
    return true;
  }

 private:
  [[nodiscard]] UNIGRID_CONSTEXPR const Vertex& edge_end() const noexcept {
    return polygon_[(edge_ + 1) % polygon_.size()];
  }

  Ellipsoid ellipsoid_;
  Quadrant quadrant_;
  Polygon polygon_;
  int steps_;
  std::size_t edge_ = 0;
  int step_ = 0;
};

}  // namespace detail

/// A range of the `LatLon` points of an outline, anticlockwise; the last one joins the first. It
/// has `begin` and `end`, and computes each point as it is reached.
using Outline = detail::Sequence<detail::OutlineSource>;

/// Whether any of the cell lies in its own zone and band. It holds for every reference that
/// `to_mgrs` makes from a `LatLon`.
template <const Ellipsoid& E = wgs84>
[[nodiscard]] UNIGRID_CONSTEXPR bool touches_grid_zone(const Mgrs& reference,
                                                       const Ellipsoid& ellipsoid = E) noexcept {
  const detail::Cell& cell = detail::cell_of(reference);
  return detail::can_decode(cell, ellipsoid) && detail::touches(cell, ellipsoid);
}

/// The cell's outline. A corner at a pole is an edge along 90 degrees. Only a whole outline can
/// cross 180 degrees. Fails for a clipped outline if nothing is left.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Outline> outline(const Mgrs& reference, OutlineOptions options = {},
                                          const Ellipsoid& ellipsoid = E) noexcept {
  if (options.steps < 1) return Error{ErrorCode::bad_parameter, "an edge needs at least one step"};
  const Result<detail::Polygon> polygon = detail::polygon_of(reference, options.extent, ellipsoid);
  if (!polygon) return polygon.error();
  return Outline(detail::OutlineSource(detail::quadrant_of(detail::cell_of(reference)), *polygon,
                                       options.steps, ellipsoid));
}

/// The least box around the cell, or around its clipped part.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Bounds> bounds(const Mgrs& reference, Extent extent = Extent::whole,
                                        const Ellipsoid& ellipsoid = E) noexcept {
  const Result<detail::Polygon> polygon = detail::polygon_of(reference, extent, ellipsoid);
  if (!polygon) return polygon.error();
  const Bounds box = detail::box_around(*polygon);
  return Bounds{box.south, detail::reduced_longitude(box.west), box.north,
                detail::reduced_longitude(box.east)};
}

/// A point inside the clipped cell. It is the cell's centre if nothing is cut off. Use it where a
/// point must lie in the cell's own grid zone, as the centre of a clipped cell may not.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<LatLon> inner_point(const Mgrs& reference,
                                             const Ellipsoid& ellipsoid = E) noexcept {
  const Result<detail::Polygon> polygon = detail::polygon_of(reference, Extent::clipped, ellipsoid);
  if (!polygon) return polygon.error();
  const detail::Quadrant quadrant = detail::quadrant_of(detail::cell_of(reference));
  const Bounds box = detail::box_of(detail::parts_of(reference.grid_zone()));
  const detail::Rectangle around = detail::rectangle_around(*polygon);
  const double x = (around.left + around.right) / 2;
  const detail::Polygon section =
      detail::clip(quadrant, {x, around.bottom, x, around.top}, box, ellipsoid);
  if (section.empty()) return (*polygon)[0].place;
  const detail::Rectangle line = detail::rectangle_around(section);
  return detail::clamped(quadrant.place({x, (line.bottom + line.top) / 2}, ellipsoid), box);
}

/// Whether `point` encodes to this cell. False for a point that is not valid.
template <const Ellipsoid& E = wgs84>
[[nodiscard]] UNIGRID_CONSTEXPR bool contains(const Mgrs& reference, LatLon point,
                                              const Ellipsoid& ellipsoid = E) noexcept {
  return to_mgrs(point, MgrsOptions{reference.digits(), reference.lettering()}, ellipsoid) ==
         reference;
}

}  // namespace unigrid
