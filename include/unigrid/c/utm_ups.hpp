// The functions of c.h for UTM and UPS.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "../batch/utm_ups.hpp"
#include "../utm_ups/limits.hpp"
#include "call.hpp"

namespace unigrid::detail::c {

inline constexpr Error bad_zone_code{
    ErrorCode::bad_zone, "a zone is given by its EPSG code, such as 32636 for 36 north"};
inline constexpr Error null_zones{
    null_pointer, "zones is null, but zone is 0: each point's own zone must be written somewhere"};

/// The zone with this EPSG code. The code 0 gives `Zone()`, which stands for each point's own zone.
UNIGRID_INLINE Result<Zone> zone_or_none(std::int32_t code) noexcept {
  if (code == 0) return Zone();
  const Result<Zone> zone = Zone::from_epsg(code);
  return zone ? zone : bad_zone_code;
}

// The next two tables convert between zones and EPSG codes without branching on the hemisphere. The
// hemisphere often varies from point to point in a column, so that branch would be mispredicted.
inline constexpr int first_zone_code = 32'600;
inline constexpr std::array<Zone, 162> zones_by_code = [] {
  std::array<Zone, 162> zones{};
  for (std::size_t i = 0; i < zones.size(); ++i)
    zones[i] = Zone::from_epsg(first_zone_code + static_cast<int>(i)).value_or(Zone());
  return zones;
}();
/// The EPSG code of each zone. The index is `polar_code` plus the zone's number, which is negated
/// in the south. UPS counts as the number `polar_code`.
inline constexpr std::array<std::int32_t, 2 * polar_code + 1> codes_by_zone = [] {
  std::array<std::int32_t, 2 * polar_code + 1> codes{};
  for (std::size_t i = 0; i < codes.size(); ++i)
    codes[i] = zone_with(static_cast<int>(i) - polar_code).epsg();
  return codes;
}();

UNIGRID_INLINE std::int32_t epsg_of(Zone zone) noexcept {
  const int index = static_cast<int>(code_of(zone)) + polar_code;
  return codes_by_zone[static_cast<std::size_t>(index)];
}

UNIGRID_INLINE Zone zone_of_epsg(std::int32_t code) noexcept {
  const std::size_t index = static_cast<std::uint32_t>(code) - std::uint32_t{first_zone_code};
  return index < zones_by_code.size() ? zones_by_code[index]
                                      : Zone::from_epsg(code).value_or(Zone());
}

UNIGRID_FUNCTION inline batch::Report project_to_own_zones(
    const Numbers& lats, const Numbers& lons, const Column<std::int32_t>& codes,
    const Column<double>& eastings, const Column<double>& northings) noexcept {
  std::array<double, piece_size> room;  // NOLINT(*-member-init): written before it is read
  return by_pieces<piece_size>(lats.size(), [&](std::size_t first, std::size_t size) {
    const Column<Zone> zones =
        ColumnAccess::make<Zone>(reinterpret_cast<std::byte*>(room.data()), size, sizeof(Zone));
    const batch::Report part =
        batch::to_utm_ups(lats.subspan(first, size), lons.subspan(first, size), zones,
                          eastings.subspan(first, size), northings.subspan(first, size));
    const Column<std::int32_t> own = codes.subspan(first, size);
    for (std::size_t i = 0; i < size; ++i) put_at(own, i, epsg_of(zone_with(room[i])));
    return part;
  });
}

UNIGRID_FUNCTION inline batch::Report unproject_from_zones(const Column<const std::int32_t>& codes,
                                                           const Numbers& eastings,
                                                           const Numbers& northings,
                                                           const Column<double>& lats,
                                                           const Column<double>& lons) noexcept {
  const auto zone_at = [&](std::size_t i) { return zone_of_epsg(value_at(codes, i)); };
  if (codes.size() == 1 &&
      put_one(to_lat_lon(UtmUps{zone_at(0), value_at(eastings, 0), value_at(northings, 0)}), lats,
              lons))
    return {};
  if (codes.size() == 1 || (codes.size() > 1 && ColumnAccess::stride(codes) == 0)) {
    return batch::to_lat_lon(zone_at(0), eastings, northings, lats, lons);
  }
  std::array<Zone, piece_size> zones;
  return by_pieces<piece_size>(codes.size(), [&](std::size_t first, std::size_t size) {
    for (std::size_t i = 0; i < size; ++i) zones[i] = zone_at(first + i);
    return batch::to_lat_lon({zones.data(), size}, eastings.subspan(first, size),
                             northings.subspan(first, size), lats.subspan(first, size),
                             lons.subspan(first, size));
  });
}

}  // namespace unigrid::detail::c

