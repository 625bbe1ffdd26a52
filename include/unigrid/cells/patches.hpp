// A box of latitude and longitude, cut into pieces that each lie in one quadrant of one grid zone.
#pragma once

#include <cstdint>

#include "../core/checks.hpp"
#include "../mgrs/clip.hpp"
#include "outline.hpp"

namespace unigrid::detail {

/// Checks a box, and brings its longitudes into [-180, 180]. A box that spans 360 degrees or more
/// goes all round the globe.
UNIGRID_CONSTEXPR Result<Bounds> checked(const Bounds& box) noexcept {
  const Result<LatLon> low = checked(LatLon{box.south, box.west});
  if (!low) return low.error();
  const Result<LatLon> high = checked(LatLon{box.north, box.east});
  if (!high) return high.error();
  if (box.south > box.north) {
    return Error{ErrorCode::bad_parameter, "the box's south edge is north of its north edge"};
  }
  if (box.east / 2 - box.west / 2 >= 180) return Bounds{box.south, -180, box.north, 180};
  return Bounds{box.south, low->lon, box.north, high->lon};
}

/// The piece of a box that lies in one quadrant of one grid zone.
struct Patch {
  ZoneBand area{};
  Quadrant quadrant{};
  /// One part, or two where the box leaves the quadrant, goes round the globe and comes back.
  FixedVector<Bounds, 2> parts;
};

/// The least rectangle around a part of a patch.
UNIGRID_CONSTEXPR Rectangle rectangle_around(const Quadrant& quadrant, const Bounds& part,
                                             const Ellipsoid& ellipsoid) noexcept {
  Polygon corners;
  for (const double lat : {part.south, part.north}) {
    for (const double lon : {part.west, part.east}) {
      corners.push_back({{lat, lon}, quadrant.grid({lat, lon}, ellipsoid)});
    }
  }
  return rectangle_around(corners);
}

/// Walks the patches of a box.
class Patches {
 public:
  UNIGRID_CONSTEXPR explicit Patches(const Bounds& box) noexcept {
    if (box.west > box.east) {
      pieces_.push_back({box.south, box.west, box.north, 180});
      pieces_.push_back({box.south, -180, box.north, box.east});
      return;
    }
    pieces_.push_back(box);
    // 180 and -180 are one meridian. The box of zone 1 has it as -180, and the box of an eastern
    // half of UPS, such as Z, has it as 180. So a box that ends on that meridian also gets a piece
    // of no width at the other value.
    if (box.east == 180 && box.west > -180) pieces_.push_back({box.south, -180, box.north, -180});
    if (box.west == -180 && box.east < 180) pieces_.push_back({box.south, 180, box.north, 180});
  }

  /// Gives the next patch. The bands come from the south pole to the north, and the patches of each
  /// band from west to east.
  UNIGRID_CONSTEXPR bool next(Patch& patch) noexcept {
    for (; band_ <= band_count; ++band_, index_ = 0) {
      const bool polar = band_ < 0 || band_ == band_count;
      while (index_ < (polar ? 4 : 2 * 60)) {
        patch = polar ? polar_patch(index_) : utm_patch(index_);
        ++index_;
        if (misses_band(box_of(patch.area))) break;
        if (find_parts(patch)) return true;
      }
    }
    return false;
  }

  /// Fills `patch.parts`, which must be empty, with the pieces of the box that lie in the patch's
  /// grid zone and quadrant. False if there are none.
  UNIGRID_CONSTEXPR bool find_parts(Patch& patch) const noexcept {
    const Bounds box = box_of(patch.area);
    if (misses_band(box) || !reaches_quadrant(patch.area, patch.quadrant)) return false;
    for (const Bounds& piece : pieces_) add_part(patch, box, piece);
    return !patch.parts.empty();
  }

 private:
  [[nodiscard]] UNIGRID_CONSTEXPR bool misses_band(const Bounds& box) const noexcept {
    return pieces_[0].north < box.south || (pieces_[0].south >= box.north && box.north < 90);
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Patch polar_patch(int index) const noexcept {
    const ZoneBand area{band_ < 0 ? -polar_code : polar_code, index / 2};
    return {area, {zone_with(area.code), area.band == 1, index % 2 == 1}, {}};
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Patch utm_patch(int index) const noexcept {
    const ZoneBand area = utm_zone_band(index / 2 + 1, band_);
    return {area, {zone_with(area.code), index % 2 == 1, area.code > 0}, {}};
  }

  UNIGRID_CONSTEXPR static void add_part(Patch& patch, Bounds box, const Bounds& piece) noexcept {
    if (patch.area.is_polar()) {
      box.west = lesser(patch.quadrant.axis_longitude(true), patch.quadrant.axis_longitude(false));
      box.east = box.west + 90;
    } else {
      if (piece.east < box.west) return;
      (patch.quadrant.east ? box.west : box.east) = utm_central_meridian<double>(patch.area.size());
      if (piece.west >= box.east) return;
    }
    const LatLon low = clamped({piece.south, piece.west}, box);
    const LatLon high = clamped({piece.north, piece.east}, box);
    Bounds part{low.lat, low.lon, high.lat, high.lon};
    // A piece that stops short of the quadrant still counts wherever it comes within 20 nm of the
    // quadrant's axis, because a point that close can encode to a cell across the axis. Meridians
    // converge, so every piece comes that close near a pole.
    const double gap = greater(box.west - piece.east, piece.west - box.east);
    constexpr double noise_degrees = 1e-13;  // 11 nm on the ground, at most
    if (gap > noise_degrees) {
      // Near a pole, a gap of g degrees of longitude at d degrees from the pole is about 1950 g d
      // metres wide. With 1950 rounded up to 2000, `close` is the latitude at which that width is
      // 20 nm.
      const double close = 90 - 20e-9 / 2000 / gap;
      if (patch.area.code > 0) part.south = greater(part.south, close);
      if (patch.area.code < 0) part.north = lesser(part.north, -close);
    }
    if (part.south <= part.north) patch.parts.push_back(part);
  }

  FixedVector<Bounds, 2> pieces_;
  int band_ = -1;
  int index_ = 0;
};

/// The numbers from `first` to `last`.
struct IndexRange {
  std::int64_t first = 0;
  std::int64_t last = -1;

  [[nodiscard]] UNIGRID_CONSTEXPR bool holds(std::int64_t number) const noexcept {
    return number >= first && number <= last;
  }
};

/// The columns or rows, of cells with `digits` digits per axis, that can hold the eastings or
/// northings from `low` to `high`. They are kept to one side of the zone's axis at `axis`: the east
/// or north side if `above` is true, and otherwise the west or south side.
UNIGRID_CONSTEXPR IndexRange indices_between(double low, double high, int digits, double axis,
                                             bool above) noexcept {
  const std::int64_t side = power_of_ten(max_digits - digits);
  const std::int64_t edge = micrometres(axis) / side;
  const auto cell_at = [&](double length) {
    const std::int64_t index = micrometres(length) / side;
    if (above) return index < edge ? edge : index;
    return index < edge ? index : edge - 1;
  };
  return {cell_at(low - (encoding_reach - edge_noise)),
          cell_at(high + (encoding_reach - edge_noise))};
}

}  // namespace unigrid::detail
