// From a cell to a position (NGA.SIG.0012, 11.13 and 12.3).
#pragma once

#include "../core/points.hpp"
#include "../core/result.hpp"
#include "../utm_ups/utm_ups.hpp"
#include "mgrs.hpp"
#include "scheme_table.hpp"

namespace unigrid {
namespace detail {

UNIGRID_INLINE constexpr UtmUps anchor_of(const Cell& cell, Anchor anchor) noexcept {
  const double offset = anchor == Anchor::centre ? 0.5 : 0;
  return {cell.area.zone(), metres(static_cast<double>(cell.column) + offset, cell.digits),
          metres(static_cast<double>(cell.row) + offset, cell.digits)};
}

/// Whether the cell can be converted to a position on this ellipsoid. A cell that was made for an
/// ellipsoid with the other lettering scheme is refused, because the two schemes put the same
/// letters 1000 km apart.
UNIGRID_INLINE constexpr bool can_decode(const Cell& cell, const Ellipsoid& ellipsoid) noexcept {
  return parts_of(cell.area).code != 0 && is_earth_sized(ellipsoid) &&
         cell.family == lettering_of(ellipsoid);
}

/// The error for a cell, or an ellipsoid, that `can_decode` refuses.
UNIGRID_CONSTEXPR Error decoding_error(const Cell& cell, const Ellipsoid& ellipsoid) noexcept {
  if (parts_of(cell.area).code == 0) return bad_zone;
  if (!is_earth_sized(ellipsoid)) return not_earth_sized;
  return {ErrorCode::bad_ellipsoid,
          "the reference was made or read for an ellipsoid with the other lettering "
          "scheme: give both calls the same ellipsoid"};
}

}  // namespace detail

/// The cell's centre or corner in its own zone, exactly. Fails only for `Mgrs{}`.
UNIGRID_CONSTEXPR Result<UtmUps> to_utm_ups(const Mgrs& reference,
                                            Anchor anchor = Anchor::centre) noexcept {
  if (!reference.zone().is_valid()) return detail::bad_zone;
  return detail::anchor_of(detail::cell_of(reference), anchor);
}

/// The cell's centre or corner, within 3 nm. Give the ellipsoid that the reference was made for.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<LatLon> to_lat_lon(const Mgrs& reference, Anchor anchor = Anchor::centre,
                                            const Ellipsoid& ellipsoid = E) noexcept {
  const detail::Cell& cell = detail::cell_of(reference);
  if (!detail::can_decode(cell, ellipsoid)) return detail::decoding_error(cell, ellipsoid);
  return to_lat_lon(detail::anchor_of(cell, anchor), ellipsoid);
}

}  // namespace unigrid
