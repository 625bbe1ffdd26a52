// What the two searches for a table's frame share.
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

/// A table's dialect and its header.
struct Frame {
  Dialect dialect{};
  std::size_t first = 0;  ///< the header's record, or without one the first row's
  Texts names{};          ///< none without a header
};

struct Search {
  /// A header, or the first row, is sought among this many records.
  static constexpr std::size_t depth = 100;

  Search(std::span<const std::string> sample, const Settings& given);

  /// Up to `most` of the records after one, less blank lines, rulers and comments.
  [[nodiscard]] std::vector<std::string_view> rows_below(std::size_t index, std::size_t most) const;

  /// Whether any of the delimiters cuts the record.
  [[nodiscard]] bool is_cut(std::string_view record) const;

  /// What a cell could be of a position.
  struct Worth {
    bool axis = false;
    bool whole = false;
  };
  [[nodiscard]] Worth worth(const std::string& cell) const;
  [[nodiscard]] bool holds_position(const Texts& cells) const;

  std::span<const std::string> records;
  std::span<const std::string> top;  ///< the first `depth` of them
  const Settings* settings;
  std::string delimiters;  ///< those to try, the likeliest first
  bool may_be_spaced = true;
};

/// The cells of a record, as `coordinate_text` gives them.
Texts texts_in(std::string_view record, const Dialect& dialect);

/// The pieces of a record between its blanks.
Texts words_in(std::string_view record);

/// Whether the record is blank, a ruler, or starts like a comment.
bool is_aside(std::string_view record);

/// Whether the cell has a gap or a delimiter inside, as several cells would that were left as one.
bool looks_uncut(std::string_view cell);

/// The columns that one item of --columns could mean. A number needs no names.
std::vector<std::size_t> columns_called(const std::string& wanted,
                                        std::span<const std::string> names);

}  // namespace converter
