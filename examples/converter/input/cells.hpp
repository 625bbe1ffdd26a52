// Cuts a record into cells, and takes the wrapping off a cell.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace converter {

/// Cells as they stand in their record, quotes included.
using Cells = std::vector<std::string_view>;
using Texts = std::vector<std::string>;

/// The delimiters that are detected without --delimiter, in order of preference. The tab and the
/// semicolon come first, because in a table they are seldom anything but delimiters.
inline constexpr std::string_view usual_delimiters = "\t;,|";
constexpr bool is_usual_delimiter(char c) {
  return usual_delimiters.find(c) != std::string_view::npos;
}

inline constexpr std::size_t most_columns = 65'536;

/// How a table's records are cut.
struct Dialect {
  char delimiter = 0;   ///< 0 for a single column
  bool spaced = false;  ///< any run of blanks separates the cells
  std::size_t width = 1;
  /// These two are set only for a spaced table whose columns are aligned. A gutter is a position,
  /// counted in characters, in the blank strip between two neighbouring columns. `line_length` is
  /// the length of the table's longest line.
  std::vector<std::size_t> gutters{};
  std::size_t line_length = 0;
  bool sentences = false;  ///< it is a log of NMEA sentences, each of which is one cell
};

void split_cells(std::string_view record, const Dialect& dialect, Cells& cells);

/// A cell without its quotes, in UTF-8.
std::string cell_value(std::string_view cell);

/// Returns the cell without its quotes, its outer blanks, and what spreadsheets add to keep a value
/// as text: a leading apostrophe, or `="..."`. The result points into `cell` where it can, and
/// otherwise into `storage`.
std::string_view unwrapped(std::string_view cell, std::string& storage);

/// Gives the same result as `unwrapped`, but is quick for a cell that has nothing around its value.
inline std::string_view coordinate_bytes(std::string_view cell, std::string& storage) {
  // In ASCII, every character that can start a wrapping comes before '+', except for '='. No
  // character that can end one comes after the double quote.
  const bool is_bare =
      cell.empty() || (cell.front() >= '+' && cell.front() != '=' && cell.back() > '"');
  return is_bare ? cell : unwrapped(cell, storage);
}

/// The result of `unwrapped` as UTF-8, with full-width characters turned into ASCII.
std::string coordinate_text(std::string_view cell);

std::string_view trimmed(std::string_view text);
bool is_blank(std::span<const std::string_view> cells);

/// Whether the record starts as a comment does, with "#", "%" or "//". That does not prove it is a
/// comment, since a row of data can start the same way: "#1,44.5,-110.2".
bool starts_like_comment(std::string_view record);

/// Whether the record is certainly a comment: it starts with "# " and then anything but a digit.
/// Thus "# note, 12, 30" is a comment even if it has as many cells as a row. "#1" and "# 1" do not
/// count, since either may be the label of a row.
bool is_plainly_comment(std::string_view record);

/// Whether the record is a line drawn across the table, such as "---+---".
bool is_ruler(std::string_view record);

}  // namespace converter
