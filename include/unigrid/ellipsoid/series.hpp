// The constants that the projections need of an ellipsoid, derived from its size and flattening.
// Symbols, and section numbers such as 3.3, are those of NGA.SIG.0012.
#pragma once

#include <array>
#include <cstddef>

#include "../math/elementary.hpp"
#include "../math/lane.hpp"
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
    const auto& t = row.terms;
    *value++ = scale * (t[0] + n * (t[1] + n * (t[2] + n * (t[3] + n * (t[4] + n * t[5])))));
  }
  return values;
}

/// Rewrites the series c[0] sin 2x + c[1] sin 4x + ... + c[5] sin 12x as sin 2x P(cos 2x), and
/// returns the coefficients of the polynomial P. This uses the multiple-angle formulas of 3.3, such
/// as sin 4x = sin 2x (2 cos 2x). The whole numbers below are the coefficients of the Chebyshev
/// polynomials of the second kind.
UNIGRID_CONSTEXPR std::array<double, 6> in_powers_of_cosine(
    const std::array<double, 6>& terms) noexcept {
  const double* c = terms.data();
  return {c[4] - c[2] + c[0],
          6 * c[5] - 4 * c[3] + 2 * c[1],
          -12 * c[4] + 4 * c[2],
          -32 * c[5] + 8 * c[3],
          16 * c[4],
          32 * c[5]};
}

/// The derivative of x + sin 2x P(cos 2x), as a polynomial in cos 2x.
UNIGRID_CONSTEXPR std::array<double, 7> slope_of(const std::array<double, 6>& terms) noexcept {
  const double* p = terms.data();
  return {1 - 2 * p[1],
          2 * p[0] - 4 * p[2],
          4 * p[1] - 6 * p[3],
          6 * p[2] - 8 * p[4],
          8 * p[3] - 10 * p[5],
          10 * p[4],
          12 * p[5]};
}

/// All that the formulas need of an ellipsoid, worked out once.
struct Series {
  double r4;
  double per_r4;
  Split degree_length;  ///< R4 pi / 180
  double k90;           ///< the constant k90 of polar stereographic (8.1)
  std::array<double, 6> a;
  std::array<double, 6> b;
  std::array<double, 6> forward;  ///< `a` in powers of cosine
  std::array<double, 6> inverse;  ///< `b` in powers of cosine
  /// `inverse` without b12, a term too small to matter near the central meridian (see `TmStrip`).
  std::array<double, 5> inverse_in_strip;
  std::array<double, 7> slope;  ///< `slope_of(forward)`, for scale and convergence
  /// These four convert between geodetic and conformal latitude. series_rows.hpp defines each.
  std::array<double, 7> sin_chi;
  std::array<double, 7> cos_chi;
  std::array<double, 6> chi;
  std::array<double, 7> phi;
};

UNIGRID_CONSTEXPR Series derive_series(double a, double f) noexcept {
  const double n = f / (2 - f);
  const double shrink = evaluate_rows(r4_rows, n)[0];
  Series series{};
  series.r4 = a + settled(a * shrink);
  series.per_r4 = 1 / series.r4;

  // The rounding error of the double `degree`: the true pi / 180 minus that double.
  constexpr double degree_rounding = 2.9486522708701687e-19;
  const Split radius = split(a);
  constexpr Split angle = split(degree);
  const Split product = split(radius.high * angle.high);
  series.degree_length = {product.high,
                          settled(product.low) + (radius.high * (angle.low + degree_rounding) +
                                                  (settled(radius.low) + a * shrink) * degree)};

  series.a = evaluate_rows(a_rows, n);
  series.b = evaluate_rows(b_rows, n);
  series.forward = in_powers_of_cosine(series.a);
  series.inverse = in_powers_of_cosine(series.b);
  const double* b = series.b.data();
  const std::array<double, 6> strip_terms = in_powers_of_cosine({b[0], b[1], b[2], b[3], b[4], 0});
  series.inverse_in_strip = {strip_terms[0], strip_terms[1], strip_terms[2], strip_terms[3],
                             strip_terms[4]};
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
