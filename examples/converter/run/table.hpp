// Takes a table through its stages: input, survey, plan, convert, output.
#pragma once

#include "console/log.hpp"
#include "settings/settings.hpp"

namespace converter {

/// Copies a table, in its own dialect, with the result's columns added. Throws `UsageError` with
/// the question, if there is doubt about how to read it.
void convert_table(const Settings& settings, const Input& input, const Sink& sink, Log& log);

}  // namespace converter
