// The error bounds of docs/accuracy.md, at compile time, for one point, and on every batch path.
// With UNIGRID_SHOW_ERRORS set in the environment, it prints the worst errors.
#include <cstdlib>
#include <iostream>
#include <utility>

#include <unigrid/batch.hpp>

#include "support/oracle.hpp"

namespace {

/// The instruction set of a batch call, or no value to mean the call for one point.
using Path = std::optional<batch::InstructionSet>;

std::vector<Path> paths() {
  std::vector<Path> all{std::nullopt};
  for (const batch::InstructionSet set : machine_sets()) all.emplace_back(set);
  return all;
}

std::string name_of(Path path) { return path ? shown(*path) : "one point"; }

void check_worst(const std::string& what, const std::string& path, const Worst& worst,
                 double bound) {
  INFO(what << ", " << path);
  CHECK(worst.value() <= bound);
  if (std::getenv("UNIGRID_SHOW_ERRORS") != nullptr) {  // NOLINT(concurrency-mt-unsafe)
    std::cout << what << ", " << path << ": " << worst.value() << '\n';
  }
}

template <class To, class From, class One, class Many>
std::vector<To> convert(Path path, const std::vector<From>& points, One one, Many many) {
  std::vector<To> results(points.size());
  if (path) {
    REQUIRE(many(points, results, *path));
  } else {
    std::transform(points.begin(), points.end(), results.begin(),
                   [&](const From& point) { return *one(point); });
  }
  return results;
}

struct GridCase {
  LatLon point;
  Zone zone;
  long double x;
  long double y;

  [[nodiscard]] constexpr UtmUps grid() const {
    return {zone, static_cast<double>(x), static_cast<double>(y)};
  }
};

void check_grid(const std::string& what, const std::vector<GridCase>& cases, const Ellipsoid& e) {
  std::vector<LatLon> points;
  std::vector<UtmUps> grids;
  for (const GridCase& known : cases) {
    points.push_back(known.point);
    grids.push_back(known.grid());
  }
  for (const Path path : paths()) {
    const auto own = convert<UtmUps>(
        path, points, [&](LatLon p) { return to_utm_ups(p, e); },
        [&](auto& in, auto& out, auto cap) { return batch::to_utm_ups(in, out, e, cap); });
    const auto back = convert<LatLon>(
        path, grids, [&](const UtmUps& p) { return to_lat_lon(p, e); },
        [&](auto& in, auto& out, auto cap) { return batch::to_lat_lon(in, out, e, cap); });
    Worst forward;
    Worst inverse;
    for (std::size_t i = 0; i < cases.size(); ++i) {
      const GridCase& known = cases[i];
      if (own[i].zone == known.zone) {
        forward.add(length(own[i].easting - known.x, own[i].northing - known.y));
      }
      inverse.add(distance(back[i], known.point));
      std::array plane{GridPoint{grids[i].easting, grids[i].northing}};
      if (!path || (i >= 1000 && own[i].zone == known.zone)) continue;
      std::array<LatLon, 1> place{};
      batch::to_lat_lon(known.zone, plane, place, e, *path);
      batch::to_utm_ups(std::array{known.point}, known.zone, plane, e, *path);
      forward.add(length(plane[0].easting - known.x, plane[0].northing - known.y));
      inverse.add(distance(place[0], known.point));
    }
    check_worst(what + " forward", name_of(path), forward, 2 * nm);
    check_worst(what + " inverse", name_of(path), inverse, 3 * nm);
  }
}

/// The truncation error of the standard's series on WGS 84, in metres. The bounds are for a `delta`
/// of 30, 40, 50, 60 and 70 degrees, so `delta` is rounded up to the next of those.
constexpr double cut_off(double delta) {
  constexpr std::array bounds{0.3e-9, 6e-9, 0.2e-6, 14e-6, 5.2e-3};
  std::size_t step = 0;
  while (delta > 30 + 10 * static_cast<double>(step)) ++step;
  return bounds.at(step);
}

double solid_distance(const Geodetic& a, const Geodetic& b) {
  return length(distance(LatLon{a.lat, a.lon}, LatLon{b.lat, b.lon}), a.height - b.height);
}

// The first rows of each table, which the build turns into initializers.
// NOLINTBEGIN(*-avoid-c-arrays)
constexpr long double utm_rows[][7]{
#include "exact-utm.inc"
};
constexpr long double ups_rows[][7]{
#include "exact-ups.inc"
};
constexpr long double tm_rows[][7]{
#include "exact-tm.inc"
};
constexpr long double geocentric_rows[][7]{
#include "exact-geocentric.inc"
};
// NOLINTEND(*-avoid-c-arrays)

constexpr double rounded(long double x) { return static_cast<double>(x); }

struct AtCompileTime {
  UtmUps utm, ups;
  LatLon utm_back, ups_back;
  GridPoint tm;
  LatLon tm_back;
  Geocentric xyz;
  Geodetic xyz_back;
};

constexpr GridCase grid_case(const long double* row, bool polar) {
  const Hemisphere side = row[2] > 0 ? north : south;
  const Zone zone =
      polar ? Zone::ups(side) : Zone::utm(static_cast<int>(row[2] > 0 ? row[2] : -row[2]), side);
  return {{rounded(row[0]), rounded(row[1])}, zone, row[3], row[4]};
}

constexpr AtCompileTime compute(std::size_t i) {
  const GridCase utm = grid_case(&utm_rows[i][0], false);
  const GridCase ups = grid_case(&ups_rows[i][0], true);
  const auto& tm = tm_rows[i];
  const auto& xyz = geocentric_rows[i];
  return {*to_utm_ups(utm.point, utm.zone),
          *to_utm_ups(ups.point, ups.zone),
          *to_lat_lon(utm.grid()),
          *to_lat_lon(ups.grid()),
          *BasicTransverseMercator<>().forward({rounded(tm[0]), rounded(tm[1])}),
          *BasicTransverseMercator<>().inverse({rounded(tm[3]), rounded(tm[4])}),
          *to_geocentric({rounded(xyz[0]), rounded(xyz[1]), rounded(xyz[2])}),
          *to_geodetic({rounded(xyz[3]), rounded(xyz[4]), rounded(xyz[5])})};
}

template <std::size_t I>
constexpr AtCompileTime computed = compute(I);

template <std::size_t... I>
std::vector<AtCompileTime> all_computed(std::index_sequence<I...> /*rows*/) {
  return {computed<I>...};
}

}  // namespace

