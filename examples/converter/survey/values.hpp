// What a column's cells say about its contents.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "settings/settings.hpp"

namespace converter {

/// What a cell could be. Most cells could be several things.
enum class Trait : std::uint8_t {
  number,
  negative,
  whole,      ///< a whole number, perhaps with a mark or a letter
  sixtieths,  ///< could be minutes or seconds
  latitude,
  longitude,
  lettered,  ///< an angle with its hemisphere
  easting,   ///< from 100 to 1000 km
  northing,  ///< above 360 m, and at most 10,000 km
  north_south,
  east_west,
  south_or_west,
  zone,
  whole_zone,  ///< a zone that is complete: it has its letter, or is an EPSG code
  letter,
  band,  ///< a letter, alone or after a zone, that can be a latitude band and no hemisphere
  length_unit,
  datum,          ///< a datum's name that has its year, and so cannot be a town's name
  foreign_datum,  ///< if read as a datum, it is unknown or not within about 2 m of WGS 84
  no_datum,
  british,  ///< two letters and digits, as a British grid reference has
  irish,
  coordinate,
  bare_pair,  ///< two plain numbers, with nothing to say which is the latitude
  wkt,
  bracketed,  ///< in square brackets, as JSON has it
  aside,      ///< a coordinate that is only a grid zone, or is inside a link, a sentence or JSON
};

/// The count of cells with each trait. Empty cells and marks for a missing value are left out.
struct Values {
  std::size_t filled = 0;
  std::array<std::size_t, static_cast<std::size_t>(Trait::aside) + 1> counts{};
  double largest = 0;  ///< the largest absolute value of any number
  double smallest = HUGE_VAL;
  std::size_t decimals = 0;  ///< the most that any number has
  bool counts_rows = false;

  [[nodiscard]] std::size_t count(Trait trait) const {
    return counts[static_cast<std::size_t>(trait)];
  }
  [[nodiscard]] bool any(Trait trait) const { return count(trait) > 0; }
  [[nodiscard]] bool mostly(Trait trait) const { return any(trait) && count(trait) * 2 >= filled; }
  [[nodiscard]] bool all(Trait trait) const { return any(trait) && count(trait) == filled; }
  [[nodiscard]] double spread() const { return largest - smallest; }
  [[nodiscard]] bool holds_sides() const {
    return mostly(Trait::north_south) || mostly(Trait::east_west);
  }
};

/// Counts the traits of one column's cells. They must be in order from the top down, and cleaned by
/// `coordinate_text`.
Values values_of(std::span<const std::string> cells, const Settings& settings);

/// Whether the cell is neither empty nor the mark for a missing value.
bool is_filled(std::string_view cell);

}  // namespace converter
