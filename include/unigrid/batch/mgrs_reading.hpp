// From MGRS text to grid positions, a tile at a time. Vectors read every plain spelling.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

#include "../mgrs/decode.hpp"
#include "../text/read_mgrs.hpp"
#include "../vectors/word_pack.hpp"
#include "squares.hpp"

namespace unigrid::detail {

/// All of a plain reference but its digits.
template <WordLane W>
struct PlainHead {
  W faults;  ///< 0 if it is plain; if not, the rest means nothing. It is below 2^63.
  W zone;    ///< 1 to 60, or 0 for none
  W places;  ///< in `grid_letters` of band, column and row, as three bytes; above 23 for no letter
  W size;
};

/// `split_if_plain` without its jumps. One bit of a character tells what it is meant to be: bit 6 is
/// set in letters alone, and of the rest bit 4 in digits alone. `faults` then checks all of it.
template <WordLane W>
UNIGRID_INLINE PlainHead<W> plain_head(const W& text) noexcept {
  const W polar = (text >> 6U) & 1U;
  const W lacking = polar + (((text >> 14U) | polar) & 1U);  // of the zone's two digits
  const W zone_digits = ((text ^ in_each_byte('0')) << (lacking << 3U)) & 0xFFFFU;
  const W zone = (zone_digits * 10U + (zone_digits >> 8U)) & 0xFFU;
  const W bad_zone_number = beyond_digits(zone_digits) | (((zone + polar - 1U) | (zone + 3U)) >> 6U);

  const W from_band = text >> (16U - (lacking << 3U));
  const W after_band = from_band >> 8U;
  const W first_gap = ~(after_band >> 6U) & 1U;
  const W from_square = after_band >> (first_gap << 3U);
  const W after_square = from_square >> 16U;
  const W second_gap = ((after_square >> 5U) & 1U) & ~(after_square >> 4U);

  // A letter's low five bits count from A = 1. Take off one past I, and one past O.
  constexpr std::uint64_t ones = 0x01'0101;
  const W letters = (from_band & 0xFFU) | (from_square << 8U);
  const W counts = letters & 31 * ones;
  const W past_i = at_least(counts, 10, ones);
  const W past_o = at_least(counts, 16, ones);
  const W bad_letters = ((letters & 0xC0 * ones) ^ 0x40 * ones) | (at_least(counts, 9, ones) ^ past_i) |
                        (at_least(counts, 15, ones) ^ past_o);
  return {bad_zone_number | bad_letters | unless_space(after_band, first_gap) | unless_space(after_square, second_gap),
          zone, counts - ones - past_i - past_o, 5U - lacking + first_gap + second_gap};
}

/// Reads texts into a tile. It keeps what it needs of each, so a range is gone through only once.
class TileReader {
 public:
  // NOLINTNEXTLINE(*-member-init): the arrays are written before they are read
  UNIGRID_TAG TileReader(MgrsReading reading, Anchor anchor, const Ellipsoid& ellipsoid,
                         batch::Report& report) noexcept
      : reading_(reading),
        anchor_(anchor),
        ellipsoid_(&ellipsoid),
        report_(&report),
        even_row_start_(row_start(2, encoding_options({.lettering = reading.lettering}, ellipsoid).lettering)) {}

  /// The positions of `count` texts from `next` on, which come after `first` others. A bad text has
  /// no zone.
  template <class Iterator>
  UNIGRID_TAG Tile& read(Iterator& next, std::size_t first, std::size_t count, batch::InstructionSet set) noexcept {
    const bool in_vectors = can_read_plain(reading_, *ellipsoid_);
    Iterator at = std::move(next);  // a local stays in a register
    for (std::size_t i = 0; i < count; ++i, ++at) {
      const auto& element = *at;  // keeps alive a string that the range makes
      const std::string_view text = element;
      if (in_vectors && has_plain_size(text)) [[likely]] {
        keep(i, words_of(text));
      } else {
        keep_position(i, read_one(text, first + i));
      }
    }
    next = std::move(at);
    pad(count, firsts_, middles_, lasts_, sizes_);
    all_read_ = in_vectors;
    if (in_vectors) for_each_block(set, count, *this);
    for (std::size_t i = 0; i < count && !all_read_; ++i) {
      if (!in_vectors || within(tile_.codes[i], 0)) tile_.put(i, kept(i, first));
    }
    return tile_;
  }

