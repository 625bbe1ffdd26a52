#include "support/datums.hpp"

TEST_CASE("PROJ strings: Ordnance Survey's worked example, at compile time") {
  constexpr Grid grid = *parse_proj_string(
      "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy "
      "+units=m +no_defs");
  constexpr GridPoint point =
      *grid.forward({52 + 39 / 60.0 + 27.2531 / 3600, 1 + 43 / 60.0 + 4.5177 / 3600});
  CHECK(distance(point, {651409.903, 313177.270}) < 1e-3);
  STATIC_REQUIRE(!grid.datum());
}

TEST_CASE("PROJ strings: units, axes and prime meridians") {
  const LatLon point{-25.7, 28.2};
  const auto at = [&](const std::string& more) {
    const Grid grid = *parse_proj_string("+proj=tmerc +x_0=1000 " + more);
    const GridPoint found = *grid.forward(point);
    CHECK(distance(*grid.inverse(found), point) < 1e-6);
    return found;
  };
  const auto [x, y] = *TransverseMercator<>::make({.central_meridian = 29.5, .false_easting = 1000})
                           ->forward(point);
  CHECK(distance(at("+lon_0=29.5"), {x, y}) < 1e-6);
  CHECK(distance(at("+lon_0=29d30'E +axis=wsu"), {-x, -y}) < 1e-6);
  CHECK(distance(at("lon_0=29.5 axis=seu units=km"), {-y / 1000, x / 1000}) < 1e-6);
  CHECK(distance(at("+lon_0=47d10' +pm=ferro +units=us-ft"), {x * 3937 / 1200, y * 3937 / 1200}) <
        1e-6);
  CHECK(distance(at("+lon_0=30 +pm=0d30W +to_meter=1/2"), {2 * x, 2 * y}) < 1e-6);
}

TEST_CASE("PROJ strings: the datum is known only where the string gives one") {
  const auto datum = [](const std::string& more) {
    return parse_proj_string("+proj=utm +zone=32 " + more)->datum();
  };
  CHECK(!datum("+ellps=intl"));
  CHECK(!datum("+a=6378137 +rf=298.257223563"));
  CHECK((datum("") == Datum()));
  CHECK((datum("+datum=NAD83 +ellps=GRS80") == Datum()));
  CHECK((datum("+datum=NAD27") == *find_datum("NAS-C")));
  CHECK((datum("+ellps=intl +towgs84=-87,-98,-121") == *find_datum("EUR-M")));
  CHECK((datum("+ellps=airy +towgs84=446,-99,544,0.945,0.261,0.435,-20.8927") ==
         *find_datum("OGB-7")));
  CHECK(parse_proj_string("+proj=ups +south")->zone() == Zone::ups(south));
  CHECK(!parse_proj_string("+proj=utm +zone=1 +units=ft")->zone().is_valid());
}

