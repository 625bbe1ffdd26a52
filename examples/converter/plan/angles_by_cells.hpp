// The pairs of columns that could be a latitude and a longitude, by their cells alone.
#pragma once

#include <cstddef>

#include "plan/candidate.hpp"

namespace converter {

/// The likeliest first. They have a doubt, unless letters or custom settle their order.
Candidates angles_by_cells(const Survey& survey, const Settings& settings);

/// The columns that are weighed by their cells. Those further right are for --columns to name.
std::size_t width_to_weigh(const Survey& survey);

/// Whether the column's name, if it has one, leaves room for it to be an axis.
bool could_be_axis(const Name& name);

}  // namespace converter
