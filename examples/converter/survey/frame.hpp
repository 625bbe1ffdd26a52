// Finds a table's dialect and its header among its first records.
#pragma once

#include <span>
#include <string>

#include "survey/search.hpp"

namespace converter {

/// Finds the frame of the table that starts with `records`. `wanted` are the columns that --columns
/// gives, by name or by number.
///
/// If they are all numbers, the frame is first sought as though there were no --columns, and is
/// kept if it has those columns. The converter's offers give columns by number, and so they still
/// mean the same columns when the user adds one to the command.
Frame find_frame(std::span<const std::string> records, const Settings& settings,
                 std::span<const std::string> wanted);

}  // namespace converter
