// From the letters of a reference to its 100 km square (NGA.SIG.0012, 11.13 and 12.10).
#pragma once

#include <cstddef>
#include <cstdint>

#include "../core/error.hpp"
#include "bands.hpp"
#include "encode.hpp"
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

/// What is wrong with a square's letters. Passing a whole `Error` around would slow a batch, so
/// this takes one byte, and `error_of` expands it.
enum class Fault : std::uint8_t { none, column, row, far_band, other_band };

/// A 100 km square, counted from easting and northing zero.
struct Square {
  Fault fault = Fault::none;
  int column = 0;
  int row = 0;
};

UNIGRID_INLINE constexpr Square polar_square(const MgrsParts& parts) noexcept {
  const PolarLettering& letters = polar_lettering(parts.area.code < 0);
  const int column =
      letters.columns[static_cast<std::size_t>(parts.area.band)].index_of(parts.column_letter);
  if (column < 0) return {Fault::column};
  const int row = grid_letters.index_of(parts.row_letter);
  if (row < 0 || row >= letters.count) return {Fault::row};
  return {Fault::none, letters.first + parts.area.band * (letters.count / 2) + column,
          letters.first + row};
}

UNIGRID_INLINE constexpr Square utm_square(const MgrsParts& parts, Lettering lettering,
                                           BandCheck check) noexcept {
  const int number = parts.area.size();
  const int column = grid_letters.index_of(parts.column_letter) - column_start(number);
  if (column < 0 || column >= utm_columns) [[unlikely]] {
    return {Fault::column};
  }
  const int letter = grid_letters.index_of(parts.row_letter);
  if (letter < 0 || letter >= row_letters) [[unlikely]] {
    return {Fault::row};
  }

  const NorthingRange band = bloated_band(parts.area.band, column + first_utm_column);
  const int row = first_repeat_in(band, letter + row_letters - row_start(number, lettering));
  const std::int64_t micrometres_in = parts.northing * power_of_ten(max_digits - parts.digits);
  const int km =
      row * 100 + static_cast<int>(static_cast<std::uint64_t>(micrometres_in) / 1'000'000'000);
  if (km < band.low || km >= band.high) [[unlikely]] {
    return {Fault::far_band};
  }
  if (check == BandCheck::square &&
      !square_reaches_band(parts.area.band, column + first_utm_column, row)) {
    return {Fault::other_band};
  }
  return {Fault::none, column + first_utm_column, row};
}

/// Sets `cell` to the cell that `parts` name. `cell` is meaningless unless the result is
/// `Fault::none`.
UNIGRID_INLINE constexpr Fault resolve(const MgrsParts& parts, EncodingOptions encoding,
                                       BandCheck check, Cell& cell) noexcept {
  const Square square =
      parts.area.is_polar() ? polar_square(parts) : utm_square(parts, encoding.lettering, check);
  const std::int64_t side = power_of_ten(parts.digits);
  encoding.digits = static_cast<std::int16_t>(parts.digits);
  cell = make_cell(encoding, parts.area, square.column * side + parts.easting,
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

}  // namespace detail
}  // namespace unigrid
