// The functions of c.h for geodesics and geoids.
#pragma once

#include <concepts>
#include <cstddef>

#include "../geodesics.hpp"
#include "../geoid.hpp"
#include "call.hpp"

// NOLINTBEGIN(readability-identifier-naming): the names are those of c.h
struct unigrid_geoid {
  unigrid::Geoid geoid;
};
// NOLINTEND(readability-identifier-naming)

namespace unigrid::detail::c {

/// Makes the `work` function that `call_with` runs, for a conversion of heights. `one` gives the
/// new height of a single point, and is tried first if there is only one. `many` converts whole
/// columns.
template <std::invocable<Geodetic> One,
          std::invocable<Numbers, Numbers, Numbers, Column<double>> Many>
UNIGRID_INLINE auto for_heights(One one, Many many) noexcept {
  return [=](Numbers lats, Numbers lons, Numbers heights, Column<double> results) {
    if (lats.size() == 1) {
      if (const Result<double> height =
              one(Geodetic{value_at(lats, 0), value_at(lons, 0), value_at(heights, 0)})) {
        put_at(results, 0, *height);
        return batch::Report();
      }
    }
    return many(lats, lons, heights, results);
  };
}

}  // namespace unigrid::detail::c

// NOLINTBEGIN(misc-definitions-in-headers): one file of a program includes this
int32_t unigrid_geodesic(size_t count, const double* lat1, ptrdiff_t lat1_stride,
                         const double* lon1, ptrdiff_t lon1_stride, const double* lat2,
                         ptrdiff_t lat2_stride, const double* lon2, ptrdiff_t lon2_stride,
                         double* distance, ptrdiff_t distance_stride, double* azimuth,
                         ptrdiff_t azimuth_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  const auto work = [&](Numbers lats1, Numbers lons1, Numbers lats2, Numbers lons2,
                        Column<double> distances, Column<double> azimuths) {
    if (count == 1 && put_one(geodesic_between(point_at(lats1, lons1), point_at(lats2, lons2)),
                              distances, azimuths))
      return batch::Report();
    return batch::geodesics(lats1, lons1, lats2, lons2, distances, azimuths);
  };
  return call_with(count, report, work, column_at(lat1, count, lat1_stride),
                   column_at(lon1, count, lon1_stride), column_at(lat2, count, lat2_stride),
                   column_at(lon2, count, lon2_stride), column_at(distance, count, distance_stride),
                   column_at(azimuth, count, azimuth_stride));
}

int32_t unigrid_destination(size_t count, const double* lat1, ptrdiff_t lat1_stride,
                            const double* lon1, ptrdiff_t lon1_stride, const double* azimuth,
                            ptrdiff_t azimuth_stride, const double* distance,
                            ptrdiff_t distance_stride, double* lat2, ptrdiff_t lat2_stride,
                            double* lon2, ptrdiff_t lon2_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  const auto work = [](Numbers lats1, Numbers lons1, Numbers azimuths, Numbers distances,
                       Column<double> lats2, Column<double> lons2) {
    return put_each(lats2, lons2, [&](size_t i) {
      return destination(point_at(lats1, lons1, i), value_at(azimuths, i), value_at(distances, i))
          .transform([](const Destination& end) { return end.point; });
    });
  };
  return call_with(count, report, work, column_at(lat1, count, lat1_stride),
                   column_at(lon1, count, lon1_stride), column_at(azimuth, count, azimuth_stride),
                   column_at(distance, count, distance_stride), column_at(lat2, count, lat2_stride),
                   column_at(lon2, count, lon2_stride));
}

unigrid_geoid* unigrid_geoid_new(const void* bytes, size_t size, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (bytes == nullptr)
    return new_handle<unigrid_geoid>(Error{null_pointer, "the pointer to the bytes is null"},
                                     report);
  const auto wrapped = [](const Geoid& geoid) { return unigrid_geoid{geoid}; };
  return new_handle(
      Geoid::from_bytes({static_cast<const std::byte*>(bytes), size}).transform(wrapped), report);
}

void unigrid_geoid_free(unigrid_geoid* geoid) { unigrid::detail::c::free_handle(geoid); }

int32_t unigrid_to_sea_level(const unigrid_geoid* geoid, size_t count, const double* lat,
                             ptrdiff_t lat_stride, const double* lon, ptrdiff_t lon_stride,
                             const double* height, ptrdiff_t height_stride, double* result,
                             ptrdiff_t result_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (geoid == nullptr) return tell(all_failed(count, null_object), report);
  const auto work = for_heights(
      [&](const Geodetic& point) { return geoid->geoid.to_sea_level(point); },
      [&](const auto&... columns) { return batch::to_sea_level(geoid->geoid, columns...); });
  return call_with(count, report, work, column_at(lat, count, lat_stride),
                   column_at(lon, count, lon_stride), column_at(height, count, height_stride),
                   column_at(result, count, result_stride));
}

int32_t unigrid_from_sea_level(const unigrid_geoid* geoid, size_t count, const double* lat,
                               ptrdiff_t lat_stride, const double* lon, ptrdiff_t lon_stride,
                               const double* height, ptrdiff_t height_stride, double* result,
                               ptrdiff_t result_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (geoid == nullptr) return tell(all_failed(count, null_object), report);
  const auto work = for_heights(
      [&](const Geodetic& point) {
        return geoid->geoid.from_sea_level(point.lat_lon(), point.height)
            .transform(&Geodetic::height);
      },
      [&](const auto&... columns) { return batch::from_sea_level(geoid->geoid, columns...); });
  return call_with(count, report, work, column_at(lat, count, lat_stride),
                   column_at(lon, count, lon_stride), column_at(height, count, height_stride),
                   column_at(result, count, result_stride));
}
// NOLINTEND(misc-definitions-in-headers)
