#include "survey/values.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "reading/angles.hpp"
#include "reading/datum_labels.hpp"
#include "reading/grids.hpp"
#include "reading/labels.hpp"
#include "reading/numbers.hpp"
#include "reading/text.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

void tally(Trait trait, bool holds, Values& values) {
  values.counts[static_cast<std::size_t>(trait)] += holds ? 1U : 0U;
}

void tally_number(std::string_view cell, double number, Values& values) {
  const double size = std::abs(number);
  const bool whole = size == std::floor(size);
  // The comma in "559,312" is a decimal mark if the cell is an angle, but separates thousands if
  // the cell is metres.
  const double metres =
      any_number(cell, cell.find('.') == std::string::npos ? ',' : '\0').value_or(0);
  const double dotted = size > 360 ? any_number(cell, '.').value_or(0) : 0;
  tally(Trait::number, true, values);
  tally(Trait::negative, number < 0 || cell.starts_with('-'), values);
  tally(Trait::whole, whole, values);
  tally(Trait::sixtieths, size <= 60, values);
  tally(Trait::latitude, size <= 90, values);
  tally(Trait::longitude, size <= 360, values);
  tally(Trait::easting, std::max(metres, dotted) >= 1e5 && std::max(metres, dotted) < 1e6, values);
  tally(Trait::northing, metres > 360 && metres <= 1e7, values);
  // A number can give a zone as an EPSG code, such as 32612. Only codes above 20,000 count, because
  // smaller ones look too much like heights.
  const bool is_code =
      whole && number > 2e4 && number < 1e5 &&
      unigrid::grid_from_epsg(static_cast<int>(number))
          .transform([](const unigrid::Grid& grid) { return grid.zone().is_valid(); })
          .value_or(false);
  tally(Trait::zone, is_code || (whole && size >= 1 && size <= 60), values);
  tally(Trait::whole_zone, is_code, values);
  values.largest = std::max(values.largest, size);
  values.smallest = std::min(values.smallest, size);
  if (const std::size_t mark = cell.find_last_of(".,"); mark != std::string::npos && !whole) {
    values.decimals = std::max(values.decimals, cell.size() - mark - 1);
  }
}

void tally_word(std::string_view cell, Values& values) {
  const Sides sides = sides_in(cell);
  tally(Trait::north_south, sides.north_south != 0, values);
  tally(Trait::east_west, sides.east_west != 0, values);
  tally(Trait::south_or_west, sides.north_south == 'S' || sides.east_west > 'E', values);
  tally(Trait::letter, cell.size() == 1 && is_letter(cell[0]), values);
  tally(Trait::length_unit, length_unit_in(cell) != Unit::none, values);
}

/// Counts the traits of a cell that has digits but is not a plain number, such as an angle with its
/// marks or a zone with its letter.
void tally_marked(std::string_view cell, Values& values) {
  const bool lettered = is_lettered(cell);
  const unigrid::Result<double> lon = unigrid::parse_longitude(cell);
  tally(Trait::latitude, unigrid::parse_latitude(cell).has_value(), values);
  tally(Trait::longitude, lon || (lettered && lon.error().code == unigrid::ErrorCode::ambiguous),
        values);
  tally(Trait::lettered, lettered, values);
  tally(Trait::negative, !lettered && lon.value_or(0) < 0 && !is_digit(cell[0]), values);
  const std::size_t first = cell.find_first_of("0123456789");
  const std::string_view digits = cell.substr(first, cell.find_last_of("0123456789") + 1 - first);
  const bool is_short = cell.size() - digits.size() <= 4;
  const auto number = unigrid::parse_number(is_short ? digits : "");
  tally(Trait::whole, number && number->mark == 0, values);
  tally(Trait::sixtieths, number && number->value <= 60 && !lettered, values);
  const bool zone = unigrid::parse_zone(cell, unigrid::UtmLetter::band).has_value();
  tally(Trait::zone, zone, values);
  tally(Trait::whole_zone, zone, values);
  // Labels such as "TP01" and "P1001" have the shape of coarse references, and are far commoner.
  const auto figures = std::ranges::count_if(cell, is_digit) + std::ranges::count(cell, ' ');
  const std::optional<Format> national = national_form_of(cell);
  tally(Trait::british, national == Format::bng && figures > 2, values);
  tally(Trait::irish, national == Format::irish && figures > 4, values);
}

