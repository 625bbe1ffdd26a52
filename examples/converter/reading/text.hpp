// From text to a coordinate, in the form that the settings name or the text shows.
#pragma once

#include <string_view>

#include <unigrid/unigrid.hpp>

#include "settings/settings.hpp"

namespace converter {

unigrid::Result<unigrid::Coordinate> read_text(const Settings& settings, std::string_view text);

/// The height in a text that `read_text` reads as a grid position or a reference; 0 if it has none.
double height_beside(const Settings& settings, std::string_view text);

}  // namespace converter
