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
