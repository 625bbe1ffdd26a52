// Finds a table's frame (its dialect and header) from its rows of data, for a table in which no
// header is recognised by its names.
#pragma once

#include <functional>
#include <optional>

#include "survey/search.hpp"

namespace converter {

/// Chooses the dialect in which the most records pass `is_row` and have the same number of cells. A
/// record of words above those rows becomes the header. Returns nothing if no record passes.
std::optional<Frame> frame_by_rows(const Search& search,
                                   const std::function<bool(const Texts&)>& is_row);

}  // namespace converter
