// Which candidates, tried on the sample, are readings that the user must choose between.
#pragma once

#include <cstddef>
#include <string>

#include "plan/candidate.hpp"

namespace converter {

/// The decimals of a candidate's angles, if they are plain degrees. Any other form counts as fine.
std::size_t decimals_of(const Candidate& candidate, const Survey& survey);

/// Whether the candidate is angles, and the latitude's header has a word that is not known.
bool has_unknown_word(const Candidate& candidate, const Survey& survey);

/// Those of the header's candidates that fit the rows. It drops guesses if a header is understood,
/// and keeps only one of several that give the same positions.
Candidates standing(const Candidates& named, const Survey& survey);

/// Keeps one of the candidates that give the same positions in different forms: one with no doubt,
/// and then the finest, and the one that reads the most rows.
Candidates without_twins(const Candidates& candidates, const Survey& survey);

/// Whether `other`, which only the cells suggest, could be the position in place of `own`.
bool is_rival(const Candidate& other, const Candidate& own, const Survey& survey);

/// Whether a guess reads the columns of one of `named` in a way that may be better: swapped, in
/// another unit, or as another form.
bool mends(const Candidate& guess, const Candidates& named, const Survey& survey);

/// Why the cells contradict a candidate, though it reads some of them. Empty if they do not.
std::string contradiction(const Candidate& candidate, const Survey& survey);

}  // namespace converter
