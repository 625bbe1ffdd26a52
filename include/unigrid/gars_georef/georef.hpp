// The World Geographic Reference System: SKFA4104 is quadrangle SK, degree FA, 41' east, 04' north.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../characters/digit_halves.hpp"
#include "../characters/scanner.hpp"
#include "../core/fixed_text.hpp"
#include "graticule_cell.hpp"

namespace unigrid {
namespace detail {

/// How many GEOREF cells of `digits` digits per axis make up 360 degrees.
UNIGRID_CONSTEXPR std::int64_t georef_per_turn(int digits) noexcept {
  if (digits < 0) return 24;
  return digits == 0 ? 360 : minutes_per_turn / 10 * power_of_ten(digits - 1);
}

UNIGRID_INLINE constexpr bool is_georef_size(int digits) noexcept {
  return digits >= -1 && digits <= max_digits;
}

inline constexpr Error bad_georef_size{
    ErrorCode::bad_parameter,
    "GEOREF's digits for each axis must be from 0 to 11, or -1 for 15 degrees"};

}  // namespace detail

/// A GEOREF cell: a box of latitude and longitude, from 15 degrees down to 1e-9 minutes.
/// `to_georef` and `parse_georef` make one; `to_text`, `to_lat_lon` and `bounds` take it. It is
/// ordered and hashable. `Georef{}` is no cell.
class Georef {
 public:
  /// Pass this as the number of digits for a 15 degree quadrangle, which has only two letters.
  static constexpr int quadrangle = -1;

  /// The digits per axis: 0 for a cell of a degree, 1 for ten minutes, 2 for a minute, and so on up
  /// to 11.
  [[nodiscard]] UNIGRID_CONSTEXPR int digits() const noexcept {
    int count = quadrangle;
    while (detail::georef_per_turn(count) < cell_.per_turn) ++count;
    return count;
  }

  friend UNIGRID_CONSTEXPR std::strong_ordering operator<=>(const Georef&,
                                                            const Georef&) noexcept = default;
  friend UNIGRID_CONSTEXPR bool operator==(const Georef&, const Georef&) noexcept = default;

 private:
  friend struct detail::GraticuleAccess;
  detail::GraticuleCell cell_;
};

/// The cell that holds `point`; see `Georef::digits`.
UNIGRID_CONSTEXPR Result<Georef> to_georef(LatLon point, int digits = 2) noexcept {
  if (!detail::is_georef_size(digits)) return detail::bad_georef_size;
  return detail::GraticuleAccess::make<Georef>(
      detail::graticule_cell(point, detail::georef_per_turn(digits)));
}

UNIGRID_CONSTEXPR Result<LatLon> to_lat_lon(const Georef& reference,
                                            Anchor anchor = Anchor::centre) noexcept {
  return detail::anchor_of(detail::GraticuleAccess::open(reference), anchor);
}

UNIGRID_CONSTEXPR Result<Bounds> bounds(const Georef& reference) noexcept {
  return detail::bounds_of(detail::GraticuleAccess::open(reference));
}

/// As SKFA4104. Empty for `Georef{}`.
[[nodiscard]] UNIGRID_CONSTEXPR MgrsText to_text(const Georef& reference) noexcept {
  MgrsText text;
  const detail::GraticuleCell& cell = detail::GraticuleAccess::open(reference);
  if (cell.per_turn == 0) return text;
  const auto east = static_cast<int>(cell.column * 360 / cell.per_turn);
  const auto north = static_cast<int>(cell.row * 360 / cell.per_turn);
  detail::TextWriter out(text);
  out.put(detail::grid_letters.letter(east / 15));
  out.put(detail::grid_letters.letter(north / 15));
  if (cell.per_turn < 360) return text;
  out.put(detail::grid_letters.letter(east % 15));
  out.put(detail::grid_letters.letter(north % 15));
  out.put_digits(cell.column % (cell.per_turn / 360), reference.digits());
  out.put_digits(cell.row % (cell.per_turn / 360), reference.digits());
  return text;
}

namespace detail {

/// Takes the next letter, and gives its index in `grid_letters`. Only the first `count` letters of
/// that alphabet are allowed.
UNIGRID_CONSTEXPR Result<int> take_georef_letter(Scanner& in, int count) noexcept {
  in.skip_spaces();
  const int index = grid_letters.index_of(in.peek());
  if (index < 0) {
    return Error{ErrorCode::syntax, "expected a GEOREF letter, never I or O", in.position()};
  }
  if (index >= count) {
    return Error{ErrorCode::no_such_cell,
                 "GEOREF's second letter runs from A to M, its third and fourth from A to Q",
                 in.position()};
  }
  in.advance();
  return index;
}

/// Divides `cell` into `columns` by `rows` smaller cells, takes the two letters that name one of
/// those cells, and gives that cell.
UNIGRID_CONSTEXPR Result<GraticuleCell> take_georef_pair(Scanner& in, const GraticuleCell& cell,
                                                         int columns, int rows) noexcept {
  const Result<int> east = take_georef_letter(in, columns);
  if (!east) return east.error();
  const Result<int> north = take_georef_letter(in, rows);
  if (!north) return north.error();
  return GraticuleCell{cell.per_turn * columns, cell.column * columns + *east,
                       cell.row * rows + *north};
}

}  // namespace detail

/// Reads a reference in any case, with any spaces between its parts.
UNIGRID_CONSTEXPR Result<Georef> parse_georef(std::string_view text) noexcept {
  detail::Scanner in(text);
  const Result<detail::GraticuleCell> quadrangle = detail::take_georef_pair(in, {1, 0, 0}, 24, 12);
  if (!quadrangle) return quadrangle.error();
  in.skip_spaces();
  if (in.done()) return detail::GraticuleAccess::make<Georef>(quadrangle);
  const Result<detail::GraticuleCell> cell = detail::take_georef_pair(in, *quadrangle, 15, 15);
  if (!cell) return cell.error();
  const Result<detail::Halves> halves = detail::take_halves(in);
  if (!halves) return halves.error();
  const std::int64_t per_degree = detail::georef_per_turn(halves->digits) / 360;
  if (halves->east >= per_degree || halves->north >= per_degree) {
    return Error{ErrorCode::no_such_cell, "minutes must be below 60",
                 halves->east >= per_degree ? halves->east_at : halves->north_at};
  }
  return detail::GraticuleAccess::make<Georef>(
      detail::GraticuleCell{360 * per_degree, cell->column * per_degree + halves->east,
                            cell->row * per_degree + halves->north});
}

}  // namespace unigrid

template <>
struct std::hash<unigrid::Georef> {
  UNIGRID_CONSTEXPR std::size_t operator()(const unigrid::Georef& reference) const noexcept {
    return static_cast<std::size_t>(hash_of(unigrid::detail::GraticuleAccess::open(reference)));
  }
};
