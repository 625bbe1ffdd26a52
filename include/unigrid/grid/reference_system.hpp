// What a definition describes: a grid, latitude and longitude, or geocentric coordinates.
#pragma once

#include <cstdint>
#include <optional>

#include "../text/forms.hpp"
#include "grid.hpp"

namespace unigrid {

/// A coordinate reference system, as `parse_reference_system` reads it.
struct ReferenceSystem {
  enum class Kind : std::uint8_t { grid, geographic, geocentric };
  /// What the definition says that heights are measured from.
  enum class Height : std::uint8_t { unstated, ellipsoid, sea_level };

  Kind kind = Kind::geographic;
  std::optional<Grid> grid{};  ///< empty unless `kind` is `grid`
  /// Empty where no shift to WGS 84 is known. Points in such a system cannot be shifted.
  std::optional<Datum> datum{};
  Ellipsoid ellipsoid = wgs84;
  AxisOrder order = AxisOrder::lat_first;  ///< of a geographic system's two angles
  Height height = Height::unstated;
};

namespace detail {

UNIGRID_CONSTEXPR Result<ReferenceSystem> system_of(const Result<Grid>& grid) noexcept {
  if (!grid) return grid.error();
  return ReferenceSystem{ReferenceSystem::Kind::grid, *grid, grid->datum(), grid->ellipsoid()};
}

inline constexpr Error angles_not_plain{
    ErrorCode::bad_parameter,
    "a geographic system must count degrees north and east, from Greenwich; PROJ converts others"};

}  // namespace detail
}  // namespace unigrid
