// The options for heights: their kinds, and the geoid.
#pragma once

#include "command/definitions.hpp"
#include "command/flags.hpp"

namespace converter {

/// Reads the geoid's file, if one is asked for. The datums must have been settled. Throws
/// `UsageError`.
void settle_heights(const Typed& typed, const Definitions& definitions, Settings& settings);

}  // namespace converter
