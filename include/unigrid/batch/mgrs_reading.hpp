// From MGRS text to grid positions, a tile at a time. Vectors read every plain spelling.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "../mgrs/decode.hpp"
#include "../text/read_mgrs.hpp"
#include "../vectors/word_pack.hpp"
#include "squares.hpp"

namespace unigrid::detail {

/// Reads texts into a tile. Until a text is read, the tile's three columns hold its three words, so
/// the caller's range is gone through only once.
class TileReader {
 public:
  // NOLINTNEXTLINE(*-member-init): the tile and its sizes are written before they are read
  UNIGRID_TAG TileReader(MgrsReading reading, Anchor anchor, const Ellipsoid& ellipsoid) noexcept
      : reading_(reading),
        anchor_(anchor),
        ellipsoid_(&ellipsoid),
        in_vectors_(can_read_plain(reading, ellipsoid)),
        even_row_start_(row_start(2, encoding_options({.lettering = reading.lettering}, ellipsoid).lettering)) {}

  /// Takes the text for place `i` of the tile, which comes after `first` others.
  UNIGRID_INLINE void take(std::string_view text, std::size_t first, std::size_t i, batch::Report& report) noexcept {
    if (!in_vectors_ || !has_plain_size(text)) [[unlikely]] {
      return read_one(text, first, i, report);
    }
    const TextWords<std::uint64_t> words = words_of(text);
    std::memcpy(&tile_.codes[i], &words.first, sizeof(double));
    std::memcpy(&tile_.eastings[i], &words.middle, sizeof(double));
    std::memcpy(&tile_.northings[i], &words.last, sizeof(double));
    sizes_[i] = words.size;
  }

  /// Reads the `count` texts that were taken. A bad one has no zone.
  template <class = void>
  UNIGRID_TAG Tile& finish(std::size_t first, std::size_t count, batch::InstructionSet set,
                           batch::Report& report) noexcept {
    pad(count, tile_.codes, tile_.eastings, tile_.northings, sizes_);
    if (in_vectors_) for_each_block(set, count, *this);
    for (std::size_t i = 0; i < count; ++i) {
      if (sizes_[i] != 0) [[unlikely]] {
        std::array<char, 24> room{};
        read_one(text_of({word(tile_.codes[i]), word(tile_.eastings[i]), word(tile_.northings[i]), sizes_[i]}, room),
                 first, i, report);
      }
    }
    return tile_;
  }

  /// Turns the texts of a block into positions, where they are plain and surely good.
  template <Lane T>
  UNIGRID_OUTER void run(std::size_t first) noexcept {
    using W = WordPack<T>;
    const TextWords<W> text{W::load(&tile_.codes[first]), W::load(&tile_.eastings[first]),
                            W::load(&tile_.northings[first]), W::load(&sizes_[first])};
    const PlainParts<W> parts = split_plain(text);

    // A letter's low five bits count from A = 1. Take off one past I, and one past O.
    constexpr std::uint64_t ones = 0x01'0101;
    const W counts = parts.letters & 31 * ones;
    const W past_i = at_least(counts, 10, ones);
    const W past_o = at_least(counts, 16, ones);
    const W faults = parts.faults | (at_least(counts, 9, ones) ^ past_i) | (at_least(counts, 15, ones) ^ past_o);
    const W places = counts - ones - past_i - past_o;  // 255 for what comes before A
    const FoundSquare<T> square = find(number_of(parts.zone), number_of(places & 0xFFU),
                                       number_of((places >> 8U) & 0xFFU), number_of((places >> 16U) & 0xFFU));

    // 10^k is 5^k 2^k. The constant holds 5^5 down to 5^0, in 12 bits each.
    constexpr std::uint64_t fives = 0x1'005'019'07D'271'C35;
    const W digits = parts.digits & ((parts.digits - 6U) >> 61U);  // 0 to 5, whatever the text
    const T side = number_of(((fives >> (digits * 12U)) & 0xFFFU) << (5U - digits));
    const T offset = anchor_ == Anchor::centre ? 0.5 : 0.0;
    const T easting = mul_add(number_of(parts.easting & 0xF'FFFFU) + offset, side, square.column * square_side);
    const T northing = mul_add(number_of(parts.northing & 0xF'FFFFU) + offset, side, square.row * square_side);

    const W unread = ~word_of(square.excess < 0.0) | (std::uint64_t{0} - ((faults | (std::uint64_t{0} - faults)) >> 63U));
    ((text.first & unread) | (bits_of(square.code) & ~unread)).store(&tile_.codes[first]);
    ((text.middle & unread) | (bits_of(easting) & ~unread)).store(&tile_.eastings[first]);
    ((text.last & unread) | (bits_of(northing) & ~unread)).store(&tile_.northings[first]);
    (text.size & unread).store(&sizes_[first]);
  }

 private:
  UNIGRID_INLINE static std::uint64_t word(const double& stored) noexcept {
    return bytes_at<std::uint64_t>(reinterpret_cast<const char*>(&stored));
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

  UNIGRID_TAG UNIGRID_OUT_OF_LINE void read_one(std::string_view text, std::size_t first, std::size_t i,
                            batch::Report& report) noexcept {
    const Result<Mgrs> cell = parse_mgrs(text, reading_, *ellipsoid_);
    if (!cell) add_failures(report, first + i, cell.error());
    tile_.put(i, cell ? anchor_of(cell_of(*cell), anchor_) : UtmUps{});
    sizes_[i] = 0;
  }

  Tile tile_;
  Tile::Words sizes_;  ///< of the texts that are still to read; 0 for the others
  MgrsReading reading_;
  Anchor anchor_;
  const Ellipsoid* ellipsoid_;
  bool in_vectors_;
  double even_row_start_;
};

}  // namespace unigrid::detail
