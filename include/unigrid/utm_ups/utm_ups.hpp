// Conversions in a zone that the caller names, free of the administrative rules.
#pragma once

#include "../core/points.hpp"
#include "../core/result.hpp"
#include "ups.hpp"
#include "utm.hpp"
#include "zone.hpp"

namespace unigrid {
namespace detail {

/// `to_utm_ups` for a UPS zone or an invalid zone. It is a separate function to keep the code for
/// UTM short.
UNIGRID_CONSTEXPR Result<UtmUps> to_ups(const Ellipsoid& ellipsoid, double lat, double lon,
                                        Zone zone) noexcept {
  if (!zone.is_valid()) return bad_zone;
  return ps_forward<UtmUps>(ellipsoid, ups_frame(code_of(zone)), {lat, lon}, zone);
}

}  // namespace detail

/// `point` in `zone`, however far outside it lies. Fails outside the projection's domain.
/// Within 2 nm inside the zone.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<UtmUps> to_utm_ups(LatLon point, Zone zone,
                                            const Ellipsoid& ellipsoid = E) noexcept {
  if (zone.number() == 0) return detail::to_ups(ellipsoid, point.lat, point.lon, zone);
  return detail::tm_forward<UtmUps>(ellipsoid, detail::utm_placement(detail::code_of(zone)), point,
                                    zone);
}

/// The point at an easting and northing. Fails outside the projection's domain. Within 3 nm inside
/// the zone.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<LatLon> to_lat_lon(const UtmUps& point,
                                            const Ellipsoid& ellipsoid = E) noexcept {
  if (!point.zone.is_valid()) return detail::bad_zone;

  if (point.zone.is_polar()) {
    return detail::ps_inverse(ellipsoid, detail::ups_frame(detail::code_of(point.zone)),
                              point.easting, point.northing);
  }
  return detail::tm_inverse(ellipsoid, detail::utm_placement(detail::code_of(point.zone)),
                            point.easting, point.northing);
}

/// `point` converted to `zone`. If only the hemisphere of a UTM zone changes, this just adds
/// 10,000 km to the northing or subtracts it.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<UtmUps> to_utm_ups(const UtmUps& point, Zone zone,
                                            const Ellipsoid& ellipsoid = E) noexcept {
  const Result<LatLon> place = to_lat_lon(point, ellipsoid);
  if (!place) return place.error();
  if (zone == point.zone) return point;
  if (zone.number() != 0 && zone.number() == point.zone.number()) {
    const double shift =
        detail::flip_sign(detail::utm_southern_false_northing, detail::code_of(point.zone));
    return UtmUps{zone, point.easting, point.northing + shift};
  }
  return to_utm_ups(*place, zone, ellipsoid);
}

/// `point`, if it is plausible for its zone: within 1,000 km of the central meridian, or for UPS in
/// the pole's hemisphere. A point further out is usually a mistake, such as a lost sign or swapped
/// numbers. No conversion makes this check; chain it before or after a conversion:
///
///   Result<UtmUps> checked = to_utm_ups(place, zone).and_then([](const UtmUps& point) {
///     return check_plausible(point);
///   });
///
/// Fails with `ErrorCode::outside_domain`.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<UtmUps> check_plausible(const UtmUps& point,
                                                 const Ellipsoid& ellipsoid = E) noexcept {
  if (!point.zone.is_valid()) return detail::bad_zone;
  const GridPoint metres{point.easting, point.northing};
  const Result<GridPoint> checked =
      point.zone.is_polar()
          ? detail::ps_plausible(ellipsoid, detail::ups_frame(detail::code_of(point.zone)), metres)
          : detail::tm_plausible(detail::utm_frame(ellipsoid, point.zone), metres);
  if (!checked) return checked.error();
  return point;
}

/// Point scale and convergence of `zone` at `point`. Inside the zone, the scale is accurate to
/// 1e-14 and the convergence to 1e-12 degrees.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(
    LatLon point, Zone zone, const Ellipsoid& ellipsoid = E) noexcept {
  if (!zone.is_valid()) return detail::bad_zone;
  if (zone.is_polar()) {
    return detail::ps_scale_convergence(ellipsoid, detail::ups_frame(detail::code_of(zone)), point);
  }
  return detail::tm_scale_convergence(ellipsoid, detail::utm_frame(ellipsoid, zone), point);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(
    const UtmUps& point, const Ellipsoid& ellipsoid = E) noexcept {
  const Result<LatLon> place = to_lat_lon(point, ellipsoid);
  if (!place) return place.error();
  return scale_convergence(*place, point.zone, ellipsoid);
}

}  // namespace unigrid
