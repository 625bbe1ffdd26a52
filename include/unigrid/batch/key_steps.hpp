// Between a tile's grid positions and their keys, in vectors; see `for_each_block`.
// A key is below 2^53, so doubles work it out exactly.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "../mgrs/key.hpp"
#include "../vectors/word_pack.hpp"
#include "squares.hpp"

namespace unigrid::detail {

inline constexpr auto keys_in_square = static_cast<double>(key_span(0));

/// Gives each plain point its key in scheme 0, and the others 0.
class KeyMaker {
 public:
  UNIGRID_TAG KeyMaker(const ProjectedTile& tile, Tile::Words& keys, int digits) noexcept
      : tile_(&tile), keys_(&keys), weights_(digits, static_cast<double>(key_span(1)), 1.0 / key_base), ones_(weights_.sum(11'111.0)) {}

  template <Lane T>
  UNIGRID_OUTER void run(std::size_t first) const noexcept {
    const InSquare<T> point = InSquare<T>::at(*tile_, first);
    const T number = abs(point.code);
    const T in_utm = mul_add(point.band, squares_in_band,
                             mul_add(point.east.count - first_utm_column, row_letters, within_row_letters(point.north.count)));
    const T in_ups = mul_add(point.east.count, polar_key_rows, point.north.count) +
                     select(point.code > 0.0, squares_at_pole, 0.0);
    const T square = mul_add(number, squares_in_zone, select(number >= polar_code, in_ups, in_utm));
    const T pairs = mul_add(weights_.sum(point.east.metres), 10.0, weights_.sum(point.north.metres)) + ones_;
    word_of(select(point.is_plain(), mul_add(square, keys_in_square, pairs), 0.0)).store(&(*keys_)[first]);
  }

 private:
  const ProjectedTile* tile_;
  Tile::Words* keys_;
  DigitWeights weights_;
  double ones_;  ///< each place counts its pair of digits from 1
};

/// Gives each key that is surely good its position, and the others no zone.
struct KeyOpener {
  const Tile::Words* keys;
  Tile* tile;
  double first_square;  ///< of the two schemes that suit the ellipsoid
  double offset;        ///< of the anchor, in sides of the cell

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
  UNIGRID_OUTER void run(std::size_t first) const noexcept {
    const WordPack<T> word = WordPack<T>::load(&(*keys)[first]);
    const T key = mul_add(number_of(word >> 32U), 0x1p32, number_of(word & 0xFFFF'FFFFU));
    const T in_range = lesser(key, 0x1p53);
    const T square = floor_quotient(in_range, keys_in_square);
    const Places<T> places = read_places<1, T>(settled(in_range - settled(square * keys_in_square)),
                                               {0.0, 0.0, 0.0, square_side, 0.0});

    const T in_family = square - first_square;
    const T in_scheme = in_family - select(in_family >= squares_in_scheme, squares_in_scheme, 0.0);
    const FoundSquare<T> found = find(in_scheme);
    const T anchor = places.side * offset;
    select(greater(found.excess, places.gaps - 0.5) < 0.0, found.code, 0.0).store(&tile->codes[first]);
    (mul_add(found.column, square_side, places.easting) + anchor).store(&tile->eastings[first]);
    (mul_add(found.row, square_side, mul_add(places.easting, -10.0, places.pairs)) + anchor).store(&tile->northings[first]);
  }

  template <int Place, Lane T>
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
    if constexpr (Place == max_key_digits) {
      return after;
    } else {
      return read_places<Place + 1>(all, after);
    }
  }

  template <Lane T>
  UNIGRID_INLINE static FoundSquare<T> find(const T& square) noexcept {
    const T number = whole_quotient(square, squares_in_zone);
    const T in_zone = mul_add(number, -squares_in_zone, square);
    const T band = whole_quotient(in_zone, squares_in_band);
    const T in_band = mul_add(band, -squares_in_band, in_zone);
    const FoundSquare<T> utm = find_utm_square<T>(number, band, whole_quotient(in_band, row_letters) + first_utm_column,
                                                  in_band, sure_reach(BandCheck::lenient));
    const T side = in_zone - (squares_at_pole - 0.5);
    const T at_pole = in_zone - select(side > 0.0, squares_at_pole, 0.0);
    const T column = whole_quotient(at_pole, polar_key_rows);
    FoundSquare<T> found = select(number >= polar_code, find_polar_square<T>(side, column, mul_add(column, -polar_key_rows, at_pole)), utm);
    found.excess = greater(found.excess, abs(number - (polar_code + 1) / 2.0) - polar_code / 2.0);
    return found;
  }
};

}  // namespace unigrid::detail
