#include "command/options.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "command/datums.hpp"
#include "command/definitions.hpp"
#include "command/flags.hpp"
#include "command/heights.hpp"
#include "command/origin.hpp"
#include "console/encoding.hpp"
#include "console/streams.hpp"
#include "reading/datums.hpp"
#include "reading/grids.hpp"
#include "reading/messages.hpp"

namespace converter {
namespace {

using namespace unigrid;

/// The form called `name`, or nothing if `name` is the definition of a system. Throws `UsageError`
/// if it is neither.
std::optional<Format> format_named(const std::string& name, const std::string& option) {
  std::string lower = name;
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  std::string known;
  for (std::size_t i = 0; i < static_cast<std::size_t>(Format::grid); ++i) {
    if (formats[i].name == lower) return static_cast<Format>(i);
    known.append(" ").append(formats[i].name);
  }
  if (is_definition(name)) return std::nullopt;
  throw UsageError(option + ": no form is called '" + lower + "'; the forms are" + known +
                   ", an EPSG code, a PROJ string, WKT, and a .prj file");
}

void settle_input_form(const std::string& name, Definitions& definitions, Settings& settings) {
  settings.from = format_named(name, "--from");
  if (settings.from && !is_national(settings.from)) return;
  const ReferenceSystem& system =
      definitions.from.emplace(settings.from ? system_of_grid(grid_of_form(*settings.from))
                                             : system_defined_by(name, "--from"));
  settings.from_grid = system.grid;
  if (settings.from) return;
  if (const std::optional<Grid>& grid = system.grid) {
    settings.reading.zone = grid->zone();
    settings.from = grid->zone().is_valid() ? Format::utm : Format::grid;
  } else if (system.kind == ReferenceSystem::Kind::geocentric) {
    settings.from = Format::ecef;
  } else {
    settings.from = Format::latlon;
    settings.reading.order = system.order;
    settings.takes_third_number = system.height != ReferenceSystem::Height::unstated;
  }
}

/// The form in which to write a system that --to defines. A geographic system with heights is
/// written with them only if --from says that the input has heights.
Format output_form_of(const ReferenceSystem& system, const Definitions& definitions,
                      const Settings& settings) {
  if (system.grid) return Format::grid;
  if (system.kind == ReferenceSystem::Kind::geocentric) return Format::ecef;
  if (system.order == AxisOrder::lon_first) return Format::lonlat;
  const bool has_heights =
      settings.reads_xyz() || settings.from == Format::geodetic ||
      (definitions.from && definitions.from->height != ReferenceSystem::Height::unstated);
  return system.height != ReferenceSystem::Height::unstated && has_heights ? Format::geodetic
                                                                           : Format::latlon;
}

void settle_output_forms(const Typed& typed, Definitions& definitions, Settings& settings) {
  settings.to.clear();
  for (const std::string& name : outputs_of(typed.to)) {
    std::optional<Format> format = format_named(name, "--to");
    if (!format && definitions.to)
      throw UsageError("--to: only one of the forms may be an EPSG code or another definition");
    if (!format)
      format = output_form_of(definitions.to.emplace(system_defined_by(name, "--to")), definitions,
                              settings);
    settings.to.push_back(*format);
  }
  // If bng or irish is the only form of position in --to, the whole output moves to that grid's
  // datum. Beside other forms, only the reference is shifted, and they stay on the output's datum.
  const auto national = std::ranges::find_if(settings.to, is_national);
  if (national != settings.to.end() && count_positions(settings.to) == 1)
    definitions.to = system_of_grid(grid_of_form(*national));
  if (definitions.to) settings.to_grid = definitions.to->grid;
}

Definitions settle_forms(const Typed& typed, Settings& settings) {
  Definitions definitions;
  if (!typed.from.empty()) settle_input_form(typed.from, definitions, settings);
  settings.to = {Format::latlon, Format::dm,     Format::dms,  Format::utm,
                 Format::hybrid, Format::mgrs,   Format::usng, Format::f16,
                 Format::gars,   Format::georef, Format::ecef};
  settings.usual_forms = typed.to.empty();
  if (!settings.usual_forms) settle_output_forms(typed, definitions, settings);
  if (settings.writes(Format::geojson) && settings.to.size() > 1) {
    throw UsageError("--to: geojson cannot be written beside other forms");
  }
  if (settings.from == Format::geojson || settings.from == Format::scale ||
      settings.from == Format::range) {
    throw UsageError("--from: " + typed.from + " can be written but not read");
  }
  if (!typed.short_form.empty()) {
    settings.short_form =
        typed.short_form == "square" ? ShortForm::square_and_digits : ShortForm::digits;
    if (settings.writes(Format::f16) ||
        !(settings.writes(Format::mgrs) || settings.writes(Format::usng))) {
      throw UsageError("--short needs --to mgrs or usng, and no f16");
    }
  }
  return definitions;
}

void check_precision(const Settings& settings) {
  required(to_text(LatLon{}, {.decimals = settings.decimals}), "--decimals");
  if (settings.writes_national()) {
    required(to_national_reference(GridPoint{}, NationalGrid::british, settings.digits.value_or(0)),
             "--digits");
  }
  const bool writes_mgrs = settings.writes(Format::mgrs) || settings.writes(Format::usng) ||
                           settings.writes(Format::f16);
  if (settings.writes(Format::key)) {
    required(to_mgrs(LatLon{}, settings.digits.value_or(0)).and_then(to_key), "--digits");
  } else if (settings.writes(Format::georef) && !writes_mgrs) {
    required(to_georef({}, settings.digits.value_or(0)), "--digits");
  } else {
    required(to_mgrs(LatLon{}, settings.digits.value_or(0)), "--digits");
  }
}

Vicinity vicinity_of(const Typed& typed, const Settings& settings) {
  const std::string text = as_typed(typed.nearby);
  const Result<Coordinate> found = parse_coordinate(text, settings.reading, settings.ellipsoid);
  if (!found) throw UsageError("--near: " + describe(settings, found.error(), text));
  const Vicinity vicinity{
      required(to_lat_lon(*found, Anchor::centre, settings.ellipsoid), "--near"), typed.radius};
  const Result<Mgrs> trial = parse_short_mgrs("00", vicinity);
  if (!trial && trial.error().code == ErrorCode::bad_parameter) required(trial, "--radius");
  return vicinity;
}

void settle_reading(const Typed& typed, Settings& settings) {
  if (!typed.lettering.empty()) {
    settings.lettering = typed.lettering == "aa" ? Lettering::aa : Lettering::al;
  }
  ReadOptions& reading = settings.reading;
  reading.mgrs = {settings.lettering, typed.strict ? BandCheck::strict : BandCheck::square};
  if (typed.lenient) reading.mgrs.band_check = BandCheck::lenient;
  if (typed.lon_first) reading.order = AxisOrder::lon_first;
  if (!typed.letter.empty()) {
    reading.utm_letter = typed.letter == "band" ? UtmLetter::band : UtmLetter::hemisphere;
  }
  if (!typed.hemisphere.empty()) {
    reading.hemisphere = typed.hemisphere == "north" ? Hemisphere::north : Hemisphere::south;
  }
  if (!typed.zone.empty()) {
    const bool bare = typed.zone.find_first_not_of("0123456789") == std::string::npos;
    settings.zone =
        required(parse_zone(bare ? typed.zone + typed.hemisphere : typed.zone, reading.utm_letter),
                 "--zone");
    if (!settings.from_grid) reading.zone = *settings.zone;
  }
  if (!typed.nearby.empty()) reading.vicinity = vicinity_of(typed, settings);
  if (typed.corner) settings.anchor = Anchor::corner;
  if (typed.spaced) settings.spacing = Spacing::spaced;
  if (typed.outline == "whole") settings.extent = Extent::whole;
}

void settle_origin(const Typed& typed, Settings& settings) {
  if (settings.uses(Format::local)) {
    if (typed.origin.empty()) throw UsageError("local coordinates need --origin LAT,LON,H");
    const auto frame_on = [&](const Datum& datum, const Ellipsoid& ellipsoid) {
      const LocalCartesianParameters parameters{
          frame_origin(typed.origin, datum, settings), typed.orientation.value_or(0),
          typed.axes == "ned" ? LocalAxes::north_east_down : LocalAxes::east_north_up};
      return required(LocalCartesian<dynamic_ellipsoid>::make(parameters, ellipsoid), "local");
    };
    settings.local = frame_on(settings.to_datum, settings.to_ellipsoid);
    settings.from_local = frame_on(settings.datum, settings.ellipsoid);
  } else if ((!typed.origin.empty() && !settings.uses(Format::range)) || typed.orientation ||
             !typed.axes.empty()) {
    throw UsageError(
        "--origin, --orientation and --axes belong to the form local, and --origin to range too");
  }
  if (settings.uses(Format::range)) {
    if (typed.origin.empty()) throw UsageError("--to range needs --origin COORDINATE");
    settings.range_origin = range_origin(typed.origin, settings);
  }
}

void settle_projections(const Typed& typed, Settings& settings) {
  if (!settings.uses(Format::ps) && (typed.standard_parallel || !typed.pole.empty())) {
    throw UsageError("--pole and --standard-parallel belong to the form ps");
  }
  if (!settings.uses(Format::tm) && !settings.uses(Format::ps) &&
      (typed.central_meridian || typed.scale || typed.origin_lat || typed.origin_lon ||
       typed.false_easting || typed.false_northing)) {
    throw UsageError("projection parameters belong to the forms tm and ps");
  }
  const double meridian = typed.central_meridian.value_or(0);
  const GridPoint offset{typed.false_easting.value_or(0), typed.false_northing.value_or(0)};
  if (settings.uses(Format::tm)) {
    const TransverseMercatorParameters parameters{
        meridian,         typed.scale.value_or(1), typed.origin_lat.value_or(0),
        typed.origin_lon, offset.easting,          offset.northing};
    settings.tm = required(Grid::make({parameters}, settings.to_ellipsoid), "tm");
    if (settings.from == Format::tm)
      settings.from_grid = *Grid::make({parameters}, settings.ellipsoid);
  }
  if (settings.uses(Format::ps)) {
    const bool south = typed.pole == "south";
    if (typed.pole.empty() && typed.standard_parallel.value_or(0) < 0) {
      throw UsageError(
          "a southern --standard-parallel needs --pole south, or --pole north if that is meant");
    }
    const LatLon origin{typed.origin_lat.value_or(south ? -90 : 90),
                        typed.origin_lon.value_or(meridian)};
    const PolarStereographicParameters parameters{south ? Hemisphere::south : Hemisphere::north,
                                                  meridian,
                                                  typed.scale,
                                                  typed.standard_parallel,
                                                  origin,
                                                  offset.easting,
                                                  offset.northing};
    settings.ps = required(Grid::make({parameters}, settings.to_ellipsoid), "ps");
    if (settings.from == Format::ps)
      settings.from_grid = *Grid::make({parameters}, settings.ellipsoid);
  }
}

/// `--to scale` gives the scale of one particular grid, so this refuses a command that involves
/// more than one.
void check_grid_of_scale(const Settings& settings) {
  const bool writes_zones =
      settings.zone || std::ranges::any_of(settings.to, [](Format format) {
        return (format >= Format::utm && format <= Format::f16) || format == Format::key;
      });
  const int grids = (writes_zones ? 1 : 0) + (settings.tm ? 1 : 0) + (settings.ps ? 1 : 0) +
                    (settings.to_grid ? 1 : 0) + (settings.reads_named_grid() ? 1 : 0) +
                    (settings.writes_national() && !settings.to_grid ? 2 : 0);
  if (settings.writes(Format::scale) && grids > 1) {
    throw UsageError(
        "--to scale: it could be that of more than one grid; ask for it in a command with one");
  }
}

void settle_input(const Typed& typed, Settings& settings) {
  std::string coordinate;
  for (const std::string& word : typed.words) {
    if (word == "--") continue;
    if (word.size() > 1 && word[0] == '-' &&
        (word[1] == '-' || std::isalpha(static_cast<unsigned char>(word[1])) != 0)) {
      throw UsageError("there is no option " + word);
    }
    coordinate += (coordinate.empty() ? "" : " ") + word;
    settings.coordinate = coordinate;
  }
  if (settings.coordinate && settings.table) {
    throw UsageError("give a coordinate or --csv, not both");
  }
  settings.columns = items_of(typed.columns);
  if (typed.delimiter == "spaces") {
    settings.spaced_table = true;
  } else if (typed.delimiter == "tab" || typed.delimiter == "\\t") {
    settings.delimiter = '\t';
  } else if (typed.delimiter.size() > 1 || typed.delimiter.find_first_of("\"\r\n") == 0) {
    throw UsageError("--delimiter: expected one character other than a quote, tab, or spaces");
  } else {
    settings.delimiter = typed.delimiter[0];
  }
}

}  // namespace

std::variant<Settings, std::string> read_options(std::vector<std::string> arguments) {
  Settings settings;
  Typed typed;
  if (const auto text = read_flags(std::move(arguments), typed, settings)) return *text;
  if (typed.lists_datums) return list_of_datums();
  settle_input(typed, settings);
  const Definitions definitions = settle_forms(typed, settings);
  check_precision(settings);
  settle_datums(typed, definitions, settings);
  settle_reading(typed, settings);
  settle_heights(typed, definitions, settings);
  settle_projections(typed, settings);
  settle_origin(typed, settings);
  check_grid_of_scale(settings);
  return settings;
}

}  // namespace converter
