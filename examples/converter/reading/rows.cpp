#include "reading/rows.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <utility>
#include <variant>

#include "reading/datums.hpp"
#include "reading/labels.hpp"
#include "reading/lengths.hpp"
#include "reading/messages.hpp"
#include "reading/numbers.hpp"
#include "reading/text.hpp"
#include "words/spelling.hpp"

namespace converter {

using namespace unigrid;

namespace {

constexpr Error lacks_cell{ErrorCode::syntax, empty_cell};

constexpr Error unknown_row_datum{
    ErrorCode::other_datum,
    "the datum is not known, so the row cannot be shifted; --ignore-datum takes it as it is",
    whole_text};

}  // namespace

Settings settings_for(Settings settings, const Plan& plan) {
  ReadOptions& reading = settings.reading;
  if (!settings.from) settings.from = plan.form;
  if (plan.lon_first) reading.order = AxisOrder::lon_first;
  if (plan.letter_is_band && reading.utm_letter == UtmLetter::detect) {
    reading.utm_letter = UtmLetter::band;
  }
  if (plan.zone.is_valid()) reading.zone = plan.zone;
  if (plan.hemisphere) reading.hemisphere = plan.hemisphere;
  return settings;
}

bool needs_datum(const Settings& settings, bool is_angles) {
  return !settings.ignores_datum &&
         (settings.states_datum || !is_angles ||
          !std::all_of(settings.to.begin(), settings.to.end(), is_angular));
}

RowReader::RowReader(const Settings& settings, Plan plan)
    : settings_(settings_for(settings, plan)), row_settings_(settings_), plan_(std::move(plan)) {
  take_datum(plan_.datum);
  const bool on_other_datum = named_datum_ && (!*named_datum_ || **named_datum_ != settings_.datum);
  const auto has_only = [&](std::initializer_list<Part> parts) {
    return !on_other_datum && std::equal(parts.begin(), parts.end(), plan_.fields.begin(),
                                         plan_.fields.end(), [](Part part, const Field& field) {
                                           return field == Field{part, field.column};
                                         });
  };
  if (has_only({Part::lat, Part::lon})) short_cut_ = ShortCut::angles;
  if ((has_only({Part::zone, Part::easting, Part::northing}) ||
       has_only({Part::easting, Part::northing})) &&
      settings_.from.value_or(Format::utm) == Format::utm) {
    short_cut_ = ShortCut::grid;
    const Zone zone = settings_.reading.zone;
    if (!plan_.has(Part::zone) && zone.number() != 0) {
      zone_text_ = std::to_string(zone.number()) +
                   (zone.hemisphere() == Hemisphere::north ? " north; " : " south; ");
    }
  }
  for (const Field& field : plan_.fields) {
    slot(field.part).field = field;
    slot(field.part).used = true;
  }
}

Result<Coordinate> RowReader::read(std::span<const std::string_view> cells) {
  text_.clear();
  height_.reset();
  datum_ = nullptr;
  if (short_cut_ == ShortCut::angles &&
      std::max(plan_.fields[0].column, plan_.fields[1].column) < cells.size()) {
    const LatLon point{plain_degrees(cells[plan_.fields[0].column]),
                       plain_degrees(cells[plan_.fields[1].column])};
    if (std::abs(point.lat) <= 90 && std::abs(point.lon) <= 180) {
      return Coordinate{Form::decimal_degrees, point};
    }
  } else if (short_cut_ == ShortCut::grid) {
    if (const std::optional<UtmUps> point = read_plain_grid(cells))
      return Coordinate{Form::utm_ups, *point};
  }

  for (const Field& field : plan_.fields) {
    Slot& own = slot(field.part);
    own.text = field.column < cells.size() ? coordinate_text(cells[field.column], own.storage) : "";
  }
  if (plan_.datum.empty()) take_datum(slot(Part::datum).text);
  Result<Coordinate> found = read_position(cells);
  if (!found) return found;
  if (const std::optional<Error> fault = datum_fault(*found)) return *fault;
  if (!slot(Part::height).used || std::holds_alternative<Geodetic>(found->value)) return found;
  const Result<double> height = read_height_cells();
  if (!height) return height.error();
  height_ = *height;
  const auto* point = std::get_if<LatLon>(&found->value);
  if (point == nullptr) return found;
  return Coordinate{found->form, Geodetic{point->lat, point->lon, *height}};
}

AngleCells RowReader::angle_cells(Part degrees) {
  const auto part = [&](std::size_t steps) {
    const Slot& own = slot(part_after(degrees, steps));
    return own.used ? std::optional(own.text) : std::nullopt;
  };
  const Slot& main = slot(degrees);
  return {main.text, part(1), part(2), part(3), main.field.unit, main.field.direction};
}

Result<Coordinate> RowReader::read_position(std::span<const std::string_view> cells) {
  if (slot(Part::lat).used) {
    const Result<LatLon> point =
        read_angle_cells(angle_cells(Part::lat), angle_cells(Part::lon), text_);
    if (!point) return point.error();
    return Coordinate{Form::decimal_degrees, *point};
  }
  if (slot(Part::x).used) return read_lengths(Part::x, 3);
  if (!slot(Part::easting).used) return read_joined(cells);
  return settings_.reads_own_grid() ? read_lengths(Part::easting, 2) : read_grid();
}

Result<Coordinate> RowReader::read_joined(std::span<const std::string_view> cells) {
  for (const Field& field : plan_.fields) {
    if (field.part != Part::text) continue;
    const std::string_view piece =
        field.column < cells.size() ? coordinate_text(cells[field.column], slot(Part::text).storage)
                                    : "";
    if (piece.empty()) return lacks_cell;
    if (!text_.empty()) text_ += "; ";
    text_ += piece;
  }
  Result<Coordinate> found = read_text(row_settings_, text_);
  if (!found) {
    const Result<CoordinateOnDatum> noted = read_with_datum(settings_, text_, found.error());
    if (!noted) return noted.error();
    found = noted->coordinate;
    noted_datum_ = noted->datum;
    datum_ = &noted_datum_;
    height_ = noted->height;
  }
  const auto* grid = found ? std::get_if<UtmUps>(&found->value) : nullptr;
  if (grid != nullptr && grid_fault(grid->easting, grid->northing) == missing_value) {
    return Error{ErrorCode::syntax, missing_value, whole_text};
  }
  return found;
}

Result<Coordinate> RowReader::read_lengths(Part first, std::size_t count) {
  char thousands = 0;
  std::size_t marks = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const std::string_view cell = slot(part_after(first, i)).text;
    if (cell.empty()) return lacks_cell;
    if (thousands == 0) thousands = thousands_mark(cell);
    if (i < 2 && is_missing_mark(plain_number(cell).value_or(PlainNumber{}).value)) ++marks;
  }
  for (std::size_t i = 0; i < count; ++i) {
    const Slot& own = slot(part_after(first, i));
    // A grid's own unit must not be applied twice.
    const double grid_unit = settings_.from_grid ? settings_.from_grid->unit() : 1;
    const bool in_feet = own.field.unit == Unit::feet || own.field.unit == Unit::survey_feet;
    const bool agrees = (in_feet && std::abs(grid_unit - 0.3048) < 1e-5) ||
                        (own.field.unit == Unit::kilometres && grid_unit == 1000);
    if (grid_unit != 1 && own.field.unit != Unit::none && !agrees) {
      return Error{ErrorCode::ambiguous, "the column's unit is not that of the grid"};
    }
    append_metres(own.text, grid_unit == 1 ? own.field.unit : Unit::none, thousands,
                  text_ += i > 0 ? "; " : "");
  }
  // In a grid of one's own, any one number can be real.
  if (marks == 2) return Error{ErrorCode::syntax, missing_value, whole_text};
  return read_text(settings_, text_);
}

