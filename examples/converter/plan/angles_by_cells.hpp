// The pairs of columns that could be a latitude and a longitude, by their cells alone.
#pragma once

#include <cstddef>

#include "plan/candidate.hpp"

namespace converter {

/// The candidates for a latitude and a longitude, the likeliest first. They have a doubt unless
/// their order is settled, either by hemisphere letters or, in a table with no header and only one
/// likely pair, by the convention that latitude comes first (longitude with --lon-first).
Candidates angles_by_cells(const Survey& survey, const Settings& settings);

/// How many columns, from the left, are searched by their cells. A coordinate further right is not
/// found by that search, but --columns can name it.
std::size_t width_to_weigh(const Survey& survey);

/// Whether the column's name, if it has one, leaves room for it to be an axis.
bool could_be_axis(const Name& name);

}  // namespace converter
