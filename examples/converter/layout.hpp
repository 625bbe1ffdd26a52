// Works out a table's delimiter, header and coordinate columns from its first records.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "headers.hpp"
#include "settings.hpp"

namespace converter {

struct Layout {
  char delimiter = 0;        ///< 0 for a single column
  std::size_t preamble = 0;  ///< records above the header, or above the data if there is none
  std::size_t width = 0;
  std::vector<std::string> names;  ///< none without a header
  Candidate coordinate;
};

/// Empty if more records are needed; with `complete`, none will come. Throws `UsageError` if
/// there is no coordinate, or doubt about it.
std::optional<Layout> find_layout(const Settings& settings, const std::vector<std::string>& records,
                                  bool complete);

/// A coordinate's cell without quotes, blanks, or what spreadsheets add to keep it as text.
std::string coordinate_text(std::string_view cell);

bool is_blank(std::span<const std::string_view> cells);

}  // namespace converter
