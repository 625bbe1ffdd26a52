// The formulas of basic transverse Mercator (NGA.SIG.0012, 3.2, 3.5 and 6.3).
//
// With zeta = v + iu, the standard's two series for x and y are the imaginary and real parts of one
// complex sum, sin 2 zeta P(cos 2 zeta), where P is a polynomial.
//
// The forward and the inverse formula each have two forms. `TmStrip` is valid only in a strip
// around the central meridian that is wide enough for a UTM zone. Angles are small there, so short
// series can replace the inverse tangents. `TmWide` is valid in the whole domain.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>

#include "../ellipsoid/ellipsoid.hpp"
#include "../ellipsoid/latitudes.hpp"
#include "../math/elementary.hpp"
#include "../math/polynomial.hpp"

namespace unigrid::detail {

/// As a first argument, these choose the form of a formula.
struct TmStrip {};
struct TmWide {};
template <class F>
concept TmForm = std::same_as<F, TmStrip> || std::same_as<F, TmWide>;

/// The domain is the points whose `tm_delta` is at most this many degrees (3.7).
inline constexpr double tm_max_delta = 70;
/// How far the strip of the forward formula reaches on each side of the central meridian, in
/// degrees. It holds every UTM zone: the widest, 32V and those of Svalbard, reach exactly this far.
inline constexpr double tm_strip_half_width = 6;

/// A point of the plane in units of R4: eta = x / R4, and xi = y / R4 as an angle.
template <Lane T>
struct TmPlane {
  T eta;
  Angle<T> xi;
};

/// A `TmPlane` as the inverse takes it. `xi_degrees` is xi again, rounded to one double. It is
/// quicker to compute than the two parts of `xi`, and is precise enough for every step but the
/// final sum that gives the latitude.
template <Lane T>
struct TmInverseInput {
  T eta;
  Angle<T> xi;
  T xi_degrees;
};

/// A latitude in degrees, and a longitude from the central meridian.
template <Lane T>
struct TmAngles {
  T lat;
  Angle<T> lambda;
};

/// The standard's index delta (3.8), on which the error of the series depends. It is the least of
/// the point's angles from the central meridian, from the opposite meridian and from the nearer
/// pole, in degrees. `lambda` is the longitude from the central meridian.
template <Lane T>
UNIGRID_INLINE constexpr T tm_delta(const T& lat, const T& lambda) noexcept {
  return lesser(lesser(absolute(lambda), absolute(180.0 - absolute(lambda))), 90.0 - absolute(lat));
}

/// Whether delta <= 70 degrees (3.7). This compares the angles directly, because the subtractions
/// in `tm_delta` could round a point across the limit.
template <Lane T>
UNIGRID_INLINE constexpr MaskOf<T> tm_covers(const T& lat, const T& lambda) noexcept {
  return either(either(absolute(lambda) <= tm_max_delta, absolute(lambda) >= 180 - tm_max_delta),
                absolute(lat) >= 90 - tm_max_delta);
}

/// Whether a point of the plane is in the domain of the inverse. That is the rectangle of 3.7,
/// enlarged to hold every point that the forward formula can give, and the examples of 7.3.
template <Lane T>
UNIGRID_INLINE constexpr MaskOf<T> tm_covers(const Ellipsoid& ellipsoid,
                                             const TmInverseInput<T>& point) noexcept {
  // The forward formula gives its largest eta on the equator, where
  //   eta = u + a2 (sinh 2u + a4 / a2 sinh 4u + ...).
  // `widest_u` is a bound on u there, and `widest_bracket` is a bound on the sum in brackets.
  constexpr double widest_u = 1.736;       // arctanh sin 70 degrees = 1.7354, rounded up
  constexpr double widest_bracket = 17.5;  // the sum is 16.1 on a sphere, and 17.1 at f = 1/150
  constexpr double highest_xi = 180.1;     // degrees; examples 22 to 24 of 7.3 lie at 180.04
  return both(absolute(point.eta) <= widest_u + widest_bracket * series_of(ellipsoid).a[0],
              absolute(point.xi_degrees) <= highest_xi);
}

template <Lane T>
UNIGRID_INLINE constexpr MaskOf<T> tm_in_strip(const T& lambda) noexcept {
  return absolute(lambda) <= tm_strip_half_width;
}

/// Whether a point of the plane is in the strip of the inverse formula. That strip is shaped like a
/// lens: it lies between two parabolas, is widest on the equator and closes near each pole. Testing
/// this costs less than finding lambda. Inside the lens |u| < 0.085 and |tan lambda| < 0.108, which
/// are the ranges of the short series.
template <Lane T>
UNIGRID_INLINE constexpr MaskOf<T> tm_in_strip(const TmInverseInput<T>& point) noexcept {
  // The limit of eta on the equator. u may differ from eta by 0.002, and must stay below 0.085.
  constexpr double half_width = 0.083;
  // The xi at which the lens closes, in degrees. It stops short of the pole, where the strip's
  // formula would divide 0 by 0.
  constexpr double tip = 89.5;
  return absolute(point.eta) <
         mul_add(point.xi_degrees * point.xi_degrees, -half_width / (tip * tip), half_width);
}

/// The four functions from which 3.3 builds every term.
template <Lane T>
struct DoubleAngles {
  T sin_2v;
  T cos_2v;
  T sinh_2u;
  T cosh_2u;
};

/// 2 cosh^2 u, from A = tanh u.
template <Lane T>
UNIGRID_INLINE constexpr T double_angle_gain(const T& a) noexcept {
  return 2.0 / mul_add(-a, a, 1.0);
}

/// Eq. 3.8 without its inverse functions: tanh u = A and tan v = sin chi / B, where
/// A = cos chi sin lambda and B = cos chi cos lambda.
template <Lane T>
UNIGRID_INLINE constexpr DoubleAngles<T> double_angles(const T& a, const T& b, const T& sin_chi,
                                                       const T& gain) noexcept {
  const T lift = sin_chi * gain;
  return {b * lift, mul_add(-sin_chi, lift, 1.0), a * gain, gain - 1.0};
}

/// The polynomial with these `terms`, at cos 2 zeta.
template <Lane T, std::size_t N>
UNIGRID_INLINE constexpr ComplexNumber<T> polynomial_in_cosine(
    const DoubleAngles<T>& d, const std::array<double, N>& terms) noexcept {
  return polynomial<T>({d.cos_2v * d.cosh_2u, -(d.sin_2v * d.sinh_2u)},
                       mul_add(d.cos_2v, d.cos_2v, d.sinh_2u * d.sinh_2u), terms);
}

/// The value of the series in Eq. 3.7 (forward) or in section 3.5 (inverse). Its real part is the
/// correction along the meridian, between v and xi. Its imaginary part is the correction across the
/// meridian, between u and eta.
template <Lane T, std::size_t N>
UNIGRID_INLINE constexpr ComplexNumber<T> tm_sum(const DoubleAngles<T>& d,
                                                 const std::array<double, N>& terms) noexcept {
  return ComplexNumber<T>{d.sin_2v * d.cosh_2u, d.cos_2v * d.sinh_2u} *
         polynomial_in_cosine(d, terms);
}

/// The forward formula (3.2), for points that pass `tm_in_strip`.
template <Lane T>
UNIGRID_INLINE constexpr TmPlane<T> basic_tm_forward(TmStrip /*form*/, const Ellipsoid& ellipsoid,
                                                     const T& lat, const T& lambda) noexcept {
  const Conformal<T> chi = phi_to_chi(ellipsoid, lat);
  const T a = chi.cos * (lambda * polynomial<T>(lambda * lambda, strip_sin_terms));
  const T b_loss = chi.cos * even_series(lambda, strip_cos_terms);

  // Divisions are slow, so both start here. The processor works on u and v while it waits for them.
  const T gain = double_angle_gain(a);
  const T tan_gap = (chi.sin * b_loss) / mul_add(-chi.cos, b_loss, -1.0);  // tan(v - chi)
  const T u = odd_series(a, small_atanh_terms);
  const T whole = nearest(lat);
  const T v_rest = mul_add(settled(lat - whole), degree, chi.shift) +
                   odd_series(tan_gap, std::array{-1.0 / 3, 1.0 / 5});
  const ComplexNumber<T> sum =
      tm_sum(double_angles<T>(a, chi.cos + b_loss, chi.sin, gain), series_of(ellipsoid).forward);
  return {.eta = u + sum.im, .xi = {whole, v_rest + sum.re}};
}

/// The forward formula (3.2), for all points that pass `tm_covers`.
template <Lane T>
UNIGRID_INLINE constexpr TmPlane<T> basic_tm_forward(TmWide /*form*/, const Ellipsoid& ellipsoid,
                                                     const T& lat, const T& lambda) noexcept {
  const Conformal<T> chi = phi_to_chi(ellipsoid, lat);
  const SinCos<T> lon = sin_cos(lambda);
  const T a = chi.cos * lon.sin;
  const T b = chi.cos * lon.cos;
  const ComplexNumber<T> sum =
      tm_sum(double_angles(a, b, chi.sin, double_angle_gain(a)), series_of(ellipsoid).forward);
  const Angle<T> v = arctan(b, chi.sin);
  return {.eta = arctanh(a) + sum.im, .xi = {v.degrees, v.radians + sum.re}};
}

/// The `DoubleAngles` for the inverse, which has xi and eta in place of v and u.
template <Lane T>
UNIGRID_INLINE constexpr DoubleAngles<T> double_angles(const SinCos<T>& xi, const T& sinh_eta,
                                                       const T& cosh_eta) noexcept {
  const T two_sinh = sinh_eta + sinh_eta;
  return {(xi.sin + xi.sin) * xi.cos, (xi.cos - xi.sin) * (xi.cos + xi.sin), two_sinh * cosh_eta,
          mul_add(two_sinh, sinh_eta, 1.0)};
}

/// The inverse formula (3.5), for points that pass `tm_in_strip`. For them `tm_sum` is below 0.002,
/// and its last term, b12, is smaller than the rounding error and is left out.
template <Lane T>
UNIGRID_INLINE constexpr TmAngles<T> basic_tm_inverse(TmStrip /*form*/, const Ellipsoid& ellipsoid,
                                                      const TmInverseInput<T>& point) noexcept {
  const SinCos<T> xi = sin_cos_latitude(point.xi_degrees);
  const auto [dv, du] = tm_sum(double_angles<T>(xi, odd_series(point.eta, small_sinh_terms),
                                                even_series(point.eta, small_cosh_terms) + 1.0),
                               series_of(ellipsoid).inverse_in_strip);
  const T u = point.eta + du;
  const T dv2 = dv * dv;
  const T sin_dv = dv * mul_add(dv2, -1.0 / 6, 1.0);
  const T cos_dv = mul_add(dv2, mul_add(dv2, 1.0 / 24, -0.5), 1.0);
  const T cos_v = mul_add(xi.cos, cos_dv, -(xi.sin * sin_dv));

  // The lines after this division do not need its result at first, so they run while it finishes.
  const T tan_lambda = odd_series(u, small_sinh_terms) / cos_v;
  const T sech_u = even_series(u, small_sech_terms) + 1.0;
  const T sin_chi = mul_add(xi.sin, cos_dv, xi.cos * sin_dv) * sech_u;
  const T gain = phi_gain(ellipsoid, sin_chi);
  // The standard's sqrt(sinh^2 u + cos^2 v) exceeds cos v by `lead * rest`.
  const T tan2 = tan_lambda * tan_lambda;
  const T lead = cos_v * tan2;
  const T rest = polynomial(tan2, small_hypot_terms);
  const T cos_chi = mul_add(lead, rest, cos_v) * sech_u;
  const T gap = odd_series<T>(sin_chi * lead * rest, std::array{1.0 / 6, 3.0 / 40});  // v - chi
  const T phi = mul_add(gain, cos_chi, point.xi.radians + dv) - gap;
  return {.lat = in_degrees<T>({point.xi.degrees, phi}),
          .lambda = {-0.0, odd_series(tan_lambda, small_atan_terms)}};
}

/// The inverse formula (3.5), for all points that pass `tm_covers`. For them `tm_sum` is below
/// 0.035, so the series for small angles apply to it.
template <Lane T>
UNIGRID_INLINE constexpr TmAngles<T> basic_tm_inverse(TmWide /*form*/, const Ellipsoid& ellipsoid,
                                                      const TmInverseInput<T>& point) noexcept {
  const SinCos<T> xi = sin_cos<T>(point.xi.degrees, point.xi.radians * radian);
  const T sinh_eta = odd_series(point.eta, sinh_terms);
  const T cosh_eta = even_series(point.eta, cosh_terms) + 1.0;
  const auto [dv, du] = tm_sum(double_angles(xi, sinh_eta, cosh_eta), series_of(ellipsoid).inverse);
  const T sin_dv = odd_series(dv, small_sin_terms);
  const T cos_loss = even_series(dv, small_cos_terms);
  const T sin_v = xi.sin + mul_add(xi.cos, sin_dv, xi.sin * cos_loss);
  const T found_cos_v = xi.cos + mul_add(-xi.sin, sin_dv, xi.cos * cos_loss);
  const T sinh_u = sinh_eta + mul_add(cosh_eta, odd_series(du, small_sinh_terms),
                                      sinh_eta * even_series(du, small_cosh_terms));

  // No double is exactly the northing of the pole. On the central meridian, treat the nearest
  // double as the pole, which gives it lambda = 0.
  // In radians. Doubles near that northing are 1.9 nm apart, and this is two thirds of the gap.
  constexpr double at_pole = 2e-16;
  const T cos_v =
      select(both(absolute(xi.cos) < at_pole, absolute(point.eta) <= 0.0), 0.0, found_cos_v);
  const T across = sqrt(mul_add(sinh_u, sinh_u, cos_v * cos_v));
  const T sech_u = 1.0 / sqrt(mul_add(sinh_u, sinh_u, 1.0));
  const Angle<T> chi = arctan_latitude(across, sin_v);
  return {.lat = in_degrees<T>({chi.degrees, chi_to_phi<T>(ellipsoid, chi.radians, sin_v * sech_u,
                                                           across * sech_u)}),
          .lambda = arctan(cos_v, sinh_u)};
}

/// Point scale, and convergence in degrees (6.3).
template <Lane T>
UNIGRID_INLINE constexpr Pair<T> tm_scale_convergence(const Ellipsoid& ellipsoid, const T& lat,
                                                      const T& lambda) noexcept {
  const Conformal<T> chi = phi_to_chi(ellipsoid, lat);
  const SinCos<T> lon = sin_cos(lambda);
  const T a = chi.cos * lon.sin;
  // `slope` is sigma1 - i sigma2, in the symbols of 6.3.
  const ComplexNumber<T> slope =
      polynomial_in_cosine(double_angles<T>(a, chi.cos * lon.cos, chi.sin, double_angle_gain(a)),
                           series_of(ellipsoid).slope);
  const T slope2 = mul_add(slope.re, slope.re, slope.im * slope.im);
  const ComplexNumber<T> turn =
      ComplexNumber<T>{lon.cos, chi.sin * lon.sin} * ComplexNumber<T>{slope.re, -slope.im};
  return {
      chi.stretch * (ellipsoid.r4() / ellipsoid.a()) * sqrt(chi.w2 * slope2 / mul_add(-a, a, 1.0)),
      in_degrees(arctan(turn.re, turn.im))};
}

}  // namespace unigrid::detail
