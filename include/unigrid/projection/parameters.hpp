// The parameters of both projections (NGA.SIG.0012, sections 5 and 9), and the checks that they
// share.
#pragma once

#include <optional>

#include "../core/checks.hpp"
#include "../core/error.hpp"
#include "../core/points.hpp"
#include "../math/lane.hpp"

namespace unigrid {

/// The parameters of the standard's general form (5.4). With the default `origin_lat` and
/// `origin_lon` they are those of its preliminary form (5.1), in which the false easting is x_cm
/// and the false northing is y_eq.
struct TransverseMercatorParameters {
  double central_meridian = 0;
  double scale = 1;  ///< k0, on the central meridian
  double origin_lat = 0;
  std::optional<double> origin_lon{};  ///< the central meridian unless given
  double false_easting = 0;            ///< of the origin
  double false_northing = 0;
};

/// All three general forms: `scale` alone (9.1), with an `origin` (9.5), or a `standard_parallel`
/// in place of the scale (9.9).
struct PolarStereographicParameters {
  Hemisphere pole = Hemisphere::north;
  double central_meridian = 0;
  std::optional<double> scale{};  ///< k0, at the pole; if not given, 1 or from `standard_parallel`
  std::optional<double> standard_parallel{};
  std::optional<LatLon> origin{};  ///< the pole unless given
  double false_easting = 0;        ///< of the origin
  double false_northing = 0;
};

namespace detail {

/// Checks the central meridian, the scale and the false origin. If all are usable, returns the
/// meridian.
UNIGRID_CONSTEXPR Result<Meridian<double>> checked_parameters(double central_meridian, double k0,
                                                              double false_easting,
                                                              double false_northing) noexcept {
  if (!is_finite(central_meridian)) {
    return Error{ErrorCode::bad_parameter, "the central meridian is not a finite number"};
  }
  if (!within(k0, 1e9) || k0 < 1e-9) {
    return Error{ErrorCode::bad_parameter, "the scale must be from 1e-9 to 1e9"};
  }
  if (!within(false_easting, 1e12) || !within(false_northing, 1e12)) {
    return Error{ErrorCode::bad_parameter,
                 "the false easting and northing must be within 1e12 metres"};
  }
  return meridian_at(central_meridian);
}

inline constexpr Error bad_origin{ErrorCode::bad_parameter,
                                  "the origin is not a point in the projection's domain"};

}  // namespace detail
}  // namespace unigrid
