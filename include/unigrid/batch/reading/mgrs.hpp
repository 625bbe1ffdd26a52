// From MGRS text to grid positions, a tile at a time. Where `can_read_plain` allows, vectors read
// the references that are spelled plainly (see mgrs/plain_syntax.hpp). Other text is read alone.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

#include "../../mgrs/decode.hpp"
#include "../../mgrs/read.hpp"
#include "../../vectors/word_pack.hpp"
#include "../tile.hpp"
#include "plain_words.hpp"
#include "square_tables.hpp"

namespace unigrid::detail {

/// Reads texts into a tile: call `take`, then `read`. `take` copies what is needed from each text,
/// so the caller's range is traversed only once.
class TileReader {
 public:
  static constexpr std::size_t registers = 2;

  // NOLINTNEXTLINE(*-member-init): the arrays are written before they are read
  UNIGRID_FUNCTION TileReader(MgrsReading reading, Anchor anchor, const Ellipsoid& ellipsoid,
                              batch::Report& report) noexcept
      : reading_(reading),
        anchor_(anchor),
        ellipsoid_(&ellipsoid),
        report_(&report),
        encoding_(encoding_options({.lettering = reading.lettering}, ellipsoid)) {}

  /// Takes `count` texts from `next` on, and advances `next`. `first` is the index in the whole
  /// batch of the first of these texts.
  template <class Iterator>
  UNIGRID_INLINE void take(Iterator& next, std::size_t first, std::size_t count) noexcept {
    const bool in_vectors = can_read_plain(reading_, *ellipsoid_);
    for (std::size_t i = 0; i < count; ++i, ++next) {
      const auto& element = *next;  // keeps alive a string that the range makes
      const std::string_view text = element;
      if (in_vectors && has_plain_size(text)) [[likely]] {
        keep(i, words_of(text));
      } else {
        keep_position(i, read_one(text, first + i));
      }
    }
  }

  /// The positions of the texts that were taken. A bad text has no zone.
  template <class = void>
  UNIGRID_FUNCTION Tile& read(std::size_t first, std::size_t count,
                              batch::InstructionSet set) noexcept {
    pad(count, firsts_, middles_, lasts_, sizes_);
    for_each_block(set, count, *this);
    const SquareTables& tables = reading_.band_check == BandCheck::lenient
                                     ? square_tables<BandCheck::lenient>
                                     : square_tables<BandCheck::square>;
    for (std::size_t i = add_squares(tables, 0, count); i < count;
         i = add_squares(tables, i + 1, count)) {
      tile_.put(i, position_read_alone(i, first));
    }
    return tile_;
  }

