#pragma once

#include <string>

#include "console/log.hpp"
#include "settings/settings.hpp"

namespace converter {

/// The coordinate of the command line; with several forms, one to a line, each under its name.
void convert_one(const Settings& settings, const std::string& text, const Sink& sink, Log& log);

/// One line out for each line in. What has been read is answered before more is waited for.
void convert_lines(const Settings& settings, const Source& source, const Sink& sink, Log& log);

}  // namespace converter
