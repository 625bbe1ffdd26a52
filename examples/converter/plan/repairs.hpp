// Repairs for a candidate that does not fit its cells. A repair reads the same columns in another
// way: swapped, in another unit, as another form, or with a hemisphere.
#pragma once

#include "plan/candidate.hpp"

namespace converter {

/// The plan with its two axes exchanged.
Plan swapped(Plan plan);

/// The repairs that give plausible positions on the sample and do better than `candidate`, each
/// with its trial.
Candidates repairs_of(const Candidate& candidate, const Survey& survey, const Settings& settings);

}  // namespace converter
