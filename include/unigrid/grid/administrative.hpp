// The administrative rules, which give each point one zone (NGA.SIG.0012, 7.4, 7.5 and 10.4).
#pragma once

#include "../core/checks.hpp"
#include "../core/points.hpp"
#include "../core/result.hpp"
#include "../detail/longitude.hpp"
#include "utm_ups.hpp"
#include "zone.hpp"

namespace unigrid {
namespace detail {

inline constexpr double utm_south_limit = -80;
inline constexpr double utm_north_limit = 84;

template <Lane T>
UNIGRID_KERNEL MaskOf<T> is_utm_latitude(const T& lat) noexcept {
  return both(lat >= utm_south_limit, lat < utm_north_limit);
}

/// The standard's Z (7.5), for a latitude in UTM's range.
template <Lane T>
UNIGRID_KERNEL T utm_code(const T& lat, const T& any_lon) noexcept {
  const T lon = settled(mul_add(nearest(any_lon * (1.0 / 360)), -360.0, any_lon));
  T number = floor_quotient(lon, 6) + 31.0;
  // Either side of 180 degrees the turn above may go either way.
  number = number + select(number > 60.0, -60.0, select(number < 1.0, 60.0, 0.0));
  const MaskOf<T> northern_europe = both(lat >= 56.0, both(lon >= 3.0, lon < 42.0));
  if (any(northern_europe)) {
    const MaskOf<T> norway = both(northern_europe, both(lat < 64.0, lon < 6.0));
    const MaskOf<T> svalbard = both(northern_europe, lat >= 72.0);
    const T svalbard_number =
        select(lon < 21.0, select(lon < 9.0, 31.0, 33.0), select(lon < 33.0, 35.0, 37.0));
    number = select(norway, 32.0, select(svalbard, svalbard_number, number));
  }
  return number * select(lat < 0.0, -1.0, 1.0);
}

UNIGRID_KERNEL Zone zone_of_checked(LatLon point) noexcept {
  return zone_with(is_utm_latitude(point.lat) ? utm_code(point.lat, point.lon)
                                              : flip_sign(polar_code, point.lat));
}

}  // namespace detail

/// The zone that owns `point`. A zone owns its south and west edges; 180 degrees is zone 1.
/// Fails if the latitude is outside [-90, 90] or either angle is not finite.
UNIGRID_CONSTEXPR Result<Zone> zone_of(LatLon point) noexcept {
  const Result<LatLon> valid = detail::checked(point);
  if (!valid) return valid.error();
  return detail::zone_of_checked(*valid);
}

/// `point` in the zone that owns it. Within 2 nm.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<UtmUps> to_utm_ups(LatLon point, const Ellipsoid& ellipsoid = E) noexcept {
  const Result<LatLon> valid = detail::checked(point);
  if (!valid) return valid.error();
  return to_utm_ups(*valid, detail::zone_of_checked(*valid), ellipsoid);
}

/// Point scale and convergence at `point`, in the zone that owns it.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(LatLon point, const Ellipsoid& ellipsoid = E) noexcept {
  const Result<Zone> zone = zone_of(point);
  if (!zone) return zone.error();
  return scale_convergence(point, *zone, ellipsoid);
}

/// `point` moved to the zone that owns it.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<UtmUps> to_administrative_zone(const UtmUps& point,
                                                        const Ellipsoid& ellipsoid = E) noexcept {
  const Result<LatLon> place = to_lat_lon(point, ellipsoid);
  if (!place) return place.error();
  return to_utm_ups(point, detail::zone_of_checked(*place), ellipsoid);
}

}  // namespace unigrid
