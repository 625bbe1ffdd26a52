// What GARS and GEOREF share: a cell of a regular grid of latitude and longitude.
#pragma once

#include <compare>
#include <cstdint>

#include "../core/checks.hpp"
#include "../core/hash.hpp"
#include "../core/points.hpp"
#include "../core/result.hpp"
#include "../math/quotient.hpp"

namespace unigrid::detail {

/// Columns and rows count from 180 W and 90 S.
struct GraticuleCell {
  std::int64_t per_turn = 0;  ///< cells in 360 degrees; 0 for no cell
  std::int64_t column = 0;
  std::int64_t row = 0;

  friend UNIGRID_CONSTEXPR std::strong_ordering operator<=>(
      const GraticuleCell&, const GraticuleCell&) noexcept = default;
  friend UNIGRID_CONSTEXPR bool operator==(const GraticuleCell&,
                                           const GraticuleCell&) noexcept = default;
};

inline constexpr int minutes_per_turn = 360 * 60;

/// A tick is 1e-9 minutes, the finest GEOREF cell. Every precision is cut from one count of them.
inline constexpr std::int64_t ticks_per_degree = 60'000'000'000;

/// Whole ticks from `-start` to `angle`. An angle within 10 nm below a tick counts as on it, which
/// puts decimal input on a cell's edge into that cell. Whole degrees are exact, and get no such
/// help.
UNIGRID_KERNEL std::int64_t ticks_of(double angle, int start) noexcept {
  constexpr auto scale = static_cast<double>(ticks_per_degree);
  constexpr double noise_degrees = 9e-14;  // 10 nm, at 111 km a degree
  const double whole = round_down(angle);
  const auto ticks =
      static_cast<std::int64_t>(settled(angle - whole) * scale + noise_degrees * scale);
  return (static_cast<std::int64_t>(whole) + start) * ticks_per_degree +
         (ticks < ticks_per_degree ? ticks : ticks_per_degree - 1);
}

/// A place, counted from 180 W and 90 S.
struct Ticks {
  std::int64_t east;
  std::int64_t north;
};

/// For a longitude in [-180, 180]. 180 E belongs to the first column, and 90 N to the last row.
UNIGRID_KERNEL Ticks ticks_at(double lat, double lon) noexcept {
  const std::int64_t east = ticks_of(lon, 180);
  const std::int64_t north = ticks_of(lat, 90);
  return {east < 360 * ticks_per_degree ? east : 0, north < 180 * ticks_per_degree ? north : north - 1};
}

/// The cell that holds `point`.
UNIGRID_CONSTEXPR Result<GraticuleCell> graticule_cell(LatLon point,
                                                       std::int64_t per_turn) noexcept {
  if (!is_point(point.lat, point.lon)) return point_error(point.lat, point.lon);
  const std::int64_t side = 360 * ticks_per_degree / per_turn;
  const Ticks ticks = ticks_at(point.lat, within_half_turn(point.lon));
  return GraticuleCell{per_turn, ticks.east / side, ticks.north / side};
}

/// The point so many half cells from the south-west corner, correctly rounded.
UNIGRID_KERNEL LatLon point_of(const GraticuleCell& cell, int halves) noexcept {
  return {rounded_quotient((2 * cell.row + halves) * 180 - 90 * cell.per_turn, cell.per_turn),
          rounded_quotient((2 * cell.column + halves - cell.per_turn) * 180, cell.per_turn)};
}

inline constexpr Error empty_reference{ErrorCode::no_such_cell, "the reference is empty"};

UNIGRID_CONSTEXPR Result<LatLon> anchor_of(const GraticuleCell& cell, Anchor anchor) noexcept {
  if (cell.per_turn == 0) return empty_reference;
  return point_of(cell, anchor == Anchor::centre ? 1 : 0);
}

UNIGRID_CONSTEXPR Result<Bounds> bounds_of(const GraticuleCell& cell) noexcept {
  if (cell.per_turn == 0) return empty_reference;
  const LatLon low = point_of(cell, 0);
  const LatLon high = point_of(cell, 2);
  return Bounds{low.lat, low.lon, high.lat, high.lon};
}

/// Opens and makes the public cell types.
struct GraticuleAccess {
  template <class Reference>
  UNIGRID_CONSTEXPR static const GraticuleCell& open(const Reference& reference) noexcept {
    return reference.cell_;
  }

  template <class Reference>
  UNIGRID_CONSTEXPR static Result<Reference> make(const Result<GraticuleCell>& cell) noexcept {
    if (!cell) return cell.error();
    Reference reference;
    reference.cell_ = *cell;
    return reference;
  }
};

UNIGRID_CONSTEXPR std::uint64_t hash_of(const GraticuleCell& cell) noexcept {
  return hash_with(hash_with(hash_with(0, cell.per_turn), cell.column), cell.row);
}

}  // namespace unigrid::detail
