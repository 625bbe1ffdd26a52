// The columns that go with any coordinate: its height and its datum.
#pragma once

#include <cstddef>
#include <vector>

#include "plan/candidate.hpp"

namespace converter {

/// The columns that are most likely the candidate's height.
std::vector<std::size_t> height_columns(const Survey& survey, const Candidate& candidate);

/// The candidate with its height and that height's unit; or several with a doubt.
Candidates with_height(const Survey& survey, const Candidate& candidate);

/// The same for a candidate that has the column of its height, but not the unit.
Candidates with_height_unit(const Survey& survey, const Candidate& candidate);

/// The candidate with the datum of its own headers or of a column; or several with a doubt.
Candidates with_datum(const Survey& survey, const Candidate& candidate);

}  // namespace converter
