// From points to GARS and GEOREF text, a tile at a time. Vectors find the characters.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>

#include "../../characters/words.hpp"
#include "../../gars_georef/gars.hpp"
#include "../../gars_georef/georef.hpp"
#include "../tile.hpp"
#include "digit_weights.hpp"

namespace unigrid::detail {

/// The longitudes or the latitudes of a vector of points, as whole degrees from 180 W or 90 S and
/// the whole ticks beyond those degrees. A tick is 1e-9 minutes.
template <Lane T>
struct GraticuleAxis {
  T degrees;
  T ticks;

  UNIGRID_INLINE static GraticuleAxis of(const T& angle, double start) noexcept {
    const T whole = round_down(angle);
    return {whole + start, round_down(ticks_beyond(angle, whole))};
  }
};

/// A reference as three words of characters. `head` is all of a GARS reference, or the letters of a
/// GEOREF reference. `east` and `north` are GEOREF's two groups of digits.
template <Lane T>
struct GraticuleWords {
  WordPack<T> head;
  WordPack<T> east;
  WordPack<T> north;
};

/// Turns some bytes of a word from indices into letters of `grid_letters`, the alphabet without I
/// and O. `ones` has a 1 in each byte that is to be turned. A letter is 'A' plus its index, plus 1
/// from J on to skip I, plus 1 more from P on to skip O. So index 13 gives 'A' + 15, which is 'P'.
template <WordLane W>
UNIGRID_INLINE W with_letters(const W& bytes, std::uint64_t ones) noexcept {
  constexpr auto j = static_cast<std::uint64_t>(grid_letters.index_of('J'));
  constexpr auto p = static_cast<std::uint64_t>(grid_letters.index_of('P'));
  return bytes + at_least(bytes, j, ones) + at_least(bytes, p, ones) + 'A' * ones;
}

struct GarsSpelling {
  int minutes;

  static constexpr Error bad_size = bad_gars_size;
  [[nodiscard]] UNIGRID_INLINE bool is_valid() const noexcept { return is_gars_size(minutes); }
  [[nodiscard]] UNIGRID_INLINE static bool is_plain() noexcept { return true; }
  [[nodiscard]] UNIGRID_INLINE int head_size() const noexcept {
    return minutes == 30 ? 5 : minutes == 15 ? 6 : 7;
  }
  [[nodiscard]] UNIGRID_INLINE static int half_size() noexcept { return 0; }
  UNIGRID_INLINE Result<Gars> cell(LatLon point) const noexcept { return to_gars(point, minutes); }

  /// Splits an axis into three indices: the 30-minute cell, the 15-minute cell within that (0 or
  /// 1), and the 5-minute cell within that (0 to 2).
  template <Lane T>
  UNIGRID_INLINE static Triple<T> cell_indices(const GraticuleAxis<T>& axis) noexcept {
    const T fives = whole_quotient(axis.ticks, ticks_per_degree / 12.0);
    const T fifteens = whole_quotient(fives, 3);
    const T thirties = whole_quotient(fives, 6);
    return {mul_add(axis.degrees, 2.0, thirties), mul_add(thirties, -2.0, fifteens),
            mul_add(fifteens, -3.0, fives)};
  }

