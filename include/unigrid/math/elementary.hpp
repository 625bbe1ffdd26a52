// Sine, cosine and the inverse tangents, without libm and without jumps. Angles are brought into
// range while they are in degrees, because subtracting a multiple of 90 is exact.
#pragma once

#include <array>
#include <cstddef>

#include "elementary_terms.hpp"
#include "lane.hpp"
#include "polynomial.hpp"

namespace unigrid::detail {

inline constexpr double degree = 0.017453292519943295769;  // pi / 180
inline constexpr double radian = 57.295779513082320877;    // 180 / pi

/// x + x^3 P(x^2): an odd function from its table in elementary_terms.hpp.
template <Lane T, std::size_t N>
UNIGRID_INLINE constexpr T odd_series(const T& x, const std::array<double, N>& terms) noexcept {
  const T square = x * x;
  return mul_add(x * square, polynomial(square, terms), x);
}

/// x^2 P(x^2): an even function, less its leading 1.
template <Lane T, std::size_t N>
UNIGRID_INLINE constexpr T even_series(const T& x, const std::array<double, N>& terms) noexcept {
  const T square = x * x;
  return square * polynomial(square, terms);
}

template <Lane T>
struct SinCos {
  T sin;
  T cos;
};

/// The sine and cosine, for |degrees| <= 45.
template <Lane T>
UNIGRID_INLINE constexpr SinCos<T> sin_cos_octant(const T& degrees) noexcept {
  const T square = degrees * degrees;
  return {mul_add(degrees, degree, settled(degrees * polynomial(square, sin_degrees_terms))),
          mul_add(square, polynomial(square, cos_degrees_terms), 1.0)};
}

/// The sine and cosine, for |degrees| <= 90.
template <Lane T>
UNIGRID_INLINE constexpr SinCos<T> sin_cos_latitude(const T& degrees) noexcept {
  const T size = absolute(degrees);
  const MaskOf<T> steep = size > 45.0;
  const SinCos<T> octant = sin_cos_octant<T>(lesser(size, settled(90.0 - size)));
  return {flip_sign(select(steep, octant.cos, octant.sin), degrees),
          select(steep, octant.sin, octant.cos)};
}

/// The sine and cosine of 90 * `quarters` + `degrees`, for whole `quarters` and |degrees| <= 45.
template <Lane T>
UNIGRID_INLINE constexpr SinCos<T> sin_cos_of_parts(const T& quarters, const T& degrees) noexcept {
  const SinCos<T> octant = sin_cos_octant(degrees);
  // `turn` is the count of quarter turns modulo 4, from -2 to 2. For a `turn` of 0, 1 and 2, the
  // next lines give the cosines 1, 0 and -1 and the sines 0, 1 and 0. A negative `turn` changes the
  // sign of the sine.
  const T turn = mul_add(nearest(quarters * 0.25), -4.0, quarters);
  const T cos_turn = 1.0 - absolute(turn);
  const T sin_turn = mul_add(turn, cos_turn, turn);
  return {mul_add(octant.sin, cos_turn, octant.cos * sin_turn),
          mul_add(octant.cos, cos_turn, -(octant.sin * sin_turn))};
}

/// The sine and cosine, for |degrees| < 1e12.
template <Lane T>
UNIGRID_INLINE constexpr SinCos<T> sin_cos(const T& degrees) noexcept {
  const T quarters = nearest(degrees * (1.0 / 90));
  return sin_cos_of_parts<T>(quarters, settled(mul_add(quarters, -90.0, degrees)));
}

/// The sine and cosine of the angle `degrees + extra - whole`. Multiples of 90 are taken off before
/// `extra` is added, so a large angle does not round away the low bits of `extra`. `whole` must be
/// a whole number, and all three must be below 1e12.
template <Lane T>
UNIGRID_INLINE constexpr SinCos<T> sin_cos(const T& degrees, const T& extra,
                                           double whole = 0) noexcept {
  const T quarters = nearest((degrees + (extra - whole)) * (1.0 / 90));
  return sin_cos_of_parts<T>(quarters,
                             settled(degrees + settled(mul_add(quarters, -90.0, -whole))) + extra);
}

/// An angle as the sum of whole `degrees`, which are exact, and a small remainder in `radians`.
/// Corrections are added to the remainder and the degrees are added last, which loses fewer bits.
template <Lane T>
struct Angle {
  T degrees;
  T radians;
};

template <Lane T>
UNIGRID_INLINE constexpr T in_degrees(const Angle<T>& angle) noexcept {
  return mul_add(settled(angle.radians), radian, angle.degrees);
}

/// The angle from the x axis to the point (x, y), for x, y >= 0. The angle of (0, 0) is 0.
template <Lane T>
UNIGRID_INLINE constexpr Angle<T> arctan_quadrant(const T& x, const T& y) noexcept {
  constexpr double tan15 = 0.26794919243112270647;  // 2 - sqrt 3
  constexpr double tan30 = 0.57735026918962576451;  // 1 / sqrt 3
  const T low = lesser(x, y);
  const T high = greater(greater(x, y), 1e-300);  // never 0 / 0
  const MaskOf<T> turned = low > high * tan15;
  const T slope = select(turned, tan30, 0.0);
  const T rest = odd_series<T>(mul_add(-slope, high, low) / mul_add(slope, low, high), atan_terms);
  const T whole = select(turned, 30.0, 0.0);
  return {select(y > x, 90.0 - whole, whole), flip_sign(rest, x - y)};
}

/// The angle from the x axis to the point (x, y), for x >= 0.
template <Lane T>
UNIGRID_INLINE constexpr Angle<T> arctan_latitude(const T& x, const T& y) noexcept {
  const Angle<T> angle = arctan_quadrant<T>(x, absolute(y));
  return {flip_sign(angle.degrees, y), flip_sign(angle.radians, y)};
}

/// The angle from the x axis to the point (x, y), in [-180, 180] degrees. This is arctan(x, y) of
/// NGA.SIG.0012, 1.7, whose arguments are in the opposite order to those of `std::atan2`.
template <Lane T>
UNIGRID_INLINE constexpr Angle<T> arctan(const T& x, const T& y) noexcept {
  const Angle<T> angle = arctan_quadrant<T>(absolute(x), absolute(y));
  const MaskOf<T> behind = x < 0.0;
  return {flip_sign(select(behind, 180.0 - angle.degrees, angle.degrees), y),
          flip_sign(select(behind, -angle.radians, angle.radians), y)};
}

/// The inverse hyperbolic tangent, for |x| <= 0.958.
///
/// arctanh x is half the logarithm of (1 + x) / (1 - x). That ratio is written as 3^k times
/// (1 + rest) / (1 - rest), with k from 0 to 3 chosen so that |rest| <= 0.268. The result is then k
/// ln(3) / 2 + arctanh(rest), and a short series gives the second term. For x = 0.5 the ratio is 3,
/// so k is 1, rest is 0 and the result is ln(3) / 2.
template <Lane T>
UNIGRID_INLINE constexpr T arctanh(const T& x) noexcept {
  constexpr double half_log3 = 0.54930614433405484570;
  const T size = absolute(x);
  // k goes up by 1 at each of these limits, which are tanh of 1/2, 3/2 and 5/2 times `half_log3`.
  const MaskOf<T> past1 = size > 0.26794919243112270;
  const MaskOf<T> past2 = size > 0.67721904440718218;
  const MaskOf<T> past3 = size > 0.87943423745355458;
  const T k = select(past2, select(past3, 3.0, 2.0), select(past1, 1.0, 0.0));
  const T above = select(past2, select(past3, 14.0, 5.0), k + 1.0);  // (3^k + 1) / 2
  const T below = 1.0 - above;
  const T rest = mul_add(size, above, below) / mul_add(size, below, above);
  return flip_sign(mul_add(k, half_log3, odd_series(rest, atanh_terms)), x);
}

}  // namespace unigrid::detail
