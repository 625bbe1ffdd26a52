// The Global Area Reference System: 161MG37 is column 161, row MG, quadrant 3, keypad 7.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../characters/scanner.hpp"
#include "../core/fixed_text.hpp"
#include "graticule_cell.hpp"

namespace unigrid {

/// A GARS cell: a box of 30, 15 or 5 minutes of latitude and longitude. `to_gars` and `parse_gars`
/// make one; `to_text`, `to_lat_lon` and `bounds` take it. It is ordered and hashable. `Gars{}` is
/// no cell.
class Gars {
 public:
  /// The side of the cell: 30, 15 or 5.
  [[nodiscard]] UNIGRID_CONSTEXPR int minutes() const noexcept {
    return cell_.per_turn == 0 ? 0 : static_cast<int>(detail::minutes_per_turn / cell_.per_turn);
  }

  friend UNIGRID_CONSTEXPR std::strong_ordering operator<=>(const Gars&,
                                                            const Gars&) noexcept = default;
  friend UNIGRID_CONSTEXPR bool operator==(const Gars&, const Gars&) noexcept = default;

 private:
  friend struct detail::GraticuleAccess;
  detail::GraticuleCell cell_;
};

namespace detail {

UNIGRID_INLINE constexpr bool is_gars_size(int minutes) noexcept {
  return minutes == 30 || minutes == 15 || minutes == 5;
}

inline constexpr Error bad_gars_size{ErrorCode::bad_parameter,
                                     "GARS cells are 30, 15 or 5 minutes"};

/// Divides `cell` into `split` by `split` parts, and gives the part that `digit` names, or no cell
/// if it names none. The parts are numbered from 1, left to right and then top to bottom.
UNIGRID_INLINE constexpr GraticuleCell gars_part(const GraticuleCell& cell, unsigned split,
                                                 char digit) noexcept {
  const auto index = static_cast<unsigned>(digit - '1');
  if (index >= split * split) return {};
  return {cell.per_turn * split, cell.column * split + index % split,
          cell.row * split + split - 1 - index / split};
}

}  // namespace detail

/// The cell of 30, 15 or 5 `minutes` that holds `point`.
UNIGRID_CONSTEXPR Result<Gars> to_gars(LatLon point, int minutes = 5) noexcept {
  if (!detail::is_gars_size(minutes)) return detail::bad_gars_size;
  return detail::GraticuleAccess::make<Gars>(
      detail::graticule_cell(point, detail::minutes_per_turn / minutes));
}

UNIGRID_CONSTEXPR Result<LatLon> to_lat_lon(const Gars& reference,
                                            Anchor anchor = Anchor::centre) noexcept {
  return detail::anchor_of(detail::GraticuleAccess::open(reference), anchor);
}

UNIGRID_CONSTEXPR Result<Bounds> bounds(const Gars& reference) noexcept {
  return detail::bounds_of(detail::GraticuleAccess::open(reference));
}

/// As 161MG37. Empty for `Gars{}`.
[[nodiscard]] UNIGRID_CONSTEXPR MgrsText to_text(const Gars& reference) noexcept {
  MgrsText text;
  if (reference.minutes() == 0) return text;
  const detail::GraticuleCell& cell = detail::GraticuleAccess::open(reference);
  const int x = static_cast<int>(cell.column) * reference.minutes() / 5;
  const int y = static_cast<int>(cell.row) * reference.minutes() / 5;
  detail::TextWriter out(text);
  out.put_digits(x / 6 + 1, 3);
  out.put(detail::grid_letters.letter(y / 6 / 24));
  out.put(detail::grid_letters.letter(y / 6 % 24));
  // Both digits count left to right, then top to bottom.
  if (reference.minutes() <= 15) out.put_digits(1 + x / 3 % 2 + 2 * (1 - y / 3 % 2), 1);
  if (reference.minutes() == 5) out.put_digits(1 + x % 3 + 3 * (2 - y % 3), 1);
  return text;
}

/// Reads a reference in any case, with any spaces between its parts.
UNIGRID_CONSTEXPR Result<Gars> parse_gars(std::string_view text) noexcept {
  detail::Scanner in(text);
  in.skip_spaces();
  const std::size_t start = in.position();
  const std::string_view digits = in.take_digits();
  if (digits.size() != 3) return Error{ErrorCode::syntax, "GARS starts with three digits", start};
  detail::GraticuleCell cell{720, detail::value_of(digits) - 1, 0};
  if (cell.column < 0 || cell.column >= 720) {
    return Error{ErrorCode::no_such_cell, "GARS columns run from 001 to 720", start};
  }
  in.skip_spaces();
  const int high = detail::grid_letters.index_of(in.peek());
  const int low = detail::grid_letters.index_of(in.peek(1));
  if (high < 0 || low < 0) {
    return Error{ErrorCode::syntax, "expected the two letters of a GARS row, without I and O",
                 in.position() + (high < 0 ? 0 : 1)};
  }
  cell.row = high * 24 + low;
  if (cell.row >= 360) {
    return Error{ErrorCode::no_such_cell, "GARS rows run from AA to QZ", in.position()};
  }
  in.advance(2);
  for (const unsigned split : {2U, 3U}) {
    in.skip_spaces();
    if (!detail::is_digit(in.peek())) break;
    cell = detail::gars_part(cell, split, in.peek());
    if (cell.per_turn == 0) {
      return Error{ErrorCode::no_such_cell, "a GARS quadrant is 1 to 4, and a keypad digit 1 to 9",
                   in.position()};
    }
    in.advance();
  }
  in.skip_spaces();
  if (!in.done()) {
    return Error{ErrorCode::syntax, "unexpected text after the reference", in.position()};
  }
  return detail::GraticuleAccess::make<Gars>(cell);
}

}  // namespace unigrid

template <>
struct std::hash<unigrid::Gars> {
  UNIGRID_CONSTEXPR std::size_t operator()(const unigrid::Gars& reference) const noexcept {
    return static_cast<std::size_t>(hash_of(unigrid::detail::GraticuleAccess::open(reference)));
  }
};
