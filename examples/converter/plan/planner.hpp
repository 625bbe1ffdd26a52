// Decides how a table is read, or asks. It goes on only if exactly one reading survives.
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
  bool is_proven = false;  ///< it has read a row of the sample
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

/// Throws `UsageError` if `choice` does not fit the table.
Outcome make_plan(const Survey& survey, const Settings& settings, const Choice& choice);

}  // namespace converter
