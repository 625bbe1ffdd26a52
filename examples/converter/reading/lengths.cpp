#include "reading/lengths.hpp"

#include <cmath>
#include <optional>

#include "input/cells.hpp"
#include "reading/labels.hpp"
#include "reading/messages.hpp"
#include "reading/numbers.hpp"

namespace converter {

using namespace unigrid;

Result<double> read_length(std::string_view cell, Unit unit, char thousands, LengthParser parse) {
  if (unit <= Unit::metres && !may_be_grouped(cell)) return parse(cell);
  if (const std::optional<double> number =
          unit > Unit::metres ? any_number(cell, thousands) : std::nullopt) {
    return in_metres_or_degrees(*number, unit);
  }
  const std::optional<std::string> digits = ungrouped(cell, thousands);
  const Result<double> length = parse(digits ? *digits : cell);
  return length && unit > Unit::metres && !says_metres(cell) ? in_metres_or_degrees(*length, unit)
                                                             : length;
}

char thousands_in_grid(std::string_view easting, std::string_view northing) {
  if (!may_be_grouped(easting) && !may_be_grouped(northing)) return 0;
  for (const std::string_view cell : {northing, easting}) {
    if (const char mark = thousands_mark(cell)) return mark;
  }
  return ungrouped(easting, ',') ? ',' : '\0';
}

bool marks_missing_position(double easting, double northing) {
  // Files mark a missing value with a run of nines. But a northing of 9999 m is a real place just
  // north of the equator, so a northing alone counts as missing only if it is negative.
  return (is_missing_mark(easting) && (easting < 999'000 || is_missing_mark(northing))) ||
         (northing < 0 && is_missing_mark(northing));
}

std::string_view grid_fault(double easting, double northing) {
  if (marks_missing_position(easting, northing)) return missing_value;
  if (std::abs(easting) <= 360 && std::abs(northing) <= 360 && easting != 0 && northing != 0) {
    return "the easting and northing look like degrees, not metres";
  }
  return {};
}

Result<double> read_height(std::string_view cell, Unit unit, char thousands) {
  if (cell.empty()) return Error{ErrorCode::syntax, empty_cell};
  bool is_below = false;
  const std::size_t end = cell.find_last_of("0123456789") + 1;
  if (const Unit own = end < cell.size() ? length_unit_in(cell.substr(end)) : Unit::none;
      own != Unit::none) {
    unit = own;
    is_below = says_below(cell.substr(end));

    cell = trimmed(cell.substr(0, end));
  }
  const Result<double> length = read_length(cell, Unit::none, thousands);
  if (!length) return length;
  const double height = *length;
  // A run of nines marks a missing value only if it is negative or above 99,000, since aircraft do
  // fly at 9999 feet. The other common mark is -32768, the lowest 16-bit integer.
  if ((is_missing_mark(height) && (height < 0 || height > 99'000)) || height == -32'768) {
    return Error{ErrorCode::syntax, missing_value, whole_text};
  }
  return (is_below ? -std::abs(height) : height) * info(unit).size;
}

}  // namespace converter
