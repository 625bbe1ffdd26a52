// The cells of a circle, and the ranges of keys of a circle or a box.
#pragma once

#include <concepts>
#include <cstdint>

#include "../core/sequence.hpp"
#include "../mgrs/key.hpp"
#include "regions.hpp"

namespace unigrid {
namespace detail {

/// A depth-first walk through the cells that a region meets, from each 100 km square down to the
/// digits that were asked for. The cells come in the order of their keys.
template <Region R>
class CellWalk {
 public:
  UNIGRID_CONSTEXPR CellWalk(const R& region, EncodingOptions encoding,
                             const Ellipsoid& ellipsoid) noexcept
      : ellipsoid_(ellipsoid), region_(region), encoding_(encoding) {}

  /// Finds the next cell that has all the digits, or that lies wholly in the region. The walk then
  /// goes on past that cell, or into it if `enter` is called.
  UNIGRID_CONSTEXPR bool next() noexcept {
    for (bool moves = !entered_; !moves || move_on();) {
      entered_ = false;
      const Depth depth = cell_.digits == encoding_.digits ? Depth::last : Depth::parent;
      const Overlap overlap = region_.overlap(cell_, depth, ellipsoid_);
      moves = overlap == Overlap::none;
      if (moves) continue;
      if (depth == Depth::last || overlap == Overlap::whole) return true;
      enter();
    }
    return false;
  }

  /// Moves to the first child of `cell()`.
  UNIGRID_CONSTEXPR void enter() noexcept {
    ++cell_.digits;
    cell_.column *= 10;
    cell_.row *= 10;
    entered_ = true;
  }

  [[nodiscard]] UNIGRID_CONSTEXPR const Cell& cell() const noexcept { return cell_; }
  [[nodiscard]] UNIGRID_CONSTEXPR bool is_at_last_digit() const noexcept {
    return cell_.digits == encoding_.digits;
  }

 private:
  /// Moves to the next child of the same parent, or after the last child to the cell that follows
  /// the parent. The order is that of the keys, in which the northing's digit changes fastest.
  UNIGRID_CONSTEXPR bool move_on() noexcept {
    for (; cell_.digits > 0; --cell_.digits, cell_.column /= 10, cell_.row /= 10) {
      if (cell_.row % 10 < 9) {
        ++cell_.row;
        return true;
      }
      if (cell_.column % 10 < 9) {
        ++cell_.column;
        cell_.row -= 9;
        return true;
      }
    }
    return next_square();
  }

  UNIGRID_CONSTEXPR bool next_square() noexcept {
    const EncodingOptions whole{encoding_.lettering, encoding_.family, 0};
    while (square_ < squares_in_scheme) {
      const int zone = square_ / squares_in_zone;
      const int index = square_ % squares_in_zone;
      const int run =
          zone == polar_code ? squares_at_pole / 2 : squares_in_band;  // of one grid zone
      const ZoneBand area =
          zone == polar_code
              ? ZoneBand{index < squares_at_pole ? -polar_code : polar_code, index / run % 2}
              : utm_zone_band(zone, index / run);
      if (index % run == 0 && !region_.may_reach(area, ellipsoid_)) {
        square_ += run;
        continue;
      }
      ++square_;
      cell_ = zone == polar_code ? polar_square_of_key(whole, index)
                                 : utm_square_of_key(whole, zone, index);
      if (parts_of(cell_.area).code != 0) return true;
    }
    return false;
  }

  Ellipsoid ellipsoid_;
  R region_;
  EncodingOptions encoding_;
  // The next 100 km square to look at, numbered as in mgrs/key.hpp. There is no zone 0, so the
  // numbers start at those of zone 1.
  int square_ = squares_in_zone;
  Cell cell_;
  bool entered_ = false;  // whether `cell_` is still to be looked at
};

class CircleCellSource {
 public:
  using Item = Mgrs;

  UNIGRID_CONSTEXPR explicit CircleCellSource(const CellWalk<CircleRegion>& walk) noexcept
      : walk_(walk) {}

  UNIGRID_CONSTEXPR bool next(Mgrs& reference) noexcept {
    for (; walk_.next(); walk_.enter()) {
      if (!walk_.is_at_last_digit()) continue;
      reference = mgrs_with(walk_.cell());
      return true;
    }
    return false;
  }

 private:
  CellWalk<CircleRegion> walk_;
};

template <Region R>
class KeyRangeSource {
 public:
  using Item = KeyRange;

  UNIGRID_CONSTEXPR explicit KeyRangeSource(const CellWalk<R>& walk) noexcept : walk_(walk) {}

  UNIGRID_CONSTEXPR bool next(KeyRange& range) noexcept {
    if (!has_cell_ && !walk_.next()) return false;
    Cell first = walk_.cell();
    range = keys_of(first);
    // The key of a parent lies just before the key of its first child. Two ranges are joined if
    // nothing but such keys of parents lies between them.
    while ((has_cell_ = walk_.next()) &&
           keys_of(largest_cell_at_corner(walk_.cell())).first <= range.last + 1) {
      range.last = keys_of(walk_.cell()).last;
    }
    // A range that holds all the children of a parent starts with that parent.
    while (is_first_child(first) && keys_of(parent_of(first)).last <= range.last)
      first = parent_of(first);
    range.first = key_of(first);
    return true;
  }

