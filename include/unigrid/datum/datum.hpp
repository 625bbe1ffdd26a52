// A geodetic datum: an ellipsoid, and where it lies against WGS 84.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "../cartesian/geocentric.hpp"
#include "../core/points.hpp"
#include "../core/result.hpp"
#include "../ellipsoid/catalogue.hpp"

namespace unigrid {

/// What takes geocentric coordinates on a datum to those on WGS 84.
struct Helmert {
  double x = 0;  ///< metres
  double y = 0;
  double z = 0;
  double rx = 0;  ///< seconds of arc; their signs depend on a `RotationConvention`
  double ry = 0;
  double rz = 0;
  double ppm = 0;  ///< the change of scale, in parts per million

  friend UNIGRID_CONSTEXPR bool operator==(const Helmert&, const Helmert&) noexcept = default;
};

/// The two conventions give the rotations opposite signs. Using the wrong convention puts a point
/// tens of metres off.
enum class RotationConvention : std::uint8_t {
  position_vector,   ///< PROJ's `+towgs84`, and EPSG's method 9606
  coordinate_frame,  ///< NGA's, and EPSG's method 9607
};

/// Where a datum's shift holds, and how well.
struct DatumLimits {
  Bounds area{-90, -180, 90, 180};
  std::optional<double> uncertainty{};  ///< in metres, if it is known
};

namespace detail {

/// A datum as a table holds it.
struct DatumRow {
  std::string_view code;
  std::string_view name;
  const Ellipsoid* ellipsoid;
  Helmert shift;  ///< in NGA's convention
  Bounds area;
  double uncertainty;  ///< negative if it is not known
};

/// The solutions of a datum, from which `solution_at` chooses. A solution is one of NGA's shifts
/// for the datum, fitted to one region. The mean solution is the one that the datum's bare name
/// stands for.
struct Solutions {
  const DatumRow* first = nullptr;
  std::size_t count = 0;
  /// A box in which the datum is also used, beyond the areas of all its solutions; or null. The
  /// nearest solution serves there.
  const Bounds* outskirts = nullptr;
};

struct DatumAccess;

/// The width of an area in degrees of longitude. The area may cross 180 degrees.
UNIGRID_INLINE constexpr double width_of(const Bounds& area) noexcept {
  return area.east - area.west + (area.west > area.east ? 360 : 0);
}

/// Whether a point is in `area`, edges included. Its longitude must be within a few turns of 0.
template <Lane T>
UNIGRID_INLINE constexpr MaskOf<T> is_in_area(const Bounds& area, const T& lat,
                                              const T& lon) noexcept {
  const double reach = width_of(area) / 2;
  const T offset = settled(lon - (area.west + reach));
  return both(both(lat >= area.south, lat <= area.north),
              absolute(mul_add(nearest(offset * (1.0 / 360)), -360.0, offset)) <= reach + 1e-9);
}

/// How many degrees `point` lies outside `area`, in latitude and longitude together.
UNIGRID_CONSTEXPR double degrees_outside(const Bounds& area, LatLon point) noexcept {
  const double reach = width_of(area) / 2;
  const double east = absolute(within_half_turn(point.lon - (area.west + reach))) - reach;
  return greater(east - 1e-9, 0) +
         greater(greater(area.south - point.lat, point.lat - area.north), 0);
}

/// A score for choosing among the solutions whose areas hold a point; lower is better. NGA's areas
/// are wide boxes that overlap: the box of the North-West Territories holds the Yukon's, and
/// Tunisia's reaches Barcelona. So neither the uncertainty nor the area's size is enough alone, and
/// the score is the square of the uncertainty times the size. An uncertainty that is not published
/// counts as 50 m, which is as large as any that is published.
UNIGRID_CONSTEXPR double demerit_of(const DatumRow& row) noexcept {
  const Bounds& area = row.area;
  const double metres = row.uncertainty < 0 ? 50 : row.uncertainty;
  return metres * metres * (area.north - area.south) * width_of(area);
}

}  // namespace detail

/// What a latitude and longitude are measured on. The same numbers on two datums can be hundreds of
/// metres apart, so a position from an old map must be shifted before a GPS receiver can find it.
///
///   constexpr Datum nad27 = *find_datum("NAD27");
///   Result<LatLon> here = shift_datum(LatLon{44.53, -110.27}, nad27, Datum());
///
/// `find_datum` knows the published ones, and `from_translation` and `from_helmert` make your own.
/// `Datum()` is WGS 84. A shift of this kind is good to metres, not centimetres.
class Datum {
 public:
  UNIGRID_CONSTEXPR Datum() noexcept = default;

