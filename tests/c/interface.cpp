#include <unigrid/c.h>

#include <cstring>
#include <memory>

#include "support/support.hpp"

// Compiled programs depend on the binary interface checked here, so it must never change.
static_assert(offsetof(unigrid_report, message) == 0 &&
              offsetof(unigrid_report, failed) == sizeof(void*) &&
              offsetof(unigrid_report, index) == 2 * sizeof(void*) &&
              offsetof(unigrid_report, position) == 3 * sizeof(void*) &&
              offsetof(unigrid_report, code) == 4 * sizeof(void*) &&
              sizeof(unigrid_report) == 4 * sizeof(void*) + 32);
static_assert(std::array<int, 18>{UNIGRID_OK, UNIGRID_NOT_FINITE, UNIGRID_LATITUDE_OUT_OF_RANGE,
                                  UNIGRID_OUTSIDE_DOMAIN, UNIGRID_BAD_ZONE, UNIGRID_BAD_ELLIPSOID,
                                  UNIGRID_BAD_PARAMETER, UNIGRID_NO_SUCH_CELL, UNIGRID_OUTSIDE_BAND,
                                  UNIGRID_SYNTAX, UNIGRID_AMBIGUOUS, UNIGRID_TOO_LONG,
                                  UNIGRID_SIZE_MISMATCH, UNIGRID_OTHER_DATUM,
                                  UNIGRID_MISSING_POSITION, UNIGRID_NULL_POINTER,
                                  UNIGRID_SHORT_BUFFER, UNIGRID_NO_MEMORY} ==
              std::array{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 100, 101, 102});
static_assert(std::array{ErrorCode::not_finite, ErrorCode::latitude_out_of_range,
                         ErrorCode::outside_domain, ErrorCode::bad_zone, ErrorCode::bad_ellipsoid,
                         ErrorCode::bad_parameter, ErrorCode::no_such_cell, ErrorCode::outside_band,
                         ErrorCode::syntax, ErrorCode::ambiguous, ErrorCode::too_long,
                         ErrorCode::size_mismatch, ErrorCode::other_datum,
                         ErrorCode::missing_position} ==
              std::bit_cast<std::array<ErrorCode, 14>>(std::array<std::uint8_t, 14>{
                  1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14}));
static_assert(std::array<int, 9>{UNIGRID_SPACED, UNIGRID_CORNER, UNIGRID_LON_FIRST,
                                 UNIGRID_NORTH_EAST_DOWN, UNIGRID_OWN_DATUM, UNIGRID_CHECK_AREA,
                                 UNIGRID_BAND_LETTER, UNIGRID_HEMISPHERE_LETTER,
                                 UNIGRID_MGRS_SIZE} == std::array{1, 2, 4, 8, 16, 32, 64, 128, 32});

namespace {

/// A user's record, with room for every result.
struct Waypoint {
  double lat = 0;
  double lon = 0;
  double height = 0;
  std::int32_t zone = -1;
  double x = 0;
  double y = 0;
  double z = 0;
  std::uint64_t key = 1;

  [[nodiscard]] LatLon point() const { return {lat, lon}; }
};
constexpr std::ptrdiff_t by_row = sizeof(Waypoint);

/// Calls `check` with rows that are all good, and with a bad last row. The largest sizes are at and
/// just above `piece_size`, the 2048 points that the C interface converts at a time.
template <class Check>
void with_rows(Bounds area, Check check) {
  Random random(22);
  for (const std::size_t size : {1U, 2U, 40U, 2048U, 2100U}) {
    for (const bool has_bad : {false, true}) {
      INFO(size << " rows, " << has_bad << " bad");
      std::vector<Waypoint> rows(size);
      for (Waypoint& row : rows)
        row = {random.real(area.south, area.north), random.real(area.west, area.east),
               random.real(0, 900)};
      if (has_bad) rows.back().lat = 91;
      unigrid_report report{};
      const int code = check(rows, rows[0], size - (has_bad ? 1 : 0), report);
      REQUIRE(
          (code == report.code && code == (has_bad ? UNIGRID_LATITUDE_OUT_OF_RANGE : UNIGRID_OK)));
      REQUIRE((report.failed == (has_bad ? 1 : 0) && report.index == (has_bad ? size - 1 : 0)));
      REQUIRE(std::string_view(report.message).starts_with("latitude") == has_bad);
    }
  }
}

constexpr Bounds whole_earth{-90, -180, 90, 180};

}  // namespace