TEST_CASE("PROJ strings: what is not supported or not clear is refused at its key") {
  // In each string, a "|" marks where the error must point. The error's message must contain
  // `words`.
  for (const auto& [marked, words] : std::map<std::string, std::string>{
           {"+|proj=lcc +lat_1=33", "lcc"},
           {"+|proj=healpix", "projection"},
           {"+|init=epsg:27700", "init"},
           {"+proj=tmerc +|nadgrids=x.gsb", "nadgrids"},
           {"+proj=tmerc +|foo=1", "not supported"},
           {"+proj=stere +|lat_0=52", "pole"},
           {"+proj=stere +lat_0=90 +lat_ts=70 +|k=0.9", "not both"},
           {"+proj=utm +zone=32 +|lon_0=9", "does not belong"},
           {"+proj=utm +|zone=61", "1 to 60"},
           {"+|proj=utm", "zone"},
           {"+proj=utm +zone=1 +|south=no", "no value"},
           {"+proj=tmerc +k=1 +|k_0=2", "twice"},
           {"+proj=tmerc +|x_0=1,5", "number"},
           {"+proj=tmerc +|lon_0=9d61", "angle"},
           {"+proj=tmerc +|lon_0=-9W", "angle"},
           {"+proj=tmerc +|ellps=Airy", "ellipsoid"},
           {"+proj=tmerc +|datum=ED50", "datum"},
           {"+proj=tmerc +datum=NAD27 +|ellps=intl", "another ellipsoid"},
           {"+proj=tmerc +ellps=intl +|rf=300", "one of"},
           {"+proj=tmerc +|towgs84=1,2,3,4", "three or seven"},
           {"+proj=tmerc +|units=furlong", "unit"},
           {"+proj=tmerc +units=m +|to_meter=2", "another unit"},
           {"+proj=tmerc +|axis=en", "axis"},
           {"+proj=tmerc +|axis=ewu", "one axis"},
           {"+proj=tmerc +lat_0=1 +|k=0", "scale"},
           {"+proj=tmerc +|to_meter=0", "unit"},
           {"+proj=tmerc +k=1 +|lat_0=91", "origin"},
           {"+proj=tmerc +|x_0=1e13 +y_0=1", "false easting"},
           {"+proj=stere +lat_0=90 +x_0=1 +|y_0=1e13", "northing"},
           {"+proj=stere +lat_0=90 +|lat_ts=91", "standard parallel"},
           {"+proj=tmerc +|a=1 +rf=10", "flattening"},
           {"|", "+proj"}}) {
    INFO(marked);
    const std::size_t at = marked.find('|');
    const Result<Grid> grid = parse_proj_string(std::string(marked).erase(at, 1));
    REQUIRE(!grid);
    CHECK(grid.error().position == at);
    CHECK(grid.error().message.find(words) != std::string_view::npos);
  }
}

TEST_CASE("PROJ strings: a pole and a parallel of different signs have two readings") {
  for (const char* text :
       {"+proj=stere +lat_0=-90 +lat_ts=71", "+proj=stere +lat_0=90 +lat_ts=-70"})
    CHECK(code_of(parse_proj_string(text)) == ErrorCode::ambiguous);
  CHECK(parse_proj_string("+proj=stere +lat_0=-90 +lat_ts=0"));
}

TEST_CASE("a grid judges what is plausible in its own unit and axes") {
  const Grid grid = *parse_proj_string("+proj=tmerc +lon_0=24 +x_0=500000 +units=km +axis=neu");
  CHECK(grid.check_plausible({6085, 1500}) == GridPoint{6085, 1500});
  CHECK(code_of(grid.check_plausible({6085, 1501})) == ErrorCode::outside_domain);
}

TEST_CASE("PROJ strings: keys that change no easting or northing are passed over") {
  const Grid plain = *parse_proj_string("+proj=utm +zone=32 +south +datum=WGS84");
  for (const char* more :
       {"+geoidgrids=egm96_15.gtx +vunits=m", "+nadgrids=@null", "+title=UTM zone 33 (north)"}) {
    INFO(more);
    const Result<Grid> grid =
        parse_proj_string(std::string("+proj=utm +zone=32 ") + more + " +south +datum=WGS84");
    REQUIRE(grid);
    CHECK(grid->zone() == plain.zone());
  }
  CHECK(parse_proj_string("+proj=utm +title=My map zone=3")->zone() == Zone::utm(3, north));
  CHECK(code_of(parse_proj_string("+proj=tmerc +datum=OSGB36 +nadgrids=@null")) ==
        ErrorCode::ambiguous);
}

TEST_CASE("a grid gives the scale at a grid point, and the delta") {
  const Grid grid = *parse_proj_string("+proj=tmerc +lon_0=24 +units=km +axis=seu");
  const LatLon point{0, 29};
  CHECK(gap(grid.scale_convergence(*grid.forward(point))->scale,
            grid.scale_convergence({0, 29})->scale) < 1e-13);
  CHECK(gap(*grid.delta(point), 5) < 1e-12);
  CHECK(!grid_from_epsg(3031)->delta(point));
}
