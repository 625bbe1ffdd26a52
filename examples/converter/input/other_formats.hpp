// Files that are not plain text or not tables, and how to get a table from each.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace converter {

/// The error message for input that starts with the signature of a known binary format. Returns
/// nothing for any other input.
std::optional<std::string> binary_format_message(std::string_view first_bytes);

/// The error message for decoded input that is XML, JSON, or not text at all. Returns nothing if
/// the input could be a table.
std::optional<std::string> text_format_message(std::string_view first_text);

}  // namespace converter
