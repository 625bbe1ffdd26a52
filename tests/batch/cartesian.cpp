#include "support/batches.hpp"

TEST_CASE("batch: a frame's origin is exactly zero, and the points beside it are not") {
  Random random(71);
  for (int round = 0; round < 200; ++round) {
    // A longitude of few bits, so that adding a turn to it is exact.
    const Geodetic origin{random.real(-90, 90), random.whole(-200'000, 200'000) / 1024.0,
                          random.real(-1e3, 1e4)};
    const auto frame = *LocalCartesian<>::make({origin, random.real(0, 360)});
    const std::vector<Geodetic> same{origin, {origin.lat, origin.lon - 360, origin.height}};
    const std::vector<Geodetic> beside{{origin.lat, origin.lon, origin.height + 1},
                                       {origin.lat, origin.lon + 1, origin.height},
                                       {origin.lat / 2, origin.lon, origin.height}};
    for (const Geodetic& point : same) REQUIRE(frame.forward(point) == Local{});
    REQUIRE(gap(frame.forward(beside[0])->z, 1) < 10 * nm);
    for (const Set set : machine_sets()) {
      for (const std::size_t size : {1U, 5U, 70U}) {
        std::vector<Geodetic> points;
        for (std::size_t i = 0; i < size; ++i)
          points.push_back(i % 5 < 2 ? same[i % 5] : beside[i % 5 - 2]);
        std::vector<Local> found(size);
        REQUIRE(batch::forward(frame, points, found, set));
        for (std::size_t i = 0; i < size; ++i) {
          const bool is_right =
              i % 5 < 2 ? found[i] == Local{}
                        : found[i] != Local{} && agrees(found[i], frame.forward(points[i]));
          if (!is_right) FAIL(points[i] << " from " << origin << " gives " << found[i]);
        }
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
