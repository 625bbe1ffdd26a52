// From keys to a tile of grid positions, in vectors. It takes only what is plainly a key, and
// leaves the rest to `mgrs_from_key`.
#pragma once

#include <cstddef>
#include <cstdint>

#include "../math/quotient.hpp"
#include "../mgrs/key.hpp"
#include "../vectors/word_pack.hpp"
#include "tile.hpp"

namespace unigrid::detail {

/// A 100 km square, as a key numbers it.
template <Lane T>
struct FoundSquare {
  T code;
  T column;
  T row;
  T excess;  ///< below 0 if the square surely exists
};

/// The square with this `index` in a UTM zone.
template <Lane T>
UNIGRID_INLINE FoundSquare<T> find_utm_square(const T& number, const T& index) noexcept {
  // In squares. Eight degrees are 8.886 on average, and bands C and X lie further out. Half a band
  // is at least 4.3, and 12.10 allows 4 more.
  constexpr double band_height = 8.886;
  constexpr double outer_band_shift = 2.5;
  constexpr double sure_reach = 7.5;
  const T band = whole_quotient(index, squares_in_band);
  const T in_band = mul_add(band, -squares_in_band, index);
  const T bands = band - (band_n - 0.5);  // from the equator to the band's middle
  const T middle = mul_add(bands, band_height,
                           select(abs(bands) > 9.0, flip_sign(outer_band_shift, bands), 0.0)) -
                   0.5;
  // The index's columns are whole repeats of the rows, so they drop out here.
  const T row = mul_add(nearest((middle - in_band) * (1.0 / row_letters)), row_letters, in_band);
  const T across_equator = -((row + 0.5) * bands);
  return {flip_sign(number, bands), whole_quotient(in_band, row_letters) + first_utm_column,
          row + select(bands < 0.0, utm_southern_false_northing / square_side, 0.0),
          greater(abs(row - middle) - sure_reach, across_equator)};
}

/// The same in UPS.
template <Lane T>
UNIGRID_INLINE FoundSquare<T> find_polar_square(const T& index) noexcept {
  constexpr double middle = pole_square - 0.5;
  const MaskOf<T> south = index < squares_at_pole;
  const T at_pole = index - select(south, 0.0, squares_at_pole);
  const T column = whole_quotient(at_pole, polar_key_rows);
  const T row = mul_add(column, -polar_key_rows, at_pole);
  return {select(south, -polar_code, polar_code), column, row,
          greater(abs(column - middle), abs(row - middle)) -
              select(south, polar_lettering(true).count / 2.0, polar_lettering(false).count / 2.0)};
}

/// The square with this `index` in a scheme.
template <Lane T>
UNIGRID_INLINE FoundSquare<T> find_square(const T& index) noexcept {
  const T number = whole_quotient(index, squares_in_zone);
  const T in_zone = mul_add(number, -squares_in_zone, index);
  const FoundSquare<T> utm = find_utm_square(number, in_zone);
  const FoundSquare<T> ups = find_polar_square(in_zone);
  const MaskOf<T> polar = number >= polar_code;
  const T no_zone = abs(number - (polar_code + 1) / 2.0) - polar_code / 2.0;
  return {select(polar, ups.code, utm.code), select(polar, ups.column, utm.column),
          select(polar, ups.row, utm.row), greater(select(polar, ups.excess, utm.excess), no_zone)};
}

/// A step of `for_each_block`. It gives each key that is surely good its position, and the others
/// no zone.
struct KeyOpener {
  static constexpr std::size_t registers = 4;

  const std::uint64_t* keys = nullptr;
  Tile* tile = nullptr;
  double first_square = 0;  ///< of the two schemes that suit the ellipsoid
  double offset = 0;        ///< of the anchor, in sides of the cell
  bool all_opened = true;

  /// The places of a key that have been read, from the first on.
  template <Lane T>
  struct Places {
    T number;   ///< that they make
    T pairs;    ///< the sum of each pair of digits, times the side of its cell
    T easting;  ///< the same for the first digit of each
    T side;     ///< of the last cell
    T gaps;     ///< above 0 if a pair came after a place with none
  };

  template <Lane T>
  UNIGRID_OUTER void run(std::size_t first) noexcept {
    constexpr auto keys_in_square = static_cast<double>(key_span(0));
    const WordPack<T> word = WordPack<T>::load(keys + first);
    const T key = mul_add(number_of(word >> 32U), 0x1p32, number_of(word & 0xFFFF'FFFFU));
    const T in_range = lesser(key, 0x1p53);
    const T square = floor_quotient(in_range, keys_in_square);
    const Places<T> places = read_places<1, T>(settled(in_range - settled(square * keys_in_square)),
                                               {0.0, 0.0, 0.0, square_side, 0.0});

    const T in_family = square - first_square;
    const T in_scheme = in_family - select(in_family >= squares_in_scheme, squares_in_scheme, 0.0);
    const FoundSquare<T> found = find_square(in_scheme);
    const T anchor = places.side * offset;
    const MaskOf<T> good = greater(found.excess, places.gaps - 0.5) < 0.0;
    if (!all(good)) all_opened = false;
    select(good, found.code, 0.0).store(&tile->codes[first]);
    (mul_add(found.column, square_side, places.easting) + anchor).store(&tile->eastings[first]);
    (mul_add(found.row, square_side, mul_add(places.easting, -10.0, places.pairs)) + anchor)
        .store(&tile->northings[first]);
  }

  template <int Place, Lane T>
    requires(Place > max_key_digits)
  UNIGRID_INLINE static Places<T> read_places(const T& /*all*/, const Places<T>& read) noexcept {
    return read;
  }

  template <int Place, Lane T>
    requires(Place <= max_key_digits)
  UNIGRID_INLINE static Places<T> read_places(const T& all, const Places<T>& before) noexcept {
    constexpr auto side = static_cast<double>(power_of_ten(max_key_digits - Place));
    constexpr auto span = static_cast<double>(key_span(Place));
    const T number = whole_quotient(all, span);
    const T place = mul_add(before.number, -key_base, number);
    const MaskOf<T> has_pair = place > 0.5;
    const T pair = greater(place - 1.0, 0.0);
    const Places<T> after{number, mul_add(pair, side, before.pairs),
                          mul_add(whole_quotient(pair, 10), side, before.easting),
                          select(has_pair, side, before.side),
                          mul_add(place, before.side - 10 * side, before.gaps)};
    return read_places<Place + 1>(all, after);
  }
};

}  // namespace unigrid::detail
