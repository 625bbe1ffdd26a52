#include "support/batches.hpp"

TEST_CASE("batch: arrays of unequal length are an error, and nothing is written") {
  const std::vector<double> three{1, 2, 3};
  std::vector<double> out(3, 9);
  std::vector<double> two(2, 9);
  std::vector<MgrsText> texts(2);
  for (const batch::Report& report :
       {batch::to_utm_ups(three, three, Zone::utm(31, north), out, two),
        batch::to_utm_ups(three, two, Zone(), out, out), batch::to_mgrs_text(three, three, texts),
        batch::mgrs_to_lat_lon(std::vector<std::string_view>{"ZAH"}, out, out)}) {
    CHECK(report.failed == 3);
    CHECK(report.first_error.code == ErrorCode::size_mismatch);
  }
  CHECK(out == std::vector<double>(3, 9));
  CHECK(texts[0].empty());
  CHECK(batch::to_mgrs_text(two, two, texts, {.digits = 12}).failed == 2);
}

TEST_CASE("batch: a result does not depend on the point's place or neighbours") {
  Random random(15);
  // The points come in runs of 250 from different regions, so that the formula which suits most of
  // them changes from run to run. Some longitudes need whole turns of 360 degrees taken off.
  std::vector<LatLon> points;
  for (int i = 0; i < 1500; ++i) {
    const int run = i / 250;
    LatLon point = run % 3 == 0 ? random.point()
                                : LatLon{random.real(run == 1 ? 84 : -80, 90), random.real(30, 36)};
    if (run == 4 || i % 50 == 0) point.lon += i % 100 == 0 ? 3600 : 360;
    points.push_back(point);
  }
  for (const Set set : machine_sets()) {
    INFO(set);
    const auto same_alone = [&]<class To>(const auto& from, To /*type*/, auto convert) {
      std::vector<To> together(from.size());
      std::vector<To> alone(from.size());
      convert(std::span(from), std::span(together));
      for (std::size_t i = 0; i < from.size(); ++i) {
        convert(std::span(from).subspan(i, 1), std::span(alone).subspan(i, 1));
      }
      CHECK(std::memcmp(together.data(), alone.data(), from.size() * sizeof(To)) == 0);
      return together;
    };
    const Zone zone = Zone::utm(36, north);
    const auto own =
        same_alone(points, UtmUps(), [&](auto f, auto t) { batch::to_utm_ups(f, t, wgs84, set); });
    same_alone(own, LatLon(), [&](auto f, auto t) { batch::to_lat_lon(f, t, wgs84, set); });
    const auto plane = same_alone(
        points, GridPoint(), [&](auto f, auto t) { batch::to_utm_ups(f, zone, t, wgs84, set); });
    same_alone(plane, LatLon(), [&](auto f, auto t) { batch::to_lat_lon(zone, f, t, wgs84, set); });
  }
}
