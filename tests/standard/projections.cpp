// The numerical examples of NGA.SIG.0012, sections 2 to 10.
#include "support/support.hpp"

namespace {

constexpr bool close(double a, double b, double tolerance) {
  return a - b <= tolerance && b - a <= tolerance;
}

// 2.3
static_assert(close(international1924.f(), 0.00336700336700336700, 1e-18));
static_assert(close(international1924.e2(), 0.00672267002233332200, 2e-18));
static_assert(close(international1924.e(), 0.0819918899790297674, 3e-17));
static_assert(close(international1924.b(), 6356911.94612794613, nm));
// 3.4
constexpr GridPoint example_3_4 = *BasicTransverseMercator<>().forward({3, -10});
static_assert(close(example_3_4.easting, -1117373.87527102019, nm));
static_assert(close(example_3_4.northing, 336868.939627688401, nm));
// 3.6
constexpr LatLon example_3_6 = *BasicTransverseMercator<>().inverse({400'000, 7'000'000});
static_assert(close(example_3_6.lon, 7.87718080206913254, 1e-14));
static_assert(close(example_3_6.lat, 62.8841419100641123, 1e-14));
// 9.10 and 10.2
static_assert(close(*standard_parallel(0.994, north), 81.114517868594, 6e-13));
static_assert(close(to_utm_ups(LatLon{89, -179})->northing, 2111009.610243, 6e-7));

void check_forward(const std::vector<Row>& rows) {
  for (const Row& row : rows) {
    INFO("example " << row.text("example"));
    const UtmUps grid = *to_utm_ups(row.point(), row.zone());
    CHECK(gap(grid.easting, row["easting"]) < 5.1e-7);
    CHECK(gap(grid.northing, row["northing"]) < 5.1e-7);
    for (const ScaleConvergence found :
         {*scale_convergence(row.point(), row.zone()), *scale_convergence(grid)}) {
      CHECK(gap(found.scale, row["scale"]) < 5.1e-7);
      CHECK(angle_gap(found.convergence, row["convergence"]) < 5.1e-7);
    }
  }
}

void check_inverse(const std::vector<Row>& rows) {
  for (const Row& row : rows) {
    INFO("example " << row.text("example"));
    const LatLon point = *to_lat_lon(row.grid());
    CHECK(gap(point.lat, row["lat"]) < 5.1e-11);
    CHECK(angle_gap(point.lon, row["lon"]) < 5.1e-11);
  }
}

}  // namespace

TEST_CASE("2.3: a point of the International ellipsoid in space") {
  const Geocentric point = *to_geocentric<international1924>({47, 23, 0});
  CHECK(length(point.x - 4011461.001914537L, point.y - 1702764.171519670L,
               point.z - 4641850.497100156L) < 3 * nm);
}

TEST_CASE("2.10: chi and psi differ most on Clarke 1880 at 60.1184 degrees") {
  const auto seconds = [](double lat) {
    return 3600 * gap(*conformal_latitude<clarke1880>(lat), *geocentric_latitude<clarke1880>(lat));
  };
  CHECK(gap(seconds(60.1184), 0.5207) < 5e-5);
  CHECK(seconds(60.1184) > seconds(60.1));
  CHECK(seconds(60.1184) > seconds(60.14));
}

TEST_CASE("3.4, 3.6: the conformal latitudes of the examples") {
  CHECK(gap(std::sin(*conformal_latitude(3) * degree), 0.0519865505821477812L) < 2e-17);
  CHECK(gap(std::cos(*conformal_latitude(example_3_6.lat) * degree), 0.458217667193810883L) <
        3e-16);
}

TEST_CASE("4: R4, the coefficients and the lettering of all 25 ellipsoids") {
  for (const Row& row : read_table("standard-ellipsoids", 25)) {
    INFO(row.text("name"));
    const Ellipsoid ellipsoid = *find_ellipsoid(row.text("code"));
    CHECK(ellipsoid.name() == row.text("name"));
    CHECK(find_ellipsoid(row.text("name")) == ellipsoid);
    CHECK(ellipsoid.a() == row["a"]);
    CHECK(gap(ellipsoid.f() * row.exact("inverse_flattening"), 1) < 3e-16);
    CHECK(gap(ellipsoid.r4(), row.exact("R4")) < nm);
    CHECK(shown(lettering_of(ellipsoid)) == row.text("mgrs_lettering"));
    for (std::size_t k = 0; k < 6; ++k) {
      const std::string order = std::to_string(2 * k + 2);
      CHECK(gap(ellipsoid.a_coefficients()[k] / row.exact("a" + order), 1) < 2e-15);
      // The standard's last two digits of b12 are off.
      CHECK(gap(ellipsoid.b_coefficients()[k] / row.exact("b" + order), 1) <
            (k == 5 ? 1e-12 : 2e-15));
    }
  }
}

TEST_CASE("4.23: on a sphere the series vanishes") {
  CHECK(mean_sphere.r4() == mean_sphere.a());
  CHECK(mean_sphere.a_coefficients() == std::array<double, 6>{});
  const GridPoint point = *BasicTransverseMercator<mean_sphere>().forward({40, 50});
  CHECK(gap(point.easting,
            mean_sphere.a() * std::atanh(std::cos(40 * degree) * std::sin(50 * degree))) < 3 * nm);
  CHECK(gap(point.northing,
            mean_sphere.a() * std::atan(std::tan(40 * degree) / std::cos(50 * degree))) < 3 * nm);
}

TEST_CASE("7.2: UTM forward") { check_forward(read_table("standard-utm-forward", 27)); }
TEST_CASE("7.3: UTM inverse") { check_inverse(read_table("standard-utm-inverse", 24)); }
TEST_CASE("10.2: UPS forward") { check_forward(read_table("standard-ups-forward", 20)); }
TEST_CASE("10.3: UPS inverse") { check_inverse(read_table("standard-ups-inverse", 25)); }

TEST_CASE("7.4: of examples 1 to 10 of 7.2, only 2, 3 and 4 comply") {
  for (const Row& row : read_table("standard-utm-forward", 27)) {
    if (row["example"] <= 10) {
      CHECK((zone_of(row.point()) == row.zone()) == (row["example"] >= 2 && row["example"] <= 4));
    }
  }
}

TEST_CASE("9.10: the scale at the pole and the standard parallel") {
  for (const Row& row : read_table("standard-parallel", 59)) {
    const double parallel = row["standard_parallel"];
    const double k0 = row["scale_at_pole"];
    INFO(parallel);
    if (row.text("given") == "parallel") {
      CHECK(gap(*scale_at_pole(parallel, north), k0) < 5.1e-13);
      CHECK(gap(*scale_at_pole(-parallel, south), k0) < 5.1e-13);
    } else {
      // Near the pole the rounding of k0 itself moves the parallel by up to 3e-13 degrees.
      CHECK(gap(*standard_parallel(k0, north), parallel) < 8e-13);
      CHECK(gap(*standard_parallel(k0, south), -parallel) < 8e-13);
    }
  }
}
