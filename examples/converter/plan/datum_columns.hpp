// The header or the column that gives a coordinate's datum.
#pragma once

#include "plan/candidate.hpp"

namespace converter {

/// The candidate with the datum of its own headers, or else of a column; or several with a doubt.
Candidates with_datum(const Survey& survey, const Candidate& candidate);

}  // namespace converter
