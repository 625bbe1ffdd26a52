// A grid reference as a value: a square in the plane of a zone (NGA.SIG.0012, 12.4).
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>

#include "../characters/digit_halves.hpp"
#include "../core/fixed_text.hpp"
#include "../core/hash.hpp"
#include "../core/result.hpp"
#include "../core/sequence.hpp"
#include "../math/quotient.hpp"
#include "grid_zone.hpp"
#include "lettering.hpp"

namespace unigrid {

class Mgrs;

namespace detail {

/// What an `Mgrs` holds.
struct Cell {
  GridZone area{};
  Lettering lettering = Lettering::aa;
  /// The scheme that 11.4 prescribes for the ellipsoid that the cell was made for. It can differ
  /// from `lettering`, as in USNG. `can_decode` uses it to catch a cell that is decoded on the
  /// wrong ellipsoid.
  Lettering family = Lettering::aa;
  std::int16_t digits = 0;
  std::int64_t column = 0;  ///< in sides of the cell, from easting zero
  std::int64_t row = 0;

  friend UNIGRID_CONSTEXPR std::strong_ordering operator<=>(const Cell&,
                                                            const Cell&) noexcept = default;
  friend UNIGRID_CONSTEXPR bool operator==(const Cell&, const Cell&) noexcept = default;
};

inline constexpr Error bad_digits{ErrorCode::bad_parameter,
                                  "the number of digits for each axis must be from 0 to 11"};

/// The length in metres, correctly rounded, of `cells` cells side by side, each of which has
/// `digits` digits per axis. `cells` may end in a half, as it does for a cell's centre.
UNIGRID_INLINE constexpr double metres(double cells, int digits) noexcept {
  if (digits <= 5) return cells * static_cast<double>(power_of_ten(5 - digits));
  return rounded_quotient(static_cast<std::int64_t>(2 * cells), 2 * power_of_ten(digits - 5));
}

struct MgrsAccess;

class ChildSource {
 public:
  using Item = Mgrs;

  UNIGRID_CONSTEXPR explicit ChildSource(const Cell& parent) noexcept : parent_(parent) {}
  UNIGRID_CONSTEXPR bool next(Mgrs& child) noexcept;

 private:
  Cell parent_;
  int index_ = 0;
};

}  // namespace detail

/// A range of the hundred cells of one more digit, row by row from the south-west. It has `begin`
/// and `end`.
using Children = detail::Sequence<detail::ChildSource>;

/// An MGRS or USNG reference, such as 36SVK8753218973: a square cell of a zone's plane, with a side
/// of 100 km down to 1 micrometre. Each further pair of digits makes the side ten times smaller.
///
/// `to_mgrs`, `parse_mgrs` and the literal `_mgrs` make one. `to_text`, `to_lat_lon` and
/// `to_utm_ups` take it back; `bounds`, `outline` and `neighbours` treat it as an area. References
/// are ordered, and `std::hash` knows them. `Mgrs{}` is no cell: every conversion refuses it.
class Mgrs {
 public:
  static constexpr int max_digits = detail::max_digits;

  UNIGRID_CONSTEXPR Mgrs() noexcept = default;

  [[nodiscard]] UNIGRID_INLINE constexpr GridZone grid_zone() const noexcept { return cell_.area; }
  [[nodiscard]] UNIGRID_INLINE constexpr Zone zone() const noexcept { return cell_.area.zone(); }
  [[nodiscard]] UNIGRID_INLINE constexpr char band() const noexcept { return cell_.area.band(); }
  /// The number of digits in the easting, which is also the number in the northing.
  [[nodiscard]] UNIGRID_INLINE constexpr int digits() const noexcept { return cell_.digits; }
  /// The side of the cell in metres.
  [[nodiscard]] UNIGRID_INLINE constexpr double side() const noexcept {
    return detail::metres(1, digits());
  }
  /// `aa` or `al`. In UPS the two schemes give the same letters.
  [[nodiscard]] UNIGRID_INLINE constexpr Lettering lettering() const noexcept {
    return cell_.lettering;
  }

