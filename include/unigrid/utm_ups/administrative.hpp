// The administrative rules, which give each point one zone (NGA.SIG.0012, 7.4, 7.5 and 10.4).
#pragma once

#include "../core/checks.hpp"
#include "../core/points.hpp"
#include "../core/result.hpp"
#include "../math/longitude.hpp"
#include "utm_ups.hpp"
#include "zone.hpp"

namespace unigrid {
namespace detail {

inline constexpr double utm_south_limit = -80;
inline constexpr double utm_north_limit = 84;

/// The two exceptions of 7.5: the part of zone 31 that goes to zone 32, and zones 31X to 37X.
inline constexpr Bounds norway{.south = 56, .west = 3, .north = 64, .east = 6};
inline constexpr Bounds svalbard{.south = 72, .west = 0, .north = utm_north_limit, .east = 42};

/// The exceptions change a point's zone only between 3 E, which is the west edge of `norway`, and
/// 36 E. These two constants give a span that holds all of that and takes one comparison to test:
/// within 18 degrees of 21 E, or 3 E to 39 E.
inline constexpr double exceptions_middle = (svalbard.west + svalbard.east) / 2;
inline constexpr double exceptions_reach = exceptions_middle - norway.west;

/// The largest double below 180. It is the last longitude in zone 60, since 180 is in zone 1.
inline constexpr double below_antimeridian = 180 - 0x1p-45;

template <Lane T>
UNIGRID_INLINE constexpr MaskOf<T> is_utm_latitude(const T& lat) noexcept {
  return both(lat >= utm_south_limit, lat < utm_north_limit);
}

/// Brings a longitude of up to a few turns into [-180, 180) exactly. That is the range in which the
/// zones are numbered.
template <Lane T>
UNIGRID_INLINE constexpr T from_antimeridian(const T& lon) noexcept {
  const T turned = settled(mul_add(nearest(lon * (1.0 / 360)), -360.0, lon));
  return turned + select(turned >= 180.0, -360.0, select(turned < -180.0, 360.0, 0.0));
}

/// A quick test of whether `regular_utm_number` gives the point's zone. If true, |lon| < 180 and
/// the exceptions for Norway and Svalbard do not change the zone. It is also false for some points
/// near those areas whose zone is regular, and they merely take the slower path.
UNIGRID_INLINE constexpr bool has_regular_zone(double lat, double lon) noexcept {
  const bool elsewhere =
      either(lat<norway.south, absolute(lon - exceptions_middle)> exceptions_reach);
  return both(within(lon, below_antimeridian),
              either(elsewhere, both(lat < svalbard.south, lon >= norway.east)));
}

/// The zone of 6 degrees that holds a longitude in [-180, 180).
template <Lane T>
UNIGRID_INLINE constexpr T regular_utm_number(const T& lon) noexcept {
  // This is 31 + (floor(lon) - 2.5) / 6, rounded. Zone 31 has the whole degrees 0 to 5, whose
  // middle is 2.5, and each zone is 6 degrees on. A whole degree is at most 2.5 from its zone's
  // middle, so the value is within 0.42 of the zone's number. For 11.7 E it is 32.42, which rounds
  // to 32.
  return nearest(mul_add(round_down(lon), 1.0 / 6, 31 - 2.5 / 6));
}

/// The standard's |Z| (7.5), for a latitude in UTM's range and a longitude in [-180, 180).
template <Lane T>
UNIGRID_INLINE constexpr T utm_number(const T& lat, const T& lon) noexcept {
  const MaskOf<T> in_norway = both(both(lat >= norway.south, lat < norway.north),
                                   both(lon >= norway.west, lon < norway.east));
  const MaskOf<T> in_svalbard =
      both(lat >= svalbard.south, both(lon >= svalbard.west, lon < svalbard.east));
  // Svalbard has no zones 32, 34 and 36. Each is split between its neighbours along its central
  // meridian: 9, 21 or 33 E.
  const T svalbard_number =
      select(lon < 21.0, select(lon < 9.0, 31.0, 33.0), select(lon < 33.0, 35.0, 37.0));
  return select(in_norway, 32.0, select(in_svalbard, svalbard_number, regular_utm_number(lon)));
}

/// A number whose sign bit is set if `lat` is in the southern hemisphere. A latitude of -0.0 counts
/// as north, and adding +0.0 turns it into +0.0.
template <Lane T>
UNIGRID_INLINE constexpr T hemisphere_sign(const T& lat) noexcept {
  return lat + settled(T(0.0));
}

// The next two functions serve the few points that are polar or fail `has_regular_zone`. They are
// not forced inline, which keeps the code for the other points short and quick to compile.

/// The easting and northing of a valid point in UPS. `code` is `polar_code`, negated in the south.
UNIGRID_CONSTEXPR Pair<double> in_polar_zone(const Ellipsoid& ellipsoid, double code, double lat,
                                             double lon) noexcept {
  return ps_to_metres(ellipsoid, ups_frame(code), lat, lon);
}

/// The number of the UTM zone that owns a valid point, and its longitude in [-180, 180).
UNIGRID_CONSTEXPR Pair<double> number_and_longitude(double lat, double lon) noexcept {
  const double turned = from_antimeridian(lon);
  return {utm_number(lat, turned), turned};
}

/// Projects a valid point in the zone that owns it, and returns the zone's code, the easting and
/// the northing. `lon` must be in [-180, 180].
UNIGRID_INLINE constexpr Triple<double> in_own_zone(const Ellipsoid& ellipsoid, double lat,
                                                    double lon) noexcept {
  if (!is_utm_latitude(lat)) {
    const double code = flip_sign(polar_code, lat);
    const Pair<double> xy = in_polar_zone(ellipsoid, code, lat, lon);
    return {code, xy[0], xy[1]};
  }
  const auto [number, turned] = has_regular_zone(lat, lon)
                                    ? Pair<double>{regular_utm_number(lon), lon}
                                    : number_and_longitude(lat, lon);
  const UtmPlacement<double> zone{number, hemisphere_sign(lat)};
  // The rules keep every point within 6 degrees of its central meridian.
  const double lambda = settled(turned - settled(utm_central_meridian(number)));
  const Pair<double> xy = with_fma_if_present<TmForward<TmStrip>>(ellipsoid, zone, lat, lambda);
  return {flip_sign(number, zone.side), xy[0], xy[1]};
}

UNIGRID_INLINE constexpr Zone zone_of_checked(LatLon point) noexcept {
  const double size =
      is_utm_latitude(point.lat) ? utm_number(point.lat, from_antimeridian(point.lon)) : polar_code;
  return zone_with(flip_sign(size, hemisphere_sign(point.lat)));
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
  if (!detail::is_point(point.lat, point.lon)) return detail::point_error(point.lat, point.lon);
  const auto [code, x, y] =
      detail::in_own_zone(ellipsoid, point.lat, detail::within_half_turn(point.lon));
  return UtmUps{detail::zone_with(code), x, y};
}

/// Point scale and convergence at `point`, in the zone that owns it.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(
    LatLon point, const Ellipsoid& ellipsoid = E) noexcept {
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
