// Plans and questions in words.
#pragma once

#include <string>

#include "plan/candidate.hpp"
#include "plan/planner.hpp"

namespace converter {

/// The offer for a candidate: the options that select it, and what they mean. The candidate must
/// have been tried on the sample, since the offer shows the first position that it read.
Offer offer_for(const Candidate& candidate, const Survey& survey, const Settings& settings);

/// The question, and each offer on a line of its own.
std::string text_of(const Question& question);

/// One line with the plan's form, columns, units and datum.
std::string explanation_of(const Plan& plan, const Survey& survey, const Settings& settings);

}  // namespace converter
