// The input checks that every conversion starts with.
#pragma once

#include <array>

#include "../detail/lane.hpp"
#include "../detail/longitude.hpp"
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

/// Whether the formulas can take the point as it is.
template <Lane T>
UNIGRID_KERNEL MaskOf<T> is_ordinary(const T& lat, const T& lon) noexcept {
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

/// `point` with its longitude in [-180, 180], or what is wrong with it.
UNIGRID_KERNEL Result<LatLon> checked(LatLon point) noexcept {
  if (within(point.lat, 90) && within(point.lon, 180)) [[likely]] {
    return point;
  }
  const Result<double> lat = checked_latitude(point.lat);
  if (!lat) return lat.error();
  const Result<double> lon = checked_longitude(point.lon);
  if (!lon) return lon.error();
  return LatLon{*lat, *lon};
}

/// Why some of these lengths is not within `length_limit`.
UNIGRID_CONSTEXPR Error length_error(double x, double y = 0, double z = 0) noexcept {
  if (is_finite(x) && is_finite(y) && is_finite(z)) {
    return {ErrorCode::outside_domain, "a length is beyond 1e30 metres"};
  }
  return {ErrorCode::not_finite, "a length is not a finite number"};
}

UNIGRID_KERNEL Result<GridPoint> checked(GridPoint point) noexcept {
  if (within(point.easting, length_limit) && within(point.northing, length_limit)) return point;
  return length_error(point.easting, point.northing);
}

}  // namespace unigrid::detail
