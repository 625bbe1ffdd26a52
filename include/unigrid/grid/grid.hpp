// A grid as a value: a projection, its unit, its axes and, if it is known, its datum.
#pragma once

#include <array>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "../datum/datum.hpp"
#include "../projection/polar_stereographic.hpp"
#include "../projection/transverse_mercator.hpp"
#include "../utm_ups/utm_ups.hpp"

namespace unigrid {

/// The way in which a coordinate grows.
enum class AxisDirection : std::uint8_t { east, west, north, south };

struct GridParameters {
  /// A zone stands for its UTM or UPS parameters. The false origin is in metres, whatever the unit.
  std::variant<TransverseMercatorParameters, PolarStereographicParameters, Zone> projection{};
  double unit = 1;  ///< in metres
  std::array<AxisDirection, 2> axes{AxisDirection::east, AxisDirection::north};
};

/// What EPSG's register says of a grid, besides its numbers.
struct GridEntry {
  int code = 0;
  std::string_view name{};  ///< a string literal
  Bounds area{};            ///< where the grid is meant to be used
  /// Whether X is the northing and Y the easting in the grid's own country. It does not change the
  /// order of a `GridPoint`.
  bool calls_northing_x = false;
};

namespace detail {

struct GridAccess;

inline constexpr Error other_projection{
    ErrorCode::bad_parameter,
    "this projection is not transverse Mercator or polar stereographic; PROJ converts it"};

/// How many metres a plausible point may lie outside a grid's area. EPSG's areas are narrower than
/// real use: Sweden uses the grid of its central strip from coast to coast.
inline constexpr double area_margin = 500e3;

/// Whether `point` is within `area_margin` of `area`, to about 1%.
UNIGRID_CONSTEXPR bool is_near_area(const Bounds& area, LatLon point) noexcept {
  constexpr double reach = area_margin / 111'200;  // in degrees of latitude
  const double north = degrees_outside({area.south, -180, area.north, 180}, point);
  const double east =
      degrees_outside({-90, area.west, 90, area.east}, point) * sin_cos_latitude(point.lat).cos;
  return north * north + east * east <= reach * reach;
}

UNIGRID_INLINE constexpr bool is_east_or_west(AxisDirection direction) noexcept {
  return direction <= AxisDirection::west;
}

UNIGRID_INLINE constexpr double sign_of(AxisDirection direction) noexcept {
  return direction == AxisDirection::west || direction == AxisDirection::south ? -1 : 1;
}

UNIGRID_INLINE constexpr bool are_parallel(const std::array<AxisDirection, 2>& axes) noexcept {
  return is_east_or_west(axes[0]) == is_east_or_west(axes[1]);
}

UNIGRID_INLINE constexpr bool is_unit(double metres) noexcept {
  return within(metres, 1e9) && metres >= 1e-9;
}

}  // namespace detail

/// A national or a survey grid, with all that its numbers depend on. `grid_from_epsg`,
/// `parse_grid` and `parse_proj_string` read one, and `make` takes its parameters.
///
///   constexpr Grid grid = *grid_from_epsg(26712);  // UTM zone 12 on NAD 27
///   Result<LatLon> old = grid.inverse({559312.4, 4927481.6});
///   if (const std::optional<Datum> datum = grid.datum()) gps = shift_datum(*old, *datum, Datum());
///
/// A `GridPoint` here is the grid's first and second coordinate, in its own unit. Latitudes and
/// longitudes are on the grid's datum, and count from Greenwich. The error bounds are those of
/// `TransverseMercator` and `PolarStereographic`.
class Grid {
 public:
  /// A grid whose datum is not known. Fails if a parameter is out of range, or the axes are
  /// parallel.
  UNIGRID_CONSTEXPR static Result<Grid> make(const GridParameters& parameters,
                                             const Ellipsoid& ellipsoid) noexcept {
    return make(parameters, ellipsoid, std::nullopt);
  }

  UNIGRID_CONSTEXPR static Result<Grid> make(const GridParameters& parameters,
                                             const Datum& datum) noexcept {
    return make(parameters, datum.ellipsoid(), datum);
  }

  /// Fails outside the projection's domain.
  UNIGRID_CONSTEXPR Result<GridPoint> forward(LatLon point) const noexcept {
    const Result<GridPoint> metres = tm() != nullptr ? tm()->forward(point) : ps()->forward(point);
    return metres ? in_own_axes(*metres) : metres;
  }

