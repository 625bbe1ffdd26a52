// The functions of c.h for geoids.
#pragma once

#include <concepts>
#include <cstddef>

#include "../batch/geoid.hpp"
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
