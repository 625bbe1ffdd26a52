// What the headers of a latitude and a longitude say of their direction and their unit.
#pragma once

#include "plan/candidate.hpp"

namespace converter {

/// The part, the header words and the trait of cells that belong to the latitude, or to the
/// longitude.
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

/// Sets the direction of one axis in every candidate, from its header: "Longitude West", for
/// example, makes the numbers negative. All the candidates must have their degrees in the same
/// columns. If two directions are possible, each candidate is replaced by one for each direction,
/// with a doubt. `lacks_side` says that only the other axis has a column for its hemisphere.
void add_directions(const Survey& survey, const Axis& axis, bool lacks_side,
                    Candidates& candidates);

/// Sets the unit of both angles in every candidate, from their headers. If two units are possible,
/// each candidate is replaced by one for each unit, with a doubt.
void add_angle_units(const Survey& survey, Candidates& candidates);

}  // namespace converter
