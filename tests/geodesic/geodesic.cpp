#include <cstdlib>
#include <iostream>

#include <unigrid/geodesics.hpp>

#include "support/batches.hpp"

namespace {

// By GeographicLib.
static_assert(
    detail::within(geodesic_between({39.92, 32.85}, {39.93, 32.86})->distance - 1401.30055, 1e-5));
static_assert(detail::within(geodesic_between({0, 0}, {0.5, 179.7})->start_azimuth - 15.55688,
                             1e-5));
static_assert(detail::within(destination({40, -75}, 236.23358, 11238740.9029)->point.lat + 33,
                             1e-5));

/// How far a geodesic to the row's end, rounded to doubles, is from the exact one: in its length,
/// or in the point that its first azimuth leads to.
double error_of(const Geodesic& found, const Row& row, const Ellipsoid& e) {
  const long double lat = row.exact("end_lat") * degree;
  const long double w = std::sqrt(1 - e.e2() * std::sin(lat) * std::sin(lat));
  const long double up =
      (row["end_lat"] - row.exact("end_lat")) * degree * e.a() * (1 - e.e2()) / (w * w * w);
  const long double east =
      (row["end_lon"] - row.exact("end_lon")) * degree * e.a() * std::cos(lat) / w;
  const long double alpha = row.exact("end_azimuth") * degree;
  const long double turn =
      std::remainder(static_cast<long double>(found.start_azimuth) - row["azimuth"], 360.0L) *
      degree;
  return std::max(
      gap(found.distance, row["distance"] + up * std::cos(alpha) + east * std::sin(alpha)),
      gap(turn * row["reduced_length"], east * std::cos(alpha) - up * std::sin(alpha)));
}

}  // namespace

TEST_CASE("geodesics are within 20 nm of exact values, on every path") {
  std::array<Worst, 4> worst;
  for (const Row& row : read_table("exact-geodesics", 720)) {
    const double inverse = row["inverse_flattening"];
    const Ellipsoid e = *Ellipsoid::from_flattening(wgs84.a(), inverse == 0 ? 0 : 1 / inverse);
    const std::array<LatLon, 1> from{{{row["lat"], 0}}};
    const std::array<LatLon, 1> to{{{row["end_lat"], row["end_lon"]}}};
    const Geodesic way = *geodesic_between(from[0], to[0], e);
    worst[0].add(error_of(way, row, e));
    for (const Set set : machine_sets()) {
      std::array<Geodesic, 1> found;
      REQUIRE(batch::geodesics(from, to, found, e, set));
      worst[1].add(error_of(found[0], row, e));
    }
    const Destination end = *destination(from[0], row["azimuth"], row["distance"], e);
    worst[2].add(distance(end.point, to[0]));
    // The end azimuth is judged by how far from the start a journey back along it ends. The angle
    // itself is a poor measure near a pole, where it changes with each nanometre of position.
    worst[3].add(distance(destination(to[0], way.end_azimuth, -way.distance, e)->point, from[0]));
    if (std::abs(to[0].lat) < 89) REQUIRE(angle_gap(end.azimuth, row.exact("end_azimuth")) < 1e-11);
  }
  // NOLINTNEXTLINE(concurrency-mt-unsafe)
  if (std::getenv("UNIGRID_SHOW_ERRORS") != nullptr)
    std::cout << "geodesics, in nm: one pair " << worst[0].value() / nm << ", batches "
              << worst[1].value() / nm << ", destination " << worst[2].value() / nm
              << ", there and back " << worst[3].value() / nm << '\n';
  for (const Worst& each : worst) CHECK(each.value() < 20 * nm);
}

TEST_CASE("geodesics along the axes have exact azimuths, in [0, 360)") {
  const auto azimuths = [](LatLon from, LatLon to) {
    const Geodesic way = *geodesic_between(from, to);
    CHECK(!std::signbit(way.start_azimuth));
    return std::pair(way.start_azimuth, way.end_azimuth);
  };
  CHECK(geodesic_between({12, 34}, {12, 394}) == Geodesic{0, 0, 0});
  CHECK(geodesic_between({90, 0}, {90, 77})->distance == 0);
  CHECK(azimuths({1, 5}, {2, 5}) == std::pair(0.0, 0.0));
  CHECK(azimuths({1, 0}, {60, -1e-300}) == std::pair(0.0, 0.0));
  CHECK(azimuths({2, 5}, {1, 5}) == std::pair(180.0, 180.0));
  CHECK(azimuths({0, -179}, {0, 179}) == std::pair(270.0, 270.0));
  CHECK(azimuths({0, 0}, {0, 179}) == std::pair(90.0, 90.0));
  CHECK(azimuths({80, 10}, {80, -170}) == std::pair(0.0, 180.0));
  CHECK(gap(azimuths({-90, 10}, {0, 100}).first, 90) < 1e-13);
  // Twice the quarter meridian of WGS 84, 10,001,965.729 m.
  for (const LatLon from : {LatLon{0, 0}, LatLon{90, 0}, LatLon{-33, 10}}) {
    CHECK(gap(geodesic_between(from, {-from.lat, from.lon + 180})->distance, 20'003'931.4586) <
          1e-4);
  }
}

TEST_CASE("geodesics refuse bad input") {
  CHECK(code_of(geodesic_between({91, 0}, {})) == ErrorCode::latitude_out_of_range);
  CHECK(code_of(geodesic_between({}, {0, nan()})) == ErrorCode::not_finite);
  CHECK(code_of(destination({}, endless(), 1)) == ErrorCode::not_finite);
  CHECK(code_of(destination({}, 0, 1e10)) == ErrorCode::outside_domain);
  CHECK(shown(destination({}, -270, 0)) == "0.0000000 0.0000000 90.0000000");
  CHECK(shown(geodesic_between({}, {0, 1})) == "111319.491 90.0000000 90.0000000");  // a pi / 180
}

TEST_CASE("batch: geodesics equal one pair at every length, in place too") {
  Random random(71);
  for (const Set set : machine_sets()) {
    for (const std::size_t size : lengths()) {
      using Ends = std::array<LatLon, 2>;
      std::vector<Ends> pairs(size);
      std::vector<LatLon> from(size);
      std::vector<LatLon> to(size);
      for (std::size_t i = 0; i < size; ++i) {
        from[i] = mixed_point(random);
        to[i] = i % 5 == 0 ? LatLon{-from[i].lat * 0.99, from[i].lon + 179} : mixed_point(random);
        pairs[i] = {from[i], to[i]};
      }
      const auto one = [](const Ends& ends) { return geodesic_between(ends[0], ends[1]); };
      const auto lats = batch::column(from, &LatLon::lat);
      const auto lons = batch::column(from, &LatLon::lon);
      REQUIRE(reports_as(batch::geodesics(lats, lons, batch::column(to, &LatLon::lat),
                                          batch::column(to, &LatLon::lon), lats, lons, wgs84, set),
                         pairs, one));
      for (std::size_t i = 0; i < size; ++i) {
        const Result<Geodesic> way = one(pairs[i]);
        const bool same = way ? gap(lats[i], way->distance) < 15 * nm &&
                                    angle_gap(lons[i], way->start_azimuth) < 1e-9
                              : is_nan(lats[i]) && is_nan(lons[i]);
        if (!same)
          FAIL(pairs[i][0] << " to " << pairs[i][1] << " gives " << lats[i] << ", not " << way);
      }
    }
  }
  std::vector<double> two(2);
  CHECK(batch::geodesics(two, two, two, {}, two, two).first_error.code == ErrorCode::size_mismatch);
}
