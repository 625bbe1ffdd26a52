// Splitting the text of a grid reference into its parts (NGA.SIG.0012, 11.1 and 11.9).
//
// This file holds the full grammar: it takes every spelling, and finds every error. Two short cuts
// read the usual spellings faster, and leave all other text to this grammar: plain_syntax.hpp for
// one text, and batch/reading/plain_words.hpp for a vector of texts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../characters/digit_halves.hpp"
#include "../characters/scanner.hpp"
#include "../core/result.hpp"
#include "mgrs.hpp"

namespace unigrid::detail {

/// A reference as it is spelled, before its letters are looked up.
struct MgrsParts {
  ZoneBand area{};
  char column_letter = 0;
  char row_letter = 0;
  int digits = 0;
  std::int64_t easting = 0;
  std::int64_t northing = 0;
  // Positions in the text, for errors.
  std::size_t band_at = 0;
  std::size_t column_at = 0;
  std::size_t row_at = 0;
};

/// The half of UPS that A, B, Y or Z names; code 0 for another letter.
UNIGRID_INLINE constexpr ZoneBand polar_half(char letter) noexcept {
  const char capital = upper(letter);
  if (capital == 'A' || capital == 'B') return {-polar_code, capital - 'A'};
  if (capital == 'Y' || capital == 'Z') return {polar_code, capital - 'Y'};
  return {0, 0};
}

inline constexpr Error bad_band_letter{ErrorCode::syntax,
                                       "expected a band letter from C to X, without I and O"};

UNIGRID_CONSTEXPR Result<ZoneBand> take_grid_zone(Scanner& in) noexcept {
  in.skip_spaces();
  const std::size_t start = in.position();
  const std::string_view digits = in.take_digits();
  if (digits.empty()) {
    const ZoneBand half = polar_half(in.peek());
    if (half.code == 0) {
      return Error{ErrorCode::syntax, "expected a zone number, or A, B, Y or Z at the poles",
                   start};
    }
    in.advance();
    return half;
  }
  if (digits.size() > 2 || value_of(digits) < 1 || value_of(digits) > 60) {
    return error_at(start, bad_zone);
  }
  in.skip_gaps();
  const int band = band_letters.index_of(in.peek());
  if (band < 0) return error_at(in.position(), bad_band_letter);
  in.advance();
  return utm_zone_band(static_cast<int>(value_of(digits)), band);
}

UNIGRID_CONSTEXPR Result<char> take_square_letter(Scanner& in) noexcept {
  in.skip_gaps();
  const char letter = in.peek();
  if (grid_letters.index_of(letter) < 0) {
    return Error{ErrorCode::syntax,
                 is_letter(letter) ? "the letters I and O are never used"
                                   : "expected the two letters of a 100 km square",
                 in.position()};
  }
  in.advance();
  return letter;
}

UNIGRID_CONSTEXPR Result<MgrsParts> split_reference(std::string_view text) noexcept {
  Scanner in(text);
  in.skip_spaces();
  const bool tile = upper(in.peek()) == 'T' && is_digit(in.peek(1)) && is_digit(in.peek(2));
  if (tile) in.advance();
  const Result<ZoneBand> area = take_grid_zone(in);
  if (!area) return area.error();
  MgrsParts parts{.area = *area, .band_at = in.position() - 1};
  const Result<char> column = take_square_letter(in);
  if (!column) return column.error();
  parts.column_letter = *column;
  parts.column_at = in.position() - 1;
  const Result<char> row = take_square_letter(in);
  if (!row) return row.error();
  parts.row_letter = *row;
  parts.row_at = in.position() - 1;
  const Result<Halves> halves = take_halves(in);
  if (!halves) return halves.error();
  parts.digits = halves->digits;
  parts.easting = halves->east;
  parts.northing = halves->north;
  if (tile && parts.digits != 0) {
    return Error{ErrorCode::syntax, "a tile name has no digits after its letters",
                 parts.row_at + 1};
  }
  return parts;
}

}  // namespace unigrid::detail
