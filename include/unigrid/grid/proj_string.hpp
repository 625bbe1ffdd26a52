// A grid from its PROJ string.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "grid.hpp"
#include "proj_datum.hpp"
#include "proj_words.hpp"

namespace unigrid {
namespace detail {

UNIGRID_CONSTEXPR TransverseMercatorParameters proj_tmerc(ProjWords& words) noexcept {
  return {.central_meridian = words.angle(ProjKey::lon_0) + words.angle(ProjKey::pm),
          .scale = words.number(ProjKey::k_0, 1),
          .origin_lat = words.angle(ProjKey::lat_0),
          .false_easting = words.number(ProjKey::x_0, 0),
          .false_northing = words.number(ProjKey::y_0, 0)};
}

UNIGRID_CONSTEXPR PolarStereographicParameters proj_stere(ProjWords& words) noexcept {
  const double pole = words.angle(ProjKey::lat_0);
  if (absolute(pole) != 90) {
    words.fail(words.has(ProjKey::lat_0) ? ProjKey::lat_0 : ProjKey::proj,
               "the projection stere is supported only about a pole, with lat_0 at 90 or -90");
  }
  // PROJ's `proj` takes the pole from lat_0, but its `cs2cs` from lat_ts.
  if (words.angle(ProjKey::lat_ts) * pole < 0) {
    words.fail(ProjKey::lat_ts,
               "lat_ts and lat_0 differ in sign, so the grid could be about either pole: give both "
               "the sign of the pole",
               ErrorCode::ambiguous);
  }
  const double parallel = words.has(ProjKey::lat_ts) ? absolute(words.angle(ProjKey::lat_ts)) : 90;
  const double scale = words.number(ProjKey::k_0, 1);
  if (parallel != 90 && scale != 1)
    words.fail(ProjKey::k_0, "give k or lat_ts, not both", ErrorCode::ambiguous);
  return {
      .pole = pole < 0 ? Hemisphere::south : Hemisphere::north,
      .central_meridian = words.angle(ProjKey::lon_0) + words.angle(ProjKey::pm),
      .scale = parallel == 90 ? std::optional(scale) : std::nullopt,
      .standard_parallel = parallel == 90 ? std::nullopt : std::optional(flip_sign(parallel, pole)),
      .false_easting = words.number(ProjKey::x_0, 0),
      .false_northing = words.number(ProjKey::y_0, 0)};
}

/// For `utm` and `ups`.
UNIGRID_CONSTEXPR GridParameters proj_zone(ProjWords& words) noexcept {
  const Hemisphere side = words.flag(ProjKey::south) ? Hemisphere::south : Hemisphere::north;
  if (words.flag(ProjKey::north) && side == Hemisphere::south) {
    words.fail(ProjKey::north, "give north or south, not both", ErrorCode::ambiguous);
  }
  Zone zone = Zone::ups(side);
  if (words.text(ProjKey::proj) == "utm") {
    const double number = words.number(ProjKey::zone, 0);
    const bool is_zone = number >= 1 && number <= 60 && number == nearest(number);
    if (!is_zone)
      words.fail(words.has(ProjKey::zone) ? ProjKey::zone : ProjKey::proj,
                 "utm needs a zone from 1 to 60", ErrorCode::bad_zone);
    zone = Zone::utm(is_zone ? static_cast<int>(number) : 1, side);
  }
  const double meridian = words.angle(ProjKey::pm);
  if (meridian == 0) return {zone};
  if (zone.is_polar()) {
    PolarStereographicParameters turned = ups_parameters(zone);
    turned.central_meridian += meridian;
    return {turned};
  }
  TransverseMercatorParameters turned = utm_parameters(zone);
  turned.central_meridian += meridian;
  return {turned};
}

UNIGRID_CONSTEXPR double proj_unit(ProjWords& words) noexcept {
  const ProjUnit* const named = row_named(proj_units, words.text(ProjKey::units));
  if (named == nullptr) {
    if (words.has(ProjKey::units))
      words.fail(ProjKey::units, "PROJ has no unit of length of this name");
    return words.number(ProjKey::to_meter, 1);
  }
  if (absolute(words.number(ProjKey::to_meter, named->metres) / named->metres - 1) > 1e-12) {
    words.fail(ProjKey::to_meter, "to_meter gives another unit than units does",
               ErrorCode::ambiguous);
  }
  return named->metres;
}

UNIGRID_CONSTEXPR std::array<AxisDirection, 2> proj_axes(ProjWords& words) noexcept {
  constexpr std::string_view directions = "ewns";  // in the order of `AxisDirection`
  const std::string_view letters = words.has(ProjKey::axis) ? words.text(ProjKey::axis) : "enu";
  if (letters.size() != 3 || !is_one_of(letters[0], directions) ||
      !is_one_of(letters[1], directions) || letters[2] != 'u') {
    words.fail(ProjKey::axis, "axis takes two of e, w, n and s, and then u", ErrorCode::syntax);
    return GridParameters().axes;
  }
  return {static_cast<AxisDirection>(directions.find(letters[0])),
          static_cast<AxisDirection>(directions.find(letters[1]))};
}

UNIGRID_CONSTEXPR Result<GridParameters> proj_projection(ProjWords& words) noexcept {
  const std::string_view name = words.text(ProjKey::proj);
  if (name == "tmerc" || name == "etmerc") return GridParameters{proj_tmerc(words)};
  if (name == "stere") return GridParameters{proj_stere(words)};
  if (name == "utm" || name == "ups") return proj_zone(words);
  if (is_listed(name, unprojected_proj_names)) {
    return Error{ErrorCode::bad_parameter,
                 "longlat and geocent are no grids: parse_reference_system reads them",
                 words.position(ProjKey::proj)};
  }
  if (!words.has(ProjKey::proj)) {
    const Maybe<Error> fault = words.first_fault();
    return fault.value_or({ErrorCode::syntax, "a PROJ string needs +proj=", 0});
  }
  const ProjText* const other = row_named(other_projections, name);
  return Error{ErrorCode::bad_parameter, other != nullptr ? other->text : other_projection.message,
               words.position(ProjKey::proj)};
}

/// The key to blame when `Grid::make` refuses `parameters`, in the order of its checks.
UNIGRID_CONSTEXPR ProjKey key_out_of_range(ProjWords& words,
                                           const GridParameters& parameters) noexcept {
  if (!is_unit(parameters.unit)) return ProjKey::to_meter;
  if (are_parallel(parameters.axes)) return ProjKey::axis;
  if (absolute(words.angle(ProjKey::lat_ts)) > 90) return ProjKey::lat_ts;
  if (!checked_parameters(0, words.number(ProjKey::k_0, 1), 0, 0)) return ProjKey::k_0;
  if (!checked_parameters(0, 1, words.number(ProjKey::x_0, 0), 0)) return ProjKey::x_0;
  if (!checked_parameters(0, 1, 0, words.number(ProjKey::y_0, 0))) return ProjKey::y_0;
  return words.has(ProjKey::lat_0) ? ProjKey::lat_0 : ProjKey::proj;
}

UNIGRID_CONSTEXPR Result<Grid> proj_grid(ProjWords& words) noexcept {
  const Result<GridParameters> projection = proj_projection(words);
  if (!projection) return projection.error();
  const GridParameters parameters{projection->projection, proj_unit(words), proj_axes(words)};
  const ProjGround ground = proj_ground(words);
  if (const Maybe<Error> fault = words.fault()) return *fault;
  const Result<Grid> grid =
      GridAccess::make(parameters, ground.ellipsoid, ground.datum, std::nullopt);
  return grid ? grid : error_at(words.position(key_out_of_range(words, parameters)), grid.error());
}

}  // namespace detail

/// The grid of a PROJ string, such as "+proj=utm +zone=32 +ellps=intl +towgs84=-87,-98,-121". Its
/// projection is `tmerc`, `etmerc`, `utm`, `ups` or polar `stere`. A key that is not supported,
/// that PROJ would pass over or that contradicts another is an error, whose position is that of the
/// key.
///
/// With no datum and no ellipsoid the grid is on WGS 84. With only an ellipsoid it has no datum.
/// `parse_grid` takes more spellings, but this call leaves EPSG's table out of the program.
UNIGRID_CONSTEXPR Result<Grid> parse_proj_string(std::string_view text) noexcept {
  detail::ProjWords words(text);
  if (words.has(detail::ProjKey::init)) {
    return Error{ErrorCode::bad_parameter, "the key init names a code, which parse_grid looks up",
                 words.position(detail::ProjKey::init)};
  }
  return detail::proj_grid(words);
}

}  // namespace unigrid