/// Writes the zone and its letter into `text_`, or into `options` what is not written so.
std::optional<Error> RowReader::spell_zone(ReadOptions& options) {
  std::string_view zone = slot(Part::zone).text;
  const Slot& letter = slot(slot(Part::letter).used ? Part::letter : Part::hemisphere);
  if ((slot(Part::zone).used && zone.empty()) || (letter.used && letter.text.empty())) {
    return lacks_cell;
  }
  if (zone.ends_with(".0")) zone.remove_suffix(2);
  if (const std::optional<int> code =
          zone.size() > 3 && is_digit(zone.back()) ? epsg_code_in(zone) : std::nullopt) {
    const Result<Grid> coded = grid_from_epsg(*code);
    if (!coded || !coded->zone().is_valid()) {
      text_ = zone;
      return Error{ErrorCode::bad_zone, "this EPSG code is not a UTM or UPS zone that is built in",
                   whole_text};
    }
    options.zone = coded->zone();
    if (plan_.datum.empty() && slot(Part::datum).text.empty()) take_datum(zone);
    zone = {};
  }
  text_ = zone;
  if (letter.used) {
    const bool is_side = letter.field.part == Part::hemisphere &&
                         (options.utm_letter != UtmLetter::band || letter.text.size() > 1);
    const char side = is_side ? sides_in(letter.text).north_south : '\0';
    if (side != 0) {
      options.hemisphere = side == 'N' ? Hemisphere::north : Hemisphere::south;
    } else {
      text_.append(letter.text.size() > 1 ? " " : "").append(letter.text);
    }
  }
  if (!text_.empty()) text_ += "; ";
  return std::nullopt;
}

