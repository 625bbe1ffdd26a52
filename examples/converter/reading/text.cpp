#include "reading/text.hpp"

#include <algorithm>
#include <variant>

#include "reading/datums.hpp"
#include "reading/keys.hpp"
#include "reading/messages.hpp"

namespace converter {
namespace {

using namespace unigrid;

template <class Value>
Result<Coordinate> as(Form form, const Result<Value>& value) {
  if (!value) return value.error();
  return Coordinate{form, *value};
}

/// The inverse of a projection or a frame that the settings hold.
template <class Frame, class Point>
Result<Coordinate> through(const std::optional<Frame>& frame, const Result<Point>& point) {
  if (!frame) return Error{ErrorCode::bad_parameter, "the form's parameters are missing"};
  return as(Form::decimal_degrees,
            point.and_then([&](const Point& p) { return frame->inverse(p); }));
}

/// The reading options, with what --from adds to them.
ReadOptions options_for(const Settings& settings) {
  ReadOptions options = settings.reading;
  if (settings.from == Format::usng) options.mgrs.lettering = Lettering::aa;
  if (settings.from == Format::hybrid) options.utm_letter = UtmLetter::band;
  return options;
}

/// The label that makes `parse_coordinate` read the form of --from and no other.
std::string label_for(std::optional<Format> from) {
  if (from == Format::utm || from == Format::hybrid) return "UTM: ";
  if (from == Format::gars) return "GARS: ";
  if (from == Format::georef) return "GEOREF: ";
  if (from && is_angular(*from)) return "DD: ";
  return from ? "MGRS: " : "";
}

/// `error`, placed in the text as it was before `label` was put in front.
Error without_label(Error error, std::string_view label) {
  if (error.position != Error::no_position)
    error.position -= std::min(error.position, label.size());
  return error;
}

/// A zone that a definition gave may be used far beyond its edges, as national grids do.
Result<UtmUps> read_zoned(const Settings& settings, std::string_view text) {
  const Result<UtmUps> point = parse_utm_ups(text, settings.reading);
  if (point || !settings.from_grid) return point;
  const Result<GridPoint> pair = parse_grid_point(text);
  return pair ? UtmUps{settings.from_grid->zone(), pair->easting, pair->northing} : point;
}

Result<Coordinate> read_bare_reference(const Settings& settings, std::string_view text) {
  if (settings.from == Format::gars) return as(Form::gars, parse_gars(text));
  if (settings.from == Format::georef) return as(Form::georef, parse_georef(text));
  const MgrsReading reading = options_for(settings).mgrs;
  return as(Form::mgrs, settings.from == Format::f16
                            ? parse_f16(text, reading, settings.ellipsoid)
                            : parse_mgrs(text, reading, settings.ellipsoid));
}

/// A reference in the form of --from, which may be short or have notes around it.
Result<Coordinate> read_reference(const Settings& settings, std::string_view text) {
  if (const Result<Coordinate> bare = read_bare_reference(settings, text)) return bare;
  const std::string label = label_for(settings.from);
  const Result<Coordinate> found =
      parse_coordinate(label + std::string(text), options_for(settings), settings.ellipsoid);
  if (!found) return without_label(found.error(), label);
  const auto* cell = std::get_if<Mgrs>(&found->value);
  if (cell == nullptr || settings.from != Format::f16) return found;
  return as(Form::mgrs, parse_f16(to_text(*cell), {cell->lettering()}, settings.ellipsoid));
}

}  // namespace

Result<Coordinate> read_text(const Settings& settings, std::string_view text) {
  const ReadOptions& options = settings.reading;
  // That call also refuses what is too long, whatever the form.
  if (!settings.from || text.size() > max_coordinate_size) {
    return parse_coordinate(text, options, settings.ellipsoid);
  }
  switch (*settings.from) {
    case Format::utm: return as(Form::utm_ups, read_zoned(settings, text));
    case Format::hybrid: return as(Form::hybrid, parse_utm_ups(text, options_for(settings)));
    case Format::mgrs:
    case Format::usng:
    case Format::f16:
    case Format::gars:
    case Format::georef: return read_reference(settings, text);
    case Format::key: return as(Form::mgrs, read_key(text, settings.ellipsoid));
    case Format::geodetic: return as(Form::decimal_degrees, parse_geodetic(text, options.order));
    case Format::ecef:
      return as(Form::decimal_degrees,
                parse_geocentric(text).and_then([&](const Geocentric& point) {
                  return to_geodetic(point, settings.ellipsoid);
                }));
    case Format::local: return through(settings.from_local, parse_local(text));
    case Format::tm:
    case Format::ps:
    case Format::grid: return through(settings.from_grid, parse_grid_point(text));
    default: return as(Form::decimal_degrees, parse_lat_lon(text, options.order));
  }
}

Result<CoordinateOnDatum> read_with_datum(const Settings& settings, std::string_view text,
                                          const Error& error) {
  const bool takes_notes = settings.from.value_or(Format::latlon) <= Format::geodetic &&
                           settings.from != Format::f16 && settings.from != Format::key;
  const bool may_name_datum =
      error.code == ErrorCode::other_datum || text.find('(') != std::string_view::npos;
  if (settings.ignores_datum || !takes_notes || !may_name_datum) return error;
  const std::string label = label_for(settings.from);
  const Result<CoordinateOnDatum> found =
      parse_coordinate_on_datum(label + std::string(text), options_for(settings), settings.datum);
  if (!found)
    return error.code == ErrorCode::other_datum ? without_label(found.error(), label) : error;
  const Result<Datum> datum = datum_of_row(settings, found->datum);
  if (!datum) return datum.error();
  return CoordinateOnDatum{found->coordinate, *datum, found->height};
}

Result<Datum> datum_of_row(const Settings& settings, const Datum& named) {
  if (is_same_datum(named, settings.datum)) {
    // --datum may choose a better solution than the mean that a name stands for.
    const bool is_mean = named.code().ends_with("-M") || named.code() == "NAS-C";
    if (is_mean || named == settings.datum) return settings.datum;
    return named;
  }
  if (settings.from_grid || settings.reads_xyz()) {
    return Error{
        ErrorCode::other_datum,
        "this is not the datum of the input's grid or frame; give --datum, or --ignore-datum",
        whole_text};
  }
  return named;
}

double height_beside(const Settings& settings, std::string_view text) {
  // A height stands apart, and its unit has one of these letters.
  if (text.find_first_of("mfMF", text.find_first_of(" \t,;([\xC2\xE2")) == std::string_view::npos) {
    return 0;
  }
  return parse_coordinate_height(label_for(settings.from) + std::string(text),
                                 options_for(settings), settings.ellipsoid)
      .value_or(0);
}

}  // namespace converter
