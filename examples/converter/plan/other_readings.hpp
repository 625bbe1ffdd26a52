// What else a table with no header could hold, beside the reading that its cells suggest.
#pragma once

#include "plan/candidate.hpp"

namespace converter {

/// The rivals of `own`: candidates in other columns that could hold a position, as angles or as
/// metres, and that disagree with it. `own` must have been tried on the sample, and the rivals come
/// with their trials. An easting and a northing are included even if they lack a zone, and so could
/// not be read.
Candidates other_readings(const Candidate& own, const Survey& survey, const Settings& settings);

}  // namespace converter
