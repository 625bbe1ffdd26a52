// A zone and a band together, such as 31V or Z: the coarsest area that MGRS names.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>

#include "../core/points.hpp"
#include "../core/result.hpp"
#include "../utm_ups/administrative.hpp"
#include "bands.hpp"
#include "lettering.hpp"

namespace unigrid {
namespace detail {

/// What a `GridZone` holds. `code` is the zone's number, negative in the south: 1 to 60 in UTM, 61
/// in UPS, and 0 for no zone. In UTM, `band` runs from 0 for C to 19 for X. In UPS, band 0 is the
/// western half and band 1 the eastern.
struct ZoneBand {
  int code;
  int band;

  [[nodiscard]] UNIGRID_INLINE constexpr int size() const noexcept {
    return code < 0 ? -code : code;
  }
  [[nodiscard]] UNIGRID_INLINE constexpr bool is_polar() const noexcept {
    return size() == polar_code;
  }
  [[nodiscard]] UNIGRID_INLINE constexpr char letter() const noexcept {
    return is_polar() ? polar_lettering(code < 0).halves[static_cast<std::size_t>(band)]
                      : band_letters.letter(band);
  }
};

struct GridZoneAccess;

}  // namespace detail

/// The start of an MGRS reference: a box of about 6 by 8 degrees, or half of a polar cap.
/// `grid_zone_of` and `parse_grid_zone` make one; `bounds`, `to_lat_lon` and `to_text` take it.
/// `GridZone{}` is no grid zone: every conversion refuses it.
class GridZone {
 public:
  UNIGRID_CONSTEXPR GridZone() noexcept = default;

  [[nodiscard]] UNIGRID_INLINE constexpr Zone zone() const noexcept {
    return detail::zone_with(code_);
  }

  /// C to X in UTM; A, B, Y or Z in UPS.
  [[nodiscard]] UNIGRID_INLINE constexpr char band() const noexcept {
    return detail::ZoneBand{code_, band_}.letter();
  }

  friend UNIGRID_CONSTEXPR std::strong_ordering operator<=>(const GridZone&,
                                                            const GridZone&) noexcept = default;
  friend UNIGRID_CONSTEXPR bool operator==(const GridZone&, const GridZone&) noexcept = default;

 private:
  friend struct detail::GridZoneAccess;

  std::int16_t code_ = 0;
  std::int16_t band_ = 0;
};

namespace detail {

struct GridZoneAccess {
  UNIGRID_INLINE static constexpr ZoneBand open(GridZone area) noexcept {
    return {area.code_, area.band_};
  }
  UNIGRID_INLINE static constexpr GridZone make(ZoneBand parts) noexcept {
    GridZone area;
    area.code_ = static_cast<std::int16_t>(parts.code);
    area.band_ = static_cast<std::int16_t>(parts.band);
    return area;
  }
};

UNIGRID_INLINE constexpr ZoneBand parts_of(GridZone area) noexcept {
  return GridZoneAccess::open(area);
}
UNIGRID_INLINE constexpr GridZone grid_zone_with(ZoneBand parts) noexcept {
  return GridZoneAccess::make(parts);
}

UNIGRID_INLINE constexpr ZoneBand utm_zone_band(int number, int band) noexcept {
  return {number * (band >= band_n ? 1 : -1), band};
}

/// The grid zone of a point that `zone` owns, for a longitude in [-180, 180].
UNIGRID_INLINE constexpr ZoneBand zone_band_of(LatLon point, Zone zone) noexcept {
  const auto code = static_cast<int>(code_of(zone));
  if (!ZoneBand{code, 0}.is_polar()) return {code, band_of_latitude(point.lat)};
  const bool west = both(both(point.lon < 0, -180 < point.lon), absolute(point.lat) < 90);
  return {code, west ? 0 : 1};
}

/// The box of a grid zone under the standard's administrative rules, which include the exceptions
/// for Norway and Svalbard. The boxes of 32X, 34X and 36X have no width.
UNIGRID_CONSTEXPR Bounds box_of(ZoneBand area) noexcept {
  if (area.is_polar()) {
    const double west = area.band == 0 ? -180 : 0;
    if (area.code < 0) return {-90, west, utm_south_limit, west + 180};
    return {utm_north_limit, west, 90, west + 180};
  }
  const int number = area.size();
  const double south = area.band * 8 - 80;
  const double meridian = utm_central_meridian(static_cast<double>(number));
  Bounds box{south, meridian - 3, area.band == band_x ? utm_north_limit : south + 8, meridian + 3};
  if (area.band == band_v && number == 31) box.east = norway.west;
  if (area.band == band_v && number == 32) box.west = norway.west;
  if (area.band == band_x && number >= 31 && number <= 37) {
    const double gain = number % 2 == 1 ? 3 : -3;
    if (number > 31) box.west -= gain;
    if (number < 37) box.east += gain;
  }
  return box;
}

inline constexpr Error unused_grid_zone{ErrorCode::no_such_cell,
                                        "grid zones 32X, 34X and 36X do not exist"};

}  // namespace detail

/// The grid zone that owns `point`.
UNIGRID_CONSTEXPR Result<GridZone> grid_zone_of(LatLon point) noexcept {
  const Result<LatLon> valid = detail::checked(point);
  if (!valid) return valid.error();
  return detail::grid_zone_with(detail::zone_band_of(*valid, detail::zone_of_checked(*valid)));
}

/// A grid zone's box under the administrative rules. Fails for 32X, 34X and 36X, which have none.
UNIGRID_CONSTEXPR Result<Bounds> bounds(GridZone area) noexcept {
  if (!area.zone().is_valid()) return detail::bad_zone;
  const Bounds box = detail::box_of(detail::parts_of(area));
  if (box.west >= box.east) return detail::unused_grid_zone;
  return box;
}

/// The centre or the south-west corner of a grid zone's box.
UNIGRID_CONSTEXPR Result<LatLon> to_lat_lon(GridZone area,
                                            Anchor anchor = Anchor::centre) noexcept {
  const Result<Bounds> box = bounds(area);
  if (!box) return box.error();
  if (anchor == Anchor::corner) return LatLon{box->south, box->west};
  return LatLon{(box->south + box->north) / 2, (box->west + box->east) / 2};
}

}  // namespace unigrid
