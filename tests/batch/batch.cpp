// Each batch call against the call for one point.

#include <unigrid/batch.hpp>

#include "support/support.hpp"

namespace {

using Set = batch::InstructionSet;
using Span = std::span<double>;

template <class Point>
using Fields = std::array<double, sizeof(Point) / sizeof(double)>;

template <class Point>
Fields<Point> fields_of(const Point& point) {
  return std::bit_cast<Fields<Point>>(point);
}

/// Mostly ordinary, with far, polar, huge and bad values mixed in.
double spoiled(Random& random, double value) {
  switch (random.whole(0, 40)) {
    case 0: return nan();
    case 1: return -endless();
    case 2: return value * 1e9;
    case 3: return value + 360;
    case 4: return 1e300;
    default: return value;
  }
}

LatLon mixed_point(Random& random) {
  const int kind = random.whole(0, 3);
  const LatLon point = kind == 0   ? random.near_border(1e-14)
                       : kind == 1 ? random.point()
                                   : LatLon{random.real(-90, 90), random.real(30, 36)};
  return {spoiled(random, point.lat), spoiled(random, point.lon)};
}

GridPoint mixed_plane(Random& random) {
  const double width = random.whole(0, 3) == 0 ? 12e6 : 3e5;
  return {spoiled(random, 5e5 + random.real(-width, width)),
          spoiled(random, random.real(-1e6, 11e6))};
}

template <class Point>
Point mixed_solid(Random& random) {
  const double size = random.whole(0, 5) == 0 ? 1e5 : 7e6;
  return {spoiled(random, random.real(-size, size)), spoiled(random, random.real(-size, size)),
          random.real(-size, size)};
}

Geodetic mixed_geodetic(Random& random) {
  const LatLon point = mixed_point(random);
  return {point.lat, point.lon, spoiled(random, random.real(-1e4, 1e4))};
}

/// Whether `found` is `expected` to rounding, or NaN where that is an error.
template <class Point>
bool agrees(const Point& found, const Result<Point>& expected) {
  const Fields<Point> values = fields_of(found);
  if (!expected) {
    return is_nan(values[1]) && is_nan(values.back()) &&
           (std::same_as<Point, UtmUps> ? values[0] == 0 : is_nan(values[0]));
  }
  if (std::any_of(values.begin(), values.end(), [](const double& x) { return is_nan(x); })) {
    return false;
  }
  if constexpr (std::same_as<Point, LatLon>) {
    return distance(found, *expected) < 8 * nm && std::abs(found.lon) <= 180;
  } else if constexpr (std::same_as<Point, Geodetic>) {
    return distance(LatLon{found.lat, found.lon}, {expected->lat, expected->lon}) < 1e-6 &&
           gap(found.height, expected->height) < 8 * nm + 1e-15 * std::abs(found.height);
  } else if constexpr (std::same_as<Point, ScaleConvergence>) {
    return gap(found.scale / expected->scale, 1) < 1e-14 &&
           angle_gap(found.convergence, expected->convergence) < 1e-12;
  } else {
    const Fields<Point> wanted = fields_of(*expected);
    const double size = length(wanted[0], wanted[1], wanted.back());
    return length(values[0] - wanted[0], values[1] - wanted[1], values.back() - wanted.back()) <
           6 * nm + 2e-15 * size;
  }
}

template <class From, class One>
bool reports_as(const batch::Report& report, const std::vector<From>& points, One one) {
  const auto fails = [&](const From& point) { return !one(point); };
  const auto first = std::find_if(points.begin(), points.end(), fails);
  if (report.failed !=
      static_cast<std::size_t>(std::count_if(points.begin(), points.end(), fails))) {
    return false;
  }
  return report || (report.first_index == static_cast<std::size_t>(first - points.begin()) &&
                    report.first_error == one(*first).error());
}

std::vector<std::size_t> lengths() {
  std::vector<std::size_t> all{63, 64, 65, 511, 513, 1500};
  for (std::size_t size = 0; size <= 40; ++size) all.push_back(size);
  return all;
}

/// `structs` converts arrays of structs. `columns` converts separate arrays, in place and
/// unaligned.
template <class To, class Make, class One, class Structs, class Columns>
void compare(Make make, One one, Structs structs, Columns columns) {
  using From = std::invoke_result_t<Make, Random&>;
  Random random(13);
  for (const Set set : machine_sets()) {
    for (const std::size_t size : lengths()) {
      INFO(set << ", " << size << " points");
      std::vector<From> points(size);
      std::generate(points.begin(), points.end(), [&] { return make(random); });
      std::vector<To> results(size);
      REQUIRE(reports_as(structs(points, results, set), points, one));

      std::array<std::vector<double>, 3> storage;
      std::array<Span, 3> spans;
      for (std::size_t k = 0; k < 3; ++k) {
        storage[k].assign(size + 2, -7);
        spans[k] = Span(storage[k]).subspan(1, size);
        for (std::size_t i = 0; i < size && k < Fields<From>().size(); ++i) {
          spans[k][i] = fields_of(points[i])[k];
        }
      }
      REQUIRE(reports_as(columns(spans[0], spans[1], spans[2], set), points, one));
      bool intact = true;
      for (const std::vector<double>& column : storage) {
        intact = intact && column.front() == -7 && column.back() == -7;
      }
      REQUIRE(intact);
      for (std::size_t i = 0; i < size; ++i) {
        const Fields<To> wanted = fields_of(results[i]);
        bool same = true;
        for (std::size_t k = 0; k < wanted.size(); ++k) {
          same = same && std::bit_cast<std::uint64_t>(spans[k][i]) ==
                             std::bit_cast<std::uint64_t>(wanted[k]);
        }
        if (!same || !agrees(results[i], one(points[i]))) {
          FAIL(points[i] << " gives " << results[i] << ", not " << one(points[i]));
        }
      }
    }
  }
}

std::string mistyped(Random& random, std::string text) {
  if (text.empty()) return text;
  const auto place = static_cast<std::size_t>(random.whole(0, static_cast<int>(text.size()) - 1));
  text[place] =
      static_cast<char>(random.whole(0, 1) == 0 ? random.whole(0, 255) : random.whole('0', 'Z'));
  return text;
}

template <class Projection>
void compare_projection(const Projection& p) {
  compare<GridPoint>(
      mixed_point, [&](LatLon x) { return p.forward(x); },
      [&](auto& in, auto& out, Set set) { return batch::forward(p, in, out, set); },
      [&](Span a, Span b, Span /*c*/, Set set) { return batch::forward(p, a, b, a, b, set); });
  compare<LatLon>(
      mixed_plane, [&](GridPoint x) { return p.inverse(x); },
      [&](auto& in, auto& out, Set set) { return batch::inverse(p, in, out, set); },
      [&](Span a, Span b, Span /*c*/, Set set) { return batch::inverse(p, a, b, a, b, set); });
  compare<ScaleConvergence>(
      mixed_point, [&](LatLon x) { return p.scale_convergence(x); },
      [&](auto& in, auto& out, Set set) { return batch::scale_convergence(p, in, out, set); },
      [&](Span a, Span b, Span /*c*/, Set set) {
        return batch::scale_convergence(p, a, b, a, b, set);
      });
}

}  // namespace

