// The latitude bands (NGA.SIG.0012, 11.7, 12.5, 12.8 and 12.10). Bands C to X are 0 to 19.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "../characters/ascii.hpp"
#include "../utm_ups/utm.hpp"
#include "lettering.hpp"

namespace unigrid::detail {

inline constexpr int band_count = 20;
inline constexpr int band_n = 10;
inline constexpr int band_s = 14;
inline constexpr int band_v = 17;
inline constexpr int band_x = 19;

inline constexpr Alphabet band_letters("CDEFGHJKLMNPQRSTUVWX");

/// The band of each step of 8 degrees of latitude, starting at 96 degrees south (the table of
/// 11.7). Bands C and X go on to the poles.
inline constexpr std::array<std::uint8_t, 24> bands_from_96_south{
    0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 19, 19};

/// The band of a latitude in [-90, 90].
UNIGRID_INLINE constexpr int band_of_latitude(double lat) noexcept {
  // The table's index is floor(lat / 8) + 12, which this finds exactly, in integers. It counts the
  // latitude in units of 2^-55 degrees, so 8 degrees are 2^58 units, and a right shift by 58
  // divides by 8 and rounds down. For 48.9 degrees that gives 6, and entry 18 is band 16, or U.
  // The cast drops nothing from a latitude of 8 degrees or more. It changes the band only where it
  // turns a tiny negative latitude into 0, so the sign decides that case.
  const auto scaled = static_cast<std::int64_t>(lat * 0x1p55);
  if (scaled == 0) [[unlikely]] {
    return lat < 0 ? band_n - 1 : band_n;
  }
  return bands_from_96_south[static_cast<std::size_t>((scaled >> 58) + 12)];
}

/// A range of northings, in kilometres.
struct NorthingRange {
  int low;
  int high;
};

/// The table of 12.5, for the northern hemisphere. Each row is a parallel: 0, 8, 16 and so on up to
/// 72 degrees. Its four entries are the 100 km columns, counted outwards from the central meridian.
/// An entry is the range of northings in which the parallel crosses that column, on any ellipsoid
/// of section 4. The last row is no parallel, but the northing at which the lettering ends (11.2).
/// The southern table, of 12.8, is the mirror image of this table.
inline constexpr std::array<std::array<NorthingRange, 4>, 11> parallels{{
    {{{0, 0}, {0, 0}, {0, 0}, {0, 0}}},
    {{{884, 885}, {884, 885}, {884, 886}, {885, 887}}},
    {{{1768, 1770}, {1768, 1770}, {1769, 1771}, {1770, 1773}}},
    {{{2653, 2655}, {2654, 2656}, {2655, 2658}, {2657, 2660}}},
    {{{3540, 3541}, {3540, 3543}, {3542, 3545}, {3544, 3549}}},
    {{{4427, 4429}, {4427, 4431}, {4429, 4434}, {4433, 4439}}},
    {{{5315, 5318}, {5316, 5320}, {5319, 5325}, {5323, 5331}}},
    {{{6205, 6208}, {6206, 6211}, {6210, 6217}, {6215, 6225}}},
    {{{7096, 7099}, {7097, 7104}, {7102, 7112}, {7110, 7123}}},
    {{{7988, 7992}, {7990, 7999}, {7997, 8011}, {8009, 8029}}},
    {{{9700, 9700}, {9700, 9700}, {9700, 9700}, {9700, 9700}}},
}};

/// Which northings count as in a band. The table `parallels` gives only a range of northings for
/// each of the two parallels that bound a band, so there is more than one answer.
enum class Reach : std::uint8_t {
  surely,    ///< only the northings between the two ranges
  possibly,  ///< the two ranges as well
  bloated,   ///< the two ranges, and the further margin that 12.10 allows a reader
};

/// How many whole columns lie between `column`, 1 to 8, and the central meridian (12.6).
UNIGRID_INLINE constexpr std::size_t columns_away(int column) noexcept {
  // Columns 5 to 8 give 0 to 3. For the western columns `column - 5` is negative, and inverting its
  // bits turns -1 to -4 into 0 to 3. That needs no branch.
  return static_cast<unsigned>(column - 5) ^ (column < 5 ? ~0U : 0U);
}

/// The northings of a band in the 100 km `column`, 1 to 8, in the band's own hemisphere.
UNIGRID_CONSTEXPR NorthingRange band_northings(int band, int column, Reach reach) noexcept {
  const bool north = band >= band_n;
  const auto step = static_cast<std::size_t>(north ? band - band_n : band_n - 1 - band);
  const std::size_t away = columns_away(column);
  const NorthingRange inner = parallels[step][away];
  const NorthingRange outer = parallels[step + 1][away];
  NorthingRange span = reach == Reach::surely ? NorthingRange{inner.high, outer.low}
                                              : NorthingRange{inner.low, outer.high};
  if (reach == Reach::bloated) {
    constexpr int leniency_km = 400;
    constexpr int outer_leniency_km = 200;  // bands C and X, which are taller
    if (step == band_x - band_n) {
      span.low -= outer_leniency_km;
    } else {
      span = {step == 0 ? 0 : span.low - leniency_km, span.high + leniency_km};
    }
  }
  return north ? span : NorthingRange{10'000 - span.high, 10'000 - span.low};
}

/// Whether the 100 km square may hold a point of the band.
UNIGRID_CONSTEXPR bool square_reaches_band(int band, int column, int row) noexcept {
  const NorthingRange reach = band_northings(band, column, Reach::possibly);
  return row * 100 < reach.high && row * 100 + 100 > reach.low;
}

/// `band_northings` with `Reach::bloated`, computed in advance for reading references. Each band
/// has four entries, one for each value of `columns_away`.
inline constexpr std::array<NorthingRange, std::size_t{4} * band_count> bloated_bands = [] {
  std::array<NorthingRange, std::size_t{4} * band_count> table{};
  int index = 0;
  for (NorthingRange& span : table) {
    span = band_northings(index / 4, 5 + index % 4, Reach::bloated);
    ++index;
  }
  return table;
}();

UNIGRID_INLINE constexpr NorthingRange bloated_band(int band, int column) noexcept {
  return bloated_bands[4 * static_cast<std::size_t>(band) + columns_away(column)];
}

/// The southernmost 100 km row that has the same letter as `row` and reaches as far north as
/// `band.low`. `row` must not be negative. The letters repeat every 20 rows (2000 km), so only its
/// remainder by 20 matters. For example, if the band starts at 4915 km, which is in row 49, then
/// row 14 gives row 54.
UNIGRID_INLINE constexpr int first_repeat_in(NorthingRange band, int row) noexcept {
  const unsigned first = static_cast<unsigned>(band.low) / 100;
  constexpr unsigned headroom =
      5 * row_letters;  // whole repeats, enough to keep the difference positive
  return static_cast<int>(first + (static_cast<unsigned>(row) + headroom - first) % row_letters);
}

/// The band of a northing, or -1 if it is too close to a parallel for the table to tell (12.7).
UNIGRID_CONSTEXPR int band_by_table(bool south, int column, double northing) noexcept {
  // The parallels are within 10 km of multiples of 887 km, so only one band is worth trying.
  const double from_equator = south ? utm_southern_false_northing - northing : northing;
  const auto steps = static_cast<int>(lesser(from_equator / 887'000, band_n - 1.0));
  const int band = south ? band_n - 1 - steps : band_n + steps;
  const NorthingRange span = band_northings(band, column, Reach::surely);
  return northing >= span.low * 1e3 && northing < span.high * 1e3 ? band : -1;
}

}  // namespace unigrid::detail
