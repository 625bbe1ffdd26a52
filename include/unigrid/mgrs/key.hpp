// A cell as one integer, for grouping, joining and indexing. docs/keys.md gives the layout, which
// is a stored format: no number here may change.
#pragma once

#include <cstdint>

#include "../core/result.hpp"
#include "bands.hpp"
#include "encode.hpp"
#include "mgrs.hpp"

namespace unigrid {

/// The keys from `first` to `last`, both included.
struct KeyRange {
  std::uint64_t first = 0;
  std::uint64_t last = 0;

  friend UNIGRID_CONSTEXPR bool operator==(const KeyRange&, const KeyRange&) noexcept = default;
};

namespace detail {

inline constexpr int max_key_digits = 5;
/// A key ends in five places in base 101. Each place holds one digit e of the easting and the
/// matching digit n of the northing, as 1 + 10 e + n. A place that the cell has no digits for is 0.
/// So the places of 31UDQ4811, whose easting is 48 and northing 11, are 42, 82, 0, 0 and 0.
inline constexpr int key_base = 101;

/// The size of the range of keys that holds a cell of `digits` digits per axis and all the finer
/// cells inside it: 101^(5 - digits).
UNIGRID_INLINE constexpr std::int64_t key_span(int digits) noexcept {
  std::int64_t span = 1;
  for (int place = digits; place < max_key_digits; ++place) span *= key_base;
  return span;
}

inline constexpr auto keys_in_square = static_cast<std::uint64_t>(key_span(0));

// The part of a key above those five places is the number of the 100 km square. Squares are
// numbered by scheme, then zone, band, column and row. UPS counts as zone 61, and its squares are
// numbered by pole, then column and row.
inline constexpr int squares_in_band = utm_columns * row_letters;
inline constexpr int squares_in_zone = band_count * squares_in_band;
inline constexpr int squares_in_scheme = (polar_code + 1) * squares_in_zone;
inline constexpr int polar_key_rows = 2 * pole_square;
inline constexpr int squares_at_pole = polar_key_rows * polar_key_rows;
inline constexpr int key_schemes = 4;

UNIGRID_INLINE constexpr int key_scheme(Lettering lettering, Lettering family) noexcept {
  return (family == Lettering::al ? 2 : 0) + (lettering == Lettering::al ? 1 : 0);
}

inline constexpr Error too_fine_for_key{ErrorCode::bad_parameter,
                                        "a key holds 0 to 5 digits an axis"};
inline constexpr Error not_a_key{ErrorCode::no_such_cell,
                                 "this number is not the key of an MGRS cell"};

/// The key of a cell of up to `max_key_digits`.
UNIGRID_CONSTEXPR std::uint64_t key_of(const Cell& cell) noexcept {
  std::int64_t column = cell.column;
  std::int64_t row = cell.row;
  std::int64_t key = 0;
  std::int64_t span = key_span(cell.digits);
  for (int place = 0; place < cell.digits; ++place, column /= 10, row /= 10, span *= key_base) {
    key += (1 + column % 10 * 10 + row % 10) * span;
  }
  const ZoneBand area = parts_of(cell.area);
  const int zone =
      key_scheme(cell.lettering, cell.family) * squares_in_scheme + area.size() * squares_in_zone;
  const int part =
      area.is_polar() ? (area.code > 0 ? squares_at_pole : 0) : area.band * squares_in_band;
  const std::int64_t square = area.is_polar()
                                  ? column * polar_key_rows + row
                                  : (column - first_utm_column) * row_letters + row % row_letters;
  return static_cast<std::uint64_t>((zone + part + square) * span + key);
}

/// The square with this `number` in UPS, if MGRS letters it; otherwise no cell.
UNIGRID_INLINE constexpr Cell polar_square_of_key(EncodingOptions encoding, int number) noexcept {
  const bool south = number < squares_at_pole;
  const int column = number % squares_at_pole / polar_key_rows;
  const int row = number % polar_key_rows;
  const PolarLettering& letters = polar_lettering(south);
  const int end = letters.first + letters.count;
  if (column < letters.first || column >= end || row < letters.first || row >= end) return {};
  return make_cell(encoding, {south ? -polar_code : polar_code, column >= pole_square ? 1 : 0},
                   column, row);
}

/// The square with this `number` in a UTM zone, if some of it is as near its band as 12.10 asks;
/// otherwise a cell with no zone.
UNIGRID_INLINE constexpr Cell utm_square_of_key(EncodingOptions encoding, int zone,
                                                int number) noexcept {
  const int band = number / squares_in_band;
  const int column = number % squares_in_band / row_letters + first_utm_column;
  const NorthingRange reach = bloated_band(band, column);
  const int row = first_repeat_in(reach, number);
  if (row * 100 >= reach.high) return {};
  return make_cell(encoding, utm_zone_band(zone, band), column, row);
}

/// The 100 km square whose range of keys holds `key`. If there is none, a cell with no zone.
UNIGRID_INLINE constexpr Cell square_of_key(std::uint64_t key) noexcept {
  if (key >= keys_in_square * squares_in_scheme * key_schemes) return {};
  const auto square = static_cast<int>(key / keys_in_square);
  const int scheme = square / squares_in_scheme;
  const EncodingOptions encoding{scheme % 2 == 1 ? Lettering::al : Lettering::aa,
                                 scheme >= 2 ? Lettering::al : Lettering::aa, 0};
  const int zone = square % squares_in_scheme / squares_in_zone;
  return zone == polar_code ? polar_square_of_key(encoding, square % squares_in_zone)
                            : utm_square_of_key(encoding, zone, square % squares_in_zone);
}

/// The cell that has this key. If the number is not a key, a cell with no zone.
UNIGRID_INLINE constexpr Cell cell_of_key(std::uint64_t key) noexcept {
  Cell cell = square_of_key(key);
  constexpr std::uint64_t first_span = keys_in_square / key_base;
  // Each round takes the leading place of `rest`, and then moves the other places up by one. A 0
  // marks an unused place, so a 0 with a used place after it means that the number is no key.
  for (std::uint64_t rest = key % keys_in_square; rest != 0; rest = rest % first_span * key_base) {
    const auto place = static_cast<unsigned>(rest / first_span);
    if (place == 0) return {};
    ++cell.digits;
    cell.column = cell.column * 10 + (place - 1) / 10;
    cell.row = cell.row * 10 + (place - 1) % 10;
  }
  return cell;
}

}  // namespace detail

/// The cell that has this key, with its lettering. Fails for every number that `to_key` never
/// gives.
UNIGRID_CONSTEXPR Result<Mgrs> mgrs_from_key(std::uint64_t key) noexcept {
  const detail::Cell cell = detail::cell_of_key(key);
  if (detail::parts_of(cell.area).code == 0) return detail::not_a_key;
  return detail::mgrs_with(cell);
}

/// The cell as a number from 1 to below 2^53, which SQL's BIGINT and a double both hold. The same
/// cell has the same key in every release. Fails for more than 5 digits an axis.
UNIGRID_CONSTEXPR Result<std::uint64_t> to_key(const Mgrs& cell) noexcept {
  if (!cell.zone().is_valid()) return detail::bad_zone;
  if (cell.digits() > detail::max_key_digits) return detail::too_fine_for_key;
  return detail::key_of(detail::cell_of(cell));
}

/// The range that holds the key of `cell` and the keys of all the cells that it `contains`. No
/// other cell has a key in that range. Fails as `to_key` does.
UNIGRID_CONSTEXPR Result<KeyRange> key_range(const Mgrs& cell) noexcept {
  const Result<std::uint64_t> key = to_key(cell);
  if (!key) return key.error();
  return KeyRange{*key, *key + static_cast<std::uint64_t>(detail::key_span(cell.digits())) - 1};
}

}  // namespace unigrid
