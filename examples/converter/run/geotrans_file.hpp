// Converts a GEOTRANS coordinate file: a header, rows, and perhaps further headers.
#pragma once

#include "console/log.hpp"
#include "console/streams.hpp"
#include "settings/settings.hpp"

namespace converter {

/// Whether `input` starts with a complete GEOTRANS header. It changes `input` to replay the bytes
/// that were examined, so the caller can still read it from the start.
bool starts_with_geotrans_header(Input& input);

/// Writes one line of output for each line of input. A line of a header or a comment gives an empty
/// line.
void convert_geotrans_file(const Settings& settings, const Source& source, const Sink& sink,
                           Log& log);

}  // namespace converter
