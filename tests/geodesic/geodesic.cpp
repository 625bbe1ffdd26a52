#include <cstdlib>
#include <iostream>

#include <unigrid/geodesics.hpp>

#include "support/batches.hpp"
#include "support/oracle.hpp"

namespace {

// By GeographicLib.
static_assert(
    detail::within(geodesic_between({39.92, 32.85}, {39.93, 32.86})->distance - 1401.30055, 1e-5));
static_assert(detail::within(geodesic_between({0, 0}, {0.5, 179.7})->start_azimuth - 15.55688,
                             1e-5));
static_assert(detail::within(destination({40, -75}, 236.23358, 11238740.9029)->point.lat + 33,
                             1e-5));

/// How far a geodesic to the row's end, rounded to doubles, is from the exact one: in its length,
/// or in the point that its first azimuth leads to. `end_lon` is how far east of the start it ends.
double error_of(const Geodesic& found, const Row& row, const Ellipsoid& e, long double end_lon) {
  const long double lat = row.exact("end_lat") * degree;
  const long double w = std::sqrt(1 - e.e2() * std::sin(lat) * std::sin(lat));
  const long double up =
      (row["end_lat"] - row.exact("end_lat")) * degree * e.a() * (1 - e.e2()) / (w * w * w);
  const long double east =
      std::remainder(end_lon - row.exact("end_lon"), 360.0L) * degree * e.a() * std::cos(lat) / w;
  const long double alpha = row.exact("end_azimuth") * degree;
  const long double turn =
      std::remainder(static_cast<long double>(found.start_azimuth) - row["azimuth"], 360.0L) *
      degree;
  return std::max(
      gap(found.distance, row["distance"] + up * std::cos(alpha) + east * std::sin(alpha)),
      gap(turn * row["reduced_length"], east * std::cos(alpha) - up * std::sin(alpha)));
}

/// How far from the start a journey back along the end azimuth ends. The angle itself is a poor
/// measure near a pole, where it changes with each nanometre of position.
double miss_going_back(const Geodesic& way, LatLon from, LatLon to, const Ellipsoid& e) {
  return distance(destination(to, way.end_azimuth, -way.distance, e)->point, from);
}

std::vector<Row> exact_geodesics() {
  std::vector<Row> rows = read_table("exact-geodesics", 720);
  for (const Row& row : read_table("exact-geodesics-opposite", 300)) rows.push_back(row);
  return rows;
}

Ellipsoid ellipsoid_of_geodesic(const Row& row) {
  const double inverse = row["inverse_flattening"];
  return *Ellipsoid::from_flattening(wgs84.a(), inverse == 0 ? 0 : 1 / inverse);
}

/// A geodesic that goes half way round, and so ends at the opposite of its first latitude.
struct HalfCircuit {
  long double metres;
  long double degrees_east;
};

/// Eqs. 7 and 8 of Karney's "Algorithms for geodesics" (2013), for an arc of pi. Both integrands
/// repeat after pi, so the mean of a few evenly spaced values is exact to rounding.
HalfCircuit half_circuit(const Ellipsoid& e, double lat, double azimuth) {
  const long double f = e.f();
  const long double beta = std::atan((1 - f) * std::tan(lat * degree));
  const long double sin_alpha0 = std::sin(azimuth * degree) * std::cos(beta);
  const long double k2 = f * (2 - f) / ((1 - f) * (1 - f)) * (1 - sin_alpha0 * sin_alpha0);
  long double stretch = 0;
  long double lag = 0;
  for (int sigma = 0; sigma < 180; sigma += 15) {
    const long double rise = k2 * std::sin(sigma * degree) * std::sin(sigma * degree);
    const long double w = std::sqrt(1 + rise);
    stretch += rise / (1 + w) / 12;  // w - 1
    lag += (2 - f) / (1 + (1 - f) * w) / 12;
  }
  const long double half_circle = 180 * degree * e.a();
  return {half_circle + half_circle * (stretch - f - f * stretch),
          180 - 180 * f * sin_alpha0 * lag};
}

/// The length of the meridian of WGS 84 from the equator to `lat`.
long double meridian_arc(double lat) {
  if (std::abs(lat) == 90)
    return lat * degree * 6367449.1458234153093L;  // R4, of NGA.SIG.0012, 3.2
  return Oracle(wgs84).transverse_mercator(lat, 0).imag();
}

}  // namespace

