#include "support/batches.hpp"

namespace {

/// A random point that is often a whole number of minutes of latitude and of hundredths of a degree
/// of longitude. Such a point lies on the edge of a cell, as nearly as a double can.
LatLon graticule_point(Random& random) {
  const LatLon point = mixed_point(random);
  if (random.whole(0, 2) != 0) return point;
  return {random.whole(-5400, 5400) / 60.0, random.whole(-18'000, 18'000) / 100.0};
}

template <class Make, class Parse, class Write, class Read>
void compare_graticule(int size, Make make, Parse parse, Write write, Read read) {
  Random random(44);
  for (const Set set : machine_sets()) {
    for (const std::size_t count : {0U, 1U, 7U, 33U, 256U, 700U}) {
      INFO(set << ", size " << size << ", " << count << " points");
      std::vector<LatLon> points(count);
      std::generate(points.begin(), points.end(), [&] { return graticule_point(random); });
      const auto cell = [&](LatLon point) { return make(point, size); };
      std::vector<MgrsText> texts(count, to_text(*to_mgrs(LatLon{}, 11)));
      REQUIRE(reports_as(write(points, texts, size, set), points, cell));
      std::vector<std::string> typed;
      for (std::size_t i = 0; i < count; ++i) {
        const MgrsText wanted = to_text(cell(points[i]).value_or({}));
        if (texts[i] != wanted || wanted != texts[i].c_str())
          FAIL(points[i] << " gives " << texts[i]);
        typed.push_back(i % 2 == 0 ? mistyped(random, wanted.str()) : wanted.str());
      }
      const Anchor anchor = count % 2 == 0 ? Anchor::corner : Anchor::centre;
      const auto place = [&](std::string_view text) {
        return parse(text).and_then([&](const auto& found) { return to_lat_lon(found, anchor); });
      };
      REQUIRE(reports_as(read(typed, points, anchor), typed, place));
      for (std::size_t i = 0; i < count; ++i) {
        const Result<LatLon> wanted = place(typed[i]);
        if (wanted ? *wanted != points[i] : !agrees(points[i], wanted))
          FAIL(typed[i] << " gives " << points[i]);
      }
    }
  }
}

}  // namespace

TEST_CASE("batch: GARS equals one point, both ways") {
  for (const int minutes : {30, 15, 5, 10}) {
    compare_graticule(
        minutes, to_gars, parse_gars, [](auto&... all) { return batch::to_gars_text(all...); },
        [](auto&... all) { return batch::gars_to_lat_lon(all...); });
  }
}

TEST_CASE("batch: GEOREF equals one point, both ways") {
  for (int digits = -2; digits <= 12; ++digits) {
    compare_graticule(
        digits, to_georef, parse_georef, [](auto&... all) { return batch::to_georef_text(all...); },
        [](auto&... all) { return batch::georef_to_lat_lon(all...); });
  }
}

TEST_CASE("batch: GARS and GEOREF take separate arrays") {
  std::vector<double> lats{-89.9, 38.3};
  std::vector<double> lons{-179.9, -76.4};
  std::vector<MgrsText> texts(2);
  REQUIRE(batch::to_gars_text(lats, lons, texts, 30));
  CHECK(texts[0] == "001AA");
  REQUIRE(batch::to_georef_text(lats, lons, texts));
  CHECK(texts[1] == "GJPJ3618");
  REQUIRE(batch::georef_to_lat_lon(std::array{"AA", "NGAA"}, lats, lons, Anchor::corner));
  CHECK(lats == std::vector<double>{-90, 0});
  REQUIRE(batch::gars_to_lat_lon(std::array{"001AA", "361HN"}, lats, lons));
  CHECK(lons == std::vector<double>{-179.75, 0.25});
}
