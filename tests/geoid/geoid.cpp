#include "support/batches.hpp"
#include "support/geoids.hpp"

TEST_CASE("geoid: a regional grid is interpolated up to its edges, also across 180 degrees") {
  const std::string file = gtx_file({10, 179}, 1, {{0, 4, 8}, {16, 32, -88.8888F}});
  const Geoid geoid = *geoid_in(file);
  CHECK(geoid.height_at({10.25, 179.5}) == 0.75 * 2 + 0.25 * 24);
  CHECK(geoid.height_at({10, -179}) == 8.0);  // beside the missing sample, which has no weight
  CHECK(geoid.height_at({11, 180}) == 32.0);
  CHECK(geoid.height_at({11, 179 - 720}) == 16.0);
  CHECK(geoid.from_sea_level({10, 180}, 100) == Geodetic{10, 180, 104});
  CHECK(geoid.to_sea_level({10, -180, 100}) == 96.0);
  CHECK(geoid.height_at({10.5, -179.5}).error().message ==
        "the geoid's grid has no value at this point");
  for (const LatLon point :
       {LatLon{9.99, 179}, {11.01, 179}, {10, 178.99}, {10, -178.99}, {10, 0}}) {
    CHECK(geoid.height_at(point).error().message == "the point is outside the geoid's grid");
  }
  CHECK(code_of(geoid.height_at({nan(), 0})) == ErrorCode::not_finite);
  CHECK(code_of(geoid.to_sea_level({10, 179, endless()})) == ErrorCode::not_finite);
  const std::string holed =
      gtx_file({0, 350}, 1, {{1, std::bit_cast<float>(0x7FC0'0000U)}, {-32768, 1}});
  CHECK(geoid_in(holed)->height_at({0, -10}) == 1.0);
  CHECK(code_of(geoid_in(holed)->height_at({0, -9.5})) == ErrorCode::outside_domain);
  CHECK(code_of(geoid_in(holed)->height_at({0.5, -10})) == ErrorCode::outside_domain);
}

TEST_CASE("geoid: a grid that goes all round joins its last column to its first") {
  const std::string gtx = gtx_file({-90, -180}, 90, {{1, 1, 1, 1}, {2, 4, 6, 10}, {3, 3, 3, 3}});
  CHECK(gap(*geoid_in(gtx)->height_at({0, 135}), 6) < 1e-12);  // 1/90 is not exact in binary
  CHECK(geoid_in(gtx)->height_at({0, 180}) == 2.0);
  CHECK(geoid_in(gtx)->height_at({90, 17}) == 3.0);
  const std::string pgm =
      pgm_file({{0x0A0A, 0x0A0A, 0x0A0A, 0x0A0A}, {36000, 37000, 38000, 40000}, {0, 0, 0, 0}});
  CHECK(gap(*geoid_in(pgm)->height_at({0, -45}), 6) < 1e-12);
  CHECK(gap(*geoid_in(pgm)->height_at({-45, 90}), (3 - 108) / 2.0) < 1e-12);
  CHECK(gap(*geoid_in(pgm)->height_at({90, 0}), 0x0A0A * 0.003 - 108) <
        1e-12);  // bytes that look like line ends
}

TEST_CASE("geoid: a file that is cut short, too long or no geoid is refused") {
  const std::string pgm = pgm_file({{1, 2}, {3, 4}, {5, 6}});
  for (const std::string& file : {gtx_file({0, 0}, 1, {{1, 2}, {3, 4}}), pgm}) {
    REQUIRE(geoid_in(file));
    for (std::size_t size = 0; size < file.size(); ++size) REQUIRE(!geoid_in(file.substr(0, size)));
    CHECK(geoid_in(file.substr(0, file.size() - 1)).error().message.find("cut short") !=
          std::string_view::npos);
    CHECK(code_of(geoid_in(file + "xx")) == ErrorCode::size_mismatch);
  }
  for (const auto& [good, bad] : {std::pair("Offset", "Offcut"),
                                  {"0.003", "-0.003"},
                                  {"90N", "60N"},
                                  {"65535", "255"},
                                  {"2   3", "2 3.0"}}) {
    CHECK(code_of(geoid_in(std::string(pgm).replace(pgm.find(good), std::strlen(good), bad))) ==
          ErrorCode::syntax);
  }
  CHECK(code_of(geoid_in(gtx_file({0, 0}, 0, {{1, 2}, {3, 4}}))) == ErrorCode::syntax);
  CHECK(code_of(geoid_in(gtx_file({80, 0}, 20, {{1, 2}, {3, 4}, {5, 6}}))) ==
        ErrorCode::size_mismatch);
  CHECK(code_of(geoid_in(std::string(100, 'a'))) == ErrorCode::syntax);
  CHECK(geoid_in("II*" + std::string(100, 0)).error().message.find("GeoTIFF") !=
        std::string_view::npos);
}

TEST_CASE("batch: heights through a geoid equal one point's") {
  const std::string file = gtx_file(
      {-60, -180}, 60, {{1, 2, 3, 4, 5, 6}, {7, 8, 9, 1e9, 11, 12}, {13, 14, 15, 16, 17, 18}});
  const Geoid geoid = *geoid_in(file);
  Random random(74);
  std::vector<Geodetic> points(500);
  std::generate(points.begin(), points.end(), [&] { return mixed_geodetic(random); });
  for (std::size_t i = 0; i < points.size(); i += 4) {
    points[i] =
        just_refused(random, points[i], [&](const Geodetic& p) { return geoid.to_sea_level(p); });
  }
  const auto lats = batch::column(points, &Geodetic::lat);
  const auto lons = batch::column(points, &Geodetic::lon);
  const auto heights = batch::column(points, &Geodetic::height);
  std::vector<double> found(points.size());
  const auto check = [&](const batch::Report& report, auto one) {
    REQUIRE(reports_as(report, points, one));
    for (std::size_t i = 0; i < points.size(); ++i) {
      const Result<double> wanted = one(points[i]);
      REQUIRE((wanted ? gap(found[i], *wanted) <= 1e-14 * (100 + std::abs(*wanted))
                      : is_nan(found[i])));
    }
  };
  check(batch::height_at(geoid, lats, lons, found),
        [&](const Geodetic& p) { return geoid.height_at(p.lat_lon()); });
  check(batch::to_sea_level(geoid, lats, lons, heights, found),
        [&](const Geodetic& p) { return geoid.to_sea_level(p); });
  check(batch::from_sea_level(geoid, lats, lons, heights, found), [&](const Geodetic& p) {
    return geoid.from_sea_level(p.lat_lon(), p.height).transform(&Geodetic::height);
  });
  CHECK(batch::height_at(geoid, lats, lons, {}).first_error.code == ErrorCode::size_mismatch);
}

TEST_CASE(
    "batch: a geoid that reaches the poles refuses a latitude or a height just past its limit") {
  const std::string file = gtx_file({-90, -180}, 90, {{1, 1, 1, 1}, {2, 2, 2, 2}, {3, 3, 3, 3}});
  const Geoid geoid = *geoid_in(file);
  for (const double side : {1.0, -1.0}) {
    const std::array<double, 3> lats{side * 90, side * just_above(90), 0};
    const std::array<double, 3> heights{side * 1e30, 0, side * just_above(1e30)};
    const std::array<double, 3> lons{};
    std::array<double, 3> found{};
    const batch::Report report = batch::to_sea_level(geoid, lats, lons, heights, found);
    CHECK(report.failed == 2);
    CHECK(report.first_index == 1);
    CHECK(report.first_error.code == ErrorCode::latitude_out_of_range);
  }
}
