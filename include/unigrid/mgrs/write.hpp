// Grid references as text (NGA.SIG.0012, 11.1 and 11.9).
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../core/fixed_text.hpp"
#include "../core/result.hpp"
#include "lettering.hpp"
#include "mgrs.hpp"

namespace unigrid {

enum class Spacing : std::uint8_t {
  compact,  ///< 04QFJ1234567890
  spaced,   ///< 04Q FJ 12345 67890
};

/// What a short reference keeps.
enum class ShortForm : std::uint8_t {
  square_and_digits,  ///< WQ 593 274
  digits,             ///< 593 274
};

namespace detail {

UNIGRID_INLINE constexpr std::array<char, 2> square_letters(ZoneBand area, Lettering lettering,
                                                            int column, int row) noexcept {
  if (area.is_polar()) {
    const PolarLettering& letters = polar_lettering(area.code < 0);
    const int start = area.band == 0 ? letters.first : pole_square;
    return {letters.columns[static_cast<std::size_t>(area.band)].letter(column - start),
            grid_letters.letter(row - letters.first)};
  }
  const auto turn = static_cast<unsigned>(row + row_start(area.size(), lettering));
  return {grid_letters.letter(column_start(area.size()) + column - first_utm_column),
          grid_letters.letter(static_cast<int>(turn % row_letters))};
}

/// Writes the grid zone and the two letters of a 100 km square.
UNIGRID_INLINE constexpr void write_square(TextWriter& out, ZoneBand area, Lettering lettering,
                                           int column, int row, Spacing spacing) noexcept {
  const std::array<char, 2> letters = square_letters(area, lettering, column, row);
  if (!area.is_polar()) out.put_digits(area.size(), 2);
  out.put(area.letter());
  if (spacing == Spacing::spaced) out.put(' ');
  out.put(letters[0]);
  out.put(letters[1]);
}

/// Writes a cell that has `digits` digits per axis. The arithmetic is done in the type `Whole`,
/// which must be wide enough for the cell's column and row.
template <std::unsigned_integral Whole>
UNIGRID_INLINE constexpr void write_reference(TextWriter out, const Cell& cell, int digits,
                                              Spacing spacing) noexcept {
  const auto square = static_cast<Whole>(power_of_ten(digits));
  const auto column = static_cast<Whole>(cell.column);
  const auto row = static_cast<Whole>(cell.row);
  write_square(out, parts_of(cell.area), cell.lettering, static_cast<int>(column / square),
               static_cast<int>(row / square), spacing);
  if (digits == 0) return;
  if (spacing == Spacing::spaced) out.put(' ');
  out.put_digits(column % square, digits);
  if (spacing == Spacing::spaced) out.put(' ');
  out.put_digits(row % square, digits);
}

}  // namespace detail

/// The reference in capitals, with two zone digits. Empty for `Mgrs{}`.
[[nodiscard]] UNIGRID_CONSTEXPR MgrsText to_text(const Mgrs& reference,
                                                 Spacing spacing = Spacing::compact) noexcept {
  MgrsText text;
  const detail::Cell& cell = detail::cell_of(reference);
  if (detail::parts_of(cell.area).code == 0) return text;
  // With a constant count of digits the divisions become multiplications.
  if (cell.digits == 5 && spacing == Spacing::compact) {
    detail::write_reference<std::uint32_t>(detail::TextWriter(text), cell, 5, Spacing::compact);
  } else {
    detail::write_reference<std::uint64_t>(detail::TextWriter(text), cell, cell.digits, spacing);
  }
  return text;
}

/// The reference without its grid zone, or without its square too, for someone who knows roughly
/// where it is. `parse_short_mgrs` reads it back. Fails if nothing would be left.
UNIGRID_CONSTEXPR Result<MgrsText> to_short_text(const Mgrs& reference, ShortForm form,
                                                 Spacing spacing = Spacing::compact) noexcept {
  if (!reference.zone().is_valid()) return detail::bad_zone;
  if (form == ShortForm::digits && reference.digits() == 0) {
    return Error{ErrorCode::bad_parameter, "a 100 km square has no digits to stand for it"};
  }
  const MgrsText whole = to_text(reference, spacing);
  const std::size_t gap = spacing == Spacing::spaced ? 1 : 0;
  std::string_view kept = whole;
  kept.remove_prefix((reference.zone().is_polar() ? 1 : 3) + gap);
  if (form == ShortForm::digits) kept.remove_prefix(2 + gap);
  MgrsText text;
  detail::TextWriter(text).put(kept);
  return text;
}

/// As 04Q or Z. Empty for `GridZone{}`.
[[nodiscard]] UNIGRID_CONSTEXPR MgrsText to_text(GridZone area) noexcept {
  MgrsText text;
  detail::TextWriter out(text);
  if (area.zone().number() != 0) out.put_digits(area.zone().number(), 2);
  if (area.zone().is_valid()) out.put(area.band());
  return text;
}

/// The reference in F-16 GRS, which writes a 100 km square with `00` after it. Fails for the 10 km
/// cell whose digits are `00`, because that text would name the whole square.
UNIGRID_CONSTEXPR Result<MgrsText> to_f16_text(const Mgrs& reference,
                                               Spacing spacing = Spacing::compact) noexcept {
  if (!reference.zone().is_valid()) return detail::bad_zone;
  detail::Cell cell = detail::cell_of(reference);
  if (cell.digits == 1 && cell.column % 10 == 0 && cell.row % 10 == 0) {
    return Error{ErrorCode::ambiguous,
                 "F-16 GRS cannot name this 10 km cell, as 00 means the 100 km square: use "
                 "another number of digits"};
  }
  if (cell.digits == 0) {
    cell.digits = 1;
    cell.column *= 10;
    cell.row *= 10;
  }
  return to_text(detail::mgrs_with(cell), spacing);
}

}  // namespace unigrid
