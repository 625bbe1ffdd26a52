// How projections, frames, datums and grids print: in words, with their parameters.
#pragma once

#include <concepts>
#include <cstdint>
#include <variant>

#include "values.hpp"

namespace unigrid {

// datums.hpp and grids.hpp define these types. They are only declared here, so that a program that
// prints need not compile those headers. Each function that needs a definition is a template, and
// is compiled only where such a value is printed.
enum class AxisDirection : std::uint8_t;
struct CoordinateOnDatum;
class Datum;
struct DatumMention;
class Grid;
struct GridParameters;
struct Helmert;
class NationalReference;

namespace detail {

template <>
inline constexpr std::string_view spec_letters<NationalReference> = "s";

UNIGRID_CONSTEXPR void display(Printed& out, const TransverseMercatorParameters& map,
                               const FormatSpec& /*spec*/) noexcept {
  out.put_parameter("transverse Mercator, central meridian ", map.central_meridian);
  out.put_parameter(", scale ", map.scale);
  out.put_parameter(", origin ", map.origin_lat);
  out.put_parameter(" ", map.origin_lon.value_or(map.central_meridian));
  out.put_parameter(" at ", map.false_easting);
  out.put_parameter(" ", map.false_northing);
}

UNIGRID_CONSTEXPR void display(Printed& out, const PolarStereographicParameters& map,
                               const FormatSpec& spec) noexcept {
  display(out, map.pole, spec);
  out.put_parameter(" polar stereographic, central meridian ", map.central_meridian);
  if (map.scale || !map.standard_parallel) out.put_parameter(", scale ", map.scale.value_or(1));
  if (map.standard_parallel) out.put_parameter(", standard parallel ", *map.standard_parallel);
  if (map.origin) {
    out.put_parameter(", origin ", map.origin->lat);
    out.put_parameter(" ", map.origin->lon);
  } else {
    out.put(", pole");
  }
  out.put_parameter(" at ", map.false_easting);
  out.put_parameter(" ", map.false_northing);
}

UNIGRID_CONSTEXPR void display(Printed& out, LocalAxes axes, const FormatSpec& /*spec*/) noexcept {
  put_name(out, static_cast<int>(axes), {"east-north-up", "north-east-down"});
}

UNIGRID_CONSTEXPR void display(Printed& out, const LocalCartesianParameters& frame,
                               const FormatSpec& spec) noexcept {
  display(out, frame.axes, spec);
  out.put_parameter(", origin ", frame.origin.lat);
  out.put_parameter(" ", frame.origin.lon);
  out.put_parameter(" ", frame.origin.height);
  out.put_parameter(", orientation ", frame.orientation);
}

/// Whether `T` is one of the library's projections, or its local frame.
template <class T>
inline constexpr bool is_placed = false;
template <const auto& E>
inline constexpr bool is_placed<BasicTransverseMercator<E>> = true;
template <const auto& E>
inline constexpr bool is_placed<TransverseMercator<E>> = true;
template <const auto& E>
inline constexpr bool is_placed<Utm<E>> = true;
template <const auto& E>
inline constexpr bool is_placed<BasicPolarStereographic<E>> = true;
template <const auto& E>
inline constexpr bool is_placed<PolarStereographic<E>> = true;
template <const auto& E>
inline constexpr bool is_placed<Ups<E>> = true;
template <const auto& E>
inline constexpr bool is_placed<LocalCartesian<E>> = true;

template <class T>
  requires is_placed<T>
UNIGRID_CONSTEXPR void display(Printed& out, const T& placed, const FormatSpec& spec) noexcept {
  display(out, placed.parameters(), spec);
  out.put(", on ");
  display(out, placed.ellipsoid(), spec);
}

template <std::same_as<Helmert> T>
UNIGRID_CONSTEXPR void display(Printed& out, const T& shift, const FormatSpec& /*spec*/) noexcept {
  out.put_parameter("", shift.x);
  out.put_parameter(" ", shift.y);
  out.put_parameter(" ", shift.z);
  out.put_parameter(" m, ", shift.rx);
  out.put_parameter(" ", shift.ry);
  out.put_parameter(" ", shift.rz);
  out.put_parameter(" seconds, ", shift.ppm);
  out.put(" ppm");
}

template <std::same_as<Datum> T>
UNIGRID_CONSTEXPR void display(Printed& out, const T& datum, const FormatSpec& spec) noexcept {
  // A name such as "NORTH AMERICAN 1927, CONUS" ends in its region. A datum that `is_mean` may use
  // another region's solution, so it is printed without that part.
  if (datum.is_mean()) return out.put(datum.name().substr(0, datum.name().find(',')));
  if (!datum.name().empty()) return out.put(datum.name());
  display(out, datum.ellipsoid(), spec);
  out.put(" shifted by ");
  display(out, datum.to_wgs84({}), spec);  // {} is `RotationConvention::position_vector`
  out.put(" (position vector)");
}

template <std::same_as<DatumMention> T>
UNIGRID_CONSTEXPR void display(Printed& out, const T& mention, const FormatSpec& spec) noexcept {
  display(out, mention.datum, spec);
}

template <std::same_as<CoordinateOnDatum> T>
UNIGRID_CONSTEXPR void display(Printed& out, const T& read, const FormatSpec& spec) noexcept {
  display(out, read.coordinate, spec);
  out.put(" on ");
  display(out, read.datum, spec);
}

UNIGRID_CONSTEXPR void display(Printed& out, AxisDirection axis,
                               const FormatSpec& /*spec*/) noexcept {
  put_name(out, static_cast<int>(axis), {"east", "west", "north", "south"});
}

template <std::same_as<GridParameters> T>
UNIGRID_CONSTEXPR void display(Printed& out, const T& grid, const FormatSpec& spec) noexcept {
  if (std::holds_alternative<Zone>(grid.projection)) out.put("zone ");
  display_alternative(out, grid.projection, spec);
  if (grid.unit != 1) out.put_parameter(", unit ", grid.unit);
  if (grid.axes == T().axes) return;
  out.put(", axes ");
  display(out, grid.axes[0], spec);
  out.put(' ');
  display(out, grid.axes[1], spec);
}

template <std::same_as<Grid> T>
UNIGRID_CONSTEXPR void display(Printed& out, const T& grid, const FormatSpec& spec) noexcept {
  display(out, grid.parameters(), spec);
  out.put(", on ");
  if (const auto datum = grid.datum()) return display(out, *datum, spec);
  display(out, grid.ellipsoid(), spec);
  out.put(" with no datum");
}

template <std::same_as<NationalReference> T>
UNIGRID_CONSTEXPR void display(Printed& out, const T& cell, const FormatSpec& spec) noexcept {
  out.put(to_text(cell, spec.type == 's' ? Spacing::spaced : Spacing::compact));
}

}  // namespace detail
}  // namespace unigrid
