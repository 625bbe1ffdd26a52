// Reading grid references: their syntax, then their square, and for strict reading their geometry
// (NGA.SIG.0012, 11.13, 12.9 and 12.10).
#pragma once

#include <cstddef>
#include <string_view>

#include "../core/result.hpp"
#include "area.hpp"
#include "plain_syntax.hpp"
#include "resolve.hpp"
#include "syntax.hpp"

namespace unigrid {

namespace detail {

/// `cell`, if it passes `BandCheck::strict`. `band_at` is where its band letter stands in the text.
UNIGRID_CONSTEXPR Result<Cell> checked_strictly(const Cell& cell, std::size_t band_at,
                                                const Ellipsoid& ellipsoid) noexcept {
  if (!touches(cell, ellipsoid)) return error_at(band_at, outside_grid_zone);
  const ZoneBand area = parts_of(cell.area);
  if (cell.digits < 5 || area.is_polar()) return cell;
  const double lat = to_lat_lon(anchor_of(cell, Anchor::corner), ellipsoid)->lat;
  if (band_of_latitude(lat) == area.band) return cell;
  return Error{ErrorCode::outside_band,
               "the cell's corner lies outside its band, which makes the letter wrong by 12.9",
               band_at};
}

UNIGRID_CONSTEXPR Result<Mgrs> read_reference(const Result<MgrsParts>& parts, MgrsReading reading,
                                              const Ellipsoid& ellipsoid) noexcept {
  if (!parts) return parts.error();
  if (!is_earth_sized(ellipsoid)) return not_earth_sized;
  const EncodingOptions encoding = encoding_options({.lettering = reading.lettering}, ellipsoid);
  Cell cell;
  if (const Fault fault = resolve(*parts, encoding, reading.band_check, cell);
      fault != Fault::none) {
    return error_of(fault, *parts);
  }
  if (reading.band_check != BandCheck::strict) return mgrs_with(cell);
  const Result<Cell> strict = checked_strictly(cell, parts->band_at, ellipsoid);
  if (!strict) return strict.error();
  return mgrs_with(cell);
}

UNIGRID_CONSTEXPR Result<Mgrs> read_any_spelling(std::string_view text, MgrsReading reading,
                                                 const Ellipsoid& ellipsoid) noexcept {
  return read_reference(split_reference(text), reading, ellipsoid);
}

/// Whether `read_plain` may stand in for `read_any_spelling`.
UNIGRID_INLINE constexpr bool can_read_plain(MgrsReading reading,
                                             const Ellipsoid& ellipsoid) noexcept {
  return reading.band_check != BandCheck::strict && is_earth_sized(ellipsoid);
}

/// Sets `cell` from a good reference that is spelled plainly. False for all other text.
UNIGRID_INLINE constexpr bool read_plain(std::string_view text, EncodingOptions encoding,
                                         BandCheck check, Cell& cell) noexcept {
  MgrsParts parts;
  return split_if_plain(text, parts) && resolve(parts, encoding, check, cell) == Fault::none;
}

}  // namespace detail

/// Reads a reference in any case, with any spaces or hyphens between its parts, or a satellite
/// tile name such as T30UWV. The whole text must be valid.
template <const Ellipsoid& E = wgs84>
UNIGRID_INLINE constexpr Result<Mgrs> parse_mgrs(std::string_view text, MgrsReading reading = {},
                                                 const Ellipsoid& ellipsoid = E) noexcept {
  const detail::EncodingOptions encoding =
      detail::encoding_options({.lettering = reading.lettering}, ellipsoid);
  if (detail::Cell cell; detail::can_read_plain(reading, ellipsoid) &&
                         detail::read_plain(text, encoding, reading.band_check, cell)) [[likely]] {
    return detail::mgrs_with(cell);
  }
  return detail::read_any_spelling(text, reading, ellipsoid);
}

/// `parse_mgrs` with scheme AA on every ellipsoid (14.1).
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Mgrs> parse_usng(std::string_view text,
                                          BandCheck band_check = BandCheck::lenient,
                                          const Ellipsoid& ellipsoid = E) noexcept {
  return parse_mgrs(text, {Lettering::aa, band_check}, ellipsoid);
}

/// `parse_mgrs`, except that `00` as the only digits means the 100 km square.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Mgrs> parse_f16(std::string_view text, MgrsReading reading = {},
                                         const Ellipsoid& ellipsoid = E) noexcept {
  const Result<detail::MgrsParts> split = detail::split_reference(text);
  if (!split) return split.error();
  detail::MgrsParts parts = *split;
  if (parts.digits == 1 && parts.easting == 0 && parts.northing == 0) parts.digits = 0;
  return detail::read_reference(parts, reading, ellipsoid);
}

/// Reads a bare grid zone such as 4Q, 31V or Z.
UNIGRID_CONSTEXPR Result<GridZone> parse_grid_zone(std::string_view text) noexcept {
  detail::Scanner in(text);
  const Result<detail::ZoneBand> parts = detail::take_grid_zone(in);
  if (!parts) return parts.error();
  const GridZone area = detail::grid_zone_with(*parts);
  if (!bounds(area)) return detail::error_at(in.position() - 1, detail::unused_grid_zone);
  in.skip_spaces();
  if (!in.done()) {
    return Error{ErrorCode::syntax, "unexpected text after the grid zone", in.position()};
  }
  return area;
}

inline namespace literals {

/// A reference on WGS 84. A bad one does not compile.
UNIGRID_FUNCTION consteval Mgrs operator""_mgrs(const char* text, std::size_t size) noexcept {
  return *parse_mgrs({text, size});
}

}  // namespace literals
}  // namespace unigrid