TEST_CASE("geodesics are within 20 nm of exact values, on every path") {
  std::array<Worst, 4> worst;
  for (const Row& row : exact_geodesics()) {
    const Ellipsoid e = ellipsoid_of_geodesic(row);
    const std::array<LatLon, 1> from{{{row["lat"], 0}}};
    const std::array<LatLon, 1> to{{{row["end_lat"], row["end_lon"]}}};
    const Geodesic way = *geodesic_between(from[0], to[0], e);
    worst[0].add(error_of(way, row, e, to[0].lon));
    for (const Set set : machine_sets()) {
      std::array<Geodesic, 1> found;
      REQUIRE(batch::geodesics(from, to, found, e, set));
      worst[1].add(error_of(found[0], row, e, to[0].lon));
      worst[3].add(miss_going_back(found[0], from[0], to[0], e));
    }
    const Destination end = *destination(from[0], row["azimuth"], row["distance"], e);
    worst[2].add(distance(end.point, to[0]));
    worst[3].add(miss_going_back(way, from[0], to[0], e));
    if (std::abs(to[0].lat) < 89) REQUIRE(angle_gap(end.azimuth, row.exact("end_azimuth")) < 1e-11);
  }
  // NOLINTNEXTLINE(concurrency-mt-unsafe)
  if (std::getenv("UNIGRID_SHOW_ERRORS") != nullptr)
    std::cout << "geodesics, in nm: one pair " << worst[0].value() / nm << ", batches "
              << worst[1].value() / nm << ", destination " << worst[2].value() / nm
              << ", there and back " << worst[3].value() / nm << '\n';
  for (const Worst& each : worst) CHECK(each.value() < 20 * nm);
}

TEST_CASE("geodesics are as exact from any longitude, across 180 degrees too") {
  Worst worst;
  for (const Row& row : exact_geodesics()) {
    const Ellipsoid e = ellipsoid_of_geodesic(row);
    for (const double start : {-180.0, -100.0, 179.0}) {
      const volatile double end = std::remainder(start + row["end_lon"], 360);  // a true double
      const Geodesic way = *geodesic_between({row["lat"], start}, {row["end_lat"], end}, e);
      worst.add(error_of(way, row, e, static_cast<long double>(end) - start));
    }
  }
  CHECK(worst.value() < 20 * nm);
}

TEST_CASE("geodesics follow the equator for 180 (1 - f) degrees, and no further") {
  for (const Ellipsoid& e : {wgs84, *Ellipsoid::from_inverse_flattening(wgs84.a(), 150)}) {
    const double limit = 180 * (1 - e.f());
    for (const double lat : {0.0, 1e-300, -1e-100, 1e-16}) {
      for (const double lon : {1e-9, 90.0, 175.0, limit - 1e-3, limit - 1e-9}) {
        INFO(e << ", from latitude " << lat << " to longitude " << lon);
        const Geodesic way = *geodesic_between({lat, 0}, {0, -lon}, e);
        CHECK(gap(way.distance, e.a() * degree * lon) < 20 * nm);
        CHECK(length(way.start_azimuth - 270, way.end_azimuth - 270) < 1e-4);
        if (lat == 0)
          CHECK(std::pair(way.start_azimuth, way.end_azimuth) == std::pair(270.0, 270.0));
      }
      CHECK(gap(geodesic_between({lat, 0}, {0, limit + 1e-6}, e)->start_azimuth, 90) > 0.05);
    }
  }
}

TEST_CASE("geodesics between opposite latitudes go half way round, by the north or the south") {
  for (const Ellipsoid& e : {wgs84, *Ellipsoid::from_inverse_flattening(wgs84.a(), 150)}) {
    for (const double lat : {0.0, 1e-300, -1e-14, 1e-9, -1e-4, 1.0, -30.0, 60.0, -89.0}) {
      for (const double azimuth : {0.0, 1e-6, 1.0, 30.0, 60.0, 85.0, 89.0, 89.9, 89.999, 90.0}) {
        INFO(e << ", from latitude " << lat << " at " << azimuth);
        const HalfCircuit exact = half_circuit(e, lat, azimuth);
        const Geodesic way =
            *geodesic_between({lat, 0}, {-lat, static_cast<double>(exact.degrees_east)}, e);
        CHECK(gap(way.distance, exact.metres) < 20 * nm);
        // The two ways start at `azimuth` and at 180 degrees less that, so they share its sine.
        CHECK(gap(std::sin(way.start_azimuth * degree), std::sin(azimuth * degree)) < 1e-10);
        CHECK(angle_gap(way.start_azimuth + way.end_azimuth, 180) < 1e-9);
      }
    }
  }
}

