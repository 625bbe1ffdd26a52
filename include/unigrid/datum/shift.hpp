// From one datum to another, through geocentric coordinates.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "../cartesian/geocentric.hpp"
#include "datum.hpp"

namespace unigrid {

/// What a shift does with a point outside the area of either datum.
enum class OutsideArea : std::uint8_t {
  refuse,
  /// Shifts it with the datum's own figures, even where `solution_at` has a better solution. The
  /// result may then be far more wrong than the datum's uncertainty.
  allow,
};

namespace detail {

/// An affine map of geocentric coordinates: multiply by the matrix `rows`, and then add `step`.
struct Affine {
  std::array<Triple<double>, 3> rows;
  Triple<double> step;

  template <Lane T>
  [[nodiscard]] UNIGRID_INLINE constexpr T along(std::size_t axis,
                                                 const Triple<T>& xyz) const noexcept {
    const Triple<double>& row = rows[axis];
    return mul_add(xyz[0], row[0], mul_add(xyz[1], row[1], mul_add(xyz[2], row[2], step[axis])));
  }

  template <Lane T>
  [[nodiscard]] UNIGRID_INLINE constexpr Triple<T> of(const Triple<T>& xyz) const noexcept {
    return {along(0, xyz), along(1, xyz), along(2, xyz)};
  }
};

/// Helmert's transformation for small angles, which is how every published shift was fitted.
UNIGRID_CONSTEXPR Affine affine_to_wgs84(const Datum& datum) noexcept {
  const Helmert shift = datum.to_wgs84(RotationConvention::position_vector);
  const double scale = 1 + shift.ppm * 1e-6;
  const double turn = scale * degree / 3600;
  return {{{{scale, -shift.rz * turn, shift.ry * turn},
            {shift.rz * turn, scale, -shift.rx * turn},
            {-shift.ry * turn, shift.rx * turn, scale}}},
          {shift.x, shift.y, shift.z}};
}

/// The exact inverse, so that a shift there and back ends where it began.
UNIGRID_CONSTEXPR Affine inverse_of(const Affine& forward) noexcept {
  const auto& m = forward.rows;
  Affine inverse{};
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) {  // the cofactors, transposed
      inverse.rows[j][i] = m[(i + 1) % 3][(j + 1) % 3] * m[(i + 2) % 3][(j + 2) % 3] -
                           m[(i + 1) % 3][(j + 2) % 3] * m[(i + 2) % 3][(j + 1) % 3];
    }
  }
  const double determinant = inverse.along(0, Triple<double>{m[0][0], m[1][0], m[2][0]});
  for (Triple<double>& row : inverse.rows) {
    for (double& entry : row) entry /= determinant;
  }
  inverse.step = inverse.of<double>({-forward.step[0], -forward.step[1], -forward.step[2]});
  return inverse;
}

/// Geocentric coordinates on `from` to those on `to`.
UNIGRID_CONSTEXPR Affine affine_between(const Datum& from, const Datum& to) noexcept {
  const Affine first = affine_to_wgs84(from);
  const Affine second = inverse_of(affine_to_wgs84(to));
  Affine both_steps{{}, second.of(first.step)};
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) {
      for (std::size_t k = 0; k < 3; ++k)
        both_steps.rows[i][j] += second.rows[i][k] * first.rows[k][j];
    }
  }
  return both_steps;
}

/// `point` with its longitude in [-180, 180], or why it cannot be shifted.
UNIGRID_CONSTEXPR Result<Geodetic> checked_for_shift(const Geodetic& point, const Datum& from,
                                                     const Datum& to,
                                                     OutsideArea outside) noexcept {
  const Result<Geodetic> valid = checked(point);
  if (!valid || outside == OutsideArea::allow) return valid;
  if (!from.covers({point.lat, point.lon})) {
    return Error{ErrorCode::outside_domain,
                 "the point is outside the area of the datum that it is on"};
  }
  if (!to.covers({point.lat, point.lon})) {
    return Error{ErrorCode::outside_domain,
                 "the point is outside the area of the datum that it is shifted to"};
  }
  return valid;
}

UNIGRID_CONSTEXPR Result<Geodetic> shift_between(const Geodetic& point, const Datum& from,
                                                 const Datum& to, OutsideArea outside) noexcept {
  const Result<Geodetic> valid = checked_for_shift(point, from, to, outside);
  if (!valid || from == to) return valid;
  const auto [x, y, z] = affine_between(from, to).of(
      geocentric_forward(from.ellipsoid(), valid->lat, valid->lon, valid->height));
  return to_geodetic(Geocentric{x, y, z}, to.ellipsoid());
}

}  // namespace detail

/// The same place on another datum. The arithmetic errs by at most 20 nm, but the datums' own
/// shifts are far less certain: see `Datum::uncertainty`. Each datum shifts by the solution that
/// its `solution_at` gives for the point, and the call fails if that solution does not cover the
/// point. With `OutsideArea::allow`, each datum shifts by its own figures everywhere.
UNIGRID_CONSTEXPR Result<Geodetic> shift_datum(const Geodetic& point, const Datum& from,
                                               const Datum& to,
                                               OutsideArea outside = OutsideArea::refuse) noexcept {
  const LatLon place{point.lat, point.lon};
  if (outside == OutsideArea::allow || (from.covers(place) && to.covers(place))) {
    return detail::shift_between(point, from, to, OutsideArea::allow);
  }
  return detail::shift_between(point, from.solution_at(place), to.solution_at(place), outside);
}

/// The same for a point on the surface of the ellipsoid of `from`. A kilometre of height that is
/// left out moves the result by a 6,000th of the shift.
UNIGRID_CONSTEXPR Result<LatLon> shift_datum(LatLon point, const Datum& from, const Datum& to,
                                             OutsideArea outside = OutsideArea::refuse) noexcept {
  const Result<Geodetic> shifted =
      shift_datum(Geodetic{point.lat, point.lon, 0}, from, to, outside);
  if (!shifted) return shifted.error();
  return LatLon{shifted->lat, shifted->lon};
}

}  // namespace unigrid
