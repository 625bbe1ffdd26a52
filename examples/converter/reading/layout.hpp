// How the cells of a row make a position.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reading/grid_names.hpp"
#include "settings/settings.hpp"
#include "words/vocabulary.hpp"

namespace converter {

/// What a column gives. The order matters: `part_after` relies on an angle's minutes, seconds and
/// hemisphere following its degrees.
enum class Part : std::uint8_t {
  text,  ///< a whole coordinate; the cells of several such columns are joined
  lat,
  lat_minutes,
  lat_seconds,
  north_south,
  lon,
  lon_minutes,
  lon_seconds,
  east_west,
  zone,
  letter,
  hemisphere,
  easting,
  northing,
  x,
  y,
  z,
  height,
  height_unit,
  height_side,  ///< above or below sea level, as in a photograph's Exif data; or a vertical datum
  datum,
};

/// The names of the parts as they are written in --columns, in the order of `Part`.
inline constexpr std::array<std::string_view, 21> part_names{
    "text",    "lat", "lat-min", "lat-sec", "ns",          "lon",        "lon-min",
    "lon-sec", "ew",  "zone",    "letter",  "hemisphere",  "easting",    "northing",
    "x",       "y",   "z",       "height",  "height-unit", "height-ref", "datum"};

constexpr bool is_degrees(Part part) { return part == Part::lat || part == Part::lon; }

/// The part `steps` after an angle's degrees: its minutes, its seconds or its hemisphere.
constexpr Part part_after(Part degrees, std::size_t steps) {
  return static_cast<Part>(static_cast<std::size_t>(degrees) + steps);
}

/// Which hemisphere a column's angles are in when they have no letter of their own. In a longitude,
/// it also decides whether the letter O means east (`positive`) or west (`negative` and `flipped`).
enum class Direction : std::uint8_t {
  by_sign,
  positive,  ///< north or east, and the other way if the number is negative
  negative,  ///< south or west; the numbers have no sign
  flipped,   ///< south or west, and the other way if the number is negative
};

struct Field {
  Part part = Part::text;
  std::size_t column = 0;
  Unit unit = Unit::none;
  Direction direction = Direction::by_sign;

  friend bool operator==(const Field&, const Field&) = default;
};

/// One way to read the rows. Only a `Plan` is ever converted.
struct Layout {
  std::vector<Field> fields{};
  // The remaining members are what the table itself says, in addition to the command's options.
  std::optional<Format> form{};
  bool lon_first = false;
  bool wkt_lat_first = false;
  bool letter_is_band = false;
  HeightKind height = HeightKind::unstated;  ///< as the headers or the title say
  GridName stated{};                         ///< the grid and the datum of every row

  /// Null if no column gives that part.
  [[nodiscard]] const Field* find(Part part) const {
    const auto found =
        std::ranges::find_if(fields, [&](const Field& field) { return field.part == part; });
    return found == fields.end() ? nullptr : &*found;
  }
  [[nodiscard]] bool has(Part part) const { return find(part) != nullptr; }
  [[nodiscard]] bool uses(std::size_t column) const {
    return std::ranges::any_of(fields, [&](const Field& field) { return field.column == column; });
  }
};

}  // namespace converter
