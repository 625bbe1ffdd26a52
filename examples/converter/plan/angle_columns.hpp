// The columns and the words that belong to a latitude and a longitude.
#pragma once

#include <cstddef>

#include "plan/candidate.hpp"

namespace converter {

/// The candidates whose degrees are in the columns `lat` and `lon`, each completed with any
/// minutes, seconds, hemisphere, direction and unit. If there are several, they all have a doubt,
/// and the last is the one that assumes the least.
Candidates angle_candidates(const Survey& survey, std::size_t lat, std::size_t lon);

}  // namespace converter