TEST_CASE("batch: one zone, or none, equals one point at every length") {
  for (const Zone zone : {Zone::utm(36, south), Zone::ups(north), Zone()}) {
    compare<GridPoint>(
        mixed_point,
        [&](LatLon p) {
          return to_utm_ups(p, zone).transform(
              [](const UtmUps& g) { return GridPoint{g.easting, g.northing}; });
        },
        [&](auto& in, auto& out, Set set) { return batch::to_utm_ups(in, zone, out, wgs84, set); },
        [&](Span a, Span b, Span /*c*/, Set set) {
          return batch::to_utm_ups(a, b, zone, a, b, wgs84, set);
        });
    compare<LatLon>(
        mixed_plane, [&](GridPoint p) { return to_lat_lon(UtmUps{zone, p.easting, p.northing}); },
        [&](auto& in, auto& out, Set set) { return batch::to_lat_lon(zone, in, out, wgs84, set); },
        [&](Span a, Span b, Span /*c*/, Set set) {
          return batch::to_lat_lon(zone, a, b, a, b, wgs84, set);
        });
    compare<ScaleConvergence>(
        mixed_point, [&](LatLon p) { return scale_convergence(p, zone); },
        [&](auto& in, auto& out, Set set) {
          return batch::scale_convergence(in, zone, out, wgs84, set);
        },
        [&](Span a, Span b, Span /*c*/, Set set) {
          return batch::scale_convergence(a, b, zone, a, b, wgs84, set);
        });
  }
}

