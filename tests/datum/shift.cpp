#include "support/batches.hpp"
#include "support/datums.hpp"
#include "support/oracle.hpp"

namespace {

/// The position vector transformation, EPSG's method 9606: turn, then scale, then translate.
std::array<long double, 3> by_position_vector(const Helmert& h,
                                              const std::array<long double, 3>& xyz) {
  const auto [x, y, z] = xyz;
  const long double m = 1 + h.ppm / 1e6L;
  const long double rx = h.rx * degree / 3600;
  const long double ry = h.ry * degree / 3600;
  const long double rz = h.rz * degree / 3600;
  return {m * (x - rz * y + ry * z) + h.x, m * (rz * x + y - rx * z) + h.y,
          m * (-ry * x + rx * y + z) + h.z};
}

/// Seven parameters of up to `part` of their limits.
Helmert random_helmert(Random& random, double part) {
  const auto up_to = [&](double limit) { return random.real(-limit * part, limit * part); };
  return {up_to(1e5), up_to(1e5), up_to(1e5), up_to(1e3), up_to(1e3), up_to(1e3), up_to(1e4)};
}

}  // namespace

TEST_CASE("datums: a translation moves the geocentric position by just that") {
  const Datum datum = *Datum::from_translation(international1924, {-87, -98, -121});
  const Geodetic point{48.5, 9.25, 300};
  const Geocentric before = *to_geocentric<international1924>(point);
  const Geocentric after = *to_geocentric(*shift_datum(point, datum, Datum()));
  CHECK(length(after.x - before.x + 87, after.y - before.y + 98, after.z - before.z + 121) <
        20 * nm);
}

TEST_CASE(
    "datums: seven parameters follow their formula, to WGS 84, from it and between two datums") {
  Random random(52);
  Worst worst;
  for (int i = 0; i < 600; ++i) {
    // Real shifts are a hundredth of the limits. Large ones show up the products of parameters.
    const double part = i % 2 == 0 ? 1 : 0.01;
    const Helmert first = i % 3 == 0 ? Helmert() : random_helmert(random, part);
    const Helmert second = i % 3 == 1 ? Helmert() : random_helmert(random, part);
    const Datum from = *Datum::from_helmert(i % 3 == 0 ? wgs84 : bessel1841, first,
                                            RotationConvention::position_vector);
    // The other convention, method 9607, gives the same rotations the opposite signs.
    const Datum to = *Datum::from_helmert(
        i % 3 == 1 ? wgs84 : clarke1866,
        {second.x, second.y, second.z, -second.rx, -second.ry, -second.rz, second.ppm},
        RotationConvention::coordinate_frame);
    const Geodetic point{random.real(-90, 90), random.real(-180, 180), random.real(-500, 9000)};
    const auto [x, y, z] = by_position_vector(first, Oracle(from.ellipsoid()).geocentric(point));
    std::array<Geodetic, 2> found{*shift_datum(point, from, to)};
    REQUIRE(batch::shift_datum(std::array{point}, from, to, std::span(found).last(1)));
    for (const Geodetic& shifted : found) {
      const auto [u, v, w] = by_position_vector(second, Oracle(to.ellipsoid()).geocentric(shifted));
      worst.add(length(u - x, v - y, w - z));
    }
  }
  CHECK(worst.value() < 20 * nm);
}

TEST_CASE("datums: each of the seven parameters may reach its limit, but not pass it") {
  constexpr std::array limits{1e5, 1e5, 1e5, 1e3, 1e3, 1e3, 1e4};
  for (std::size_t k = 0; k < limits.size(); ++k) {
    for (const double value :
         {limits[k], -limits[k], just_above(limits[k]), just_below(-limits[k])}) {
      Fields<Helmert> fields{};
      fields[k] = value;
      CHECK(Datum::from_helmert(wgs84, std::bit_cast<Helmert>(fields),
                                RotationConvention::position_vector)
                .has_value() == (std::abs(value) == limits[k]));
    }
  }
}

TEST_CASE("datums: the two conventions turn opposite ways") {
  // A position vector that turns by one second about Z goes east by one second.
  const auto turned = [](RotationConvention convention) {
    return shift_datum(LatLon{30, 10}, *Datum::from_helmert(wgs84, {.rz = 1}, convention), Datum())
        ->lon;
  };
  CHECK(gap(turned(RotationConvention::position_vector), 10 + 1 / 3600.0) < 1e-12);
  CHECK(gap(turned(RotationConvention::coordinate_frame), 10 - 1 / 3600.0) < 1e-12);
  // PROJ gives 52.500383 -1.501502.
  constexpr LatLon shifted = *shift_datum(LatLon{52.5, -1.5}, *find_datum("OGB-7"), Datum());
  CHECK(distance(shifted, {52.500383, -1.501502}) < 0.1);
}

TEST_CASE("datums: there and back, or by way of WGS 84, ends at the same place") {
  Random random(51);
  const std::vector<Datum> datums = all_datums();
  Worst worst;
  for (const Datum& from : datums) {
    const Datum& to =
        datums[static_cast<std::size_t>(random.whole(0, 3) == 0 ? 1 : random.whole(0, 252))];
    const LatLon place = point_in_area(random, from.area());
    const Geodetic point{place.lat, place.lon, random.real(-500, 9000)};
    const auto shift = [](const Geodetic& p, const Datum& a, const Datum& b) {
      return *shift_datum(p, a, b, OutsideArea::allow);
    };
    const Geodetic there = shift(point, from, to);
    const Geodetic back = shift(there, to, from);
    const Geodetic round = shift(shift(point, from, Datum()), Datum(), to);
    worst.add(distance(LatLon{back.lat, back.lon}, place) + gap(back.height, point.height));
    // A shift to or from WGS 84 treats GRS 80 as the same ellipsoid, though they are 0.1 mm apart.
    if (from == Datum() || to == Datum()) continue;
    worst.add(distance(LatLon{round.lat, round.lon}, {there.lat, there.lon}) +
              gap(round.height, there.height));
  }
  CHECK(worst.value() < 20 * nm);
}

