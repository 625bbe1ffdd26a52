#include "reading/geotrans.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>
#include <variant>
#include <vector>

#include "console/encoding.hpp"
#include "input/spaces.hpp"
#include "reading/datums.hpp"
#include "reading/messages.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

using namespace unigrid;

/// The keys that take a value, as `plain_name` gives them. Those after "hemisphere" belong to
/// projections that are refused.
constexpr std::array<std::string_view, 24> geotrans_keys{"coordinates",
                                                         "projection",
                                                         "datum",
                                                         "ellipsoid",
                                                         "coordinateorder",
                                                         "centralmeridian",
                                                         "originlatitude",
                                                         "originlongitude",
                                                         "originheight",
                                                         "orientation",
                                                         "scalefactor",
                                                         "falseeasting",
                                                         "falsenorthing",
                                                         "longitudedownfrompole",
                                                         "latitudeoftruescale",
                                                         "standardparallel",
                                                         "zone",
                                                         "hemisphere",
                                                         "standardparallelone",
                                                         "standardparalleltwo",
                                                         "latitudeone",
                                                         "longitudeone",
                                                         "latitudetwo",
                                                         "longitudetwo"};

/// The names of the systems, as `plain_name` gives them: each in full, and also by its abbreviation
/// if it has one.
constexpr std::array<std::pair<std::string_view, Format>, 23> geotrans_systems{{
    {"geodetic", Format::geodetic},
    {"geocentric", Format::ecef},
    {"localcartesian", Format::local},
    {"georef", Format::georef},
    {"gars", Format::gars},
    {"globalareareferencesystem", Format::gars},
    {"mgrs", Format::mgrs},
    {"militarygridreferencesystem", Format::mgrs},
    {"usng", Format::usng},
    {"unitedstatesnationalgrid", Format::usng},
    {"f16", Format::f16},
    {"f16grs", Format::f16},
    {"f16gridreferencesystem", Format::f16},
    {"utm", Format::utm},
    {"universaltransversemercator", Format::utm},
    {"ups", Format::utm},
    {"universalpolarstereographic", Format::utm},
    {"transversemercator", Format::tm},
    {"polarstereographic", Format::ps},
    {"worldgeographicreferencesystem", Format::georef},
    {"militarygridrefsystem", Format::mgrs},
    {"usnationalgrid", Format::usng},
    {"globalarearefsystem", Format::gars},
}};

std::string key_of(std::string_view content) {
  return plain_name(content.substr(0, content.find(':')));
}

std::string system_of(std::string_view value) {
  return plain_name(value.substr(0, value.find('(')));
}

/// Replaces slashes and colons by spaces, since GEOTRANS may use them to separate degrees, minutes
/// and seconds.
std::string with_spaces(std::string text) {
  std::replace_if(text.begin(), text.end(), [](char c) { return c == '/' || c == ':'; }, ' ');
  return text;
}

Result<LatLon> angles_of(std::string_view lat, std::string_view lon) {
  return parse_latitude(with_spaces(std::string(lat))).and_then([&](double north) {
    return parse_longitude(with_spaces(std::string(lon))).transform([&](double east) {
      return LatLon{north, east};
    });
  });
}

template <class T>
T of_header(const Result<T>& value, std::string_view what) {
  if (!value)
    throw std::runtime_error(fmt::format("the header's {}: {}", what, value.error().message));
  return *value;
}

/// Splits a row into its values, leaving out the accuracy that GEOTRANS writes after them. The row
/// is split at commas if it has any. Otherwise it is split at tabs, and also at spaces if
/// `spaces_part` is true.
std::vector<std::string_view> fields_of_row(std::string_view content, bool spaces_part) {
  content = content.substr(0, content.find("CE90"));
  content = content.substr(0, content.find_last_not_of(";, \t") + 1);
  const bool has_commas = content.find(',') != std::string_view::npos;
  const char* const ends = has_commas ? "," : spaces_part ? " \t" : "\t";
  std::vector<std::string_view> fields;
  for (std::size_t start = 0; start <= content.size();) {
    const std::size_t end = std::min(content.find_first_of(ends, start), content.size());
    if (has_commas || end > start) fields.push_back(trimmed(content.substr(start, end - start)));
    start = end + 1;
  }
  return fields;
}

