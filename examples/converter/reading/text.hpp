// From text to a coordinate, in the form that the settings name or the text shows.
#pragma once

#include <string_view>

#include <unigrid/unigrid.hpp>

#include "settings/settings.hpp"

namespace converter {

unigrid::Result<unigrid::Coordinate> read_text(const Settings& settings, std::string_view text);

/// The height in a text that `read_text` reads as a grid position or a reference; 0 if it has none.
double height_beside(const Settings& settings, std::string_view text);

/// For a text that `read_text` refused with `error`: its position, if it names another datum.
unigrid::Result<unigrid::CoordinateOnDatum> read_with_datum(const Settings& settings,
                                                            std::string_view text,
                                                            const unigrid::Error& error);

/// The datum of a row or a line that names one. Fails if the options tie the input to another.
unigrid::Result<unigrid::Datum> datum_of_row(const Settings& settings, const unigrid::Datum& named);

}  // namespace converter