TEST_CASE("batch: a zone for each point equals one point at every length") {
  const Ellipsoid e = *find_ellipsoid("CD");
  compare<UtmUps>(
      mixed_point, [&](LatLon p) { return to_utm_ups(p, e); },
      [&](auto& in, auto& out, Set set) { return batch::to_utm_ups(in, out, e, set); },
      [&](Span a, Span b, Span c, Set set) {
        std::vector<Zone> zones(a.size());
        const batch::Report report = batch::to_utm_ups(a, b, zones, b, c, e, set);
        std::transform(zones.begin(), zones.end(), a.begin(),
                       [](Zone zone) { return fields_of(zone)[0]; });
        return report;
      });
  const auto mixed_grid = [](Random& random) {
    const GridPoint plane = mixed_plane(random);
    const Hemisphere side = random.whole(0, 1) == 0 ? north : south;
    return UtmUps{random.whole(0, 7) == 0 ? Zone::ups(side) : Zone::utm(random.whole(0, 60), side),
                  plane.easting, plane.northing};
  };
  compare<LatLon>(
      mixed_grid, [&](const UtmUps& p) { return to_lat_lon(p, e); },
      [&](auto& in, auto& out, Set set) { return batch::to_lat_lon(in, out, e, set); },
      [&](Span a, Span b, Span c, Set set) {
        std::vector<Zone> zones(a.size());
        std::transform(a.begin(), a.end(), zones.begin(),
                       [](double code) { return std::bit_cast<Zone>(code); });
        return batch::to_lat_lon(zones, b, c, a, b, e, set);
      });
  compare<ScaleConvergence>(
      mixed_point, [&](LatLon p) { return scale_convergence(p, e); },
      [&](auto& in, auto& out, Set set) { return batch::scale_convergence(in, out, e, set); },
      [&](Span a, Span b, Span /*c*/, Set set) {
        return batch::scale_convergence(a, b, a, b, e, set);
      });
}

TEST_CASE("batch: a point on a zone's edge, or one double off it, gets the zone that owns it") {
  std::vector<LatLon> points;
  const auto around = [](double x) {
    return std::array{std::nextafter(x, -1e3), x, std::nextafter(x, 1e3)};
  };
  for (const double parallel : {-80.0, 56.0, 64.0, 72.0, 84.0}) {
    for (const double meridian : {-180.0, 3.0, 6.0, 9.0, 12.0, 21.0, 33.0, 39.0, 42.0, 180.0}) {
      for (const double lat : around(parallel)) {
        for (const double lon : around(meridian)) points.push_back({lat, lon});
      }
    }
  }
  for (const Set set : machine_sets()) {
    std::vector<UtmUps> found(points.size());
    REQUIRE(batch::to_utm_ups(points, found, wgs84, set));
    for (std::size_t i = 0; i < points.size(); ++i) CHECK(zone_of(points[i]) == found[i].zone);
  }
}

TEST_CASE("batch: projections equal one point at every length") {
  compare_projection(*TransverseMercator<>::make(
      {.central_meridian = 31.25, .scale = 0.99, .origin_lat = 12, .false_easting = 5e5}));
  compare_projection(*PolarStereographic<dynamic_ellipsoid>::make(
      {.pole = south, .central_meridian = 70.5, .standard_parallel = -71}, airy1830));
}

TEST_CASE("batch: Cartesian coordinates equal one point at every length") {
  compare<Geocentric>(
      mixed_geodetic, [](const Geodetic& p) { return to_geocentric(p); },
      [](auto& in, auto& out, Set set) { return batch::to_geocentric(in, out, wgs84, set); },
      [](Span a, Span b, Span c, Set set) {
        return batch::to_geocentric(a, b, c, a, b, c, wgs84, set);
      });
  compare<Geodetic>(
      mixed_solid<Geocentric>, [](const Geocentric& p) { return to_geodetic(p); },
      [](auto& in, auto& out, Set set) { return batch::to_geodetic(in, out, wgs84, set); },
      [](Span a, Span b, Span c, Set set) {
        return batch::to_geodetic(a, b, c, a, b, c, wgs84, set);
      });
  const auto frame = *LocalCartesian<>::make({{48, 11, 500}, 25});
  compare<Local>(
      mixed_geodetic, [&](const Geodetic& p) { return frame.forward(p); },
      [&](auto& in, auto& out, Set set) { return batch::forward(frame, in, out, set); },
      [&](Span a, Span b, Span c, Set set) {
        return batch::forward(frame, a, b, c, a, b, c, set);
      });
  compare<Geodetic>(
      mixed_solid<Local>, [&](const Local& p) { return frame.inverse(p); },
      [&](auto& in, auto& out, Set set) { return batch::inverse(frame, in, out, set); },
      [&](Span a, Span b, Span c, Set set) {
        return batch::inverse(frame, a, b, c, a, b, c, set);
      });
  compare<Local>(
      mixed_solid<Geocentric>, [&](const Geocentric& p) { return frame.from_geocentric(p); },
      [&](auto& in, auto& out, Set set) { return batch::from_geocentric(frame, in, out, set); },
      [&](Span a, Span b, Span c, Set set) {
        return batch::from_geocentric(frame, a, b, c, a, b, c, set);
      });
  compare<Geocentric>(
      mixed_solid<Local>, [&](const Local& p) { return frame.to_geocentric(p); },
      [&](auto& in, auto& out, Set set) { return batch::to_geocentric(frame, in, out, set); },
      [&](Span a, Span b, Span c, Set set) {
        return batch::to_geocentric(frame, a, b, c, a, b, c, set);
      });
}

