#include "command/datums.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "console/encoding.hpp"
#include "console/streams.hpp"
#include "reading/datum_labels.hpp"
#include "reading/datums.hpp"
#include "reading/labels.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

using namespace unigrid;

/// One side of the conversion: the input or the output.
struct Side {
  Datum datum;
  Ellipsoid ellipsoid;
  bool has_datum = false;
};

/// Works out one side's datum and ellipsoid. `system` is the definition in --from or --to, if there
/// is one. `option` is "--datum" or "--to-datum", and `name` is its value, or empty.
Side side_of(const std::optional<ReferenceSystem>& system, const std::string& name,
             std::string_view option) {
  const std::optional<Datum> defined = system ? system->datum : Datum();
  const Ellipsoid ellipsoid = system ? system->ellipsoid : wgs84;
  const bool is_repeated = defined && !name.empty() && !find_datum(name) &&
                           plain_name(name) == plain_name(defined->name());
  if (name.empty() || is_repeated)
    return {defined.value_or(Datum()), ellipsoid, defined.has_value()};
  // An EPSG code goes to `datum_in`, which also accepts the code of a grid and gives its datum.
  const Result<Datum> named =
      find_datum(name) && !epsg_code_in(name) ? find_datum(name) : datum_in(name).datum;
  if (!named) {
    throw UsageError(fmt::format("{}: {}: '{}'; --list-datums shows NGA's", option,
                                 named.error().message, printable(name, 60)));
  }
  // The option may name any datum if there is no definition, or if that is a system on WGS 84 with
  // no grid. Otherwise it may only choose another solution (another of NGA's shifts) for the
  // definition's datum, or give a datum to a definition that has none.
  const bool is_free = !system || (!system->grid && defined && defined->name() == Datum().name());
  // WGS 84 may only have been assumed from the ellipsoid, so any datum on that ellipsoid fits it.
  const bool fits = defined && !defined->code().empty() && *defined != Datum()
                        ? is_same_datum(*defined, *named)
                        : is_same_ellipsoid(ellipsoid, named->ellipsoid());
  if (!is_free && !fits) {
    throw UsageError(fmt::format(
        "{}: {} is not the datum, or not on the ellipsoid, of the system that the options define",
        option, title_of(*named)));
  }
  return {*named, is_free ? named->ellipsoid() : ellipsoid, true};
}

Ellipsoid ellipsoid_called(const std::string& name) {
  Result<Ellipsoid> found = find_ellipsoid(name);
  if (const Result<GridPoint> pair = parse_grid_point(name)) {
    const auto [a, inverse] = *pair;  // as in WKT, an inverse flattening of 0 is a sphere
    found = inverse == 0 ? Ellipsoid::sphere(a) : Ellipsoid::from_inverse_flattening(a, inverse);
  }
  return required(found, "--ellipsoid");
}

/// All the forms of --to share one datum. If a definition among them is not on WGS 84, the other
/// forms would silently be on its datum too, so the user must confirm that with --to-datum. GeoJSON
/// is refused on any datum but WGS 84.
void check_output(const Typed& typed, const Settings& settings) {
  const bool is_wgs84 =
      settings.to_datum == Datum() && is_same_ellipsoid(settings.to_ellipsoid, wgs84);
  if (is_wgs84) return;
  if (settings.writes_geojson()) throw UsageError("--to-datum: GeoJSON is always on WGS 84");
  // A British or Irish reference is always on its own datum.
  const auto national = std::ranges::count_if(settings.to, is_national);
  if (typed.to_datum.empty() && count_positions(settings.to) - national > 1) {
    throw UsageError(
        "--to: the other forms would be on this definition's datum too; if that is meant, name it "
        "with --to-datum");
  }
}

}  // namespace

void settle_datums(const Typed& typed, const Definitions& definitions, Settings& settings) {
  settings.defines_input = definitions.from.has_value();
  settings.states_input_datum = definitions.from || !typed.datum.empty();
  settings.states_datum = settings.states_input_datum || definitions.to || !typed.to_datum.empty();
  if (typed.allow_outside) settings.outside = OutsideArea::allow;
  if (!typed.ellipsoid.empty()) {
    if (settings.states_datum) {
      throw UsageError(
          "--ellipsoid: a datum, an EPSG code or a PROJ string brings its own ellipsoid");
    }
    settings.to_ellipsoid = settings.ellipsoid = ellipsoid_called(typed.ellipsoid);
    settings.to_datum = settings.datum = *Datum::from_translation(settings.ellipsoid, {});
    settings.ignores_datum = true;
    if (settings.writes_geojson() && settings.ellipsoid != wgs84) {
      settings.warnings.emplace_back("GeoJSON is read as WGS 84, but no datum shift is made");
    }
    return;
  }
  const Side in = side_of(definitions.from, typed.datum, "--datum");
  const Side out = side_of(definitions.to, typed.to_datum, "--to-datum");
  settings.datum = in.datum;
  settings.ellipsoid = in.ellipsoid;
  settings.to_datum = out.datum;
  settings.to_ellipsoid = out.ellipsoid;
  settings.shifts = in.has_datum && out.has_datum;
  if (!in.has_datum && !out.has_datum && is_same_ellipsoid(in.ellipsoid, out.ellipsoid)) {
    settings.warnings.emplace_back(
        "neither side has a known shift to WGS 84, so the two are taken to be on one datum");
  } else if (!settings.shifts) {
    settings.warnings.push_back(
        fmt::format("the grid of {} names only an ellipsoid, or a datum with no known shift; so no "
                    "datum shift is made, and a point may be hundreds of metres off; name the "
                    "datum with {}, or give a PROJ string with +towgs84",
                    in.has_datum ? "--to" : "--from", in.has_datum ? "--to-datum" : "--datum"));
  }
  check_output(typed, settings);
}

}  // namespace converter
