#pragma once

#include <string>
#include <variant>
#include <vector>

#include "settings/settings.hpp"

namespace converter {

/// The settings, or the text that --help or --version asks for. Throws `UsageError`.
std::variant<Settings, std::string> read_options(std::vector<std::string> arguments);

}  // namespace converter
