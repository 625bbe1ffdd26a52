#include "support/datums.hpp"

TEST_CASE("EPSG: a code gives its zone and its datum") {
  constexpr Grid old = *grid_from_epsg(26712);
  STATIC_REQUIRE(old.zone() == Zone::utm(12, north));
  STATIC_REQUIRE(old.datum().value_or(Datum()).code() == "NAS-C");
  CHECK(grid_from_epsg(7856)->zone() == Zone::utm(56, south));
  CHECK(grid_from_epsg(5042)->zone() == Zone::ups(south));
  // By PROJ.
  CHECK(distance(*grid_from_epsg(3031)->forward({-77.85, 166.67}), {305467.2, -1289201.5}) < 0.1);
}

TEST_CASE("EPSG: a national grid has its name, its area and EPSG's shift, at compile time") {
  constexpr Grid british = *grid_from_epsg(27700);
  constexpr GridEntry entry = british.entry().value_or(GridEntry());
  STATIC_REQUIRE(entry.name == "OSGB36 / British National Grid");
  STATIC_REQUIRE(entry.area == Bounds{49.75, -9, 61.01, 2.01});
  constexpr Datum datum = british.datum().value_or(Datum());
  STATIC_REQUIRE(datum.uncertainty() == 2);
  // By PROJ.
  constexpr LatLon place = *shift_datum(*british.inverse({325160, 673647}), datum, Datum());
  CHECK(distance(place, {55.95, -3.2}) < 1);
  // The compiler may work out one side, and its last bit may differ from that at run time.
  CHECK(distance(*grid_from_epsg(7405)->forward(place), *british.forward(place)) < 1e-9);
}

TEST_CASE("EPSG: polar stereographic variant C gives the example of Guidance Note 7-2") {
  const LatLon point{-(66 + 36 / 60.0 + 18.82 / 3600), 140 + 4 / 60.0 + 17.04 / 3600};
  CHECK(distance(*grid_from_epsg(2985)->forward(point), {303169.52, 244055.72}) < 0.01);
}

TEST_CASE("EPSG: a modern datum shifts by nothing, and one with no known shift is empty") {
  for (const int code : {3006, 4547, 5186, 7855, 2193, 6677})
    CHECK((grid_from_epsg(code)->datum() == Datum()));
  for (const int code : {2039, 2100, 3405})
    CHECK((grid_from_epsg(code)->datum().value_or(Datum()) != Datum()));
  CHECK(!grid_from_epsg(2383)->datum());  // Xian 1980
  CHECK(grid_from_epsg(2383)->ellipsoid().a() == 6378140);
}

TEST_CASE(
    "EPSG: nothing is shifted between two grids on one datum, whatever their shifts to WGS 84") {
  const auto datum = [](int code) { return grid_from_epsg(code)->datum().value_or(Datum()); };
  for (const auto& [one, other] :
       {std::pair(datum(26732), datum(26729)), std::pair(datum(26732), datum(26712)),
        std::pair(datum(27700), *find_datum("OSGB36"))}) {
    REQUIRE(one.to_wgs84({}) != other.to_wgs84({}));
    CHECK(shift_datum(LatLon{50, 10}, one, other, OutsideArea::allow) == LatLon{50, 10});
  }
  CHECK(datum(31466) != datum(31254));  // DHDN and MGI share only their ellipsoid
}

TEST_CASE("EPSG: a point is plausible up to 500 km from the grid's area") {
  const auto is_plausible = [](int code, LatLon point) {
    const Grid grid = *grid_from_epsg(code);
    return grid.check_plausible(*grid.forward(point)).has_value();
  };
  // The area of 27700 ends at 49.75 N in the south and 2.01 E in the east. A degree of latitude is
  // 111.2 km, and a degree of longitude at 60 N is half that.
  CHECK(is_plausible(27700, {45.3, 0}));
  CHECK(!is_plausible(27700, {45.2, 0}));
  CHECK(is_plausible(27700, {60, 10.9}));
  CHECK(!is_plausible(27700, {60, 11.1}));
  CHECK(is_plausible(3460, {-17, -178}));  // Fiji's area crosses 180 degrees
  // A UTM zone still accepts points up to 1,000 km from its central meridian.
  CHECK(is_plausible(25832, {50, 22}));
  CHECK(!is_plausible(25832, {5, 9}));
  CHECK(is_plausible(3413, {35, 140}));
}

TEST_CASE(
    "EPSG: the message for any other code says why, and names PROJ only where it would help") {
  for (const auto& [code, words] : std::map<int, std::string_view>{
           {2154, "not transverse Mercator or polar stereographic; PROJ converts it"},
           {3857, "PROJ converts it"},
           {5698, "PROJ converts it"},
           {4855, "withdrawn"},
           {4326, "has no grid"},
           {26723, "has no grid"},
           {0, "has no grid"},
           {-32601, "has no grid"},
           {65'536 + 27'700, "has no grid"}}) {
    INFO(code);
    const Result<Grid> grid = grid_from_epsg(code);
    REQUIRE(!grid);
    CHECK(grid.error().message.find(words) != std::string_view::npos);
  }
}
