// A libFuzzer target for each parser; FUZZ_TARGET in the environment names the one to run.
// An error must point into the text. A value must be written, and read back as itself.
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <map>
#include <string>
#include <string_view>

#include <unigrid/geoid.hpp>
#include <unigrid/grids.hpp>

namespace {

using namespace unigrid;
using Target = void (*)(std::string_view);

void expect(bool condition) {
  if (!condition) std::abort();
}

template <class Parse>
bool parses(std::string_view text, Parse parse) {
  const auto result = parse(text);
  if (!result) expect(result.error().position <= text.size() && !result.error().message.empty());
  return result.has_value();
}

/// Checks a parser of names, such as cell references: writing the value and reading it back must
/// give exactly the same value.
template <class Parse>
void names(std::string_view text, Parse parse) {
  if (parses(text, parse)) expect(parse(to_text(*parse(text))) == *parse(text));
}

/// Checks a parser of numbers: writing the value, reading it back and writing it again must give
/// the same text both times.
template <class Parse>
void numbers(std::string_view text, Parse parse) {
  if (!parses(text, parse)) return;
  const Result<Text> written = to_text(*parse(text));
  expect(written ? to_text(*parse(*written)) == *written
                 : written.error().code == ErrorCode::outside_domain);
}

void any_form(std::string_view text) {
  if (!parses(text, [](auto t) { return parse_coordinate(t); })) return;
  const Coordinate found = *parse_coordinate(text);
  const Result<LatLon> point = to_lat_lon(found);
  expect(point ? std::abs(point->lat) <= 90 && std::abs(point->lon) <= 180
               : found.form == Form::utm_ups || found.form == Form::hybrid);
  // The reader of the form that was found agrees.
  if (found.form <= Form::wkt || found.form >= Form::nmea) expect(parse_lat_lon(text) == *point);
  if (const auto* grid = std::get_if<UtmUps>(&found.value)) expect(parse_utm_ups(text) == *grid);
  if (const auto* cell = std::get_if<Mgrs>(&found.value)) {
    // `parse_mgrs` may refuse the text, since it accepts no notes around the reference. If it
    // accepts the text, it must give the same cell.
    expect(parse_mgrs(text).value_or(*cell) == *cell);
  }
  expect(parse_coordinate_height(text).has_value());
}

/// Reads `text` behind a prefix that leads to one reader.
void behind(std::string_view prefix, std::string_view text) {
  any_form(std::string(prefix).append(text));
}

/// The options never change what a text with a whole position means.
void with_options(std::string_view text) {
  const ReadOptions options{.zone = Zone::utm(12, Hemisphere::north),
                            .hemisphere = Hemisphere::south};
  if (!parses(text, [&](auto t) { return parse_coordinate(t, options); })) return;
  const Result<Coordinate> plain = parse_coordinate(text);
  expect(!plain || plain->value == parse_coordinate(text, options)->value);
}

/// The text's length picks the place, from pole to pole.
void short_reference(std::string_view text) {
  const auto size = static_cast<double>(text.size() % 31);
  const Vicinity vicinity{{size * 6 - 90, size * 11.9}};
  parses(text, [&](auto t) { return parse_coordinate(t, {.vicinity = vicinity}); });
  if (!parses(text, [&](auto t) { return parse_short_mgrs(t, vicinity); })) return;
  const Mgrs cell = *parse_short_mgrs(text, vicinity);
  const Result<Mgrs> again =
      parse_short_mgrs(*to_short_text(cell, ShortForm::square_and_digits), vicinity);
  expect(touches_grid_zone(cell) && (again == cell || again.error().code == ErrorCode::ambiguous));
}

void reference(std::string_view text) {
  names(text, [](auto t) { return parse_mgrs(t, {.band_check = BandCheck::strict}); });
  if (!parses(text, [](auto t) { return parse_mgrs(t); })) return;
  const Mgrs cell = *parse_mgrs(text);
  expect(parse_mgrs(to_text(cell)) == cell && to_lat_lon(cell) && outline(cell, {Extent::whole}));
  expect(neighbours(cell).has_value() == touches_grid_zone(cell) &&
         inner_point(cell).has_value() == touches_grid_zone(cell));
}

void f16(std::string_view text) {
  if (parses(text, [](auto t) { return parse_f16(t); })) {
    expect(parse_f16(*to_f16_text(*parse_f16(text))) == *parse_f16(text));
  }
}

/// A grid that is read gives finite numbers, and so does its datum.
template <auto Parse>
void grid_definition(std::string_view text) {
  if (!parses(text, Parse)) return;
  const Grid grid = *Parse(text);
  for (const LatLon point : {LatLon{89, 0}, LatLon{-89, 0}}) {
    const Result<GridPoint> plane = grid.forward(point);
    expect(!plane || (std::isfinite(plane->easting) && std::isfinite(plane->northing)));
    const Result<LatLon> shifted =
        shift_datum(point, grid.datum().value_or(Datum()), Datum(), OutsideArea::allow);
    expect(shifted && std::abs(shifted->lat) <= 90);
  }
}

/// Only text that `parse_coordinate` refuses may be on another datum.
void on_datum(std::string_view text) {
  if (const Result<Datum> named = find_datum(text); named && !named->code().empty()) {
    expect(find_datum(named->code()) == *named);
  }
  const DatumMention mention = find_datum_in(text).value_or(DatumMention{});
  expect(mention.position + mention.size <= text.size());
  const Result<Coordinate> plain = parse_coordinate(text);
  if (!parses(text, [](auto t) { return parse_coordinate_on_datum(t); })) return expect(!plain);
  const CoordinateOnDatum found = *parse_coordinate_on_datum(text);
  expect(!plain || (plain->value == found.coordinate.value && found.datum == Datum()));
}

/// The readers of one cell of a table. A length that is a bare number has that number's value.
void one_cell(std::string_view text) {
  const bool is_number = parses(text, parse_number);
  if (parses(text, parse_length) && is_number)
    expect(parse_length(text) == parse_number(text)->value);
  if (const Result<double> length = parse_length(text))
    expect(parse_easting(text) == *length && parse_northing(text) == *length);
  if (parses(text, parse_grid_position))
    expect(std::isfinite(parse_grid_position(text)->point.easting));
  const AngleFields fields{
      .degrees = text, .minutes = text.substr(text.size() / 2), .hemisphere = 'S'};
  if (const Result<ParsedAngle> angle = parse_angle(AngleKind::latitude, fields, {text}))
    expect(std::abs(angle->degrees) <= 90);
  constexpr GridPoint metres{559'312, 4'927'481};
  if (const Result<Coordinate> found = place_in_zone(metres, text))
    expect(std::get<UtmUps>(found->value).zone.is_valid());
}

/// Asks for heights all over the Earth, and at the corners that a GTX header would give.
void geoid(std::string_view bytes) {
  const std::span<const std::byte> file = std::as_bytes(std::span(bytes));
  const Result<Geoid> found = Geoid::from_bytes(file);
  if (!found) return expect(!found.error().message.empty());
  const auto ask = [&](LatLon point) {
    expect(std::abs(found->height_at(point).value_or(0)) < 1e8);
  };
  for (int lat = -90; lat <= 90; lat += 30) {
    for (int lon = -180; lon <= 180; lon += 45) ask({1.0 * lat, 1.0 * lon});
  }
  const detail::GeoidLayout& grid = detail::GeoidAccess::layout(*found);
  for (const double row : {-1e-6, 0.5, grid.rows - 1.0, grid.rows - 1 + 1e-6}) {
    for (const double column :
         {-1e-6, 0.5, grid.columns - 1 + 1e-6, grid.columns - 1e-9, 1.0 * grid.columns}) {
      ask({grid.first_lat + row / grid.rows_per_degree,
           grid.first_lon + column / grid.columns_per_degree});
    }
  }
}

Target chosen_target() {
  const std::map<std::string_view, Target> targets{
      {"coordinate", any_form},
      {"nmea", [](std::string_view s) { behind("$", s); }},
      {"link", [](std::string_view s) { behind("https://", s); }},
      {"geo_uri", [](std::string_view s) { behind("geo:", s); }},
      {"json", [](std::string_view s) { behind("{\"", s); }},
      {"notes", [](std::string_view s) { behind("12T 559312 4927481 ", s); }},
      {"proj", grid_definition<parse_proj_string>},
      {"definition", grid_definition<parse_grid>},
      {"national", [](std::string_view s) { names(s, parse_national_reference); }},
      {"datum", on_datum},
      {"options", with_options},
      {"short", short_reference},
      {"cell", one_cell},
      {"mgrs", reference},
      {"f16", f16},
      {"geoid", geoid},
      {"usng",
       [](std::string_view s) { names(s, [](auto t) { return parse_usng<clarke1866>(t); }); }},
      {"grid_zone", [](std::string_view s) { names(s, parse_grid_zone); }},
      {"gars", [](std::string_view s) { names(s, parse_gars); }},
      {"georef", [](std::string_view s) { names(s, parse_georef); }},
      {"zone", [](std::string_view s) { names(s, [](auto t) { return parse_zone(t); }); }},
      {"lat_lon", [](std::string_view s) { numbers(s, [](auto t) { return parse_lat_lon(t); }); }},
      {"geodetic",
       [](std::string_view s) { numbers(s, [](auto t) { return parse_geodetic(t); }); }},
      {"utm_ups", [](std::string_view s) { numbers(s, [](auto t) { return parse_utm_ups(t); }); }},
      {"hybrid", [](std::string_view s) { numbers(s, [](auto t) { return parse_hybrid(t); }); }},
      {"grid_point", [](std::string_view s) { numbers(s, parse_grid_point); }},
      {"geocentric", [](std::string_view s) { numbers(s, parse_geocentric); }},
      {"local", [](std::string_view s) { numbers(s, parse_local); }},
      {"latitude",
       [](std::string_view s) {
         expect(!parses(s, parse_latitude) || std::abs(*parse_latitude(s)) <= 90);
       }},
      {"longitude",
       [](std::string_view s) {
         expect(!parses(s, parse_longitude) || std::abs(*parse_longitude(s)) <= 180);
       }},
  };
  const char* name = std::getenv("FUZZ_TARGET");  // NOLINT(concurrency-mt-unsafe)
  return targets.at(name != nullptr ? name : "coordinate");
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const Target target = chosen_target();
  target({reinterpret_cast<const char*>(data), size});
  return 0;
}
