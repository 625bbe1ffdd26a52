#include "support/datums.hpp"

namespace {

constexpr std::string_view british_prj =
    R"(PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,)"
    R"(299.3249646]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],)"
    R"(PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],)"
    R"(PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]])";

/// `british_prj`, with the first occurrence of `old` replaced by `fresh`.
std::string british_with(std::string_view old, std::string_view fresh) {
  return std::string(british_prj).replace(british_prj.find(old), old.size(), fresh);
}

}  // namespace

TEST_CASE("WKT: Ordnance Survey's worked example from a .prj file, at compile time") {
  constexpr Grid grid = *parse_grid(british_prj);
  STATIC_REQUIRE(grid.entry().value_or(GridEntry()).code == 27700);
  CHECK(distance(*grid.forward({52 + 39 / 60.0 + 27.2531 / 3600, 1 + 43 / 60.0 + 4.5177 / 3600}),
                 {651409.903, 313177.270}) < 1e-3);
}

TEST_CASE("WKT: the text's own numbers count, and not its name or its code") {
  const Grid moved =
      *parse_grid(british_with("400000.0]", R"(400100.0],AUTHORITY["EPSG","27700"])"));
  CHECK(!moved.entry());
  CHECK(gap(moved.forward({49, -2})->easting, 400'100) < 1e-6);
  CHECK((moved.datum() == grid_from_epsg(27700)->datum()));
  // The false origin is in the grid's unit.
  const Grid in_feet = *parse_grid(british_with(R"("Meter",1.0)", R"("Foot",0.3048)"));
  CHECK((in_feet.unit() == 0.3048 && gap(in_feet.forward({49, -2})->easting, 400'000) < 1e-6));
}

TEST_CASE("WKT: the easting comes first, and each axis keeps its direction") {
  const auto origin = [](const std::string& axes) {
    return *parse_grid(british_with("1.0]]", "1.0]," + axes + "]"))->forward({49, -2});
  };
  CHECK(distance(origin(R"(AXIS["N",NORTH],AXIS["E",EAST])"), {400'000, -100'000}) < 1e-6);
  CHECK(distance(origin(R"(AXIS["X",SOUTH],AXIS["Y",WEST])"), {-400'000, 100'000}) < 1e-6);
}

TEST_CASE("WKT: a datum is known by its shift, or by a name that fits its ellipsoid") {
  const Helmert own{1, 2, 3, 0.4, 0.5, 0.6, 7};
  const auto shift_in = [](const std::string& text) {
    return parse_grid(text)->datum().value_or(Datum()).to_wgs84({});
  };
  CHECK(shift_in(british_with("9646]", "9646],TOWGS84[1,2,3,0.4,0.5,0.6,7]")) == own);
  const Helmert bound = shift_in(
      "BOUNDCRS[SOURCECRS[" + std::string(british_prj) +
      R"(],TARGETCRS[GEOGCRS["WGS 84"]],ABRIDGEDTRANSFORMATION["a",METHOD["Coordinate Frame rotation"],)"
      R"(PARAMETER["Y-axis translation",2],PARAMETER["Z-axis rotation",0.6],PARAMETER["Scale difference",1.000007]]])");
  CHECK((bound.y == 2 && bound.rz == -0.6 && gap(bound.ppm, 7) < 1e-9));
  CHECK(!parse_grid(british_with(R"(OSGB_1936",DATUM["D_OSGB_1936)", R"(Mine",DATUM["D_Mine)"))
             ->datum());
  CHECK(!parse_grid(british_with("D_OSGB_1936", "D_WGS_1984"))->datum());
}

TEST_CASE("WKT: geographic, geocentric and compound systems") {
  const std::string base =
      R"(["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],)";
  const std::string angles = "GEOGCS" + base + R"(UNIT["degree",0.0174533])";
  CHECK(parse_reference_system(angles + "]")->order == AxisOrder::lon_first);
  CHECK(parse_reference_system(angles + R"(,AXIS["Lat",NORTH],AXIS["Lon",EAST]])")->order ==
        AxisOrder::lat_first);
  CHECK(!parse_reference_system("GEOGCS" + base + R"(UNIT["grad",0.015707963267949]])"));
  CHECK(parse_reference_system("GEOCCS" + base + R"(UNIT["metre",1]])")->kind ==
        ReferenceSystem::Kind::geocentric);
  for (const std::string& text :
       {R"(COMPD_CS["a",)" + std::string(british_prj) + R"(,VERT_CS["ODN",VERT_DATUM["b",2005]]])",
        std::string(british_prj) + R"(,VERTCS["Newlyn",VDATUM["b"]])"}) {
    const ReferenceSystem system = *parse_reference_system(text);
    CHECK((system.grid && system.height == ReferenceSystem::Height::sea_level));
  }
}

TEST_CASE("WKT: what is not supported or not clear is refused at its place") {
  // In each case `fresh` replaces `old` in the British WKT. The "|" in `fresh` marks where the
  // error must point, and the error's message must contain `words`.
  for (const auto& [old, fresh, words] : std::vector<std::array<std::string_view, 3>>{
           {R"(PROJECTION["Transverse_Mercator)", R"(|PROJECTION["Lambert_Conformal_Conic)",
            "PROJ converts it"},
           {R"(PROJECTION["Transverse_Mercator)", R"(|PROJECTION["Stereographic)",
            "PROJ converts it"},
           {R"(PROJECTION["Transverse_Mercator)", R"(|PROJECTION["Stereographic_South_Pole)",
            "sign of the grid's pole"},
           {R"(PARAMETER["Scale_Factor)", R"(|PARAMETER["Azimuth)", "does not belong"},
           {R"(PARAMETER["Scale_Factor)", R"(|PARAMETER["False_Easting)", "twice"},
           {R"(PARAMETER["Scale)", R"(|PARAMTER["Scale)", "not supported"},
           {R"(,PARAMETER["Scale)", R"( |PARAMETER["Scale)", "comma"},
           {R"(PARAMETER["False_Easting",400000.0)", R"(|PARAMETER["False_Easting",4OOOOO)",
            "number"},
           {R"(UNIT["Meter",1.0)", R"(|UNIT["Meter",0)", "unit"},
           {R"("Meter",1.0]])", R"("Meter",1.0]|)", "ends before"},
           {R"("Meter",1.0]])", R"("Meter",1.0]]|])", "after the WKT"},
           {R"("Meter")", R"(|"Meter)", "quote"},
           {"1.0]]", R"(1.0],|AXIS["X",EAST],AXIS["Y",WEST]])", "axes"},
           {"9646]", "9646],|TOWGS84[1,2,3,4]", "three or seven"},
           {R"(SPHEROID["Airy_1830",6377563.396,299.3249646)", R"(|SPHEROID["a",6377563,20)",
            "flattening"},
           {"PROJCS", "|LOCAL_CS", "projected"}}) {
    std::string text = british_with(old, fresh);
    INFO(text);
    const std::size_t at = text.find('|');
    const Result<Grid> grid = parse_grid(text.erase(at, 1));
    REQUIRE(!grid);
    CHECK(grid.error().position == at);
    CHECK(grid.error().message.find(words) != std::string_view::npos);
  }
  CHECK(!parse_grid(british_with(R"(PARAMETER["Central_Meridian",-2.0],)", "")));
  CHECK(!parse_grid(british_with(R"(,UNIT["Meter",1.0])", "")));
}

TEST_CASE("WKT: its size and its nesting are limited") {
  CHECK(parse_grid(std::string(british_prj) +
                   std::string(max_definition_size - british_prj.size(), ' ')));
  CHECK(code_of(parse_grid(std::string(british_prj) + std::string(max_definition_size, ' '))) ==
        ErrorCode::too_long);
  std::string deep;
  for (int i = 0; i < 5000; ++i) deep += "A[";
  CHECK(code_of(parse_grid(deep)) == ErrorCode::too_long);
}
