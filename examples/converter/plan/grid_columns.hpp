// The columns and the words that belong to an easting and a northing, or to X, Y and Z.
#pragma once

#include <cstddef>
#include <span>

#include "plan/candidate.hpp"

namespace converter {

/// The readings of these two columns as UTM or UPS, one for each way of finding the zone. The last
/// takes it from the options, and may have none.
Candidates grid_candidates(const Survey& survey, const Settings& settings, std::size_t easting,
                           std::size_t northing);

/// Plain lengths, from the part `first` on, each in the unit of its header.
Plan lengths_plan(const Survey& survey, Part first, std::span<const std::size_t> columns);

/// Whether the plan is one of UTM or UPS, but nothing gives its zone.
bool lacks_zone(const Plan& plan, const Settings& settings);

/// Whether the cells are like those of an easting and a northing in metres.
bool holds_metres(const Values& easting, const Values& northing);

/// `lengths` reads two columns as the easting and northing of the grid of --from. This gives that
/// plan, and the swapped one too if the grid's area or its custom suggests that.
Candidates in_likely_orders(const Survey& survey, const Settings& settings, const Plan& lengths);

}  // namespace converter
