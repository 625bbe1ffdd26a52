// From points to MGRS text, a tile at a time. Vectors spell every reference of up to five digits.
#pragma once

#include <concepts>
#include <cstddef>

#include "../../mgrs/plain_syntax.hpp"
#include "digit_weights.hpp"
#include "references.hpp"
#include "squares.hpp"

namespace unigrid::detail {

/// A step for `for_each_block` that finds the parts of the reference of each point in a tile.
struct PointSpeller {
  static constexpr std::size_t registers = 2;

  const ProjectedTile* tile = nullptr;
  References* references = nullptr;
  double row_start = 0;
  DigitSpeller digits;

  template <Lane T>
  UNIGRID_INLINE_LATE void run(std::size_t first) const noexcept {
    const InSquare<T> point = InSquare<T>::at(*tile, first);
    const T head = head_of<T, double>(point.code, point.band, point.east.count, point.north.count,
                                      row_start, digits.size());
    word_of(select(point.is_plain(), head, 0.0)).store(&references->heads[first]);
    digits.spell(point.east.metres).store(&references->eastings[first]);
    digits.spell(point.north.metres).store(&references->northings[first]);
  }
};

template <std::same_as<MgrsText> Written>
UNIGRID_FUNCTION void write_references(const Inputs<2>& in, batch::Column<Written> all_texts,
                                       EncodingOptions encoding, Spacing spacing,
                                       const Ellipsoid& ellipsoid, batch::InstructionSet set,
                                       batch::Report& report) noexcept {
  ProjectedTile tile;     // NOLINT(*-member-init): written before it is read
  References references;  // NOLINT(*-member-init)
  const int gap = spacing == Spacing::spaced && encoding.digits > 0 ? 1 : 0;
  const PointSpeller speller{
      &tile, &references, 1.0 * row_start(1, encoding.lettering), {encoding.digits, gap}};
  const bool in_vectors = has_text_words && encoding.digits <= max_plain_digits;
  for (std::size_t first = 0; first < all_texts.size(); first += Tile::capacity) {
    const batch::Column<Written> texts =
        all_texts.subspan(first, Tile::count(first, all_texts.size()));
    const Inputs<2> points = in.slice(first, texts.size());
    tile.project(points, first, ellipsoid, set, report);
    if (in_vectors) for_each_block(set, texts.size(), speller);
    for (std::size_t i = 0; i < texts.size(); ++i) {
      if (in_vectors) i = references.write(texts, i, spacing);
      if (i < texts.size()) texts[i] = to_text(tile.cell(points, i, encoding), spacing);
    }
  }
}

}  // namespace unigrid::detail
