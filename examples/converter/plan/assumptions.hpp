// What a reading takes for granted. A word counts as understood only if the reading uses it, so a
// word that nobody foresaw is reported without any rule of its own.
#pragma once

#include <string>
#include <vector>

#include "plan/candidate.hpp"

namespace converter {

/// A phrase for each title and each chosen column's header that has words left over.
std::vector<std::string> words_left_over(const Candidate& reading, const Survey& survey);

/// The reading and its alternatives: the other order, or south and west for angles with no signs.
Candidates alternatives_to(const Candidate& reading, const Survey& survey);

/// A phrase for each part of the reading that has no source.
std::vector<std::string> parts_assumed(const Candidate& reading, const Survey& survey);

}  // namespace converter
