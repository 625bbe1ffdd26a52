// Taking a vector of keys apart, into the digits and the 100 km square of each. A key is below
// 2^53, so all of this is exact in doubles. docs/keys.md gives the layout.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "../../math/quotient.hpp"
#include "../../mgrs/key.hpp"
#include "../../vectors/word_pack.hpp"
#include "../tile.hpp"

namespace unigrid::detail {

/// The address of a tile's keys as an array with no gaps, which vectors can load in whole blocks.
/// That is the caller's own array if it has no gaps and fills the tile. Otherwise the keys are
/// copied to `room` and padded with zeros.
UNIGRID_INLINE const std::byte* packed_keys(const batch::Column<const std::uint64_t>& keys,
                                            Tile::Words& room) noexcept {
  if (keys.size() == Tile::capacity && ColumnAccess::stride(keys) == packed_stride) {
    return ColumnAccess::address(keys, 0);
  }
  for (std::size_t i = 0; i < keys.size(); ++i) {
    std::memcpy(&room[i], ColumnAccess::address(keys, i), sizeof room[i]);
  }
  pad(keys.size(), room);
  return reinterpret_cast<const std::byte*>(room.data());
}

UNIGRID_INLINE std::uint64_t key_at(const std::byte* packed, std::size_t index) noexcept {
  std::uint64_t key = 0;
  std::memcpy(&key, packed + index * sizeof key, sizeof key);
  return key;
}

/// A key's square and digits. A key has five places, each of which can hold one digit of the
/// easting and one of the northing. The caller gives each place a weight, and gets the weighted
/// sums of the digits. With the weights 10,000 down to 1, the key of 31UDQ482119 gives `east`
/// 48,200, `north` 11,900 and `ones` 11,100.
template <Lane T>
struct KeyDigits {
  T square;  ///< the number of the 100 km square, or -1 if a used place follows an unused one
  T east;
  T north;
  T ones;   ///< the weighted sum with a 1 in place of each digit that the key has
  T count;  ///< how many digits each of the easting and the northing has
};

/// Reads the places of a key from the first to the last. A place holds 0 if it is unused, and
/// otherwise 1 + 10 e + n for its east digit e and its north digit n.
template <Lane T>
struct PlaceReader {
  T all;           ///< the five places, as one number in base 101
  T prefix = 0.0;  ///< the places read so far, also in base 101
  T last_used = 1.0;
  T gap = 0.0;     ///< 1 once a used place has followed an unused one
  T places = 0.0;  ///< `places`, `east` and `ones` are weighted sums, as in `KeyDigits`
  T east = 0.0;
  T ones = 0.0;
  T count = 0.0;

