// The converter's flags: their names, their help, and what was typed for them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "console/streams.hpp"
#include "settings/settings.hpp"

namespace converter {

/// The options that must be parsed or checked before they go into `Settings`, just as they were
/// typed. Each is empty if it was not given.
struct Typed {
  std::string to, from, zone, ellipsoid, letter, lettering, outline, delimiter, columns;
  std::string origin, axes, pole, hemisphere, nearby, short_form, datum, to_datum;
  std::string geoid, height, to_height;
  std::optional<double> radius;
  std::optional<double> orientation, central_meridian, scale, origin_lat, origin_lon;
  std::optional<double> false_easting, false_northing, standard_parallel;
  bool corner = false, strict = false, lenient = false, lon_first = false, spaced = false;
  bool allow_outside = false, lists_datums = false;
  std::vector<std::string> words;  ///< the arguments that are not options
};

/// Parses the arguments. Options that can be used as they are go straight into `settings`, and the
/// rest into `typed`. If --help or --version is given, returns the text to show instead of
/// converting. Throws `UsageError`.
std::optional<std::string> read_flags(std::vector<std::string> arguments, Typed& typed,
                                      Settings& settings);

/// The value, or a `UsageError` that blames `option`.
template <class T>
T required(const unigrid::Result<T>& result, const std::string& option) {
  if (!result) throw UsageError(option + ": " + std::string(result.error().message));
  return *result;
}

}  // namespace converter