TEST_CASE("C: UTM and UPS, in each point's zone and in one zone") {
  for (const int zone : {0, 32636}) {
    with_rows(zone == 0 ? whole_earth : Bounds{0, 28, 80, 38}, [&](std::vector<Waypoint>& rows,
                                                                   Waypoint& r, std::size_t good,
                                                                   unigrid_report& report) {
      const std::size_t n = rows.size();
      const int code = unigrid_to_utm(n, &r.lat, by_row, &r.lon, by_row, zone, &r.zone, by_row,
                                      &r.x, by_row, &r.y, by_row, &report);
      const std::vector<Waypoint> projected(rows.begin(), rows.end());
      unigrid_from_utm(n, zone == 0 ? &r.zone : &zone, zone == 0 ? by_row : 0, &r.x, by_row, &r.y,
                       by_row, &r.x, by_row, &r.y, by_row, nullptr);
      unigrid_utm_scale(n, &r.lat, by_row, &r.lon, by_row, zone, &r.height, by_row, &r.z, by_row,
                        nullptr);
      for (std::size_t i = 0; i < good; ++i) {
        const Waypoint& row = rows[i];
        const UtmUps wanted =
            *(zone == 0 ? to_utm_ups(row.point()) : to_utm_ups(row.point(), Zone::utm(36, north)));
        const ScaleConvergence distortion = *scale_convergence(row.point(), wanted.zone);
        if (row.zone != wanted.zone.epsg() ||
            distance(GridPoint{projected[i].x, projected[i].y}, {wanted.easting, wanted.northing}) >
                1e-8 ||
            distance(LatLon{row.x, row.y}, row.point()) > 2e-8 ||
            gap(row.height, distortion.scale) + gap(row.z, distortion.convergence) > 1e-11) {
          FAIL(row.point());
        }
      }
      CHECK((good == n || (rows.back().zone == 0 && is_nan(rows.back().x))));
      return code;
    });
  }
}

TEST_CASE("C: the limits of a zone fail each point alone, as in C++") {
  const LatLon far_south{-49, 8.4};
  const std::int32_t zone = 32632;
  GridPoint projected;
  unigrid_to_utm(1, &far_south.lat, 0, &far_south.lon, 0, zone, nullptr, 0, &projected.easting, 0,
                 &projected.northing, 0, nullptr);
  const std::array<std::int32_t, 7> zones{zone, zone, zone, 32732, 5041, 32, zone};
  const std::array<GridPoint, 7> points{
      {projected, {-158e3, 5465e3}, {5e5, 109e5}, {5e5, 109e5}, {0, 0}, {5e5, 5e6}, {nan(), 5e6}}};
  std::array<std::int32_t, 7> codes{-1, -1, -1, -1, -1, -1, -1};
  unigrid_report report{};
  const auto check = [&](std::size_t count, std::int32_t* verdicts) {
    return unigrid_check_zone_limits(count, zones.data(), 4, &points[0].easting, sizeof(GridPoint),
                                     &points[0].northing, sizeof(GridPoint), verdicts, 4, &report);
  };
  CHECK(check(7, codes.data()) == UNIGRID_OUTSIDE_DOMAIN);
  CHECK(codes == std::array<std::int32_t, 7>{
                     UNIGRID_OK, UNIGRID_OUTSIDE_DOMAIN, UNIGRID_OUTSIDE_DOMAIN, UNIGRID_OK,
                     UNIGRID_OUTSIDE_DOMAIN, UNIGRID_BAD_ZONE, UNIGRID_NOT_FINITE});
  CHECK((report.failed == 5 && report.index == 1 &&
         std::strstr(report.message, "easting") != nullptr));
  CHECK(check(1, nullptr) == UNIGRID_OK);
  CHECK((check(3, nullptr) == UNIGRID_OUTSIDE_DOMAIN && report.failed == 2));

  // Each column has a stride of its own.
  const std::array<double, 2> northings{5e6, 109e5};
  const std::array<Waypoint, 2> rows{{{.x = 5e5}, {.x = 5e5}}};
  unigrid_check_zone_limits(2, &zone, 0, &rows[0].x, by_row, northings.data(), 8, codes.data(), 12,
                            nullptr);
  CHECK((codes[0] == UNIGRID_OK && codes[3] == UNIGRID_OUTSIDE_DOMAIN));
  unigrid_check_zone_limits(1, &zones[5], 0, &rows[0].x, 0, northings.data(), 0, nullptr, 0,
                            &report);
  CHECK(std::strstr(report.message, "EPSG code") != nullptr);
}