/// The position in the first `count` fields of a row.
Result<Reading> position_of(const Settings& settings, bool is_ups,
                            const std::vector<std::string_view>& fields, std::size_t count) {
  if (settings.from == Format::geodetic) {
    const bool lon_first = settings.reading.order == AxisOrder::lon_first;
    return angles_of(fields[lon_first ? 1 : 0], fields[lon_first ? 0 : 1])
        .and_then([](LatLon point) { return reading_of(point); });
  }
  if (count == 1) return read_text(settings, fields[0]);
  std::array<double, 3> lengths{};
  const std::size_t first = settings.from == Format::utm ? count - 2 : 0;
  for (std::size_t i = first; i < count; ++i) {
    const Result<double> length = parse_length(fields[i]);
    if (!length) return length.error();
    lengths[i - first] = *length;
  }
  if (settings.from != Format::utm)
    return from_lengths(settings, {lengths[0], lengths[1], lengths[2]});
  const std::string side = plain_name(fields[count - 3]);
  if (side != "n" && side != "s")
    return Error{ErrorCode::syntax, "expected the hemisphere, N or S"};
  return place_in_zone({lengths[0], lengths[1]}, fmt::format("{} {}", is_ups ? "UPS" : fields[0],
                                                             side == "n" ? "north" : "south"))
      .and_then([&](const Coordinate& found) { return reading_of(settings, found); });
}

}  // namespace

std::string_view geotrans_content(std::string_view line) {
  return trimmed(line.substr(0, line.find('#')));
}

HeaderLine kind_of_header_line(std::string_view content) {
  if (content.empty() || !is_letter(content[0])) return HeaderLine::none;
  const std::string key = key_of(content);
  if (key == "endofheader") return HeaderLine::end;
  if (key == "header") return HeaderLine::start;
  const bool has_value = content.find(':') != std::string_view::npos;
  const bool is_entry =
      has_value ? std::ranges::count(geotrans_keys, key) > 0 : key.ends_with("height");
  return is_entry ? HeaderLine::entry : HeaderLine::none;
}

void GeotransHeader::take(std::string_view content) {
  const HeaderLine kind = kind_of_header_line(content);
  if (kind == HeaderLine::start) {
    stray_.clear();
    std::erase_if(entries_, [](const auto& entry) {
      return entry.first != "coordinates" && entry.first != "datum";
    });
  }
  if (kind == HeaderLine::none && stray_.empty()) stray_ = content;
  if (kind != HeaderLine::entry) return;
  const std::size_t colon = content.find(':');
  std::string key = colon == std::string_view::npos ? "heights" : key_of(content);
  if (key == "projection") key = "coordinates";
  entries_[key] = {std::string(trimmed(content.substr(0, colon))),
                   std::string(trimmed(content.substr(colon + 1)))};
}

std::string GeotransHeader::text(const std::string& key, std::string_view otherwise) const {
  const auto found = entries_.find(key);
  return found == entries_.end() ? std::string(otherwise) : found->second.value;
}

double GeotransHeader::number(const std::string& key, double otherwise) const {
  return entries_.contains(key)
             ? of_header(parse_length(text(key)), "value '" + printable(text(key), 40) + "'")
             : otherwise;
}

double GeotransHeader::angle(const std::string& key, double otherwise) const {
  if (!entries_.contains(key)) return otherwise;
  const std::string value = with_spaces(text(key));
  const Result<double> lon = parse_longitude(value);
  return of_header(lon ? lon : parse_latitude(value), "angle '" + printable(value, 40) + "'");
}

