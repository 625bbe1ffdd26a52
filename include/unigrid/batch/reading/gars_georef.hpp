// From GARS and GEOREF text to positions. These systems need no projection, so a loop without
// vectors is quick enough, as long as it need not look for spaces. Text with spaces goes to the
// public parser.
#pragma once

#include <cstddef>
#include <cstring>
#include <string_view>

#include "../../gars_georef/gars.hpp"
#include "../../gars_georef/georef.hpp"
#include "../../vectors/dispatch.hpp"
#include "text_range.hpp"

namespace unigrid::detail {

/// The cell of a good GARS reference with no spaces; for any other text, no cell.
UNIGRID_INLINE GraticuleCell compact_gars(std::string_view text) noexcept {
  if (text.size() < 5 || text.size() > 7) return {};
  const int column = text[0] * 100 + text[1] * 10 + text[2] - '0' * 111 - 1;
  const int high = grid_letters.index_of(text[3]);
  const int low = grid_letters.index_of(text[4]);
  if (!is_digit(text[0]) || !is_digit(text[1]) || !is_digit(text[2]) || column < 0 ||
      column >= 720 || high < 0 || high >= 360 / 24 || low < 0) {
    return {};
  }
  GraticuleCell cell{720, column, high * 24 + low};
  if (text.size() >= 6) cell = gars_part(cell, 2, text[5]);
  if (text.size() == 7) cell = gars_part(cell, 3, text[6]);
  return cell;
}

/// The cell of a good GEOREF reference with no spaces; for any other text, no cell.
UNIGRID_INLINE GraticuleCell compact_georef(std::string_view text) noexcept {
  if (text.size() % 2 != 0 || text.empty() || text.size() > 4 + 2 * max_digits) return {};
  GraticuleCell cell{24, grid_letters.index_of(text[0]), grid_letters.index_of(text[1])};
  if (cell.column < 0 || cell.row < 0 || cell.row >= 12) return {};
  if (text.size() == 2) return cell;
  const int east = grid_letters.index_of(text[2]);
  const int north = grid_letters.index_of(text[3]);
  if (east < 0 || east >= 15 || north < 0 || north >= 15) return {};
  cell = {360, cell.column * 15 + east, cell.row * 15 + north};
  const std::size_t count = text.size() / 2 - 2;
  unsigned base = 6;  // the first digit counts tens of minutes, so it is 0 to 5
  for (std::size_t at = 4; at < 4 + count; ++at, base = 10) {
    const auto across = static_cast<unsigned>(text[at] - '0');
    const auto up = static_cast<unsigned>(text[at + count] - '0');
    if (across >= base || up >= base) return {};
    cell = {cell.per_turn * base, cell.column * base + across, cell.row * base + up};
  }
  return cell;
}

/// Reads a text that `compact_gars` or `compact_georef` refused, by the public call `Parse`. If
/// that fails too, adds the failure to `report` and returns no cell.
template <auto Parse>
UNIGRID_NO_INLINE GraticuleCell parsed_cell(std::string_view text, std::size_t index,
                                            batch::Report& report) noexcept {
  const auto parsed = Parse(text);
  if (parsed) return GraticuleAccess::open(*parsed);
  add_failures(report, index, parsed.error());
  return {};
}

/// Writes the position of each text to `out`. `ReadCompact` is `compact_gars` or `compact_georef`,
/// and `Parse` is the matching public call for one text.
template <auto ReadCompact, auto Parse, TextSource Texts>
UNIGRID_FUNCTION batch::Report read_cells(const Texts& texts, const Outputs<2> out,
                                          Anchor anchor) noexcept {
  const auto size = static_cast<std::size_t>(std::size(texts));
  batch::Report report = check_lengths(size, size, out.shortest, out.longest);
  if (!report) return report;
  const int half = anchor == Anchor::centre ? 1 : 0;
  auto next = begin_of(texts);
  for (std::size_t i = 0; i < size; ++i, ++next) {
    const auto& element = *next;  // keeps alive a string that the range makes
    GraticuleCell cell = ReadCompact(element);
    std::byte* const lat = out.at(0, i);
    std::byte* const lon = out.at(1, i);
    if (cell.per_turn == 0) [[unlikely]] {
      cell = parsed_cell<Parse>(element, i, report);
      if (cell.per_turn == 0) {
        put_failure(lat, FailureBits::nan);
        put_failure(lon, FailureBits::nan);
        continue;
      }
    }
    const LatLon point = point_of(cell, half);
    std::memcpy(lat, &point.lat, sizeof(double));
    std::memcpy(lon, &point.lon, sizeof(double));
  }
  return report;
}

}  // namespace unigrid::detail
