// Batches through a projection object: any form of transverse Mercator or polar stereographic.
// With grids.hpp, these calls also take a `Grid`.
#pragma once

#include <concepts>

#include "../vectors/dispatch.hpp"
#include "kernels/projections.hpp"

namespace unigrid {
namespace detail {

template <class P>
concept Projection = requires(const P projection) {
  { projection.scale_convergence(GridPoint{}) } -> std::same_as<Result<ScaleConvergence>>;
};

/// Runs the `Forward`, `Inverse` or `Distortion` kernel of a projection. batch/grids.hpp
/// specialises this for a `Grid`.
template <Projection P>
struct ProjectionBatch {
  template <template <class> class Direction>
  UNIGRID_FUNCTION static batch::Report run(const P& projection, const Inputs<2>& in,
                                            const Outputs<2>& out,
                                            batch::InstructionSet cap) noexcept {
    return run_kernel(kernel_for<Direction>(projection.ellipsoid(), FrameAccess::frame(projection)),
                      in, out, cap);
  }
};

template <template <class> class Direction, Projection P>
UNIGRID_INLINE batch::Report run_projection(const P& projection, const Inputs<2>& in,
                                            const Outputs<2>& out,
                                            batch::InstructionSet cap) noexcept {
  return ProjectionBatch<P>::template run<Direction>(projection, in, out, cap);
}

}  // namespace detail

namespace batch {

template <detail::Projection P>
UNIGRID_FUNCTION Report forward(const P& projection, const Column<const double>& lats,
                                const Column<const double>& lons, const Column<double>& eastings,
                                const Column<double>& northings,
                                InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_projection<detail::Forward>(projection, detail::columns_of(lats, lons),
                                                 detail::columns_of(eastings, northings), cap);
}

template <detail::Projection P>
UNIGRID_FUNCTION Report forward(const P& projection, const Column<const LatLon>& points,
                                const Column<GridPoint>& results,
                                InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_projection<detail::Forward>(projection, detail::columns_of(points),
                                                 detail::columns_of(results), cap);
}

template <detail::Projection P>
UNIGRID_FUNCTION Report inverse(const P& projection, const Column<const double>& eastings,
                                const Column<const double>& northings, const Column<double>& lats,
                                const Column<double>& lons,
                                InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_projection<detail::Inverse>(
      projection, detail::columns_of(eastings, northings), detail::columns_of(lats, lons), cap);
}

template <detail::Projection P>
UNIGRID_FUNCTION Report inverse(const P& projection, const Column<const GridPoint>& points,
                                const Column<LatLon>& results,
                                InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_projection<detail::Inverse>(projection, detail::columns_of(points),
                                                 detail::columns_of(results), cap);
}

template <detail::Projection P>
UNIGRID_FUNCTION Report scale_convergence(const P& projection, const Column<const double>& lats,
                                          const Column<const double>& lons,
                                          const Column<double>& scales,
                                          const Column<double>& convergences,
                                          InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_projection<detail::Distortion>(projection, detail::columns_of(lats, lons),
                                                    detail::columns_of(scales, convergences), cap);
}

template <detail::Projection P>
UNIGRID_FUNCTION Report scale_convergence(const P& projection, const Column<const LatLon>& points,
                                          const Column<ScaleConvergence>& results,
                                          InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_projection<detail::Distortion>(projection, detail::columns_of(points),
                                                    detail::columns_of(results), cap);
}

}  // namespace batch
}  // namespace unigrid
