// A system from its well-known text (WKT): Esri's form, GDAL's, or that of 2015 and 2019.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "proj_string.hpp"
#include "reference_system.hpp"
#include "wkt_datum.hpp"

namespace unigrid::detail {

struct WktMethod {
  std::string_view name;
  EpsgMethod method;
  double pole = 0;  ///< 1 or -1 if the name says north or south
};

/// Case and punctuation do not matter in these names, or in those of the parameters.
inline constexpr std::array<WktMethod, 12> wkt_methods{{
    {"Transverse Mercator", EpsgMethod::tm},
    {"Transverse Mercator 3D", EpsgMethod::tm},
    {"Transverse Mercator Complex", EpsgMethod::tm},
    {"Gauss Kruger", EpsgMethod::tm},
    {"Transverse Mercator South Orientated", EpsgMethod::tm_south},
    {"Polar Stereographic", EpsgMethod::ps_parallel},
    {"Polar Stereographic variant A", EpsgMethod::ps_scale},
    {"Polar Stereographic variant B", EpsgMethod::ps_parallel},
    {"Polar Stereographic variant C", EpsgMethod::ps_origin},
    {"Stereographic", EpsgMethod::ps_scale},
    {"Stereographic North Pole", EpsgMethod::ps_parallel, 1},
    {"Stereographic South Pole", EpsgMethod::ps_parallel, -1},
}};

struct WktParameter {
  std::string_view name;
  double EpsgProjection::* number;
};

inline constexpr std::array<WktParameter, 13> wkt_parameters{{
    {"Latitude of origin", &EpsgProjection::lat},
    {"Latitude of natural origin", &EpsgProjection::lat},
    {"Latitude of standard parallel", &EpsgProjection::lat},
    {"Standard parallel 1", &EpsgProjection::lat},
    {"Central meridian", &EpsgProjection::lon},
    {"Longitude of origin", &EpsgProjection::lon},
    {"Longitude of natural origin", &EpsgProjection::lon},
    {"Scale factor", &EpsgProjection::scale},
    {"Scale factor at natural origin", &EpsgProjection::scale},
    {"False easting", &EpsgProjection::false_easting},
    {"Easting at false origin", &EpsgProjection::false_easting},
    {"False northing", &EpsgProjection::false_northing},
    {"Northing at false origin", &EpsgProjection::false_northing},
}};

template <class Row, std::size_t Count>
UNIGRID_CONSTEXPR const Row* row_for(const std::array<Row, Count>& table,
                                     const WktNode& node) noexcept {
  const std::string_view name = node.name();
  for (const Row& row : table) {
    if (same_name(row.name, name)) return &row;
  }
  return nullptr;
}

/// A PARAMETER in degrees, in metres or as a ratio. One with no unit of its own has the system's.
UNIGRID_CONSTEXPR Result<double> wkt_parameter(const WktNode& node, double EpsgProjection::* number,
                                               double angle_unit, double length_unit) noexcept {
  const bool is_angle = number == &EpsgProjection::lat || number == &EpsgProjection::lon;
  const Result<double> value = node.number(1);
  const Result<double> unit = wkt_unit(node, is_angle                           ? angle_unit
                                             : number == &EpsgProjection::scale ? 1
                                                                                : length_unit);
  if (!value || !unit) return value ? unit : value;
  const double found = *value * (is_angle ? degrees_in_unit(*unit) : *unit);
  if (is_angle && !within(found, 360)) return node.fault("expected an angle of up to 360 degrees");
  return found;
}

/// Fills `projection` from the PARAMETER nodes of `holder`. The central meridian must be there; the
/// others keep their values if they are not.
UNIGRID_CONSTEXPR Result<EpsgProjection> wkt_numbers(const WktNode& holder,
                                                     EpsgProjection projection,
                                                     double angle_unit) noexcept {
  EpsgProjection times_given{};
  for (WktNode node = holder.child("PARAMETER"); node; node = node.next().onward_to("PARAMETER")) {
    const WktParameter* const row = row_for(wkt_parameters, node);
    if (row == nullptr) return node.fault("this parameter does not belong to this projection");
    const Result<double> value = wkt_parameter(node, row->number, angle_unit, projection.unit);
    if (!value) return value.error();
    if (times_given.*row->number > 0 && projection.*row->number != *value) {
      return node.fault("this parameter is given twice, with two values", ErrorCode::ambiguous);
    }
    times_given.*row->number += 1;
    projection.*row->number = *value;
  }
  if (times_given.lon == 0)
    return holder.fault("the WKT gives no central meridian", ErrorCode::syntax);
  return projection;
}

/// The projection of a projected system, in the terms of EPSG's table.
UNIGRID_CONSTEXPR Result<EpsgProjection> wkt_projection(const WktNode& system,
                                                        const WktBase& base) noexcept {
  const WktNode conversion = system.child("CONVERSION");
  if (const Maybe<Error> fault = conversion.unknown_child("METHOD PROJECTION PARAMETER"))
    return *fault;
  const WktNode holder = conversion ? conversion : system;
  const WktNode named = holder.child("METHOD PROJECTION");
  if (!named) return system.fault("the WKT names no projection", ErrorCode::syntax);
  const WktMethod* const row = row_for(wkt_methods, named);
  if (row == nullptr) return error_at(named.position(), other_projection);
  const WktNode first = system.child("AXIS");
  const Result<double> unit = wkt_unit(
      first, wkt_unit(system, system.fault("the WKT names no unit of length", ErrorCode::syntax)));
  if (!unit) return unit.error();
  if (wkt_unit(first.next().onward_to("AXIS"), unit).value_or(0) != *unit)
    return first.fault("the two axes must have one unit");
  Result<EpsgProjection> found =
      wkt_numbers(holder, {row->method, 0, 0, 1, 0, 0, *unit}, base.angle_unit);
  if (!found) return found;
  auto& [method, lat, lon, scale, easting, northing, metres] = *found;
  lon += base.meridian;
  // Esri writes a grid whose axes point west and south as one with a negative scale.
  if (method == EpsgMethod::tm && scale < 0) {
    method = EpsgMethod::tm_south;
    scale = -scale;
  }
  if (method <= EpsgMethod::tm_south) return found;
  if (method == EpsgMethod::ps_parallel && absolute(lat) == 90) method = EpsgMethod::ps_scale;
  if (method == EpsgMethod::ps_scale && absolute(lat) != 90)
    return error_at(named.position(), other_projection);
  if (lat == 0 || lat * row->pole < 0) {
    return named.fault("the standard parallel must have the sign of the grid's pole",
                       ErrorCode::ambiguous);
  }
  if (method != EpsgMethod::ps_scale && scale != 1) {
    return named.fault("give the scale or the standard parallel, not both", ErrorCode::ambiguous);
  }
  return found;
}

UNIGRID_CONSTEXPR Maybe<AxisDirection> wkt_direction(const WktNode& axis) noexcept {
  std::uint8_t index = 0;
  for (const std::string_view word : {"east", "west", "north", "south"}) {
    if (same_word(axis.item(1).value(), word)) return static_cast<AxisDirection>(index);
    ++index;
  }
  return std::nullopt;
}

/// The directions of a grid's axes, with the easting or westing first, as for an EPSG code. They
/// are `usual` if the text gives none.
UNIGRID_CONSTEXPR Result<std::array<AxisDirection, 2>> wkt_axes(
    const WktNode& system, EpsgMethod method, std::array<AxisDirection, 2> usual) noexcept {
  const WktNode axis = system.child("AXIS");
  if (!axis) return usual;
  const Maybe<AxisDirection> first = wkt_direction(axis);
  const Maybe<AxisDirection> second = wkt_direction(axis.next().onward_to("AXIS"));
  const bool is_polar = method > EpsgMethod::tm_south;
  // Both axes of a polar grid are said to point south, or both north, so those directions are
  // ignored. Old releases of GDAL write UNKNOWN.
  if (is_polar && (!first || !is_east_or_west(*first)) && (!second || !is_east_or_west(*second)))
    return usual;
  if (first && second && !are_parallel({*first, *second})) {
    const std::array axes =
        is_east_or_west(*first) ? std::array{*first, *second} : std::array{*second, *first};
    if (method != EpsgMethod::tm_south || axes == usual) return axes;
  }
  return axis.fault("these axes do not fit the projection");
}

UNIGRID_CONSTEXPR Result<Grid> wkt_grid(const WktNode& system, const WktNode& bound) noexcept {
  constexpr std::string_view bases = "GEOGCS BASEGEOGCRS BASEGEODCRS";
  if (const Maybe<Error> fault =
          system.unknown_child("GEOGCS BASEGEOGCRS BASEGEODCRS CONVERSION PROJECTION PARAMETER "
                               "UNIT LENGTHUNIT CS AXIS EXTENSION VERTCS VERT_CS")) {
    return *fault;
  }
  if (!system.child(bases))
    return system.fault("the WKT needs a datum with an ellipsoid", ErrorCode::syntax);
  const Result<WktBase> base =
      wkt_base(system.child(bases), bound, epsg_grid_row(system.epsg_code()));
  const Result<EpsgProjection> projection = base ? wkt_projection(system, *base) : base.error();
  // GDAL adds a PROJ string where WKT cannot express the whole definition. PROJ then reads that
  // string alone, and so does this function.
  if (const WktNode extension = system.child("EXTENSION");
      base && same_word(extension.name(), "PROJ4")) {
    const Result<Grid> grid = parse_proj_string(extension.item(1).value());
    if (grid) return grid;
    return projection
               ? error_at(extension.item(1).position() + 1 + grid.error().position, grid.error())
               : projection.error();
  }
  if (!projection) return projection.error();
  GridParameters parameters = parameters_of(*projection);
  const Result<std::array<AxisDirection, 2>> axes =
      wkt_axes(system, projection->method, parameters.axes);
  if (!axes) return axes.error();
  const EpsgGrid* const row =
      base->row != nullptr && *axes == parameters.axes
          ? epsg_grid_like(*base->row, *projection, system.epsg_code(), system.name())
          : nullptr;
  parameters.axes = *axes;
  const Result<Grid> grid =
      GridAccess::make(parameters, base->ellipsoid, wkt_datum(*base, row, *projection),
                       row != nullptr ? std::optional(entry_of(*row)) : std::nullopt);
  return grid ? grid : error_at(system.position(), grid.error());
}

/// A geographic or a geocentric system.
UNIGRID_CONSTEXPR Result<ReferenceSystem> wkt_unprojected(const WktNode& system,
                                                          const WktNode& bound) noexcept {
  const Result<WktBase> base = wkt_base(system, bound, nullptr);
  if (!base) return base.error();
  ReferenceSystem found{.datum = wkt_datum(*base, nullptr, std::nullopt),
                        .ellipsoid = base->ellipsoid};
  if (system.is("GEOCCS") || same_word(system.child("CS").name(), "Cartesian")) {
    if (base->meridian != 0 ||
        wkt_unit(system, wkt_unit(system.child("AXIS"), 1.0)).value_or(0) != 1) {
      return system.fault("a geocentric system must be in metres, with X through Greenwich");
    }
    found.kind = ReferenceSystem::Kind::geocentric;
    return found;
  }
  const WktNode first = system.child("AXIS");
  const WktNode second = first.next().onward_to("AXIS");
  const auto points = [](const WktNode& axis, AxisDirection way) {
    return wkt_direction(axis).value_or(AxisDirection::west) == way;
  };
  const bool is_lat_first =
      points(first, AxisDirection::north) && points(second, AxisDirection::east);
  const bool is_lon_first =
      !first || (points(first, AxisDirection::east) && points(second, AxisDirection::north));
  if (base->meridian != 0 || degrees_in_unit(base->angle_unit) != 1 ||
      (!is_lat_first && !is_lon_first) || same_word(system.child("CS").name(), "spherical")) {
    return error_at(system.position(), angles_not_plain);
  }
  if (is_lon_first) found.order = AxisOrder::lon_first;
  if (second.next().onward_to("AXIS") || system.child("LINUNIT"))
    found.height = ReferenceSystem::Height::ellipsoid;
  return found;
}

UNIGRID_CONSTEXPR Result<ReferenceSystem> parse_wkt(std::string_view text) noexcept {
  if (const Maybe<Error> fault = wkt_syntax_fault(text)) return *fault;
  WktNode system(text, 0);
  WktNode bound;
  // Esri's software writes the system of heights either after the grid or inside it.
  WktNode vertical = system.next();
  while (system.is("BOUNDCRS COMPD_CS COMPOUNDCRS")) {
    if (system.is("BOUNDCRS")) {
      bound = system;
      system = system.child("SOURCECRS").item(0);
    } else {
      system = system.item(1);
      vertical = system.next();
    }
  }
  if (vertical && !vertical.is("VERTCS VERT_CS VERTCRS VERTICALCRS BOUNDCRS")) {
    return vertical.fault("only a system of heights may follow the first system",
                          ErrorCode::syntax);
  }
  if (!vertical) vertical = system.child("VERTCS VERT_CS");
  const bool is_grid = system.is("PROJCS PROJCRS PROJECTEDCRS");
  if (!is_grid && !system.is("GEOGCS GEOGCRS GEOGRAPHICCRS GEODCRS GEODETICCRS GEOCCS")) {
    return system.fault("expected the WKT of a projected, geographic or geocentric system");
  }
  Result<ReferenceSystem> found =
      is_grid ? system_of(wkt_grid(system, bound)) : wkt_unprojected(system, bound);
  if (found && vertical) {
    // Two spellings say that heights are above the ellipsoid. Esri gives the system of heights a
    // geodetic DATUM node, and GDAL gives its VERT_DATUM the type 2002.
    const bool is_ellipsoidal =
        vertical.child("DATUM") || vertical.child("VERT_DATUM").item(1).value() == "2002";
    found->height =
        is_ellipsoidal ? ReferenceSystem::Height::ellipsoid : ReferenceSystem::Height::sea_level;
  }
  return found;
}

}  // namespace unigrid::detail
