// Converts a GEOTRANS coordinate file: a header, rows, and perhaps further headers.
#pragma once

#include "console/log.hpp"
#include "console/streams.hpp"
#include "settings/settings.hpp"

namespace converter {

/// Whether `input` starts with a whole header. It gives all its bytes afterwards all the same.
bool starts_with_geotrans_header(Input& input);

/// One line of output for each line; those of headers and comments are empty.
void convert_geotrans_file(const Settings& settings, const Source& source, const Sink& sink,
                           Log& log);

}  // namespace converter
