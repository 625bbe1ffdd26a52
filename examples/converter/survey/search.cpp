#include "survey/search.hpp"

#include <algorithm>
#include <charconv>

#include "survey/values.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

/// Whether every comma is a decimal mark, as in "A 44,53 -110,27".
bool has_only_decimal_commas(std::span<const std::string> records) {
  std::size_t most = 0;
  for (const std::string& record : records) {
    if (is_ruler_or_comment(record)) continue;
    std::size_t numbers = 0;
    for (const std::string& word : words_in(record)) {
      if (word.find(',') == std::string::npos) continue;
      if (!unigrid::parse_number(word)) return false;
      ++numbers;
    }
    most = std::max(most, numbers);
  }
  return most > 1;
}

}  // namespace

Search::Search(std::span<const std::string> sample, const Settings& given)
    : records(sample), top(sample.first(std::min(sample.size(), depth))), settings(&given) {
  const std::string first = records.empty() ? "" : cell_value(records[0]);
  const bool states_delimiter =
      first.size() >= 5 && plain_name(first.substr(0, 3)) == "sep" && first[3] == '=';
  if (given.spaced_table) return;
  if (given.delimiter != 0 || states_delimiter) {
    delimiters.push_back(given.delimiter != 0 ? given.delimiter : first[4]);
    may_be_spaced = false;
  } else {
    // A line longer than this was not aligned for a person to read, and splitting it at spaces
    // could give very many cells.
    constexpr std::size_t longest_spaced = 10'000;
    may_be_spaced = std::ranges::all_of(
        top, [](const std::string& record) { return record.size() <= longest_spaced; });
    delimiters = usual_delimiters;
    if (may_be_spaced && has_only_decimal_commas(top)) std::erase(delimiters, ',');
  }
}

std::vector<std::string_view> Search::rows_below(std::size_t index, std::size_t most) const {
  std::vector<std::string_view> rows;
  for (std::size_t i = index + 1; i < records.size() && rows.size() < most; ++i) {
    // "#1" may be the name of a row.
    const std::string_view text = trimmed(records[i]);
    if (!is_ruler_or_comment(text) || (text.size() > 1 && text[0] == '#' && is_digit(text[1])))
      rows.emplace_back(records[i]);
  }
  return rows;
}

bool Search::is_cut(std::string_view record) const {
  return std::ranges::any_of(
      delimiters, [&](char delimiter) { return texts_in(record, {delimiter}).size() > 1; });
}

Search::Worth Search::worth(const std::string& cell) const {
  if (!has_digit(cell) || cell.ends_with(',') || cell.ends_with(';')) return {};
  const Values values = values_of(std::span(&cell, 1), *settings);

  const bool is_length =
      values.any(Trait::easting) || values.largest >= 1e4 ||
      (values.any(Trait::number) && (settings->reads_own_grid() || settings->reads_xyz()));
  const bool is_angle =
      (values.any(Trait::latitude) || values.any(Trait::longitude)) && !looks_uncut(cell);
  // A British or Irish reference counts only if it has spaces, as "SX 581 744" does. Without them
  // it looks like any other code.
  const bool is_reference = (values.any(Trait::british) || values.any(Trait::irish)) &&
                            cell.find(' ') != std::string::npos;
  return {is_angle || is_length,
          is_reference || (values.any(Trait::coordinate) && !values.any(Trait::zone))};
}

bool Search::holds_position(const Texts& cells) const {
  constexpr std::size_t most_weighed = 256;
  int axes = 0;
  for (std::size_t i = 0; i < std::min(cells.size(), most_weighed); ++i) {
    const Worth own = worth(cells[i]);
    if (own.whole || (own.axis && ++axes == 2)) return true;
  }
  return false;
}

Texts words_in(std::string_view record) { return texts_in(record, {.spaced = true, .width = 0}); }

bool looks_uncut(std::string_view cell) {
  return cell.find_first_of("\t;|") != std::string_view::npos ||
         cell.find("  ") != std::string_view::npos;
}

bool is_ruler_or_comment(std::string_view record) {
  return trimmed(record).empty() || is_ruler(record) || starts_like_comment(record);
}

std::vector<std::size_t> columns_called(const std::string& wanted,
                                        std::span<const std::string> names) {
  std::size_t number = 0;
  const char* const end = wanted.data() + wanted.size();
  if (std::from_chars(wanted.data(), end, number).ptr == end && number > 0) {
    return number <= names.size() ? std::vector{number - 1} : std::vector<std::size_t>{};
  }
  const bool verbatim = std::ranges::find(names, wanted) != names.end();
  const std::string plain = plain_name(wanted);
  std::vector<std::size_t> columns;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (verbatim ? names[i] == wanted : plain_name(names[i]) == plain) columns.push_back(i);
  }
  return columns;
}

Texts texts_in(std::string_view record, const Dialect& dialect) {
  Cells cells;
  split_cells(record, dialect, cells);
  Texts texts;
  texts.reserve(cells.size());
  for (const std::string_view cell : cells) texts.push_back(coordinate_text(cell));
  return texts;
}

}  // namespace converter
