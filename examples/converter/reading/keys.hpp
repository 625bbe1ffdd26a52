// The keys of MGRS cells, as text.
#pragma once

#include <string_view>

#include <unigrid/unigrid.hpp>

namespace converter {

/// The cell whose key `text` is, in decimal digits. It must have been made for `ellipsoid`.
unigrid::Result<unigrid::Mgrs> read_key(std::string_view text, const unigrid::Ellipsoid& ellipsoid);

}  // namespace converter