TEST_CASE("C: a frame gives back its origin as it was given") {
  unigrid_frame* const frame = unigrid_frame_new(48, 191, 500, 30, 0, nullptr);
  Geodetic origin;
  unigrid_report report{};
  CHECK(unigrid_frame_origin(frame, &origin.lat, &origin.lon, nullptr, &report) ==
        UNIGRID_NULL_POINTER);
  CHECK(report.code == UNIGRID_NULL_POINTER);
  CHECK(unigrid_frame_origin(nullptr, &origin.lat, &origin.lon, &origin.height, nullptr) ==
        UNIGRID_NULL_POINTER);
  CHECK(origin == Geodetic{});
  CHECK(unigrid_frame_origin(frame, &origin.lat, &origin.lon, &origin.height, &report) ==
        UNIGRID_OK);
  CHECK(report.code == UNIGRID_OK);
  CHECK(origin == Geodetic{48, 191, 500});
  unigrid_frame_free(frame);
}

TEST_CASE("C: references and keys, in fields of any width that leave their neighbours alone") {
  for (const std::size_t width : {13U, 16U, 21U, 32U, 40U}) {
    with_rows(whole_earth, [&](std::vector<Waypoint>& rows, Waypoint& r, std::size_t good,
                               unigrid_report& report) {
      const std::size_t n = rows.size();
      const int digits = width < 16 ? 2 : 5;
      const std::uint32_t flags = width == 16 ? 0 : UNIGRID_SPACED;
      const auto stride = static_cast<std::ptrdiff_t>(width + width % 2);  // with a gap, or none
      std::string texts(n * static_cast<std::size_t>(stride), '?');
      std::string spelled = texts;
      std::vector<std::uint64_t> keys(n, 1);
      const int code = unigrid_to_mgrs(n, &r.lat, by_row, &r.lon, by_row, digits, flags,
                                       texts.data(), stride, width, &report);
      unigrid_to_keys(n, &r.lat, by_row, &r.lon, by_row, digits, &r.key, by_row, nullptr);
      unigrid_keys_to_mgrs(n, &r.key, by_row, flags, spelled.data(), stride, width, nullptr);
      unigrid_mgrs_to_keys(n, texts.data(), stride, width, keys.data(), 8, nullptr);
      unigrid_from_mgrs(n, texts.data(), stride, width, UNIGRID_CORNER, &r.x, by_row, &r.y, by_row,
                        nullptr);
      unigrid_from_keys(n, &r.key, by_row, 0, &r.height, by_row, &r.z, by_row, nullptr);
      std::string wanted(texts.size(), '?');
      const auto expect = [&](std::size_t i, std::string text) {
        text.resize(width);
        wanted.replace(i * static_cast<std::size_t>(stride), width, text);
      };
      for (std::size_t i = 0; i < good; ++i) {
        const Waypoint& row = rows[i];
        const Mgrs cell = *to_mgrs(row.point(), digits);
        expect(i,
               std::string(to_text(cell, flags == 0 ? Spacing::compact : Spacing::spaced).view()));
        if (row.key != to_key(cell) || keys[i] != row.key ||
            distance(LatLon{row.x, row.y}, *to_lat_lon(cell, Anchor::corner)) > 1e-8 ||
            distance(LatLon{row.height, row.z}, *to_lat_lon(cell)) > 1e-8) {
          FAIL(cell);
        }
      }
      if (good != n) expect(good, "");
      CHECK((texts == wanted && spelled == wanted));
      CHECK((good == n || (rows.back().key == 0 && keys.back() == 0 && is_nan(rows.back().x) &&
                           is_nan(rows.back().z))));
      return code;
    });
  }
}

