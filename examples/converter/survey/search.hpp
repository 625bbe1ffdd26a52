// Finds a table's dialect and header: by the names in a record, or else by the rows of data.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "input/cells.hpp"
#include "settings/settings.hpp"

namespace converter {

/// The frame of a table: how its records are cut into cells, where it starts, and its header.
struct Frame {
  Dialect dialect{};
  std::size_t first = 0;  ///< the index of the header, or of the first row if there is no header
  Texts names{};          ///< empty if there is no header
};

struct Search {
  /// A header, or the first row, is sought among this many records.
  static constexpr std::size_t depth = 100;

  Search(std::span<const std::string> sample, const Settings& given);

  /// Up to `most` of the records after record `index`, leaving out blank lines, rulers and
  /// comments.
  [[nodiscard]] std::vector<std::string_view> rows_below(std::size_t index, std::size_t most) const;

  /// Whether any of the delimiters cuts the record.
  [[nodiscard]] bool is_cut(std::string_view record) const;

  /// How much of a position a cell could hold: one axis, or a whole coordinate.
  struct Worth {
    bool axis = false;
    bool whole = false;
  };
  [[nodiscard]] Worth worth(const std::string& cell) const;
  [[nodiscard]] bool holds_position(const Texts& cells) const;

  std::span<const std::string> records;
  std::span<const std::string> top;  ///< the first `depth` of them
  const Settings* settings;
  std::string delimiters;  ///< the delimiters to try, the likeliest first
  bool may_be_spaced = true;
};

/// The cells of a record, as `coordinate_text` gives them.
Texts texts_in(std::string_view record, const Dialect& dialect);

/// The pieces of a record between its blanks.
Texts words_in(std::string_view record);

/// Whether the record is blank, a ruler, or starts like a comment.
bool is_ruler_or_comment(std::string_view record);

/// Whether the cell contains a tab, a semicolon, a bar or two spaces in a row. That suggests it is
/// really several cells, in a record that was cut with the wrong delimiter.
bool looks_uncut(std::string_view cell);

/// The indices of the columns that one item of --columns could mean. The item is a name, or a
/// number that counts from 1. For a number, only the size of `names` matters.
std::vector<std::size_t> columns_called(const std::string& wanted,
                                        std::span<const std::string> names);

/// How surely a record is a header, by its names alone.
enum class Strength : std::uint8_t {
  none,
  hint,   ///< a name that only mentions a coordinate, such as "Location name"
  exact,  ///< a plain name for a whole coordinate, such as "MGRS"; or both X and Y
  pair,   ///< latitude and longitude; easting and northing; or all that --columns names
};

struct Header {
  Frame frame{};
  Strength strength = Strength::none;
  std::size_t support = 0;  ///< how many of the next rows have a position under these names
};

/// The record above the first row of data that is most likely the header. Its strength is `none` if
/// no record qualifies. `names` are the columns that --columns gives, if any.
Header best_header(const Search& search, std::span<const std::string> names);

/// Chooses the dialect in which the most records pass `is_row` and have the same number of cells. A
/// record of words above those rows becomes the header. Returns nothing if no record passes.
std::optional<Frame> frame_by_rows(const Search& search,
                                   const std::function<bool(const Texts&)>& is_row);

/// Finds the frame of the table that starts with `records`. `wanted` are the columns that --columns
/// gives, by name or by number.
///
/// If they are all numbers, the frame is first sought as though there were no --columns, and is
/// kept if it has those columns. The converter's offers give columns by number, and so they still
/// mean the same columns when the user adds one to the command.
Frame find_frame(std::span<const std::string> records, const Settings& settings,
                 std::span<const std::string> wanted);

}  // namespace converter
