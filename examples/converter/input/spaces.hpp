// Tables whose columns are separated or aligned by spaces.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "input/cells.hpp"

namespace converter {

/// Works out how to cut a table whose cells are separated by spaces. `header` is its header, or its
/// first row if it has none, and `rows` are the records below that.
Dialect spaced_dialect(std::string_view header, std::span<const std::string_view> rows);

/// Cuts a record of a spaced table into cells. If the record is aligned with the dialect's gutters,
/// it is cut there, so that a cell may be empty or contain spaces. Otherwise it is cut at each run
/// of two or more blanks, if that gives the table's number of columns, and else at every run of
/// blanks.
void split_spaced(std::string_view record, const Dialect& dialect, Cells& cells);

/// The count of characters in UTF-8 or Windows-1252.
std::size_t characters_in(std::string_view text);

}  // namespace converter
