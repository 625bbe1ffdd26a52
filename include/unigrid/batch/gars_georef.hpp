// Batches to and from GARS and GEOREF text. They need no vector instructions, and take no cap.
#pragma once

#include <span>

#include "graticule.hpp"

namespace unigrid::batch {

/// The GARS reference of each point, as `to_gars` and `to_text` give it. A bad point gives empty text.
UNIGRID_TAG inline Report to_gars_text(std::span<const double> lats, std::span<const double> lons,
                                std::span<MgrsText> texts, int minutes = 5) noexcept {
  return detail::write_cells(detail::columns_of_arrays(lats, lons), texts, detail::GarsCells{minutes});
}

UNIGRID_TAG inline Report to_gars_text(std::span<const LatLon> points, std::span<MgrsText> texts, int minutes = 5) noexcept {
  return detail::write_cells(detail::columns_of_structs(points), texts, detail::GarsCells{minutes});
}

/// The centre or corner of each reference that `parse_gars` reads. `texts` is any sized range of them.
template <detail::TextRange Texts>
UNIGRID_TAG Report gars_to_lat_lon(const Texts& texts, std::span<double> lats, std::span<double> lons,
                                   Anchor anchor = Anchor::centre) noexcept {
  return detail::read_cells<detail::GarsCells>(texts, detail::columns_of_arrays(lats, lons), anchor);
}

template <detail::TextRange Texts>
UNIGRID_TAG Report gars_to_lat_lon(const Texts& texts, std::span<LatLon> results,
                                   Anchor anchor = Anchor::centre) noexcept {
  return detail::read_cells<detail::GarsCells>(texts, detail::columns_of_structs(results), anchor);
}

/// The GEOREF reference of each point, as `to_georef` and `to_text` give it. A bad point gives empty text.
UNIGRID_TAG inline Report to_georef_text(std::span<const double> lats, std::span<const double> lons,
                                std::span<MgrsText> texts, int digits = 2) noexcept {
  return detail::write_cells(detail::columns_of_arrays(lats, lons), texts, detail::GeorefCells{digits});
}

UNIGRID_TAG inline Report to_georef_text(std::span<const LatLon> points, std::span<MgrsText> texts, int digits = 2) noexcept {
  return detail::write_cells(detail::columns_of_structs(points), texts, detail::GeorefCells{digits});
}

/// The centre or corner of each reference that `parse_georef` reads. `texts` is any sized range of them.
template <detail::TextRange Texts>
UNIGRID_TAG Report georef_to_lat_lon(const Texts& texts, std::span<double> lats, std::span<double> lons,
                                   Anchor anchor = Anchor::centre) noexcept {
  return detail::read_cells<detail::GeorefCells>(texts, detail::columns_of_arrays(lats, lons), anchor);
}

template <detail::TextRange Texts>
UNIGRID_TAG Report georef_to_lat_lon(const Texts& texts, std::span<LatLon> results,
                                   Anchor anchor = Anchor::centre) noexcept {
  return detail::read_cells<detail::GeorefCells>(texts, detail::columns_of_structs(results), anchor);
}

}  // namespace unigrid::batch
