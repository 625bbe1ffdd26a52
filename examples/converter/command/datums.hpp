// The options that say what each side is measured on.
#pragma once

#include "command/definitions.hpp"
#include "command/flags.hpp"
#include "settings/settings.hpp"

namespace converter {

/// Settles both sides' datums and ellipsoids. Throws `UsageError`.
void settle_datums(const Typed& typed, const Definitions& definitions, Settings& settings);

}  // namespace converter
