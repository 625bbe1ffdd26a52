// The input checks that every conversion starts with.
#pragma once

#include <array>

#include "../math/lane.hpp"
#include "../math/longitude.hpp"
#include "error.hpp"
#include "points.hpp"
#include "result.hpp"

namespace unigrid::detail {

/// Lengths up to this size keep every formula clear of overflow.
inline constexpr double length_limit = 1e30;

/// Two coordinates of one point or of a vector of points, in the order of their public type.
template <Lane T>
using Pair = std::array<T, 2>;
template <Lane T>
using Triple = std::array<T, 3>;

/// Whether the formulas can take the point as it is: its latitude is valid, and its longitude needs
/// no `reduced_longitude`.
template <Lane T>
UNIGRID_INLINE constexpr MaskOf<T> is_in_range(const T& lat, const T& lon) noexcept {
  return both(within(lat, 90), within(lon, longitude_limit));
}

UNIGRID_CONSTEXPR Result<double> checked_latitude(double lat) noexcept {
  if (!is_finite(lat)) return Error{ErrorCode::not_finite, "latitude is not a finite number"};
  if (!within(lat, 90)) {
    return Error{ErrorCode::latitude_out_of_range, "latitude is outside [-90, 90]"};
  }
  return lat;
}

UNIGRID_CONSTEXPR Result<double> checked_longitude(double lon) noexcept {
  if (!is_finite(lon)) return Error{ErrorCode::not_finite, "longitude is not a finite number"};
  return reduced_longitude(lon);
}

// Hot paths call `is_point`, `point_error` and `within_half_turn` in place of `checked`, so that
// their doubles stay in registers.

UNIGRID_INLINE constexpr bool is_point(double lat, double lon) noexcept {
  return within(lat, 90) && is_finite(lon);
}

/// The error for angles that `is_point` refuses.
UNIGRID_CONSTEXPR Error point_error(double lat, double lon) noexcept {
  const Result<double> valid = checked_latitude(lat);
  return valid ? checked_longitude(lon).error() : valid.error();
}

UNIGRID_INLINE constexpr double within_half_turn(double lon) noexcept {
  if (absolute(lon) <= 180) [[likely]] {
    return lon;
  }
  return reduced_longitude(lon);
}

/// `point` with its longitude in [-180, 180], or what is wrong with it.
UNIGRID_CONSTEXPR Result<LatLon> checked(LatLon point) noexcept {
  if (!is_point(point.lat, point.lon)) return point_error(point.lat, point.lon);
  return LatLon{point.lat, within_half_turn(point.lon)};
}

/// The error to report when at least one of these lengths is not within `length_limit`.
UNIGRID_CONSTEXPR Error length_error(double x, double y = 0, double z = 0) noexcept {
  if (is_finite(x) && is_finite(y) && is_finite(z)) {
    return {ErrorCode::outside_domain, "a length is beyond 1e30 metres"};
  }
  return {ErrorCode::not_finite, "a length is not a finite number"};
}

template <Lane T>
UNIGRID_INLINE constexpr MaskOf<T> are_lengths(const T& x, const T& y) noexcept {
  return both(within(x, length_limit), within(y, length_limit));
}

}  // namespace unigrid::detail