TEST_CASE("C: geocentric coordinates and a local frame, there and back in place") {
  const std::unique_ptr<unigrid_frame, void (*)(unigrid_frame*)> frame(
      unigrid_frame_new(48, 11, 500, 30, UNIGRID_NORTH_EAST_DOWN, nullptr), unigrid_frame_free);
  const auto wanted = *LocalCartesian<>::make({{48, 11, 500}, 30, LocalAxes::north_east_down});
  with_rows({40, 0, 55, 20}, [&](std::vector<Waypoint>& rows, Waypoint& r, std::size_t good,
                                 unigrid_report& report) {
    const std::size_t n = rows.size();
    const Geodetic first{r.lat, r.lon, r.height};
    const int code = unigrid_to_local(frame.get(), n, &r.lat, by_row, &r.lon, by_row, &r.height,
                                      by_row, &r.x, by_row, &r.y, by_row, &r.z, by_row, &report);
    CHECK((good == 0 ||
           gap(r.x, wanted.forward(first)->x) + gap(r.z, wanted.forward(first)->z) < 1e-7));
    unigrid_from_local(frame.get(), n, &r.x, by_row, &r.y, by_row, &r.z, by_row, &r.x, by_row, &r.y,
                       by_row, &r.z, by_row, nullptr);
    unigrid_to_geocentric(n, &r.x, by_row, &r.y, by_row, &r.z, by_row, &r.x, by_row, &r.y, by_row,
                          &r.z, by_row, nullptr);
    CHECK((good == 0 || gap(r.y, to_geocentric(first)->y) < 1e-7));
    unigrid_from_geocentric(n, &r.x, by_row, &r.y, by_row, &r.z, by_row, &r.x, by_row, &r.y, by_row,
                            &r.z, by_row, nullptr);
    for (std::size_t i = 0; i < good; ++i) {
      if (distance(LatLon{rows[i].x, rows[i].y}, rows[i].point()) + gap(rows[i].z, rows[i].height) >
          1e-7)
        FAIL(i);
    }
    return code;
  });
}

TEST_CASE("C: a grid shifts its datum, unless it is told not to") {
  using Handle = std::unique_ptr<unigrid_grid, void (*)(unigrid_grid*)>;
  const Handle british(unigrid_grid_new("EPSG:27700", 0, nullptr), unigrid_grid_free);
  with_rows({50, -8, 60, 2}, [&](std::vector<Waypoint>& rows, Waypoint& r, std::size_t good,
                                 unigrid_report& report) {
    if (good > 0) r = {55.95, -3.2};
    const int code = unigrid_to_grid(british.get(), rows.size(), &r.lat, by_row, &r.lon, by_row,
                                     &r.x, by_row, &r.y, by_row, &report);
    CHECK((good == 0 || distance(GridPoint{r.x, r.y}, {325160, 673647}) < 1));  // by PROJ
    unigrid_from_grid(british.get(), rows.size(), &r.x, by_row, &r.y, by_row, &r.x, by_row, &r.y,
                      by_row, nullptr);
    for (std::size_t i = 0; i < good; ++i) {
      if (distance(LatLon{rows[i].x, rows[i].y}, rows[i].point()) > 0.01) FAIL(i);
    }
    return code;
  });
  unigrid_report report{};
  CHECK(
      (unigrid_grid_new("EPSG:2383", 0, &report) == nullptr && report.code == UNIGRID_OTHER_DATUM));
  CHECK((unigrid_grid_new("+proj=tmerc +foo", 0, &report) == nullptr && report.position == 13));
  const Handle own(unigrid_grid_new("27700", UNIGRID_OWN_DATUM, &report), unigrid_grid_free);
  Waypoint origin{49, -2};
  unigrid_to_grid(own.get(), 1, &origin.lat, 0, &origin.lon, 0, &origin.x, 0, &origin.y, 0,
                  nullptr);
  CHECK((report.code == UNIGRID_OK &&
         distance(GridPoint{origin.x, origin.y}, {400'000, -100'000}) < 1e-6));
}

