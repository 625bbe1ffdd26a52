// Batches of geodesics between pairs of points.
#pragma once

#include <array>
#include <cstddef>
#include <cstring>

#include "../geodesic/geodesic.hpp"
#include "tile.hpp"

namespace unigrid {
namespace detail {

/// A step for `for_each_block` that computes the first `Count` fields of the `Geodesic` for each
/// pair of points. The vectors cannot solve a pair that is bad, that is nearly antipodal, or that
/// has a longitude beyond 360 degrees east or west. Such a pair gets a distance of -1, and
/// `solve_alone` then solves it alone or reports its error.
template <std::size_t Count>
struct GeodesicTile {
  static constexpr std::size_t registers = 2;

  const Ellipsoid* ellipsoid;
  std::array<Tile::Numbers, 4> ends;
  std::array<Tile::Numbers, Count> results;

  template <Lane T>
  UNIGRID_INLINE_LATE void run(std::size_t first) noexcept {
    const T lat1 = T::load(&ends[0][first]);
    const T lon1 = T::load(&ends[1][first]);
    const T lat2 = T::load(&ends[2][first]);
    const T lon2 = T::load(&ends[3][first]);
    const InverseProblem<T> problem(*ellipsoid, lat1, lon1, lat2, lon2);
    const MaskOf<T> valid =
        both(both(within(lat1, 90), within(lon1, 360)), both(within(lat2, 90), within(lon2, 360)));
    const Course<T> way = problem.solve();
    select(both(valid, problem.is_easy()), way.metres, -1.0).store(&results[0][first]);
    azimuth_of(way.east1, way.north1).store(&results[1][first]);
    if constexpr (Count == 3) azimuth_of(way.east2, way.north2).store(&results[2][first]);
  }

  /// Solves pair `i` alone.
  UNIGRID_NO_INLINE void solve_alone(std::size_t i, std::size_t first,
                                     batch::Report& report) noexcept {
    const auto fields = as_doubles(
        geodesic_between({ends[0][i], ends[1][i]}, {ends[2][i], ends[3][i]}, *ellipsoid));
    if (!fields) add_failures(report, first + i, fields.error());
    for (std::size_t k = 0; k < Count; ++k) {
      if (fields)
        results[k][i] = (*fields)[k];
      else
        put_failure(reinterpret_cast<std::byte*>(&results[k][i]), FailureBits::nan);
    }
  }
};

template <std::size_t Count>
UNIGRID_FUNCTION batch::Report solve_geodesics(const Inputs<2>& from, const Inputs<2>& to,
                                               const Outputs<Count>& out,
                                               const Ellipsoid& ellipsoid,
                                               batch::InstructionSet cap) noexcept {
  batch::Report report = check_lengths(from.shortest < to.shortest ? from.shortest : to.shortest,
                                       from.longest > to.longest ? from.longest : to.longest,
                                       out.shortest, out.longest);
  if (!report) return report;
  const batch::InstructionSet set = batch::instruction_set(cap);
  GeodesicTile<Count> tile;  // NOLINT(*-member-init): written before it is read
  tile.ellipsoid = &ellipsoid;
  for (std::size_t first = 0; first < out.shortest; first += Tile::capacity) {
    const std::size_t count = Tile::count(first, out.shortest);
    for (std::size_t k = 0; k < 4; ++k) {
      (k < 2 ? from : to).slice(first, count).copy(k % 2, tile.ends[k].data());
      pad(count, tile.ends[k]);
    }
    for_each_block(set, count, tile);
    for (std::size_t i = 0; i < count; ++i) {
      if (tile.results[0][i] < 0) tile.solve_alone(i, first, report);
      for (std::size_t k = 0; k < Count; ++k) {
        std::memcpy(out.at(k, first + i), &tile.results[k][i], sizeof(double));
      }
    }
  }
  return report;
}

}  // namespace detail

namespace batch {

/// The distance and the first azimuth of `geodesic_between` for each pair. A bad pair gives NaN. To
/// measure from one point, give its latitude and longitude a stride of 0: `column(&lat, count, 0)`.
template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report geodesics(const Column<const double>& lats1,
                                  const Column<const double>& lons1,
                                  const Column<const double>& lats2,
                                  const Column<const double>& lons2,
                                  const Column<double>& distances, const Column<double>& azimuths,
                                  const Ellipsoid& ellipsoid = E,
                                  InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::solve_geodesics(detail::columns_of(lats1, lons1), detail::columns_of(lats2, lons2),
                                 detail::columns_of(distances, azimuths), ellipsoid, cap);
}

/// `geodesic_between` for each pair, with the distance and both azimuths.
template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report geodesics(const Column<const LatLon>& from, const Column<const LatLon>& to,
                                  const Column<Geodesic>& results, const Ellipsoid& ellipsoid = E,
                                  InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::solve_geodesics(detail::columns_of(from), detail::columns_of(to),
                                 detail::columns_of(results), ellipsoid, cap);
}

}  // namespace batch
}  // namespace unigrid
