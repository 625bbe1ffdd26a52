// Files that are not plain text or not tables, and how to get a table from each.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace converter {

/// The message for input that starts with the signature of a binary format.
std::optional<std::string> binary_format_message(std::string_view first_bytes);

/// The message for decoded input that is XML, JSON, or no text at all.
std::optional<std::string> text_format_message(std::string_view first_text);

}  // namespace converter
