// The readings that a table's cells suggest, where no header names a coordinate.
#pragma once

#include "plan/candidate.hpp"

namespace converter {

/// The candidates that the cells suggest and that suit --from, the likeliest first. They have not
/// yet been tried on the sample.
Candidates candidates_by_cells(const Survey& survey, const Settings& settings);

}  // namespace converter
