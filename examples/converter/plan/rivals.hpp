// Compares candidates that have been tried on the sample, with each other and with their cells.
#pragma once

#include <string>

#include "plan/candidate.hpp"

namespace converter {

/// Two positions within this many metres count as the same place. That allows for one position
/// written in two forms, even if one of them is rounded to whole seconds.
inline constexpr double same_place = 30;

/// Narrows `named`, the candidates that the header suggests, to the best of those that read the
/// table. The result is empty if none does. The survivors get a doubt if their headers have an
/// unknown word and other columns could be the coordinate, or if their numbers look like errors.
Candidates survivors_of(const Candidates& named, const Survey& survey, const Settings& settings);

/// Removes duplicates. Of the candidates that give the same positions in different forms, it keeps
/// one. It prefers one with no doubt, and then the finest and the one that reads the most rows.
Candidates distinct(const Candidates& candidates, const Survey& survey);

/// Why the cells contradict a candidate, though it reads some of them. Empty if they do not.
std::string contradiction(const Candidate& candidate, const Survey& survey,
                          const Settings& settings);

}  // namespace converter
