// What is shared by the two searches for a table's frame: header_search.hpp and row_search.hpp.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "input/cells.hpp"
#include "settings/settings.hpp"

namespace converter {

using Texts = std::vector<std::string>;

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

}  // namespace converter
