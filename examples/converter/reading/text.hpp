// From text to a coordinate, in the form that the settings name or the text shows.
#pragma once

#include <string_view>

#include <unigrid/unigrid.hpp>

#include "settings/settings.hpp"

namespace converter {

/// What was read from a line or a row.
struct Reading {
  Reading() = default;
  template <class Value>
  Reading(unigrid::Form form, const Value& value) : coordinate{form, value} {}

  unigrid::Coordinate coordinate;
  double height = 0;  ///< in metres; if the value is a `Geodetic`, it holds the height too
  /// The datum that the input itself names, as a pointer from `interned`. It is null if there is
  /// none.
  const unigrid::Datum* datum = nullptr;
  std::string_view outside{};  ///< why it is not plausible for its grid, if it is not
  HeightKind height_kind = HeightKind::unstated;  ///< as the input itself says
  bool swapped = false;                           ///< the easting and northing look swapped

  [[nodiscard]] bool is_angles() const { return coordinate.value.index() <= 1; }
  void set_height(double metres);
};

/// Reads one coordinate from `text`. `assumed` is the datum to use if the text names none. If it is
/// null, the datum of the options is used.
unigrid::Result<Reading> read_text(const Settings& settings, std::string_view text,
                                   const unigrid::Datum* assumed = nullptr);

/// The `Reading` for a latitude and a longitude. It is built in place, because each copy of a new
/// `Reading` costs 5% of the time for a row.
inline unigrid::Result<Reading> reading_of(unigrid::LatLon point) {
  return unigrid::Result<Reading>(std::in_place, unigrid::Form::decimal_degrees, point);
}

/// The `Reading` for any coordinate. For a UTM or UPS position, it also records whether that is
/// implausible for its zone, and whether its numbers look swapped.
unigrid::Result<Reading> reading_of(const Settings& settings,
                                    const unigrid::Coordinate& coordinate);

/// The reading of two or three numbers in the grid or the frame of --from.
unigrid::Result<Reading> from_lengths(const Settings& settings, const unigrid::Local& lengths);

/// The datum to use for a row or a line that names the datum `named`. Fails if the options give the
/// input a grid or a frame on another datum.
unigrid::Result<const unigrid::Datum*> datum_of_row(const Settings& settings,
                                                    const unigrid::Datum& named);

}  // namespace converter
