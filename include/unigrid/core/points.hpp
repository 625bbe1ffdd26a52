// The plain values that conversions take and give. Angles are degrees; lengths are metres. "The
// standard" is NGA.SIG.0012, and numbers such as (6.1) are its sections.
#pragma once

#include <cstdint>

#include "../math/elementary.hpp"
#include "../platform/config.hpp"

namespace unigrid {

/// A point on the ellipsoid. Any finite longitude is accepted; results lie in [-180, 180].
struct LatLon {
  double lat = 0;
  double lon = 0;

  friend UNIGRID_CONSTEXPR bool operator==(const LatLon&, const LatLon&) noexcept = default;
};

/// A point in space, with its height above the ellipsoid (not above sea level).
struct Geodetic {
  double lat = 0;
  double lon = 0;
  double height = 0;

  [[nodiscard]] UNIGRID_CONSTEXPR LatLon lat_lon() const noexcept { return {lat, lon}; }

  friend UNIGRID_CONSTEXPR bool operator==(const Geodetic&, const Geodetic&) noexcept = default;
};

/// A point in the plane of a projection: the standard's x and y.
struct GridPoint {
  double easting = 0;
  double northing = 0;

  friend UNIGRID_CONSTEXPR bool operator==(const GridPoint&, const GridPoint&) noexcept = default;
};

/// The point scale (6.1), and the angle from true north clockwise to grid north (6.2).
struct ScaleConvergence {
  double scale = 1;
  double convergence = 0;

  friend UNIGRID_CONSTEXPR bool operator==(const ScaleConvergence&,
                                           const ScaleConvergence&) noexcept = default;
};

/// A box of latitude and longitude. It crosses 180 degrees where `west > east`.
struct Bounds {
  double south = 0;
  double west = 0;
  double north = 0;
  double east = 0;

  friend UNIGRID_CONSTEXPR bool operator==(const Bounds&, const Bounds&) noexcept = default;
};

enum class Hemisphere : std::uint8_t { north, south };

/// The point that stands for a cell: its centre (12.3) or its south-west corner (12.4).
enum class Anchor : std::uint8_t { centre, corner };

[[nodiscard]] UNIGRID_CONSTEXPR double degrees_from_radians(double radians) noexcept {
  return radians * detail::radian;
}

[[nodiscard]] UNIGRID_CONSTEXPR double radians_from_degrees(double degrees) noexcept {
  return degrees * detail::degree;
}

}  // namespace unigrid
