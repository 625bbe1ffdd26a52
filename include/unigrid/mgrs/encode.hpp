// From a position to its MGRS or USNG cell (NGA.SIG.0012, 11.1 to 11.12, and 14).
#pragma once

#include <concepts>
#include <cstdint>

#include "../core/result.hpp"
#include "../grid/administrative.hpp"
#include "bands.hpp"
#include "mgrs.hpp"
#include "scheme_table.hpp"

namespace unigrid {

struct MgrsOptions {
  int digits = 5;                                 ///< an axis, 0 to 11
  Lettering lettering = Lettering::by_ellipsoid;  ///< or the one on an old map (11.5)
};

namespace detail {

/// A value this many metres below a cell's edge counts as on it.
inline constexpr double edge_noise = 1e-8;

UNIGRID_KERNEL bool can_encode(const MgrsOptions& options, const Ellipsoid& ellipsoid) noexcept {
  return options.digits >= 0 && options.digits <= max_digits && is_earth_sized(ellipsoid);
}

/// Why not.
UNIGRID_CONSTEXPR Error encoding_error(const Ellipsoid& ellipsoid) noexcept {
  return is_earth_sized(ellipsoid) ? bad_digits : not_earth_sized;
}

/// A cell with all but its place filled in.
UNIGRID_KERNEL Cell blank_cell(const MgrsOptions& options, const Ellipsoid& ellipsoid) noexcept {
  const Lettering family = lettering_of(ellipsoid);
  return Cell{
      .lettering = options.lettering == Lettering::by_ellipsoid ? family : options.lettering,
      .family = family,
      .digits = static_cast<std::int16_t>(options.digits)};
}

UNIGRID_KERNEL Cell placed(Cell cell, ZoneBand area, std::int64_t column,
                           std::int64_t row) noexcept {
  cell.area = grid_zone_with(area);
  cell.column = column;
  cell.row = row;
  return cell;
}

/// Whole micrometres of a length below 1e8 m. Every precision is cut from this one number.
UNIGRID_KERNEL std::int64_t micrometres(double length) noexcept {
  return static_cast<std::int64_t>(mul_add(length, 1e6, edge_noise * 1e6));
}

/// Cuts a position within the lettering's limits down to its cell.
UNIGRID_KERNEL Cell truncated(const Cell& blank, ZoneBand area, double x, double y) noexcept {
  // Noise must not carry a point over a grid line that is also its grid zone's east or north edge.
  constexpr std::int64_t micro = 1'000'000;
  std::int64_t east = micrometres(x);
  std::int64_t north = micrometres(y);
  if (east == 500'000 * micro && area.code == 31 && area.band == band_v && x < 500'000) --east;
  if (east == 2'000'000 * micro && area.band == 0) --east;
  if (north == 10'000'000 * micro) --north;
  // Division by a constant is much the faster, and five digits are the rule.
  if (blank.digits == 5) return placed(blank, area, east / micro, north / micro);
  const std::int64_t side = power_of_ten(max_digits - blank.digits);
  return placed(blank, area, east / side, north / side);
}

/// The cell of `point`, whose position in the zone that owns it is `grid`.
UNIGRID_KERNEL Cell cell_at(const Cell& blank, LatLon point, const UtmUps& grid) noexcept {
  const ZoneBand area = zone_band_of(point, grid.zone);
  // Just west of 3 degrees, the easting in 31V rounds up to the zone's edge.
  const bool held_west = area.code == 31 && area.band == band_v;
  return truncated(blank, area,
                   held_west ? lesser(grid.easting, utm_false_easting - 1e-9) : grid.easting,
                   grid.northing);
}

inline constexpr Error outside_lettering{
    ErrorCode::outside_domain, "the position is outside the squares that MGRS letters in its zone"};

UNIGRID_CONSTEXPR Result<Cell> polar_cell(const Cell& blank, const UtmUps& point) noexcept {
  const auto code = static_cast<int>(code_of(point.zone));
  const PolarLettering& letters = polar_lettering(code < 0);
  for (const double length : {point.easting, point.northing}) {
    if (!within(length, 1e7)) return outside_lettering;
    const std::int64_t square = micrometres(length) / power_of_ten(max_digits) - letters.first;
    if (square < 0 || square >= letters.count) return outside_lettering;
  }
  return truncated(blank, {code, point.easting < ups_false_origin ? 0 : 1}, point.easting,
                   point.northing);
}

UNIGRID_CONSTEXPR Result<Cell> utm_cell(const Cell& blank, UtmUps point,
                                        const Ellipsoid& ellipsoid) noexcept {
  if (!within(point.easting, 1e6) || !within(point.northing, 2e7)) return outside_lettering;
  // The band letter, not the zone, carries the hemisphere (12.11).
  bool south = point.zone.hemisphere() == Hemisphere::south;
  if (south ? point.northing > utm_southern_false_northing : point.northing < 0) {
    point.northing += south ? -utm_southern_false_northing : utm_southern_false_northing;
    point.zone = zone_with(-code_of(point.zone));
    south = !south;
  }
  const auto column = static_cast<int>(micrometres(point.easting) / power_of_ten(max_digits));
  const std::int64_t row = micrometres(point.northing) / power_of_ten(max_digits);
  if (column < first_utm_column || column > utm_columns || (south ? row < 3 : row >= 97)) {
    return outside_lettering;
  }
  int band = ellipsoid.code().empty() ? -1 : band_by_table(south, column, point.northing);
  if (band < 0) {
    const Result<LatLon> place = to_lat_lon(point, ellipsoid);
    if (!place) return place.error();
    band = band_of_latitude(place->lat);
    if (south && band == band_n) --band;
  }
  return truncated(blank, utm_zone_band(point.zone.number(), band), point.easting, point.northing);
}

/// Out-of-range digits stay out of range as an `int`.
template <std::integral Digits>
UNIGRID_KERNEL MgrsOptions with_digits(Digits digits) noexcept {
  return {.digits =
              static_cast<std::uint64_t>(digits) > max_digits ? -1 : static_cast<int>(digits)};
}

}  // namespace detail

/// The cell that holds `point`, in the zone that owns it. Digits are truncated (12.3).
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Mgrs> to_mgrs(LatLon point, MgrsOptions options = {},
                                       const Ellipsoid& ellipsoid = E) noexcept {
  if (!detail::can_encode(options, ellipsoid)) return detail::encoding_error(ellipsoid);
  const detail::Cell blank = detail::blank_cell(options, ellipsoid);
  if (!detail::is_point(point.lat, point.lon)) return detail::point_error(point.lat, point.lon);
  const double lon = detail::within_half_turn(point.lon);
  const auto [code, x, y] = detail::in_own_zone(ellipsoid, point.lat, lon);
  return detail::mgrs_with(
      detail::cell_at(blank, {point.lat, lon}, {detail::zone_with(code), x, y}));
}

/// The cell that holds `point`, in the zone it is given in (12.1).
/// Fails outside the limits of 11.2, 11.10 and 11.11.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Mgrs> to_mgrs(const UtmUps& point, MgrsOptions options = {},
                                       const Ellipsoid& ellipsoid = E) noexcept {
  if (!detail::can_encode(options, ellipsoid)) return detail::encoding_error(ellipsoid);
  const detail::Cell blank = detail::blank_cell(options, ellipsoid);
  if (!point.zone.is_valid()) return detail::bad_zone;
  if (!detail::are_lengths(point.easting, point.northing)) {
    return detail::length_error(point.easting, point.northing);
  }
  const Result<detail::Cell> cell = point.zone.is_polar()
                                        ? detail::polar_cell(blank, point)
                                        : detail::utm_cell(blank, point, ellipsoid);
  if (!cell) return cell.error();
  return detail::mgrs_with(*cell);
}

