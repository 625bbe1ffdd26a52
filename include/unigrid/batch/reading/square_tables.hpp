// Tables from the letters of a reference to its 100 km square, laid out so that a batch needs no
// jump and no division. They hold a square only if every cell in it passes the `BandCheck`. A
// reference in any other square is left to `resolve`.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "../../mgrs/resolve.hpp"
#include "../../mgrs/write.hpp"
#include "../tile.hpp"

namespace unigrid::detail {

/// The tables are looked up with a reference's "head": a word whose bytes 0 to 3 are the column
/// letter, the row letter, the band letter and the zone's number. Each letter is reduced to its low
/// five bits, so that A and a are both 1. A polar reference has no number; its zone byte is 0, and
/// `letters` is added to its band byte.
///
/// What a letter means depends on the zone and the band. `columns`, `places` and `rows` therefore
/// each consist of several blocks of 32 entries, called alphabets here. The entries of `zones` and
/// `bands` choose which alphabets to use. A row letter gives only a "place": its position in the
/// sequence of row letters, which in UTM repeats every 20 rows. The band then turns the place into
/// a row.
///
/// Every column, place and row is stored with 1 added, so that 0 can mean that there is none.
struct SquareTables {
  static constexpr std::size_t letters = 32;
  /// The distance in `places` from an alphabet of lettering AA to the matching alphabet of AL.
  static constexpr std::size_t to_al = 3 * letters;

  /// Packs the starts of three alphabets into a word that is to be added to a head. In the sum,
  /// byte 0 is an index into `columns`, byte 1 is an index into `places`, and the upper 32 bits are
  /// the start of the band's alphabet in `rows`.
  UNIGRID_INLINE static constexpr std::uint64_t choice(std::uint64_t columns, std::uint64_t places,
                                                       std::uint64_t rows) noexcept {
    return columns + (places << 8U) + (rows << 32U);
  }

  std::array<std::uint64_t, 100> zones;          ///< a `choice` for each zone number
  std::array<std::uint64_t, 2 * letters> bands;  ///< a `choice` for each band byte
  /// The column for each letter. The alphabets are: an empty one, the three that UTM zones use in
  /// turn, and one for the west and the east half of each polar zone.
  std::array<std::uint8_t, 8 * letters> columns;
  /// The place for each row letter. The alphabets are for odd zones, even zones and UPS in
  /// lettering AA, and then the same three in AL.
  std::array<std::uint8_t, 2 * to_al> places;
  /// The row for each stored place. The alphabets are: an empty one, one for each band of UTM, and
  /// one for each pole.
  std::array<std::uint8_t, (1 + band_count + 2) * letters> rows;
  std::array<double, 101> metres;  ///< the easting or northing of each stored column or row
};

UNIGRID_INLINE constexpr std::size_t low_bits(char letter) noexcept {
  return static_cast<std::size_t>(letter) % SquareTables::letters;
}

/// The start of alphabet number `index` in a table.
UNIGRID_INLINE constexpr std::size_t alphabet_at(int index) noexcept {
  return static_cast<std::size_t>(index) * SquareTables::letters;
}

UNIGRID_INLINE constexpr std::uint8_t as_table_entry(int value) noexcept {
  return static_cast<std::uint8_t>(value + 1);
}

/// Whether every cell in this `row` of squares passes `check` for this band. `check` must not be
/// `BandCheck::strict`.
UNIGRID_CONSTEXPR bool surely_in_band(int band, int row, BandCheck check) noexcept {
  // On the grid, a parallel bends steadily away from the equator as it leaves the central meridian.
  // It is therefore enough to test the column next to that meridian (5) and the furthest column.
  for (const int column : {5, utm_columns}) {
    const NorthingRange bloated = bloated_band(band, column);
    if (row * 100 < bloated.low || row * 100 + 100 > bloated.high) return false;
    if (check == BandCheck::square && !square_reaches_band(band, column, row)) return false;
  }
  return true;
}

UNIGRID_CONSTEXPR void add_utm_squares(SquareTables& tables, BandCheck check) noexcept {
  for (int number = 1; number < polar_code; ++number) {
    tables.zones[static_cast<std::size_t>(number)] = SquareTables::choice(
        alphabet_at(1 + column_start(number) / utm_columns), alphabet_at(1 - number % 2), 0);
  }
  for (int i = 0; i < 3 * utm_columns; ++i) {
    tables.columns[alphabet_at(1 + i / utm_columns) + low_bits(grid_letters.letter(i))] =
        as_table_entry(i % utm_columns + first_utm_column);
  }
  for (int place = 0; place < row_letters; ++place) {
    for (const int number : {1, 2}) {
      for (const Lettering lettering : {Lettering::aa, Lettering::al}) {
        const char letter =
            grid_letters.letter((place + row_start(number, lettering)) % row_letters);
        tables.places[alphabet_at(1 - number % 2) + low_bits(letter) +
                      (lettering == Lettering::al ? SquareTables::to_al : 0)] =
            as_table_entry(place);
      }
    }
  }
  for (int band = 0; band < band_count; ++band) {
    tables.bands[low_bits(band_letters.letter(band))] =
        SquareTables::choice(0, 0, alphabet_at(1 + band));
    const int first = bloated_band(band, utm_columns).low / 100;
    for (int row = first; row < first + row_letters; ++row) {
      if (surely_in_band(band, row, check))
        tables.rows[alphabet_at(1 + band) + as_table_entry(row % row_letters)] =
            as_table_entry(row);
    }
  }
}

UNIGRID_CONSTEXPR void add_polar_squares(SquareTables& tables) noexcept {
  for (const int pole : {0, 1}) {
    const PolarLettering& polar = polar_lettering(pole == 1);
    const std::size_t rows = alphabet_at(1 + band_count + pole);
    for (int place = 0; place < polar.count; ++place) {
      const int line = polar.first + place;
      const ZoneBand half{pole == 1 ? -polar_code : polar_code, line < pole_square ? 0 : 1};
      const std::size_t columns = alphabet_at(4 + 2 * pole + half.band);
      tables.bands[SquareTables::letters + low_bits(half.letter())] =
          SquareTables::choice(columns, alphabet_at(2), rows);
      const std::array<char, 2> square = square_letters(half, Lettering::aa, line, line);
      tables.columns[columns + low_bits(square[0])] = as_table_entry(line);
      const std::size_t at = alphabet_at(2) + low_bits(square[1]);
      tables.places[at] = tables.places[at + SquareTables::to_al] = as_table_entry(place);
      tables.rows[rows + as_table_entry(place)] = as_table_entry(line);
    }
  }
}

template <BandCheck Check>
inline constexpr SquareTables square_tables = [] {
  SquareTables tables{};
  add_utm_squares(tables, Check);
  add_polar_squares(tables);
  for (int line = 0; line < 100; ++line) tables.metres[as_table_entry(line)] = line * square_side;
  return tables;
}();

}  // namespace unigrid::detail
