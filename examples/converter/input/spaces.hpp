// Tables whose columns are parted or aligned by spaces.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "input/cells.hpp"

namespace converter {

/// The dialect that suits a header, or a first row, and the `rows` below it.
Dialect spaced_dialect(std::string_view header, std::span<const std::string_view> rows);

/// Cuts at the gutters where the record keeps to them, so that a cell may be empty or hold spaces.
/// Otherwise it cuts at each run of blanks, or at the wider runs if those give the table's width.
void split_spaced(std::string_view record, const Dialect& dialect, Cells& cells);

/// The count of characters in UTF-8 or Windows-1252.
std::size_t characters_in(std::string_view text);

}  // namespace converter