bool GeotransHeader::is_ups() const {
  const std::string system = system_of(text("coordinates"));
  return system == "ups" || system.starts_with("universalpolar");
}

/// Throws if the header has an entry other than `parameters` and the general ones. Such an entry is
/// not simply ignored, because it may have been meant as a parameter that the system does take.
void GeotransHeader::allow_only(std::initializer_list<std::string_view> parameters) const {
  constexpr std::array<std::string_view, 5> general{"coordinates", "datum", "ellipsoid",
                                                    "coordinateorder", "heights"};
  for (const auto& [key, entry] : entries_) {
    if (std::ranges::count(general, key) + std::ranges::count(parameters, key) == 0) {
      throw std::runtime_error(
          fmt::format("the header's {} does not go with its system and its other parameters",
                      printable(entry.key, 40)));
    }
  }
}

PolarStereographicParameters GeotransHeader::polar_parameters() const {
  const char* const meridian_key =
      entries_.contains("centralmeridian") ? "centralmeridian" : "longitudedownfrompole";
  const char* const parallel_key =
      entries_.contains("standardparallel") ? "standardparallel" : "latitudeoftruescale";
  PolarStereographicParameters parameters{.central_meridian = angle(meridian_key, 0),
                                          .false_easting = number("falseeasting", 0),
                                          .false_northing = number("falsenorthing", 0)};
  const std::string side = plain_name(text("hemisphere", "N"));
  if (side != "n" && side != "s") throw std::runtime_error("the header's HEMISPHERE is N or S");
  parameters.pole = side == "n" ? Hemisphere::north : Hemisphere::south;
  if (entries_.contains(parallel_key)) {
    allow_only({meridian_key, parallel_key, "hemisphere", "falseeasting", "falsenorthing"});
    const double parallel = angle(parallel_key, 0);
    if (entries_.contains("hemisphere") && (side == "s") != (parallel < 0)) {
      throw std::runtime_error("the header's HEMISPHERE is not that of its latitude");
    }
    parameters.pole = parallel < 0 ? Hemisphere::south : Hemisphere::north;
    parameters.standard_parallel = parallel;
    return parameters;
  }
  allow_only({meridian_key, "scalefactor", "hemisphere", "falseeasting", "falsenorthing"});
  parameters.scale = number("scalefactor", 1);
  return parameters;
}

/// Sets the input's grid or local frame in `settings`, if the header's system has parameters.
void GeotransHeader::place(Settings& settings) const {
  if (settings.from == Format::tm) {
    allow_only(
        {"centralmeridian", "scalefactor", "originlatitude", "falseeasting", "falsenorthing"});
    const TransverseMercatorParameters parameters{.central_meridian = angle("centralmeridian", 0),
                                                  .scale = number("scalefactor", 1),
                                                  .origin_lat = angle("originlatitude", 0),
                                                  .false_easting = number("falseeasting", 0),
                                                  .false_northing = number("falsenorthing", 0)};
    settings.from_grid = of_header(Grid::make({parameters}, settings.datum), "projection");
  } else if (settings.from == Format::ps) {
    settings.from_grid = of_header(Grid::make({polar_parameters()}, settings.datum), "projection");
    // Without a HEMISPHERE, GEOTRANS's own example takes the north pole, though its help says
    // south. This follows the example, and warns.
    if (polar_parameters().scale && !entries_.contains("hemisphere")) {
      settings.warnings.emplace_back("the header has no HEMISPHERE, so the north pole is taken");
    }
  } else if (settings.from == Format::local) {
    allow_only({"originlatitude", "originlongitude", "originheight", "orientation"});
    const LocalCartesianParameters parameters{
        {angle("originlatitude", 0), angle("originlongitude", 0), number("originheight", 0)},
        angle("orientation", 0)};
    settings.from_local = of_header(
        LocalCartesian<dynamic_ellipsoid>::make(parameters, settings.ellipsoid), "origin");
  }
}

