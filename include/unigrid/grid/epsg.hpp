// A grid from its EPSG code.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "../datum/find.hpp"
#include "epsg/datums.hpp"
#include "epsg/grids.hpp"
#include "epsg/other_codes.hpp"
#include "epsg/projections.hpp"
#include "grid.hpp"

namespace unigrid {
namespace detail {

/// The runs of codes that shift by NGA's solutions rather than EPSG's, as they have since 1.1.0.
/// They are UTM zones on WGS 72, WGS 72BE, NAD 27, ED50, AGD66, AGD84, SAD69, PSAD56, Tokyo,
/// Arc 1960 and Adindan.
inline constexpr std::array<EpsgCodePair, 17> codes_on_nga_datums{{{32201, 32260},
                                                                   {32301, 32360},
                                                                   {32401, 32460},
                                                                   {32501, 32560},
                                                                   {26701, 26722},
                                                                   {3370, 3371},
                                                                   {23028, 23038},
                                                                   {20249, 20258},
                                                                   {20349, 20356},
                                                                   {29168, 29172},
                                                                   {29187, 29195},
                                                                   {24817, 24821},
                                                                   {24877, 24882},
                                                                   {3092, 3096},
                                                                   {21095, 21097},
                                                                   {21035, 21037},
                                                                   {20135, 20138}}};

template <std::size_t Count>
UNIGRID_CONSTEXPR bool is_in_runs(const std::array<EpsgCodePair, Count>& runs, int code) noexcept {
  for (const EpsgCodePair& run : runs) {
    if (code >= run.first && code <= run.second) return true;
  }
  return false;
}

/// The row with this code, or null.
UNIGRID_CONSTEXPR const EpsgGrid* epsg_grid_row(int code) noexcept {
  std::size_t low = 0;
  for (std::size_t high = epsg_grids.size(); high - low > 1;) {
    const std::size_t middle = (low + high) / 2;
    (epsg_grids[middle].code <= code ? low : high) = middle;
  }
  return epsg_grids[low].code == code ? &epsg_grids[low] : nullptr;
}

/// Whether neither axis of the two differs by more than `metres`.
UNIGRID_CONSTEXPR bool are_alike(const Ellipsoid& one, const Ellipsoid& other,
                                 double metres) noexcept {
  return absolute(one.a() - other.a()) <= metres && absolute(one.b() - other.b()) <= metres;
}

/// The ellipsoid with these figures. If one of the standard's ellipsoids matches them, it is given
/// instead, because it has a name and an MGRS lettering. An inverse flattening of 0 is a sphere.
UNIGRID_CONSTEXPR Result<Ellipsoid> ellipsoid_with(double a, double inverse_flattening) noexcept {
  const Result<Ellipsoid> own = inverse_flattening == 0
                                    ? Ellipsoid::sphere(a)
                                    : Ellipsoid::from_inverse_flattening(a, inverse_flattening);
  for (const Ellipsoid* const standard : standard_ellipsoids) {
    // The tolerance is 0.01 mm. GRS 80 and WGS 84 differ by 0.1 mm, so it tells them apart.
    if (own && are_alike(*own, *standard, 1e-5)) return *standard;
  }
  return own;
}

UNIGRID_CONSTEXPR Ellipsoid ellipsoid_of(const EpsgDatum& row) noexcept {
  return *ellipsoid_with(row.a, row.inverse_flattening);
}

/// The datum of `row` with the shift at this index, which holds in `area`; or nothing if no shift
/// is known.
UNIGRID_CONSTEXPR std::optional<Datum> epsg_datum(const EpsgDatum& row, std::size_t shift_index,
                                                  const Bounds& area) noexcept {
  const Ellipsoid ellipsoid = ellipsoid_of(row);
  const DatumNames* const known = datum_with_epsg_code(row.system);
  if (known != nullptr && known->kind <= DatumKind::pacific) {
    return DatumAccess::on_ellipsoid(*datum_of(*known), ellipsoid);
  }
  if (shift_index == 0) return std::nullopt;
  const EpsgShift& shift = epsg_shifts[shift_index];
  const std::string_view name = Scanner(row.names).take_until("|");
  const Datum datum = DatumAccess::renamed(
      *Datum::from_helmert(ellipsoid, shift.to_wgs84, RotationConvention::position_vector,
                           {shift.code == 0 ? DatumLimits().area : area,
                            shift.accuracy < 0 ? std::nullopt : std::optional(shift.accuracy)}),
      name);
  const bool has_nga_code = known != nullptr && !known->solution.empty();
  return DatumAccess::in_family(datum, has_nga_code ? first_bytes(known->solution, 3) : name);
}

/// The datum of a grid. If its shift is EPSG's, it has no limit of area: `Grid::check_plausible` is
/// what tests a point against the grid's area.
UNIGRID_CONSTEXPR std::optional<Datum> epsg_datum(const EpsgGrid& grid) noexcept {
  const EpsgDatum& row = epsg_datums[grid.datum];
  if (is_in_runs(codes_on_nga_datums, grid.code))
    return *datum_of(*datum_with_epsg_code(row.system));
  return epsg_datum(row, grid.shift, DatumLimits().area);
}

/// The UTM or UPS zone that has just these parameters, or no zone.
UNIGRID_CONSTEXPR Zone zone_of(const EpsgProjection& row) noexcept {
  if (row.method == EpsgMethod::ps_scale && absolute(row.lat) == 90) {
    const Zone zone = Zone::ups(row.lat < 0 ? Hemisphere::south : Hemisphere::north);
    const PolarStereographicParameters ups = ups_parameters(zone);
    const bool is_ups = row.lon == 0 && row.scale == ups.scale &&
                        row.false_easting == ups.false_easting &&
                        row.false_northing == ups.false_northing;
    return is_ups ? zone : Zone();
  }
  if (row.method != EpsgMethod::tm || row.lat != 0 || !within(row.lon, 177)) return {};
  const Zone zone = Zone::utm(static_cast<int>((row.lon + 186) / 6),
                              row.false_northing == 0 ? Hemisphere::north : Hemisphere::south);
  const TransverseMercatorParameters utm = utm_parameters(zone);
  const bool is_utm = row.lon == utm.central_meridian && row.scale == utm.scale &&
                      row.false_easting == utm.false_easting &&
                      row.false_northing == utm.false_northing;
  return is_utm ? zone : Zone();
}

UNIGRID_CONSTEXPR GridParameters parameters_of(const EpsgProjection& row) noexcept {
  const auto& [method, lat, lon, scale, easting, northing, unit] = row;
  if (const Zone zone = zone_of(row); zone.is_valid()) return {zone, unit};
  if (method == EpsgMethod::tm) {
    return {TransverseMercatorParameters{lon, scale, lat, {}, easting, northing}, unit};
  }
  if (method == EpsgMethod::tm_south) {
    return {TransverseMercatorParameters{lon, scale, lat, {}, 0 - easting, 0 - northing},
            unit,
            {AxisDirection::west, AxisDirection::south}};
  }
  const bool has_scale = method == EpsgMethod::ps_scale;
  return {PolarStereographicParameters{
              lat < 0 ? Hemisphere::south : Hemisphere::north, lon,
              has_scale ? std::optional(scale) : std::nullopt,
              has_scale ? std::nullopt : std::optional(lat),
              method == EpsgMethod::ps_origin ? std::optional(LatLon{lat, lon}) : std::nullopt,
              easting, northing},
          unit};
}

UNIGRID_CONSTEXPR GridEntry entry_of(const EpsgGrid& row) noexcept {
  return {row.code, row.name, row.area.bounds(), row.calls_northing_x};
}

}  // namespace detail

/// The transverse Mercator or polar stereographic grid with this EPSG code, with its name, its area
/// of use and its datum. The easting or westing comes first, whatever EPSG's order. The code of a
/// grid with heights, such as 7405, gives the grid alone.
///
/// The datum has EPSG's best shift for the grid's area, and is empty if EPSG has none. The common
/// UTM zones on an old datum, such as NAD 27, have NGA's shifts: see `Datum::is_mean`.
UNIGRID_CONSTEXPR Result<Grid> grid_from_epsg(int code) noexcept {
  using namespace detail;
  const EpsgGrid* row = epsg_grid_row(code);
  for (std::size_t i = 0; row == nullptr && i < epsg_compounds.size(); ++i) {
    if (epsg_compounds[i].first == code) row = epsg_grid_row(epsg_compounds[i].second);
  }
  if (row != nullptr) {
    const std::optional<Datum> datum = epsg_datum(*row);
    const EpsgDatum& base = epsg_datums[row->datum];
    return GridAccess::make(parameters_of(epsg_projections[row->projection]),
                            datum ? datum->ellipsoid() : ellipsoid_of(base), datum, entry_of(*row));
  }
  if (is_in_runs(epsg_other_projections, code)) return other_projection;
  if (is_in_runs(epsg_withdrawn, code)) {
    return Error{ErrorCode::bad_parameter,
                 "EPSG has withdrawn this code for an error in its definition: use the code that "
                 "replaces it"};
  }
  return Error{ErrorCode::bad_parameter, epsg_lacks_code};
}

}  // namespace unigrid
