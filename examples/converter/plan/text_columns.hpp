// A column whose cells each hold a whole coordinate.
#pragma once

#include <cstddef>

#include "plan/candidate.hpp"

namespace converter {

/// The candidates that read `column` as whole coordinates. There is usually one. If the cells are
/// two bare numbers that may have the longitude first, there is one for each order, and the last
/// has the latitude first.
Candidates text_candidates(const Survey& survey, const Settings& settings, std::size_t column);

/// The candidates for columns whose cells could be British or Irish references. Codes of many kinds
/// look like such references, so these candidates are offered to the user, but never chosen
/// unasked.
Candidates national_candidates(const Survey& survey, const Settings& settings);

}  // namespace converter
