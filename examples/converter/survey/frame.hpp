// Finds a table's dialect and its header among its first records.
#pragma once

#include <span>
#include <string>

#include "survey/search.hpp"

namespace converter {

/// `wanted` are the columns that --columns gives, by name or by number. Numbers leave the frame as
/// it is without them, if they fit it, so that an offer means what it said.
Frame find_frame(std::span<const std::string> records, const Settings& settings,
                 std::span<const std::string> wanted);

}  // namespace converter
