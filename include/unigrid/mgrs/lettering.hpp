// The letters of the 100 km squares (NGA.SIG.0012, 11.2, 11.3, 11.10 and 11.11).
// Columns and rows count 100 km from easting and northing zero.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "../characters/ascii.hpp"

namespace unigrid {

/// How the rows of UTM squares are lettered.
enum class Lettering : std::uint8_t {
  by_ellipsoid,  ///< as 11.4 prescribes
  aa,            ///< WGS 84 and most others; always that of USNG
  al,            ///< the Bessel and Clarke ellipsoids
};

namespace detail {

inline constexpr int first_utm_column = 1;
inline constexpr int utm_columns = 8;
inline constexpr int row_letters = 20;
/// The lettering ends at a northing of 9700 km in the north, and 300 km in the south (11.2).
inline constexpr int northern_rows = 97;
inline constexpr int first_southern_row = 3;

/// The index in `grid_letters` of the letter of a zone's column 1. It is A in zone 1, J in zone 2
/// and S in zone 3, and then repeats.
UNIGRID_INLINE constexpr int column_start(int zone_number) noexcept {
  return static_cast<int>(static_cast<unsigned>(zone_number + 2) % 3) * utm_columns;
}

/// The index in `grid_letters` of the letter of a zone's row 0. Under scheme AA it is A in odd
/// zones and F in even zones. Under AL it is ten letters further on.
UNIGRID_INLINE constexpr int row_start(int zone_number, Lettering lettering) noexcept {
  return (zone_number % 2 == 0 ? 5 : 0) + (lettering == Lettering::al ? 10 : 0);
}

struct PolarLettering {
  std::array<char, 2> halves{};  ///< west, east
  int first = 0;                 ///< the lowest column and row
  int count = 0;                 ///< of columns, and of rows
  std::array<Alphabet, 2> columns;
};

inline constexpr std::array<PolarLettering, 2> polar_letterings{{
    {{'Y', 'Z'}, 13, 14, {Alphabet("RSTUXYZ"), Alphabet("ABCFGHJ")}},
    {{'A', 'B'}, 8, 24, {Alphabet("JKLPQRSTUXYZ"), Alphabet("ABCFGHJKLPQR")}},
}};

/// In UPS the pole is at 2000 km on both axes, so this column and this row start at the pole.
inline constexpr int pole_square = 20;

UNIGRID_INLINE constexpr const PolarLettering& polar_lettering(bool south) noexcept {
  return polar_letterings[south ? 1 : 0];
}

}  // namespace detail
}  // namespace unigrid