  UNIGRID_CONSTEXPR Result<LatLon> inverse(GridPoint point) const noexcept {
    const GridPoint metres = in_metres(point);
    return tm() != nullptr ? tm()->inverse(metres) : ps()->inverse(metres);
  }

  /// Gives back `point`, which is an easting and a northing; or an error if it is far from where
  /// the grid is used. `forward` and `inverse` do not check that. A grid that has an `entry`
  /// reaches 500 km beyond its area. Any other reaches 1,000 km from its central meridian, or from
  /// its pole to the equator. UTM zones and the grids of a whole polar cap are often stretched, so
  /// they keep that wider reach even with an entry; but a UTM zone still ends 500 km north and
  /// south of its area.
  UNIGRID_CONSTEXPR Result<GridPoint> check_plausible(GridPoint point) const noexcept {
    const GridPoint metres = in_metres(point);
    const Result<GridPoint> checked =
        tm() != nullptr ? tm()->check_plausible(metres) : ps()->check_plausible(metres);
    const bool is_cap = entry_ && ps() != nullptr && entry_->area.east - entry_->area.west == 360;
    if (!entry_ || is_cap) return checked ? point : checked;
    const Result<LatLon> place = inverse(point);
    if (!place) return checked ? place.error() : checked;
    Bounds area = entry_->area;
    if (checked && zone_.is_valid()) area = {area.south, -180, area.north, 180};
    if (detail::is_near_area(area, *place)) return point;
    return Error{ErrorCode::outside_domain, "the point is over 500 km from the grid's area of use"};
  }

  /// The projection's scale and convergence. The unit and the axes do not affect them.
  UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(LatLon point) const noexcept {
    return tm() != nullptr ? tm()->scale_convergence(point) : ps()->scale_convergence(point);
  }

  /// The scale and convergence at a `GridPoint`. It is a template so that two numbers in braces are
  /// still taken for a `LatLon`.
  template <std::same_as<GridPoint> Point>
  UNIGRID_CONSTEXPR Result<ScaleConvergence> scale_convergence(Point point) const noexcept {
    const GridPoint metres = in_metres(point);
    return tm() != nullptr ? tm()->scale_convergence(metres) : ps()->scale_convergence(metres);
  }

  /// As `TransverseMercator::delta`. Fails for a polar grid.
  UNIGRID_CONSTEXPR Result<double> delta(LatLon point) const noexcept {
    if (tm() != nullptr) return tm()->delta(point);
    return Error{ErrorCode::bad_parameter, "only a transverse Mercator grid has a delta"};
  }

  /// Its code, name and area. Empty unless it came from an EPSG code, or from WKT with the datum
  /// and the numbers of one.
  [[nodiscard]] UNIGRID_CONSTEXPR std::optional<GridEntry> entry() const noexcept { return entry_; }
  [[nodiscard]] UNIGRID_CONSTEXPR Ellipsoid ellipsoid() const noexcept {
    return tm() != nullptr ? tm()->ellipsoid() : ps()->ellipsoid();
  }
  /// Empty if no shift is known for the grid's datum, or if the definition names only an ellipsoid.
  /// Such a grid's points cannot be shifted. `parse_grid` makes one exception: it takes GRS 80 or
  /// WGS 84 alone for a modern datum, unless the projection suggests otherwise.
  [[nodiscard]] UNIGRID_CONSTEXPR std::optional<Datum> datum() const noexcept { return datum_; }
  /// In metres.
  [[nodiscard]] UNIGRID_INLINE constexpr double unit() const noexcept { return unit_; }
  [[nodiscard]] UNIGRID_INLINE constexpr std::array<AxisDirection, 2> axes() const noexcept {
    return axes_;
  }
  /// The UTM or UPS zone that it was defined as, in metres east and north; otherwise no zone.
  [[nodiscard]] UNIGRID_INLINE constexpr Zone zone() const noexcept {
    const bool is_usual =
        unit_ == 1 && axes_[0] == AxisDirection::east && axes_[1] == AxisDirection::north;
    return is_usual ? zone_ : Zone();
  }
  /// With these and its datum or ellipsoid, `make` gives the same grid, but with no `entry`.
  [[nodiscard]] UNIGRID_CONSTEXPR GridParameters parameters() const noexcept {
    if (zone_.is_valid()) return {zone_, unit_, axes_};
    if (tm() != nullptr) return {tm()->parameters(), unit_, axes_};
    return {ps()->parameters(), unit_, axes_};
  }

 private:
  friend struct detail::GridAccess;