// NOLINTBEGIN(misc-definitions-in-headers): one file of a program includes this
int32_t unigrid_to_utm(size_t count, const double* lat, ptrdiff_t lat_stride, const double* lon,
                       ptrdiff_t lon_stride, int32_t zone, int32_t* zones, ptrdiff_t zones_stride,
                       double* easting, ptrdiff_t easting_stride, double* northing,
                       ptrdiff_t northing_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  const Result<Zone> forced = zone_or_none(zone);
  if (!forced) return tell(all_failed(count, forced.error()), report);
  if (zone == 0 && zones == nullptr && count != 0)
    return tell(all_failed(count, null_zones), report);
  const auto work = [&](Numbers lats, Numbers lons, Column<int32_t> codes, Column<double> xs,
                        Column<double> ys) {
    if (count == 1) {
      if (const Result<UtmUps> one = zone == 0 ? to_utm_ups(point_at(lats, lons))
                                               : to_utm_ups(point_at(lats, lons), *forced)) {
        if (codes.size() != 0) put_at(codes, 0, epsg_of(one->zone));
        put_at(xs, 0, one->easting);
        put_at(ys, 0, one->northing);
        return batch::Report();
      }
    }
    if (zone == 0) return project_to_own_zones(lats, lons, codes, xs, ys);
    const batch::Report found = batch::to_utm_ups(lats, lons, *forced, xs, ys);
    for (size_t i = 0; i < codes.size(); ++i) {
      put_at(codes, i, found || detail::is_finite(value_at<double>(xs, i)) ? epsg_of(*forced) : 0);
    }
    return found;
  };
  return call_with(
      count, report, work, column_at(lat, count, lat_stride), column_at(lon, count, lon_stride),
      unless_null(column_at(zones, count, zones_stride)), column_at(easting, count, easting_stride),
      column_at(northing, count, northing_stride));
}

int32_t unigrid_from_utm(size_t count, const int32_t* zones, ptrdiff_t zones_stride,
                         const double* easting, ptrdiff_t easting_stride, const double* northing,
                         ptrdiff_t northing_stride, double* lat, ptrdiff_t lat_stride, double* lon,
                         ptrdiff_t lon_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  const auto work = [](const auto&... columns) {
    batch::Report found = unproject_from_zones(columns...);
    if (found.first_error.code == ErrorCode::bad_zone) found.first_error = bad_zone_code;
    return found;
  };
  return call_with(count, report, work, column_at(zones, count, zones_stride),
                   column_at(easting, count, easting_stride),
                   column_at(northing, count, northing_stride), column_at(lat, count, lat_stride),
                   column_at(lon, count, lon_stride));
}

int32_t unigrid_check_zone_limits(size_t count, const int32_t* zones, ptrdiff_t zones_stride,
                                  const double* easting, ptrdiff_t easting_stride,
                                  const double* northing, ptrdiff_t northing_stride, int32_t* codes,
                                  ptrdiff_t codes_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  const auto work = [](Column<const int32_t> epsg_codes, Numbers xs, Numbers ys,
                       Column<int32_t> verdicts) {
    batch::Report found;
    for (size_t i = 0; i < xs.size(); ++i) {
      const Zone zone = zone_of_epsg(value_at(epsg_codes, i));
      const Result<UtmUps> checked =
          zone.is_valid() ? check_zone_limits({zone, value_at(xs, i), value_at(ys, i)})
                          : bad_zone_code;
      if (!checked) detail::add_failures(found, i, checked.error());
      if (verdicts.size() != 0)
        put_at(verdicts, i, static_cast<int32_t>(checked.error_or({}).code));
    }
    return found;
  };
  return call_with(count, report, work, column_at(zones, count, zones_stride),
                   column_at(easting, count, easting_stride),
                   column_at(northing, count, northing_stride),
                   unless_null(column_at(codes, count, codes_stride)));
}

int32_t unigrid_utm_scale(size_t count, const double* lat, ptrdiff_t lat_stride, const double* lon,
                          ptrdiff_t lon_stride, int32_t zone, double* scale, ptrdiff_t scale_stride,
                          double* convergence, ptrdiff_t convergence_stride,
                          unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  const Result<Zone> forced = zone_or_none(zone);
  if (!forced) return tell(all_failed(count, forced.error()), report);
  const auto work = [&](Numbers lats, Numbers lons, Column<double> scales, Column<double> angles) {
    if (count == 1 && put_one(zone == 0 ? unigrid::scale_convergence(point_at(lats, lons))
                                        : unigrid::scale_convergence(point_at(lats, lons), *forced),
                              scales, angles))
      return batch::Report();
    return zone == 0 ? batch::scale_convergence(lats, lons, scales, angles)
                     : batch::scale_convergence(lats, lons, *forced, scales, angles);
  };
  return call_with(count, report, work, column_at(lat, count, lat_stride),
                   column_at(lon, count, lon_stride), column_at(scale, count, scale_stride),
                   column_at(convergence, count, convergence_stride));
}
// NOLINTEND(misc-definitions-in-headers)
