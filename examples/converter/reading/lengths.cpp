#include "reading/lengths.hpp"

#include <fmt/format.h>

#include <cmath>
#include <optional>

#include "input/cells.hpp"
#include "reading/labels.hpp"
#include "reading/messages.hpp"
#include "reading/numbers.hpp"

namespace converter {

void append_metres(std::string_view cell, Unit unit, char thousands, std::string& text) {
  const std::optional<double> number =
      unit > Unit::metres ? any_number(cell, thousands) : std::nullopt;
  if (number) {
    const double size = is_missing_mark(*number) ? 1 : info(unit).size;
    text += fmt::format("{:.9f}", *number * size);
  } else if (const std::optional<std::string> digits = ungrouped(cell, thousands)) {
    text += *digits;
  } else {
    text += cell;
  }
}

char thousands_in_grid(std::string_view easting, std::string_view northing) {
  for (const std::string_view cell : {northing, easting}) {
    if (const char mark = thousands_mark(cell)) return mark;
  }
  return ungrouped(easting, ',') ? ',' : '\0';
}

std::string_view grid_fault(double easting, double northing) {
  // A northing of 9999 m is a real one, just north of the equator.
  if ((is_missing_mark(easting) && (easting < 999'000 || is_missing_mark(northing))) ||
      (northing < 0 && is_missing_mark(northing))) {
    return missing_value;
  }
  if (std::abs(easting) <= 360 && std::abs(northing) <= 360 && easting != 0 && northing != 0) {
    return "the easting and northing look like degrees, not metres";
  }
  return {};
}

unigrid::Result<double> read_height(std::string_view cell, Unit unit, char thousands) {
  using unigrid::Error;
  using unigrid::ErrorCode;
  if (cell.empty()) return Error{ErrorCode::syntax, empty_cell};
  bool is_below = false;
  const std::size_t end = cell.find_last_of("0123456789") + 1;
  if (const Unit own = end < cell.size() ? length_unit_in(cell.substr(end)) : Unit::none;
      own != Unit::none) {
    unit = own;
    is_below = says_below(cell.substr(end));

    cell = trimmed(cell.substr(0, end));
  }
  std::string text;
  append_metres(cell, Unit::none, thousands, text);
  const std::optional<PlainNumber> plain = plain_number(text);
  double height = plain ? plain->value : 0;
  if (!plain || plain->mark == ',' || plain->whole_digits > 6 || plain->decimals > 9) {
    const unigrid::Result<unigrid::GridPoint> pair = unigrid::parse_grid_point(text + "; 0");
    if (!pair) return pair.error();
    height = pair->easting;
  }
  // Aircraft do fly at 9999 feet. The other mark is the least number of 16 bits.
  if ((is_missing_mark(height) && (height < 0 || height > 99'000)) || height == -32'768) {
    return Error{ErrorCode::syntax, missing_value, whole_text};
  }
  return (is_below ? -std::abs(height) : height) * info(unit).size;
}

}  // namespace converter
