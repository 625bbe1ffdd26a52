// Other ways of reading the columns of a candidate whose cells contradict it.
#pragma once

#include "plan/candidate.hpp"

namespace converter {

/// The plan with its two axes exchanged.
Plan swapped(Plan plan);

/// Those that give plausible positions on the sample, with their trials.
Candidates repairs_of(const Candidate& candidate, const Survey& survey, const Settings& settings);

}  // namespace converter
