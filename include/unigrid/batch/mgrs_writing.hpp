// From points to MGRS text, a tile at a time. Vectors spell every reference of up to five digits.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>

#include "../mgrs/plain_syntax.hpp"
#include "../mgrs/write.hpp"
#include "../vectors/word_pack.hpp"
#include "squares.hpp"

namespace unigrid::detail {

/// A tile's references in three pieces, each a word of characters.
struct SpelledTile {
  /// The grid zone and the square, with their length as the last byte. 0 if the point is not plain.
  Tile::Words heads;
  Tile::Words eastings;  ///< each with the space before it, if any
  Tile::Words northings;
};

/// The step that fills a `SpelledTile`; see `for_each_block`.
class Speller {
 public:
  UNIGRID_TAG Speller(const ProjectedTile& tile, SpelledTile& spelled, EncodingOptions encoding,
                      Spacing spacing) noexcept
      : tile_(&tile),
        spelled_(&spelled),
        even_row_start_(row_start(2, encoding.lettering)),
        head_gap_(spacing == Spacing::spaced ? 1 : 0),
        digits_gap_(encoding.digits > 0 ? head_gap_ : 0),
        half_size_(encoding.digits + static_cast<int>(digits_gap_)),
        weights_(byte_weights(encoding.digits)),
        zeros_(weights_.sum(11'111.0) * '0' * (digits_gap_ == 1 ? 256 : 1) + digits_gap_ * ' ') {}

  /// The characters in an easting or a northing.
  [[nodiscard]] UNIGRID_INLINE int half_size() const noexcept { return half_size_; }

  template <Lane T>
  UNIGRID_OUTER void run(std::size_t first) const noexcept {
    const InSquare<T> point = InSquare<T>::at(*tile_, first);
    (head(point) & word_of(point.is_plain())).store(&spelled_->heads[first]);
    half(point.east.metres).store(&spelled_->eastings[first]);
    half(point.north.metres).store(&spelled_->northings[first]);
  }

 private:
  UNIGRID_TAG static std::array<double, 5> byte_weights(int digits) noexcept {
    std::array<double, 5> weights{};
    double weight = 1;
    for (double& next : weights) {
      if (digits-- > 0) next = weight;
      weight *= 256;
    }
    return weights;
  }

  template <Lane T>
  UNIGRID_INLINE WordPack<T> half(const T& metres) const noexcept {
    return word_of(mul_add(weights_.sum(metres), digits_gap_ == 1 ? 256.0 : 1.0, zeros_));
  }

  /// The places in `grid_letters` of the band, column and row, as bytes 2, 4 and 5 of a number.
  template <Lane T>
  UNIGRID_INLINE static T in_bytes(const T& band, const T& column, const T& row) noexcept {
    return mul_add(row, 0x1p40, mul_add(column, 0x1p32, band * 0x1p16));
  }

  template <Lane T>
  UNIGRID_INLINE WordPack<T> head(const InSquare<T>& point) const noexcept {
    const T number = abs(point.code);
    const MaskOf<T> polar = number >= polar_code;
    const T column = point.east.count;
    const T row = point.north.count;

    // The polar columns skip two letters after the third, and then after every sixth.
    const MaskOf<T> eastern = column >= pole_square;
    const T nth = column - select(eastern, pole_square, 2.0);
    const T polar_column = mul_add(whole_quotient(nth + 3.0, 6), 2.0, nth);
    const T polar_band = select(point.code < 0.0, 0.0, grid_letters.index('Y')) + select(eastern, 1.0, 0.0);
    const T polar_row = row - pole_square + polar_half_count(point.code);

    const T tens = whole_quotient(number, 10);
    const T zone = mul_add(tens, 1.0 - 10 * 256, number * 256.0);
    const T letters = select(polar, in_bytes(polar_band, polar_column, polar_row) + 0x1p48,
                             in_bytes<T>(point.band + grid_letters.index('C'), column + column_offset(number),
                                         within_row_letters(row + row_offset(number, even_row_start_))));

    using W = WordPack<T>;
    constexpr std::uint64_t in_letters = 0x0101'0001'0000;
    constexpr std::uint64_t first_characters = 0x4141'2041'3030;  // "00A AA"
    const W places = word_of(zone + letters);
    const W past_i = at_least(places, 8, in_letters);
    const W past_o = at_least(places, 13, in_letters);
    const W spaced = (places + past_i + past_o + first_characters) & 0xFFFF'FFFF'FFFFU;
    const W whole = (spaced & 0xFF'FFFFU) | ((spaced >> (32U - 8 * head_gap_)) << 24U);
    const W no_zone = places >> 48U;
    return (whole >> (no_zone << 4U)) | ((5U - (no_zone << 1U)) << 56U);
  }

  const ProjectedTile* tile_;
  SpelledTile* spelled_;
  double even_row_start_;
  unsigned head_gap_;
  unsigned digits_gap_;
  int half_size_;
  DigitWeights weights_;
  double zeros_;  ///< the characters of a half whose digits are all 0
};

template <std::same_as<MgrsText> Written>
UNIGRID_TAG void write_references(const Inputs<2>& in, std::span<Written> all_texts,
                                  EncodingOptions encoding, Spacing spacing,
                                  const Ellipsoid& ellipsoid, batch::InstructionSet set,
                                  batch::Report& report) noexcept {
  ProjectedTile tile;   // NOLINT(*-member-init): written before it is read
  SpelledTile spelled;  // NOLINT(*-member-init)
  const bool in_vectors = has_text_words && encoding.digits <= max_plain_digits;
  const Speller speller(tile, spelled, encoding, spacing);
  const int half_size = speller.half_size();
  const int gap = spacing == Spacing::spaced ? 1 : 0;
  for (std::size_t first = 0; first < all_texts.size(); first += Tile::capacity) {
    const std::span<Written> texts = all_texts.subspan(first, Tile::count(first, all_texts.size()));
    const Inputs<2> points = in.slice(first, texts.size());
    tile.project(points, first, ellipsoid, set, report);
    if (in_vectors) for_each_block(set, texts.size(), speller);
    for (std::size_t i = 0; i < texts.size(); ++i) {
      if (!in_vectors || spelled.heads[i] == 0) [[unlikely]] {
        texts[i] = to_text(tile.cell(points, i, encoding), spacing);
        continue;
      }
      const std::uint64_t head = spelled.heads[i];
      const std::uint64_t easting = spelled.eastings[i];
      const std::uint64_t northing = spelled.northings[i];
      texts[i] = {};
      TextWriter out(texts[i]);
      out.put_bytes(head, static_cast<int>(head >> 56U) + gap);  // the easting overwrites that byte
      out.put_bytes(easting, half_size);
      out.put_bytes(northing, half_size);
    }
  }
}

}  // namespace unigrid::detail
