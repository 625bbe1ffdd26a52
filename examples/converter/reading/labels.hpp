// Cells that hold a word: a hemisphere, a unit or a datum.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "words/vocabulary.hpp"

namespace converter {

/// Whether the cell is empty, or says that it is: "NA", "null", "-".
bool says_nothing(std::string_view text);

/// The letters for what a cell says of each axis, or 0. The letter O stays as it is.
struct Sides {
  char north_south = 0;
  char east_west = 0;
};

/// From "S", "Oeste", "NW" and the like. A plus or a minus sign alone fits both axes.
Sides sides_in(std::string_view text);

/// From "ft", "US survey feet" and the like; `Unit::none` for anything else.
Unit length_unit_in(std::string_view text);

/// Whether the cell says "Below Sea Level" or the like, or is the 1 that Exif has for that.
bool says_below(std::string_view text);

enum class DatumKind : std::uint8_t {
  unstated,  ///< an empty cell
  no_datum,  ///< a date, or a datum for heights
  wgs84,     ///< or one within about 2 m of it
  other,     ///< known by name
  unknown,
};

/// From a name, such as "D_North_American_1983" or "WGS 84 / UTM zone 12N", or an EPSG code.
DatumKind datum_in(std::string_view text);

/// The letters and then the year of a datum's name, without the words that GIS software adds.
std::string short_datum_name(std::span<const std::string> words);

/// The count of words from the first on that are the name of a known datum; 0 if they are none.
std::size_t datum_name_length(std::span<const std::string> words);

/// The number in "EPSG:4326" or "4326".
std::optional<int> epsg_code_in(std::string_view text);

}  // namespace converter
