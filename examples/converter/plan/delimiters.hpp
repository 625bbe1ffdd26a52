// Offers for a table whose delimiter is none of those that are detected.
#pragma once

#include "plan/planner.hpp"

namespace converter {

/// If `question` has no offers, tries unusual delimiters such as ':' and '~', and adds the offers
/// of the first one that reveals a coordinate. Otherwise returns `question` unchanged.
Question with_other_delimiters(Question question, const Sample& sample, const Survey& survey,
                               Settings settings);

}  // namespace converter
