// The columns and the words that belong to an easting and a northing, or to X, Y and Z.
#pragma once

#include <cstddef>
#include <span>

#include "plan/candidate.hpp"

namespace converter {

/// The candidates that read these two columns as UTM or UPS, one for each way of finding the zone.
/// The last candidate takes its zone from the options, and has none if they give none.
Candidates grid_candidates(const Survey& survey, const Settings& settings, std::size_t easting,
                           std::size_t northing);

/// A plan that reads `columns` as lengths, each in the unit that its header names. They give
/// consecutive parts from `first` on: an easting and a northing, or x, y and z.
Plan lengths_plan(const Survey& survey, Part first, std::span<const std::size_t> columns);

/// Whether the plan is one of UTM or UPS, but nothing gives its zone.
bool lacks_zone(const Plan& plan, const Settings& settings);

/// Whether the cells are like those of an easting and a northing in metres.
bool holds_metres(const Values& easting, const Values& northing);

/// `lengths` is a plan that reads two columns as the easting and the northing in the grid of
/// --from. Returns it as a candidate. The plan with the columns swapped is returned too, and both
/// get a doubt, if only that order puts the rows in the grid's area, or if the first column is
/// called X and this grid's surveyors call the northing X.
Candidates in_likely_orders(const Survey& survey, const Settings& settings, const Plan& lengths);

}  // namespace converter
