// The point that --origin names, for ranges and for local frames.
#pragma once

#include <string>

#include "settings/settings.hpp"

namespace converter {

/// Reads --origin for `--to range`, and returns it on the output's datum. The text may be in any
/// form that can be detected, or in the form of --from. Throws `UsageError`.
unigrid::LatLon range_origin(const std::string& typed, Settings& settings);

/// Reads --origin for a local frame on `datum`, and returns it with its height above the ellipsoid.
/// Throws `UsageError`.
unigrid::Geodetic frame_origin(const std::string& typed, const unigrid::Datum& datum,
                               Settings& settings);

}  // namespace converter
