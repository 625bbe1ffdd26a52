// Finding the one cell near a point that a short reference can mean.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "../../cartesian/geocentric.hpp"
#include "../../cells/cover.hpp"
#include "../../mgrs/write.hpp"
#include "../errors.hpp"

namespace unigrid {

/// The surroundings in which a short reference is sought.
struct Vicinity {
  LatLon point{};
  /// In metres, up to 2000 km. Unless given it is 40 km for digits alone, which repeat every 100
  /// km, and 400 km for digits with the letters of their square.
  std::optional<double> radius{};
};

namespace detail {

inline constexpr double radius_for_digits = 40'000;
inline constexpr double radius_for_square = 400'000;
/// The row letters repeat at this distance, so a wider search could not tell squares with the same
/// letters apart.
inline constexpr double greatest_radius = 2'000'000;

/// A reference without its grid zone, and perhaps without its square.
struct ShortReference {
  std::array<char, 2> letters{};  ///< capitals; zeros if the square is left out
  int digits = 0;
  std::int64_t easting = 0;
  std::int64_t northing = 0;
};

/// A box that holds every place within `reach` metres of a valid `point`.
UNIGRID_CONSTEXPR Bounds box_within(double reach, LatLon point) noexcept {
  constexpr double shortest_degree = 109'000;  // of latitude, on any ellipsoid that MGRS takes
  const double height = reach / shortest_degree;
  const double poleward = absolute(point.lat) + height;
  const double width = poleward < 90 ? lesser(height / sin_cos_latitude(poleward).cos, 180) : 180;
  const double lon = width < 180 ? point.lon : 0;
  return {greater(point.lat - height, -90), lon - width, lesser(point.lat + height, 90),
          lon + width};
}

/// Metres along the ground from a valid `point` to the nearest part of the cell's square; good to
/// one part in 10,000, for a cell within about 2000 km.
UNIGRID_CONSTEXPR double distance_to(const Cell& cell, LatLon point,
                                     const Ellipsoid& ellipsoid) noexcept {
  const Result<UtmUps> grid = to_utm_ups(point, cell.area.zone(), ellipsoid);
  if (!grid) return length_limit;
  const Rectangle square = square_of(cell);
  const LatLon closest =
      *to_lat_lon(UtmUps{grid->zone, lesser(greater(grid->easting, square.left), square.right),
                         lesser(greater(grid->northing, square.bottom), square.top)},
                  ellipsoid);
  const Triple<double> a = geocentric_forward(ellipsoid, point.lat, point.lon, 0.0);
  const Triple<double> b = geocentric_forward(ellipsoid, closest.lat, closest.lon, 0.0);
  const Triple<double> step{a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  const double chord2 = step[0] * step[0] + step[1] * step[1] + step[2] * step[2];
  return sqrt(chord2) *
         // An arc of radius R is longer than its chord c by about c^3 / (24 R^2).
         (1 + chord2 / (24 * ellipsoid.r4() * ellipsoid.r4()));
}

/// The only cell that has these letters and digits, touches its own grid zone, and reaches into the
/// vicinity. It is an error if several cells do. Choosing the nearest would often be wrong, because
/// squares are cut short at a zone's edge, so two matches can lie close together.
UNIGRID_CONSTEXPR Result<Mgrs> only_cell_in(const Vicinity& vicinity, const ShortReference& wanted,
                                            Lettering lettering,
                                            const Ellipsoid& ellipsoid) noexcept {
  if (!is_earth_sized(ellipsoid)) return not_earth_sized;
  const Result<LatLon> point = checked(vicinity.point);
  if (!point) return point.error();
  const bool has_square = wanted.letters[0] != 0;
  const double radius =
      vicinity.radius.value_or(has_square ? radius_for_square : radius_for_digits);
  if (!within(radius, greatest_radius) || radius <= 0) {
    return Error{ErrorCode::bad_parameter, "the radius must be above 0 and at most 2000 km"};
  }
  const EncodingOptions encoding = encoding_options({wanted.digits, lettering}, ellipsoid);
  const std::int64_t per_square = power_of_ten(wanted.digits);
  // The radius is measured to the nearest part of a cell, but `CoverSource` finds only the part
  // that is in the cell's own grid zone. That part can be further off by the cell's diagonal, which
  // is less than 1.5 sides.
  const double reach = radius + 1.5 * metres(1, wanted.digits);
  CoverSource squares(*checked(box_within(reach, *point)),
                      encoding_options({0, lettering}, ellipsoid), ellipsoid);
  Mgrs found;
  for (Mgrs next; squares.next(next);) {
    const Cell& square = cell_of(next);
    const ZoneBand area = parts_of(square.area);
    const std::array<char, 2> letters = square_letters(
        area, square.lettering, static_cast<int>(square.column), static_cast<int>(square.row));
    if (has_square && (letters[0] != wanted.letters[0] || letters[1] != wanted.letters[1])) {
      continue;
    }
    const Cell cell = make_cell(encoding, area, square.column * per_square + wanted.easting,
                                square.row * per_square + wanted.northing);
    if (distance_to(cell, *point, ellipsoid) > radius || !touches(cell, ellipsoid)) continue;
    if (found.zone().is_valid()) {
      return text_errors::several_cells_nearby;
    }
    found = mgrs_with(cell);
  }
  if (found.zone().is_valid()) return found;
  return text_errors::no_cell_nearby;
}

}  // namespace detail
}  // namespace unigrid
