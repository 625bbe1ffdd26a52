// Between grid positions and 100 km squares, for a vector of points. Text and keys share this.
//
// It is arithmetic, where one point looks in tables. It takes only what is plainly so, and leaves
// the rest to the calls for one point.
#pragma once

#include <array>
#include <cstddef>

#include "../math/quotient.hpp"
#include "../mgrs/resolve.hpp"
#include "tile.hpp"

namespace unigrid::detail {

inline constexpr double square_side = 100'000;

/// A length as whole squares, and whole metres beyond them.
template <Lane T>
struct Squares {
  T count;
  T metres;
};

template <Lane T>
UNIGRID_INLINE Squares<T> in_squares(const T& length) noexcept {
  const T micrometres = round_down(settled(mul_add(length, 1e6, edge_noise * 1e6)));
  const T metres = whole_quotient(micrometres, 1e6);
  const T count = whole_quotient(metres, square_side);
  return {count, mul_add(count, -square_side, metres)};
}

/// Points of a tile, placed in their squares.
template <Lane T>
struct InSquare {
  T code;
  T band;  ///< in UTM
  Squares<T> east;
  Squares<T> north;

  UNIGRID_INLINE static InSquare at(const ProjectedTile& tile, std::size_t first) noexcept {
    return {T::load(&tile.codes[first]),
            lesser(round_down(T::load(&tile.lats[first]) * 0.125) + band_n, band_x),
            in_squares(T::load(&tile.eastings[first])), in_squares(T::load(&tile.northings[first]))};
  }

  /// False for a bad point, and at a square's edge, where `cell_at` has rules to apply.
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> is_plain() const noexcept {
    return both(abs(code) > 0.5, lesser(east.metres, north.metres) > 0.5);
  }
};

/// What each of five digits is worth in a sum.
class DigitWeights {
 public:
  /// Of the leading `digits`, the first is worth `first`, and each later one `ratio` times more.
  UNIGRID_TAG DigitWeights(int digits, double first, double ratio) noexcept {
    double weight = first;
    for (std::size_t k = 0; k < of_leading_.size() && static_cast<int>(k) < digits; ++k) {
      of_leading_[k] = weight;
      if (k > 0) of_leading_[k - 1] -= 10 * weight;
      weight = nearest(weight * ratio);
    }
  }

  /// The weighted sum of the five digits of `metres`, exactly.
  template <Lane T>
  [[nodiscard]] UNIGRID_INLINE T sum(const T& metres) const noexcept {
    const T two = mul_add(whole_quotient(metres, 1e4), of_leading_[0],
                          whole_quotient(metres, 1e3) * of_leading_[1]);
    const T four = mul_add(whole_quotient(metres, 1e2), of_leading_[2],
                           mul_add(whole_quotient(metres, 1e1), of_leading_[3], two));
    return settled(mul_add(metres, of_leading_[4], four));
  }

 private:
  /// A digit is the number that ends with it, less ten times the one that ends before it. So those
  /// numbers are weighted instead.
  std::array<double, 5> of_leading_{};
};

/// How far the middle of a square may lie from that of its band, and surely pass `check`. Half a
/// band is at least 430 km; 12.10 adds 400; half a square is 50.
UNIGRID_KERNEL double sure_reach(BandCheck check) noexcept {
  return check == BandCheck::lenient ? 7.5 : 4.75;
}

/// A 100 km square, as letters or a key name it.
template <Lane T>
struct FoundSquare {
  T code;
  T column;
  T row;
  T excess;  ///< below 0 if the square surely exists
};

/// The UTM square whose row is `row`, give or take the repeats of the letters (11.13).
template <Lane T>
UNIGRID_INLINE FoundSquare<T> find_utm_square(const T& number, const T& band, const T& column,
                                              const T& row, double reach) noexcept {
  // In squares from the equator: 8 degrees are 8.886 on average, and bands C and X reach further.
  const T bands = band - (band_n - 0.5);
  const T middle = mul_add(bands, 8.886, select(abs(bands) > 9.0, flip_sign(2.5, bands), 0.0)) - 0.5;
  const T found = mul_add(nearest((middle - row) * (1.0 / row_letters)), row_letters, row);
  const T off_band = greater(abs(found - middle) - reach, -((found + 0.5) * bands));
  const T off_letters = greater(abs(bands) - band_n, abs(column - (utm_columns + 1) / 2.0) - utm_columns / 2.0);
  return {flip_sign(number, bands), column,
          found + select(bands < 0.0, utm_southern_false_northing / square_side, 0.0),
          greater(off_band, off_letters)};
}

/// Half the number of columns, and of rows, that a pole letters. `side` is negative for the south.
template <Lane T>
UNIGRID_INLINE T polar_half_count(const T& side) noexcept {
  return select(side < 0.0, polar_lettering(true).count / 2.0, polar_lettering(false).count / 2.0);
}

template <Lane T>
UNIGRID_INLINE FoundSquare<T> find_polar_square(const T& side, const T& column, const T& row) noexcept {
  constexpr double middle = pole_square - 0.5;
  return {flip_sign(polar_code, side), column, row,
          greater(abs(column - middle), abs(row - middle)) - polar_half_count(side)};
}

template <Lane T>
UNIGRID_INLINE FoundSquare<T> select(const MaskOf<T>& mask, const FoundSquare<T>& yes,
                                     const FoundSquare<T>& no) noexcept {
  return {select(mask, yes.code, no.code), select(mask, yes.column, no.column),
          select(mask, yes.row, no.row), select(mask, yes.excess, no.excess)};
}

/// `column_start`, less one: what to add to a column for its place in the alphabet.
template <Lane T>
UNIGRID_INLINE T column_offset(const T& number) noexcept {
  const T from_two = number - 2.0;
  return mul_add(mul_add(nearest(from_two * (1.0 / 3)), -3.0, from_two), utm_columns,
                 utm_columns - first_utm_column);
}

/// `row_start`. `of_even_zones` is its value for those.
template <Lane T>
UNIGRID_INLINE T row_offset(const T& number, double of_even_zones) noexcept {
  return mul_add(mul_add(round_down(number * 0.5), -2.0, number), -5.0, of_even_zones);
}

template <Lane T>
UNIGRID_INLINE T within_row_letters(const T& row) noexcept {
  return mul_add(whole_quotient(row, row_letters), -row_letters, row);
}

}  // namespace unigrid::detail
