// Lets `batch::forward`, `batch::inverse` and `batch::scale_convergence` take a `Grid`.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstring>

#include "../grid/grid.hpp"
#include "projections.hpp"

namespace unigrid::detail {

/// A grid's projection works in metres east and north. If the grid has another unit or other axes,
/// a separate pass over each piece of the batch converts to or from them. The projection's kernels
/// are therefore compiled only once, whatever the units.
template <>
struct ProjectionBatch<Grid> {
  template <template <class> class Direction>
  UNIGRID_FUNCTION static batch::Report run(const Grid& grid, const Inputs<2>& in,
                                            const Outputs<2>& out,
                                            batch::InstructionSet cap) noexcept {
    constexpr bool is_forward = std::same_as<Direction<TmFrame<double>>, Forward<TmFrame<double>>>;
    constexpr bool is_inverse = std::same_as<Direction<TmFrame<double>>, Inverse<TmFrame<double>>>;
    const auto project = [&](const Inputs<2>& from, const Outputs<2>& to) {
      return GridAccess::with_projection(grid, [&](const auto& projection) {
        return run_projection<Direction>(projection, from, to, cap);
      });
    };
    if ((!is_forward && !is_inverse) || (grid.unit() == 1 && grid.axes() == GridParameters().axes))
      return project(in, out);

    const batch::Report report = check_lengths(in.shortest, in.longest, out.shortest, out.longest);
    if (!report) return report;
    constexpr std::size_t piece = 1024;  // small enough to stay in the cache between the passes
    return by_pieces<piece>(in.shortest, [&](std::size_t first, std::size_t count) {
      const Outputs<2> to = out.slice(first, count);
      const Inputs<2> written{{to.start[0], to.start[1]}, to.stride, count, count};
      if (is_inverse)
        each_point(in.slice(first, count), to,
                   [&](GridPoint point) { return GridAccess::in_metres(grid, point); });
      const batch::Report part = project(is_inverse ? written : in.slice(first, count), to);
      if (is_forward)
        each_point(written, to,
                   [&](GridPoint point) { return GridAccess::in_own_axes(grid, point); });
      return part;
    });
  }

 private:
  template <std::invocable<GridPoint> Step>
  UNIGRID_INLINE static void each_point(const Inputs<2> in, const Outputs<2> out,
                                        const Step& step) noexcept {
    for (std::size_t i = 0; i < in.shortest; ++i) {
      const std::array<double, 2> given = in.get(i);
      const GridPoint point = step(GridPoint{given[0], given[1]});
      std::memcpy(out.at(0, i), &point.easting, sizeof(double));
      std::memcpy(out.at(1, i), &point.northing, sizeof(double));
    }
  }
};

}  // namespace unigrid::detail