TEST_CASE("batch: MGRS text equals one point at every length, both ways") {
  Random random(14);
  for (const Set set : machine_sets()) {
    for (const std::size_t size : lengths()) {
      const Ellipsoid& e = size % 3 == 0 ? clarke1866 : wgs84;
      const int digits = size % 4 == 0 ? random.whole(0, 7) : 5;
      const Spacing spacing = size % 5 == 0 ? Spacing::spaced : Spacing::compact;
      const Anchor anchor = size % 2 == 0 ? Anchor::corner : Anchor::centre;
      const MgrsReading reading{.band_check = static_cast<BandCheck>(size % 7 % 3)};
      INFO(set << ", " << size << " points");
      std::vector<LatLon> points(size);
      std::generate(points.begin(), points.end(), [&] { return mixed_point(random); });
      std::vector<MgrsText> texts(size, to_text(*to_mgrs(LatLon{}, 11)));
      const auto write = [&](LatLon p) { return to_mgrs(p, digits, e); };
      REQUIRE(reports_as(
          batch::to_mgrs_text(points, texts, {.digits = digits, .spacing = spacing}, e, set),
          points, write));
      std::vector<std::string> typed;
      for (std::size_t i = 0; i < size; ++i) {
        REQUIRE(texts[i] == to_text(write(points[i]).value_or(Mgrs()), spacing));
        REQUIRE(texts[i].view() == texts[i].c_str());
        typed.push_back(i % 3 == 0 ? mistyped(random, std::string(texts[i]))
                                   : std::string(texts[i]));
      }
      const std::vector<std::string_view> views(typed.begin(), typed.end());
      // Through the general reader, which the short cut for usual text must match.
      const auto read = [&](std::string_view text) {
        return detail::read_any_spelling(text, reading, e).and_then([&](const Mgrs& cell) {
          return to_lat_lon(cell, anchor, e);
        });
      };
      REQUIRE(
          reports_as(batch::mgrs_to_lat_lon(views, points, reading, anchor, e, set), views, read));
      for (std::size_t i = 0; i < size; ++i) {
        REQUIRE(agrees(points[i], read(views[i])));
        REQUIRE(shown(parse_mgrs(views[i], reading, e)) ==
                shown(detail::read_any_spelling(views[i], reading, e)));
      }
    }
  }
}

TEST_CASE("batch: arrays of unequal length are an error, and nothing is written") {
  const std::vector<double> three{1, 2, 3};
  std::vector<double> out(3, 9);
  std::vector<double> two(2, 9);
  std::vector<MgrsText> texts(2);
  for (const batch::Report& report :
       {batch::to_utm_ups(three, three, Zone::utm(31, north), out, two),
        batch::to_utm_ups(three, two, Zone(), out, out), batch::to_mgrs_text(three, three, texts),
        batch::mgrs_to_lat_lon(std::vector<std::string_view>{"ZAH"}, out, out)}) {
    CHECK(report.failed == 3);
    CHECK(report.first_error.code == ErrorCode::size_mismatch);
  }
  CHECK(out == std::vector<double>(3, 9));
  CHECK(texts[0].empty());
  CHECK(batch::to_mgrs_text(two, two, texts, {.digits = 12}).failed == 2);
}

TEST_CASE("batch: a result does not depend on the point's place or neighbours") {
  Random random(15);
  std::vector<LatLon> points(700);
  std::generate(points.begin(), points.end(), [&] { return random.point(); });
  std::vector<UtmUps> together(points.size());
  std::vector<UtmUps> alone(points.size());
  batch::to_utm_ups(points, together);
  for (std::size_t i = 0; i < points.size(); ++i) {
    batch::to_utm_ups(std::span(points).subspan(i, 1), std::span(alone).subspan(i, 1));
  }
  CHECK(together == alone);
}

TEST_CASE("batch: a cap is honoured") {
  CHECK(batch::instruction_set(Set::portable) == Set::portable);
  CHECK(batch::instruction_set(Set::avx2) <= Set::avx2);
  CHECK(batch::instruction_set() == machine_sets().back());
}
