// The constants that the projections need of an ellipsoid, derived from its size and flattening.
#pragma once

#include <array>
#include <cstddef>

#include "../detail/elementary.hpp"
#include "../detail/lane.hpp"
#include "series_rows.hpp"

namespace unigrid::detail {

template <std::size_t N>
UNIGRID_CONSTEXPR std::array<double, N> evaluate_rows(const std::array<SeriesRow, N>& rows,
                                                      double n) noexcept {
  std::array<double, N> values{};
  double* value = values.data();
  double scale = 1;
  int power = 0;
  for (const SeriesRow& row : rows) {
    for (; power < row.power; ++power) scale *= n;
    const double* t = row.terms.data();
    *value++ = scale * (t[0] + n * (t[1] + n * (t[2] + n * (t[3] + n * (t[4] + n * t[5])))));
  }
  return values;
}

/// Regroups the sum of c[k - 1] sin 2kx as sin x cos x P(sin^2 x), by the multiple-angle formulas
/// of 3.3. The whole numbers are those of the Chebyshev polynomials 2 U(1 - 2 sin^2 x).
UNIGRID_CONSTEXPR std::array<double, 6> in_powers_of_sine(const std::array<double, 6>& c) noexcept {
  return {12 * c[5] + 10 * c[4] + 8 * c[3] + 6 * c[2] + 4 * c[1] + 2 * c[0],
          -280 * c[5] - 160 * c[4] - 80 * c[3] - 32 * c[2] - 8 * c[1],
          1792 * c[5] + 672 * c[4] + 192 * c[3] + 32 * c[2],
          -4608 * c[5] - 1024 * c[4] - 128 * c[3],
          5120 * c[5] + 512 * c[4],
          -2048 * c[5]};
}

/// The derivative of x + sin x cos x P(sin^2 x), as a polynomial in sin^2 x.
UNIGRID_CONSTEXPR std::array<double, 7> slope_of(const std::array<double, 6>& p) noexcept {
  return {1 + p[0],
          3 * p[1] - 2 * p[0],
          5 * p[2] - 4 * p[1],
          7 * p[3] - 6 * p[2],
          9 * p[4] - 8 * p[3],
          11 * p[5] - 10 * p[4],
          -12 * p[5]};
}

struct Series {
  double r4;
  Split degree_length;  ///< R4 pi / 180
  double k90;           ///< 8.1
  std::array<double, 6> a;
  std::array<double, 6> b;
  std::array<double, 6> forward;  ///< `a` in powers of sine
  std::array<double, 6> inverse;  ///< `b` in powers of sine
  std::array<double, 7> slope;    ///< of `forward`
  std::array<double, 7> sin_chi;  ///< these four: see series_rows.hpp
  std::array<double, 7> cos_chi;
  std::array<double, 6> chi;
  std::array<double, 7> phi;
};

UNIGRID_CONSTEXPR Series derive_series(double a, double f) noexcept {
  const double n = f / (2 - f);
  const double shrink = evaluate_rows(r4_rows, n)[0];
  Series series{};
  series.r4 = a + settled(a * shrink);

  constexpr double degree_rounding = 2.9486522708701687e-19;  // pi / 180 less `degree`
  const Split radius = split(a);
  const Split angle = split(degree);
  const Split product = split(radius.high * angle.high);
  series.degree_length = {product.high,
                          settled(product.low) + (radius.high * (angle.low + degree_rounding) +
                                                  (settled(radius.low) + a * shrink) * degree)};

  series.a = evaluate_rows(a_rows, n);
  series.b = evaluate_rows(b_rows, n);
  series.forward = in_powers_of_sine(series.a);
  series.inverse = in_powers_of_sine(series.b);
  series.slope = slope_of(series.forward);
  series.sin_chi = evaluate_rows(sin_chi_rows, n);
  series.cos_chi = evaluate_rows(cos_chi_rows, n);
  series.chi = evaluate_rows(chi_rows, n);
  series.phi = evaluate_rows(phi_rows, n);

  // At the pole cos chi / cos phi is exp(e arctanh e).
  double at_pole = 0;
  for (const double term : series.cos_chi) at_pole += term;
  series.k90 = 1 + settled(at_pole - f - f * at_pole);
  return series;
}

}  // namespace unigrid::detail
