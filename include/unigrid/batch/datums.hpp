// Batches from one datum to another.
#pragma once

#include <array>
#include <cstddef>

#include "../datum/shift.hpp"
#include "../vectors/dispatch.hpp"

namespace unigrid {
namespace detail {

/// The `Kernel` for a datum shift. `Width` is 2 for points without a height, and 3 for points with
/// one.
template <std::size_t Width>
struct DatumKernel {
  static constexpr std::size_t inputs = Width;
  static constexpr std::size_t outputs = Width;
  static constexpr std::size_t routes = 1;
  /// The greatest height or depth that the vector route takes, as a fraction of the semi-major
  /// axis. The limit is there to keep the shifted point far enough from the centre for
  /// `is_shallow`.
  static constexpr double deepest = 0.2;

  /// The number of steps of Newton's method in `geocentric_inverse_shallow`. If no height is
  /// wanted, one step is enough on an ellipsoid that is about as round as the Earth.
  static constexpr int steps = Width == 3 ? 2 : 1;

  UNIGRID_INLINE DatumKernel(const Datum& source, const Datum& target, OutsideArea rule) noexcept
      : from(&source), to(&target), outside(rule) {}

  const Datum* from;
  const Datum* to;
  OutsideArea outside;
  Affine affine = affine_between(*from, *to);
  bool moves = *from != *to;
  // A datum that is valid everywhere, such as WGS 84, needs no test of its area.
  bool tests_from = outside == OutsideArea::refuse && from->area() != DatumLimits().area;
  bool tests_to = outside == OutsideArea::refuse && to->area() != DatumLimits().area;
  // The ellipsoids must be of about one size, and much larger than the greatest shift, which is
  // 100 km. Otherwise a shifted point could come too near the centre for the vector formula.
  bool is_alike = within(from->ellipsoid().a() / to->ellipsoid().a() - 1, deepest) &&
                  to->ellipsoid().a() > 2e6 && (steps == 2 || to->ellipsoid().f() <= 1.0 / 250);

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const std::array<T, Width>& in) const noexcept {
    MaskOf<T> taken = both(within(in[0], 90), within(in[1], moves ? longitude_limit : 180));
    if constexpr (Width == 3) taken = both(taken, within(in[2], deepest * from->ellipsoid().a()));
    // No point in `taken` is above 90 degrees, so this clears the mask and all go to `single`.
    if (!is_alike) taken = both(taken, in[0] > 90.0);
    if (tests_from) taken = both(taken, is_in_area(from->area(), in[0], in[1]));
    if (tests_to) taken = both(taken, is_in_area(to->area(), in[0], in[1]));
    return taken;
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE std::array<T, Width> convert(
      const std::array<T, Width>& in) const noexcept {
    if (!moves) return in;
    const T height = Width == 3 ? in[Width - 1] : T(0.0);
    const auto [lat, lon, above] = geocentric_inverse_shallow<steps>(
        to->ellipsoid(), affine.of(geocentric_forward(from->ellipsoid(), in[0], in[1], height)));
    if constexpr (Width == 3) {
      return {lat, lon, above};
    } else {
      return {lat, lon};
    }
  }

  UNIGRID_INLINE Result<std::array<double, Width>> single(
      const std::array<double, Width>& in) const noexcept {
    if constexpr (Width == 3) {
      return as_doubles(shift_datum(Geodetic{in[0], in[1], in[2]}, *from, *to, outside));
    } else {
      return as_doubles(shift_datum(LatLon{in[0], in[1]}, *from, *to, outside));
    }
  }
};

}  // namespace detail

namespace batch {

// These are templates only so that a file which does not call them does not compile them.

/// `shift_datum` for each point. A point that fails gives NaN.
template <std::size_t Width = 2>
UNIGRID_FUNCTION Report shift_datum(const Column<const double>& lats,
                                    const Column<const double>& lons, const Datum& from,
                                    const Datum& to, const Column<double>& new_lats,
                                    const Column<double>& new_lons,
                                    OutsideArea outside = OutsideArea::refuse,
                                    InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::DatumKernel<Width>(from, to, outside),
                            detail::columns_of(lats, lons), detail::columns_of(new_lats, new_lons),
                            cap);
}

template <std::size_t Width = 2>
UNIGRID_FUNCTION Report shift_datum(const Column<const LatLon>& points, const Datum& from,
                                    const Datum& to, const Column<LatLon>& results,
                                    OutsideArea outside = OutsideArea::refuse,
                                    InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::DatumKernel<Width>(from, to, outside),
                            detail::columns_of(points), detail::columns_of(results), cap);
}

/// `shift_datum` for points with heights.
template <std::size_t Width = 3>
UNIGRID_FUNCTION Report shift_datum(const Column<const double>& lats,
                                    const Column<const double>& lons,
                                    const Column<const double>& heights, const Datum& from,
                                    const Datum& to, const Column<double>& new_lats,
                                    const Column<double>& new_lons,
                                    const Column<double>& new_heights,
                                    OutsideArea outside = OutsideArea::refuse,
                                    InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::DatumKernel<Width>(from, to, outside),
                            detail::columns_of(lats, lons, heights),
                            detail::columns_of(new_lats, new_lons, new_heights), cap);
}

template <std::size_t Width = 3>
UNIGRID_FUNCTION Report shift_datum(const Column<const Geodetic>& points, const Datum& from,
                                    const Datum& to, const Column<Geodetic>& results,
                                    OutsideArea outside = OutsideArea::refuse,
                                    InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::run_kernel(detail::DatumKernel<Width>(from, to, outside),
                            detail::columns_of(points), detail::columns_of(results), cap);
}

}  // namespace batch
}  // namespace unigrid
