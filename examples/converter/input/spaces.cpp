#include "input/spaces.hpp"

#include <algorithm>
#include <concepts>
#include <vector>

#include "console/encoding.hpp"

namespace converter {
namespace {

bool is_space(char c) { return c == ' ' || c == '\t'; }

/// Splits the record at each run of at least `gap` spaces, where `gap` is 1 or 2. A tab always
/// splits it, but nothing inside a quoted cell does.
void split_at_gaps(std::string_view record, std::size_t gap, Cells& cells) {
  cells.clear();
  for (record = trimmed(record); !record.empty(); record = trimmed(record)) {
    std::size_t end = 0;
    while (end < record.size() && record[end] == '"') {
      end = std::min(record.find('"', end + 1), record.size() - 1) + 1;
    }
    const auto parts = [&](std::size_t at) {
      return is_space(record[at]) && (gap == 1 || record[at] == '\t' || is_space(record[at + 1]));
    };
    while (end < record.size() && !parts(end)) ++end;
    cells.push_back(record.substr(0, end));
    record.remove_prefix(end);
  }
}

/// Calls `visit` for each character of a line, with its offset in bytes and its place in
/// characters.
template <std::invocable<std::size_t, std::size_t> Visit>
void for_each_character(std::string_view line, Visit visit) {
  const bool multibyte = !is_ascii(line) && is_utf8(line);
  std::size_t place = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (!multibyte || !continues_character(line[at])) visit(at, place++);
  }
}

/// Cuts the record at the gutters. Returns false if it has a tab, or if some text lies across a
/// gutter.
bool split_at_gutters(std::string_view record, std::span<const std::size_t> gutters, Cells& cells) {
  std::size_t start = 0;
  bool fits = record.find('\t') == std::string_view::npos;
  for_each_character(record, [&](std::size_t at, std::size_t place) {
    if (cells.size() == gutters.size() || place != gutters[cells.size()]) return;
    fits = fits && record[at] == ' ';
    cells.push_back(trimmed(record.substr(start, at - start)));
    start = at;
  });
  cells.push_back(trimmed(record.substr(start)));
  cells.resize(gutters.size() + 1);
  return fits;
}

/// A range of character positions, in each of which at least one line has something other than a
/// space.
struct Stretch {
  std::size_t start = 0;
  std::size_t end = 0;
  bool in_header = false;
  bool in_rows = false;
};

std::vector<Stretch> stretches_of(std::string_view header, std::span<const std::string_view> rows) {
  std::vector<Stretch> places;
  const auto mark = [&](std::string_view line, bool Stretch::* seen) {
    for_each_character(line, [&](std::size_t at, std::size_t place) {
      if (place == places.size()) places.push_back({place, place + 1});
      places[place].*seen = places[place].*seen || line[at] != ' ';
    });
  };
  mark(header, &Stretch::in_header);
  for (const std::string_view row : rows) mark(row, &Stretch::in_rows);
  std::vector<Stretch> stretches;
  for (const Stretch& place : places) {
    if (!place.in_header && !place.in_rows) continue;
    if (stretches.empty() || stretches.back().end < place.start) stretches.push_back(place);
    Stretch& last = stretches.back();
    last = {last.start, place.end, last.in_header || place.in_header,
            last.in_rows || place.in_rows};
  }
  return stretches;
}

/// Chooses one gutter between each two neighbouring names of the header: the middle of the widest
/// strip there that is blank in every line. Returns no gutters at all if two strips tie for widest.
///
/// A strip only one space wide may lie inside a name, as in "Site name". It counts as a gutter only
/// if `are_wide` is false and the rows also have text on both sides of it.
std::vector<std::size_t> gutters_of(const std::vector<Stretch>& stretches, bool are_wide) {
  std::vector<std::size_t> gutters;
  std::size_t widest = 0;
  std::size_t widest_at = 0;
  bool tied = false;
  bool named = !stretches.empty() && stretches[0].in_header;
  for (std::size_t i = 1; i < stretches.size(); ++i) {
    const std::size_t gap = stretches[i].start - stretches[i - 1].end;
    tied = gap == widest || (tied && gap < widest);
    if (gap > widest) widest_at = stretches[i - 1].end + (gap - 1) / 2;
    widest = std::max(widest, gap);
    if (!stretches[i].in_header) continue;
    const bool continues_name =
        widest == 1 && (are_wide || !stretches[i].in_rows || !stretches[i - 1].in_rows);
    if (named && !continues_name) {
      if (tied) return {};
      gutters.push_back(widest_at);
    }
    named = true;
    widest = 0;
  }
  return gutters;
}

}  // namespace

Dialect spaced_dialect(std::string_view header, std::span<const std::string_view> rows) {
  Dialect dialect{.delimiter = ' ', .spaced = true};
  Cells cells;
  const auto pieces = [&](std::string_view line, std::size_t gap) {
    split_at_gaps(line, gap, cells);
    return cells.size();
  };
  const auto most_rows_have = [&](std::size_t width) {
    const auto count = std::ranges::count_if(rows, [&](std::string_view row) {
      return pieces(row, 1) == width || pieces(row, 2) == width;
    });
    return static_cast<std::size_t>(count) * 2 > rows.size();
  };
  const std::size_t words = pieces(header, 1);
  const std::size_t names = pieces(header, 2);
  const std::vector<Stretch> stretches = stretches_of(header, rows);
  const bool by_names = names > 1 && most_rows_have(names);
  const std::vector<std::size_t> gutters = gutters_of(stretches, by_names);
  const auto is_padded = [](std::string_view line) {
    return line.find("  ") != std::string_view::npos;
  };
  const bool may_be_aligned = header.find('\t') == std::string_view::npos &&
                              (is_padded(header) || std::ranges::any_of(rows, is_padded));
  const bool by_words = most_rows_have(words) && !by_names;
  // A header that has only single spaces, such as "name lat lon", need not be aligned with the
  // columns below it.
  const bool is_loose = names == 1 && std::ranges::any_of(rows, [&](std::string_view row) {
                          return pieces(row, 1) == words;
                        });
  if (may_be_aligned && !gutters.empty() &&
      gutters.size() + 1 >= (by_words || is_loose ? words : names)) {
    dialect.width = gutters.size() + 1;
    dialect.gutters = gutters;
    dialect.line_length = stretches.back().end;
  } else {
    dialect.width = by_names ? names : words;
  }
  return dialect;
}

void split_spaced(std::string_view record, const Dialect& dialect, Cells& cells) {
  // A row that has only single spaces may fit the gutters by chance, so for such a row they are
  // tried last.
  const bool padded = record.find("  ") != std::string_view::npos;
  const auto fits_gutters = [&] {
    cells.clear();
    return !dialect.gutters.empty() && split_at_gutters(record, dialect.gutters, cells);
  };
  if (padded && fits_gutters()) return;
  split_at_gaps(record, 2, cells);
  if (cells.size() == dialect.width) return;
  split_at_gaps(record, 1, cells);
  if (cells.size() != dialect.width && !fits_gutters()) split_at_gaps(record, 1, cells);
}

std::size_t characters_in(std::string_view text) {
  std::size_t count = 0;
  for_each_character(text, [&](std::size_t /*at*/, std::size_t /*place*/) { ++count; });
  return count;
}

}  // namespace converter
