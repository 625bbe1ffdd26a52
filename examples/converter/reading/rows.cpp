#include "reading/rows.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <variant>

#include "console/encoding.hpp"
#include "reading/datums.hpp"
#include "reading/heights.hpp"
#include "reading/labels.hpp"
#include "reading/lengths.hpp"
#include "reading/messages.hpp"
#include "reading/numbers.hpp"
#include "words/spelling.hpp"

namespace converter {

using namespace unigrid;

constexpr Error lacks_cell{ErrorCode::syntax, empty_cell};

Settings settings_for(Settings settings, const Layout& layout) {
  ReadOptions& reading = settings.reading;
  if (!settings.from) settings.from = layout.form;
  if (layout.lon_first) reading.order = AxisOrder::lon_first;
  if (layout.letter_is_band && reading.utm_letter == UtmLetter::detect) {
    reading.utm_letter = UtmLetter::band;
  }
  settings.wkt_lat_first = settings.wkt_lat_first || layout.wkt_lat_first;
  const GridName& stated = layout.stated;
  if (stated.hemisphere) reading.hemisphere = stated.hemisphere;
  if (stated.hemisphere && stated.zone != 0)
    reading.zone = Zone::utm(stated.zone, *stated.hemisphere);
  if (const Grid* const grid = stated.own_grid(); grid != nullptr && !settings.from_grid) {
    settings.from_grid = *grid;
    reading.zone = grid->zone();
    settings.from = reading.zone.is_valid() ? Format::utm : Format::grid;
    if (!settings.states_input_datum) settings.datum = grid->datum().value_or(Datum());
    settings.ellipsoid = grid->ellipsoid();
    settings.states_datum = true;
  }
  return settings;
}

bool needs_datum(const Settings& settings, bool is_angles) {
  return !settings.ignores_datum && (settings.states_datum || settings.geoid || !is_angles ||
                                     !std::ranges::all_of(settings.to, is_angular));
}

RowReader::RowReader(const Settings& settings, Layout layout)
    : settings_(settings_for(settings, layout)),
      layout_(std::move(layout)),
      grid_(layout_.stated.names_grid() ? layout_.stated : grid_of_options(settings_, layout_)) {
  if (!layout_.stated.datum_name.empty()) stated_datum_ = datum_of(layout_.stated, true);
  for (const Field& field : layout_.fields) {
    slot(field.part).field = field;
    slot(field.part).used = true;
  }
}

/// The cells are first read as they are, and are decoded and read again only if that fails. This
/// saves time, since bytes that are not UTF-8, and full-width characters, are rare.
Result<Reading> RowReader::read(std::span<const std::string_view> cells) {
  Result<Reading> found = read_cells(cells);
  if (found || std::ranges::all_of(cells, is_ascii)) return found;
  std::vector<std::string> decoded(cells.size());
  std::transform(cells.begin(), cells.end(), decoded.begin(), as_typed);
  found = read_cells(Cells(decoded.begin(), decoded.end()));
  return found;
}

Result<Reading> RowReader::read_cells(std::span<const std::string_view> cells) {
  for (const Field& field : layout_.fields) {
    Slot& own = slot(field.part);
    own.text =
        field.column < cells.size() ? coordinate_bytes(cells[field.column], own.storage) : "";
  }
  text_.clear();
  datum_name_ = slot(Part::datum).text;
  Result<Reading> found =
      read_position(cells, slot(Part::text).used ? row_datum().value_or(nullptr) : nullptr);
  if (found && (!datum_name_.empty() || stated_datum_ != nullptr || slot(Part::height).used)) {
    if (const std::optional<Error> error = add_datum_and_height(*found)) found = *error;
  }
  return found;
}

std::optional<Error> RowReader::add_datum_and_height(Reading& reading) {
  const NamedDatum named = row_datum();
  if (datum_name_.empty()) datum_name_ = layout_.stated.datum_name;
  if (named != nullptr &&
      needs_datum(settings_, reading.is_angles() && settings_.may_read_angles())) {
    if (!named || (reading.datum != nullptr && !is_same_datum(*reading.datum, **named))) {
      text_ = datum_name_;
      return named
                 ? Error{ErrorCode::ambiguous,
                         "the coordinate names another datum than its column or header", whole_text}
                 : named.error();
    }
    reading.datum = *named;
  }
  if (slot(Part::height).used && !std::holds_alternative<Geodetic>(reading.coordinate.value)) {
    const Result<double> height = read_height_cells();
    if (!height) return height.error();
    reading.set_height(*height);
    reading.height_kind = kind_of_height();
  }
  return std::nullopt;
}

/// What the row's height is above. The first of these that says so decides: the height's cell, its
/// unit cell, its height-ref cell, its header, and the row's datum. The datum comes last because it
/// may be meant for another column of heights.
HeightKind RowReader::kind_of_height() {
  const std::string_view datum = layout_.height == HeightKind::unstated ? datum_name_ : "";
  for (const std::string_view text : {slot(Part::height).text, slot(Part::height_unit).text,
                                      slot(Part::height_side).text, datum}) {
    // Most cells are numbers. To save time, one with under three letters is not searched.
    const bool has_word = std::ranges::count_if(text, is_letter) >= 3;
    if (has_word && text != plain_note_) {
      if (const HeightKind kind = height_kind_in(text); kind != HeightKind::unstated) return kind;
      plain_note_ = text;
    }
  }
  return layout_.height;
}

AngleCells RowReader::angle_cells(Part degrees) {
  const auto part = [&](std::size_t steps) {
    const Slot& own = slot(part_after(degrees, steps));
    return own.used ? &own.text : nullptr;
  };
  const Slot& main = slot(degrees);
  // Copied whole, the view that was just stored in halves would stall an x86 processor.
  return {{main.text.data(), main.text.size()},
          part(1),
          part(2),
          part(3),
          main.field.unit,
          main.field.direction};
}

Result<Reading> RowReader::read_position(std::span<const std::string_view> cells,
                                         const Datum* datum) {
  if (slot(Part::lat).used) {
    const Result<LatLon> point =
        read_angle_cells(angle_cells(Part::lat), angle_cells(Part::lon), text_);
    if (!point) return point.error();
    return reading_of(*point);
  }
  if (slot(Part::x).used) return read_lengths(Part::x, 3);
  if (!slot(Part::easting).used) return read_joined(cells, datum);
  return settings_.reads_own_grid() ? read_lengths(Part::easting, 2) : read_grid();
}

Result<Reading> RowReader::read_joined(std::span<const std::string_view> cells,
                                       const Datum* datum) {
  std::string spaced;
  for (const Field& field : layout_.fields) {
    if (field.part != Part::text) continue;
    const std::string_view piece =
        field.column < cells.size()
            ? coordinate_bytes(cells[field.column], slot(Part::text).storage)
            : "";
    if (piece.empty()) return lacks_cell;
    if (!text_.empty()) {
      spaced = (spaced.empty() ? text_ : spaced) + ' ' + std::string(piece);
      text_.append("; ");
    }
    text_ += piece;
  }
  const Result<Reading> found = read_text(settings_, text_, datum);
  if (!found && !spaced.empty()) {
    // Angles need the semicolons between their cells, to show where each ends. A grid reference
    // cannot be read with them, so try the cells again joined by spaces.
    const Result<Reading> cell = read_text(settings_, spaced, datum);
    if (cell && cell->coordinate.form >= Form::mgrs && !cell->is_angles()) return cell;
  }
  const auto* grid = found ? std::get_if<UtmUps>(&found->coordinate.value) : nullptr;
  if (grid != nullptr && marks_missing_position(grid->easting, grid->northing)) {
    return Error{ErrorCode::syntax, missing_value, whole_text};
  }
  return found;
}

Result<Reading> RowReader::read_lengths(Part first, std::size_t count) {
  char thousands = 0;
  for (std::size_t i = 0; i < count; ++i) {
    if (slot(part_after(first, i)).text.empty()) return lacks_cell;
    if (thousands == 0) thousands = thousands_mark(slot(part_after(first, i)).text);
  }
  std::array<double, 3> lengths{};
  for (std::size_t i = 0; i < count; ++i) {
    const Slot& own = slot(part_after(first, i));
    // A grid in feet or kilometres takes its numbers in that unit, so they must not be converted to
    // metres here as well.
    const double grid_unit = settings_.from_grid ? settings_.from_grid->unit() : 1;
    const bool in_feet = own.field.unit == Unit::feet || own.field.unit == Unit::survey_feet;
    const bool agrees = (in_feet && std::abs(grid_unit - 0.3048) < 1e-5) ||
                        (own.field.unit == Unit::kilometres && grid_unit == 1000);
    if (grid_unit != 1 && ((own.field.unit != Unit::none && !agrees) || says_metres(own.text))) {
      return Error{ErrorCode::ambiguous, "the column's unit is not that of the grid"};
    }
    const Unit unit = grid_unit == 1 ? own.field.unit : Unit::none;
    Result<double> length = read_length(own.text, unit, thousands);
    if (!length && first == Part::easting && !settings_.reads_odd_axes())
      length = read_length(own.text, unit, thousands, i == 0 ? parse_easting : parse_northing);
    if (!length) {
      text_ = own.text;
      return length.error();
    }
    lengths[i] = *length;
  }
  // On an arbitrary grid, one number such as 9999 can be a real coordinate. The row is missing its
  // position only if both of its first two numbers are such marks.
  if (is_missing_mark(lengths[0]) && is_missing_mark(lengths[1])) {
    text_ = slot(first).text;
    return Error{ErrorCode::syntax, missing_value, whole_text};
  }
  return from_lengths(settings_, {lengths[0], lengths[1], lengths[2]});
}

/// Returns the text of the row's zone, joined to its letter, as in "12T". If the zone is a grid's
/// code or name, or the letter's column gives a hemisphere, that is stored in `options` and left
/// out of the text.
Result<std::string_view> RowReader::take_zone(ReadOptions& options) {
  std::string_view zone = slot(Part::zone).text;
  const Slot& letter = slot(slot(Part::letter).used ? Part::letter : Part::hemisphere);
  if ((slot(Part::zone).used && zone.empty()) || (letter.used && letter.text.empty())) {
    return lacks_cell;
  }
  if (zone.ends_with(".0")) zone.remove_suffix(2);
  const bool may_be_name = zone.size() > 3 && (is_letter(zone[0]) || is_digit(zone.back()));
  if (const std::optional<Zone> named = may_be_name ? cell_called(zone).zone : std::nullopt) {
    if (!named->is_valid()) {
      text_ = zone;
      return Error{ErrorCode::bad_zone,
                   "this is not a UTM or UPS zone; give another grid with --from", whole_text};
    }
    options.zone = *named;
    if (datum_name_.empty()) datum_name_ = zone;
    zone = {};
  }
  if (!letter.used) return zone;
  const bool is_side = letter.field.part == Part::hemisphere &&
                       (options.utm_letter != UtmLetter::band || letter.text.size() > 1);
  if (const char side = is_side ? sides_in(letter.text).north_south : '\0'; side != 0) {
    options.hemisphere = side == 'N' ? Hemisphere::north : Hemisphere::south;
    return zone;
  }
  return std::string_view(
      text_.assign(zone).append(letter.text.size() > 1 ? " " : "").append(letter.text));
}

Result<Reading> RowReader::read_grid() {
  const Slot& easting = slot(Part::easting);
  const Slot& northing = slot(Part::northing);
  if (easting.text.empty() || northing.text.empty()) return lacks_cell;
  ReadOptions options = settings_.reading;
  options.form = Form::utm_ups;
  if (settings_.from == Format::hybrid) options.utm_letter = UtmLetter::band;
  if (slot(Part::hemisphere).used) options.hemisphere.reset();
  const Result<std::string_view> zone = take_zone(options);
  if (!zone) return zone.error();

  const bool in_metres = easting.field.unit != Unit::kilometres;
  const char thousands = in_metres ? thousands_in_grid(easting.text, northing.text) : '\0';
  const Result<double> x = read_length(easting.text, easting.field.unit, thousands, parse_easting);
  const Result<double> y =
      read_length(northing.text, northing.field.unit, thousands, parse_northing);
  const std::string_view fault = x && y ? grid_fault(*x, *y) : "";
  Result<Coordinate> found =
      !x || !y ? Error{ErrorCode::syntax, "expected a number in the column's unit", whole_text}
      : !fault.empty() ? Error{ErrorCode::syntax, fault, whole_text}
      : zone->empty() && options.zone.is_valid()
          ? Result<Coordinate>(std::in_place, Form::utm_ups, UtmUps{options.zone, *x, *y})
          : place_in_zone({*x, *y}, *zone, options);
  if (!found) {
    // The cells may hold more, as "12T 559312" does, which only the reader of whole texts takes.
    text_ = std::string(*zone) + (zone->empty() ? "" : "; ") +
            ungrouped(easting.text, thousands).value_or(std::string(easting.text)) + "; " +
            ungrouped(northing.text, thousands).value_or(std::string(northing.text));
    if (fault.empty() && std::max(easting.field.unit, northing.field.unit) <= Unit::metres) {
      found = parse_coordinate(text_, options);
    }
    if (!found) return found.error();
  }
  if (slot(Part::hemisphere).used && options.hemisphere &&
      options.hemisphere != std::get<UtmUps>(found->value).zone.hemisphere()) {
    text_ = slot(Part::zone).text;
    return Error{ErrorCode::ambiguous, "the zone contradicts its hemisphere's column", whole_text};
  }
  if (slot(Part::zone).used && (grid_.is_utm || grid_.system || slot(Part::datum).used) &&
      is_other_zone(std::get<UtmUps>(found->value).zone)) {
    text_ = slot(Part::zone).text;
    return other_grid;
  }
  return reading_of(settings_, *found);
}

Result<double> RowReader::read_height_cells() {
  Unit unit = slot(Part::height).field.unit;
  if (const Slot& own = slot(Part::height_unit);
      own.used && !slot(Part::height).text.empty() && (!own.text.empty() || unit == Unit::none)) {
    unit = length_unit_in(own.text);
    if (unit == Unit::none) {
      text_ = own.text;
      return Error{ErrorCode::syntax, "expected the height's unit, such as m or ft", whole_text};
    }
  }
  // If the coordinate uses a decimal point, a comma in the height must separate thousands.
  const Slot& first = slot(slot(Part::lat).used ? Part::lat : Part::northing);
  char thousands = thousands_mark(first.text);
  if (thousands == 0 && first.text.find('.') != std::string_view::npos) thousands = ',';
  const Result<double> height = read_height(slot(Part::height).text, unit, thousands);
  if (!height) text_ = slot(Part::height).text;
  const Slot& side = slot(Part::height_side);
  return height && side.used && says_below(side.text) ? -std::abs(*height) : height;
}

}  // namespace converter