void tally_coordinate(std::string_view cell, const Settings& settings, Values& values) {
  using namespace unigrid;
  const Result<Reading> found = read_text(settings, cell);
  // A datum that is not in brackets, as in "44.5,-110.2,NAD27", is probably the next cell of a row
  // that was not cut. So is a bare number after a position on a grid: "33N 500000 4650000 171".
  const std::size_t gap = cell.find_last_of(" \t");
  if (found &&
      ((found->datum != nullptr && cell.find('(') == std::string_view::npos) ||
       ((settings.reads_own_grid() || found->coordinate.form == Form::utm_ups ||
         found->coordinate.form == Form::hybrid) &&
        gap < cell.size() && is_digit(cell.back()) && read_text(settings, cell.substr(0, gap)))))
    return;
  const bool is_bare = cell.find_first_not_of("0123456789+-.,; ()[]") == std::string::npos;
  const bool is_swapped =
      !found && is_bare && !settings.from && parse_lat_lon(cell, AxisOrder::lon_first);
  if (!found && !is_swapped && !found.error().is(text_errors::wkt_may_be_swapped)) return;
  const Form form = found ? found->coordinate.form : is_swapped ? Form::decimal_degrees : Form::wkt;
  tally(Trait::coordinate, true, values);
  tally(Trait::wkt, form == Form::wkt, values);
  tally(Trait::bare_pair, is_bare && form <= Form::degrees_minutes_seconds, values);
  tally(Trait::bracketed, cell.starts_with('['), values);
  tally(Trait::aside, form >= Form::nmea || form == Form::grid_zone, values);
}

void tally_datum(std::string_view cell, Values& values) {
  const DatumKind kind = datum_in(cell).kind;
  tally(Trait::datum,
        (kind == DatumKind::wgs84 || kind == DatumKind::other) && is_letter(cell[0]) &&
            has_digit(cell),
        values);
  tally(Trait::foreign_datum, kind >= DatumKind::other, values);
  tally(Trait::no_datum, kind == DatumKind::no_datum, values);
}

/// Whether the column just numbers the rows. Its numbers must each go up by one; or they must start
/// at 0 or 1 and go up by one at least half the time, as when some rows have been deleted.
bool counts_rows(std::span<const std::string> cells) {
  std::size_t steps = 0;
  std::optional<double> before;
  for (const std::string& cell : cells) {
    const auto number = unigrid::parse_number(cell);
    if (!number || number->mark != 0 || number->sign != 0 || (before && number->value <= *before)) {
      return false;
    }
    steps += before && number->value == *before + 1 ? 1U : 0U;
    before = number->value;
  }
  if (cells.size() < 2) return before == 1;
  return steps == cells.size() - 1 ||
         (steps * 2 >= cells.size() - 1 && cells[0].size() == 1 && cells[0] <= "1");
}

}  // namespace

bool is_filled(std::string_view cell) {
  if (cell != "-" && cell != "+" && says_nothing(cell)) return false;
  const auto number = unigrid::parse_number(cell);
  return !number || !unigrid::is_missing_mark(number->value);
}

Values values_of(std::span<const std::string> cells, const Settings& settings) {
  Values values{.counts_rows = counts_rows(cells)};
  for (const std::string& cell : cells) {
    if (!is_filled(cell)) continue;
    ++values.filled;
    if (cell.size() > unigrid::max_coordinate_size) continue;
    const std::optional<double> number = any_number(cell);
    if (number) tally_number(cell, *number, values);
    tally(Trait::band,
          cell.size() <= 3 &&
              std::string_view("CDEFGHJKLMPQRTUVWX").find(cell.back()) != std::string_view::npos,
          values);
    if (!has_digit(cell)) tally_word(cell, values);
    if (!number && has_digit(cell)) tally_marked(cell, values);
    if (has_digit(cell) && (!number || settings.reading.vicinity || settings.from == Format::key)) {
      tally_coordinate(cell, settings, values);
    }
    // Looking up the name of a datum is slow. Once 20 cells have failed to give a usable datum, and
    // no cell has named one with its year, the rest of the column is not looked up.
    constexpr std::size_t first_cells = 20;
    if (values.filled <= first_cells || values.count(Trait::foreign_datum) < first_cells ||
        values.any(Trait::datum)) {
      tally_datum(cell, values);
    }
  }
  return values;
}

}  // namespace converter
