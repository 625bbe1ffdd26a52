// The letters of every square, laid out so that a batch finds them with no jump and no division.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "../../mgrs/write.hpp"

namespace unigrid::detail {

/// What a zone adds to the start of a reference, and where its letters lie in `LetterTables`.
struct alignas(8) ZoneLetters {
  std::array<char, 2> digits;
  std::uint8_t digit_count;
  std::uint8_t bands;    ///< start in `LetterTables::bands`; add the band in UTM, the column in UPS
  std::uint8_t columns;  ///< start in `LetterTables::columns`; add the column
  /// The start in `LetterTables::rows`. Add the row, and in UTM also the lettering's offset, which
  /// is `row_start` for an odd zone.
  std::uint8_t rows;
};

struct LetterTables {
  static constexpr int zone_bias = polar_code + 1;
  /// The room for each pole in the tables of letters. Every lettered column and row is below this.
  static constexpr int polar_lines = 32;
  static constexpr int utm_start = 2 * polar_lines;

  /// Indexed by the zone's code plus `zone_bias`, which makes the southern codes positive.
  std::array<ZoneLetters, std::size_t{2} * zone_bias> zones;
  // Each of the next three tables holds the south pole's letters, then the north pole's, and then
  // from `utm_start` the letters of UTM.
  std::array<char, utm_start + band_count> bands;
  std::array<char, utm_start + 3 * utm_columns> columns;
  std::array<char, utm_start + 6 * row_letters> rows;
};

inline constexpr LetterTables letter_tables = [] {
  constexpr int utm = LetterTables::utm_start;
  LetterTables tables{};
  ZoneLetters* const zones = tables.zones.data() + LetterTables::zone_bias;
  char* const bands = tables.bands.data();
  char* const columns = tables.columns.data();
  char* const rows = tables.rows.data();

  for (const int code : {-polar_code, polar_code}) {
    const auto start = static_cast<std::uint8_t>(code < 0 ? 0 : LetterTables::polar_lines);
    zones[code] = {{}, 0, start, start, start};
    const PolarLettering& polar = polar_lettering(code < 0);
    for (int line = polar.first; line < polar.first + polar.count; ++line) {
      const ZoneBand half{code, line < pole_square ? 0 : 1};
      const std::array<char, 2> square = square_letters(half, Lettering::aa, line, line);
      bands[start + line] = half.letter();
      columns[start + line] = square[0];
      rows[start + line] = square[1];
    }
  }
  for (int number = 1; number < polar_code; ++number) {
    zones[-number] = zones[number] = {
        {static_cast<char>('0' + number / 10), static_cast<char>('0' + number % 10)},
        2,
        utm,
        static_cast<std::uint8_t>(utm + column_start(number) - first_utm_column),
        static_cast<std::uint8_t>(utm + row_start(number, Lettering::aa))};
  }
  for (int i = 0; i < band_count; ++i) bands[utm + i] = band_letters.letter(i);
  for (int i = 0; i < 3 * utm_columns; ++i) columns[utm + i] = grid_letters.letter(i);
  for (int i = 0; i < 6 * row_letters; ++i) {
    rows[utm + i] = columns[utm + i % row_letters];
  }
  return tables;
}();

}  // namespace unigrid::detail
