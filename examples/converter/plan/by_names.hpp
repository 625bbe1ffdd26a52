// The readings that a table's header suggests.
#pragma once

#include "plan/candidate.hpp"

namespace converter {

/// The candidates that the header suggests and that suit --from. They have not yet been tried on
/// the sample.
Candidates candidates_by_names(const Survey& survey, const Settings& settings);

}  // namespace converter
