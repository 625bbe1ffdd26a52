// How much of an MGRS cell lies in a circle or a box. Only the part of a cell in its own grid zone
// counts.
#pragma once

#include <concepts>
#include <cstdint>

#include "../geodesic/geodesic.hpp"
#include "patches.hpp"

namespace unigrid::detail {

/// How much of a cell is in a region. `none` and `whole` are certain. For a cell of
/// `Depth::parent`, `part` may also mean that the test cannot tell, so its children must be tested.
enum class Overlap : std::uint8_t { none, part, whole };

/// A search goes from each 100 km square down through ever smaller cells. A cell is `last` if it
/// has all the digits that were asked for, and a `parent` if it has fewer.
enum class Depth : std::uint8_t { parent, last };

/// The cell's square, widened to the west and south: encoding puts a point that is a few nanometres
/// short of a cell into that cell.
UNIGRID_CONSTEXPR Rectangle grown_square_of(const Cell& cell, const Quadrant& quadrant) noexcept {
  const Rectangle square = square_of(cell);
  return quadrant.trimmed(
      {square.left - encoding_reach, square.bottom - encoding_reach, square.right, square.top});
}

class BoxRegion {
 public:
  UNIGRID_CONSTEXPR explicit BoxRegion(const Bounds& box) noexcept : patches_(box) {}

  [[nodiscard]] UNIGRID_CONSTEXPR bool may_reach(ZoneBand area,
                                                 const Ellipsoid& /*ellipsoid*/) const noexcept {
    for (const bool side : {false, true}) {
      Patch patch{area,
                  {zone_with(area.code), area.is_polar() ? area.band == 1 : side,
                   area.is_polar() ? side : area.code > 0},
                  {}};
      if (patches_.find_parts(patch)) return true;
    }
    return false;
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Overlap overlap(const Cell& cell, Depth depth,
                                                  const Ellipsoid& ellipsoid) const noexcept {
    Patch patch{parts_of(cell.area), quadrant_of(cell), {}};
    patches_.find_parts(patch);
    for (const Bounds& part : patch.parts) {
      if (clip(patch.quadrant, grown_square_of(cell, patch.quadrant), part, ellipsoid).empty())
        continue;
      if (depth == Depth::last) return Overlap::part;
      const Bounds own = box_around(clipped_polygon(cell, ellipsoid));
      const bool is_inside = own.south >= part.south && own.north <= part.north &&
                             own.west >= part.west && own.east <= part.east;
      return is_inside ? Overlap::whole : Overlap::part;
    }
    return Overlap::none;
  }

 private:
  Patches patches_;
};

class CircleRegion {
 public:
  /// The radius is widened by 50 nm, to allow for the errors of the projection and of the distance.
  UNIGRID_CONSTEXPR CircleRegion(LatLon centre, double radius) noexcept
      : centre_(centre), radius_(radius + 50e-9) {}

  /// False if either of two lower bounds on the distance to the grid zone exceeds the radius. One
  /// is the gap in latitude, at the shortest length that a degree has. The other is the straight
  /// line from the centre to the plane of the zone's nearer meridian.
  [[nodiscard]] UNIGRID_CONSTEXPR bool may_reach(ZoneBand area,
                                                 const Ellipsoid& ellipsoid) const noexcept {
    const Bounds box = box_of(area);
    const double lat_gap = greater(box.south - centre_.lat, centre_.lat - box.north);
    if (lat_gap * degree * ellipsoid.a() * (1 - ellipsoid.e2()) > radius_) return false;
    const double lon_gap =
        absolute(longitude_gap((box.west + box.east) / 2, centre_.lon)) - (box.east - box.west) / 2;
    return ellipsoid.a() * sin_cos_latitude(centre_.lat).cos *
               sin_cos_latitude(lesser(greater(lon_gap, 0), 90)).sin <=
           radius_;
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Overlap overlap(const Cell& cell, Depth depth,
                                                  const Ellipsoid& ellipsoid) const noexcept {
    const Quadrant quadrant = quadrant_of(cell);
    const Rectangle square = grown_square_of(cell, quadrant);
    const Reach reach = reach_of(quadrant, square, ellipsoid);
    if (reach.distance - reach.spread > radius_ || !touches(cell, ellipsoid)) return Overlap::none;
    if (reach.distance + reach.spread <= radius_) return Overlap::whole;
    const bool is_kept = depth == Depth::parent ||
                         meets(quadrant, square, box_of(parts_of(cell.area)), 0, ellipsoid);
    return is_kept ? Overlap::part : Overlap::none;
  }

 private:
  /// Where a square lies relative to the circle. `distance` is from the circle's centre to the
  /// square's `middle`. No point of the square is further than `spread` from that middle. Both are
  /// in metres on the ground.
  struct Reach {
    LatLon middle;
    double distance = 0;
    double spread = 0;
  };

  [[nodiscard]] UNIGRID_CONSTEXPR Reach reach_of(const Quadrant& quadrant, const Rectangle& square,
                                                 const Ellipsoid& ellipsoid) const noexcept {
    // Half of a unit square's diagonal, over the least scale of UTM and UPS, and rounded up.
    constexpr double half_diagonal = 0.7072 / ups_k0;
    const LatLon middle = quadrant.place(
        between({square.left, square.bottom}, {square.right, square.top}, 0.5), ellipsoid);
    return {middle, course_between(ellipsoid, centre_, middle).metres,
            half_diagonal * greater(square.right - square.left, square.top - square.bottom)};
  }

  /// Whether the circle meets the part of `square` that is in `box`. Where the square's `Reach`
  /// cannot tell, it cuts the square into quarters and tests each. After eleven `halvings` a square
  /// is 1/2048 of the cell's side, and if it is still in doubt it counts as met.
  // NOLINTNEXTLINE(misc-no-recursion)
  [[nodiscard]] UNIGRID_CONSTEXPR bool meets(const Quadrant& quadrant, const Rectangle& square,
                                             const Bounds& box, int halvings,
                                             const Ellipsoid& ellipsoid) const noexcept {
    const Reach reach = reach_of(quadrant, square, ellipsoid);
    if (reach.distance - reach.spread > radius_) return false;
    const bool is_in_box = clamped(reach.middle, box) == reach.middle;
    if (is_in_box && reach.distance <= radius_) return true;
    if (!is_in_box && clip(quadrant, square, box, ellipsoid).empty()) return false;
    if (halvings == 11 || reach.distance + reach.spread <= radius_) return true;
    const auto [x, y] = between({square.left, square.bottom}, {square.right, square.top}, 0.5);
    for (const Rectangle& quarter :
         {Rectangle{square.left, square.bottom, x, y}, Rectangle{x, square.bottom, square.right, y},
          Rectangle{square.left, y, x, square.top}, Rectangle{x, y, square.right, square.top}}) {
      if (meets(quadrant, quarter, box, halvings + 1, ellipsoid)) return true;
    }
    return false;
  }

  LatLon centre_;
  double radius_;
};

template <class R>
concept Region = std::same_as<R, BoxRegion> || std::same_as<R, CircleRegion>;

}  // namespace unigrid::detail
