#pragma once

#include <functional>

#include "console.hpp"
#include "settings.hpp"

namespace converter {

/// Copies a table, in its own dialect, with the result's columns added.
/// `reopen` gives the input again from its start, and is empty where that cannot be done.
void convert_table(const Settings& settings, const Source& source,
                   const std::function<Source()>& reopen, const Sink& sink, Log& log);

}  // namespace converter
