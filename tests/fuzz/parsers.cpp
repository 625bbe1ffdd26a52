// A libFuzzer target for each parser; FUZZ_TARGET in the environment names the one to run.
// An error must point into the text. A value must be written, and read back as itself.
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <map>
#include <string_view>

#include <unigrid/unigrid.hpp>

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

/// For names, which read back exactly.
template <class Parse>
void names(std::string_view text, Parse parse) {
  if (parses(text, parse)) expect(parse(to_text(*parse(text))) == *parse(text));
}

/// For numbers, whose text is the same the second time.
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
  if (found.form <= Form::wkt) expect(parse_lat_lon(text) == *point);
  if (const auto* grid = std::get_if<UtmUps>(&found.value)) expect(parse_utm_ups(text) == *grid);
  if (const auto* cell = std::get_if<Mgrs>(&found.value)) expect(parse_mgrs(text) == *cell);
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

Target chosen_target() {
  const std::map<std::string_view, Target> targets{
      {"coordinate", any_form},
      {"mgrs", reference},
      {"f16", f16},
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