TEST_CASE("accuracy: UTM and UPS against the exact tables") {
  for (const std::string name : {"exact-utm", "exact-ups"}) {
    std::vector<GridCase> cases;
    for (const Row& row : read_table(name, 1000)) {
      cases.push_back({row.point(), row.zone(), row.exact("easting"), row.exact("northing")});
    }
    check_grid(name, cases, wgs84);
  }
}

TEST_CASE("accuracy: scale and convergence against the exact tables") {
  for (const std::string name : {"exact-utm", "exact-ups"}) {
    const std::vector<Row> rows = read_table(name, 1000);
    for (const Path path : paths()) {
      Worst scale;
      Worst convergence;
      for (const Row& row : rows) {
        std::array found{*scale_convergence(row.point(), row.zone()),
                         *scale_convergence(row.point(), row.zone())};
        if (path) {
          batch::scale_convergence(std::array{row.point()}, row.zone(), std::span(found).first(1),
                                   wgs84, *path);
        }
        if (path && zone_of(row.point()) == row.zone()) {
          batch::scale_convergence(std::array{row.point()}, std::span(found).last(1), wgs84, *path);
        }
        // Within 100 km of a pole, the rounding of the position alone turns the grid by more than
        // the bound.
        if (!path && std::abs(row["lat"]) < 89) found[1] = *scale_convergence(row.grid());
        for (const ScaleConvergence value : found) {
          scale.add(gap(value.scale, row.exact("scale")));
          convergence.add(angle_gap(value.convergence, row.exact("convergence")));
        }
      }
      check_worst(name + " scale", name_of(path), scale, 1e-14);
      check_worst(name + " convergence", name_of(path), convergence, 1e-12);
    }
  }
}

