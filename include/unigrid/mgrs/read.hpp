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

inline constexpr Error no_such_column{ErrorCode::no_such_cell,
                                      "this zone has no column with this letter"};
inline constexpr Error no_such_row{ErrorCode::no_such_cell, "this zone has no row with this letter"};

UNIGRID_CONSTEXPR Result<Cell> resolve_polar(const Cell& blank, const MgrsParts& parts) noexcept {
  const PolarLettering& letters = polar_lettering(parts.area.code < 0);
  const int column =
      letters.columns[static_cast<std::size_t>(parts.area.band)].index(parts.column_letter);
  if (column < 0) return at(parts.column_at, no_such_column);
  const int row = grid_letters.index(parts.row_letter);
  if (row < 0 || row >= letters.count) return at(parts.row_at, no_such_row);
  const std::int64_t square = power_of_ten(parts.digits);
  const int start = parts.area.band == 0 ? letters.first : pole_square;
  return placed(blank, parts.area, (start + column) * square + parts.easting,
                (letters.first + row) * square + parts.northing);
}

UNIGRID_KERNEL Result<Cell> resolve_utm(const Cell& blank, const MgrsParts& parts,
                                        BandCheck check) noexcept {
  const int number = parts.area.size();
  const int column = grid_letters.index(parts.column_letter) - column_start(number);
  if (column < 0 || column >= utm_columns) return at(parts.column_at, no_such_column);
  const int letter = grid_letters.index(parts.row_letter);
  if (letter < 0 || letter >= row_letters) return at(parts.row_at, no_such_row);

  // The letters repeat every 2000 km. Take the first repeat that is not south of the bloated band.
  const Span band =
      bloated_bands[static_cast<std::size_t>(parts.area.band)][static_cast<std::size_t>(column)];
  const std::int64_t square = power_of_ten(parts.digits);
  const auto into_square = static_cast<int>(parts.digits == 5 ? parts.northing / 1000
                                                              : parts.northing * 100 / square);
  const int first_km = (letter - row_start(number, blank.lettering)) * 100 + into_square;
  const int km = band.low + static_cast<int>(static_cast<unsigned>(first_km - band.low + 12'000) % 2000);
  if (km >= band.high) {
    return Error{ErrorCode::outside_band, "the square is too far from the band for 12.10's leniency",
                 parts.band_at};
  }
  const int row = km / 100;
  if (check == BandCheck::square) {
    const Span reach = band_northings(parts.area.band, column + first_utm_column, Reach::possibly);
    if (row * 100 >= reach.high || row * 100 + 100 <= reach.low) {
      return Error{ErrorCode::outside_band, "the 100 km square lies wholly outside its band",
                   parts.band_at};
    }
  }
  return placed(blank, parts.area, (column + first_utm_column) * square + parts.easting,
                row * square + parts.northing);
}

UNIGRID_CONSTEXPR Result<Cell> strictly(const Cell& cell, std::size_t band_at,
                                        const Ellipsoid& ellipsoid) noexcept {
  if (!touches(cell, ellipsoid)) return at(band_at, outside_grid_zone);
  const ZoneBand area = parts_of(cell.area);
  if (cell.digits < 5 || area.is_polar()) return cell;
  const double lat = to_lat_lon(anchor_of(cell, Anchor::corner), ellipsoid)->lat;
  if (band_of_latitude(lat) == area.band) return cell;
  return Error{ErrorCode::outside_band,
               "the cell's corner lies outside its band, which makes the letter wrong by 12.9", band_at};
}

/// `blank` gives the lettering.
UNIGRID_KERNEL Result<Cell> resolve(Cell blank, const MgrsParts& parts, BandCheck check,
                                    const Ellipsoid& ellipsoid) noexcept {
  blank.digits = static_cast<std::int16_t>(parts.digits);
  const Result<Cell> cell =
      parts.area.is_polar() ? resolve_polar(Cell(blank), MgrsParts(parts)) : resolve_utm(blank, parts, check);
  return cell && check == BandCheck::strict ? strictly(Cell(*cell), parts.band_at, ellipsoid) : cell;
}

UNIGRID_KERNEL Result<Mgrs> read_reference(const Result<MgrsParts>& parts, MgrsReading reading,
                                           const Ellipsoid& ellipsoid) noexcept {
  if (!parts) return parts.error();
  const Result<Cell> blank = blank_cell({.lettering = reading.lettering}, ellipsoid);
  if (!blank) return blank.error();
  const Result<Cell> cell = resolve(*blank, *parts, reading.band_check, ellipsoid);
  if (!cell) return cell.error();
  return mgrs_with(*cell);
}

UNIGRID_CONSTEXPR Result<Mgrs> read_any_spelling(std::string_view text, MgrsReading reading,
                                                 const Ellipsoid& ellipsoid) noexcept {
  return read_reference(split_reference(text), reading, ellipsoid);
}

UNIGRID_KERNEL Result<Mgrs> read_mgrs(std::string_view text, MgrsReading reading,
                                      const Ellipsoid& ellipsoid) noexcept {
  if (MgrsParts parts; split_canonical(text, parts)) return read_reference(parts, reading, ellipsoid);
  return read_any_spelling(text, reading, ellipsoid);
}

}  // namespace detail

/// Reads a reference in any case, with any spaces or hyphens between its parts, or a satellite
/// tile name such as T30UWV. The whole text must be valid.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Mgrs> parse_mgrs(std::string_view text, MgrsReading reading = {},
                                          const Ellipsoid& ellipsoid = E) noexcept {
  return detail::read_mgrs(text, reading, ellipsoid);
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
  if (!in.done()) return Error{ErrorCode::syntax, "unexpected text after the grid zone", in.position()};
  return area;
}

inline namespace literals {

/// A reference on WGS 84. A bad one does not compile.
UNIGRID_TAG consteval Mgrs operator""_mgrs(const char* text, std::size_t size) noexcept {
  return *parse_mgrs({text, size});
}

}  // namespace literals
}  // namespace unigrid