  /// The cell of one digit fewer. Fails for a 100 km square, which lies in its `grid_zone`.
  UNIGRID_CONSTEXPR Result<Mgrs> parent() const noexcept {
    if (digits() == 0) return Error{ErrorCode::no_such_cell, "a 100 km square has no parent cell"};
    return Mgrs(coarser(digits() - 1));
  }

  /// The hundred cells of one more digit. They keep this cell's zone and band, and
  /// `touches_grid_zone` tells which of them lie there. Fails at 11 digits.
  UNIGRID_CONSTEXPR Result<Children> children() const noexcept;

  /// Whether `other` is this cell, or a finer one inside it with the same zone and band.
  [[nodiscard]] UNIGRID_CONSTEXPR bool contains(const Mgrs& other) const noexcept {
    return other.digits() >= digits() && other.coarser(digits()) == cell_;
  }

  friend UNIGRID_CONSTEXPR std::strong_ordering operator<=>(const Mgrs&,
                                                            const Mgrs&) noexcept = default;
  friend UNIGRID_CONSTEXPR bool operator==(const Mgrs&, const Mgrs&) noexcept = default;

 private:
  friend struct detail::MgrsAccess;

  UNIGRID_INLINE constexpr explicit Mgrs(const detail::Cell& cell) noexcept : cell_(cell) {}

  [[nodiscard]] UNIGRID_CONSTEXPR detail::Cell coarser(int count) const noexcept {
    detail::Cell cell = cell_;
    cell.digits = static_cast<std::int16_t>(count);
    cell.column /= detail::power_of_ten(digits() - count);
    cell.row /= detail::power_of_ten(digits() - count);
    return cell;
  }

  detail::Cell cell_;
};

namespace detail {

struct MgrsAccess {
  UNIGRID_INLINE static constexpr const Cell& open(const Mgrs& reference) noexcept {
    return reference.cell_;
  }
  UNIGRID_INLINE static constexpr Mgrs make(const Cell& cell) noexcept { return Mgrs(cell); }
};

UNIGRID_INLINE constexpr const Cell& cell_of(const Mgrs& reference) noexcept {
  return MgrsAccess::open(reference);
}
UNIGRID_INLINE constexpr Mgrs mgrs_with(const Cell& cell) noexcept {
  return MgrsAccess::make(cell);
}

UNIGRID_CONSTEXPR bool ChildSource::next(Mgrs& child) noexcept {
  if (index_ == 100) return false;
  Cell cell = parent_;
  ++cell.digits;
  cell.column = cell.column * 10 + index_ % 10;
  cell.row = cell.row * 10 + index_ / 10;
  child = mgrs_with(cell);
  ++index_;
  return true;
}

UNIGRID_CONSTEXPR std::uint64_t hash_of(GridZone area) noexcept {
  return hash_with(0, parts_of(area).code * band_count + parts_of(area).band);
}

}  // namespace detail

UNIGRID_CONSTEXPR Result<Children> Mgrs::children() const noexcept {
  if (!zone().is_valid()) return detail::bad_zone;
  if (digits() == max_digits) {
    return Error{ErrorCode::no_such_cell, "a cell of 11 digits an axis has no children"};
  }
  return Children(detail::ChildSource(cell_));
}

}  // namespace unigrid

template <>
struct std::hash<unigrid::GridZone> {
  UNIGRID_CONSTEXPR std::size_t operator()(unigrid::GridZone area) const noexcept {
    return static_cast<std::size_t>(unigrid::detail::hash_of(area));
  }
};

template <>
struct std::hash<unigrid::Mgrs> {
  UNIGRID_CONSTEXPR std::size_t operator()(const unigrid::Mgrs& reference) const noexcept {
    using unigrid::detail::hash_with;
    const unigrid::detail::Cell& cell = unigrid::detail::cell_of(reference);
    return static_cast<std::size_t>(hash_with(
        hash_with(hash_with(unigrid::detail::hash_of(cell.area), cell.digits), cell.column),
        cell.row));
  }
};
