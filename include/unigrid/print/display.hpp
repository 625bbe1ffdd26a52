// Which values print, and the part of a formatter that {fmt} and std::format share.
#pragma once

#include <concepts>
#include <cstdint>

#include "definitions.hpp"
#include "values.hpp"

namespace unigrid::detail {

/// Whether `T` is one of the `Listed` types. The printable types are listed by name, so that the
/// library never defines a formatter for a type that is not its own.
template <class T, class... Listed>
concept OneOf = (std::same_as<T, Listed> || ...);

template <class T>
inline constexpr bool is_printable =
    OneOf<T, LatLon, Geodetic, GridPoint, ScaleConvergence, Bounds, Zone, UtmUps, GridZone, Mgrs,
          KeyRange, Geodesic, Destination, GridLine, GridBorder, Gars, Georef, Geocentric, Local,
          Coordinate, TypedNumber, Ellipsoid, Error, ErrorCode, Hemisphere, Lettering, Axis, Form,
          MgrsText, Text, batch::Report, batch::InstructionSet, TransverseMercatorParameters,
          PolarStereographicParameters, LocalAxes, LocalCartesianParameters, Helmert, Datum,
          DatumMention, CoordinateOnDatum, AxisDirection, GridParameters, Grid,
          NationalReference> ||
    is_placed<T>;
template <class T>
inline constexpr bool is_printable<Result<T>> =
    is_printable<T> || std::integral<T> || OneOf<T, double, Rotation>;

template <class T>
concept Printable = is_printable<T>;

template <Printable T>
UNIGRID_CONSTEXPR Printed displayed(const T& value, const FormatSpec& spec) noexcept {
  Printed out;
  display(out, value, spec);
  return out;
}

/// A formatter for {fmt} or std::format. The two differ only in how they report a bad
/// specification, which is the job of `Refuse`.
template <Printable T, void (&Refuse)(const char*)>
class Formatter {
 public:
  template <class Context>
  UNIGRID_CONSTEXPR typename Context::iterator parse(Context& context) {
    const typename Context::iterator end =
        spec_.parse(context.begin(), context.end(), spec_letters<T>);
    if (end != context.end() && *end != '}') {
      Refuse("this unigrid value has no such format specification");
    }
    return end;
  }

  template <class Context>
  UNIGRID_FUNCTION typename Context::iterator format(const T& value, Context& context) const {
    return spec_.write(context.out(), displayed(value, spec_).view());
  }

 private:
  FormatSpec spec_;
};

}  // namespace unigrid::detail