TEST_CASE("accuracy: transverse Mercator out to 70 degrees, beyond the series' own cut-off") {
  const std::vector<Row> rows = read_table("exact-tm", 1000);
  const BasicTransverseMercator<> tm;
  std::vector<LatLon> points;
  std::vector<GridPoint> planes;
  for (const Row& row : rows) {
    points.push_back(row.point());
    planes.push_back({row["x"], row["y"]});
    CHECK(gap(*tm.delta(row.point()), row["delta"]) < 6e-4);
    CHECK(gap(tm.scale_convergence(row.point())->scale, row.exact("scale")) <
          1e-14 + cut_off(row["delta"]) * 1e-5);
    CHECK(gap(tm.scale_convergence(row.point())->convergence, row.exact("convergence")) <
          1e-12 + cut_off(row["delta"]) * 2e-4);
  }
  for (const Path path : paths()) {
    const auto there = convert<GridPoint>(
        path, points, [&](LatLon p) { return tm.forward(p); },
        [&](auto& in, auto& out, auto cap) { return batch::forward(tm, in, out, cap); });
    const auto back = convert<LatLon>(
        path, planes, [&](GridPoint p) { return tm.inverse(p); },
        [&](auto& in, auto& out, auto cap) { return batch::inverse(tm, in, out, cap); });
    Worst forward;
    Worst inverse;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const double allowed = cut_off(rows[i]["delta"]);
      forward.add(
          length(there[i].easting - rows[i].exact("x"), there[i].northing - rows[i].exact("y")) -
          allowed);
      inverse.add(distance(back[i], points[i]) - allowed);
    }
    check_worst("exact-tm forward", name_of(path), forward, 5 * nm);
    check_worst("exact-tm inverse", name_of(path), inverse, 5 * nm);
  }
}

TEST_CASE("accuracy: geocentric against the exact table") {
  const std::vector<Row> rows = read_table("exact-geocentric", 1000);
  std::vector<Geodetic> points;
  std::vector<Geocentric> places;
  for (const Row& row : rows) {
    points.push_back({row["lat"], row["lon"], row["height"]});
    places.push_back({row["x"], row["y"], row["z"]});
  }
  for (const Path path : paths()) {
    const auto there = convert<Geocentric>(
        path, points, [](const Geodetic& p) { return to_geocentric(p); },
        [](auto& in, auto& out, auto cap) { return batch::to_geocentric(in, out, wgs84, cap); });
    const auto back = convert<Geodetic>(
        path, places, [](const Geocentric& p) { return to_geodetic(p); },
        [](auto& in, auto& out, auto cap) { return batch::to_geodetic(in, out, wgs84, cap); });
    Worst forward;
    Worst inverse;
    Worst far;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const double ahead = length(there[i].x - rows[i].exact("x"), there[i].y - rows[i].exact("y"),
                                  there[i].z - rows[i].exact("z"));
      const double behind = solid_distance(back[i], points[i]);
      if (std::abs(points[i].height) <= 11e3) {
        forward.add(ahead);
        inverse.add(behind);
      } else {
        far.add(std::max(ahead, behind) / (wgs84.a() + std::abs(points[i].height)));
      }
    }
    check_worst("exact-geocentric forward", name_of(path), forward, 4 * nm);
    check_worst("exact-geocentric inverse", name_of(path), inverse, 4 * nm);
    check_worst("exact-geocentric far, relative", name_of(path), far, 1e-15);
  }
}

TEST_CASE("accuracy: at compile time") {
  const std::vector<AtCompileTime> results =
      all_computed(std::make_index_sequence<std::size(utm_rows)>());
  std::array<Worst, 4> worst;
  for (std::size_t i = 0; i < results.size(); ++i) {
    const AtCompileTime& found = results[i];
    const GridCase utm = grid_case(&utm_rows[i][0], false);
    const GridCase ups = grid_case(&ups_rows[i][0], true);
    worst[0].add(std::max(length(found.utm.easting - utm.x, found.utm.northing - utm.y),
                          length(found.ups.easting - ups.x, found.ups.northing - ups.y)));
    worst[1].add(
        std::max(distance(found.utm_back, utm.point), distance(found.ups_back, ups.point)));
    const auto& tm = tm_rows[i];
    worst[2].add(std::max(length(found.tm.easting - tm[3], found.tm.northing - tm[4]),
                          distance(found.tm_back, {rounded(tm[0]), rounded(tm[1])})) -
                 cut_off(rounded(tm[2])));
    const auto& xyz = geocentric_rows[i];
    if (std::abs(xyz[2]) > 11e3) continue;
    worst[3].add(std::max(
        length(found.xyz.x - xyz[3], found.xyz.y - xyz[4], found.xyz.z - xyz[5]),
        solid_distance(found.xyz_back, {rounded(xyz[0]), rounded(xyz[1]), rounded(xyz[2])})));
  }
  check_worst("UTM and UPS forward", "compile time", worst[0], 2 * nm);
  check_worst("UTM and UPS inverse", "compile time", worst[1], 3 * nm);
  check_worst("transverse Mercator", "compile time", worst[2], 5 * nm);
  check_worst("geocentric", "compile time", worst[3], 4 * nm);
}

