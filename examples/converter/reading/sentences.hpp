// Logs of NMEA sentences, of which only some kinds hold a position.
#pragma once

#include <string_view>

#include "console/log.hpp"

namespace converter {

inline constexpr std::string_view no_fix_in_log =
    "only GGA, RMC and GLL sentences are read, and the log has no sound one with a fix";

/// Whether the line starts like an NMEA sentence, for example with "$GPGSA," or "!AIVDM,".
bool is_sentence(std::string_view line);

/// Whether the line should be skipped, because it is a valid NMEA sentence of a kind that holds no
/// position. If it is a DTM sentence that names a datum other than WGS 84, this also logs a
/// warning.
bool pass_over_sentence(std::string_view line, Log& log);

}  // namespace converter
