// Polynomials of a real or complex argument. Coefficients run from the constant term up.
#pragma once

#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <utility>

#include "lane.hpp"

namespace unigrid::detail {

template <std::size_t Exponent, Lane T>
UNIGRID_INLINE constexpr T power(const T& x) noexcept {
  if constexpr (Exponent == 1) {
    return x;
  } else {
    const T root = power<Exponent / 2>(x);
    return root * root;
  }
}

/// Evaluates the polynomial made of the `Count` terms from `First` on, by Estrin's scheme. That
/// splits it into a lower and an upper part, which the processor can work on at the same time.
template <std::size_t First, std::size_t Count, std::size_t N>
UNIGRID_INLINE constexpr double estrin(double x, const std::array<double, N>& terms) noexcept {
  if constexpr (Count == 1) {
    return terms[First];
  } else {
    constexpr std::size_t low = std::bit_ceil(Count) / 2;
    return mul_add(estrin<First + low, Count - low>(x, terms), power<low>(x),
                   estrin<First, low>(x, terms));
  }
}

/// Evaluates a polynomial. For one double, the time goes in waiting for each result, so this uses
/// Estrin's scheme, in which fewer steps depend on each other. A vector has several registers to
/// work on during each wait, so it uses Horner's rule, which has fewer operations.
template <Lane T, std::size_t N>
UNIGRID_INLINE constexpr T polynomial(const T& x, const std::array<double, N>& terms) noexcept {
  if constexpr (std::same_as<T, double>) {
    return estrin<0, N>(x, terms);
  } else {
    return T::horner(x, terms.data(), std::make_index_sequence<N - 1>());
  }
}

template <Lane T>
struct ComplexNumber {
  T re;
  T im;
};

template <Lane T>
UNIGRID_INLINE constexpr ComplexNumber<T> operator*(const ComplexNumber<T>& a,
                                                    const ComplexNumber<T>& b) noexcept {
  return {mul_add(a.re, b.re, -(a.im * b.im)), mul_add(a.re, b.im, a.im * b.re)};
}

/// Horner's rule for a complex z, in real numbers. The value so far is kept as `high` z + `low`,
/// and `Next` terms remain. Each step multiplies by z and adds a term. The z^2 that this gives is
/// replaced by `trace` z - `norm`, which equals it when `trace` is 2 Re z and `norm` is |z|^2.
/// Returns the final `high` and `low`.
template <std::size_t Next, Lane T, std::size_t N>
UNIGRID_INLINE constexpr std::array<T, 2> reduce(const T& high, const T& low, const T& trace,
                                                 const T& norm,
                                                 const std::array<double, N>& terms) noexcept {
  if constexpr (Next == 0) {
    return {high, low};
  } else {
    return reduce<Next - 1, T>(mul_add(trace, high, low), mul_add(-norm, high, terms[Next - 1]),
                               trace, norm, terms);
  }
}

/// Evaluates a polynomial with real `terms` at a complex `z`, in two real multiply-adds for each
/// term. `norm` must be |z|^2.
template <Lane T, std::size_t N>
UNIGRID_INLINE constexpr ComplexNumber<T> polynomial(const ComplexNumber<T>& z, const T& norm,
                                                     const std::array<double, N>& terms) noexcept {
  const std::array<T, 2> line =
      reduce<N - 2, T>(terms[N - 1], terms[N - 2], z.re + z.re, norm, terms);
  return {mul_add(line[0], z.re, line[1]), line[0] * z.im};
}

}  // namespace unigrid::detail
