// How positions, cells and errors print. One that cannot be written prints as "error: " and the
// cause.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <type_traits>
#include <variant>

#include "../core/batch_report.hpp"
#include "../platform/instruction_set.hpp"
#include "../unigrid.hpp"
#include "printed.hpp"
#include "spec.hpp"

namespace unigrid {

// geodesics.hpp defines these two types. They are only declared here, so that a program that prints
// need not compile that header. The functions that print them are templates.
struct Destination;
struct Geodesic;

}  // namespace unigrid

namespace unigrid::detail {

/// The type letters that a value takes, and a '.' if it takes a precision.
template <class T>
inline constexpr std::string_view spec_letters{};
template <class T>
inline constexpr std::string_view spec_letters<Result<T>> = spec_letters<T>;
template <class T>
  requires std::same_as<T, LatLon> || std::same_as<T, Geodetic>
inline constexpr std::string_view spec_letters<T> = ".dmspigw";
template <class T>
  requires std::same_as<T, GridPoint> || std::same_as<T, Geocentric> || std::same_as<T, Local> ||
               std::same_as<T, Bounds> || std::same_as<T, ScaleConvergence> ||
               std::same_as<T, GridLine> || std::same_as<T, GridBorder> ||
               std::same_as<T, Rotation> || std::same_as<T, Geodesic> ||
               std::same_as<T, Destination> || std::same_as<T, double>
inline constexpr std::string_view spec_letters<T> = ".";
template <>
inline constexpr std::string_view spec_letters<UtmUps> = ".h";
template <>
inline constexpr std::string_view spec_letters<Mgrs> = ".sf";

UNIGRID_CONSTEXPR void display(Printed& out, const Error& error,
                               const FormatSpec& /*spec*/) noexcept {
  out.put(error.message);
  if (error.position == Error::no_position) return;
  out.put(" (at offset ");
  out.put_whole(error.position);
  out.put(')');
}

UNIGRID_CONSTEXPR void display_failure(Printed& out, const Error& error) noexcept {
  out.put("error: ");
  display(out, error, {});
}

template <std::size_t Capacity>
UNIGRID_CONSTEXPR void display(Printed& out, const FixedText<Capacity>& text,
                               const FormatSpec& /*spec*/) noexcept {
  out.put(text.view());
}

template <class T>
UNIGRID_CONSTEXPR void display(Printed& out, const Result<T>& result,
                               const FormatSpec& spec) noexcept {
  // The overloads that are declared later are found too, by argument-dependent lookup on `out`.
  if (result) return display(out, *result, spec);
  display_failure(out, result.error());
}

template <class T>
  requires std::same_as<T, LatLon> || std::same_as<T, Geodetic>
UNIGRID_CONSTEXPR void display(Printed& out, const T& point, const FormatSpec& spec) noexcept {
  // The type letters in `spec_letters` are in the order of `Form`, after the leading '.'.
  const auto form = static_cast<Form>(spec.type == 0 ? 0 : spec_letters<T>.find(spec.type) - 1);
  display(out, to_text(point, {form, spec.precision_or(default_decimals(form))}), spec);
}

template <class T>
  requires std::same_as<T, GridPoint> || std::same_as<T, Geocentric> || std::same_as<T, Local>
UNIGRID_CONSTEXPR void display(Printed& out, const T& point, const FormatSpec& spec) noexcept {
  display(out, to_text(point, spec.precision_or(3)), spec);
}

template <class T>
  requires std::same_as<T, Zone> || std::same_as<T, GridZone> || std::same_as<T, Gars> ||
           std::same_as<T, Georef>
UNIGRID_CONSTEXPR void display(Printed& out, const T& name, const FormatSpec& spec) noexcept {
  display(out, to_text(name), spec);
}

UNIGRID_CONSTEXPR void display(Printed& out, const UtmUps& point, const FormatSpec& spec) noexcept {
  display(out, spec.type == 'h' ? to_hybrid_text(point) : to_text(point, spec.precision_or(3)),
          spec);
}

UNIGRID_CONSTEXPR void display(Printed& out, Mgrs reference, const FormatSpec& spec) noexcept {
  while (reference.digits() > spec.precision_or(Mgrs::max_digits)) reference = *reference.parent();
  if (spec.type == 'f') return display(out, to_f16_text(reference), spec);
  display(out, to_text(reference, spec.type == 's' ? Spacing::spaced : Spacing::compact), spec);
}

template <class... T>
UNIGRID_CONSTEXPR void display_alternative(Printed& out, const std::variant<T...>& value,
                                           const FormatSpec& spec) noexcept {
  ((std::holds_alternative<T>(value) ? display(out, *std::get_if<T>(&value), spec) : void()), ...);
}

UNIGRID_CONSTEXPR void display(Printed& out, const Coordinate& coordinate,
                               const FormatSpec& spec) noexcept {
  display_alternative(out, coordinate.value, spec);
}

/// For a `Result<double>`.
template <std::same_as<double> T>
UNIGRID_CONSTEXPR void display(Printed& out, T value, const FormatSpec& spec) noexcept {
  display(out, write_numbers({}, {value}, spec.precision_or(7)), spec);
}

UNIGRID_CONSTEXPR void display(Printed& out, const ScaleConvergence& value,
                               const FormatSpec& spec) noexcept {
  display(out, write_numbers({}, {value.scale, value.convergence}, spec.precision_or(9)), spec);
}

UNIGRID_CONSTEXPR void display(Printed& out, const Bounds& box, const FormatSpec& spec) noexcept {
  display(out, write_numbers({}, {box.south, box.west}, spec.precision_or(7)), spec);
  out.put(' ');
  display(out, write_numbers({}, {box.north, box.east}, spec.precision_or(7)), spec);
}

template <class Line>
  requires std::same_as<Line, GridLine> || std::same_as<Line, GridBorder>
UNIGRID_CONSTEXPR void display(Printed& out, const Line& line, const FormatSpec& spec) noexcept {
  display(out, line.grid_zone, spec);
  out.put(' ');
  display(out, line.from, spec);
  out.put(" to ");
  display(out, line.to, spec);
}

/// For a `Result` of a key or a count.
template <std::integral Number>
UNIGRID_CONSTEXPR void display(Printed& out, Number number, const FormatSpec& /*spec*/) noexcept {
  const auto bits = static_cast<std::uint64_t>(number);
  const bool negative = std::is_signed_v<Number> && bits >> 63U != 0;
  if (negative) out.put('-');
  out.put_whole(negative ? 0 - bits : bits);
}

UNIGRID_CONSTEXPR void display(Printed& out, const KeyRange& keys,
                               const FormatSpec& /*spec*/) noexcept {
  out.put_whole(keys.first);
  out.put(" to ");
  out.put_whole(keys.last);
}

UNIGRID_CONSTEXPR void display(Printed& out, const Rotation& matrix,
                               const FormatSpec& spec) noexcept {
  for (const auto& row : matrix) {
    if (&row != matrix.data()) out.put("; ");
    display(out, write_numbers({}, {row[0], row[1], row[2]}, spec.precision_or(9)), spec);
  }
}

UNIGRID_CONSTEXPR void display(Printed& out, const TypedNumber& number,
                               const FormatSpec& spec) noexcept {
  display(out,
          write_numbers({}, {number.value},
                        number.decimals < max_decimals ? number.decimals : max_decimals),
          spec);
}

template <std::same_as<Geodesic> T>
UNIGRID_CONSTEXPR void display(Printed& out, const T& way, const FormatSpec& spec) noexcept {
  display(out, write_numbers({}, {way.distance}, spec.precision_or(3)), spec);
  out.put(' ');
  display(out, write_numbers({}, {way.start_azimuth, way.end_azimuth}, spec.precision_or(7)), spec);
}

template <std::same_as<Destination> T>
UNIGRID_CONSTEXPR void display(Printed& out, const T& end, const FormatSpec& spec) noexcept {
  display(out, write_numbers({}, {end.point.lat, end.point.lon, end.azimuth}, spec.precision_or(7)),
          spec);
}

UNIGRID_CONSTEXPR void display(Printed& out, const Ellipsoid& ellipsoid,
                               const FormatSpec& spec) noexcept {
  if (!ellipsoid.name().empty()) return out.put(ellipsoid.name());
  display(out, write_numbers("a b", {ellipsoid.a(), ellipsoid.b()}, 6), spec);
}

UNIGRID_CONSTEXPR void display(Printed& out, const batch::Report& report,
                               const FormatSpec& spec) noexcept {
  out.put_whole(report.failed);
  out.put(" failed");
  if (report) return;
  out.put("; at ");
  out.put_whole(report.first_index);
  out.put(": ");
  display(out, report.first_error, spec);
}

UNIGRID_CONSTEXPR void display(Printed& out, batch::InstructionSet set,
                               const FormatSpec& /*spec*/) noexcept {
  out.put(name_of(set));
}

/// The name at the enumerator's place in a list of words.
UNIGRID_CONSTEXPR void put_name(Printed& out, int index,
                                std::initializer_list<std::string_view> names) noexcept {
  for (const std::string_view name : names) {
    if (index-- == 0) out.put(name);
  }
}

UNIGRID_CONSTEXPR void display(Printed& out, Hemisphere side, const FormatSpec& /*spec*/) noexcept {
  put_name(out, static_cast<int>(side), {"north", "south"});
}

UNIGRID_CONSTEXPR void display(Printed& out, Lettering scheme,
                               const FormatSpec& /*spec*/) noexcept {
  put_name(out, static_cast<int>(scheme), {"by ellipsoid", "AA", "AL"});
}

UNIGRID_CONSTEXPR void display(Printed& out, Axis axis, const FormatSpec& /*spec*/) noexcept {
  put_name(out, static_cast<int>(axis), {"easting", "northing"});
}

UNIGRID_CONSTEXPR void display(Printed& out, Form form, const FormatSpec& /*spec*/) noexcept {
  put_name(out, static_cast<int>(form),
           {"decimal degrees", "degrees and minutes", "degrees, minutes and seconds", "packed",
            "ISO 6709", "geo URI", "WKT", "UTM/UPS", "MGRS-UTM hybrid", "MGRS", "grid zone", "GARS",
            "GEOREF", "NMEA", "map link", "JSON"});
}

UNIGRID_CONSTEXPR void display(Printed& out, ErrorCode code, const FormatSpec& /*spec*/) noexcept {
  put_name(out, static_cast<int>(code),
           {"none", "not_finite", "latitude_out_of_range", "outside_domain", "bad_zone",
            "bad_ellipsoid", "bad_parameter", "no_such_cell", "outside_band", "syntax", "ambiguous",
            "too_long", "size_mismatch", "other_datum", "missing_position"});
}

}  // namespace unigrid::detail