TEST_CASE("C: a grid that checks its area refuses a far point, and only that one") {
  for (const std::uint32_t datum : {std::uint32_t{0}, std::uint32_t{UNIGRID_OWN_DATUM}}) {
    const std::unique_ptr<unigrid_grid, void (*)(unigrid_grid*)> grid(
        unigrid_grid_new("EPSG:27700", UNIGRID_CHECK_AREA | datum, nullptr), unigrid_grid_free);
    // Edinburgh, Edinburgh with its angles swapped, and no place at all.
    std::array<Waypoint, 3> rows{{{55.95, -3.2}, {-3.2, 55.95}, {91, 0}}};
    Waypoint& r = rows[0];
    unigrid_report report{};
    CHECK(unigrid_to_grid(grid.get(), 3, &r.lat, by_row, &r.lon, by_row, &r.x, by_row, &r.y, by_row,
                          &report) == UNIGRID_OUTSIDE_DOMAIN);
    CHECK((report.failed == 2 && report.index == 1 && is_nan(rows[1].x) && is_nan(rows[1].y)));
    rows[1].x = rows[2].x = r.x;
    rows[1].y = 10 * r.y;
    rows[2].y = r.y;
    CHECK(unigrid_from_grid(grid.get(), 3, &r.x, by_row, &r.y, by_row, &r.x, by_row, &r.y, by_row,
                            &report) == UNIGRID_OUTSIDE_DOMAIN);
    CHECK((report.failed == 1 && report.index == 1 && is_nan(rows[1].x)));
    CHECK(distance(LatLon{rows[2].x, rows[2].y}, r.point()) < 0.01);
  }
}

TEST_CASE("C: geodesics from one point, and their destinations") {
  with_rows(whole_earth, [](std::vector<Waypoint>& rows, Waypoint& r, std::size_t good,
                            unigrid_report& report) {
    const LatLon start{48, 11};
    const int code = unigrid_geodesic(rows.size(), &start.lat, 0, &start.lon, 0, &r.lat, by_row,
                                      &r.lon, by_row, &r.height, by_row, &r.z, by_row, &report);
    unigrid_destination(rows.size(), &start.lat, 0, &start.lon, 0, &r.z, by_row, &r.height, by_row,
                        &r.x, by_row, &r.y, by_row, nullptr);
    for (std::size_t i = 0; i < good; ++i) {
      if (distance(LatLon{rows[i].x, rows[i].y}, rows[i].point()) > 1e-6) FAIL(i);
    }
    CHECK((good == rows.size() || is_nan(rows.back().x)));
    return code;
  });
}

TEST_CASE("C: a geoid moves heights both ways") {
  // Every sample is 0x6161, which this header makes 24,929 - 24,882 = 47 m.
  const std::string file =
      "P5\n# Offset -24882\n# Scale 1\n# Origin 90N 0E\n2 3\n65535\naaaaaaaaaaaa";
  const std::unique_ptr<unigrid_geoid, void (*)(unigrid_geoid*)> geoid(
      unigrid_geoid_new(file.data(), file.size(), nullptr), unigrid_geoid_free);
  Waypoint r{48, 11, 500};
  CHECK(unigrid_to_sea_level(geoid.get(), 1, &r.lat, 0, &r.lon, 0, &r.height, 0, &r.x, 0,
                             nullptr) == UNIGRID_OK);
  CHECK(unigrid_from_sea_level(geoid.get(), 1, &r.lat, 0, &r.lon, 0, &r.height, 0, &r.y, 0,
                               nullptr) == UNIGRID_OK);
  CHECK(gap(r.x, 453) + gap(r.y, 547) < 1e-9);
  unigrid_report report{};
  CHECK((unigrid_geoid_new(file.data(), file.size() - 1, &report) == nullptr &&
         report.code == UNIGRID_SIZE_MISMATCH));
}

