// In release 1.1 the batch calls took `std::span`, and now they take `Column`. A program may have
// written a function pointer's type with spans to pick one overload, for instance to pass it to
// `std::thread`. The overloads here keep such a program working.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>

#include "../core/batch_report.hpp"
#include "../ellipsoid/catalogue.hpp"
#include "../vectors/column.hpp"

namespace unigrid {
namespace detail {

template <class T>
inline constexpr bool is_span = false;
template <class T>
inline constexpr bool is_span<std::span<T>> = true;

template <class T>
UNIGRID_INLINE batch::Column<T> column_if_span(std::span<T> values) noexcept {
  return values;
}
template <class T>
UNIGRID_INLINE const T& column_if_span(const T& other) noexcept {
  return other;  // NOLINT(*-return-const-ref-from-parameter): only used within one expression
}

}  // namespace detail

namespace batch {

// Adds an overload of `name` that passes its spans on as columns. Only a conversion to a function
// pointer selects it, because an ordinary call cannot deduce `Returned`. The template parameters
// after `name` accept what a program may have written in angle brackets. Their values are not
// needed: a call through a pointer passes every argument, and the ellipsoid is one of them.
#define UNIGRID_SPAN_POINTER(name, ...)                                     \
  template <__VA_ARGS__, std::same_as<Report> Returned, class... Arguments> \
    requires(detail::is_span<Arguments> || ...)                             \
  UNIGRID_FUNCTION Returned name(Arguments... arguments) noexcept {         \
    return name(detail::column_if_span(arguments)...);                      \
  }

UNIGRID_SPAN_POINTER(to_utm_ups, const auto& E = wgs84)
UNIGRID_SPAN_POINTER(to_lat_lon, const auto& E = wgs84)
UNIGRID_SPAN_POINTER(scale_convergence, const auto& E = wgs84)
UNIGRID_SPAN_POINTER(scale_convergence, class Projection)
UNIGRID_SPAN_POINTER(forward, const auto& E = wgs84)
UNIGRID_SPAN_POINTER(forward, class Projection)
UNIGRID_SPAN_POINTER(inverse, const auto& E = wgs84)
UNIGRID_SPAN_POINTER(inverse, class Projection)
UNIGRID_SPAN_POINTER(to_geocentric, const auto& E = wgs84)
UNIGRID_SPAN_POINTER(to_geodetic, const auto& E = wgs84)
UNIGRID_SPAN_POINTER(from_geocentric, const auto& E = wgs84)
UNIGRID_SPAN_POINTER(to_mgrs_text, const auto& E = wgs84)
UNIGRID_SPAN_POINTER(mgrs_to_lat_lon, const auto& E = wgs84, class Texts = void)
UNIGRID_SPAN_POINTER(to_mgrs_keys, const auto& E = wgs84)
UNIGRID_SPAN_POINTER(mgrs_keys_to_lat_lon, const auto& E = wgs84)
UNIGRID_SPAN_POINTER(mgrs_keys_to_text, class Written = void)
UNIGRID_SPAN_POINTER(to_gars_text, class Written = void)
UNIGRID_SPAN_POINTER(to_georef_text, class Written = void)
UNIGRID_SPAN_POINTER(gars_to_lat_lon, class Texts = void)
UNIGRID_SPAN_POINTER(georef_to_lat_lon, class Texts = void)
UNIGRID_SPAN_POINTER(shift_datum, std::size_t Width = 0)

#undef UNIGRID_SPAN_POINTER

}  // namespace batch
}  // namespace unigrid
