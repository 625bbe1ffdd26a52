// Finds a table's frame by a record that names a coordinate.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>

#include "survey/search.hpp"

namespace converter {

/// How surely a record is a header, by its names alone.
enum class Strength : std::uint8_t {
  none,
  hint,   ///< "Location name"
  exact,  ///< "MGRS"; or X and Y
  pair,   ///< latitude and longitude; easting and northing; or all that --columns names
};

struct Header {
  Frame frame{};
  Strength strength = Strength::none;
  std::size_t support = 0;  ///< of the next rows, those with a position under these names
};

/// The best above the first row of data. `names` are those of --columns, if it gives any.
Header best_header(const Search& search, std::span<const std::string> names);

}  // namespace converter