TEST_CASE("C: typed text ends at a null or at its field's end, and a fault has its position") {
  std::string texts = "11.5, 48.25, 7 m48 61 00 N 2 E|x31NEA|garbage...";
  std::replace(texts.begin(), texts.end(), '|', '\0');
  std::array<Waypoint, 3> rows{};
  Waypoint& r = rows[0];
  unigrid_report report{};
  CHECK(unigrid_parse(3, texts.data(), 16, 16, UNIGRID_LON_FIRST | UNIGRID_CORNER, &r.lat, by_row,
                      &r.lon, by_row, &r.height, by_row, &report) != UNIGRID_OK);
  CHECK(
      (report.failed == 1 && report.index == 1 && report.position == 3 && is_nan(rows[1].height)));
  CHECK((r.point() == LatLon{48.25, 11.5} && r.height == 7 && rows[2].point() == LatLon{0, 3}));
  CHECK(
      (unigrid_parse(1, "1 2", 0, 3, 0, &r.lat, 0, &r.lon, 0, nullptr, 0, &report) == UNIGRID_OK &&
       report.position == SIZE_MAX));
}

TEST_CASE("C: a message about text names only what C has, and flags settle or check a UTM text") {
  Waypoint r;
  unigrid_report report{};
  const auto parse = [&](std::string_view text, std::uint32_t flags) {
    return unigrid_parse(1, text.data(), 0, text.size(), flags, &r.lat, 0, &r.lon, 0, nullptr, 0,
                         &report);
  };
  for (const std::string_view text :
       {"11S 481954 3768406", "11 481954 3768406", "481954 3768406", "DQ 480 110", "480 110",
        "1 2 3 4 5", "NAME", "31N", "-122.4, 37.8"}) {
    const std::string_view in_cpp = parse_coordinate(text).error().message;
    CHECK(parse(text, 0) != UNIGRID_OK);
    const std::string_view in_c = report.message;
    INFO(in_c);
    CHECK((in_c != in_cpp && in_c.substr(0, 16) == in_cpp.substr(0, 16)));
  }
  CHECK((parse("11S 481954 3768406", UNIGRID_BAND_LETTER) == UNIGRID_OK && r.lat > 32));
  CHECK((parse("11S 481954 3768406", UNIGRID_HEMISPHERE_LETTER) == UNIGRID_OK && r.lat < -50));
  CHECK((parse("33N", UNIGRID_BAND_LETTER) == UNIGRID_OK && r.point() == LatLon{4, 15}));
  CHECK((parse("33S", UNIGRID_BAND_LETTER | UNIGRID_CORNER) == UNIGRID_OK &&
         r.point() == LatLon{32, 12}));
  CHECK(parse("NAME", UNIGRID_BAND_LETTER) == UNIGRID_AMBIGUOUS);
  CHECK(parse("33N", UNIGRID_HEMISPHERE_LETTER) == UNIGRID_AMBIGUOUS);
  CHECK(std::strstr(report.message, "UNIGRID_BAND_LETTER") != nullptr);
  CHECK((parse(std::string("48.85, 2.29").append(4000, ' '), 0) == UNIGRID_OK && r.lon == 2.29));
  for (const std::string_view wide :
       {std::string_view("Z\0A\0H\0", 6), std::string_view("Z\0\0\0A\0\0\0", 8)}) {
    CHECK((parse(wide, 0) == UNIGRID_SYNTAX && std::strstr(report.message, "UTF-16") != nullptr));
  }
  CHECK(parse(std::string_view("Z\0\0\0\0\0\0\0", 8), 0) == UNIGRID_OK);
  unigrid_from_mgrs(1, "  ", 0, 2, 0, &r.lat, 0, &r.lon, 0, &report);
  CHECK(std::string_view(report.message) == "the text is empty");
  CHECK(parse("33 north 371000 5808000", UNIGRID_CHECK_AREA) == UNIGRID_OK);
  CHECK(parse("33 north 5808000 371000", UNIGRID_CHECK_AREA) == UNIGRID_OUTSIDE_DOMAIN);
  CHECK(parse("1 2", UNIGRID_BAND_LETTER | UNIGRID_HEMISPHERE_LETTER) == UNIGRID_BAD_PARAMETER);
}

