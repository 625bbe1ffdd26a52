// National grids: their areas, and British and Irish references.
#pragma once

#include <optional>
#include <string_view>

#include "reading/text.hpp"
#include "settings/settings.hpp"

namespace converter {

/// Whether the grid has an area of use, and `point` is inside it. Such a point is plausible, so
/// this saves the slower `Grid::check_plausible` for most points.
bool is_in_area(const unigrid::Grid& grid, unigrid::LatLon point);

/// The grid of the form `bng` or `irish`.
const unigrid::Grid& grid_of_form(Format format);

/// `bng` or `irish`, if `text` is such a reference with digits.
std::optional<Format> national_form_of(std::string_view text);

/// A reference of the form of --from, which is `bng` or `irish`.
unigrid::Result<Reading> read_national(const Settings& settings, std::string_view text);

inline constexpr std::string_view two_near_readings =
    "this is near that point both as a short MGRS reference and as a British one; add --from mgrs "
    "or --from bng";

/// Whether `text` is a British reference within the reach of --near.
bool is_near_as_british(const Settings& settings, std::string_view text);

/// Whether the two give a place in the area of `one` the same numbers, to a metre.
bool is_same_grid(const unigrid::Grid& one, const unigrid::Grid& other);

}  // namespace converter