/// A short cut for a zone, an easting and a northing that the library reads just as they stand.
std::optional<UtmUps> RowReader::read_plain_grid(std::span<const std::string_view> cells) {
  std::array<char, 64> text{};
  std::size_t size = zone_text_.copy(text.data(), text.size());
  for (const Field& field : plan_.fields) {
    const std::string_view cell = field.column < cells.size() ? cells[field.column] : "";
    if (cell.empty() || size + cell.size() + 2 > text.size()) return std::nullopt;
    size += cell.copy(&text[size], cell.size());
    text[size++] = ';';
    text[size++] = ' ';
  }
  const Result<UtmUps> point =
      parse_utm_ups(std::string_view(text.data(), size - 2), settings_.reading);
  // Within these bounds no number was misread for its thousands, or marks a missing value.
  const bool is_usual =
      point && point->easting >= 1e5 && point->easting < 999'000 && point->northing >= 1000;
  return is_usual ? std::optional(*point) : std::nullopt;
}

Result<Coordinate> RowReader::read_grid() {
  const Slot& easting = slot(Part::easting);
  const Slot& northing = slot(Part::northing);
  if (easting.text.empty() || northing.text.empty()) return lacks_cell;
  ReadOptions options = settings_.reading;
  if (settings_.from == Format::hybrid) options.utm_letter = UtmLetter::band;
  if (slot(Part::hemisphere).used) options.hemisphere.reset();
  if (const std::optional<Error> fault = spell_zone(options)) return *fault;
  const std::size_t start = text_.size();
  const bool in_metres = easting.field.unit != Unit::kilometres;
  const char thousands = in_metres ? thousands_in_grid(easting.text, northing.text) : '\0';
  append_metres(easting.text, easting.field.unit, thousands, text_);
  append_metres(northing.text, northing.field.unit, thousands, text_ += "; ");

  if (settings_.from_grid && start == 0 && options.zone == settings_.from_grid->zone()) {
    // A definition's zone may be used far beyond its edges, where no easting is a slip.
    const Result<GridPoint> pair = parse_grid_point(text_);
    if (pair && pair->easting < 0 && !is_missing_mark(pair->easting) && pair->northing > 1e6) {
      return Coordinate{Form::utm_ups, UtmUps{options.zone, pair->easting, pair->northing}};
    }
  }
  const Result<UtmUps> point = parse_utm_ups(text_, options);
  const Result<GridPoint> numbers = point ? GridPoint{point->easting, point->northing}
                                          : parse_grid_point(std::string_view(text_).substr(start));
  if (const std::string_view fault = numbers ? grid_fault(numbers->easting, numbers->northing) : "";
      !fault.empty()) {
    return Error{ErrorCode::syntax, fault, whole_text};
  }
  if (!point) return point.error();
  if (slot(Part::hemisphere).used &&
      options.hemisphere.value_or(point->zone.hemisphere()) != point->zone.hemisphere()) {
    return Error{ErrorCode::ambiguous, "the zone contradicts its hemisphere's column", whole_text};
  }
  return Coordinate{Form::utm_ups, *point};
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
  // Beside a coordinate with decimal points, a comma parts thousands.
  const Slot& first = slot(slot(Part::lat).used ? Part::lat : Part::northing);
  char thousands = thousands_mark(first.text);
  if (thousands == 0 && first.text.find('.') != std::string_view::npos) thousands = ',';
  const Result<double> height = read_height(slot(Part::height).text, unit, thousands);
  if (!height) text_ = slot(Part::height).text;
  const Slot& side = slot(Part::height_side);
  return height && side.used && says_below(side.text) ? -std::abs(*height) : height;
}

void RowReader::take_datum(std::string_view name) {
  if (name == datum_name_ || settings_.ignores_datum) return;
  datum_name_ = name;
  named_datum_.reset();
  const DatumKind kind = datum_in(name);
  if (kind >= DatumKind::wgs84) {
    const Result<Datum> named = kind == DatumKind::wgs84   ? Datum()
                                : kind == DatumKind::other ? datum_called(name)
                                                           : unknown_row_datum;
    named_datum_ = named ? datum_of_row(settings_, *named) : unknown_row_datum;
  }
  row_settings_.ellipsoid =
      named_datum_ && *named_datum_ ? (*named_datum_)->ellipsoid() : settings_.ellipsoid;
}

/// Settles the datum of the row that has just been read.
std::optional<Error> RowReader::datum_fault(const Coordinate& coordinate) {
  const bool is_angles = (std::holds_alternative<LatLon>(coordinate.value) ||
                          std::holds_alternative<Geodetic>(coordinate.value)) &&
                         settings_.may_read_angles();
  if (!named_datum_ || !needs_datum(settings_, is_angles)) return std::nullopt;
  const Result<Datum>& named = *named_datum_;
  if (named && (datum_ == nullptr || is_same_datum(*datum_, *named))) {
    datum_ = &*named;
    return std::nullopt;
  }
  text_ = datum_name_;
  return named ? Error{ErrorCode::ambiguous,
                       "the coordinate names another datum than its column or header", whole_text}
               : named.error();
}

}  // namespace converter
