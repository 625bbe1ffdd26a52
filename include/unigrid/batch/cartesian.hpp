// Batches to and from geocentric and local Cartesian coordinates.
#pragma once

#include "../vectors/dispatch.hpp"
#include "kernels/cartesian.hpp"

namespace unigrid::batch {

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_geocentric(const Column<const double>& lats,
                                      const Column<const double>& lons,
                                      const Column<const double>& heights, const Column<double>& xs,
                                      const Column<double>& ys, const Column<double>& zs,
                                      const Ellipsoid& ellipsoid = E,
                                      InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::FromGeodetic{{}, &ellipsoid},
                            detail::columns_of(lats, lons, heights), detail::columns_of(xs, ys, zs),
                            cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_geocentric(const Column<const Geodetic>& points,
                                      const Column<Geocentric>& results,
                                      const Ellipsoid& ellipsoid = E,
                                      InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::FromGeodetic{{}, &ellipsoid}, detail::columns_of(points),
                            detail::columns_of(results), cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_geodetic(const Column<const double>& xs, const Column<const double>& ys,
                                    const Column<const double>& zs, const Column<double>& lats,
                                    const Column<double>& lons, const Column<double>& heights,
                                    const Ellipsoid& ellipsoid = E,
                                    InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::ToGeodetic{{}, &ellipsoid}, detail::columns_of(xs, ys, zs),
                            detail::columns_of(lats, lons, heights), cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_geodetic(const Column<const Geocentric>& points,
                                    const Column<Geodetic>& results, const Ellipsoid& ellipsoid = E,
                                    InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::ToGeodetic{{}, &ellipsoid}, detail::columns_of(points),
                            detail::columns_of(results), cap);
}

// The calls of `LocalCartesian`, under the same names.

template <const auto& E>
UNIGRID_FUNCTION Report forward(const LocalCartesian<E>& frame, const Column<const double>& lats,
                                const Column<const double>& lons,
                                const Column<const double>& heights, const Column<double>& xs,
                                const Column<double>& ys, const Column<double>& zs,
                                InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(
      detail::FromGeodetic{{}, &frame.ellipsoid(), &detail::FrameAccess::frame(frame)},
      detail::columns_of(lats, lons, heights), detail::columns_of(xs, ys, zs), cap);
}

template <const auto& E>
UNIGRID_FUNCTION Report forward(const LocalCartesian<E>& frame,
                                const Column<const Geodetic>& points, const Column<Local>& results,
                                InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(
      detail::FromGeodetic{{}, &frame.ellipsoid(), &detail::FrameAccess::frame(frame)},
      detail::columns_of(points), detail::columns_of(results), cap);
}

template <const auto& E>
UNIGRID_FUNCTION Report inverse(const LocalCartesian<E>& frame, const Column<const double>& xs,
                                const Column<const double>& ys, const Column<const double>& zs,
                                const Column<double>& lats, const Column<double>& lons,
                                const Column<double>& heights,
                                InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(
      detail::ToGeodetic{{}, &frame.ellipsoid(), &detail::FrameAccess::frame(frame)},
      detail::columns_of(xs, ys, zs), detail::columns_of(lats, lons, heights), cap);
}

template <const auto& E>
UNIGRID_FUNCTION Report inverse(const LocalCartesian<E>& frame, const Column<const Local>& points,
                                const Column<Geodetic>& results,
                                InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(
      detail::ToGeodetic{{}, &frame.ellipsoid(), &detail::FrameAccess::frame(frame)},
      detail::columns_of(points), detail::columns_of(results), cap);
}

template <const auto& E>
UNIGRID_FUNCTION Report from_geocentric(
    const LocalCartesian<E>& frame, const Column<const double>& xs, const Column<const double>& ys,
    const Column<const double>& zs, const Column<double>& local_xs, const Column<double>& local_ys,
    const Column<double>& local_zs, InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(
      detail::LocalAndGeocentric<detail::Towards::local>{{}, detail::FrameAccess::frame(frame)},
      detail::columns_of(xs, ys, zs), detail::columns_of(local_xs, local_ys, local_zs), cap);
}

template <const auto& E>
UNIGRID_FUNCTION Report from_geocentric(const LocalCartesian<E>& frame,
                                        const Column<const Geocentric>& points,
                                        const Column<Local>& results,
                                        InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(
      detail::LocalAndGeocentric<detail::Towards::local>{{}, detail::FrameAccess::frame(frame)},
      detail::columns_of(points), detail::columns_of(results), cap);
}

template <const auto& E>
UNIGRID_FUNCTION Report to_geocentric(const LocalCartesian<E>& frame,
                                      const Column<const double>& local_xs,
                                      const Column<const double>& local_ys,
                                      const Column<const double>& local_zs,
                                      const Column<double>& xs, const Column<double>& ys,
                                      const Column<double>& zs,
                                      InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(
      detail::LocalAndGeocentric<detail::Towards::geocentric>{{},
                                                              detail::FrameAccess::frame(frame)},
      detail::columns_of(local_xs, local_ys, local_zs), detail::columns_of(xs, ys, zs), cap);
}

template <const auto& E>
UNIGRID_FUNCTION Report to_geocentric(const LocalCartesian<E>& frame,
                                      const Column<const Local>& points,
                                      const Column<Geocentric>& results,
                                      InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(
      detail::LocalAndGeocentric<detail::Towards::geocentric>{{},
                                                              detail::FrameAccess::frame(frame)},
      detail::columns_of(points), detail::columns_of(results), cap);
}

}  // namespace unigrid::batch