  template <int Place>
  UNIGRID_INLINE void read(double weight) noexcept {
    const T longer =
        Place == max_key_digits ? all : whole_quotient(all, static_cast<double>(key_span(Place)));
    const T place = mul_add(prefix, -key_base, longer);
    const T used = lesser(place, 1.0);
    if constexpr (Place > 1) gap = greater(gap, used - last_used);
    prefix = longer;
    last_used = used;
    places = mul_add(place, weight, places);
    // The east digit is 0 if the place holds 0 to 10, 1 if it holds 11 to 20, and so on to 9 for 91
    // to 100. Multiplying by just under a tenth and rounding down gives that digit: 10 becomes
    // 0.995, 91 becomes 9.05 and 100 becomes 9.95.
    east = mul_add(round_down(place * 0.0995), weight, east);
    ones = mul_add(used, weight, ones);
    count = count + used;
  }
};

/// The digits of the block of packed `keys` that starts at number `first`.
template <Lane T>
UNIGRID_INLINE KeyDigits<T> digits_of_keys(const std::byte* keys, std::size_t first,
                                           const std::array<double, 5>& weights) noexcept {
  constexpr auto span = static_cast<double>(keys_in_square);
  const WordPack<T> word = WordPack<T>::load(keys + first * sizeof(std::uint64_t));
  // `number_of` works only below 2^52, so the upper and the lower 32 bits are converted separately.
  // No number from 2^53 up is a key, so all such numbers can be replaced by 2^53, which a double
  // holds exactly.
  const T key =
      lesser(mul_add(number_of(word >> 32U), 0x1p32, number_of(word & 0xFFFF'FFFFU)), 0x1p53);
  const T square = floor_quotient(key, span);
  PlaceReader<T> reader{settled(key - settled(square * span))};
  reader.template read<1>(weights[0]);
  reader.template read<2>(weights[1]);
  reader.template read<3>(weights[2]);
  reader.template read<4>(weights[3]);
  reader.template read<5>(weights[4]);
  return {select(reader.gap > 0.0, -1.0, square), reader.east,
          mul_add(reader.east, -10.0, reader.places - reader.ones), reader.ones, reader.count};
}

/// A 100 km square. Its column and row are its easting and northing in units of 100 km.
template <Lane T>
struct FoundSquare {
  T code;  ///< the zone, as `code_of` gives it
  T band;  ///< the index of the latitude band; used only in UTM
  T column;
  T row;
  T excess;  ///< below 0 if the square surely exists; otherwise `mgrs_from_key` must decide
};

/// The square with this `index` in UTM zone `number`.
///
/// The row letters repeat every 20 rows, and a key likewise holds only the row modulo 20. Of the
/// rows with that remainder, the key means the row nearest to the middle of its band. All lengths
/// here are in rows of 100 km, counted from the equator.
template <Lane T>
UNIGRID_INLINE FoundSquare<T> find_utm_square(const T& number, const T& index) noexcept {
  // A band spans 8 degrees, which on average over the bands is 888.6 km of northing.
  constexpr double band_height = 8.886;
  // The outer bands, C and X, are taller than the rest: every column of theirs accepts the rows 78
  // to 96. The average height would put their middle at 9.5 * 8.886 = 84.4, and row 77 would then
  // be within `sure_reach` of it. Moving the middle 2.5 rows towards the pole, to 86.9, leaves only
  // accepted rows within reach.
  constexpr double outer_band_shift = 2.5;
  // A square surely exists if its row is within this many rows of the band's middle. Half a band is
  // at least 4.3 rows, and NGA.SIG.0012, 12.10 lets a square lie 4 rows outside any band but C and
  // X. That makes 8.3, so 7.5 leaves room for the error of using an average height.
  constexpr double sure_reach = 7.5;
  const T band = whole_quotient(index, squares_in_band);
  const T in_band = mul_add(band, -squares_in_band, index);
  // How many bands the middle is north of the equator: 0.5 for N, and 9.5 for X.
  const T bands = band - (band_n - 0.5);
  // A row is numbered by its lower edge, so the row at the middle has a number half a row less.
  const T middle = mul_add(bands, band_height,
                           select(absolute(bands) > 9.0, flip_sign(outer_band_shift, bands), 0.0)) -
                   0.5;
  // `in_band` is the row modulo 20, plus 20 for each column, so it differs from the true row by a
  // multiple of 20. Add the multiple of 20 that brings it nearest to the middle.
  const T row = mul_add(nearest((middle - in_band) * (1.0 / row_letters)), row_letters, in_band);
  const T across_equator = -((row + 0.5) * bands);  // above 0 if row and band are on opposite sides
  return {flip_sign(number, bands), band, whole_quotient(in_band, row_letters) + first_utm_column,
          row + select(bands < 0.0, utm_southern_false_northing / square_side, 0.0),
          greater(absolute(row - middle) - sure_reach, across_equator)};
}

/// The square with this `index` in UPS. The lettered squares fill a larger square that is centred
/// on the pole. A square therefore exists if its column and its row are both within half of that
/// larger square's side from the pole.
template <Lane T>
UNIGRID_INLINE FoundSquare<T> find_polar_square(const T& index) noexcept {
  constexpr double middle = pole_square - 0.5;
  const MaskOf<T> south = index < squares_at_pole;
  const T at_pole = index - select(south, 0.0, squares_at_pole);
  const T column = whole_quotient(at_pole, polar_key_rows);
  const T row = mul_add(column, -polar_key_rows, at_pole);
  return {select(south, -polar_code, polar_code), 0.0, column, row,
          greater(absolute(column - middle), absolute(row - middle)) -
              select(south, polar_lettering(true).count / 2.0, polar_lettering(false).count / 2.0)};
}

/// The square with this `index` among all the squares of one lettering scheme.
template <Lane T>
UNIGRID_INLINE FoundSquare<T> find_square(const T& index) noexcept {
  const T number = whole_quotient(index, squares_in_zone);
  const T in_zone = mul_add(number, -squares_in_zone, index);
  const FoundSquare<T> utm = find_utm_square(number, in_zone);
  const FoundSquare<T> ups = find_polar_square(in_zone);
  const MaskOf<T> polar = number >= polar_code;
  // The zones are numbered 1 to 61, with UPS as 61. Exactly those numbers are within 30.5 of 31, so
  // `no_zone` is below 0 for them and for no other number.
  const T no_zone = absolute(number - (polar_code + 1) / 2.0) - polar_code / 2.0;
  return {select(polar, ups.code, utm.code), utm.band, select(polar, ups.column, utm.column),
          select(polar, ups.row, utm.row), greater(select(polar, ups.excess, utm.excess), no_zone)};
}

}  // namespace unigrid::detail
