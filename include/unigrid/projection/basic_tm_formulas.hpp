// The formulas of basic transverse Mercator (NGA.SIG.0012, 3.2, 3.5 and 6.3).
//
// With zeta = v + iu, the standard's two series for x and y are the parts of one complex sum,
// sin zeta cos zeta P(sin^2 zeta). Each direction has a `near` form, for the strip that holds a UTM
// zone, in which the inverse tangents are short series, and a `wide` form for the whole domain.
#pragma once

#include <array>
#include <cstddef>

#include "../detail/elementary.hpp"
#include "../detail/polynomial.hpp"
#include "../ellipsoid/ellipsoid.hpp"
#include "../ellipsoid/latitudes.hpp"

namespace unigrid::detail {

/// A point of the plane in units of R4: eta = x / R4, and xi = y / R4 as an angle.
template <Lane T>
struct TmPlane {
  T eta;
  Angle<T> xi;
};

/// The inverse's input. It has xi rounded to one double too, which is ready sooner.
template <Lane T>
struct TmGiven {
  T eta;
  Angle<T> xi;
  T xi_degrees;
};

/// A latitude in degrees, and a longitude from the central meridian.
template <Lane T>
struct TmGlobe {
  T lat;
  Angle<T> lambda;
};

/// Index delta (3.8), in degrees.
template <Lane T>
UNIGRID_KERNEL T tm_delta(const T& lat, const T& lambda) noexcept {
  return lesser(lesser(abs(lambda), abs(180.0 - abs(lambda))), 90.0 - abs(lat));
}

/// delta <= 70 degrees (3.7), without the rounding of a difference.
template <Lane T>
UNIGRID_KERNEL MaskOf<T> tm_covers(const T& lat, const T& lambda) noexcept {
  return either(either(abs(lambda) <= 70.0, abs(lambda) >= 110.0), abs(lat) >= 20.0);
}

/// The rectangle of 3.7, grown to hold the image of delta <= 70 degrees and the examples of 7.3.
template <Lane T>
UNIGRID_KERNEL MaskOf<T> tm_covers(const Ellipsoid& ellipsoid, const TmGiven<T>& point) noexcept {
  return both(abs(point.eta) <= 1.736 + 17.5 * series_of(ellipsoid).a[0],
              abs(point.xi_degrees) <= 180.1);
}

template <Lane T>
UNIGRID_KERNEL MaskOf<T> tm_is_near(const T& lambda) noexcept {
  return abs(lambda) <= 6.0;
}

/// A lens between the poles, inside which |tan lambda| < 0.108.
template <Lane T>
UNIGRID_KERNEL MaskOf<T> tm_is_near(const TmGiven<T>& point) noexcept {
  return abs(point.eta) <
         mul_add(point.xi_degrees * point.xi_degrees, -0.083 / (89.5 * 89.5), 0.083);
}

template <Lane T>
struct Zeta {
  Complex<T> sin;
  Complex<T> cos;
};

/// Eq. 3.8 without its inverse functions: tanh u = A and tan v = sin chi / B, where
/// A = cos chi sin lambda and B = cos chi cos lambda.
template <Lane T>
UNIGRID_KERNEL Zeta<T> zeta_of(const T& a, const T& b, const T& sin_chi) noexcept {
  const T cosh2_u = 1.0 / mul_add(-a, a, 1.0);
  const T sin_re = sin_chi * cosh2_u;
  const T cos_re = b * cosh2_u;
  return {.sin = {sin_re, a * cos_re}, .cos = {cos_re, -(a * sin_re)}};
}

/// The sum of Eq. 3.7 or of 3.5: what it adds to v is real, what it adds to u imaginary.
template <Lane T>
UNIGRID_KERNEL Complex<T> tm_sum(const Zeta<T>& zeta, const std::array<double, 6>& terms) noexcept {
  return (zeta.sin * zeta.cos) * polynomial_of_square(zeta.sin, terms);
}

/// 3.2, where `tm_is_near`.
template <Lane T>
UNIGRID_KERNEL TmPlane<T> tm_forward_near(const Ellipsoid& ellipsoid, const T& lat,
                                          const T& lambda) noexcept {
  const Conformal<T> chi = phi_to_chi(ellipsoid, lat);
  const T radians = lambda * degree;
  const T a = chi.cos * odd_series(radians, small_sin_terms);
  const T b_loss = chi.cos * even_series(radians, small_cos_terms);
  const Complex<T> sum =
      tm_sum(zeta_of<T>(a, chi.cos + b_loss, chi.sin), series_of(ellipsoid).forward);

  const T tan_gap = (chi.sin * b_loss) / mul_add(-chi.cos, b_loss, -1.0);  // tan(v - chi)
  const T gap = odd_series(tan_gap, std::array{-1.0 / 3, 1.0 / 5});
  const T whole = nearest(lat);
  return {.eta = odd_series(a, small_atanh_terms) + sum.im,
          .xi = {whole, mul_add(settled(lat - whole), degree, chi.shift) + gap + sum.re}};
}

/// 3.2, where `tm_covers`.
template <Lane T>
UNIGRID_KERNEL TmPlane<T> tm_forward_wide(const Ellipsoid& ellipsoid, const T& lat,
                                          const T& lambda) noexcept {
  const Conformal<T> chi = phi_to_chi(ellipsoid, lat);
  const SinCos<T> lon = sin_cos(lambda);
  const T a = chi.cos * lon.sin;
  const T b = chi.cos * lon.cos;
  const Complex<T> sum = tm_sum(zeta_of(a, b, chi.sin), series_of(ellipsoid).forward);
  const Angle<T> v = arctan(b, chi.sin);
  return {.eta = arctanh(a) + sum.im, .xi = {v.degrees, v.radians + sum.re}};
}

template <Lane T>
struct TmSphere {
  T du;  ///< u - eta
  T dv;  ///< v - xi
  SinCos<T> v;
};

/// The series of 3.5. The terms are enough for the sine and cosine of what it adds to v.
template <Lane T, std::size_t SinTerms, std::size_t CosTerms>
UNIGRID_KERNEL TmSphere<T> tm_unwind(const Ellipsoid& ellipsoid, const SinCos<T>& xi,
                                     const T& sinh_eta, const T& cosh_eta,
                                     const std::array<double, SinTerms>& sin_terms,
                                     const std::array<double, CosTerms>& cos_terms) noexcept {
  const Complex<T> sum = tm_sum<T>({.sin = {xi.sin * cosh_eta, xi.cos * sinh_eta},
                                    .cos = {xi.cos * cosh_eta, -(xi.sin * sinh_eta)}},
                                   series_of(ellipsoid).inverse);
  const T sin_dv = odd_series(sum.re, sin_terms);
  const T cos_loss = even_series(sum.re, cos_terms);
  return {.du = sum.im,
          .dv = sum.re,
          .v = {xi.sin + mul_add(xi.cos, sin_dv, xi.sin * cos_loss),
                xi.cos + mul_add(-xi.sin, sin_dv, xi.cos * cos_loss)}};
}

/// 3.5, where `tm_is_near`.
template <Lane T>
UNIGRID_KERNEL TmGlobe<T> tm_inverse_near(const Ellipsoid& ellipsoid,
                                          const TmGiven<T>& point) noexcept {
  const TmSphere<T> sphere = tm_unwind<T>(ellipsoid, sin_cos_latitude(point.xi_degrees),
                                          odd_series(point.eta, small_sinh_terms),
                                          even_series(point.eta, small_cosh_terms) + 1.0,
                                          std::array{-1.0 / 6}, std::array{-1.0 / 2, 1.0 / 24});
  const T u = point.eta + sphere.du;
  const T tan_lambda = odd_series(u, small_sinh_terms) / sphere.v.cos;
  const T sech_u = even_series(u, small_sech_terms) + 1.0;
  // How much the standard's sqrt(sinh^2 u + cos^2 v) exceeds cos v.
  const T excess = sphere.v.cos * even_series(tan_lambda, small_hypot_terms);
  const T sin_chi = sphere.v.sin * sech_u;
  const T cos_chi = (sphere.v.cos + excess) * sech_u;
  const T gap = odd_series<T>(sin_chi * excess, std::array{1.0 / 6, 3.0 / 40});  // v - chi
  const Angle<T> chi{point.xi.degrees, point.xi.radians + sphere.dv - gap};
  return {.lat = chi_to_phi(ellipsoid, chi, sin_chi, cos_chi),
          .lambda = {-0.0, odd_series(tan_lambda, small_atan_terms)}};
}

/// 3.5, where `tm_covers`.
template <Lane T>
UNIGRID_KERNEL TmGlobe<T> tm_inverse_wide(const Ellipsoid& ellipsoid,
                                          const TmGiven<T>& point) noexcept {
  const T sinh_eta = odd_series(point.eta, sinh_terms);
  const T cosh_eta = even_series(point.eta, cosh_terms) + 1.0;
  const TmSphere<T> sphere =
      tm_unwind<T>(ellipsoid, sin_cos<T>(point.xi.degrees, point.xi.radians * radian), sinh_eta,
                   cosh_eta, small_sin_terms, small_cos_terms);
  const T sinh_u = sinh_eta + mul_add(cosh_eta, odd_series(sphere.du, small_sinh_terms),
                                      sinh_eta * even_series(sphere.du, small_cosh_terms));
  // No northing in a double is the pole itself: take the nearest for it, with lambda = 0.
  const T cos_v = select(both(abs(sphere.v.cos) < 2e-16, abs(sinh_u) <= 0.0), 0.0, sphere.v.cos);
  const T across = sqrt(mul_add(sinh_u, sinh_u, cos_v * cos_v));
  const T sech_u = 1.0 / sqrt(mul_add(sinh_u, sinh_u, 1.0));
  return {.lat = chi_to_phi<T>(ellipsoid, arctan_latitude(across, sphere.v.sin),
                               sphere.v.sin * sech_u, across * sech_u),
          .lambda = arctan(cos_v, sinh_u)};
}

/// Point scale, and convergence in degrees (6.3).
template <Lane T>
UNIGRID_KERNEL Pair<T> tm_scale_convergence(const Ellipsoid& ellipsoid, const T& lat,
                                            const T& lambda) noexcept {
  const Conformal<T> chi = phi_to_chi(ellipsoid, lat);
  const SinCos<T> lon = sin_cos(lambda);
  const T a = chi.cos * lon.sin;
  // sigma1 - i sigma2
  const Complex<T> slope = polynomial_of_square(zeta_of<T>(a, chi.cos * lon.cos, chi.sin).sin,
                                                series_of(ellipsoid).slope);
  const T slope2 = mul_add(slope.re, slope.re, slope.im * slope.im);
  const Complex<T> turn = Complex<T>{lon.cos, chi.sin * lon.sin} * Complex<T>{slope.re, -slope.im};
  return {
      chi.stretch * (ellipsoid.r4() / ellipsoid.a()) * sqrt(chi.w2 * slope2 / mul_add(-a, a, 1.0)),
      in_degrees(arctan(turn.re, turn.im))};
}

}  // namespace unigrid::detail
