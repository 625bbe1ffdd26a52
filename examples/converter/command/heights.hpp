// The options for heights: their kinds, and the geoid.
#pragma once

#include "command/definitions.hpp"
#include "command/flags.hpp"

namespace converter {

/// Sets what the heights of the input and the output are above, and reads the geoid's file if
/// --geoid is given. Call it after `settle_datums`. Throws `UsageError`.
void settle_heights(const Typed& typed, const Definitions& definitions, Settings& settings);

}  // namespace converter
