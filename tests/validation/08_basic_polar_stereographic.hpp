// The equations of section 8.
#pragma once

#include "02_ellipsoid.hpp"

namespace standard::stereographic {

/// Eq. 19.
inline Real k90(const Constants& c) {
  return std::sqrt(1 - c.e2()) * std::exp(c.e() * std::atanh(c.e()));
}

/// f1 and f2, of eq. 18.
inline Xy f(const Constants& c, LambdaPhi point) {
  const Chi chi = phi_to_chi(c, point.phi);
  return {2 * c.a * std::sin(point.lambda) * chi.cos / (k90(c) * (1 + chi.sin)),
          -2 * c.a * std::cos(point.lambda) * chi.cos / (k90(c) * (1 + chi.sin))};
}

/// f3, of eq. 18. The convergence, f4, is lambda.
inline Real f3(const Constants& c, Real phi) {
  return 2 * w_of(c, phi) * p_of(c, std::sin(phi)) / (k90(c) * (1 + std::sin(phi)));
}

/// g1 and g2, of eq. 20.
inline LambdaPhi g(const Constants& c, Xy point) {
  const Real across = k90(c) * point.x / (2 * c.a);
  const Real along = k90(c) * point.y / (2 * c.a);
  const Real r2 = across * across + along * along;
  return {arctan(-point.y, point.x),
          chi_to_phi(c, {2 * std::sqrt(r2) / (1 + r2), (1 - r2) / (1 + r2)})};
}

}  // namespace standard::stereographic
