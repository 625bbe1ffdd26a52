// The options that give the datum and the ellipsoid of the input and of the output.
#pragma once

#include "command/definitions.hpp"
#include "command/flags.hpp"
#include "settings/settings.hpp"

namespace converter {

/// Sets the datums and ellipsoids of the input and the output in `settings`. Throws `UsageError`.
void settle_datums(const Typed& typed, const Definitions& definitions, Settings& settings);

}  // namespace converter
