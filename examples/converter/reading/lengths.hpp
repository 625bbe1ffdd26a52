// Eastings, northings, heights and other lengths from their cells.
#pragma once

#include <string_view>

#include <unigrid/unigrid.hpp>

#include "words/vocabulary.hpp"

namespace converter {

/// `parse_length`, or a call that also takes the label of an easting or of a northing.
using LengthParser = unigrid::Result<double> (*)(std::string_view) noexcept;

/// Reads a number in `unit`, and returns it in metres. `thousands` is the thousands separator of
/// this row, or 0 if that is not known. The position of an error is an offset into `cell`.
unigrid::Result<double> read_length(std::string_view cell, Unit unit, char thousands,
                                    LengthParser parse = unigrid::parse_length);

/// Whether a cell that holds a length has an m after it. No label of a length has that letter.
inline bool says_metres(std::string_view cell) { return cell.find_first_of("mM") < cell.size(); }

/// The thousands separator in a row of UTM, or 0 if there is none. A UTM easting is never below a
/// kilometre, so the comma in an easting of "559,312" cannot be a decimal mark.
char thousands_in_grid(std::string_view easting, std::string_view northing);

/// Whether an easting and a northing are a file's mark for a missing value, such as -9999.
bool marks_missing_position(double easting, double northing);

/// Why an easting and a northing cannot be a position even though they are numbers: they mark a
/// missing value, or look like degrees. The result is empty if there is nothing wrong.
std::string_view grid_fault(double easting, double northing);

/// Reads a height, and returns it in metres. The number is in `unit`, unless the cell has its own
/// unit after it, as in "480 ft". The position of an error is an offset into `cell`.
unigrid::Result<double> read_height(std::string_view cell, Unit unit, char thousands);

}  // namespace converter
