// Which lettering scheme goes with which ellipsoid (NGA.SIG.0012, 11.4). The table is kept apart
// from the code that letters the squares, as 11.5 asks.
#pragma once

#include <array>

#include "../ellipsoid/catalogue.hpp"
#include "lettering.hpp"

namespace unigrid {
namespace detail {

/// All that the table keeps of an ellipsoid. A whole `Ellipsoid` is nearly 600 bytes, which a
/// program that uses only WGS 84 should not have to hold.
struct AxisAndFlattening {
  UNIGRID_CONSTEXPR AxisAndFlattening(const Ellipsoid& ellipsoid) noexcept
      : a(ellipsoid.a()), f(ellipsoid.f()) {}

  double a;
  double f;
};

inline constexpr std::array<AxisAndFlattening, 5> al_ellipsoids{
    bessel1841, bessel1841_namibia, clarke1866, clarke1880, clarke1880_ign};

/// Whether MGRS works on this ellipsoid. On a much larger or smaller ellipsoid, the lettered
/// squares would not cover a zone, or the letters would not tell the bands apart.
UNIGRID_INLINE constexpr bool is_earth_sized(const Ellipsoid& ellipsoid) noexcept {
  return ellipsoid.a() >= 6'350'000 && ellipsoid.a() <= 6'400'000;
}

inline constexpr Error not_earth_sized{
    ErrorCode::bad_ellipsoid,
    "MGRS needs an ellipsoid of the Earth's size: a from 6350 to 6400 km"};

}  // namespace detail

/// `al` for the five ellipsoids of 11.4, however they were defined; otherwise `aa`.
[[nodiscard]] UNIGRID_INLINE constexpr Lettering lettering_of(const Ellipsoid& ellipsoid) noexcept {
  if (ellipsoid.a() == wgs84.a()) return Lettering::aa;
  for (const auto& [a, f] : detail::al_ellipsoids) {
    // The tolerances accept an ellipsoid whose figures were rounded, and are still tight enough to
    // tell all the ellipsoids of section 4 apart.
    if (detail::absolute(a - ellipsoid.a()) < 0.01 && detail::absolute(f - ellipsoid.f()) < 1e-8) {
      return Lettering::al;
    }
  }
  return Lettering::aa;
}

}  // namespace unigrid
