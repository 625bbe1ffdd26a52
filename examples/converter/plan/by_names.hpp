// The readings that a table's header suggests.
#pragma once

#include "plan/candidate.hpp"

namespace converter {

/// Only those that suit --from. They have not been tried.
Candidates candidates_by_names(const Survey& survey, const Settings& settings);

}  // namespace converter
