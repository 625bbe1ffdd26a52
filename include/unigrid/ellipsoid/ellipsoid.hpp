// The reference ellipsoid (NGA.SIG.0012, 2.1).
#pragma once

#include <array>
#include <string_view>

#include "../core/error.hpp"
#include "../core/result.hpp"
#include "../math/lane.hpp"
#include "series.hpp"

namespace unigrid {
namespace detail {
struct EllipsoidAccess;
}

/// The shape that stands for the Earth: a sphere flattened at the poles, with an equatorial radius
/// `a` and a flattening `f`. Use a constant such as `wgs84`, `find_ellipsoid`, or a factory below.
/// It carries the constants that the projections derive from it, so make it once.
/// Each factory fails unless 1e-6 <= a <= 1e12 and 0 <= f <= `max_flattening`.
/// Converting on another ellipsoid is not a datum shift.
class Ellipsoid {
 public:
  /// The library's error bounds hold up to this flattening.
  static constexpr double max_flattening = 1.0 / 150;

  UNIGRID_CONSTEXPR static Result<Ellipsoid> from_flattening(double a, double f) noexcept;
  UNIGRID_CONSTEXPR static Result<Ellipsoid> from_inverse_flattening(double a,
                                                                     double inverse) noexcept;
  UNIGRID_CONSTEXPR static Result<Ellipsoid> from_axes(double a, double b) noexcept;
  UNIGRID_CONSTEXPR static Result<Ellipsoid> from_eccentricity(double a, double e) noexcept;
  UNIGRID_CONSTEXPR static Result<Ellipsoid> from_eccentricity_squared(double a,
                                                                       double e2) noexcept;
  UNIGRID_CONSTEXPR static Result<Ellipsoid> sphere(double radius) noexcept;

  [[nodiscard]] UNIGRID_INLINE constexpr double a() const noexcept { return a_; }
  [[nodiscard]] UNIGRID_INLINE constexpr double b() const noexcept { return a_ - a_ * f_; }
  [[nodiscard]] UNIGRID_INLINE constexpr double f() const noexcept { return f_; }
  [[nodiscard]] UNIGRID_INLINE constexpr double e() const noexcept { return detail::sqrt(e2_); }
  [[nodiscard]] UNIGRID_INLINE constexpr double e2() const noexcept { return e2_; }
  /// The meridional isoperimetric radius (3.2).
  [[nodiscard]] UNIGRID_INLINE constexpr double r4() const noexcept { return series_.r4; }
  /// The coefficients a2, a4 ... a12 of the forward series of transverse Mercator (3.2).
  [[nodiscard]] UNIGRID_CONSTEXPR std::array<double, 6> a_coefficients() const noexcept {
    return series_.a;
  }
  /// The coefficients b2, b4 ... b12 of the inverse series of transverse Mercator (3.5).
  [[nodiscard]] UNIGRID_CONSTEXPR std::array<double, 6> b_coefficients() const noexcept {
    return series_.b;
  }
  /// The name and the NGA two-letter code in section 4; empty for an ellipsoid of your own.
  [[nodiscard]] UNIGRID_INLINE constexpr std::string_view name() const noexcept { return name_; }
  [[nodiscard]] UNIGRID_INLINE constexpr std::string_view code() const noexcept { return code_; }

  /// Compares size and shape, not names.
  friend UNIGRID_CONSTEXPR bool operator==(const Ellipsoid& x, const Ellipsoid& y) noexcept {
    return x.a_ == y.a_ && x.f_ == y.f_;
  }

 private:
  friend struct detail::EllipsoidAccess;

  UNIGRID_CONSTEXPR Ellipsoid(double a, double f) noexcept
      : a_(a), f_(f), e2_(f * (2 - f)), series_(detail::derive_series(a, f)) {}

  double a_;
  double f_;
  double e2_;
  detail::Series series_;
  std::string_view code_;
  std::string_view name_;
};

namespace detail {

struct EllipsoidAccess {
  UNIGRID_INLINE static constexpr const Series& series(const Ellipsoid& ellipsoid) noexcept {
    return ellipsoid.series_;
  }

  UNIGRID_CONSTEXPR static Ellipsoid named(std::string_view code, std::string_view name, double a,
                                           double f) noexcept {
    Ellipsoid ellipsoid(a, f);
    ellipsoid.code_ = code;
    ellipsoid.name_ = name;
    return ellipsoid;
  }
};

UNIGRID_INLINE constexpr const Series& series_of(const Ellipsoid& ellipsoid) noexcept {
  return EllipsoidAccess::series(ellipsoid);
}

inline constexpr Error bad_axis{ErrorCode::bad_ellipsoid,
                                "the semi-major axis must be from 1e-6 to 1e12 metres"};
inline constexpr Error bad_flattening{ErrorCode::bad_ellipsoid,
                                      "the flattening must be from 0 to 1/150"};

UNIGRID_CONSTEXPR bool is_axis(double a) noexcept { return within(a, 1e12) && a >= 1e-6; }

}  // namespace detail

UNIGRID_CONSTEXPR Result<Ellipsoid> Ellipsoid::from_flattening(double a, double f) noexcept {
  if (!detail::is_axis(a)) return detail::bad_axis;
  // The margin admits a flattening of 1/150 that was computed, with rounding, from the two axes or
  // from the eccentricity.
  if (!detail::within(f, max_flattening + 1e-15) || f < 0) return detail::bad_flattening;
  return Ellipsoid(a, f);
}

UNIGRID_CONSTEXPR Result<Ellipsoid> Ellipsoid::from_inverse_flattening(double a,
                                                                       double inverse) noexcept {
  if (!detail::is_finite(inverse) || inverse < 1) return detail::bad_flattening;
  return from_flattening(a, 1 / inverse);
}

UNIGRID_CONSTEXPR Result<Ellipsoid> Ellipsoid::from_axes(double a, double b) noexcept {
  if (!detail::is_axis(a)) return detail::bad_axis;
  if (!detail::within(b, a)) return detail::bad_flattening;
  return from_flattening(a, (a - b) / a);
}

UNIGRID_CONSTEXPR Result<Ellipsoid> Ellipsoid::from_eccentricity(double a, double e) noexcept {
  if (!detail::within(e, 1) || e < 0) return detail::bad_flattening;
  return from_eccentricity_squared(a, e * e);
}

UNIGRID_CONSTEXPR Result<Ellipsoid> Ellipsoid::from_eccentricity_squared(double a,
                                                                         double e2) noexcept {
  if (!detail::within(e2, 1)) return detail::bad_flattening;
  return from_flattening(a, e2 / (1 + detail::sqrt(1 - e2)));
}

UNIGRID_CONSTEXPR Result<Ellipsoid> Ellipsoid::sphere(double radius) noexcept {
  return from_flattening(radius, 0);
}

}  // namespace unigrid
