#include "input/cells.hpp"

#include <algorithm>
#include <bit>

#include "console/encoding.hpp"
#include "input/bytes.hpp"
#include "input/spaces.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

/// Some loggers pad their cells with NUL.
bool is_padding(char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n' || c == 0; }

/// The cell without its quotes, if it has any. The result lies in `cell` or in `storage`.
std::string_view unquoted(std::string_view cell, std::string& storage) {
  std::string_view bare = trimmed(cell);
  if (bare.size() < 2 || bare.front() != '"' || bare.back() != '"') return cell;
  bare = bare.substr(1, bare.size() - 2);
  if (bare.find('"') == std::string_view::npos) return bare;
  storage = bare;
  for (std::size_t at = 0; (at = storage.find('"', at) + 1) != 0;) {
    if (storage[at] == '"') storage.erase(at, 1);
  }
  return storage;
}

}  // namespace

void split_cells(std::string_view record, const Dialect& dialect, Cells& cells) {
  cells.clear();
  if (dialect.spaced) return split_spaced(record, dialect, cells);
  const char delimiter = dialect.delimiter;
  std::size_t start = 0;
  // Just after the last closing quote. A quote here is the second half of a doubled one.
  std::size_t after_quotes = 0;
  bool quoted = false;
  for (std::size_t at = 0; at < record.size() && delimiter != 0; at += stretch_size) {
    for (std::uint64_t marks = marks_in(record.substr(at), delimiter, '"'); marks != 0;
         marks &= marks - 1) {
      const std::size_t mark = at + static_cast<std::size_t>(std::countr_zero(marks));
      if (record[mark] == '"') {
        if (quoted) after_quotes = mark + 1;
        quoted = !quoted && (mark == start || mark == after_quotes ||
                             record.find_first_not_of(' ', start) == mark);
      } else if (!quoted) {
        cells.emplace_back(record.data() + start, mark - start);
        start = mark + 1;
      }
    }
  }
  cells.emplace_back(record.data() + start, record.size() - start);
}

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_padding(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_padding(text.back())) text.remove_suffix(1);
  return text;
}

std::string cell_value(std::string_view cell) {
  std::string storage;
  return as_utf8(unquoted(cell, storage));
}

std::string_view unwrapped(std::string_view cell, std::string& storage) {
  std::string_view text = trimmed(unquoted(cell, storage));
  if (text.size() > 2 && text.starts_with("=\"") && text.ends_with('"')) {
    text = text.substr(2, text.size() - 3);
  }
  if (text.starts_with('\'')) text.remove_prefix(1);
  return text;
}

std::string coordinate_text(std::string_view cell) {
  std::string storage;
  return std::string(coordinate_bytes(as_typed(cell), storage));
}

bool is_blank(std::span<const std::string_view> cells) {
  for (const std::string_view cell : cells) {
    for (const char c : cell) {
      if (c != ' ' && c != '\t' && c != '"' && c != '\x1A' && c != 0) return false;
    }
  }
  return true;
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
