// The one reader of a grid's name. --from, a title, a header and a cell all go through it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <unigrid/grids.hpp>

#include "reading/datum_labels.hpp"

namespace converter {

/// What a text says of a grid. Any part may be missing: "UTM33" has no hemisphere and no datum.
struct GridName {
  std::string text{};
  /// The system of an EPSG code or name, a PROJ string or WKT.
  std::optional<unigrid::ReferenceSystem> system{};
  int zone = 0;
  bool is_utm = false;  ///< false for "zone 3", which could be of another grid, or of a site
  std::optional<unigrid::Hemisphere> hemisphere{};
  bool may_be_band_s = false;         ///< the hemisphere is only an S, as in "UTM 33S"
  bool has_other_projection = false;  ///< it names a grid that cannot be converted, such as a conic
  std::string datum_name{};
  DatumLabel datum{DatumKind::unstated, unigrid::Error{}};
  std::vector<std::string> rest{};  ///< the other words, as `known_words_of` gives them

  /// The grid, unless it is a UTM zone, which `zone` and `hemisphere` describe.
  [[nodiscard]] const unigrid::Grid* own_grid() const {
    return system && system->grid && zone == 0 ? &*system->grid : nullptr;
  }
  [[nodiscard]] bool names_grid() const { return zone != 0 || own_grid() != nullptr; }
  /// Sets the system, and with it the zone and the datum, which a message shows as `spelling`.
  void define(const unigrid::ReferenceSystem& defined, std::string_view spelling);
};

/// Where a text stands. In a `value`, which is a cell or an option, a bare number is an EPSG code.
/// A `header` keeps the word for its axis, such as the N of "UTM12_N".
enum class Setting : std::uint8_t { value, title, header };

/// Finds a definition, or a name such as "NAD83 / UTM zone 9N" or "MGA94_51", among other words.
GridName grid_named_in(std::string_view text, Setting setting);

/// The system that a name gives in full, with WGS 84 for a missing datum. Nothing if the name
/// lacks its hemisphere, has other words, or is on a datum with no known shift.
std::optional<unigrid::ReferenceSystem> system_of(const GridName& name);

/// Whether the two name different grids, zones or hemispheres. Their datums are not compared.
bool name_other_grids(const GridName& one, const GridName& other);

}  // namespace converter
