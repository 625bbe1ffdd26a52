// The columns that give a coordinate's height, and its unit.
#pragma once

#include <cstddef>
#include <vector>

#include "plan/candidate.hpp"

namespace converter {

/// Whether the command needs heights, so that a row without one is a bad row. The default list of
/// forms, used when there is no --to, is written without them.
bool needs_heights(const Settings& settings);

/// The columns that are most likely the candidate's height.
std::vector<std::size_t> height_columns(const Survey& survey, const Candidate& candidate);

/// Adds to the candidate the column of its height, if it has one, and that height's unit. If there
/// is more than one possibility, returns a candidate for each, with a doubt.
Candidates with_height(const Survey& survey, const Settings& settings, const Candidate& candidate);

/// Adds the unit of the height to a candidate whose last field is its height. If the unit is in
/// doubt, returns several candidates, of which the last assumes the least.
Candidates with_height_unit(const Survey& survey, const Candidate& candidate);

/// What the table's headers or its title say that the plan's heights are above.
HeightKind stated_height_kind(const Survey& survey, const Plan& plan);

}  // namespace converter
