// What the headers of a latitude and a longitude say of their direction and their unit.
#pragma once

#include "plan/candidate.hpp"

namespace converter {

/// The words and cells of a latitude, or of a longitude.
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

/// Gives the candidates, which share their degrees, the direction of one axis. Where it could have
/// two, each is doubled and gets a doubt. `lacks_side` says that only the other axis has a column
/// for its hemisphere.
void add_directions(const Survey& survey, const Axis& axis, bool lacks_side,
                    Candidates& candidates);

/// The same for the unit of both axes.
void add_angle_units(const Survey& survey, Candidates& candidates);

}  // namespace converter