  /// Reads the texts of a block that are plain and surely good. The others get no zone.
  template <Lane T>
  UNIGRID_OUTER void run(std::size_t first) noexcept {
    using W = WordPack<T>;
    const TextWords<W> text{W::load(&firsts_[first]), W::load(&middles_[first]),
                            W::load(&lasts_[first]), W::load(&sizes_[first])};
    const PlainHead<W> head = plain_head(text.first);
    const PlainHalves<W> halves = plain_halves(text, head.size);
    const FoundSquare<T> square = find(number_of(head.zone), number_of(head.places & 0xFFU),
                                       number_of((head.places >> 8U) & 0xFFU), number_of(head.places >> 16U & 0xFFU));
    const MaskOf<T> good = both(square.excess < 0.0, is_zero(head.faults | halves.faults));
    if (good.lanes() != first_lanes(T::size)) all_read_ = false;
    select(good, square.code, 0.0).store(&tile_.codes[first]);

    // 10^k is 5^k 2^k. The constant holds 5^5 down to 5^0, in 12 bits each.
    constexpr std::uint64_t fives = 0x1'005'019'07D'271'C35;
    const T side = number_of(((fives >> (halves.digits * 12U & 63U)) & 0xFFFU) << ((5U - halves.digits) & 7U));
    const W fours = four_digit_numbers<W>((halves.east >> 32U) | (halves.north & 0xFFFF'FFFF'0000'0000U));
    mul_add(sides(halves.east, fours & 0xFFFFU), side, square.column * square_side).store(&tile_.eastings[first]);
    mul_add(sides(halves.north, fours >> 32U), side, square.row * square_side).store(&tile_.northings[first]);
  }

 private:
  /// How many sides of the cell the anchor is into its square, given a half and its last four digits.
  template <Lane T>
  UNIGRID_INLINE T sides(const WordPack<T>& half, const WordPack<T>& last_four) const noexcept {
    return mul_add(number_of(half & 0xFF00'0000U), 10'000 * 0x1p-24, number_of(last_four)) +
           (anchor_ == Anchor::centre ? 0.5 : 0.0);
  }

  /// The square with these places in `grid_letters`. `number` is 0 for UPS.
  template <Lane T>
  UNIGRID_INLINE FoundSquare<T> find(const T& number, const T& band, const T& column, const T& row) const noexcept {
    FoundSquare<T> utm = find_utm_square<T>(number, band - grid_letters.index('C'), column - column_offset(number),
                                            row - row_offset(number, even_row_start_), sure_reach(reading_.band_check));
    utm.excess = greater(utm.excess, row - (row_letters - 0.5));

    // A and B, or Y and Z. The columns skip two letters after the third, and then after every sixth.
    const T side = band - 11.5;
    const T eastern = band - select(side < 0.0, 0.0, grid_letters.index('Y'));
    const T skips = whole_quotient(column + 5.0, 8);
    FoundSquare<T> ups = find_polar_square<T>(side, mul_add(skips, -2.0, column) + mul_add(eastern, pole_square - 2.0, 2.0),
                                              row + pole_square - polar_half_count(side));
    ups.excess = greater(ups.excess, greater(abs(eastern - 0.5) - 1.0, mul_add(skips, 8.0, -3.5) - column));
    return select(number < 0.5, ups, utm);
  }

  UNIGRID_TAG UNIGRID_OUT_OF_LINE UtmUps read_one(std::string_view text, std::size_t index) noexcept {
    const Result<Mgrs> cell = parse_mgrs(text, reading_, *ellipsoid_);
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

  /// A text that is read already leaves its position, with a size of 0, which no plain text has.
  UNIGRID_INLINE void keep_position(std::size_t i, const UtmUps& point) noexcept {
    keep(i, {std::bit_cast<std::uint64_t>(code_of(point.zone)), std::bit_cast<std::uint64_t>(point.easting),
             std::bit_cast<std::uint64_t>(point.northing), 0});
  }

  /// The position of what was kept at `i`.
  UNIGRID_TAG UtmUps kept(std::size_t i, std::size_t first) noexcept {
    if (sizes_[i] == 0) {
      return {zone_with(std::bit_cast<double>(firsts_[i])), std::bit_cast<double>(middles_[i]), std::bit_cast<double>(lasts_[i])};
    }
    std::array<char, 24> room{};
    return read_one(text_of({firsts_[i], middles_[i], lasts_[i], sizes_[i]}, room), first + i);
  }

  Tile tile_;
  Tile::Words firsts_;
  Tile::Words middles_;
  Tile::Words lasts_;
  Tile::Words sizes_;
  bool all_read_ = false;
  MgrsReading reading_;
  Anchor anchor_;
  const Ellipsoid* ellipsoid_;
  batch::Report* report_;
  double even_row_start_;
};

}  // namespace unigrid::detail
