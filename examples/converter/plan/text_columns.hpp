// A column whose cells each hold a whole coordinate.
#pragma once

#include <cstddef>

#include "plan/candidate.hpp"

namespace converter {

/// One reading, or one for each order of two bare numbers; then the last is latitude first.
Candidates text_candidates(const Survey& survey, const Settings& settings, std::size_t column);

/// The columns whose cells could be British or Irish references. Codes of many kinds look like
/// those, so these readings are only ever offered.
Candidates national_candidates(const Survey& survey, const Settings& settings);

}  // namespace converter
