// Finds a table's dialect and its header among its first records.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "command/settings.hpp"
#include "input/cells.hpp"

namespace converter {

struct Frame {
  Dialect dialect{};
  std::size_t first = 0;             ///< the header's record, or without one the first row's
  std::vector<std::string> names{};  ///< none without a header
};

/// `wanted` are the columns that --columns gives, by name or by number.
Frame find_frame(std::span<const std::string> records, const Settings& settings,
                 std::span<const std::string> wanted);

/// The columns that one item of --columns could mean. A number needs no names.
std::vector<std::size_t> columns_called(const std::string& wanted,
                                        std::span<const std::string> names);

/// The cells of a record, as `coordinate_text` gives them.
std::vector<std::string> texts_in(std::string_view record, const Dialect& dialect);

}  // namespace converter
