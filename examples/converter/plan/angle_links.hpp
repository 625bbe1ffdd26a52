// The search for the columns that belong to an angle: its minutes, its seconds and its hemisphere.
#pragma once

#include <cstddef>

#include "plan/candidate.hpp"

namespace converter {

/// The part, the header words and the trait of cells that belong to the latitude or the longitude.
struct Axis {
  Part degrees;
  Sense name;
  Sense other_name;
  Sense positive;
  Sense negative;
  Trait sides;
};

inline constexpr Axis latitude_axis{Part::lat,    Sense::latitude, Sense::longitude,
                                    Sense::north, Sense::south,    Trait::north_south};
inline constexpr Axis longitude_axis{Part::lon,   Sense::longitude, Sense::latitude,
                                     Sense::east, Sense::west,      Trait::east_west};

/// The candidates with their degrees in these columns, and any minutes, seconds and hemispheres.
/// A column that only seems to belong gives one candidate with it and a later one without.
Candidates with_linked_columns(const Survey& survey, std::size_t lat, std::size_t lon);

}  // namespace converter
