// The equations of section 2 that later sections use.
#pragma once

#include "01_general.hpp"

namespace standard {

/// The constants that depend on the ellipsoid. The last three are those of sections 3 and 4.
struct Constants {
  Real a;
  Real f;
  Real r4;
  std::array<Real, 6> a_series;  ///< a2, a4 ... a12
  std::array<Real, 6> b_series;  ///< b2, b4 ... b12

  [[nodiscard]] Real e2() const { return f * (2 - f); }
  [[nodiscard]] Real e() const { return std::sqrt(e2()); }
};

/// An ellipsoid of section 4, as the library has it and as the standard gives it.
struct Listed {
  Ellipsoid ellipsoid;
  Constants constants;
};

inline std::vector<Listed> listed_ellipsoids() {
  std::vector<Listed> all;
  for (const Row& row : read_table("standard-ellipsoids", 25)) {
    const auto cell = [&](const std::string& name) { return static_cast<Real>(row.exact(name)); };
    Constants c{cell("a"), 1 / cell("inverse_flattening"), cell("R4"), {}, {}};
    for (std::size_t k = 0; k < 6; ++k) {
      const std::string order = std::to_string(2 * k + 2);
      c.a_series[k] = cell("a" + order);
      c.b_series[k] = cell("b" + order);
    }
    all.push_back({*find_ellipsoid(row.text("code")), c});
  }
  return all;
}

/// Eq. 4.
inline Real w_of(const Constants& c, Real phi) {
  return std::sqrt(1 - c.e2() * std::sin(phi) * std::sin(phi));
}

/// P of 2.8 and 2.9, from the sine of the latitude.
inline Real p_of(const Constants& c, Real sin_phi) {
  return std::exp(c.e() * std::atanh(c.e() * sin_phi));
}

struct Chi {
  Real cos;
  Real sin;
};

/// PhiToChi, of 2.8.
inline Chi phi_to_chi(const Constants& c, Real phi) {
  const Real s = std::sin(phi);
  const Real p = p_of(c, s);
  const Real denominator = (1 + s) / p + (1 - s) * p;
  return {2 * std::cos(phi) / denominator, ((1 + s) / p - (1 - s) * p) / denominator};
}

/// ChiToPhi, of 2.9. Each round gains more than two digits.
inline Real chi_to_phi(const Constants& c, Chi chi) {
  Real s = chi.sin;
  Real p = 1;
  for (int n = 1; n <= 10; ++n) {
    p = p_of(c, s);
    s = ((1 + chi.sin) * p * p - (1 - chi.sin)) / ((1 + chi.sin) * p * p + (1 - chi.sin));
  }
  return arctan(((1 + s) / p + (1 - s) * p) / 2 * chi.cos, s);
}

}  // namespace standard
