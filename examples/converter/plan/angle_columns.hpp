// The columns and the words that belong to a latitude and a longitude.
#pragma once

#include <cstddef>

#include "plan/candidate.hpp"

namespace converter {

/// The readings whose degrees are in these two columns, each with any minutes, seconds, hemisphere,
/// direction and unit. There is one, or they all have a doubt; then the last assumes the least.
Candidates angle_candidates(const Survey& survey, std::size_t lat, std::size_t lon);

}  // namespace converter
