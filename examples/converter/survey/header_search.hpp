// Finds a table's frame (its dialect and header) by looking for a record that names a coordinate.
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
  hint,   ///< a name that only mentions a coordinate, such as "Location name"
  exact,  ///< a plain name for a whole coordinate, such as "MGRS"; or both X and Y
  pair,   ///< latitude and longitude; easting and northing; or all that --columns names
};

struct Header {
  Frame frame{};
  Strength strength = Strength::none;
  std::size_t support = 0;  ///< how many of the next rows have a position under these names
};

/// The record above the first row of data that is most likely the header. Its strength is `none` if
/// no record qualifies. `names` are the columns that --columns gives, if any.
Header best_header(const Search& search, std::span<const std::string> names);

}  // namespace converter
