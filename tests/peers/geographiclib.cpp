#include <GeographicLib/GARS.hpp>
#include <GeographicLib/Geocentric.hpp>
#include <GeographicLib/Geodesic.hpp>
#include <GeographicLib/Geoid.hpp>
#include <GeographicLib/Georef.hpp>
#include <GeographicLib/LocalCartesian.hpp>
#include <GeographicLib/MGRS.hpp>
#include <GeographicLib/TransverseMercatorExact.hpp>
#include <GeographicLib/UTMUPS.hpp>

#include <filesystem>

#include <unigrid/batch.hpp>
#include <unigrid/geodesics.hpp>

#include "support/geoids.hpp"
#include "support/support.hpp"

namespace gl = GeographicLib;

TEST_CASE("GeographicLib: a million points agree in UTM, UPS and MGRS, both ways") {
  Random random(19);
  std::vector<LatLon> points(1'000'000);
  std::generate(points.begin(), points.end(), [&] { return random.point(); });
  std::vector<MgrsText> texts(points.size());
  REQUIRE(batch::to_mgrs_text(points, texts));
  std::array<Worst, 5> worst;
  int wrong = 0;
  std::string text;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const LatLon point = points[i];
    int number = 0;
    bool northern = false;
    UtmUps theirs;
    ScaleConvergence factors;
    gl::UTMUPS::Forward(point.lat, point.lon, number, northern, theirs.easting, theirs.northing,
                        factors.convergence, factors.scale);
    theirs.zone = *Zone::from_epsg(gl::UTMUPS::EncodeEPSG(number, northern));
    worst[0].add(distance(*to_utm_ups(point), theirs));
    worst[1].add(distance(*to_lat_lon(theirs), point));
    const ScaleConvergence ours = *scale_convergence(point);
    worst[2].add(gap(ours.scale, factors.scale));
    worst[3].add(angle_gap(ours.convergence, factors.convergence));
    gl::MGRS::Forward(number, northern, theirs.easting, theirs.northing, point.lat, 5, text);
    wrong +=
        texts[i] != text || to_text(*to_mgrs(point)) != text || to_text(*to_mgrs(theirs)) != text
            ? 1
            : 0;
    int digits = 0;
    gl::MGRS::Reverse(text, number, northern, theirs.easting, theirs.northing, digits);
    worst[4].add(distance(*to_utm_ups(*parse_mgrs(text)), theirs));
  }
  CHECK(wrong == 0);
  // The bound is GeographicLib's error of 5 nm plus unigrid's 2 nm.
  CHECK(worst[0].value() < 7 * nm);
  CHECK(worst[1].value() < 8 * nm);
  CHECK(worst[2].value() < 1e-14);
  CHECK(worst[3].value() < 1e-12);
  CHECK(worst[4].value() == 0);
}

TEST_CASE(
    "GeographicLib: transverse Mercator agrees with its exact form on the far side of the poles") {
  const gl::TransverseMercatorExact exact(wgs84.a(), wgs84.f(), 1);
  const BasicTransverseMercator<> tm;
  Random random(20);
  Worst worst;
  for (int i = 0; i < 20'000; ++i) {
    const LatLon point = random.point();
    // Very near a pole, the convergence from GeographicLib's exact projection is off by 1e-10
    // degrees, though the convergence from its series is not.
    if (*tm.delta(point) > 30 || std::abs(point.lat) > 89.9) continue;
    GridPoint theirs;
    ScaleConvergence factors;
    exact.Forward(0, point.lat, point.lon, theirs.easting, theirs.northing, factors.convergence,
                  factors.scale);
    worst.add(
        std::max({distance(*tm.forward(point), theirs), distance(*tm.inverse(theirs), point),
                  angle_gap(tm.scale_convergence(point)->convergence, factors.convergence) * 1e3}));
  }
  CHECK(worst.value() < 15 * nm);
}