  /// A datum whose centre lies at `centre` in WGS 84: the usual three parameters.
  UNIGRID_CONSTEXPR static Result<Datum> from_translation(const Ellipsoid& ellipsoid,
                                                          const Geocentric& centre,
                                                          const DatumLimits& limits = {}) noexcept {
    return from_helmert(ellipsoid, {centre.x, centre.y, centre.z},
                        RotationConvention::coordinate_frame, limits);
  }

  /// A datum of seven parameters. Fails beyond 100 km, 1,000 seconds or 10,000 parts per million,
  /// or if the limits are not a box and a length.
  UNIGRID_CONSTEXPR static Result<Datum> from_helmert(const Ellipsoid& ellipsoid,
                                                      const Helmert& to_wgs84,
                                                      RotationConvention convention,
                                                      const DatumLimits& limits = {}) noexcept {
    using detail::within;
    const auto& [x, y, z, rx, ry, rz, ppm] = to_wgs84;
    if (!within(x, 1e5) || !within(y, 1e5) || !within(z, 1e5) || !within(rx, 1e3) ||
        !within(ry, 1e3) || !within(rz, 1e3) || !within(ppm, 1e4)) {
      return Error{
          ErrorCode::bad_parameter,
          "a datum's shift must be within 100 km, 1,000 seconds and 10,000 parts per million"};
    }
    const Bounds& area = limits.area;
    if (!within(area.south, 90) || !within(area.north, 90) || area.south > area.north ||
        !within(area.west, 180) || !within(area.east, 180) ||
        !detail::is_finite(limits.uncertainty.value_or(0)) || limits.uncertainty.value_or(0) < 0) {
      return Error{ErrorCode::bad_parameter,
                   "a datum's area must be a box, and its uncertainty a length"};
    }
    return Datum({{},
                  {},
                  &ellipsoid,
                  in_convention(to_wgs84, convention),
                  area,
                  limits.uncertainty.value_or(-1)});
  }

  [[nodiscard]] UNIGRID_INLINE constexpr const Ellipsoid& ellipsoid() const noexcept
      UNIGRID_LIFETIME_BOUND {
    return ellipsoid_;
  }
  [[nodiscard]] UNIGRID_CONSTEXPR Helmert to_wgs84(RotationConvention convention) const noexcept {
    return in_convention(shift_, convention);
  }
  /// NGA's code, such as NAS-C, if it has one.
  [[nodiscard]] UNIGRID_INLINE constexpr std::string_view code() const noexcept { return code_; }
  /// Empty for a datum of your own.
  [[nodiscard]] UNIGRID_INLINE constexpr std::string_view name() const noexcept { return name_; }
  [[nodiscard]] UNIGRID_INLINE constexpr Bounds area() const noexcept { return area_; }
  /// Of the shift to WGS 84, in metres. For NGA's solutions it is one standard error, the root of
  /// the sum of the three axes' variances, so some points are off by twice as much. For the datum
  /// of an EPSG grid it is the accuracy that EPSG states.
  [[nodiscard]] UNIGRID_CONSTEXPR std::optional<double> uncertainty() const noexcept {
    return uncertainty_ < 0 ? std::nullopt : std::optional(uncertainty_);
  }

  /// Whether `point` is in the area, edges included. False if the point is not valid.
  [[nodiscard]] UNIGRID_CONSTEXPR bool covers(LatLon point) const noexcept {
    return detail::is_point(point.lat, point.lon) &&
           detail::is_in_area(area_, point.lat, detail::within_half_turn(point.lon));
  }

  /// Whether the datum was named without a region, as NAD27 is. NGA publishes several shifts,
  /// called solutions, for such a datum, and a code such as NAS-C names just one. A datum without a
  /// region has the figures of NGA's mean solution, and `solution_at` may choose another.
  [[nodiscard]] UNIGRID_INLINE constexpr bool is_mean() const noexcept {
    return solutions_.count > 0;
  }

