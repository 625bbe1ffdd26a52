// A system from its definition in any spelling: a code, a PROJ string or WKT.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>
#include <variant>

#include "epsg_search.hpp"
#include "proj_string.hpp"
#include "reference_system.hpp"
#include "wkt.hpp"

namespace unigrid {
namespace detail {

/// The geographic systems in `datum_names` that have a height too.
inline constexpr std::array<int, 4> epsg_systems_with_heights{4979, 4937, 6319, 7843};
inline constexpr int epsg_geocentric_wgs84 = 4978;
/// The code of the datum WGS 84, which people often write for 4326. No grid has this code.
inline constexpr int epsg_datum_wgs84 = 6326;

/// The system with this EPSG code. A geographic system whose datum `find_datum` knows gets NGA's
/// shifts, and any other geographic system gets EPSG's.
UNIGRID_CONSTEXPR Result<ReferenceSystem> system_from_epsg(int code) noexcept {
  if (code == epsg_geocentric_wgs84)
    return ReferenceSystem{.kind = ReferenceSystem::Kind::geocentric, .datum = Datum()};
  Result<ReferenceSystem> found = system_of(grid_from_epsg(code));
  if (found && epsg_grid_row(code) == nullptr) found->height = ReferenceSystem::Height::sea_level;
  if (found || found.error() == other_projection) return found;
  const DatumNames* const known = datum_with_epsg_code(code);
  const bool is_system =
      known != nullptr && (code == epsg_datum_wgs84 || known != datum_with_epsg_code(code - 2000));
  if (is_system && known->kind != DatumKind::unshifted) {
    const Datum datum = *datum_of(*known);
    found = ReferenceSystem{.datum = datum, .ellipsoid = datum.ellipsoid()};
    for (const int solid : epsg_systems_with_heights) {
      if (code == solid) found->height = ReferenceSystem::Height::ellipsoid;
    }
  } else if (const EpsgDatum* const row = epsg_datum_of_system(code)) {
    found = ReferenceSystem{.datum = epsg_datum(*row), .ellipsoid = ellipsoid_of(*row)};
  }
  return found;
}

/// Takes what may stand before a code: EPSG: in any punctuation, or the start of OGC's URN or URL.
UNIGRID_CONSTEXPR void take_authority(Scanner& in) noexcept {
  const bool is_urn = in.take("urn:ogc:def:crs:") || in.take("urn:x-ogc:def:crs:") ||
                      in.take("urn:ogc:def:crs,crs:");
  const bool is_url = !is_urn && (in.take("http://") || in.take("https://"));
  if (is_url) {
    in.take("www.");
    if (in.take("opengis.net/gml/srs/epsg.xml#")) return;
    in.take("opengis.net/def/crs/");
  }
  if (!in.take("EPSG") && !in.take("OGC")) return;
  if (Scanner ahead = in; (is_urn && ahead.take(':')) || (is_url && ahead.take('/'))) {
    ahead.take_until(is_urn ? ":" : "/");  // the register's version, which may be left out
    if (!ahead.done()) in = ahead;
  }
  while (is_one_of(in.peek(), ":/_- ")) in.advance();
}

UNIGRID_CONSTEXPR Result<ReferenceSystem> parse_system_code(std::string_view text,
                                                            std::size_t at) noexcept {
  Scanner in(text, at);
  take_authority(in);
  const std::size_t code_at = in.position();
  const bool is_crs84 = in.take("CRS84") || in.take("CRS:84");
  const std::string_view digits = is_crs84 ? "4326" : in.take_digits();
  in.take(".0");  // as a data frame writes a whole number
  // A system of heights may follow: EPSG:27700+5701, or in a URN, ...27700,crs:EPSG::5701.
  const bool has_heights = in.take('+') || in.take(",crs:EPSG:");
  if (has_heights) {
    while (is_digit(in.peek()) || is_one_of(in.peek(), ":.")) in.advance();
  }
  in.skip_spaces();
  if (digits.empty() || digits.size() > 6 || !in.done()) {
    return Error{ErrorCode::syntax, "expected an EPSG code, a PROJ string or WKT",
                 digits.empty() ? at : in.position()};
  }
  Result<ReferenceSystem> found = system_from_epsg(static_cast<int>(value_of(digits)));
  if (!found) return error_at(code_at, found.error());
  // GML's old URL, which alone has a #, means the longitude first.
  if (is_crs84 || (!found->grid && text.find('#') != std::string_view::npos))
    found->order = AxisOrder::lon_first;
  if (has_heights) found->height = ReferenceSystem::Height::sea_level;
  return found;
}

/// For +proj=longlat and +proj=geocent.
UNIGRID_CONSTEXPR Result<ReferenceSystem> proj_unprojected(ProjWords& words) noexcept {
  const bool is_geocentric = words.text(ProjKey::proj) == "geocent";
  const ProjGround ground = proj_ground(words);
  const std::array<AxisDirection, 2> axes =
      is_geocentric ? GridParameters().axes : proj_axes(words);
  if (words.angle(ProjKey::pm) != 0) words.fail(ProjKey::pm, angles_not_plain.message);
  if (sign_of(axes[0]) < 0 || sign_of(axes[1]) < 0 || are_parallel(axes))
    words.fail(ProjKey::axis, angles_not_plain.message);
  if (!is_geocentric)
    words.text(ProjKey::units);  // angles are degrees whatever this says, as in PROJ
  if (is_geocentric && proj_unit(words) != 1)
    words.fail(ProjKey::proj, "a geocentric system must be in metres");
  if (const Maybe<Error> fault = words.fault()) return *fault;
  return ReferenceSystem{
      is_geocentric ? ReferenceSystem::Kind::geocentric : ReferenceSystem::Kind::geographic,
      {},
      ground.datum ? ground.datum : datum_of_bare_ellipsoid(ground.ellipsoid, std::nullopt),
      ground.ellipsoid,
      !is_geocentric && is_east_or_west(axes[0]) ? AxisOrder::lon_first : AxisOrder::lat_first};
}

/// `grid`, given a datum if it has none and its ellipsoid makes a modern datum likely: see
/// `datum_of_bare_ellipsoid`.
UNIGRID_CONSTEXPR Result<Grid> with_likely_datum(const Result<Grid>& grid) noexcept {
  if (!grid || grid->datum()) return grid;
  const GridParameters parameters = grid->parameters();
  Maybe<EpsgProjection> projection;
  if (const auto* tm = std::get_if<TransverseMercatorParameters>(&parameters.projection)) {
    projection =
        EpsgProjection{EpsgMethod::tm,    tm->origin_lat,     tm->central_meridian, tm->scale,
                       tm->false_easting, tm->false_northing, parameters.unit};
  }
  return GridAccess::make(parameters, grid->ellipsoid(),
                          datum_of_bare_ellipsoid(grid->ellipsoid(), projection), std::nullopt);
}

/// The system of a PROJ string that defines it by +proj and its parameters, and not by a code.
UNIGRID_CONSTEXPR Result<ReferenceSystem> proj_spelled_out(ProjWords& words) noexcept {
  return is_listed(words.text(ProjKey::proj), unprojected_proj_names)
             ? proj_unprojected(words)
             : system_of(with_likely_datum(proj_grid(words)));
}

/// Whether `coded`, the system of an EPSG code, matches `own`, the system that a PROJ string spells
/// out. They must be of one kind and on one ellipsoid. Grids must also give a corner of the code's
/// area the same coordinates to a centimetre, and other systems must have the same order of axes.
UNIGRID_CONSTEXPR bool is_same_system(const ReferenceSystem& coded,
                                      const ReferenceSystem& own) noexcept {
  if (coded.kind != own.kind || !are_alike(coded.ellipsoid, own.ellipsoid, ellipsoid_slack))
    return false;
  if (!coded.grid || !own.grid) return coded.order == own.order;
  const Bounds area = coded.grid->entry().value_or(GridEntry()).area;
  const LatLon corner{area.north < 90 ? area.north : area.south, area.west};
  const Result<GridPoint> one = coded.grid->forward(corner);
  const Result<GridPoint> other = own.grid->forward(corner);
  return one && other &&
         absolute(one->easting - other->easting) + absolute(one->northing - other->northing) <
             0.01 / coded.grid->unit();
}

/// Reads a PROJ string that has +init=epsg:n. Programs in the R language write the code's whole
/// PROJ string after that key. The rest of the string must then agree with the code, except that it
/// may have its own +towgs84.
UNIGRID_CONSTEXPR Result<ReferenceSystem> proj_init(ProjWords& words) noexcept {
  const std::size_t at = words.position(ProjKey::init);
  Result<ReferenceSystem> coded = parse_system_code(words.text(ProjKey::init), 0);
  if (!coded) return error_at(at, coded.error());
  if (coded->kind == ReferenceSystem::Kind::geographic) coded->order = AxisOrder::lon_first;
  const std::optional<Grid>& grid = coded->grid;
  if (words.has(ProjKey::proj)) {
    const Result<ReferenceSystem> own = proj_spelled_out(words);
    if (!own) return own;
    if (!is_same_system(*coded, *own))
      return Error{ErrorCode::ambiguous, "this code is not the system that the other keys give",
                   at};
    if (!words.has(ProjKey::towgs84) || own->datum == coded->datum) return coded;
    if (!grid) return own;
    return system_of(
        GridAccess::make(grid->parameters(), own->ellipsoid, own->datum, grid->entry()));
  }
  if (grid && words.has(ProjKey::units) && absolute(proj_unit(words) - grid->unit()) > 1e-12) {
    words.fail(ProjKey::units, "this is not the unit of the EPSG code", ErrorCode::ambiguous);
  }
  const Maybe<Error> fault = words.fault(
      "this key would change the EPSG code's system: give the code alone, or a whole PROJ string");
  if (fault) return *fault;
  return coded;
}

UNIGRID_CONSTEXPR Result<ReferenceSystem> parse_proj_system(std::string_view text) noexcept {
  ProjWords words(text);
  Result<ReferenceSystem> found =
      words.has(ProjKey::init) ? proj_init(words) : proj_spelled_out(words);
  if (found && words.names_geoid()) found->height = ReferenceSystem::Height::sea_level;
  return found;
}

}  // namespace detail

/// The system that `text` defines, in any of these spellings:
///
///   an EPSG code    EPSG:27700, 27700, urn:ogc:def:crs:EPSG::27700, OGC's URL, or +init=epsg:27700
///   a PROJ string   what `parse_proj_string` takes, and +proj=longlat or +proj=geocent
///   WKT             the text of a .prj file: Esri's form, GDAL's, or that of 2015 and 2019
///
/// In a code or WKT a grid's easting comes first, whatever order the text gives the axes. A
/// definition that names only the ellipsoid GRS 80 or WGS 84 is taken to be on a modern datum. An
/// error has the position of its cause.
UNIGRID_CONSTEXPR Result<ReferenceSystem> parse_reference_system(std::string_view text) noexcept {
  using namespace detail;
  if (text.size() > max_definition_size) {
    return Error{ErrorCode::too_long, "a definition may have at most 32,768 bytes",
                 max_definition_size};
  }
  Scanner in(text);
  in.skip_spaces();
  const std::size_t start = in.position();
  in.take_until("[(=");
  if (in.done()) return parse_system_code(text, start);
  return in.peek() == '=' ? parse_proj_system(text) : parse_wkt(text);
}

/// `parse_reference_system`, for a definition that must be a grid.
UNIGRID_CONSTEXPR Result<Grid> parse_grid(std::string_view text) noexcept {
  const Result<ReferenceSystem> system = parse_reference_system(text);
  if (!system) return system.error();
  if (const std::optional<Grid>& grid = system->grid) return *grid;
  return Error{ErrorCode::bad_parameter,
               "this is a geographic or a geocentric system, and not a grid", 0};
}

}  // namespace unigrid