Settings GeotransHeader::applied_to(Settings options) const {
  if (!stray_.empty())
    throw std::runtime_error(
        fmt::format("the header's line '{}' is not understood", printable(stray_, 60)));
  const std::string system = text("coordinates", "Geodetic");
  const auto* const known =
      std::find_if(geotrans_systems.data(), geotrans_systems.data() + geotrans_systems.size(),
                   [&](const auto& row) { return row.first == system_of(system); });
  if (known == geotrans_systems.data() + geotrans_systems.size()) {
    throw std::runtime_error(
        fmt::format("the system '{}' is not supported", printable(system, 60)));
  }
  const std::string heights = plain_name(text("heights", "NO HEIGHT"));
  const bool is_above_sea =
      heights.starts_with("msl") || heights == "geoidheight" || heights == "geoidmslheight";
  if (!is_above_sea && heights != "noheight" && heights != "ellipsoidheight") {
    throw std::runtime_error(
        fmt::format("'{}' is not a known kind of height", printable(text("heights"), 60)));
  }
  const std::string order = plain_name(text("coordinateorder", "LATITUDE-LONGITUDE"));
  if (order != "latitudelongitude" && order != "longitudelatitude") {
    throw std::runtime_error("COORDINATE ORDER is LATITUDE-LONGITUDE or LONGITUDE-LATITUDE");
  }
  options.warnings.clear();
  if (heights != "noheight")
    options.height = is_above_sea ? HeightKind::sea_level : HeightKind::ellipsoid;
  for (const char* const model : {"egm84", "egm96", "egm2008"}) {
    if (options.geoid && heights.find(model) != std::string::npos &&
        plain_name(options.geoid->path).find(model) == std::string::npos) {
      options.warnings.push_back(
          fmt::format("the header's heights are above {}, which --geoid may not be", model));
    }
  }
  options.from = known->second;
  options.reading.order =
      order == "longitudelatitude" ? AxisOrder::lon_first : AxisOrder::lat_first;
  options.datum =
      of_header(find_datum(text("datum", "WGE")), "datum '" + printable(text("datum"), 40) + "'");
  options.ellipsoid = options.datum.ellipsoid();
  if (const Result<Ellipsoid> named = find_ellipsoid(text("ellipsoid"));
      named && !is_same_ellipsoid(*named, options.ellipsoid)) {
    options.warnings.push_back(
        fmt::format("the header's ELLIPSOID is not that of its datum, {}, and is passed over",
                    title_of(options.datum)));
  }
  options.states_datum = true;
  place(options);
  return options;
}

Result<Reading> read_geotrans_row(const Settings& settings, bool is_ups, std::string_view content) {
  const Format form = settings.from.value_or(Format::geodetic);
  const std::size_t count = form == Format::utm        ? (is_ups ? 3 : 4)
                            : form == Format::geodetic ? 2
                                                       : info(form).fields;
  const std::vector<std::string_view> fields =
      fields_of_row(content, count > 1 && form != Format::geodetic);
  // A geodetic row is not split at spaces, since they can also stand inside an angle. A row that
  // has stayed in one piece is left to the reader of whole texts.
  if (form == Format::geodetic && fields.size() == 1) {
    return read_text(settings, with_spaces(std::string(fields[0])));
  }
  if (fields.size() != count && (fields.size() != count + 1 || settings.reads_xyz())) {
    return Error{ErrorCode::syntax,
                 "the row has too few or too many values for the header's system", whole_text};
  }
  const Result<Reading> position = position_of(settings, is_ups, fields, count);
  if (!position) return Error{position.error().code, position.error().message, whole_text};
  if (fields.size() == count) return position;
  const Result<double> height = parse_length(fields.back());
  if (!height)
    return Error{ErrorCode::syntax, "expected a height in metres as the last value", whole_text};
  Reading reading = *position;
  reading.set_height(*height);
  return reading;
}

}  // namespace converter
