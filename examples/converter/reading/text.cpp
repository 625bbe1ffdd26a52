#include "reading/text.hpp"

#include <algorithm>
#include <variant>

#include "reading/keys.hpp"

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
  return from ? "MGRS: " : "";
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
  if (!found) {
    Error error = found.error();
    if (error.position != Error::no_position) {
      error.position -= std::min(error.position, label.size());
    }
    return error;
  }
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
    case Format::utm: return as(Form::utm_ups, parse_utm_ups(text, options));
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
    case Format::local: return through(settings.local, parse_local(text));
    case Format::tm: return through(settings.tm, parse_grid_point(text));
    case Format::ps: return through(settings.ps, parse_grid_point(text));
    default: return as(Form::decimal_degrees, parse_lat_lon(text, options.order));
  }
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
