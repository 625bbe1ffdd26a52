// From a position to its MGRS or USNG cell (NGA.SIG.0012, 11.1 to 11.12, and 14).
#pragma once

#include <concepts>
#include <cstdint>

#include "../core/result.hpp"
#include "../utm_ups/administrative.hpp"
#include "bands.hpp"
#include "mgrs.hpp"
#include "scheme_table.hpp"

namespace unigrid {

/// How `to_mgrs` and `cover` name cells.
struct MgrsOptions {
  int digits = 5;                                 ///< per axis, 0 to 11
  Lettering lettering = Lettering::by_ellipsoid;  ///< set it to match an old map (11.5)
};

namespace detail {

/// A value this many metres below a cell's edge counts as on it. That is twice the error of a round
/// trip through latitude and longitude, so a cell's corner encodes to the cell.
inline constexpr double edge_noise = 1e-8;

UNIGRID_INLINE constexpr bool can_encode(const MgrsOptions& options,
                                         const Ellipsoid& ellipsoid) noexcept {
  return options.digits >= 0 && options.digits <= max_digits && is_earth_sized(ellipsoid);
}

/// The error for options, or an ellipsoid, that `can_encode` refuses.
UNIGRID_CONSTEXPR Error encoding_error(const Ellipsoid& ellipsoid) noexcept {
  return is_earth_sized(ellipsoid) ? bad_digits : not_earth_sized;
}

/// The fields of a `Cell` that do not depend on its position. The options and the ellipsoid fix
/// them.
struct EncodingOptions {
  Lettering lettering;
  Lettering family;
  std::int16_t digits;
};

UNIGRID_INLINE constexpr EncodingOptions encoding_options(const MgrsOptions& options,
                                                          const Ellipsoid& ellipsoid) noexcept {
  const Lettering family = lettering_of(ellipsoid);
  return {options.lettering == Lettering::by_ellipsoid ? family : options.lettering, family,
          static_cast<std::int16_t>(options.digits)};
}

/// The options that give other cells of the size and lettering of `cell`.
UNIGRID_INLINE constexpr EncodingOptions encoding_options(const Cell& cell) noexcept {
  return {cell.lettering, cell.family, cell.digits};
}

UNIGRID_INLINE constexpr Cell make_cell(EncodingOptions encoding, ZoneBand area,
                                        std::int64_t column, std::int64_t row) noexcept {
  return {grid_zone_with(area), encoding.lettering, encoding.family, encoding.digits, column, row};
}

/// A length below 1e8 m as whole micrometres, cut off after `edge_noise` is added. The digits of a
/// cell of any size are the leading digits of this number.
UNIGRID_INLINE constexpr std::int64_t micrometres(double length) noexcept {
  return static_cast<std::int64_t>(settled(mul_add(length, 1e6, edge_noise * 1e6)));
}

/// The cell that holds easting `x` and northing `y`, which must lie in a square that has letters.
UNIGRID_INLINE constexpr Cell cell_holding(EncodingOptions encoding, ZoneBand area, double x,
                                           double y) noexcept {
  // `micrometres` moves a point that is just short of a grid line on to that line. Three grid lines
  // are also the east or north edge of a grid zone: the central meridian of 31V, the line between
  // the halves of UPS, and the equator. A point that lands on such an edge is moved back by a
  // micrometre, so that its cell stays in its grid zone.
  constexpr std::int64_t micro = 1'000'000;
  std::int64_t east = micrometres(x);
  std::int64_t north = micrometres(y);
  constexpr auto central_meridian = static_cast<std::int64_t>(utm_false_easting) * micro;
  constexpr auto polar_axis = static_cast<std::int64_t>(ups_false_origin) * micro;
  constexpr auto equator = static_cast<std::int64_t>(utm_southern_false_northing) * micro;
  if (east == central_meridian && area.code == 31 && area.band == band_v && x < utm_false_easting) {
    --east;
  }
  if (east == polar_axis && area.band == 0) --east;
  if (north == equator) --north;
  // Five digits are the usual case, and dividing by a constant is much faster than dividing by a
  // variable.
  if (encoding.digits == 5) return make_cell(encoding, area, east / micro, north / micro);
  const std::int64_t side = power_of_ten(max_digits - encoding.digits);
  return make_cell(encoding, area, east / side, north / side);
}

/// The cell of `point`, whose position in the zone that owns it is `grid`.
UNIGRID_INLINE constexpr Cell cell_at(EncodingOptions encoding, LatLon point,
                                      const UtmUps& grid) noexcept {
  const ZoneBand area = zone_band_of(point, grid.zone);
  // 31V ends at its central meridian, 3 degrees east. The easting of a point just west of that line
  // can round up to 500 km, so it is held below that.
  const bool held_west = area.code == 31 && area.band == band_v;
  return cell_holding(encoding, area,
                      held_west ? lesser(grid.easting, utm_false_easting - 1e-9) : grid.easting,
                      grid.northing);
}

inline constexpr Error outside_lettering{
    ErrorCode::outside_domain, "the position is outside the squares that MGRS letters in its zone"};

UNIGRID_CONSTEXPR Result<Cell> polar_cell(EncodingOptions encoding, const UtmUps& point) noexcept {
  const auto code = static_cast<int>(code_of(point.zone));
  const PolarLettering& letters = polar_lettering(code < 0);
  for (const double length : {point.easting, point.northing}) {
    if (!within(length, 1e7)) return outside_lettering;  // keeps `micrometres` in its range
    const std::int64_t square = micrometres(length) / power_of_ten(max_digits) - letters.first;
    if (square < 0 || square >= letters.count) return outside_lettering;
  }
  return cell_holding(encoding, {code, point.easting < ups_false_origin ? 0 : 1}, point.easting,
                      point.northing);
}

UNIGRID_CONSTEXPR Result<Cell> utm_cell(EncodingOptions encoding, UtmUps point,
                                        const Ellipsoid& ellipsoid) noexcept {
  // A rough test, which keeps `micrometres` in its range; the exact one follows.
  if (!within(point.easting, 1e6) || !within(point.northing, 2e7)) return outside_lettering;
  // A reference takes its hemisphere from its band letter, not from the zone (12.11). So a northing
  // that lies across the equator is first moved to the other hemisphere's zone.
  bool south = point.zone.hemisphere() == Hemisphere::south;
  if (south ? point.northing > utm_southern_false_northing : point.northing < 0) {
    point.northing += south ? -utm_southern_false_northing : utm_southern_false_northing;
    point.zone = zone_with(-code_of(point.zone));
    south = !south;
  }
  const auto column = static_cast<int>(micrometres(point.easting) / power_of_ten(max_digits));
  const std::int64_t row = micrometres(point.northing) / power_of_ten(max_digits);
  if (column < first_utm_column || column > utm_columns ||
      (south ? row < first_southern_row : row >= northern_rows)) {
    return outside_lettering;
  }
  int band = ellipsoid.code().empty() ? -1 : band_by_table(south, column, point.northing);
  if (band < 0) {
    const Result<LatLon> place = to_lat_lon(point, ellipsoid);
    if (!place) return place.error();
    band = band_of_latitude(place->lat);
    if (south && band == band_n) --band;
  }
  return cell_holding(encoding, utm_zone_band(point.zone.number(), band), point.easting,
                      point.northing);
}

/// The options for a count of digits of any integer type. A count that is out of range becomes -1,
/// so that narrowing it to `int` cannot make it valid.
template <std::integral Digits>
UNIGRID_INLINE constexpr MgrsOptions options_with_digits(Digits digits) noexcept {
  return {.digits =
              static_cast<std::uint64_t>(digits) > max_digits ? -1 : static_cast<int>(digits)};
}

}  // namespace detail

/// The cell that holds `point`, in the zone that owns it. Digits are truncated (12.3).
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Mgrs> to_mgrs(LatLon point, MgrsOptions options = {},
                                       const Ellipsoid& ellipsoid = E) noexcept {
  if (!detail::can_encode(options, ellipsoid)) return detail::encoding_error(ellipsoid);
  const detail::EncodingOptions encoding = detail::encoding_options(options, ellipsoid);
  if (!detail::is_point(point.lat, point.lon)) return detail::point_error(point.lat, point.lon);
  const double lon = detail::within_half_turn(point.lon);
  const auto [code, x, y] = detail::in_own_zone(ellipsoid, point.lat, lon);
  return detail::mgrs_with(
      detail::cell_at(encoding, {point.lat, lon}, {detail::zone_with(code), x, y}));
}

/// The cell that holds `point`, in the zone it is given in (12.1).
/// Fails outside the limits of 11.2, 11.10 and 11.11.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Mgrs> to_mgrs(const UtmUps& point, MgrsOptions options = {},
                                       const Ellipsoid& ellipsoid = E) noexcept {
  if (!detail::can_encode(options, ellipsoid)) return detail::encoding_error(ellipsoid);
  const detail::EncodingOptions encoding = detail::encoding_options(options, ellipsoid);
  if (!point.zone.is_valid()) return detail::bad_zone;
  if (!detail::are_lengths(point.easting, point.northing)) {
    return detail::length_error(point.easting, point.northing);
  }
  const Result<detail::Cell> cell = point.zone.is_polar()
                                        ? detail::polar_cell(encoding, point)
                                        : detail::utm_cell(encoding, point, ellipsoid);
  if (!cell) return cell.error();
  return detail::mgrs_with(*cell);
}

// The next two overloads take a count of digits. They are templates over its type so that an
// argument of `{}` means the default options, not 0 digits.

template <const Ellipsoid& E = wgs84, std::integral Digits>
UNIGRID_CONSTEXPR Result<Mgrs> to_mgrs(LatLon point, Digits digits,
                                       const Ellipsoid& ellipsoid = E) noexcept {
  return to_mgrs(point, detail::options_with_digits(digits), ellipsoid);
}

template <const Ellipsoid& E = wgs84, std::integral Digits>
UNIGRID_CONSTEXPR Result<Mgrs> to_mgrs(const UtmUps& point, Digits digits,
                                       const Ellipsoid& ellipsoid = E) noexcept {
  return to_mgrs(point, detail::options_with_digits(digits), ellipsoid);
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
