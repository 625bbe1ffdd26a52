// The header or the column that gives a coordinate's datum.
#pragma once

#include "plan/candidate.hpp"

namespace converter {

/// Adds to the candidate the datum that its own headers name, or else the column that gives its
/// datum, if there is one. If several columns could be the datum and they disagree, returns a
/// candidate for each, with a doubt.
Candidates with_datum(const Survey& survey, const Candidate& candidate);

}  // namespace converter
