// Batches to and from UTM and UPS.
#pragma once

#include "../vectors/dispatch.hpp"
#include "kernels/utm_ups.hpp"

namespace unigrid {
namespace detail {

template <template <class> class Direction>
UNIGRID_FUNCTION batch::Report run_in_zone(Zone zone, const Ellipsoid& ellipsoid,
                                           const Inputs<2>& in, const Outputs<2>& out,
                                           batch::InstructionSet cap) noexcept {
  if (!zone.is_valid()) return refuse_all(bad_zone, in, out);
  if (zone.is_polar()) {
    return run_kernel(kernel_for<Direction>(ellipsoid, ups_frame(code_of(zone))), in, out, cap);
  }
  return run_kernel(kernel_for<Direction>(ellipsoid, utm_frame(ellipsoid, zone)), in, out, cap);
}

}  // namespace detail

namespace batch {

/// Projects all points in the given `zone`.
template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_utm_ups(const Column<const double>& lats,
                                   const Column<const double>& lons, Zone zone,
                                   const Column<double>& eastings, const Column<double>& northings,
                                   const Ellipsoid& ellipsoid = E,
                                   InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_in_zone<detail::Forward>(zone, ellipsoid, detail::columns_of(lats, lons),
                                              detail::columns_of(eastings, northings), cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_utm_ups(const Column<const LatLon>& points, Zone zone,
                                   const Column<GridPoint>& results, const Ellipsoid& ellipsoid = E,
                                   InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_in_zone<detail::Forward>(zone, ellipsoid, detail::columns_of(points),
                                              detail::columns_of(results), cap);
}

/// Projects each point in the zone that owns it, and writes that zone to `zones`. A bad point gets
/// `Zone{}`.
template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_utm_ups(const Column<const double>& lats,
                                   const Column<const double>& lons, const Column<Zone>& zones,
                                   const Column<double>& eastings, const Column<double>& northings,
                                   const Ellipsoid& ellipsoid = E,
                                   InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::GridForward{&ellipsoid}, detail::columns_of(lats, lons),
                            detail::columns_of(zones, eastings, northings), cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_utm_ups(const Column<const LatLon>& points,
                                   const Column<UtmUps>& results, const Ellipsoid& ellipsoid = E,
                                   InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::GridForward{&ellipsoid}, detail::columns_of(points),
                            detail::columns_of(results), cap);
}

/// The latitude and longitude of points that are all in the given `zone`.
template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_lat_lon(Zone zone, const Column<const double>& eastings,
                                   const Column<const double>& northings,
                                   const Column<double>& lats, const Column<double>& lons,
                                   const Ellipsoid& ellipsoid = E,
                                   InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_in_zone<detail::Inverse>(zone, ellipsoid,
                                              detail::columns_of(eastings, northings),
                                              detail::columns_of(lats, lons), cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_lat_lon(Zone zone, const Column<const GridPoint>& points,
                                   const Column<LatLon>& results, const Ellipsoid& ellipsoid = E,
                                   InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_in_zone<detail::Inverse>(zone, ellipsoid, detail::columns_of(points),
                                              detail::columns_of(results), cap);
}

/// The latitude and longitude of points that each have their own zone.
template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_lat_lon(const Column<const Zone>& zones,
                                   const Column<const double>& eastings,
                                   const Column<const double>& northings,
                                   const Column<double>& lats, const Column<double>& lons,
                                   const Ellipsoid& ellipsoid = E,
                                   InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::GridInverse{&ellipsoid},
                            detail::columns_of(zones, eastings, northings),
                            detail::columns_of(lats, lons), cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_lat_lon(const Column<const UtmUps>& points,
                                   const Column<LatLon>& results, const Ellipsoid& ellipsoid = E,
                                   InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::GridInverse{&ellipsoid}, detail::columns_of(points),
                            detail::columns_of(results), cap);
}

/// Point scale and convergence of one zone.
template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report scale_convergence(const Column<const double>& lats,
                                          const Column<const double>& lons, Zone zone,
                                          const Column<double>& scales,
                                          const Column<double>& convergences,
                                          const Ellipsoid& ellipsoid = E,
                                          InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_in_zone<detail::Distortion>(zone, ellipsoid, detail::columns_of(lats, lons),
                                                 detail::columns_of(scales, convergences), cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report scale_convergence(const Column<const LatLon>& points, Zone zone,
                                          const Column<ScaleConvergence>& results,
                                          const Ellipsoid& ellipsoid = E,
                                          InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_in_zone<detail::Distortion>(zone, ellipsoid, detail::columns_of(points),
                                                 detail::columns_of(results), cap);
}

/// Point scale and convergence of the zone that owns each point.
template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report scale_convergence(const Column<const double>& lats,
                                          const Column<const double>& lons,
                                          const Column<double>& scales,
                                          const Column<double>& convergences,
                                          const Ellipsoid& ellipsoid = E,
                                          InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::GridDistortion{&ellipsoid}, detail::columns_of(lats, lons),
                            detail::columns_of(scales, convergences), cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report scale_convergence(const Column<const LatLon>& points,
                                          const Column<ScaleConvergence>& results,
                                          const Ellipsoid& ellipsoid = E,
                                          InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::GridDistortion{&ellipsoid}, detail::columns_of(points),
                            detail::columns_of(results), cap);
}

}  // namespace batch
}  // namespace unigrid