TEST_CASE("GeographicLib: GARS and GEOREF agree") {
  Random random(21);
  int wrong = 0;
  std::string text;
  for (int i = 0; i < 100'000; ++i) {
    const LatLon point = random.point();
    LatLon centre;
    int precision = 0;
    gl::GARS::Forward(point.lat, point.lon, i % 3, text);
    gl::GARS::Reverse(text, centre.lat, centre.lon, precision);
    wrong +=
        to_text(*to_gars(point, std::array{30, 15, 5}.at(static_cast<std::size_t>(i % 3)))) != text
            ? 1
            : 0;
    wrong += distance(*to_lat_lon(*parse_gars(text)), centre) > 5 * nm ? 1 : 0;
    const int digits = std::array{-1, 0, 2, 3, 4, 5, 6}.at(
        static_cast<std::size_t>(i % 7));  // it has no tens of minutes
    gl::Georef::Forward(point.lat, point.lon, digits, text);
    gl::Georef::Reverse(text, centre.lat, centre.lon, precision);
    wrong += to_text(*to_georef(point, digits)) != text ||
                     distance(*to_lat_lon(*parse_georef(text)), centre) > 5 * nm
                 ? 1
                 : 0;
  }
  CHECK(wrong == 0);
}

TEST_CASE("GeographicLib: geocentric and local Cartesian agree") {
  Random random(22);
  Worst worst;
  const auto solid_gap = [](const Geodetic& a, const Geodetic& b) {
    return length(distance(LatLon{a.lat, a.lon}, {b.lat, b.lon}), a.height - b.height);
  };
  for (int i = 0; i < 100'000; ++i) {
    const Geodetic origin{random.real(-90, 90), random.real(-180, 180), random.real(-1e4, 1e4)};
    Geocentric xyz;
    gl::Geocentric::WGS84().Forward(origin.lat, origin.lon, origin.height, xyz.x, xyz.y, xyz.z);
    const Geocentric ours = *to_geocentric(origin);
    worst.add(std::max(length(ours.x - xyz.x, ours.y - xyz.y, ours.z - xyz.z),
                       solid_gap(*to_geodetic(xyz), origin)));

    const Local local{random.real(-7e5, 7e5), random.real(-7e5, 7e5), random.real(-1e4, 1e4)};
    Geodetic point;
    std::vector<double> matrix(9);
    gl::LocalCartesian(origin.lat, origin.lon, origin.height)
        .Reverse(local.x, local.y, local.z, point.lat, point.lon, point.height, matrix);
    const auto frame = *LocalCartesian<>::make({origin});
    const Rotation turn = *frame.rotation_from(point);
    for (std::size_t k = 0; k < 9; ++k) {
      if (gap(turn[k / 3][k % 3], matrix[k]) > 1e-12) FAIL("the rotation differs at " << point);
    }
    const Local back = *frame.forward(point);
    worst.add(std::max(length(back.x - local.x, back.y - local.y, back.z - local.z),
                       solid_gap(*frame.inverse(local), point)));
  }
  CHECK(worst.value() < 10 * nm);
}

TEST_CASE("GeographicLib: geodesics agree on every ellipsoid, nearly opposite points too") {
  Random random(75);
  const auto nudge = [&] { return random.whole(-1, 1) * std::pow(10.0, random.real(-14, 1.3)); };
  Worst worst;
  for (const Ellipsoid* e : standard_ellipsoids) {
    const gl::Geodesic peer(e->a(), e->f());
    for (int i = 0; i < 4000; ++i) {
      const LatLon from = i % 4 == 3 ? LatLon{nudge(), 0} : random.point();
      const LatLon to = i % 2 == 0 ? random.point()
                                   : LatLon{std::clamp(nudge() - from.lat, -90.0, 90.0),
                                            from.lon + 180 + nudge()};
      const Geodesic way = *geodesic_between(from, to, *e);
      double metres = 0;
      peer.Inverse(from.lat, from.lon, to.lat, to.lon, metres);
      LatLon end;
      peer.Direct(from.lat, from.lon, way.start_azimuth, way.distance, end.lat, end.lon);
      worst.add(std::max(gap(metres, way.distance), distance(end, to)));
    }
  }
  CHECK(worst.value() < 25 * nm);  // its own error is up to 15 nm
}

