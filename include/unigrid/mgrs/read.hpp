// Reading grid references (NGA.SIG.0012, 11.13, 12.9 and 12.10).
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../core/result.hpp"
#include "bands.hpp"
#include "encode.hpp"
#include "outline.hpp"
#include "syntax.hpp"

namespace unigrid {

/// How well a reference must fit its band letter.
enum class BandCheck : std::uint8_t {
  lenient,  ///< 12.10: up to 400 km outside the band
  square,   ///< its 100 km square must reach the band
  /// The cell itself must touch its band and its zone. With 5 digits or more it names a point
  /// (12.4), so its corner must be in the band too (11.13, 12.9).
  strict,
};

struct MgrsReading {
  Lettering lettering = Lettering::by_ellipsoid;
  BandCheck band_check = BandCheck::lenient;
};

namespace detail {

enum class Fault : std::uint8_t { none, column, row, far_band, other_band };

/// A 100 km square, counted from easting and northing zero.
struct Square {
  Fault fault = Fault::none;
  int column = 0;
  int row = 0;
};

UNIGRID_KERNEL Square polar_square(const MgrsParts& parts) noexcept {
  const PolarLettering& letters = polar_lettering(parts.area.code < 0);
  const int column =
      letters.columns[static_cast<std::size_t>(parts.area.band)].index(parts.column_letter);
  if (column < 0) return {Fault::column};
  const int row = grid_letters.index(parts.row_letter);
  if (row < 0 || row >= letters.count) return {Fault::row};
  return {Fault::none, letters.first + parts.area.band * (letters.count / 2) + column,
          letters.first + row};
}

UNIGRID_KERNEL Square utm_square(const MgrsParts& parts, Lettering lettering,
                                 BandCheck check) noexcept {
  const int number = parts.area.size();
  const int column = grid_letters.index(parts.column_letter) - column_start(number);
  if (column < 0 || column >= utm_columns) return {Fault::column};
  const int letter = grid_letters.index(parts.row_letter);
  if (letter < 0 || letter >= row_letters) return {Fault::row};

  // The letters repeat every 2000 km. Take the first repeat that is not south of the bloated band.
  const Span band = bloated_band(parts.area.band, column + first_utm_column);
  const auto into_square =
      static_cast<int>(parts.digits == 5 ? static_cast<unsigned>(parts.northing) / 1000
                                         : parts.northing * 100 / power_of_ten(parts.digits));
  const int first_km = (letter - row_start(number, lettering)) * 100 + into_square;
  const int km =
      band.low + static_cast<int>(static_cast<unsigned>(first_km - band.low + 12'000) % 2000);
  if (km >= band.high) return {Fault::far_band};
  const auto row = static_cast<int>(static_cast<unsigned>(km) / 100);
  if (check == BandCheck::square) {
    const Span reach = band_northings(parts.area.band, column + first_utm_column, Reach::possibly);
    if (row * 100 >= reach.high || row * 100 + 100 <= reach.low) return {Fault::other_band};
  }
  return {Fault::none, column + first_utm_column, row};
}

/// Completes `cell`, which gives the lettering, unless there is a fault.
UNIGRID_KERNEL Fault resolve(Cell& cell, const MgrsParts& parts, BandCheck check) noexcept {
  const Square square =
      parts.area.is_polar() ? polar_square(parts) : utm_square(parts, cell.lettering, check);
  const std::int64_t side = power_of_ten(parts.digits);
  cell.digits = static_cast<std::int16_t>(parts.digits);
  cell = placed(cell, parts.area, square.column * side + parts.easting,
                square.row * side + parts.northing);
  return square.fault;
}

UNIGRID_CONSTEXPR Error error_of(Fault fault, const MgrsParts& parts) noexcept {
  switch (fault) {
    case Fault::column:
      return {ErrorCode::no_such_cell, "this zone has no column with this letter", parts.column_at};
    case Fault::row:
      return {ErrorCode::no_such_cell, "this zone has no row with this letter", parts.row_at};
    case Fault::far_band:
      return {ErrorCode::outside_band, "the square is too far from the band for 12.10's leniency",
              parts.band_at};
    default:
      return {ErrorCode::outside_band, "the 100 km square lies wholly outside its band",
              parts.band_at};
  }
}

UNIGRID_CONSTEXPR Result<Cell> strictly(const Cell& cell, std::size_t band_at,
                                        const Ellipsoid& ellipsoid) noexcept {
  if (!touches(cell, ellipsoid)) return at(band_at, outside_grid_zone);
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
  Cell cell = blank_cell({.lettering = reading.lettering}, ellipsoid);
  if (const Fault fault = resolve(cell, *parts, reading.band_check); fault != Fault::none) {
    return error_of(fault, *parts);
  }
  if (reading.band_check != BandCheck::strict) return mgrs_with(cell);
  const Result<Cell> strict = strictly(cell, parts->band_at, ellipsoid);
  if (!strict) return strict.error();
  return mgrs_with(cell);
}

UNIGRID_CONSTEXPR Result<Mgrs> read_any_spelling(std::string_view text, MgrsReading reading,
                                                 const Ellipsoid& ellipsoid) noexcept {
  return read_reference(split_reference(text), reading, ellipsoid);
}

/// Whether `read_canonical` may stand in for `read_any_spelling`.
UNIGRID_KERNEL bool allows_short_cut(MgrsReading reading, const Ellipsoid& ellipsoid) noexcept {
  return reading.band_check != BandCheck::strict && is_earth_sized(ellipsoid);
}

/// Completes a blank `cell` from a good reference in the usual spelling. False for all other text.
UNIGRID_KERNEL bool read_canonical(std::string_view text, BandCheck check, Cell& cell) noexcept {
  MgrsParts parts;
  return split_canonical(text, parts) && resolve(cell, parts, check) == Fault::none;
}

}  // namespace detail

/// Reads a reference in any case, with any spaces or hyphens between its parts, or a satellite
/// tile name such as T30UWV. The whole text must be valid.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Mgrs> parse_mgrs(std::string_view text, MgrsReading reading = {},
                                          const Ellipsoid& ellipsoid = E) noexcept {
  detail::Cell cell = detail::blank_cell({.lettering = reading.lettering}, ellipsoid);
  if (detail::allows_short_cut(reading, ellipsoid) &&
      detail::read_canonical(text, reading.band_check, cell)) {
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
  if (!bounds(area)) return detail::at(in.position() - 1, detail::unused_grid_zone);
  in.skip_spaces();
  if (!in.done()) {
    return Error{ErrorCode::syntax, "unexpected text after the grid zone", in.position()};
  }
  return area;
}

inline namespace literals {

/// A reference on WGS 84. A bad one does not compile.
UNIGRID_TAG consteval Mgrs operator""_mgrs(const char* text, std::size_t size) noexcept {
  return *parse_mgrs({text, size});
}

}  // namespace literals
}  // namespace unigrid
