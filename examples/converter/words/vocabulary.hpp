// The words that the converter knows in headers and cells.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <numbers>
#include <string_view>

namespace converter {

/// What a word can mean. Some have several senses: "s" is south, or seconds.
enum class Sense : std::uint8_t {
  latitude,
  longitude,
  easting,
  northing,
  x,
  y,
  z,
  height,
  zone,
  band,
  letter,
  utm,
  form,         ///< the name of a form that is one text, such as "mgrs"
  coordinates,  ///< a whole coordinate
  place,        ///< perhaps a whole coordinate, and perhaps a name
  geometry,     ///< a column such as "geom", from software that puts the longitude first
  hemisphere,
  pointer,  ///< "dir" or "ref", which beside an angle is its hemisphere
  north,
  south,
  east,
  west,
  east_or_west,  ///< the letter O: east in German (Ost), but west in Spanish (Oeste)
  negative,
  below,
  degrees,
  minutes,
  seconds,
  sexagesimal,
  maximum,
  unit,   ///< the name of a particular unit, such as "ft"
  units,  ///< the name of a column of units
  datum,
  system,
  vertical,      ///< marks a datum as one for heights, as "NAVD" does
  sea_level,     ///< says that a height is above sea level
  ellipsoidal,   ///< says that a height is above the ellipsoid
  beside_datum,  ///< may stand beside a datum's name without changing it, as "assumed" does
  month,
  sum,           ///< labels a row of sums or means
  prose,         ///< shows that a line is a sentence
  nothing,       ///< "NA" and the like in a cell
  filler,        ///< does not change what a column's name means, as "decimal" or "gps"
  subject,       ///< says whose position it is, as "station" or "start" does
  secondary,     ///< marks a copy that is kept beside the value to use, as "verbatim" does
  spoiler,       ///< turns an axis into another quantity, as "error" does in "lat_error"
  course,        ///< shows that N, S, E or W is a direction and not a hemisphere, as "wind" does
  quantity,      ///< a measure that is not an axis of a position, such as "depth"
  other_height,  ///< shows that a height is not an elevation, as "tree" does in "tree_height"
};

enum class Unit : std::uint8_t {
  none,
  metres,
  feet,
  survey_feet,
  kilometres,
  centimetres,
  millimetres,
  radians,
  grads,
  millionths,      ///< of a degree
  ten_millionths,  ///< of a degree
  packed_minutes,  ///< DDMM.mm
  packed_seconds,  ///< DDMMSS.ss
  dotted_seconds,  ///< DD.MMSSss
};

struct UnitInfo {
  std::string_view name;  ///< as it is written in --columns
  std::string_view spelled;
  double size;  ///< in metres or degrees; 0 if it is not a plain multiple
};

/// In the order of `Unit`.
inline constexpr std::array<UnitInfo, 14> units{{
    {"", "", 1},
    {"m", "metres", 1},
    {"ft", "feet", 0.3048},
    {"usft", "US survey feet", 1200.0 / 3937},
    {"km", "kilometres", 1000},
    {"cm", "centimetres", 0.01},
    {"mm", "millimetres", 0.001},
    {"rad", "radians", 180 / std::numbers::pi},
    {"gon", "grads", 0.9},
    {"e6", "millionths of a degree", 1e-6},
    {"e7", "ten-millionths of a degree", 1e-7},
    {"ddmm", "DDMM.mm", 0},
    {"ddmmss", "DDMMSS", 0},
    {"dd.mmss", "DD.MMSS", 0},
}};

constexpr const UnitInfo& info(Unit unit) { return units[static_cast<std::size_t>(unit)]; }
constexpr bool is_length(Unit unit) { return unit >= Unit::metres && unit <= Unit::millimetres; }
constexpr bool is_angle(Unit unit) { return unit >= Unit::radians; }

/// The senses of a word, or of all the words of a name.
struct Meaning {
  std::uint64_t senses = 0;
  Unit unit = Unit::none;

  static constexpr std::uint64_t bit(Sense sense) {
    return std::uint64_t{1} << static_cast<unsigned>(sense);
  }
  [[nodiscard]] constexpr bool has(Sense sense) const { return (senses & bit(sense)) != 0; }
  [[nodiscard]] constexpr bool is_known() const { return senses != 0; }
  /// Whether the word says what a column holds, or is a filler such as "decimal". The senses that
  /// say what a column holds are those from the first up to and including `Sense::system`.
  [[nodiscard]] constexpr bool is_understood() const {
    return (senses & (bit(Sense::system) * 2 - 1)) != 0 || has(Sense::filler);
  }
};

constexpr std::uint64_t bits_of(std::initializer_list<Sense> senses) {
  std::uint64_t bits = 0;
  for (const Sense sense : senses) bits |= Meaning::bit(sense);
  return bits;
}

inline constexpr std::uint64_t axis_senses =
    bits_of({Sense::latitude, Sense::longitude, Sense::easting, Sense::northing, Sense::x, Sense::y,
             Sense::z, Sense::north, Sense::south, Sense::east, Sense::west, Sense::east_or_west});

/// Looks up one word, which must be in lower case and without accents, as `words_of` gives it. An
/// unknown word has no senses.
Meaning meaning_of(std::string_view word);

}  // namespace converter