  /// Splits the texts of a block, and finds where each lies within its square.
  template <Lane T>
  UNIGRID_INLINE_LATE void run(std::size_t first) noexcept {
    using W = WordPack<T>;
    const TextWords<W> text{W::load(&firsts_[first]), W::load(&middles_[first]),
                            W::load(&lasts_[first]), W::load(&sizes_[first])};
    const PlainHead<W> head = plain_head(text.first);
    const PlainHalves<W> halves = plain_halves(text, head.size);
    without_faulty(head.faults | halves.faults, head.bytes).store(&heads_[first]);
    // The bands before N are in the south, and so are the polar letters A and B. Subtracting N from
    // the band's letter therefore sets the sign bit for the south, which makes the code negative.
    const W south = (head.bytes & 0x1F'0000U) - (std::uint64_t{low_bits('N')} << 16U);
    flip_sign(number_of(head.number), with_bits(south & sign_bit)).store(&tile_.codes[first]);

    // The cell's side is 10^k metres, where k is 5 less the number of digits. 10^k is 5^k shifted
    // left by k bits. `fives` is a table of 5^k in fields of 12 bits, with 5^5 in the lowest field
    // and 5^0 in the highest, so the number of digits picks the field. For 3 digits the field is
    // 0x019 = 25, and 25 << 2 is 100 m.
    constexpr std::uint64_t fives = 0x1'005'019'07D'271'C35;
    const T side =
        number_of(((fives >> (halves.digits * 12U & 63U)) & 0xFFFU) << ((5U - halves.digits) & 7U));
    const W fours =
        four_digit_numbers<W>((halves.east >> 32U) | (halves.north & 0xFFFF'FFFF'0000'0000U));
    (anchor_in_sides(halves.east, fours & 0xFFFFU) * side).store(&tile_.eastings[first]);
    (anchor_in_sides(halves.north, fours >> 32U) * side).store(&tile_.northings[first]);
  }

 private:
  /// The distance from the edge of the square to the anchor along one axis, in sides of the cell.
  /// That is the number that the axis's digits spell, plus 0.5 if the anchor is the centre.
  ///
  /// `half` holds the digits as `PlainHalves` does, and `last_four` is the value of the last four.
  /// A fifth digit before those four is in byte 3 of `half`. Masking that byte gives the digit
  /// times 2^24, so the factor divides by 2^24 as it multiplies by 10,000.
  template <Lane T>
  UNIGRID_INLINE T anchor_in_sides(const WordPack<T>& half,
                                   const WordPack<T>& last_four) const noexcept {
    return mul_add(number_of(half & 0xFF00'0000U), 10'000 * 0x1p-24,
                   number_of(last_four, anchor_ == Anchor::centre ? 0.5 : 0));
  }

  /// Adds the easting and northing of each point's 100 km square, from point `first` on. Stops at
  /// the first point whose square is not in the tables and returns its index, or else returns
  /// `end`.
  UNIGRID_FUNCTION std::size_t add_squares(const SquareTables& tables, std::size_t first,
                                           std::size_t end) noexcept {
    const std::uint64_t scheme =
        SquareTables::choice(0, encoding_.lettering == Lettering::al ? SquareTables::to_al : 0, 0);
    std::size_t i = first;
    for (; i < end; ++i) {
      const std::uint64_t head = heads_[i];
      const std::uint64_t chosen = head + scheme +
                                   tables.zones[static_cast<std::size_t>(head >> 24U)] +
                                   tables.bands[(head >> 16U) & 0xFFU];
      const std::size_t column = tables.columns[chosen & 0xFFU];
      const std::size_t row = tables.rows[static_cast<std::size_t>(chosen >> 32U) +
                                          tables.places[(chosen >> 8U) & 0xFFU]];
      if (column == 0 || row == 0) [[unlikely]] {
        break;
      }
      tile_.eastings[i] += tables.metres[column];
      tile_.northings[i] += tables.metres[row];
    }
    return i;
  }

  UNIGRID_NO_INLINE UtmUps read_one(std::string_view text, std::size_t index) noexcept {
    if (Cell cell; can_read_plain(reading_, *ellipsoid_) &&
                   read_plain(text, encoding_, reading_.band_check, cell)) {
      return anchor_of(cell, anchor_);
    }
    const Result<Mgrs> cell = read_any_spelling(text, reading_, *ellipsoid_);
    if (cell) return anchor_of(cell_of(*cell), anchor_);
    add_failures(*report_, index, cell.error());
    return {};
  }

  UNIGRID_INLINE void keep(std::size_t i, const TextWords<std::uint64_t>& words) noexcept {
    firsts_[i] = words.first;
    middles_[i] = words.middle;
    lasts_[i] = words.last;
    sizes_[i] = words.size;
  }

  /// Stores the position of a text that has already been read alone, in the arrays that otherwise
  /// hold the text's words. A size of 0 marks such an entry, because no plain text is empty.
  UNIGRID_INLINE void keep_position(std::size_t i, const UtmUps& point) noexcept {
    keep(i, {std::bit_cast<std::uint64_t>(code_of(point.zone)),
             std::bit_cast<std::uint64_t>(point.easting),
             std::bit_cast<std::uint64_t>(point.northing), 0});
  }

  /// The position of text `i`, which the vectors and tables could not give. Either `keep_position`
  /// stored it, or the text is rebuilt from its words and read alone.
  UNIGRID_FUNCTION UtmUps position_read_alone(std::size_t i, std::size_t first) noexcept {
    if (sizes_[i] == 0) {
      return {zone_with(std::bit_cast<double>(firsts_[i])), std::bit_cast<double>(middles_[i]),
              std::bit_cast<double>(lasts_[i])};
    }
    std::array<char, 24> room{};
    return read_one(text_of({firsts_[i], middles_[i], lasts_[i], sizes_[i]}, room), first + i);
  }

  Tile tile_;
  Tile::Words firsts_;
  Tile::Words middles_;
  Tile::Words lasts_;
  Tile::Words sizes_;
  Tile::Words heads_;  ///< each text's `PlainHead::bytes`, or 0 if the text is not plain
  MgrsReading reading_;
  Anchor anchor_;
  const Ellipsoid* ellipsoid_;
  batch::Report* report_;
  EncodingOptions encoding_;
};

}  // namespace unigrid::detail
