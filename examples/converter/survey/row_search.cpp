#include <algorithm>
#include <map>
#include <utility>

#include "input/spaces.hpp"
#include "reading/grid_names.hpp"
#include "survey/search.hpp"
#include "survey/values.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

struct RowsFound {
  std::optional<Frame> frame;
  std::ptrdiff_t rows = 0;  // how many rows have the commonest number of cells
  // Counts the cells that have digits but cannot be read as one value. A wrong delimiter leaves
  // many.
  std::ptrdiff_t scraps = 0;
};

bool is_one_value(const Search& search, const std::string& cell) {
  if (looks_uncut(cell)) return false;
  const Values values = values_of(std::span(&cell, 1), *search.settings);
  return values.any(Trait::number) || values.any(Trait::latitude) || values.any(Trait::longitude) ||
         values.any(Trait::coordinate) || values.any(Trait::zone) || values.any(Trait::datum) ||
         values.any(Trait::british) || values.any(Trait::irish);
}

std::ptrdiff_t scraps_in(const Search& search, const Texts& cells) {
  std::ptrdiff_t scraps = 0;
  for (const std::string& cell : cells) {
    if (!has_digit(cell) || is_one_value(search, cell)) continue;
    scraps += std::max<std::ptrdiff_t>(1, std::ranges::count_if(cell, [&](char c) {
                                         return search.delimiters.find(c) != std::string::npos;
                                       }));
  }
  return scraps;
}

RowsFound rows_in(const Search& search, const Dialect& dialect,
                  const std::function<bool(const Texts&)>& is_row) {
  RowsFound found;
  std::map<std::size_t, std::ptrdiff_t> widths;
  for (std::size_t i = 0; i < search.top.size(); ++i) {
    const Texts cells = texts_in(search.top[i], dialect);
    const bool fits = dialect.spaced ? cells.size() == dialect.width && cells.size() > 1
                                     : (cells.size() > 1) == (dialect.delimiter != 0);
    if (!fits || is_plainly_comment(search.top[i]) || !is_row(cells)) continue;
    if (!found.frame || (starts_like_comment(search.top[found.frame->first]) &&
                         cells.size() != found.frame->dialect.width)) {
      found.frame = {dialect, i};
      found.frame->dialect.width = cells.size();
    }
    found.rows = std::max(found.rows, ++widths[cells.size()]);
    found.scraps += scraps_in(search, cells);
  }
  return found;
}

/// Tries to start the frame at record `index`, above the first row that was recognised. That record
/// must have as many cells as the row, and must not be a title. It is the header if it mostly has
/// words where the row has numbers. Otherwise it is taken as a bad row of data.
std::optional<Frame> frame_from(const Search& search, std::size_t index, const Frame& rows) {
  const std::string& record = search.top[index];
  const Texts row = texts_in(search.top[rows.first], rows.dialect);
  const Texts cells = texts_in(record, rows.dialect);
  // A header may start with a comment's mark, as in "#lat,lon". If the first cell is longer than
  // such a short name, the record is more likely a sentence that happens to hold delimiters.
  if (cells.size() != row.size() || record.starts_with("sep=") || is_ruler(record) ||
      (starts_like_comment(record) &&
       (rows.dialect.spaced || cells.size() == 1 || cells[0].size() > 8))) {
    return std::nullopt;
  }
  std::size_t words = 0;
  std::size_t numbers = 0;
  for (std::size_t column = 0; column < row.size(); ++column) {
    if (!has_digit(row[column]) || cells[column].empty()) continue;
    ++(cells[column].find_first_of("+-0123456789") == 0 ? numbers : words);
  }
  const bool is_title =
      cells.size() > 2 && std::all_of(cells.begin() + 1, cells.end(),
                                      [](const std::string& cell) { return cell.empty(); });
  // A title that names a grid can have as many words as a spaced row has numbers: three in
  // "WGS84 UTM 32N", and two in "EPSG 32632". Such a title must not become the header.
  const bool names_grid = rows.dialect.spaced && grid_named_in(record, Setting::title).names_grid();
  if (words + numbers == 0 || (is_title && words > 0) || names_grid) return std::nullopt;
  return Frame{rows.dialect, index, words > numbers ? cells : Texts{}};
}

/// Searches upwards from the rows for the record that starts the table. Once a record fits, the
/// search stops at the next blank line, and the topmost record that fitted is taken.
Frame with_header(const Search& search, const Frame& rows) {
  std::optional<Frame> best;
  for (std::size_t i = rows.first; i-- > 0;) {
    if (best && trimmed(search.top[i]).empty()) break;
    std::optional<Frame> frame = frame_from(search, i, rows);
    if (frame && !(best && (starts_like_comment(search.top[i]) ||
                            grid_named_in(search.top[i], Setting::title).names_grid())))
      best = std::move(frame);
  }
  return best.value_or(rows);
}

}  // namespace

std::optional<Frame> frame_by_rows(const Search& search,
                                   const std::function<bool(const Texts&)>& is_row) {
  RowsFound best;
  const auto consider = [&](const Dialect& dialect) {
    RowsFound found = rows_in(search, dialect, is_row);
    if (std::pair(found.rows, -found.scraps) > std::pair(best.rows, -best.scraps))
      best = std::move(found);
  };
  for (const char delimiter : search.delimiters) consider({delimiter});
  // Also try each line as a single cell. That must give more rows to win, because a line such as
  // "WGS84;44,5;10,2" can be read as one coordinate, but is really three cells.
  if (const RowsFound whole = rows_in(search, {}, is_row);
      whole.rows > best.rows && !search.settings->spaced_table)
    best = whole;
  // For a spaced table, any of the first few records could be the one that shows where the columns
  // are, so each is tried.
  int tries = search.may_be_spaced ? 4 : 0;
  for (std::size_t i = 0; i < search.top.size() && tries > 0; ++i) {
    if (is_ruler_or_comment(search.top[i])) continue;
    consider(spaced_dialect(search.top[i], search.rows_below(i, search.records.size())));
    --tries;
  }
  return best.frame ? std::optional(with_header(search, *best.frame)) : std::nullopt;
}

}  // namespace converter
