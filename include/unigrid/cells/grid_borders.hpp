// The borders of zones and bands in a box, for drawing a map.
#pragma once

#include <concepts>

#include "../core/sequence.hpp"
#include "grid_lines.hpp"

namespace unigrid {

/// A piece of the west edge of a grid zone, along a meridian, or of its south edge, along a
/// parallel. North and east edges are left out, because each is the south or west edge of another
/// grid zone.
struct GridBorder {
  GridZone grid_zone{};
  LatLon from{};  ///< the south or west end
  LatLon to{};

  friend UNIGRID_CONSTEXPR bool operator==(const GridBorder&, const GridBorder&) noexcept = default;
};

namespace detail {

/// Walks the bands from the south pole to the north, and each band's grid zones from west to east.
class BorderSource {
 public:
  using Item = GridBorder;

  UNIGRID_CONSTEXPR explicit BorderSource(const Bounds& box) noexcept : box_(box) {}

  UNIGRID_CONSTEXPR bool next(GridBorder& border) noexcept {
    for (; band_ <= band_count; ++band_, step_ = 0) {
      const bool polar = band_ < 0 || band_ == band_count;
      while (step_ < steps_in_zone * (polar ? 2 : 60)) {
        const int place = step_ / steps_in_zone;
        const ZoneBand area = polar ? ZoneBand{band_ < 0 ? -polar_code : polar_code, place}
                                    : utm_zone_band(place + 1, band_);
        const Bounds own = box_of(area);
        if (own.south > box_.north || own.north < box_.south) break;
        const int step = step_++ % steps_in_zone;
        const Bounds piece = step == 0 ? west_edge(own) : south_edge(own, step);
        if (own.west < own.east && (piece.south < piece.north || piece.west < piece.east)) {
          border = {grid_zone_with(area), {piece.south, piece.west}, {piece.north, piece.east}};
          return true;
        }
      }
    }
    return false;
  }

 private:
  /// Each grid zone takes three steps. Step 0 gives its west edge. Steps 1 and 2 give its south
  /// edge, which can be in two pieces if the box crosses 180 degrees.
  static constexpr int steps_in_zone = 3;

  [[nodiscard]] UNIGRID_CONSTEXPR bool holds_meridian(double lon) const noexcept {
    return box_.west <= box_.east ? lon >= box_.west && lon <= box_.east
                                  : lon >= box_.west || lon <= box_.east;
  }

  /// The piece of a grid zone's west edge that lies in the box. `own` is the grid zone's own box.
  /// The piece has no length if the box misses the edge.
  [[nodiscard]] UNIGRID_CONSTEXPR Bounds west_edge(const Bounds& own) const noexcept {
    // The meridians -180 and 180 are one. A box whose east edge is 180 gets it as 180.
    const double lon = own.west == -180 && !holds_meridian(-180) ? 180 : own.west;
    if (!holds_meridian(lon)) return {};
    return {greater(own.south, box_.south), lon, lesser(own.north, box_.north), lon};
  }

  /// The piece of a grid zone's south edge that lies in the box. If the box crosses 180 degrees,
  /// `part` 1 is its western part and `part` 2 its eastern part; otherwise it has only part 1. The
  /// south pole is no edge.
  [[nodiscard]] UNIGRID_CONSTEXPR Bounds south_edge(const Bounds& own, int part) const noexcept {
    const bool crosses = box_.west > box_.east;
    if (own.south < box_.south || own.south == -90 || (part == 2 && !crosses)) return {};
    const double west = part == 1 ? box_.west : -180;
    const double east = part == 1 && crosses ? 180 : box_.east;
    return {own.south, greater(own.west, west), own.south, lesser(own.east, east)};
  }

  Bounds box_;
  int band_ = -1;
  int step_ = 0;
};

}  // namespace detail

/// A range of `GridBorder`. It has `begin` and `end`, and computes each border as it is reached.
using GridBorders = detail::Sequence<detail::BorderSource>;

/// The borders of zones and bands in `box` or along its edges, each once, and cut to the box. They
/// follow the administrative rules, and are the same on every ellipsoid.
UNIGRID_CONSTEXPR Result<GridBorders> grid_borders(const Bounds& box) noexcept {
  const Result<Bounds> valid = detail::checked(box);
  if (!valid) return valid.error();
  return GridBorders(detail::BorderSource(*valid));
}

/// The point `fraction` of the way along a border, from 0 to 1. Most maps show a parallel as a
/// curve, so draw it through several points. It is a template so that a `GridLine` in braces is
/// never taken for a border.
template <std::same_as<GridBorder> Border>
UNIGRID_CONSTEXPR Result<LatLon> point_along(const Border& border, double fraction) noexcept {
  if (!detail::within(fraction, 1) || fraction < 0) return detail::bad_fraction;
  if (fraction == 1) return detail::checked(border.to);
  return detail::checked(LatLon{border.from.lat + fraction * (border.to.lat - border.from.lat),
                                border.from.lon + fraction * (border.to.lon - border.from.lon)});
}

}  // namespace unigrid
