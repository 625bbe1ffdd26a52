// Finding the rows of EPSG's tables for a definition that gives names and numbers, and no code.
#pragma once

#include <optional>
#include <string_view>

#include "epsg.hpp"

namespace unigrid::detail {

/// Whether `name` is one of the datum's names. Case and punctuation do not matter.
UNIGRID_CONSTEXPR bool has_name(const EpsgDatum& row, std::string_view name) noexcept {
  for (Scanner names(row.names); !names.done(); names.advance()) {
    if (same_name(names.take_until("|"), name)) return true;
  }
  return false;
}

/// Different programs give the same ellipsoid axes that differ by up to this many metres.
inline constexpr double ellipsoid_slack = 1;

UNIGRID_CONSTEXPR bool is_on(const EpsgDatum& row, const Ellipsoid& ellipsoid) noexcept {
  return are_alike(ellipsoid_of(row), ellipsoid, ellipsoid_slack);
}

/// The first datum that has this name and this ellipsoid, or null.
UNIGRID_CONSTEXPR const EpsgDatum* epsg_datum_named(std::string_view name,
                                                    const Ellipsoid& ellipsoid) noexcept {
  for (const EpsgDatum& row : epsg_datums) {
    if (has_name(row, name) && is_on(row, ellipsoid)) return &row;
  }
  return nullptr;
}

/// The datum of the geographic system with this code, or null.
UNIGRID_CONSTEXPR const EpsgDatum* epsg_datum_of_system(int code) noexcept {
  for (const EpsgDatum& row : epsg_datums) {
    if (row.system == code) return &row;
  }
  return nullptr;
}

/// A datum for use anywhere in its area, or within 5 degrees of it. It has EPSG's shift if one
/// covers most of that area, and otherwise NGA's solutions if there are any.
UNIGRID_CONSTEXPR std::optional<Datum> epsg_datum(const EpsgDatum& row) noexcept {
  const DatumNames* const known = datum_with_epsg_code(row.system);
  if (known != nullptr && !known->solution.empty() && epsg_shifts[row.shift].accuracy < 0) {
    return *datum_of(*known);
  }
  constexpr double margin = 5;
  const Bounds area = row.area.bounds();
  const bool is_all_round = width_of(area) >= 360 - 2 * margin;
  return epsg_datum(row, row.shift,
                    {greater(area.south - margin, -90),
                     is_all_round ? -180 : within_half_turn(area.west - margin),
                     -greater(-area.north - margin, -90),
                     is_all_round ? 180 : within_half_turn(area.east + margin)});
}

/// Whether the two differ only as programs round them, which is by up to a few centimetres.
UNIGRID_CONSTEXPR bool are_alike(const EpsgProjection& one, const EpsgProjection& other) noexcept {
  return one.method == other.method && absolute(one.lon - other.lon) < 1e-6 &&
         absolute(one.lat - other.lat) < 1e-6 && absolute(one.scale - other.scale) < 1e-8 &&
         absolute(one.false_easting - other.false_easting) < 0.05 &&
         absolute(one.false_northing - other.false_northing) < 0.05 &&
         absolute(one.unit - other.unit) < 1e-8;
}

/// A grid on this datum with this projection, or null. EPSG has some grids under several codes. If
/// several match, this prefers the one with `code`, then the one with `name`, then the one with the
/// largest area.
UNIGRID_CONSTEXPR const EpsgGrid* epsg_grid_like(const EpsgDatum& datum,
                                                 const EpsgProjection& projection, int code,
                                                 std::string_view name) noexcept {
  const auto size_of = [](const EpsgArea& area) {
    return (area.north - area.south) *
           (area.east - area.west + (area.west > area.east ? 36'000 : 0));
  };
  const auto datum_index = &datum - epsg_datums.data();
  const EpsgGrid* best = nullptr;
  bool is_named = false;
  for (const EpsgGrid& row : epsg_grids) {
    if (row.datum != datum_index || !are_alike(epsg_projections[row.projection], projection))
      continue;
    if (row.code == code) return &row;
    if (is_named) continue;
    is_named = same_name(row.name, name);
    if (is_named || best == nullptr || size_of(row.area) >= size_of(best->area)) best = &row;
  }
  return best;
}

/// Whether EPSG uses this projection on a datum that is not modern, although its ellipsoid has the
/// semi-major axis of GRS 80.
UNIGRID_CONSTEXPR bool is_on_shifted_grs80(const EpsgProjection& projection) noexcept {
  for (const EpsgGrid& row : epsg_grids) {
    const bool is_modern = row.shift != 0 && epsg_shifts[row.shift].code == 0;
    if (!is_modern && epsg_datums[row.datum].a == grs80.a() &&
        are_alike(epsg_projections[row.projection], projection))
      return true;
  }
  return false;
}

/// The datum to take for a definition that gives only an ellipsoid, and perhaps a `projection`.
/// Nearly every datum on GRS 80 or WGS 84 is modern, which means within about 2 m of WGS 84. So
/// those two ellipsoids get a datum that shifts by nothing, and any other gets no datum. A few
/// datums on them are not modern, such as those of Greece, Israel and Vietnam. If EPSG uses
/// `projection` on such a datum, the definition gets no datum either.
UNIGRID_CONSTEXPR std::optional<Datum> datum_of_bare_ellipsoid(
    const Ellipsoid& ellipsoid, const Maybe<EpsgProjection>& projection) noexcept {
  if (!are_alike(ellipsoid, wgs84, 1e-3)) return std::nullopt;
  // UTM zones are used on every datum, so a zone says nothing about which datum is meant.
  if (projection && !zone_of(*projection).is_valid() && is_on_shifted_grs80(*projection))
    return std::nullopt;
  if (are_alike(ellipsoid, wgs84, 1e-5)) return Datum();
  return DatumAccess::make({"", "an unnamed datum on GRS 80", &grs80, {}, DatumLimits().area, 2});
}

}  // namespace unigrid::detail
