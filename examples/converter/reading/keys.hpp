// The keys of MGRS cells, as text.
#pragma once

#include <string_view>

#include <unigrid/unigrid.hpp>

namespace converter {

/// Reads a key, written in decimal digits, and returns its MGRS cell. Fails if the key was made for
/// an ellipsoid with another lettering scheme than `ellipsoid` has.
unigrid::Result<unigrid::Mgrs> read_key(std::string_view text, const unigrid::Ellipsoid& ellipsoid);

}  // namespace converter
