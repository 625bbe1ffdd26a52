#include "support/oracle.hpp"

TEST_CASE("the geocentric inverse at the poles, on the axis and at the centre") {
  const double b = 6356752.314245179;
  for (const double z : {b, -b, 1e3, -1e3, 4e8}) {
    const Geodetic point = *to_geodetic({0, 0, z});
    CHECK(LatLon{point.lat, point.lon} == LatLon{z > 0 ? 90.0 : -90.0, 0});
    CHECK(gap(point.height, std::abs(z) - b) < 2 * nm + std::abs(z) * 4e-16);
  }
  CHECK(to_geodetic({0, 0, 0})->lat == 90);
  CHECK(gap(to_geodetic({0, 0, 0})->height, -b) < 2 * nm);
  CHECK(to_geodetic<mean_sphere>({0, 0, 0})->height == -mean_sphere.a());
  CHECK(to_geodetic({521'850, 0, 0}) == Geodetic{0, 0, -5'856'287});
  CHECK(to_geocentric({0, 90, 5}) == Geocentric{0, 6'378'142, 0});
}

TEST_CASE("the geocentric inverse finds the nearest point, from the centre to past the Moon") {
  Random random(11);
  for (const Ellipsoid& ellipsoid :
       {wgs84, mean_sphere, *Ellipsoid::from_inverse_flattening(6'378'137, 150)}) {
    const Oracle oracle(ellipsoid);
    Worst miss;
    Worst excess;
    for (int i = 0; i < 4000; ++i) {
      const double size = std::pow(10, random.real(i % 2 == 0 ? -3 : 4, 9));
      const Geocentric point{random.real(-size, size), random.real(-size, size),
                             i % 5 == 0 ? 0 : random.real(-size, size)};
      const Geodetic found = *to_geodetic(point, ellipsoid);
      const auto [x, y, z] = oracle.geocentric(found);
      miss.add(length(x - point.x, y - point.y, z - point.z) /
               std::max(ellipsoid.a(), length(point.x, point.y, point.z)));
      for (int lat = -90; lat <= 90; lat += 30) {
        const auto [u, v, w] = oracle.geocentric({static_cast<double>(lat), found.lon, 0});
        excess.add(std::abs(found.height) - length(u - point.x, v - point.y, w - point.z));
      }
    }
    CHECK(miss.value() < 1e-15);
    CHECK(excess.value() < 1e-6);
  }
}

TEST_CASE("local axes are east, north and up, turned clockwise by the orientation") {
  const Geodetic origin{48, 11, 500};
  const Geodetic point{48.01, 11.02, 530};
  const Local enu = *LocalCartesian<>::make({origin})->forward(point);
  CHECK((enu.x > 1490 && enu.x < 1495 && enu.y > 1110 && enu.y < 1115 && enu.z > 29 && enu.z < 30));
  for (const double t : {0.0, 30.0, 90.0, -400.0}) {
    const long double x = enu.x * std::cos(t * degree) - enu.y * std::sin(t * degree);
    const long double y = enu.x * std::sin(t * degree) + enu.y * std::cos(t * degree);
    const auto turned = *LocalCartesian<>::make({origin, t});
    const Local found = *turned.forward(point);
    CHECK(length(found.x - x, found.y - y, found.z - enu.z) < nm);
    const Local ned =
        *LocalCartesian<>::make({origin, t, LocalAxes::north_east_down})->forward(point);
    CHECK(length(ned.x - y, ned.y - x, ned.z + enu.z) < nm);
    const Geodetic back = *turned.inverse(found);
    CHECK(length(distance(LatLon{back.lat, back.lon}, {point.lat, point.lon}),
                 back.height - point.height) < 5 * nm);
    const Local zero = *turned.forward(origin);
    CHECK(length(zero.x, zero.y, zero.z) < 2 * nm);
  }
}

TEST_CASE("vectors are turned, not moved") {
  const auto frame = *LocalCartesian<>::make({{0, 90, 100}});
  CHECK(frame.rotate_to_local({-1, 2, 3}) == Local{1, 3, 2});
  CHECK(frame.rotate_to_geocentric({1, 3, 2}) == Geocentric{-1, 2, 3});
  CHECK(frame.to_geocentric({1, 3, 2}) == Geocentric{-1, 6'378'239, 3});
  CHECK(frame.from_geocentric({-1, 6'378'239, 3}) == Local{1, 3, 2});
}

TEST_CASE("bad Cartesian input is refused") {
  CHECK(code_of(to_geocentric({91, 0, 0})) == ErrorCode::latitude_out_of_range);
  CHECK(code_of(to_geocentric({0, 0, nan()})) == ErrorCode::not_finite);
  CHECK(code_of(to_geodetic({0, endless(), 0})) == ErrorCode::not_finite);
  CHECK(code_of(to_geodetic({1e200, 0, 0})) == ErrorCode::outside_domain);
  CHECK(code_of(LocalCartesian<>::make({{}, nan()})) == ErrorCode::bad_parameter);
  CHECK(code_of(LocalCartesian<>::make({{-95, 0, 0}})) == ErrorCode::latitude_out_of_range);
  CHECK(code_of(LocalCartesian<>::make({})->inverse({0, 0, nan()})) == ErrorCode::not_finite);
}
