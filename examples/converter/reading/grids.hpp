// National grids: their areas, and British and Irish references.
#pragma once

#include <optional>
#include <string_view>

#include "reading/messages.hpp"
#include "reading/text.hpp"
#include "settings/settings.hpp"

namespace converter {

/// Whether the grid has an area of use, and `point` is inside it. Such a point is plausible, so
/// this saves the slower `Grid::check_plausible` for most points.
bool is_in_area(const unigrid::Grid& grid, unigrid::LatLon point);

inline unigrid::ReferenceSystem system_of_grid(const unigrid::Grid& grid) {
  return {unigrid::ReferenceSystem::Kind::grid, grid, grid.datum(), grid.ellipsoid()};
}

/// The grid of the form `bng` or `irish`.
const unigrid::Grid& grid_of_form(Format format);

/// `bng` or `irish`, if `text` is a British or an Irish reference that has digits after its
/// letters.
std::optional<Format> national_form_of(std::string_view text);

/// Reads a British or an Irish reference. `settings.from` must be `bng` or `irish`, and says which.
unigrid::Result<Reading> read_national(const Settings& settings, std::string_view text);

inline constexpr unigrid::Error two_near_readings{
    unigrid::ErrorCode::ambiguous,
    "this is near that point both as a short MGRS reference and as a British one; add --from mgrs "
    "or --from bng",
    whole_text};

/// Whether `text` is a British reference within the reach of --near.
bool is_near_as_british(const Settings& settings, std::string_view text);

/// Whether two grids are in effect the same: they project a point to within a metre of each other.
bool is_same_grid(const unigrid::Grid& one, const unigrid::Grid& other);

/// The central meridian of a transverse Mercator grid; -183 for a polar one.
double meridian_of(const unigrid::Grid& grid);

}  // namespace converter