TEST_CASE(
    "geodesics on a sphere are half a circle, less the end's distance from the opposite point") {
  Random random(72);
  const auto nudged = [&](double angle) {
    const int kind = random.whole(0, 4);
    const volatile double far = angle + random.real(-1, 1) * std::pow(10, random.real(-15, -7));
    return kind == 0 ? angle : kind == 1 ? just_above(angle) : kind == 2 ? just_below(angle) : far;
  };
  Worst worst;
  for (int i = 0; i < 20'000; ++i) {
    const LatLon from{random.real(-89, 89), random.whole(0, 180 * 1024) / 1024.0};
    const LatLon to{nudged(-from.lat), nudged(from.lon - 180)};
    const double degrees_short =
        length(to.lat + from.lat, (to.lon - (from.lon - 180)) * std::cos(from.lat * degree));
    const Geodesic way = *geodesic_between(from, to, mean_sphere);
    worst.add(gap(way.distance, (180.0L - degrees_short) * degree * mean_sphere.a()));
    worst.add(distance(destination(from, way.start_azimuth, way.distance, mean_sphere)->point, to));
  }
  CHECK(worst.value() < 20 * nm);
}

TEST_CASE("geodesics along a meridian, or over a pole, have the length of the meridian's arc") {
  const std::array lats{-89.99, -87.0, -45.0, -1e-9, 0.0, 0.3, 44.0, 45.5, 88.0, 89.999};
  for (const double from : lats) {
    for (const double to : lats) {
      if (from + to == 0 || from == to) continue;
      INFO(from << " to " << to);
      const Geodesic along = *geodesic_between({from, 25}, {to, 25});
      CHECK(gap(along.distance, std::abs(meridian_arc(to) - meridian_arc(from))) < 20 * nm);
      CHECK(along.start_azimuth == (to > from ? 0 : 180));
      CHECK(along.end_azimuth == along.start_azimuth);
      const Geodesic over = *geodesic_between({from, 25}, {to, -155});  // by the nearer pole
      CHECK(gap(over.distance,
                2 * meridian_arc(90) - std::abs(meridian_arc(from) + meridian_arc(to))) < 20 * nm);
      CHECK(over.start_azimuth == (from + to > 0 ? 0 : 180));
      CHECK(over.end_azimuth == 180 - over.start_azimuth);
    }
  }
}

TEST_CASE("geodesics at a pole take north from the pole's own longitude") {
  for (const double side : {1.0, -1.0}) {
    const LatLon pole{90 * side, 10};
    for (const double lat : {89.9, 0.0, -85.0, -89.999, -90.0}) {
      for (const double east : {0.0, 30.0, -100.0, 180.0}) {
        const LatLon point{lat * side, 10 + east};
        INFO(pole << " and " << point);
        const long double metres = meridian_arc(90) - meridian_arc(lat);
        const double leaving = side > 0 ? 180 - east : east;
        const Geodesic out = *geodesic_between(pole, point);
        CHECK(gap(out.distance, metres) < 20 * nm);
        CHECK(angle_gap(out.start_azimuth, leaving) < 1e-12);
        CHECK(angle_gap(out.end_azimuth, side > 0 ? 180 : 0) < 1e-12);
        if (lat == -90) continue;  // the way back from the other pole may be any meridian
        const Geodesic back = *geodesic_between(point, pole);
        CHECK(gap(back.distance, metres) < 20 * nm);
        CHECK(angle_gap(back.start_azimuth, side > 0 ? 0 : 180) < 1e-12);
        CHECK(angle_gap(back.end_azimuth, leaving + 180) < 1e-12);
      }
    }
    CHECK(angle_gap(destination(pole, 30, 0)->azimuth, 30) < 1e-12);
  }
}

TEST_CASE("very short geodesics keep the digits of their length and their azimuth") {
  // Over a millimetre or less the ellipsoid is a plane, scaled by its two radii of curvature.
  // The bounds are tighter than the 20 nm of long lines, which would allow any azimuth here.
  for (const LatLon from : {LatLon{0, 0}, {33.25, 100.5}, {-71.5, -20}, {50, 180}}) {
    const long double phi = from.lat * degree;
    const long double w = std::sqrt(1 - wgs84.e2() * std::sin(phi) * std::sin(phi));
    for (const double step : {0x1p-30, 0x1p-37, 0x1p-44}) {  // from 0.1 mm to 6 nm
      for (const auto& [up, east] : {std::pair(3, 4), {-1, 2}, {0, -1}, {1, 0}, {-5, -1}}) {
        INFO(from << ", " << up << " and " << east << " steps of " << step);
        const long double y = up * step * degree * wgs84.a() * (1 - wgs84.e2()) / (w * w * w);
        const long double x = east * step * degree * wgs84.a() * std::cos(phi) / w;
        const Geodesic way =
            *geodesic_between(from, {from.lat + up * step, from.lon + east * step});
        CHECK(gap(way.distance, length(x, y)) < 0.1 * nm);
        CHECK(angle_gap(way.start_azimuth, std::atan2(x, y) / degree) < 1e-4);
        CHECK(angle_gap(way.end_azimuth, std::atan2(x, y) / degree) < 1e-4);
      }
    }
  }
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