  /// The datum that `shift_datum` uses at `point`. It is this datum, unless this datum `is_mean`
  /// and does not cover the point. It is then the best of NGA's other solutions that covers the
  /// point, if there is one.
  [[nodiscard]] UNIGRID_CONSTEXPR Datum solution_at(LatLon point) const noexcept {
    if (!is_mean() || !detail::is_point(point.lat, point.lon) || covers(point)) return *this;
    const detail::DatumRow* best = solutions_.first;
    double least = detail::degrees_outside(best->area, point);
    for (std::size_t i = 1; i < solutions_.count; ++i) {
      const detail::DatumRow& row = solutions_.first[i];
      const double outside = detail::degrees_outside(row.area, point);
      if (outside < least || (outside == least && demerit_of(row) < demerit_of(*best))) {
        best = &row;
        least = outside;
      }
    }
    Datum chosen(*best);
    if (least > 0 && solutions_.outskirts != nullptr) chosen.area_ = *solutions_.outskirts;
    return chosen.covers(point) ? chosen : *this;
  }

  /// Whether a shift between the two moves nothing. Names and limits do not count, and GRS 80
  /// counts as the ellipsoid of WGS 84, from which it is 0.1 mm. The datum of an EPSG grid also
  /// equals every other solution of that datum, so a point keeps its latitude and longitude on the
  /// way from one NAD 27 grid to another.
  ///
  /// So this is NOT transitive: the datum of EPSG:27700 equals both OGB-7 and OGB-A, which differ
  /// from each other. Do not use it to group datums or to remove duplicates; for that, compare
  /// `ellipsoid()` and `to_wgs84(RotationConvention::position_vector)`.
  friend UNIGRID_CONSTEXPR bool operator==(const Datum& a, const Datum& b) noexcept {
    if (a.is_solution_of(b.family_) || b.is_solution_of(a.family_)) return true;
    return a.shift_ == b.shift_ && a.ellipsoid_.a() == b.ellipsoid_.a() &&
           detail::absolute(a.ellipsoid_.f() - b.ellipsoid_.f()) < 2e-11;
  }

 private:
  friend struct detail::DatumAccess;

  UNIGRID_CONSTEXPR explicit Datum(const detail::DatumRow& row) noexcept
      : ellipsoid_(*row.ellipsoid),
        shift_(row.shift),
        area_(row.area),
        uncertainty_(row.uncertainty),
        code_(row.code),
        name_(row.name) {}

  [[nodiscard]] UNIGRID_CONSTEXPR bool is_solution_of(std::string_view family) const noexcept {
    return !family.empty() && (family == family_ || code_.starts_with(family));
  }

  /// Converts a shift from `convention` to NGA's convention, or back: either way, the rotations
  /// change sign if the two conventions differ.
  UNIGRID_CONSTEXPR static Helmert in_convention(const Helmert& shift,
                                                 RotationConvention convention) noexcept {
    if (convention == RotationConvention::coordinate_frame) return shift;
    return {shift.x, shift.y, shift.z, 0 - shift.rx, 0 - shift.ry, 0 - shift.rz, shift.ppm};
  }

  Ellipsoid ellipsoid_ = wgs84;
  Helmert shift_;  // in NGA's convention
  Bounds area_ = DatumLimits().area;
  double uncertainty_ = 0;
  std::string_view code_ = "WGE";
  std::string_view name_ = "WGS 84";
  detail::Solutions solutions_;
  // Empty unless the shift is EPSG's. It is then the three letters that start NGA's codes for this
  // datum, or EPSG's name for a datum that NGA lacks.
  std::string_view family_;
};

namespace detail {

struct DatumAccess {
  UNIGRID_CONSTEXPR static Datum make(const DatumRow& row, Solutions solutions = {}) noexcept {
    Datum datum(row);
    datum.solutions_ = solutions;
    return datum;
  }
  UNIGRID_CONSTEXPR static Datum renamed(Datum datum, std::string_view name) noexcept {
    datum.name_ = name;
    return datum;
  }
  UNIGRID_CONSTEXPR static Datum in_family(Datum datum, std::string_view family) noexcept {
    datum.family_ = family;
    return datum;
  }
  UNIGRID_CONSTEXPR static Datum on_ellipsoid(Datum datum, const Ellipsoid& ellipsoid) noexcept {
    datum.ellipsoid_ = ellipsoid;
    return datum;
  }
};

}  // namespace detail
}  // namespace unigrid