TEST_CASE("accuracy: the bounds hold from the sphere to a flattening of 1/150") {
  if constexpr (has_long_double) {
    Random random(1);
    for (const Ellipsoid& ellipsoid :
         {mean_sphere, wgs84, clarke1880, *Ellipsoid::from_inverse_flattening(6'378'137, 150)}) {
      const Oracle oracle(ellipsoid);
      std::vector<GridCase> cases;
      Worst forward;
      Worst inverse;
      for (int i = 0; i < 6000; ++i) {
        const LatLon point =
            i % 8 == 0 ? LatLon{random.real(56, 84), random.real(0, 42)} : random.point();
        const Oracle::Complex xy = oracle.grid(point, *zone_of(point));
        cases.push_back({point, *zone_of(point), xy.real(), xy.imag()});
        const Geodetic solid{point.lat, point.lon, random.real(-11e3, 11e3)};
        const auto [x, y, z] = oracle.geocentric(solid);
        const Geocentric found = *to_geocentric(solid, ellipsoid);
        forward.add(length(found.x - x, found.y - y, found.z - z));
        inverse.add(
            solid_distance(*to_geodetic({rounded(x), rounded(y), rounded(z)}, ellipsoid), solid));
      }
      check_grid(shown(ellipsoid), cases, ellipsoid);
      check_worst(shown(ellipsoid) + " geocentric forward", "one point", forward, 4 * nm);
      check_worst(shown(ellipsoid) + " geocentric inverse", "one point", inverse, 4 * nm);
    }
  }
}

TEST_CASE("accuracy: the equator, central meridians and the poles are exact on every path") {
  for (const Path path : paths()) {
    INFO(name_of(path));
    const auto there = [&](LatLon point, Zone zone) {
      return convert<GridPoint>(
          path, std::vector{point},
          [&](LatLon p) {
            return to_utm_ups(p, zone).transform(
                [](const UtmUps& g) { return GridPoint{g.easting, g.northing}; });
          },
          [&](auto& in, auto& out, auto cap) {
            return batch::to_utm_ups(in, zone, out, wgs84, cap);
          })[0];
    };
    const auto back = [&](GridPoint point, Zone zone) {
      return convert<LatLon>(
          path, std::vector{point},
          [&](GridPoint p) { return to_lat_lon(UtmUps{zone, p.easting, p.northing}); },
          [&](auto& in, auto& out, auto cap) {
            return batch::to_lat_lon(zone, in, out, wgs84, cap);
          })[0];
    };
    for (const Hemisphere side : {north, south}) {
      const Zone zone = Zone::utm(43, side);
      const double equator = side == north ? 0 : 1e7;
      const double pole = side == north ? 90 : -90;
      for (const double offset : {-61.3, -2.7, 0.0, 0.1, 5.9, 33.3}) {
        CHECK(there({0, 75 + offset}, zone).northing == equator);
        CHECK(back({5e5 + offset * 1e5, equator}, zone).lat == 0);
        CHECK(there({offset, 75}, zone).easting == 5e5);
        CHECK(back({5e5, equator + offset * 1e5}, zone).lon == 75);
        const GridPoint top = there({pole, 75 + offset}, zone);
        CHECK(top.easting == 5e5);
        // From k0 R4 pi / 2, worked to 60 digits. The bound admits only the nearest double in the
        // north; in the south the northing is small, and a double's last place is finer.
        const double arc = side == north ? 9997964.9430209977226 : 2035.0569790022773851;
        CHECK(gap(top.northing, arc) < 1e-11);
        CHECK(back(top, zone) == LatLon{pole, 75});
        CHECK(there({pole, offset}, Zone::ups(side)) == GridPoint{2e6, 2e6});
      }
      CHECK(back({2e6, 2e6}, Zone::ups(side)) == LatLon{pole, 0});
      CHECK(there({pole * 0.95, 180}, Zone::ups(side)).easting == 2e6);
      CHECK(there({pole * 0.95, -90}, Zone::ups(side)).northing == 2e6);
    }
  }
}
