// The functions of c.h for geocentric and local Cartesian coordinates.
#pragma once

#include "../batch/cartesian.hpp"
#include "call.hpp"

// NOLINTBEGIN(readability-identifier-naming): the names are those of c.h
struct unigrid_frame {
  unigrid::LocalCartesian<> frame;
};
// NOLINTEND(readability-identifier-naming)

namespace unigrid::detail::c {

/// Makes the `work` function that `call_with` runs, for a conversion from three columns to three.
/// `one` converts a single `Point`, and is tried first if there is only one point. `many` converts
/// whole columns.
template <class Point, std::invocable<Point> One, class Many>
UNIGRID_INLINE auto in_three_dimensions(One one, Many many) noexcept {
  return [=](Numbers a, Numbers b, Numbers c, Column<double> xs, Column<double> ys,
             Column<double> zs) {
    const bool is_done =
        a.size() == 1 &&
        put_one(one(Point{value_at(a, 0), value_at(b, 0), value_at(c, 0)}), xs, ys, zs);
    return is_done ? batch::Report() : many(a, b, c, xs, ys, zs);
  };
}

}  // namespace unigrid::detail::c

// NOLINTBEGIN(misc-definitions-in-headers): one file of a program includes this
int32_t unigrid_to_geocentric(size_t count, const double* lat, ptrdiff_t lat_stride,
                              const double* lon, ptrdiff_t lon_stride, const double* height,
                              ptrdiff_t height_stride, double* x, ptrdiff_t x_stride, double* y,
                              ptrdiff_t y_stride, double* z, ptrdiff_t z_stride,
                              unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  const auto work = in_three_dimensions<Geodetic>(
      [](const Geodetic& point) { return to_geocentric(point); },
      [](const auto&... columns) { return batch::to_geocentric(columns...); });
  return call_with(count, report, work, column_at(lat, count, lat_stride),
                   column_at(lon, count, lon_stride), column_at(height, count, height_stride),
                   column_at(x, count, x_stride), column_at(y, count, y_stride),
                   column_at(z, count, z_stride));
}

int32_t unigrid_from_geocentric(size_t count, const double* x, ptrdiff_t x_stride, const double* y,
                                ptrdiff_t y_stride, const double* z, ptrdiff_t z_stride,
                                double* lat, ptrdiff_t lat_stride, double* lon,
                                ptrdiff_t lon_stride, double* height, ptrdiff_t height_stride,
                                unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  const auto work = in_three_dimensions<Geocentric>(
      [](const Geocentric& point) { return to_geodetic(point); },
      [](const auto&... columns) { return batch::to_geodetic(columns...); });
  return call_with(count, report, work, column_at(x, count, x_stride),
                   column_at(y, count, y_stride), column_at(z, count, z_stride),
                   column_at(lat, count, lat_stride), column_at(lon, count, lon_stride),
                   column_at(height, count, height_stride));
}

unigrid_frame* unigrid_frame_new(double lat, double lon, double height, double orientation,
                                 uint32_t flags, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (has_other(flags, UNIGRID_NORTH_EAST_DOWN))
    return new_handle<unigrid_frame>(unknown_flag, report);
  const LocalAxes axes = flags != 0 ? LocalAxes::north_east_down : LocalAxes::east_north_up;
  const auto wrapped = [](const LocalCartesian<>& frame) { return unigrid_frame{frame}; };
  return new_handle(
      LocalCartesian<>::make({{lat, lon, height}, orientation, axes}).transform(wrapped), report);
}

void unigrid_frame_free(unigrid_frame* frame) { unigrid::detail::c::free_handle(frame); }

int32_t unigrid_frame_origin(const unigrid_frame* frame, double* lat, double* lon, double* height,
                             unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (frame == nullptr) return tell(all_failed(1, null_object), report);
  const auto work = [&](const auto&... columns) {
    put_one<Geodetic>(frame->frame.parameters().origin, columns...);
    return batch::Report();
  };
  return call_with(1, report, work, column_at(lat, 1, 0), column_at(lon, 1, 0),
                   column_at(height, 1, 0));
}

int32_t unigrid_to_local(const unigrid_frame* frame, size_t count, const double* lat,
                         ptrdiff_t lat_stride, const double* lon, ptrdiff_t lon_stride,
                         const double* height, ptrdiff_t height_stride, double* x,
                         ptrdiff_t x_stride, double* y, ptrdiff_t y_stride, double* z,
                         ptrdiff_t z_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (frame == nullptr) return tell(all_failed(count, null_object), report);
  const auto work = in_three_dimensions<Geodetic>(
      [&](const Geodetic& point) { return frame->frame.forward(point); },
      [&](const auto&... columns) { return batch::forward(frame->frame, columns...); });
  return call_with(count, report, work, column_at(lat, count, lat_stride),
                   column_at(lon, count, lon_stride), column_at(height, count, height_stride),
                   column_at(x, count, x_stride), column_at(y, count, y_stride),
                   column_at(z, count, z_stride));
}

int32_t unigrid_from_local(const unigrid_frame* frame, size_t count, const double* x,
                           ptrdiff_t x_stride, const double* y, ptrdiff_t y_stride, const double* z,
                           ptrdiff_t z_stride, double* lat, ptrdiff_t lat_stride, double* lon,
                           ptrdiff_t lon_stride, double* height, ptrdiff_t height_stride,
                           unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (frame == nullptr) return tell(all_failed(count, null_object), report);
  const auto work = in_three_dimensions<Local>(
      [&](const Local& point) { return frame->frame.inverse(point); },
      [&](const auto&... columns) { return batch::inverse(frame->frame, columns...); });
  return call_with(count, report, work, column_at(x, count, x_stride),
                   column_at(y, count, y_stride), column_at(z, count, z_stride),
                   column_at(lat, count, lat_stride), column_at(lon, count, lon_stride),
                   column_at(height, count, height_stride));
}
// NOLINTEND(misc-definitions-in-headers)
