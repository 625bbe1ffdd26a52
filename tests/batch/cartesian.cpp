#include "support/batches.hpp"

namespace {

/// Converts `size` points, which repeat two spellings of the origin and three points beside it.
void check_around_origin(const LocalCartesian<>& frame, std::size_t size, Set set) {
  const auto [lat, lon, height] = frame.parameters().origin;
  const std::array<Geodetic, 5> kinds{{{lat, lon, height},
                                       {lat, lon - 360, height},
                                       {lat, lon, height + 1},
                                       {lat, lon + 1, height},
                                       {lat / 2, lon, height}}};
  std::vector<Geodetic> points(size);
  for (std::size_t i = 0; i < size; ++i) points[i] = kinds[i % 5];
  std::vector<Local> found(size);
  REQUIRE(batch::forward(frame, points, found, set));
  for (std::size_t i = 0; i < size; ++i) {
    const Result<Local> alone = frame.forward(points[i]);
    const bool is_origin = i % 5 < 2;
    if ((found[i] == Local{}) != is_origin || (alone == Local{}) != is_origin ||
        !agrees(found[i], alone))
      FAIL(points[i] << " from " << kinds[0] << " gives " << found[i]);
  }
}

}  // namespace

TEST_CASE("batch: a frame's origin is exactly zero, and the points beside it are not") {
  constexpr auto at_compile_time = *LocalCartesian<>::make({{47.3, -120.5, 412.7}, 25});
  check_around_origin(at_compile_time, 5, Set::widest);
  Random random(71);
  for (int round = 0; round < 200; ++round) {
    // A longitude of few bits, so that taking a turn from it is exact.
    const Geodetic origin{random.real(-90, 90), random.whole(-200'000, 200'000) / 1024.0,
                          random.real(-1e3, 1e4)};
    const auto frame = *LocalCartesian<>::make({origin, random.real(0, 360)});
    for (const Set set : machine_sets()) {
      for (const std::size_t size : {1U, 5U, 70U}) check_around_origin(frame, size, set);
    }
  }
}

TEST_CASE("a longitude of very many turns is not taken for the origin's") {
  const auto frame = *LocalCartesian<>::make({{48, 11, 500}});
  for (const double lon : {1e13, 1e17, 1e300}) {
    CHECK(frame.forward({48, lon, 500}) == frame.forward({48, std::remainder(lon, 360), 500}));
    CHECK(frame.forward({48, lon, 500}) != Local{});
  }
}

TEST_CASE("batch: a frame's points deep inside the Earth equal one point") {
  for (const Geodetic& origin :
       {Geodetic{48, 11, 500}, Geodetic{-5, -70, 0}, Geodetic{3, 160, 0}}) {
    const auto frame = *LocalCartesian<>::make({origin, 25});
    for (const double depth : {1e3, 3e4, 1e5, 1e6}) {
      const std::array points{*frame.from_geocentric({depth, depth / 2, depth / 3})};
      for (const Set set : machine_sets()) {
        std::array<Geodetic, 1> found;
        REQUIRE(batch::inverse(frame, points, found, set));
        CHECK(agrees(found[0], frame.inverse(points[0])));
      }
    }
  }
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
