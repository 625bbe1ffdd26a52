// From a tile of grid positions to keys, in vectors. A key is below 2^53, so doubles hold it
// exactly.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>

#include "../../mgrs/key.hpp"
#include "digit_weights.hpp"
#include "squares.hpp"

namespace unigrid::detail {

/// Does the work of `key_of` in vectors, for the points that `InSquare::is_plain` accepts. `run` is
/// called by `for_each_block`.
class KeyMaker {
 public:
  static constexpr std::size_t registers = 4;

  UNIGRID_FUNCTION KeyMaker(ProjectedTile& tile, EncodingOptions encoding) noexcept
      : tile_(&tile),
        scheme_start_(key_span(0) * squares_in_scheme *
                      key_scheme(encoding.lettering, encoding.family)),
        weights_(encoding.digits, static_cast<double>(key_span(1)), 1.0 / key_base),
        ones_(weights_.sum(11'111.0)) {}

  /// The value that `make` writes for a point that is not plain. It is not a key, so the caller can
  /// find those points and convert them alone.
  [[nodiscard]] UNIGRID_INLINE std::uint64_t no_key() const noexcept {
    return static_cast<std::uint64_t>(scheme_start_);
  }

  /// Writes the keys of the tile's `count` points. It writes whole blocks, so `keys` must have room
  /// up to the end of the last block. Returns whether every point in those blocks was plain.
  template <std::same_as<std::uint64_t> Key>
  UNIGRID_FUNCTION bool make(Key* keys, std::size_t count, batch::InstructionSet set) noexcept {
    keys_ = keys;
    all_plain_ = true;
    for_each_block(set, count, *this);
    return all_plain_;
  }

  template <Lane T>
  UNIGRID_INLINE_LATE void run(std::size_t first) noexcept {
    const InSquare<T> point = InSquare<T>::at(*tile_, first);
    const T number = absolute(point.code);
    const T place =
        mul_add(whole_quotient(point.north.count, row_letters), -row_letters, point.north.count);
    const T in_utm = mul_add(point.band, squares_in_band,
                             mul_add(point.east.count - first_utm_column, row_letters, place));
    const T in_ups = mul_add(point.east.count, polar_key_rows, point.north.count) +
                     select(point.code > 0.0, squares_at_pole, 0.0);
    const T square = mul_add(number, squares_in_zone, select(number >= polar_code, in_ups, in_utm));
    const T pairs =
        mul_add(weights_.sum(point.east.metres), 10.0, weights_.sum(point.north.metres)) + ones_;
    const MaskOf<T> plain = point.is_plain();
    if (!all(plain)) all_plain_ = false;
    // `word_of` works only below 2^52, which the scheme's start may exceed. So half of the start is
    // converted, and the word is then doubled.
    const WordPack<T> start = word_of(T(static_cast<double>(scheme_start_) / 2)) << 1U;
    (start +
     word_of(select(plain, mul_add(square, static_cast<double>(keys_in_square), pairs), 0.0)))
        .store(keys_ + first);
  }

 private:
  const ProjectedTile* tile_;
  std::uint64_t* keys_ = nullptr;
  bool all_plain_ = true;
  std::int64_t scheme_start_;
  DigitWeights weights_;
  /// A used place holds 1 + 10 e + n for its digits e and n. This is the weighted sum of those 1s.
  double ones_;
};

}  // namespace unigrid::detail
