// The readings that a table's cells suggest, where no header names a coordinate.
#pragma once

#include "plan/candidate.hpp"

namespace converter {

/// Only those that suit --from, the likeliest first. They have not been tried.
Candidates candidates_by_cells(const Survey& survey, const Settings& settings);

}  // namespace converter
