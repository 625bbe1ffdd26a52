// What the batches of GARS and GEOREF share. They have no projection, so the work is a plain loop
// that is free of divisions by the cell's size and of the search for spaces.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>

#include "../gars_georef/gars.hpp"
#include "../gars_georef/georef.hpp"
#include "../vectors/dispatch.hpp"
#include "text_range.hpp"

namespace unigrid::detail {

/// GARS, as `write_cells` and `read_cells` use it.
struct GarsCells {
  int minutes;

  [[nodiscard]] UNIGRID_INLINE bool is_valid() const noexcept { return is_gars_size(minutes); }
  static constexpr Error bad_size = bad_gars_size;

  /// Writes the cell that holds a place, which is given in ticks from 180 W and 90 S.
  UNIGRID_INLINE void write(MgrsText& text, std::uint64_t east, std::uint64_t north) const noexcept {
    constexpr std::uint64_t side = ticks_per_degree / 12;
    write_gars(TextWriter(text), static_cast<unsigned>(east / side), static_cast<unsigned>(north / side), minutes);
  }

  /// The cell of a good reference with no spaces; for any other text, no cell.
  UNIGRID_INLINE static GraticuleCell read_compact(std::string_view text) noexcept {
    if (text.size() < 5 || text.size() > 7) return {};
    const int column = text[0] * 100 + text[1] * 10 + text[2] - '0' * 111 - 1;
    const int high = grid_letters.index(text[3]);
    const int low = grid_letters.index(text[4]);
    if (!is_digit(text[0]) || !is_digit(text[1]) || !is_digit(text[2]) || column < 0 ||
        column >= 720 || high < 0 || high >= 360 / 24 || low < 0) {
      return {};
    }
    GraticuleCell cell{720, column, high * 24 + low};
    if (text.size() >= 6) cell = gars_part(cell, 2, text[5]);
    if (text.size() == 7) cell = gars_part(cell, 3, text[6]);
    return cell;
  }

  UNIGRID_INLINE static Result<Gars> parse(std::string_view text) noexcept { return parse_gars(text); }
};

/// The same for GEOREF.
struct GeorefCells {
  int digits;

  [[nodiscard]] UNIGRID_INLINE bool is_valid() const noexcept { return is_georef_size(digits); }
  static constexpr Error bad_size = bad_georef_size;

  UNIGRID_INLINE void write(MgrsText& text, std::uint64_t east, std::uint64_t north) const noexcept {
    write_georef(TextWriter(text), axis(east), axis(north), digits);
  }

  [[nodiscard]] UNIGRID_INLINE GeorefAxis axis(std::uint64_t ticks) const noexcept {
    const auto side = static_cast<double>(power_of_ten(digits < 0 ? 0 : max_digits - digits));
    const auto beyond = static_cast<std::int64_t>(ticks % ticks_per_degree);
    // Half a tick more keeps the quotient clear of a whole number.
    return {static_cast<unsigned>(ticks / ticks_per_degree),
            static_cast<std::int64_t>((static_cast<double>(beyond) + 0.5) * (1 / side))};
  }

  UNIGRID_INLINE static GraticuleCell read_compact(std::string_view text) noexcept {
    if (text.size() % 2 != 0 || text.empty() || text.size() > 4 + 2 * max_digits) return {};
    GraticuleCell cell{24, grid_letters.index(text[0]), grid_letters.index(text[1])};
    if (cell.column < 0 || cell.row < 0 || cell.row >= 12) return {};
    if (text.size() == 2) return cell;
    const int east = grid_letters.index(text[2]);
    const int north = grid_letters.index(text[3]);
    if (east < 0 || east >= 15 || north < 0 || north >= 15) return {};
    cell = {360, cell.column * 15 + east, cell.row * 15 + north};
    const std::size_t count = text.size() / 2 - 2;
    unsigned base = 6;  // of the tens of minutes
    for (std::size_t at = 4; at < 4 + count; ++at, base = 10) {
      const auto across = static_cast<unsigned>(text[at] - '0');
      const auto up = static_cast<unsigned>(text[at + count] - '0');
      if (across >= base || up >= base) return {};
      cell = {cell.per_turn * base, cell.column * base + across, cell.row * base + up};
    }
    return cell;
  }

  UNIGRID_INLINE static Result<Georef> parse(std::string_view text) noexcept { return parse_georef(text); }
};

template <class Cells>
concept GraticuleCells = std::same_as<Cells, GarsCells> || std::same_as<Cells, GeorefCells>;

template <GraticuleCells Cells>
UNIGRID_TAG batch::Report write_cells(const Inputs<2> in, std::span<MgrsText> texts, const Cells cells) noexcept {
  batch::Report report = check_lengths(in.shortest, in.longest, texts.size(), texts.size());
  if (!report) return report;
  if (!cells.is_valid()) return refuse_all(Cells::bad_size, texts);
  for (std::size_t i = 0; i < texts.size(); ++i) {
    const auto [lat, lon] = in.get(i);
    texts[i] = {};
    if (is_point(lat, lon)) [[likely]] {
      const Ticks ticks = ticks_at(lat, within_half_turn(lon));
      cells.write(texts[i], static_cast<std::uint64_t>(ticks.east), static_cast<std::uint64_t>(ticks.north));
    } else {
      add_failures(report, i, point_error(lat, lon));
    }
  }
  return report;
}

template <GraticuleCells Cells, TextRange Texts>
UNIGRID_TAG batch::Report read_cells(const Texts& texts, const Outputs<2> out, Anchor anchor) noexcept {
  const auto size = static_cast<std::size_t>(std::size(texts));
  batch::Report report = check_lengths(size, size, out.shortest, out.longest);
  if (!report) return report;
  auto next = std::begin(texts);
  for (std::size_t i = 0; i < size; ++i, ++next) {
    const auto& element = *next;  // keeps alive a string that the range makes
    GraticuleCell cell = Cells::read_compact(element);
    if (cell.per_turn == 0) [[unlikely]] {
      const auto parsed = Cells::parse(element);
      if (!parsed) {
        add_failures(report, i, parsed.error());
        put_failure(out.at(0, i), FailureBits::nan);
        put_failure(out.at(1, i), FailureBits::nan);
        continue;
      }
      cell = GraticuleAccess::open(*parsed);
    }
    const LatLon point = point_of(cell, anchor == Anchor::centre ? 1 : 0);
    std::memcpy(out.at(0, i), &point.lat, sizeof(double));
    std::memcpy(out.at(1, i), &point.lon, sizeof(double));
  }
  return report;
}

}  // namespace unigrid::detail
