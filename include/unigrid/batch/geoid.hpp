// Batches of heights converted with a geoid. Most of the time goes into fetching the geoid's
// samples from memory, so these calls use no vector instructions.
#pragma once

#include <cstddef>
#include <cstring>

#include "../geoid/geoid.hpp"
#include "../vectors/dispatch.hpp"

namespace unigrid {
namespace detail {

/// Writes each point's height plus `sign` times the height of the geoid at that point.
template <std::size_t SampleSize>
UNIGRID_FUNCTION void add_geoid(const GeoidLayout grid, const Inputs<3> in, double sign,
                                const batch::Column<double> out, batch::Report& report) noexcept {
  for (std::size_t i = 0; i < out.size(); ++i) {
    const LatLon point{double_at(in.at(0, i)), double_at(in.at(1, i))};
    const double height = double_at(in.at(2, i));
    const GeoidSample sea = interpolate<SampleSize>(grid, point.lat, point.lon);
    const bool is_height = within(height, length_limit);
    if (is_height && sea.fault == GeoidFault::none) [[likely]] {
      const double sum = height + sign * sea.metres;
      std::memcpy(ColumnAccess::address(out, i), &sum, sizeof sum);
    } else {
      add_failures(report, i, is_height ? geoid_error(sea.fault, point) : length_error(height));
      put_failure(ColumnAccess::address(out, i), FailureBits::nan);
    }
  }
}

UNIGRID_FUNCTION inline batch::Report move_heights(const Geoid& geoid, const Inputs<3>& in,
                                                   double sign,
                                                   const batch::Column<double>& out) noexcept {
  batch::Report report = check_lengths(in.shortest, in.longest, out.size(), out.size());
  if (!report) return report;
  const GeoidLayout& grid = GeoidAccess::layout(geoid);
  (grid.sample_size == 2 ? add_geoid<2> : add_geoid<4>)(grid, in, sign, out, report);
  return report;
}

}  // namespace detail

namespace batch {

// The calls of `Geoid`, under the same names. A bad point gives NaN. The results may be written
// over the heights.

UNIGRID_FUNCTION inline Report height_at(const Geoid& geoid, const Column<const double>& lats,
                                         const Column<const double>& lons,
                                         const Column<double>& results) noexcept {
  const double zero = 0;
  return detail::move_heights(
      geoid, detail::columns_of(lats, lons, column(&zero, results.size(), 0)), 1, results);
}

UNIGRID_FUNCTION inline Report from_sea_level(const Geoid& geoid, const Column<const double>& lats,
                                              const Column<const double>& lons,
                                              const Column<const double>& heights,
                                              const Column<double>& results) noexcept {
  return detail::move_heights(geoid, detail::columns_of(lats, lons, heights), 1, results);
}

UNIGRID_FUNCTION inline Report to_sea_level(const Geoid& geoid, const Column<const double>& lats,
                                            const Column<const double>& lons,
                                            const Column<const double>& heights,
                                            const Column<double>& results) noexcept {
  return detail::move_heights(geoid, detail::columns_of(lats, lons, heights), -1, results);
}

}  // namespace batch
}  // namespace unigrid