TEST_CASE("C: a wrong call gives a code and a message, and writes nothing") {
  const std::array<double, 2> in{10, 20};
  std::array<double, 2> out{-7, -7};
  std::array<double, 2> second_out = out;
  std::string text(32, '?');
  unigrid_report report{};
  const auto fails_with = [&](int returned, int code) {
    return returned == code && report.code == code && report.failed == 2 &&
           std::strlen(report.message) > 10 && out == std::array<double, 2>{-7, -7} &&
           second_out == out && text == std::string(32, '?');
  };
  const double* const a = in.data();
  double* const x = out.data();
  double* const y = second_out.data();
  CHECK(fails_with(unigrid_utm_scale(2, nullptr, 8, a, 8, 0, x, 8, x, 8, &report),
                   UNIGRID_NULL_POINTER));
  CHECK(fails_with(unigrid_to_utm(2, a, 8, a, 8, 0, nullptr, 4, x, 8, x, 8, &report),
                   UNIGRID_NULL_POINTER));
  CHECK(fails_with(unigrid_to_grid(nullptr, 2, a, 8, a, 8, x, 8, x, 8, &report),
                   UNIGRID_NULL_POINTER));
  CHECK(fails_with(unigrid_from_mgrs(2, nullptr, 16, 16, 0, x, 8, x, 8, &report),
                   UNIGRID_NULL_POINTER));
  CHECK(
      fails_with(unigrid_utm_scale(2, a, 1, a, 1, 0, x, 8, y, 8, &report), UNIGRID_BAD_PARAMETER));
  CHECK(
      fails_with(unigrid_utm_scale(2, a, 8, a, 8, 0, x, 0, y, 8, &report), UNIGRID_BAD_PARAMETER));
  CHECK(fails_with(unigrid_to_mgrs(2, a, 8, a, 8, 5, 0, text.data(), 15, 16, &report),
                   UNIGRID_BAD_PARAMETER));
  // Two outputs in one place, and an input of stride 0 that an output would overwrite.
  CHECK(
      fails_with(unigrid_utm_scale(2, a, 8, a, 8, 0, x, 8, x, 8, &report), UNIGRID_BAD_PARAMETER));
  for (const double* const one : {x, x + 1}) {
    CHECK(fails_with(unigrid_utm_scale(2, one, 0, a, 8, 0, x + 1, -8, y, 8, &report),
                     UNIGRID_BAD_PARAMETER));
  }
  CHECK(fails_with(unigrid_utm_scale(2, a, 8, a, 8, 36, x, 8, x, 8, &report), UNIGRID_BAD_ZONE));
  CHECK(fails_with(unigrid_to_mgrs(2, a, 8, a, 8, 12, 0, text.data(), 16, 16, &report),
                   UNIGRID_BAD_PARAMETER));
  CHECK(fails_with(unigrid_to_mgrs(2, a, 8, a, 8, 5, UNIGRID_CORNER, text.data(), 16, 16, &report),
                   UNIGRID_BAD_PARAMETER));

  CHECK(
      (unigrid_to_mgrs(2, a, 8, a, 8, 5, 0, text.data(), 15, 15, &report) == UNIGRID_SHORT_BUFFER &&
       report.failed == 2));
  CHECK(text == std::string(30, '\0') + "??");
  CHECK(unigrid_to_mgrs(1, a, 0, a, 0, 5, 0, text.data(), 0, 0, nullptr) == UNIGRID_SHORT_BUFFER);
  CHECK(unigrid_to_utm(0, nullptr, 0, nullptr, 0, 0, nullptr, 0, nullptr, 0, nullptr, 0, nullptr) ==
        UNIGRID_OK);
  CHECK((unigrid_grid_new(nullptr, 0, &report) == nullptr && report.code == UNIGRID_NULL_POINTER));
  CHECK((unigrid_frame_new(91, 0, 0, 0, 0, &report) == nullptr && report.code != UNIGRID_OK));
  const std::int32_t number = 36;
  CHECK(unigrid_from_utm(1, &number, 0, a, 0, a, 0, x, 0, x, 0, &report) == UNIGRID_BAD_ZONE);
  CHECK(std::strstr(report.message, "EPSG code") != nullptr);
  CHECK(unigrid_version() == version);
}
