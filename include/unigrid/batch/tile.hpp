// Batches of MGRS references and keys are converted a "tile" at a time: up to 256 points, few
// enough to stay in the cache. A tile holds their grid positions between two stages, the projection
// and the writing or reading of the cells' names.
//
// Every function that runs vector code is a template, even if its only parameter is an unused
// `class = void`. A file that does not call the function then does not compile that code.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "../mgrs/encode.hpp"
#include "../vectors/dispatch.hpp"
#include "kernels/utm_ups.hpp"

namespace unigrid::detail {

inline constexpr int square_side = 100'000;

struct Tile {
  static constexpr std::size_t capacity = 256;
  using Numbers = std::array<double, capacity>;
  using Words = std::array<std::uint64_t, capacity>;

  Numbers codes;  ///< each point's zone, as `code_of` gives it; 0 for no zone
  Numbers eastings;
  Numbers northings;

  /// How many of `size` points the tile that starts at `first` holds.
  UNIGRID_INLINE static std::size_t count(std::size_t first, std::size_t size) noexcept {
    return size - first < capacity ? size - first : capacity;
  }

  template <class Number>
  UNIGRID_INLINE Columns<3, ByteOf<Number>> columns(std::size_t count) noexcept {
    Columns<3, ByteOf<Number>> all = Columns<3, ByteOf<Number>>::packed(count);
    all.start = {reinterpret_cast<std::byte*>(codes.data()),
                 reinterpret_cast<std::byte*>(eastings.data()),
                 reinterpret_cast<std::byte*>(northings.data())};
    return all;
  }

  UNIGRID_INLINE void put(std::size_t i, const UtmUps& point) noexcept {
    codes[i] = code_of(point.zone);
    eastings[i] = point.easting;
    northings[i] = point.northing;
  }
};

/// Fills `columns` with zeros from `count` to the end of a block, since vectors read whole blocks.
template <class... Column>
UNIGRID_INLINE void pad(std::size_t count, Column&... columns) noexcept {
  for (std::size_t i = count; i % longest_block != 0; ++i) ((columns[i] = 0), ...);
}

/// Points that have been projected, each in the zone that owns it.
struct ProjectedTile : Tile {
  Numbers lats;  ///< kept for finding each point's latitude band

  /// Projects `points` into the tile. `first` is the index in the whole batch of the first of them.
  /// A point that fails is added to `report`, and gets no zone.
  template <class = void>
  UNIGRID_FUNCTION void project(const Inputs<2>& points, std::size_t first,
                                const Ellipsoid& ellipsoid, batch::InstructionSet set,
                                batch::Report& report) noexcept {
    const std::size_t count = points.shortest;
    batch::Report part;
    run_long<GridForward, 2>({{&ellipsoid}, points, columns<double>(count), part}, set);
    add_failures(report, first + part.first_index, part.first_error, part.failed);
    points.copy(0, lats.data());
    pad(count, codes, eastings, northings, lats);
  }

  /// The cell of point `i`, found by the code for one point. It is `Mgrs{}` if the point failed.
  [[nodiscard]] UNIGRID_FUNCTION Mgrs cell(const Inputs<2>& points, std::size_t i,
                                           EncodingOptions encoding) const noexcept {
    const UtmUps grid{zone_with(codes[i]), eastings[i], northings[i]};
    if (!grid.zone.is_valid()) return {};
    return mgrs_with(cell_at(encoding, {lats[i], within_half_turn(points.get(i)[1])}, grid));
  }
};

/// Writes the latitudes and longitudes of a tile's points. A point with no zone gives NaN. Every
/// other point lies in a square that MGRS letters and cannot fail, so no report is needed.
template <class = void>
UNIGRID_FUNCTION void unproject(Tile& tile, const Outputs<2>& out, const Ellipsoid& ellipsoid,
                                batch::InstructionSet set) noexcept {
  batch::Report unused;
  run_long<GridInverse>({{&ellipsoid}, tile.columns<const double>(out.shortest), out, unused}, set);
}

}  // namespace unigrid::detail