// These two are templates over the integer so that `{}` means the default options, not 0 digits.

template <const Ellipsoid& E = wgs84, std::integral Digits>
UNIGRID_CONSTEXPR Result<Mgrs> to_mgrs(LatLon point, Digits digits,
                                       const Ellipsoid& ellipsoid = E) noexcept {
  return to_mgrs(point, detail::with_digits(digits), ellipsoid);
}

template <const Ellipsoid& E = wgs84, std::integral Digits>
UNIGRID_CONSTEXPR Result<Mgrs> to_mgrs(const UtmUps& point, Digits digits,
                                       const Ellipsoid& ellipsoid = E) noexcept {
  return to_mgrs(point, detail::with_digits(digits), ellipsoid);
}

/// `to_mgrs` with scheme AA on every ellipsoid (14.1).
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Mgrs> to_usng(LatLon point, int digits = 5,
                                       const Ellipsoid& ellipsoid = E) noexcept {
  return to_mgrs(point, MgrsOptions{digits, Lettering::aa}, ellipsoid);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Mgrs> to_usng(const UtmUps& point, int digits = 5,
                                       const Ellipsoid& ellipsoid = E) noexcept {
  return to_mgrs(point, MgrsOptions{digits, Lettering::aa}, ellipsoid);
}

}  // namespace unigrid
