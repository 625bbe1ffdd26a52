// The functions of c.h for geodesics.
#pragma once

#include "../batch/geodesics.hpp"
#include "call.hpp"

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
// NOLINTEND(misc-definitions-in-headers)
