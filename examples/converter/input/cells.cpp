#include "input/cells.hpp"

#include <algorithm>

#include "input/bytes.hpp"
#include "input/encoding.hpp"
#include "input/spaces.hpp"
#include "words/spelling.hpp"

namespace converter {

namespace {

/// A short cut for a record with no quote. False for any other, or one shorter than a word.
bool split_unquoted(std::string_view record, char delimiter, Cells& cells) {
  if (record.size() < word_size || delimiter == 0) return false;
  std::uint64_t quotes = 0;
  std::size_t start = 0;
  for (std::size_t at = 0; at < record.size(); at += word_size) {
    // The last word overlaps the one before it.
    const std::size_t from = std::min(at, record.size() - word_size);
    const std::uint64_t word = word_at(record, from);
    quotes |= bytes_equal(word, '"');
    for (std::uint64_t marks = bytes_equal(word, delimiter) >> (8 * (at - from)); marks != 0;
         marks &= marks - 1) {
      const std::size_t end = at + first_marked(marks);
      cells.emplace_back(&record[start], end - start);
      start = end + 1;
    }
  }
  cells.emplace_back(record.data() + start, record.size() - start);
  return quotes == 0;
}

}  // namespace

void split_cells(std::string_view record, const Dialect& dialect, Cells& cells) {
  cells.clear();
  if (dialect.spaced) return split_spaced(record, dialect, cells);
  const char delimiter = dialect.delimiter;
  if (split_unquoted(record, delimiter, cells)) return;
  cells.clear();
  for (;;) {
    std::size_t at = 0;
    while (at < record.size() && record[at] == ' ' && delimiter != ' ') ++at;
    while (at < record.size() && record[at] == '"') {  // a doubled quote closes and opens again
      at = record.find('"', at + 1);
      if (at != std::string_view::npos) ++at;
    }
    const std::size_t end = delimiter == 0 ? std::string_view::npos : record.find(delimiter, at);
    cells.emplace_back(record.data(), std::min(end, record.size()));
    if (end == std::string_view::npos) return;
    record.remove_prefix(end + 1);
  }
}

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1);
}

std::string cell_value(std::string_view cell) {
  const std::string_view bare = trimmed(cell);
  if (bare.size() < 2 || bare.front() != '"' || bare.back() != '"') return as_utf8(cell);
  std::string value;
  for (std::size_t i = 1; i + 1 < bare.size(); ++i) {
    value += bare[i];
    if (bare[i] == '"' && bare[i + 1] == '"') ++i;
  }
  return as_utf8(value);
}

std::string_view coordinate_text(std::string_view cell, std::string& storage) {
  // All that could wrap a cell comes before the plus sign in ASCII, but for the equals sign.
  if (cell.empty() ||
      (cell.front() >= '+' && cell.front() != '=' && cell.back() > '"' && is_ascii(cell))) {
    return cell;
  }
  storage = as_typed(cell_value(cell));
  std::string_view text = trimmed(storage);
  if (text.size() > 2 && text.starts_with("=\"") && text.ends_with('"')) {
    text = text.substr(2, text.size() - 3);
  }
  if (text.starts_with('\'')) text.remove_prefix(1);
  return text;
}

std::string coordinate_text(std::string_view cell) {
  std::string storage;
  return std::string(coordinate_text(cell, storage));
}

bool is_blank(std::span<const std::string_view> cells) {
  return std::all_of(cells.begin(), cells.end(), [](std::string_view cell) {
    return std::all_of(cell.begin(), cell.end(),
                       [](char c) { return c == ' ' || c == '\t' || c == '"' || c == '\x1A'; });
  });
}

bool starts_like_comment(std::string_view record) {
  record = trimmed(record);
  if (record.size() > 1 && record.find_first_of(",;|") == 1)
    return false;  // a column called # or %
  return record.starts_with('#') || record.starts_with('%') || record.starts_with("//");
}

bool is_plainly_comment(std::string_view record) {
  return record.size() > 2 && record[0] == '#' && record[1] == ' ' && !is_digit(record[2]);
}

bool is_ruler(std::string_view record) {
  const auto has = [&](std::string_view dashes) {
    return record.find(dashes) != std::string_view::npos;
  };
  return record.find_first_not_of("-=_~`+|:,; \t") == std::string_view::npos &&
         (has("---") || has("===") || has("___") || has("~~~") || has("```"));
}

}  // namespace converter
