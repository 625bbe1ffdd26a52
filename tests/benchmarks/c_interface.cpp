// The C interface, beside the C++ calls that it wraps.
#include <fmt/core.h>

#include <fstream>
#include <memory>
#include <string>

#include <unigrid/c.h>
#include <unigrid/batch.hpp>
#include <unigrid/geodesics.hpp>
#include <unigrid/geoid.hpp>
#include <unigrid/grids.hpp>

#include "benchmark.hpp"

namespace bench {
namespace {

using namespace unigrid;

/// Times one row of the table. `c_call(i, count)` converts `count` points through the C interface,
/// starting at index `i`. `many` is the C++ batch call, and `one(i)` the C++ call for point `i`.
template <class CCall, class One>
std::string row_of(std::string_view name, CCall c_call, const std::function<void()>& many,
                   One one) {
  const auto each = [](auto call) {
    return [=] {
      for (std::size_t i = 0; i < point_count; ++i) call(i);
    };
  };
  const std::vector<double> times =
      best_times({[&] { c_call(0, point_count); }, many, each([&](std::size_t i) { c_call(i, 1); }),
                  each(one)},
                 point_count, passes * rounds);
  return fmt::format("| {} | {:.1f} ({:.2f}) | {:.0f} ({:.2f}) |\n", name, times[0],
                     times[0] / times[1], times[2], times[2] / times[3]);
}

/// The rows for the calls that take a grid or a geoid, and for geodesics. The points are British.
std::string rows_for_navigation() {
  Table in = random_points(Job::world, point_count);
  Table out(point_count);
  for (std::size_t i = 0; i < point_count; ++i) {
    in.a[i] = 54 + in.a[i] / 30;
    in.b[i] = -2 + in.b[i] / 60;
  }
  const auto point = [&](std::size_t i) { return LatLon{in.a[i], in.b[i]}; };

  const Grid grid = *grid_from_epsg(27700);
  const Datum gps;
  const Datum own = grid.datum().value_or(gps);
  const std::unique_ptr<unigrid_grid, void (*)(unigrid_grid*)> c_grid(
      unigrid_grid_new("27700", 0, nullptr), unigrid_grid_free);
  std::string body = row_of(
      "to EPSG:27700, with its datum",
      [&](std::size_t i, std::size_t n) {
        unigrid_to_grid(c_grid.get(), n, &in.a[i], 8, &in.b[i], 8, &out.a[i], 8, &out.b[i], 8,
                        nullptr);
      },
      [&] {
        batch::shift_datum(in.a, in.b, gps, own, out.a, out.b);
        batch::forward(grid, out.a, out.b, out.a, out.b);
      },
      [&](std::size_t i) {
        const GridPoint found = *grid.forward(*shift_datum(point(i), gps, own));
        out.a[i] = found.easting;
        out.b[i] = found.northing;
      });
  body += row_of(
      "geodesics",
      [&](std::size_t i, std::size_t n) {
        unigrid_geodesic(n, &in.a[i], 8, &in.b[i], 8, &in.b[i], 8, &in.a[i], 8, &out.a[i], 8,
                         &out.b[i], 8, nullptr);
      },
      [&] { batch::geodesics(in.a, in.b, in.b, in.a, out.a, out.b); },
      [&](std::size_t i) {
        const Geodesic found = *geodesic_between(point(i), {in.b[i], in.a[i]});
        out.a[i] = found.distance;
        out.b[i] = found.start_azimuth;
      });

  std::ifstream file(proj_geoid_path(), std::ios::binary);
  const std::string bytes(std::istreambuf_iterator<char>(file), {});
  const Geoid geoid = *Geoid::from_bytes(std::as_bytes(std::span(bytes)));
  const std::unique_ptr<unigrid_geoid, void (*)(unigrid_geoid*)> c_geoid(
      unigrid_geoid_new(bytes.data(), bytes.size(), nullptr), unigrid_geoid_free);
  return body +
         row_of(
             "to sea level, EGM96",
             [&](std::size_t i, std::size_t n) {
               unigrid_to_sea_level(c_geoid.get(), n, &in.a[i], 8, &in.b[i], 8, &in.c[i], 8,
                                    &out.c[i], 8, nullptr);
             },
             [&] { batch::to_sea_level(geoid, in.a, in.b, in.c, out.c); },
             [&](std::size_t i) { out.c[i] = *geoid.to_sea_level({in.a[i], in.b[i], in.c[i]}); });
}

}  // namespace

void report_c_interface() {
  const Table in = random_points(Job::world, point_count);
  Table grid(point_count);
  Table out(point_count);
  std::vector<std::int32_t> codes(point_count);
  std::vector<std::uint64_t> keys(point_count);
  std::vector<std::array<char, 16>> fields(point_count);
  const auto point = [&](std::size_t i) { return LatLon{in.a[i], in.b[i]}; };
  const auto keep = [&](std::size_t i, LatLon found) {
    out.a[i] = found.lat;
    out.b[i] = found.lon;
  };
  std::string body = row_of(
      "to UTM, each point in its zone",
      [&](std::size_t i, std::size_t n) {
        unigrid_to_utm(n, &in.a[i], 8, &in.b[i], 8, 0, &codes[i], 4, &grid.a[i], 8, &grid.b[i], 8,
                       nullptr);
      },
      [&] { batch::to_utm_ups(in.a, in.b, grid.zones, grid.a, grid.b); },
      [&](std::size_t i) {
        const UtmUps found = *to_utm_ups(point(i));
        grid.zones[i] = found.zone;
        grid.a[i] = found.easting;
        grid.b[i] = found.northing;
      });
  body += row_of(
      "from UTM, each point in its zone",
      [&](std::size_t i, std::size_t n) {
        unigrid_from_utm(n, &codes[i], 4, &grid.a[i], 8, &grid.b[i], 8, &out.a[i], 8, &out.b[i], 8,
                         nullptr);
      },
      [&] { batch::to_lat_lon(grid.zones, grid.a, grid.b, out.a, out.b); },
      [&](std::size_t i) { keep(i, *to_lat_lon(UtmUps{grid.zones[i], grid.a[i], grid.b[i]})); });
  body += row_of(
      "to MGRS text",
      [&](std::size_t i, std::size_t n) {
        unigrid_to_mgrs(n, &in.a[i], 8, &in.b[i], 8, 5, 0, fields[i].data(), 16, 16, nullptr);
      },
      [&] { batch::to_mgrs_text(in.a, in.b, grid.texts); },
      [&](std::size_t i) { grid.texts[i] = to_text(*to_mgrs(point(i))); });
  std::copy(grid.texts.begin(), grid.texts.end(), grid.views.begin());
  body += row_of(
      "from MGRS text",
      [&](std::size_t i, std::size_t n) {
        unigrid_from_mgrs(n, fields[i].data(), 16, 16, 0, &out.a[i], 8, &out.b[i], 8, nullptr);
      },
      [&] { batch::mgrs_to_lat_lon(grid.views, out.a, out.b); },
      [&](std::size_t i) { keep(i, *to_lat_lon(*parse_mgrs(grid.views[i]))); });
  body += row_of(
      "to keys",
      [&](std::size_t i, std::size_t n) {
        unigrid_to_keys(n, &in.a[i], 8, &in.b[i], 8, 5, &keys[i], 8, nullptr);
      },
      [&] { batch::to_mgrs_keys(in.a, in.b, keys); },
      [&](std::size_t i) { keys[i] = *to_key(*to_mgrs(point(i))); });
  body += row_of(
      "to geocentric",
      [&](std::size_t i, std::size_t n) {
        unigrid_to_geocentric(n, &in.a[i], 8, &in.b[i], 8, &in.c[i], 8, &out.a[i], 8, &out.b[i], 8,
                              &out.c[i], 8, nullptr);
      },
      [&] { batch::to_geocentric(in.a, in.b, in.c, out.a, out.b, out.c); },
      [&](std::size_t i) {
        const Geocentric found = *to_geocentric(Geodetic{in.a[i], in.b[i], in.c[i]});
        keep(i, {found.x, found.y});
        out.c[i] = found.z;
      });
  print_table("The C interface: ns a point (times that of the C++ call)",
              "work | a long array | one point |", body + rows_for_navigation());
}

}  // namespace bench