TEST_CASE("datums: a point outside either area is an error unless it is allowed") {
  const Datum nad27 = *find_datum("NAD27");
  CHECK(code_of(shift_datum(LatLon{48.86, 2.33}, nad27, Datum())) == ErrorCode::outside_domain);
  CHECK(code_of(shift_datum(LatLon{48.86, 2.33}, Datum(), nad27)) == ErrorCode::outside_domain);
  CHECK(shift_datum(LatLon{48.86, 2.33}, nad27, Datum(), OutsideArea::allow));
  CHECK(shift_datum(LatLon{60, -135 + 720}, nad27, Datum()));
  CHECK(code_of(shift_datum(LatLon{91, 0}, nad27, Datum(), OutsideArea::allow)) ==
        ErrorCode::latitude_out_of_range);
  const Datum fiji = *find_datum("FJI");  // from 175 E to 177 W
  for (const double lon : {175.0, 180.0, -180.0, -177.0}) CHECK(fiji.covers({-17, lon}));
  for (const double lon : {174.9, 0.0, -176.9, nan()}) CHECK(!fiji.covers({-17, lon}));
}

TEST_CASE("datums: parameters that no datum has are refused") {
  CHECK(code_of(Datum::from_translation(wgs84, {nan(), 0, 0})) == ErrorCode::bad_parameter);
  CHECK(!Datum::from_helmert(wgs84, {.ppm = -1e6}, RotationConvention::position_vector));
  CHECK(!Datum::from_translation(wgs84, {}, {.area = {10, 0, 5, 1}}));
  CHECK(!Datum::from_translation(wgs84, {}, {.uncertainty = -1}));
}

TEST_CASE("batch: a datum shift equals one point") {
  const Datum wide =
      *Datum::from_helmert(bessel1841, {577, 90, 464, 5.1, 1.5, 5.3, 2.4},
                           RotationConvention::position_vector, {.area = {-60, 20, 88, -100}});
  const Datum moon = *Datum::from_translation(*Ellipsoid::sphere(1.7e6), {});
  const Datum wgs72_datum = *find_datum("WGS 72");
  const Datum flat = *Datum::from_translation(*Ellipsoid::from_inverse_flattening(7e6, 150), {});
  for (const std::array<const Datum*, 2> pair :
       {std::array{&wide, &wgs72_datum}, std::array{&wgs72_datum, &wide}, std::array{&wide, &wide},
        std::array{&moon, &wide}, std::array{&wide, &flat}}) {
    const Datum& from = *pair[0];
    const Datum& to = *pair[1];
    compare<LatLon>(
        mixed_point, [&](LatLon p) { return shift_datum(p, from, to); },
        [&](const auto& in, auto& out, Set set) {
          return batch::shift_datum(in, from, to, out, OutsideArea::refuse, set);
        },
        [&](Span a, Span b, Span, Set set) {
          return batch::shift_datum(a, b, from, to, a, b, OutsideArea::refuse, set);
        });
  }
  compare<Geodetic>(
      mixed_geodetic,
      [&](const Geodetic& p) { return shift_datum(p, Datum(), wide, OutsideArea::allow); },
      [&](const auto& in, auto& out, Set set) {
        return batch::shift_datum(in, Datum(), wide, out, OutsideArea::allow, set);
      },
      [&](Span a, Span b, Span c, Set set) {
        return batch::shift_datum(a, b, c, Datum(), wide, a, b, c, OutsideArea::allow, set);
      });
}

TEST_CASE("datums: where the mean solution ends, a datum named without one takes another") {
  struct Case {
    const char* name = nullptr;
    LatLon point;
    const char* solution = nullptr;
  };
  for (const auto& [name, point, solution] :
       {Case{"ED50", {40.42, -3.70}, "EUR-D"}, Case{"ED50", {41.39, 2.17}, "EUR-D"},
        Case{"ED50", {41.9, 12.5}, "EUR-M"}, Case{"NAD27", {61.22, -149.9}, "NAS-D"},
        Case{"NAD27", {44.5, -110.2}, "NAS-C"}}) {
    INFO(name << ' ' << point);
    const Datum mean = *find_datum(name);
    const Datum own = *find_datum(solution);
    CHECK((mean.is_mean() && !own.is_mean()));
    CHECK(mean.solution_at(point).code() == solution);
    CHECK(shift_datum(point, mean, Datum()) == *shift_datum(point, own, Datum()));
    CHECK(shift_datum(point, Datum(), mean) == *shift_datum(point, Datum(), own));
    std::vector<LatLon> many(40, point);
    CHECK(batch::shift_datum(many, mean, Datum(), many));
    CHECK(distance(many.back(), *shift_datum(point, own, Datum())) < 20 * nm);
    CHECK(shift_datum(point, mean, Datum(), OutsideArea::allow) ==
          *shift_datum(point, *find_datum(mean.code()), Datum(), OutsideArea::allow));
  }
  CHECK_FALSE(shift_datum(LatLon{40.42, -3.70}, *find_datum("EUR-M"), Datum()));
  CHECK_FALSE(shift_datum(LatLon{40.42, -3.70}, *find_datum("NAD27"), Datum()));
}
