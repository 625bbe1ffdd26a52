// Finds a table's frame by its rows, where no header is known by its names.
#pragma once

#include <functional>
#include <optional>

#include "survey/search.hpp"

namespace converter {

/// In the dialect that makes the most records rows of one width. A record of words above them is
/// the header.
std::optional<Frame> frame_by_rows(const Search& search,
                                   const std::function<bool(const Texts&)>& is_row);

}  // namespace converter
