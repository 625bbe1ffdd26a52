// The functions of c.h for grids that are defined by an EPSG code, a PROJ string or WKT.
#pragma once

#include <cstddef>
#include <optional>

#include "../grids.hpp"
#include "call.hpp"

// NOLINTBEGIN(readability-identifier-naming): the names are those of c.h
struct unigrid_grid {
  unigrid::Grid grid;
  unigrid::Datum datum;
  bool shifts = false;
  bool checks_area = false;
};
// NOLINTEND(readability-identifier-naming)

namespace unigrid::detail::c {

inline constexpr Datum wgs84_datum;

/// The report for two steps together. A point that fails the first step reaches the second as NaN,
/// and fails there too. The second step's report therefore counts every failure, but its first
/// error must be replaced if that point had already failed in the first step.
UNIGRID_INLINE batch::Report after_both(const batch::Report& first, batch::Report second) noexcept {
  if (!first && first.first_index <= second.first_index) second.first_error = first.first_error;
  return second;
}

/// Makes a conversion that runs two steps over each piece of the columns. The second step works in
/// place on the results of the first.
template <std::invocable<Numbers, Numbers, Column<double>, Column<double>> First,
          std::invocable<Numbers, Numbers, Column<double>, Column<double>> Second>
UNIGRID_INLINE auto in_two_steps(First first_step, Second second_step) noexcept {
  return [=](Numbers a, Numbers b, Column<double> all_xs, Column<double> all_ys) {
    return by_pieces<piece_size>(a.size(), [&](std::size_t first, std::size_t size) {
      const Column<double> xs = all_xs.subspan(first, size);
      const Column<double> ys = all_ys.subspan(first, size);
      const batch::Report earlier =
          first_step(a.subspan(first, size), b.subspan(first, size), xs, ys);
      return after_both(earlier, second_step(xs, ys, xs, ys));
    });
  };
}

/// A step for `in_two_steps` that copies the points which `Grid::check_plausible` accepts, and
/// fails for the other points.
UNIGRID_INLINE auto area_check(const Grid& grid) noexcept {
  return [&grid](Numbers eastings, Numbers northings, Column<double> xs, Column<double> ys) {
    return put_each(xs, ys, [&](std::size_t i) {
      return grid.check_plausible({value_at(eastings, i), value_at(northings, i)});
    });
  };
}

/// A step for `in_two_steps` that shifts latitudes and longitudes from one datum to another.
UNIGRID_INLINE auto datum_shift(const Datum& from, const Datum& to) noexcept {
  return
      [&from, &to](Numbers lats, Numbers lons, Column<double> new_lats, Column<double> new_lons) {
        if (lats.size() == 1 &&
            put_one(shift_datum(point_at(lats, lons), from, to), new_lats, new_lons))
          return batch::Report();
        return batch::shift_datum(lats, lons, from, to, new_lats, new_lons);
      };
}

}  // namespace unigrid::detail::c

// NOLINTBEGIN(misc-definitions-in-headers): one file of a program includes this
unigrid_grid* unigrid_grid_new(const char* definition, uint32_t flags, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (definition == nullptr)
    return new_handle<unigrid_grid>(Error{null_pointer, "the definition is null"}, report);
  if (has_other(flags, UNIGRID_OWN_DATUM | UNIGRID_CHECK_AREA))
    return new_handle<unigrid_grid>(unknown_flag, report);
  const auto with_datum = [&](const Grid& grid) -> Result<unigrid_grid> {
    const std::optional<Datum> datum = (flags & UNIGRID_OWN_DATUM) != 0 ? Datum() : grid.datum();
    if (datum)
      return unigrid_grid{grid, *datum, *datum != wgs84_datum, (flags & UNIGRID_CHECK_AREA) != 0};
    return Error{ErrorCode::other_datum,
                 "no shift to WGS 84 is known for this grid: define it by a PROJ string with "
                 "+towgs84, or pass UNIGRID_OWN_DATUM"};
  };
  return new_handle(parse_grid(definition).and_then(with_datum), report);
}

void unigrid_grid_free(unigrid_grid* grid) { unigrid::detail::c::free_handle(grid); }

int32_t unigrid_to_grid(const unigrid_grid* grid, size_t count, const double* lat,
                        ptrdiff_t lat_stride, const double* lon, ptrdiff_t lon_stride,
                        double* easting, ptrdiff_t easting_stride, double* northing,
                        ptrdiff_t northing_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (grid == nullptr) return tell(all_failed(count, null_object), report);
  const auto project = [&](Numbers lats, Numbers lons, Column<double> xs, Column<double> ys) {
    if (count == 1 && put_one(grid->grid.forward(point_at(lats, lons)), xs, ys))
      return batch::Report();
    return batch::forward(grid->grid, lats, lons, xs, ys);
  };
  const auto shift = datum_shift(wgs84_datum, grid->datum);
  const auto convert = [&](Numbers lats, Numbers lons, Column<double> xs, Column<double> ys) {
    return grid->shifts ? in_two_steps(shift, project)(lats, lons, xs, ys)
                        : project(lats, lons, xs, ys);
  };
  const auto work = [&](const auto&... columns) {
    return grid->checks_area ? in_two_steps(convert, area_check(grid->grid))(columns...)
                             : convert(columns...);
  };
  return call_with(count, report, work, column_at(lat, count, lat_stride),
                   column_at(lon, count, lon_stride), column_at(easting, count, easting_stride),
                   column_at(northing, count, northing_stride));
}

int32_t unigrid_from_grid(const unigrid_grid* grid, size_t count, const double* easting,
                          ptrdiff_t easting_stride, const double* northing,
                          ptrdiff_t northing_stride, double* lat, ptrdiff_t lat_stride, double* lon,
                          ptrdiff_t lon_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (grid == nullptr) return tell(all_failed(count, null_object), report);
  const auto unproject = [&](Numbers xs, Numbers ys, Column<double> lats, Column<double> lons) {
    if (count == 1 && put_one(grid->grid.inverse({value_at(xs, 0), value_at(ys, 0)}), lats, lons))
      return batch::Report();
    return batch::inverse(grid->grid, xs, ys, lats, lons);
  };
  const auto shift = datum_shift(grid->datum, wgs84_datum);
  const auto convert = [&](Numbers xs, Numbers ys, Column<double> lats, Column<double> lons) {
    return grid->shifts ? in_two_steps(unproject, shift)(xs, ys, lats, lons)
                        : unproject(xs, ys, lats, lons);
  };
  const auto work = [&](const auto&... columns) {
    return grid->checks_area ? in_two_steps(area_check(grid->grid), convert)(columns...)
                             : convert(columns...);
  };
  return call_with(count, report, work, column_at(easting, count, easting_stride),
                   column_at(northing, count, northing_stride), column_at(lat, count, lat_stride),
                   column_at(lon, count, lon_stride));
}
// NOLINTEND(misc-definitions-in-headers)
