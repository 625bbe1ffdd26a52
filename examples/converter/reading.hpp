// From text to a coordinate, in the form that the settings name or the text shows.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include <unigrid/unigrid.hpp>

#include "settings.hpp"

namespace converter {

unigrid::Result<unigrid::Coordinate> read_text(const Settings& settings, std::string_view text);

/// From the cells of a table: one text, latitude and longitude with or without a height, or the
/// parts of another form in their usual order. `culprit` gets the text that an error refers to.
unigrid::Result<unigrid::Coordinate> read_cells(const Settings& settings,
                                                std::span<const std::string> cells,
                                                std::string& culprit);

/// The cause, where in `text` it lies, and for an ambiguous S the two places it could be.
std::string describe(const Settings& settings, const unigrid::Error& error, std::string_view text);

}  // namespace converter
