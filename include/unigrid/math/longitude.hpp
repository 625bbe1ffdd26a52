// Exact arithmetic on longitudes.
#pragma once

#include "lane.hpp"

namespace unigrid::detail {

/// The formulas accept longitudes up to this many degrees east or west. A larger longitude must go
/// through `reduced_longitude` first.
inline constexpr double longitude_limit = 720;

/// Any finite longitude, brought into [-180, 180] exactly.
UNIGRID_CONSTEXPR double reduced_longitude(double lon) noexcept {
  double rest = absolute(lon);
  double turns = 360;
  while (turns <= rest / 2) turns *= 2;
  while (turns >= 360) {
    if (rest >= turns) rest = settled(rest - turns);
    turns /= 2;
  }
  return flip_sign(rest > 180 ? rest - 360 : rest, lon);
}

/// Floor(x / step), for a whole number `step` whose multiples near `x` a double holds exactly. The
/// rounded quotient is only a guess, which is corrected by comparing its multiple of `step` with
/// `x`. The result is therefore right even for an `x` just below a multiple.
template <Lane T>
UNIGRID_INLINE constexpr T floor_quotient(const T& x, double step) noexcept {
  const T guess = nearest(x * (1 / step));
  return guess - select(x < settled(guess * step), 1.0, 0.0);
}

/// A central meridian, at the longitude `whole + rest`. The whole degrees are kept separate so that
/// adding 360 to them is exact. `Z` is `double`, or a vector if each point has its own meridian.
template <Lane Z>
struct Meridian {
  Z whole;
  double rest;
};

UNIGRID_CONSTEXPR Meridian<double> meridian_at(double lon) noexcept {
  const double reduced = reduced_longitude(lon);
  return {nearest(reduced), reduced - nearest(reduced)};
}

/// How far `lon` lies east of the meridian, within half a turn.
template <Lane T, Lane Z>
UNIGRID_INLINE constexpr T east_of(const Meridian<Z>& meridian, const T& lon) noexcept {
  const T turns = nearest((lon - meridian.whole - meridian.rest) * (1.0 / 360));
  return settled(lon - settled(mul_add(turns, 360.0, meridian.whole))) - meridian.rest;
}

/// The longitude `whole + rest` degrees east of the meridian, in [-180, 180].
template <Lane T, Lane Z>
UNIGRID_INLINE constexpr T longitude_at(const Meridian<Z>& meridian, const T& whole,
                                        const T& rest) noexcept {
  const T big = settled(whole + meridian.whole);
  const T little = settled(rest + meridian.rest);
  const T sum = big + little;
  if (!any(absolute(sum) > 180.0)) return sum;
  return settled(big - select(absolute(sum) > 180.0, flip_sign(360.0, sum), 0.0)) + little;
}

}  // namespace unigrid::detail
