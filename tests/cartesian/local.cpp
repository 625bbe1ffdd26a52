#include "support/support.hpp"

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

TEST_CASE("the rotation from a point takes its east, north and up to the frame's axes") {
  // At the point 90 degrees east along the equator, east points along the origin's down, and up
  // points along the origin's east.
  constexpr auto level = *LocalCartesian<>::make({});
  STATIC_REQUIRE(level.rotation_from({0, 90, 0}) == Rotation{{{0, 0, 1}, {0, 1, 0}, {-1, 0, 0}}});
  STATIC_REQUIRE(level.rotation_from_geocentric() == Rotation{{{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}});
  CHECK(code_of(level.rotation_from({91, 0, 0})) == ErrorCode::latitude_out_of_range);
  CHECK(code_of(level.rotation_from({0, 0, nan()})) == ErrorCode::not_finite);

  // Each column of the rotation is how a step of one metre along one of the point's own axes
  // changes its position in the frame.
  const auto frame = *LocalCartesian<>::make({{48, 11, 500}, 30, LocalAxes::north_east_down});
  const Geodetic point{-20, 170, 80};
  const Rotation turn = *frame.rotation_from(point);
  const Local start = *frame.forward(point);
  const std::array<Local, 3> steps{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  for (std::size_t k = 0; k < 3; ++k) {
    const Local end = *frame.forward(*LocalCartesian<>::make({point})->inverse(steps[k]));
    CHECK(length(end.x - start.x - turn[0][k], end.y - start.y - turn[1][k],
                 end.z - start.z - turn[2][k]) < 20 * nm);
  }
}

TEST_CASE("a frame gives back its parameters") {
  constexpr LocalCartesianParameters given =
      LocalCartesian<>::make({{48, 371, 500}, -400, LocalAxes::north_east_down})->parameters();
  STATIC_REQUIRE((given.origin.lat_lon() == LatLon{48, 371} && given.origin.height == 500));
  STATIC_REQUIRE((given.orientation == -400 && given.axes == LocalAxes::north_east_down));
}
