// The grid lines in a box, for drawing a map.
#pragma once

#include <cstddef>
#include <cstdint>

#include "../core/sequence.hpp"
#include "patches.hpp"

namespace unigrid {

/// The coordinate that is constant along a grid line.
enum class Axis : std::uint8_t { easting, northing };

/// A straight piece of a grid line. Lines are cut at the edges of the box and of each grid zone,
/// and where they cross a central meridian or an axis of UPS.
struct GridLine {
  GridZone grid_zone{};
  Axis axis = Axis::easting;
  GridPoint from{};  ///< the end with the lesser coordinates, in `grid_zone.zone()`
  GridPoint to{};

  friend UNIGRID_CONSTEXPR bool operator==(const GridLine&, const GridLine&) noexcept = default;
};

namespace detail {

inline constexpr Error bad_fraction{ErrorCode::bad_parameter, "the fraction must be from 0 to 1"};

class LineSource {
 public:
  using Item = GridLine;

  UNIGRID_CONSTEXPR LineSource(const Bounds& box, int digits, const Ellipsoid& ellipsoid) noexcept
      : ellipsoid_(ellipsoid), digits_(digits), patches_(box) {}

  UNIGRID_CONSTEXPR bool next(GridLine& line) noexcept {
    for (;;) {
      if (lines_.first > lines_.last && !next_run()) return false;
      const double at = metres(static_cast<double>(lines_.first++), digits_);
      const Rectangle shape = axis_ == Axis::easting
                                  ? Rectangle{at, around_.bottom - 1, at, around_.top + 1}
                                  : Rectangle{around_.left - 1, at, around_.right + 1, at};
      const Polygon inside =
          clip(patch_.quadrant, patch_.quadrant.trimmed(shape), patch_.parts[part_], ellipsoid_);
      if (inside.empty()) continue;
      Rectangle ends = rectangle_around(inside);
      if (axis_ == Axis::easting) ends.left = ends.right = at;
      if (axis_ == Axis::northing) ends.bottom = ends.top = at;
      constexpr double shortest = 10 * edge_noise;  // anything less only grazes a corner
      if ((ends.right - ends.left) + (ends.top - ends.bottom) < shortest) continue;
      line = {grid_zone_with(patch_.area), axis_, {ends.left, ends.bottom}, {ends.right, ends.top}};
      return true;
    }
  }

 private:
  /// Moves on to the next set of parallel lines. Each part of a patch gives its lines of constant
  /// easting first, and then its lines of constant northing.
  UNIGRID_CONSTEXPR bool next_run() noexcept {
    const Quadrant& quadrant = patch_.quadrant;
    if (axis_ == Axis::easting) {
      axis_ = Axis::northing;
      lines_ = indices_between(around_.bottom, around_.top, digits_, quadrant.origin().northing,
                               quadrant.upper);
      return true;
    }
    if (++part_ >= patch_.parts.size()) {
      if (!patches_.next(patch_)) return false;
      part_ = 0;
    }
    axis_ = Axis::easting;
    around_ = rectangle_around(quadrant, patch_.parts[part_], ellipsoid_);
    lines_ = indices_between(around_.left, around_.right, digits_, quadrant.origin().easting,
                             quadrant.east);
    return true;
  }

  Ellipsoid ellipsoid_;
  int digits_;
  Patches patches_;
  Patch patch_;
  std::size_t part_ = 0;
  Rectangle around_{};
  Axis axis_ = Axis::northing;
  IndexRange lines_;  // still to come
};

}  // namespace detail

/// A range of `GridLine`. It has `begin` and `end`, and computes each line as it is reached.
using GridLines = detail::Sequence<detail::LineSource>;

/// The lines in `box` between cells of `digits` digits an axis. It allocates nothing.
/// `grid_borders` gives the borders of zones and bands, at which these lines end.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<GridLines> grid_lines(const Bounds& box, int digits,
                                               const Ellipsoid& ellipsoid = E) noexcept {
  if (!detail::can_encode({.digits = digits}, ellipsoid)) return detail::encoding_error(ellipsoid);
  const Result<Bounds> valid = detail::checked(box);
  if (!valid) return valid.error();
  return GridLines(detail::LineSource(*valid, digits, ellipsoid));
}

/// The point `fraction` of the way along a line, from 0 to 1. At 180 degrees and at a pole its
/// longitude is the one on the line's own side, so a drawn line does not jump.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<LatLon> point_along(const GridLine& line, double fraction,
                                             const Ellipsoid& ellipsoid = E) noexcept {
  if (!detail::within(fraction, 1) || fraction < 0) return detail::bad_fraction;
  const Zone zone = line.grid_zone.zone();
  const GridPoint grid = detail::between(line.from, line.to, fraction);
  const GridPoint middle = detail::between(line.from, line.to, 0.5);
  const Result<LatLon> place = to_lat_lon(UtmUps{zone, grid.easting, grid.northing}, ellipsoid);
  if (!place) return place;
  const Result<LatLon> inner = to_lat_lon(UtmUps{zone, middle.easting, middle.northing}, ellipsoid);
  if (!inner) return inner;
  const bool jumps = detail::absolute(place->lon - inner->lon) > 180;
  if (detail::absolute(place->lat) == 90) return LatLon{place->lat, inner->lon};
  return LatLon{place->lat, jumps ? detail::flip_sign(180, inner->lon) : place->lon};
}

}  // namespace unigrid
