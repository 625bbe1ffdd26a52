// The options that say what each side is measured on: datums, EPSG codes and PROJ strings.
#pragma once

#include <string>
#include <string_view>

#include "command/flags.hpp"
#include "settings/settings.hpp"

namespace converter {

/// Whether a value of --from or --to is an EPSG code or a PROJ string, and not a form's name.
bool is_definition(std::string_view text);

/// Takes the definition of the input, and gives the form that it is read as.
Format take_input_definition(const std::string& text, Settings& settings);

/// The same for the output.
Format take_output_definition(const std::string& text, Settings& settings);

/// Settles both sides' datums and ellipsoids, after any definitions. Throws `UsageError`.
void settle_datums(const Typed& typed, Settings& settings);

}  // namespace converter
