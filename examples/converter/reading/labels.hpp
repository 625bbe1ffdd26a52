// Cells that hold a word: a hemisphere, a unit or an EPSG code.
#pragma once

#include <optional>
#include <string_view>

#include "words/vocabulary.hpp"

namespace converter {

/// Whether the cell is empty, or says that it is: "NA", "null", "-".
bool says_nothing(std::string_view text);

/// The hemispheres that a cell names: 'N' or 'S', and 'E' or 'W', with 0 for an axis that it does
/// not mention. The letter O is kept as 'O', since it can mean east or west.
struct Sides {
  char north_south = 0;
  char east_west = 0;
};

/// Reads the hemispheres in a cell such as "S", "Oeste" or "NW". A lone plus sign gives both north
/// and east, and a lone minus sign gives both south and west.
Sides sides_in(std::string_view text);

/// The unit of length in a cell such as "ft" or "US survey feet"; `Unit::none` for anything else.
Unit length_unit_in(std::string_view text);

/// Whether the cell says "Below Sea Level" or the like, or is "1", which is Exif's code for that.
bool says_below(std::string_view text);

/// The number in "EPSG:4326" or "4326".
std::optional<int> epsg_code_in(std::string_view text);

}  // namespace converter