  template <Lane T>
  [[nodiscard]] UNIGRID_INLINE GraticuleWords<T> spell(
      const GraticuleAxis<T>& east, const GraticuleAxis<T>& north) const noexcept {
    const Triple<T> x = cell_indices(east);
    const Triple<T> y = cell_indices(north);
    // Build the values of the seven characters as one number, with a byte for each.
    //
    // Bytes 0 to 2 are the digits of the column. Each digit is the difference of two prefixes: 361
    // has the digits 3, 36 - 10 * 3 and 361 - 10 * 36. So each quotient is added in its own byte,
    // and ten times the quotient is subtracted from the next byte. Bytes 3 and 4 are the row's two
    // letters, which are found in the same way in base 24.
    const T column = x[0] + 1.0;
    const T digits =
        mul_add(whole_quotient(column, 100), 1.0 - 10 * 0x100,
                mul_add(whole_quotient(column, 10), 0x100 - 10.0 * 0x1'0000, column * 0x1p16));
    const T letters = mul_add(whole_quotient(y[0], 24), 0x1p24 - 24 * 0x1p32, y[0] * 0x1p32);
    // Bytes 5 and 6 are the quadrant (1 to 4) and the keypad digit (1 to 9). Both are numbered from
    // the north-west, left to right and then top to bottom.
    const T quadrant = mul_add(y[1], -2.0, x[1] + 3.0);
    const T keypad = mul_add(y[2], -3.0, x[2] + 7.0);
    const WordPack<T> values =
        word_of(mul_add(keypad, 0x1p48, mul_add(quadrant, 0x1p40, digits + letters)));
    // Turn bytes 3 and 4 into letters, and add '0' (0x30) to the other five.
    return {with_letters(values, 0x01'0100'0000) + 0x30'3000'0030'3030U, std::uint64_t{0},
            std::uint64_t{0}};
  }
};

struct GeorefSpelling {
  int digits = 0;
  DigitSpeller speller{digits < 0 ? 0 : digits, 0};

  static constexpr Error bad_size = bad_georef_size;
  [[nodiscard]] UNIGRID_INLINE bool is_valid() const noexcept { return is_georef_size(digits); }
  [[nodiscard]] UNIGRID_INLINE bool is_plain() const noexcept { return digits <= 5; }
  [[nodiscard]] UNIGRID_INLINE int head_size() const noexcept { return digits < 0 ? 2 : 4; }
  [[nodiscard]] UNIGRID_INLINE int half_size() const noexcept { return speller.size(); }
  UNIGRID_INLINE Result<Georef> cell(LatLon point) const noexcept {
    return to_georef(point, digits);
  }

  /// The indices of an axis's two letters: `degrees` / 15 in byte 0, and the remainder in byte 2.
  /// The other axis's letters go in bytes 1 and 3.
  template <Lane T>
  UNIGRID_INLINE static T letter_indices(const GraticuleAxis<T>& axis) noexcept {
    return mul_add(whole_quotient(axis.degrees, 15), 1 - 15 * 0x1p16, axis.degrees * 0x1p16);
  }

  template <Lane T>
  [[nodiscard]] UNIGRID_INLINE GraticuleWords<T> spell(
      const GraticuleAxis<T>& east, const GraticuleAxis<T>& north) const noexcept {
    constexpr double fifth_digit = 1e6;  // ticks in 0.001 minutes, the unit of the fifth digit
    return {with_letters(word_of(mul_add(letter_indices(north), 0x1p8, letter_indices(east))),
                         0x0101'0101),
            speller.spell(whole_quotient(east.ticks, fifth_digit)),
            speller.spell(whole_quotient(north.ticks, fifth_digit))};
  }
};

template <class S>
concept GraticuleSpelling = std::same_as<S, GarsSpelling> || std::same_as<S, GeorefSpelling>;

/// A step for `for_each_block` that spells the references of a tile of points. A point that is bad,
/// at a pole, or 180 degrees or more from the prime meridian gets a head of 0, and `write_cells`
/// then converts it alone.
template <GraticuleSpelling Spelling>
struct GraticuleTile {
  static constexpr std::size_t registers = 2;

  const Spelling* spelling;
  Tile::Numbers lats;
  Tile::Numbers lons;
  Tile::Words heads;
  Tile::Words easts;
  Tile::Words norths;

  template <Lane T>
  UNIGRID_INLINE_LATE void run(std::size_t first) noexcept {
    const T lat = T::load(&lats[first]);
    const T lon = T::load(&lons[first]);
    const GraticuleWords<T> words =
        spelling->spell(GraticuleAxis<T>::of(lon, 180), GraticuleAxis<T>::of(lat, 90));
    const MaskOf<T> plain = both(within(lat, 90 - 0x1p-46), within(lon, below_antimeridian));
    bits_of(select(plain, with_bits(words.head), 0.0)).store(&heads[first]);
    words.east.store(&easts[first]);
    words.north.store(&norths[first]);
  }
};

template <GraticuleSpelling Spelling>
UNIGRID_FUNCTION batch::Report write_cells(const Inputs<2>& in, batch::Column<MgrsText> all_texts,
                                           const Spelling& spelling,
                                           batch::InstructionSet cap) noexcept {
  batch::Report report = check_lengths(in.shortest, in.longest, all_texts.size(), all_texts.size());
  if (!report) return report;
  if (!spelling.is_valid()) return refuse_all(Spelling::bad_size, all_texts);
  const batch::InstructionSet set = batch::instruction_set(cap);
  const bool in_vectors = has_text_words && spelling.is_plain();
  const int head_size = spelling.head_size();
  const int half_size = spelling.half_size();
  GraticuleTile<Spelling> tile;  // NOLINT(*-member-init): written before it is read
  tile.spelling = &spelling;
  for (std::size_t first = 0; first < all_texts.size(); first += Tile::capacity) {
    const batch::Column<MgrsText> texts =
        all_texts.subspan(first, Tile::count(first, all_texts.size()));
    in.slice(first, texts.size()).copy(0, tile.lats.data());
    in.slice(first, texts.size()).copy(1, tile.lons.data());
    pad(texts.size(), tile.lats, tile.lons);
    if (in_vectors) for_each_block(set, texts.size(), tile);
    for (std::size_t i = 0; i < texts.size(); ++i) {
      if (in_vectors && tile.heads[i] != 0) [[likely]] {
        texts[i] = {};
        TextWriter out(texts[i]);
        // The head may hold more than `head_size` characters. The next word overwrites the extra.
        out.put_bytes(tile.heads[i], head_size);
        out.put_bytes(tile.easts[i], half_size);
        out.put_bytes(tile.norths[i], half_size);
      } else {
        const auto cell = spelling.cell({tile.lats[i], tile.lons[i]});
        if (!cell) add_failures(report, first + i, cell.error());
        texts[i] = to_text(cell.value_or({}));
      }
    }
  }
  return report;
}

}  // namespace unigrid::detail