 private:
  UNIGRID_CONSTEXPR static KeyRange keys_of(const Cell& cell) noexcept {
    return *key_range(mgrs_with(cell));
  }
  UNIGRID_CONSTEXPR static Cell parent_of(const Cell& cell) noexcept {
    return cell_of(*mgrs_with(cell).parent());
  }
  UNIGRID_CONSTEXPR static bool is_first_child(const Cell& cell) noexcept {
    return cell.digits > 0 && cell.column % 10 == 0 && cell.row % 10 == 0;
  }
  /// The largest cell that has the same south-west corner.
  UNIGRID_CONSTEXPR static Cell largest_cell_at_corner(Cell cell) noexcept {
    while (is_first_child(cell)) cell = parent_of(cell);
    return cell;
  }

  CellWalk<R> walk_;
  bool has_cell_ = false;  // whether the walk stands at a cell that no range has taken yet
};

UNIGRID_CONSTEXPR Result<CircleRegion> circle_at(LatLon centre, double radius) noexcept {
  const Result<LatLon> valid = checked(centre);
  if (!valid) return valid.error();
  if (!is_finite(radius) || radius < 0) {
    return Error{ErrorCode::bad_parameter, "the radius must be a finite length, and not negative"};
  }
  return CircleRegion(*valid, radius);
}

template <Region R>
UNIGRID_CONSTEXPR Result<Sequence<KeyRangeSource<R>>> key_ranges_of(
    const Result<R>& region, MgrsOptions options, const Ellipsoid& ellipsoid) noexcept {
  if (!is_earth_sized(ellipsoid)) return not_earth_sized;
  if (options.digits < 0 || options.digits > max_key_digits) return too_fine_for_key;
  if (!region) return region.error();
  return Sequence(KeyRangeSource<R>({*region, encoding_options(options, ellipsoid), ellipsoid}));
}

}  // namespace detail

/// A range of `Mgrs` cells, computed as they are reached.
using CellsWithin = detail::Sequence<detail::CircleCellSource>;
/// Ranges of `KeyRange`, computed as they are reached.
using CircleKeyRanges = detail::Sequence<detail::KeyRangeSource<detail::CircleRegion>>;
using BoxKeyRanges = detail::Sequence<detail::KeyRangeSource<detail::BoxRegion>>;

/// The cell of every point within `radius` metres of `centre`, each once, in the order of their
/// keys. Any other cell that it gives misses the circle by less than a thousandth of its side, plus
/// 100 nm.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<CellsWithin> cells_within(LatLon centre, double radius,
                                                   MgrsOptions options,
                                                   const Ellipsoid& ellipsoid = E) noexcept {
  if (!detail::can_encode(options, ellipsoid)) return detail::encoding_error(ellipsoid);
  const Result<detail::CircleRegion> circle = detail::circle_at(centre, radius);
  if (!circle) return circle.error();
  return CellsWithin(
      detail::CircleCellSource({*circle, detail::encoding_options(options, ellipsoid), ellipsoid}));
}

/// The keys of the cells that `cells_within` gives, and of all the cells inside those. The ranges
/// come in rising order, with gaps between them. A query over them misses no point of the circle
/// whose key was made with at least `options.digits` digits. Fewer digits give fewer ranges, which
/// reach further beyond the circle. Fails for more than 5 digits.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<CircleKeyRanges> key_ranges(LatLon centre, double radius,
                                                     MgrsOptions options,
                                                     const Ellipsoid& ellipsoid = E) noexcept {
  return detail::key_ranges_of(detail::circle_at(centre, radius), options, ellipsoid);
}

/// The same for the cells that `cover` gives of a box.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<BoxKeyRanges> key_ranges(const Bounds& box, MgrsOptions options,
                                                  const Ellipsoid& ellipsoid = E) noexcept {
  return detail::key_ranges_of(
      detail::checked(box).transform([](const Bounds& valid) { return detail::BoxRegion(valid); }),
      options, ellipsoid);
}

// The same calls, taking a count of digits in place of `MgrsOptions`.

template <const Ellipsoid& E = wgs84, std::integral Digits>
UNIGRID_CONSTEXPR Result<CellsWithin> cells_within(LatLon centre, double radius, Digits digits,
                                                   const Ellipsoid& ellipsoid = E) noexcept {
  return cells_within(centre, radius, detail::options_with_digits(digits), ellipsoid);
}

template <const Ellipsoid& E = wgs84, std::integral Digits>
UNIGRID_CONSTEXPR Result<CircleKeyRanges> key_ranges(LatLon centre, double radius, Digits digits,
                                                     const Ellipsoid& ellipsoid = E) noexcept {
  return key_ranges(centre, radius, detail::options_with_digits(digits), ellipsoid);
}

template <const Ellipsoid& E = wgs84, std::integral Digits>
UNIGRID_CONSTEXPR Result<BoxKeyRanges> key_ranges(const Bounds& box, Digits digits,
                                                  const Ellipsoid& ellipsoid = E) noexcept {
  return key_ranges(box, detail::options_with_digits(digits), ellipsoid);
}

}  // namespace unigrid
