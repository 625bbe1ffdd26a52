// The eastings and northings that GeographicLib allows in a zone.
#pragma once

#include "../core/checks.hpp"
#include "ups.hpp"
#include "utm.hpp"
#include "zone.hpp"

namespace unigrid {

/// Returns `point`, or fails with `ErrorCode::outside_domain` exactly where GeographicLib's
/// `UTMUPS::Forward` and `UTMUPS::Reverse` throw. Call it after `to_utm_ups` in a zone that you
/// name, or before `to_lat_lon`. A point on a limit is allowed. The limits are, in kilometres:
///
///               easting          northing
///   UTM north   0 to 1,000       -9,100 to 9,600
///   UTM south   0 to 1,000       900 to 19,600
///   UPS north   1,200 to 2,800   1,200 to 2,800
///   UPS south   700 to 3,300     700 to 3,300
///
/// It also fails for no zone, and wherever GeographicLib would give NaN instead of throwing.
/// `check_plausible` is the wider check, for data that is kept in one zone on purpose.
UNIGRID_CONSTEXPR Result<UtmUps> check_zone_limits(const UtmUps& point) noexcept {
  const auto& [zone, x, y] = point;
  if (!zone.is_valid()) return detail::bad_zone;
  if (!detail::are_lengths(x, y)) return detail::length_error(x, y);
  const bool north = zone.hemisphere() == Hemisphere::north;
  if (zone.is_polar()) {
    const double low = north ? 1'200'000 : 700'000;
    const double high = 2 * detail::ups_false_origin - low;
    if (x >= low && x <= high && y >= low && y <= high) return point;
    return Error{ErrorCode::outside_domain,
                 north ? "in UPS north, the easting and northing must be from 1,200 to 2,800 km"
                       : "in UPS south, the easting and northing must be from 700 to 3,300 km"};
  }
  if (x < 0 || x > 1'000'000) {
    return Error{ErrorCode::outside_domain, "in UTM, the easting must be from 0 to 1,000 km"};
  }
  const double equator = north ? 0 : detail::utm_southern_false_northing;
  if (y >= equator - 9'100'000 && y <= equator + 9'600'000) return point;
  return Error{ErrorCode::outside_domain,
               north ? "in a northern UTM zone, the northing must be from -9,100 to 9,600 km"
                     : "in a southern UTM zone, the northing must be from 900 to 19,600 km"};
}

}  // namespace unigrid