TEST_CASE("GeographicLib: a PGM geoid gives its bilinear heights") {
  Random random(76);
  std::vector<std::vector<unsigned>> samples(19, std::vector<unsigned>(36));
  for (std::vector<unsigned>& row : samples) {
    std::generate(row.begin(), row.end(),
                  [&] { return static_cast<unsigned>(random.whole(0, 65535)); });
  }
  const std::string file = pgm_file(samples);
  std::ofstream("random-geoid.pgm", std::ios::binary) << file;
  const gl::Geoid peer("random-geoid", ".", false, true);
  std::filesystem::remove("random-geoid.pgm");
  Worst worst;
  for (int i = 0; i < 20'000; ++i) {
    const LatLon point = random.near_border(1);
    worst.add(gap(*geoid_in(file)->height_at(point), peer(point.lat, point.lon)));
  }
  CHECK(worst.value() < 1e-9);
}

TEST_CASE("GeographicLib: check_zone_limits refuses exactly what Forward and Reverse refuse") {
  const auto is_accepted = [](const auto& call) {
    try {
      call();
      return true;
    } catch (const gl::GeographicErr&) {
      return false;
    }
  };
  Random random(28);
  std::array<int, 2> accepted{};
  constexpr int rounds = 20'000;
  for (int i = 0; i < rounds; ++i) {
    int number = i % 4 == 0 ? 0 : random.whole(1, 60);
    const double spread = i % 3 == 0 ? 180 : 25;
    const LatLon point{random.real(-90, 90), number * 6 - 183 + random.real(-spread, spread)};
    // Forward takes only the zone's number from its caller, and the hemisphere from the point.
    const Hemisphere side = point.lat < 0 ? south : north;
    const Zone zone = number == 0 ? Zone::ups(side) : Zone::utm(number, side);
    bool northern = false;
    GridPoint found;
    const bool forward = is_accepted([&] {
      gl::UTMUPS::Forward(point.lat, point.lon, number, northern, found.easting, found.northing,
                          number);
    });
    if (forward != to_utm_ups(point, zone).and_then(check_zone_limits).has_value())
      FAIL(point << " in " << zone);

    // Every limit is a multiple of 100 km, so these points lie on a line that may be one, or just
    // beside it.
    const auto near_line = [&](int low, int high) {
      return random.whole(low, high) * 1e5 + random.whole(-1, 1) * 1e-6;
    };
    const UtmUps grid = number == 0 ? UtmUps{zone, near_line(5, 35), near_line(5, 35)}
                                    : UtmUps{zone, near_line(-1, 11), near_line(-95, 200)};
    LatLon place;
    const bool reverse = is_accepted([&] {
      gl::UTMUPS::Reverse(number, side == north, grid.easting, grid.northing, place.lat, place.lon);
    });
    if (reverse != check_zone_limits(grid).has_value()) FAIL(grid);
    accepted[0] += forward ? 1 : 0;
    accepted[1] += reverse ? 1 : 0;
  }
  for (const int count : accepted) CHECK((count > rounds / 10 && count < rounds * 9 / 10));
}

TEST_CASE("GeographicLib: a zone in lower case is spelled as EncodeZone spells it") {
  for (const Hemisphere side : {north, south}) {
    for (int number = 0; number <= 60; ++number) {
      CHECK(to_text(number == 0 ? Zone::ups(side) : Zone::utm(number, side),
                    ZoneSpelling::lower_case) == gl::UTMUPS::EncodeZone(number, side == north));
    }
  }
}
