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

/// A tick is 1e-9 minutes, the side of the finest GEOREF cell. An angle is first turned into a
/// whole number of ticks, and a cell of any size comes from dividing that number.
inline constexpr std::int64_t ticks_per_degree = 60'000'000'000;

/// The ticks from `whole` up to `angle`, where `whole` is the floor of `angle`. The caller drops
/// the result's fraction. An angle within 10 nm below a tick counts as on that tick, so a decimal
/// number that stands for a cell's edge falls in that cell even if its double is slightly low.
/// Whole degrees are exact as doubles, so an angle is never raised to the next whole degree.
template <Lane T>
UNIGRID_INLINE constexpr T ticks_beyond(const T& angle, const T& whole) noexcept {
  constexpr auto scale = static_cast<double>(ticks_per_degree);
  constexpr double noise_degrees = 9e-14;  // 10 nm, at 111 km a degree
  return lesser(settled(settled(settled(angle - whole) * scale) + noise_degrees * scale),
                scale - 1);
}

/// Whole ticks from `-start` to `angle`.
UNIGRID_CONSTEXPR std::int64_t ticks_of(double angle, int start) noexcept {
  const double whole = round_down(angle);
  return (static_cast<std::int64_t>(whole) + start) * ticks_per_degree +
         static_cast<std::int64_t>(ticks_beyond(angle, whole));
}

/// The cell that holds `point`. 180 E belongs to the first column, and 90 N to the last row.
UNIGRID_CONSTEXPR Result<GraticuleCell> graticule_cell(LatLon point,
                                                       std::int64_t per_turn) noexcept {
  const Result<LatLon> valid = checked(point);
  if (!valid) return valid.error();
  const std::int64_t side = 360 * ticks_per_degree / per_turn;
  const std::int64_t row = ticks_of(valid->lat, 90) / side;
  return GraticuleCell{per_turn, ticks_of(valid->lon, 180) / side % per_turn,
                       row < per_turn / 2 ? row : row - 1};
}

/// The point that is `halves` half sides north and east of the cell's south-west corner, correctly
/// rounded: 0 gives that corner, 1 the centre and 2 the north-east corner.
UNIGRID_INLINE constexpr LatLon point_of(const GraticuleCell& cell, int halves) noexcept {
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

/// Gives the library access to the private `GraticuleCell` inside a `Gars` or a `Georef`.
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