  using Tm = TransverseMercator<dynamic_ellipsoid>;
  using Ps = PolarStereographic<dynamic_ellipsoid>;

  UNIGRID_CONSTEXPR Grid(const std::variant<Tm, Ps>& projection, const GridParameters& parameters,
                         const std::optional<Datum>& datum, Zone zone) noexcept
      : projection_(projection),
        datum_(datum),
        unit_(parameters.unit),
        axes_(parameters.axes),
        zone_(zone) {}

  UNIGRID_CONSTEXPR static Result<Grid> make(const GridParameters& parameters,
                                             const Ellipsoid& ellipsoid,
                                             const std::optional<Datum>& datum) noexcept {
    if (!detail::is_unit(parameters.unit)) {
      return Error{ErrorCode::bad_parameter, "the unit must be from 1e-9 to 1e9 metres"};
    }
    if (detail::are_parallel(parameters.axes)) {
      return Error{ErrorCode::bad_parameter,
                   "one axis must run east or west, and the other north or south"};
    }
    const Zone* const given = std::get_if<Zone>(&parameters.projection);
    const Zone zone = given != nullptr ? *given : Zone();
    const auto grid = [&](const auto& projection) {
      return Grid(projection, parameters, datum, zone);
    };
    if (const auto* tm = std::get_if<TransverseMercatorParameters>(&parameters.projection)) {
      return Tm::make(*tm, ellipsoid).transform(grid);
    }
    if (const auto* ps = std::get_if<PolarStereographicParameters>(&parameters.projection)) {
      return Ps::make(*ps, ellipsoid).transform(grid);
    }
    if (!zone.is_valid()) return detail::bad_zone;
    return zone.is_polar() ? Ps::make(detail::ups_parameters(zone), ellipsoid).transform(grid)
                           : Tm::make(detail::utm_parameters(zone), ellipsoid).transform(grid);
  }

  /// Turns a point in the grid's own axes and unit into an easting and a northing in metres.
  [[nodiscard]] UNIGRID_CONSTEXPR GridPoint in_metres(GridPoint point) const noexcept {
    const double first = point.easting * detail::sign_of(axes_[0]) * unit_;
    const double second = point.northing * detail::sign_of(axes_[1]) * unit_;
    return detail::is_east_or_west(axes_[0]) ? GridPoint{first, second} : GridPoint{second, first};
  }

  /// The reverse of `in_metres`.
  [[nodiscard]] UNIGRID_CONSTEXPR GridPoint in_own_axes(GridPoint metres) const noexcept {
    const auto along = [&](AxisDirection axis) {
      return (detail::is_east_or_west(axis) ? metres.easting : metres.northing) *
             detail::sign_of(axis) / unit_;
    };
    return {along(axes_[0]), along(axes_[1])};
  }

  // Just one of these is null.
  [[nodiscard]] UNIGRID_CONSTEXPR const Tm* tm() const noexcept {
    return std::get_if<Tm>(&projection_);
  }
  [[nodiscard]] UNIGRID_CONSTEXPR const Ps* ps() const noexcept {
    return std::get_if<Ps>(&projection_);
  }

  std::variant<Tm, Ps> projection_;
  std::optional<Datum> datum_;
  double unit_;
  std::array<AxisDirection, 2> axes_;
  Zone zone_;  // if it was defined as one
  std::optional<GridEntry> entry_;
};

namespace detail {

struct GridAccess {
  UNIGRID_CONSTEXPR static Result<Grid> make(const GridParameters& parameters,
                                             const Ellipsoid& ellipsoid,
                                             const std::optional<Datum>& datum,
                                             const std::optional<GridEntry>& entry) noexcept {
    Result<Grid> grid = Grid::make(parameters, ellipsoid, datum);
    if (grid) grid->entry_ = entry;
    return grid;
  }

  UNIGRID_INLINE static GridPoint in_metres(const Grid& grid, GridPoint point) noexcept {
    return grid.in_metres(point);
  }
  UNIGRID_INLINE static GridPoint in_own_axes(const Grid& grid, GridPoint metres) noexcept {
    return grid.in_own_axes(metres);
  }

  /// Calls `work` with the grid's projection object, which works in metres east and north.
  template <class Work>
  UNIGRID_INLINE static auto with_projection(const Grid& grid, const Work& work) noexcept {
    return grid.tm() != nullptr ? work(*grid.tm()) : work(*grid.ps());
  }
};

}  // namespace detail

}  // namespace unigrid
