#include "reading/text.hpp"

#include <cmath>
#include <variant>

#include "reading/datums.hpp"
#include "reading/grids.hpp"
#include "reading/heights.hpp"
#include "reading/keys.hpp"
#include "reading/messages.hpp"

namespace converter {
namespace {

using namespace unigrid;

/// The reading options, with what --from adds to them.
ReadOptions options_for(const Settings& settings) {
  ReadOptions options = settings.reading;
  if (settings.wkt_lat_first) options.order = AxisOrder::lat_first_even_in_wkt;
  if (!settings.from) return options;
  const Format from = *settings.from;
  options.form = is_angular(from)         ? Form::decimal_degrees
                 : from <= Format::hybrid ? Form::utm_ups
                 : from == Format::gars   ? Form::gars
                 : from == Format::georef ? Form::georef
                                          : Form::mgrs;
  if (from == Format::usng) options.mgrs.lettering = Lettering::aa;
  if (from == Format::hybrid) options.utm_letter = UtmLetter::band;
  return options;
}

template <class Value>
Result<Reading> as_reading(Form form, const Result<Value>& value) {
  if (!value) return value.error();
  return Reading(form, *value);
}

/// Why the numbers of `text` may not mean in the grid of --from what they seem to; or nothing.
std::string_view doubt_about(const GridPosition& found, const Grid& grid, const Settings& settings,
                             std::string_view text) {
  const auto [x, y] = found.point;
  if (found.has_labels && settings.reads_odd_axes())
    return "the grid's axes are not east and north, so its numbers take no labels";
  if (found.has_labels && text.find_first_of("xX") < text.size() &&
      grid.entry().value_or(GridEntry()).calls_northing_x && grid.check_plausible({y, x}))
    return "x may be the northing in this grid: label the numbers E and N";
  if ((found.is_in_metres || (found.height_lacks_unit && settings.writes_heights())) &&
      grid.unit() != 1)
    return "the grid is not in metres: a height needs its unit, and the other numbers take none";
  return found.height && !settings.reads_own_grid() && std::abs(x) <= 60
             ? "the first number could be a zone"
             : "";
}

/// Reads an easting, a northing and any height in the grid of --from.
Result<Reading> read_in_grid(const Settings& settings, const Grid& grid, std::string_view text) {
  const Result<GridPosition> found = parse_grid_position(text);
  if (!found) return found.error();
  if (const std::string_view doubt = doubt_about(*found, grid, settings, text); !doubt.empty())
    return Error{ErrorCode::ambiguous, doubt, whole_text};
  const auto [x, y] = found->point;
  Result<Reading> reading =
      settings.reads_own_grid()
          ? from_lengths(settings, {x, y, 0})
          : reading_of(settings, {Form::utm_ups, UtmUps{settings.reading.zone, x, y}});
  if (reading && found->height) reading->set_height(found->height.value_or(0));
  return reading;
}

/// Reads a text that names no datum. It returns a height only after a latitude and a longitude, and
/// not after a grid position or a reference.
Result<Reading> read_without_datum(const Settings& settings, std::string_view text,
                                   const Ellipsoid& ellipsoid) {
  const ReadOptions options = options_for(settings);
  if (settings.from == Format::geodetic || settings.takes_third_number) {
    const Result<Geodetic> point = parse_geodetic(text, options.order);
    if (point) return reading_of(settings, {Form::decimal_degrees, *point});
    if (!settings.takes_third_number) return point.error();
  }
  if (options.form == Form::mgrs) {
    const Result<Mgrs> cell = settings.from == Format::f16
                                  ? parse_f16(text, options.mgrs, ellipsoid)
                                  : parse_mgrs(text, options.mgrs, ellipsoid);
    if (cell) return as_reading(Form::mgrs, cell);
  }
  const Result<Coordinate> found = parse_coordinate(text, options, ellipsoid);
  if (found) return reading_of(settings, *found);
  // If --from defined the zone, accept any two numbers, because a national grid may use a UTM zone
  // far beyond its edges.
  const Result<Reading> pair =
      settings.from_grid ? read_in_grid(settings, *settings.from_grid, text) : found.error();
  return pair ? pair : found.error();
}

/// Reads a text that may have a height and the name of a datum, as well as its coordinate.
Result<Reading> read_with_notes(const Settings& settings, std::string_view text,
                                const Datum& assumed) {
  const Result<CoordinateOnDatum> found =
      parse_coordinate_on_datum(text, options_for(settings), assumed);
  if (!found) return found.error();
  Reading reading = *reading_of(settings, found->coordinate);
  reading.height = found->height;
  if (found->datum == assumed && found->datum.name() == assumed.name()) return reading;
  if (settings.ignores_datum) return Error{ErrorCode::other_datum, "the text names a datum"};
  const Result<const Datum*> datum = datum_of_row(settings, found->datum);
  if (!datum) return datum.error();
  reading.datum = *datum;
  return reading;
}

Result<Reading> read_on_datum(const Settings& settings, std::string_view text,
                              const Datum* assumed) {
  // With a hemisphere, the reader of UTM could take a height after the northing for a zone.
  if (settings.from_grid && (settings.reads_own_grid() || settings.reading.hemisphere)) {
    const Result<Reading> found = read_in_grid(settings, *settings.from_grid, text);
    if (settings.reads_own_grid() || (found && found->height != 0)) return found;
  }
  const Datum& datum = assumed != nullptr ? *assumed : settings.datum;
  const Ellipsoid& ellipsoid = assumed != nullptr ? assumed->ellipsoid() : settings.ellipsoid;
  // `read_with_notes` is slower than `read_without_datum`, but only it returns the height after a
  // grid position or a reference.
  const bool wants_height = settings.from != Format::geodetic && settings.writes_heights();
  Result<Reading> found = wants_height ? read_with_notes(settings, text, datum)
                                       : read_without_datum(settings, text, ellipsoid);
  if (!found && wants_height) found = read_without_datum(settings, text, ellipsoid);
  if (found || settings.ignores_datum) return found;
  const bool names_datum = found.error().code == ErrorCode::other_datum;
  if (!names_datum && text.find('(') == std::string_view::npos) return found;
  if (const Result<Reading> noted = read_with_notes(settings, text, datum); noted || names_datum) {
    found = noted;
  }
  return found;
}

/// Reads a text that may also end with a note of what its height is above, such as "MSL".
Result<Reading> read_any(const Settings& settings, std::string_view text, const Datum* assumed) {
  Result<Reading> found = read_on_datum(settings, text, assumed);
  if (const std::optional<HeightNote> note = found ? std::nullopt : height_note_in(text)) {
    Result<Reading> before = read_on_datum(settings, note->before, assumed);
    // The note shows that a last number is a height, even if it has no unit.
    if (!before) before = read_on_datum(settings, std::string(note->before) + " m", assumed);
    if (before) {
      before->height_kind = note->kind;
      found = before;
    }
  }
  return found;
}

}  // namespace

void Reading::set_height(double metres) {
  height = metres;
  if (const auto* point = std::get_if<LatLon>(&coordinate.value)) {
    coordinate.value = Geodetic{point->lat, point->lon, metres};
  }
}

Result<Reading> reading_of(const Settings& settings, const Coordinate& coordinate) {
  Result<Reading> reading(std::in_place, coordinate.form, coordinate.value);
  if (const auto* solid = std::get_if<Geodetic>(&coordinate.value)) {
    reading->height = solid->height;
    if (coordinate.form == Form::nmea) reading->height_kind = HeightKind::ellipsoid;
  }
  const auto* point = std::get_if<UtmUps>(&coordinate.value);
  if (point == nullptr || settings.outside == OutsideArea::allow) return reading;
  if (const Result<Coordinate> checked = check_plausible(coordinate); !checked) {
    reading->outside = checked.error().message;
  }
  // Near the equator the northing is small, so a swapped position can still lie within 1,000 km of
  // the central meridian and pass `check_plausible`. The numbers therefore also count as swapped if
  // only the northing is in the usual range of eastings.
  const auto is_easting = [](double metres) { return metres >= 100'000 && metres <= 900'000; };
  const UtmUps other{point->zone, point->northing, point->easting};
  reading->swapped = !point->zone.is_polar() && !is_easting(point->easting) &&
                     point->easting >= 0 &&
                     (is_easting(point->northing) ||
                      (!reading->outside.empty() && coordinate.form != Form::hybrid)) &&
                     check_plausible(other);
  return reading;
}

Result<Reading> from_lengths(const Settings& settings, const Local& lengths) {
  const auto [x, y, z] = lengths;
  if (settings.reads_xyz()) {
    const Result<Geodetic> point = settings.from_local && settings.from == Format::local
                                       ? settings.from_local->inverse(lengths)
                                       : to_geodetic(Geocentric{x, y, z}, settings.ellipsoid);
    if (!point) return point.error();
    Reading reading = *reading_of(settings, {Form::decimal_degrees, *point});
    reading.height_kind = HeightKind::ellipsoid;
    return reading;
  }
  if (!settings.from_grid)
    return Error{ErrorCode::bad_parameter, "the form's parameters are missing"};
  const Grid& grid = *settings.from_grid;
  const Result<LatLon> point = grid.inverse({x, y});
  if (!point && grid.entry() && grid.check_plausible({y, x})) {
    return Error{
        ErrorCode::outside_domain,
        "the easting and northing look swapped, as they would fit the grid the other way round"};
  }
  if (!point) return point.error();
  if (is_in_area(grid, *point)) return reading_of(*point);
  const Result<GridPoint> checked = grid.check_plausible({x, y});
  if (checked || settings.outside == OutsideArea::allow) return reading_of(*point);
  Reading reading(Form::decimal_degrees, *point);
  reading.outside = checked.error().message;
  reading.swapped = grid.check_plausible({y, x}).has_value();
  return reading;
}

Result<Reading> read_text(const Settings& settings, std::string_view text, const Datum* assumed) {
  if (settings.reading.vicinity && !settings.from && is_near_as_british(settings, text)) {
    const Result<Reading> as_mgrs = read_any(settings, text, assumed);
    return as_mgrs ? two_near_readings : as_mgrs;
  }
  // A text that is too long goes to `read_any` whatever the form, since that reports the error.
  if (!settings.from || text.size() > max_coordinate_size) return read_any(settings, text, assumed);
  if (settings.from == Format::key) {
    return as_reading(
        Form::mgrs, read_key(text, assumed != nullptr ? assumed->ellipsoid() : settings.ellipsoid));
  }
  if (is_national(settings.from)) return read_national(settings, text);
  if (settings.reads_xyz()) {
    return parse_local(text).and_then(
        [&](const Local& xyz) { return from_lengths(settings, xyz); });
  }
  return read_any(settings, text, assumed).transform([&](Reading reading) {
    // In F-16 GRS the digits 00 mean the whole square. `to_f16_text` fails for just those digits.
    auto* const cell = std::get_if<Mgrs>(&reading.coordinate.value);
    if (cell != nullptr && settings.from == Format::f16 && !to_f16_text(*cell))
      *cell = *cell->parent();
    return reading;
  });
}

Result<const Datum*> datum_of_row(const Settings& settings, const Datum& named) {
  if (is_same_datum(named, settings.datum)) {
    // A bare name such as NAD27 stands for the datum's mean solution. If --datum gives another
    // solution of the same datum, that may fit the area better, so it is used instead.
    const bool is_mean = named.code().ends_with("-M") || named.code() == "NAS-C";
    const bool is_as_sure =
        named == settings.datum && named.uncertainty() <= wgs84_uncertainty_limit;
    return interned(is_mean || is_as_sure ? settings.datum : named);
  }
  // A PROJ string with its own shift, or with only an ellipsoid, may well mean the row's datum.
  if (settings.from_grid && named != Datum() &&
      (settings.datum.code().empty() || !settings.shifts) &&
      std::abs(named.ellipsoid().a() - settings.ellipsoid.a()) < 1) {
    return interned(settings.datum);
  }
  if (settings.from_grid || settings.reads_xyz()) {
    return Error{
        ErrorCode::other_datum,
        "this is not the datum of the input's grid or frame; give --datum, or --ignore-datum",
        whole_text};
  }
  return interned(named);
}

}  // namespace converter
