// The forms that a coordinate takes as text, and the options for reading them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "../core/maybe.hpp"
#include "../gars_georef/gars.hpp"
#include "../gars_georef/georef.hpp"
#include "../mgrs/read.hpp"
#include "errors.hpp"
#include "typed/vicinity.hpp"

namespace unigrid {

enum class Form : std::uint8_t {
  decimal_degrees,          ///< 48.8583 -2.2945
  degrees_minutes,          ///< 48°51.498'N 2°17.670'W
  degrees_minutes_seconds,  ///< 48°51'29.9"N 2°17'40.2"W
  packed,                   ///< 485130N0021740W
  iso6709,                  ///< +48.8583-002.2945/
  geo_uri,                  ///< geo:48.8583,-2.2945
  wkt,                      ///< POINT(-2.2945 48.8583)
  utm_ups,                  ///< 30 north 551748 5411944
  hybrid,                   ///< 30U, 551748mE, 5411944mN
  mgrs,                     ///< 30UWV5174811944
  grid_zone,                ///< 30U
  gars,                     ///< 356MP16
  georef,                   ///< MKND4251
  nmea,                     ///< $GPGLL,4851.498,N,00217.670,W; read only
  map_link,                 ///< a link to a map by Google, Apple or OpenStreetMap; read only
  json,                     ///< {"lat": 48.8583, "lon": -2.2945}; read only
};

/// What `parse_coordinate` found. Latitude and longitude are `Geodetic` if a height came with them.
struct Coordinate {
  Form form = Form::decimal_degrees;
  std::variant<LatLon, Geodetic, UtmUps, Mgrs, GridZone, Gars, Georef> value{};
};

/// The order of two angles that have no hemisphere letters or labels.
enum class AxisOrder : std::uint8_t {
  lat_first,
  lon_first,
  lat_first_even_in_wkt,  ///< for WKT that breaks its standard, which has the longitude first
};

/// What the letter after a UTM zone number means.
enum class UtmLetter : std::uint8_t {
  detect,  ///< a band; but N is north, and S is south where it cannot be band S
  band,
  hemisphere,
};

/// What the caller knows of a coordinate apart from its text. Where the text says otherwise, the
/// text wins.
struct ReadOptions {
  AxisOrder order = AxisOrder::lat_first;
  UtmLetter utm_letter = UtmLetter::detect;
  MgrsReading mgrs{};
  Zone zone{};                             ///< of an easting and northing that have none
  std::optional<Hemisphere> hemisphere{};  ///< of a zone number that has no letter, or an unclear S
  std::optional<Vicinity> vicinity{};      ///< where a short reference such as WQ 593 274 lies
  /// Makes `parse_coordinate` read only this form and the others of its group, as a label before
  /// the text would. One group is all the spellings of latitude and longitude. Another is UTM, UPS
  /// and the hybrid. A third is MGRS and a grid zone.
  std::optional<Form> form{};
};

/// Longer text, in bytes, is refused unread.
inline constexpr std::size_t max_coordinate_size = 1024;

namespace detail {

inline constexpr Error too_long{ErrorCode::too_long, "the coordinate is longer than 1 KB",
                                max_coordinate_size};

UNIGRID_CONSTEXPR Error syntax_error(std::string_view message, std::size_t position) noexcept {
  return {ErrorCode::syntax, message, position};
}

/// The groups of forms that a call or a label can ask for.
enum class Family : std::uint8_t { any, angles, grid, mgrs, gars, georef };

UNIGRID_INLINE constexpr Family family_of(Form form) noexcept {
  switch (form) {
    case Form::utm_ups:
    case Form::hybrid: return Family::grid;
    case Form::mgrs:
    case Form::grid_zone: return Family::mgrs;
    case Form::gars: return Family::gars;
    case Form::georef: return Family::georef;
    default: return Family::angles;
  }
}

/// A text to read, with all that is known of it.
struct Request {
  std::string_view text;
  ReadOptions options{};
  const Ellipsoid* ellipsoid = &wgs84;
  Family family = Family::any;
  bool bare_height = false;  ///< whether a number with no unit after two angles is their height
  bool had_height = false;   ///< whether a height after a grid position has been cut off the text
};

/// The answer of one form's reader: a coordinate or an error if the text has the shape of that
/// form, and nothing if it does not.
class Verdict : public Maybe<Result<Coordinate>> {
 public:
  using Maybe::Maybe;
  UNIGRID_INLINE constexpr Verdict(const Coordinate& found) noexcept : Maybe(found) {}
  UNIGRID_INLINE constexpr Verdict(const Error& error) noexcept : Maybe(error) {}
};

/// The same as `Coordinate{form, value}`, but it names the variant's alternative. Leaving the
/// variant to choose among its types is slow to compile.
template <class Value>
UNIGRID_INLINE constexpr Coordinate coordinate_of(Form form, const Value& value) noexcept {
  return {form, decltype(Coordinate::value)(std::in_place_type<Value>, value)};
}

template <class Value>
UNIGRID_CONSTEXPR Result<Coordinate> found_as(Form form, const Result<Value>& value) noexcept {
  if (!value) return value.error();
  return coordinate_of(form, *value);
}

/// A cursor past the spaces that `text` starts with.
UNIGRID_CONSTEXPR Scanner start_of(std::string_view text) noexcept {
  Scanner in(text);
  in.skip_spaces();
  return in;
}

}  // namespace detail
}  // namespace unigrid
