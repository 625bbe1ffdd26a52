// The C interface, beside the C++ calls that it wraps.
#include <fmt/core.h>

#include <string>

#include <unigrid/c.h>
#include <unigrid/batch.hpp>

#include "benchmark.hpp"

namespace bench {
namespace {

using namespace unigrid;

/// `c_call(i, count)` converts `count` points from number `i` on. `many` and `one(i)` are the C++
/// calls.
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
        unigrid_to_mgrs(n, &in.a[i], 8, &in.b[i], 8, 5, 0, fields[i].data(), 16, nullptr);
      },
      [&] { batch::to_mgrs_text(in.a, in.b, grid.texts); },
      [&](std::size_t i) { grid.texts[i] = to_text(*to_mgrs(point(i))); });
  std::copy(grid.texts.begin(), grid.texts.end(), grid.views.begin());
  body += row_of(
      "from MGRS text",
      [&](std::size_t i, std::size_t n) {
        unigrid_from_mgrs(n, fields[i].data(), 16, 0, &out.a[i], 8, &out.b[i], 8, nullptr);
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
              "work | a long array | one point |", body);
}

}  // namespace bench
