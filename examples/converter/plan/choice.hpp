// What --columns says, and what it would say for a plan.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "reading/plan.hpp"

namespace converter {

struct Choice {
  std::vector<std::string> columns;  ///< by name or by number
  /// What each of them gives, with no column filled in. Empty if only their order says.
  std::vector<Field> fields;
};

/// From items such as "2", "Breite" or "lon:west=3". Throws `UsageError`.
Choice choice_from(std::span<const std::string> items);

/// What stands before the equals sign, such as "lon:west".
std::string label_of(const Field& field);

/// The options that give `plan` when they are added to those of `settings`.
std::string options_for(const Plan& plan, const Settings& settings);

}  // namespace converter
