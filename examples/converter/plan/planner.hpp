// Decides how a table is read, or asks the user. The planner lists the candidates (the possible
// ways of reading the table) and tries them on the first rows. The conversion goes ahead only if
// exactly one survives. Otherwise the result is a question, with offers: options that the user can
// add to the command to choose a candidate.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "plan/choice.hpp"
#include "reading/plan.hpp"
#include "survey/survey.hpp"

namespace converter {

struct Decision {
  Plan plan;
  std::vector<std::string> warnings{};
  bool is_proven = false;  ///< the plan has read at least one row of the sample
};

struct Offer {
  std::string options;  ///< to add to the command
  std::string meaning;
};

struct Question {
  std::string doubt;
  std::vector<Offer> offers{};  ///< each has been tried on the sample
};

using Outcome = std::variant<Decision, Question>;

/// Decides on a plan for the table, or returns a question. Throws `UsageError` if `choice`, which
/// comes from --columns, does not fit the table.
Outcome make_plan(const Survey& survey, const Settings& settings, const Choice& choice);

}  // namespace converter
