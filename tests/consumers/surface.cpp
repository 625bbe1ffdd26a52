// Every public name, with its types. A program like this must compile and
// give the same answers with every later 1.x release: add to it, but change nothing.
#include <array>
#include <concepts>
#include <cstdio>
#include <optional>
#include <ranges>
#include <span>
#include <string>

#include <unigrid/batch.hpp>
#include <unigrid/geodesics.hpp>
#include <unigrid/geoid.hpp>
#include <unigrid/grids.hpp>

#ifndef SURFACE_MAIN
#define SURFACE_MAIN main  // NOLINT(*-macro-usage): renamed where one program has this file twice
#endif

namespace {

using namespace unigrid;

/// Whether the call succeeded. This compiles only if the call's type is exactly `Result<T>`.
template <class T>
constexpr bool gives(const std::same_as<Result<T>> auto& result) {
  return result.has_value();
}

template <class T>
constexpr bool is(const std::same_as<T> auto& value, const T& expected) {
  return value == expected;
}

constexpr LatLon ankara{.lat = 39.920766, .lon = 32.85411};
constexpr Geodetic solid{.lat = 40, .lon = 33, .height = 900};
constexpr Zone zone = Zone::utm(36, Hemisphere::north);
constexpr UtmUps grid{.zone = zone, .easting = 487532, .northing = 4418973};
constexpr GridPoint plane{.easting = 1000, .northing = 2000};
constexpr Geocentric xyz{.x = 4e6, .y = 3e6, .z = 4e6};
constexpr Local local{.x = 1, .y = 2, .z = 3};
constexpr Bounds box{.south = 39, .west = 32, .north = 40, .east = 33};
constexpr Ellipsoid own = *Ellipsoid::from_axes(6'378'000, 6'357'000);

static_assert(std::ranges::input_range<Cover> && std::ranges::input_range<GridLines> &&
              std::ranges::input_range<Outline> && std::ranges::input_range<Children> &&
              std::ranges::sized_range<Neighbours>);
static_assert(EllipsoidChoice<decltype(dynamic_ellipsoid)> && std::totally_ordered<Mgrs> &&
              std::totally_ordered<Zone> && std::totally_ordered<GridZone> &&
              std::totally_ordered<Gars> && std::totally_ordered<Georef>);
static_assert(std::same_as<Result<int>::value_type, int> &&
              std::same_as<Result<int>::error_type, Error>);
static_assert(std::same_as<MgrsText, FixedText<30>> && std::same_as<Text, FixedText<126>>);
static_assert(static_cast<int>(ErrorCode::not_finite) == 1 &&
              static_cast<int>(ErrorCode::size_mismatch) == 12);

constexpr bool core() {
  const Result<int> bad =
      Error{.code = ErrorCode::syntax, .message = "m", .position = Error::no_position};
  const Result<int> good = 1;
  const MgrsText text = to_text(zone);
  const std::array codes{
      ErrorCode::latitude_out_of_range, ErrorCode::outside_domain, ErrorCode::bad_zone,
      ErrorCode::bad_ellipsoid,         ErrorCode::bad_parameter,  ErrorCode::no_such_cell,
      ErrorCode::outside_band,          ErrorCode::ambiguous,      ErrorCode::too_long};
  return !bad && bad.error().code != codes[0] && bad.value_or(1) == good.value() && good == *good &&
         gives<int>(
             good.transform([](int x) { return x; }).and_then([&](int /*x*/) { return good; })) &&
         text == "36 north" && text.view() == std::string_view(text) && text.size() == 8 &&
         !text.empty() && text.c_str() == text.data() && text.end() - text.begin() == 8 &&
         version.starts_with("1.") &&
         is<double>(degrees_from_radians(radians_from_degrees(90)), 90) &&
         ScaleConvergence{.scale = 1, .convergence = 0} == ScaleConvergence{};
}

constexpr bool ellipsoids() {
  const std::array all{&everest1830,
                       &everest_brunei,
                       &everest1956,
                       &everest1969,
                       &everest1948,
                       &everest_pakistan,
                       &airy1830,
                       &airy_modified,
                       &bessel1841,
                       &bessel1841_namibia,
                       &krassovsky1940,
                       &helmert1906,
                       &fischer1960_modified,
                       &wgs72,
                       &wgs84,
                       &grs80,
                       &south_american1969,
                       &australian1966,
                       &indonesian1974,
                       &international1924,
                       &hough1960,
                       &war_office1924,
                       &clarke1866,
                       &clarke1880_ign,
                       &clarke1880};
  return all.size() == standard_ellipsoids.size() && is<double>(mean_sphere.f(), 0) &&
         gives<Ellipsoid>(find_ellipsoid("WE")) &&
         gives<Ellipsoid>(Ellipsoid::from_flattening(1, Ellipsoid::max_flattening)) &&
         gives<Ellipsoid>(Ellipsoid::sphere(1)) &&
         gives<Ellipsoid>(Ellipsoid::from_inverse_flattening(1, 300)) &&
         gives<Ellipsoid>(Ellipsoid::from_eccentricity(1, 0.08)) &&
         gives<Ellipsoid>(Ellipsoid::from_eccentricity_squared(1, 0.006)) && own.a() > own.r4() &&
         own.r4() > own.b() && own.e() > own.e2() &&
         own.a_coefficients()[5] > own.b_coefficients()[5] && own.name() == own.code() &&
         own != wgs84 && gives<double>(geocentric_latitude<own>(1)) &&
         gives<double>(latitude_from_geocentric(1, own)) &&
         gives<double>(conformal_latitude(1, own)) &&
         gives<double>(latitude_from_conformal<own>(1));
}

constexpr bool projects(const auto& projection) {
  return gives<GridPoint>(projection.forward(ankara)) && gives<LatLon>(projection.inverse(plane)) &&
         projection.ellipsoid().a() > 0 &&
         gives<ScaleConvergence>(projection.scale_convergence(ankara)) &&
         gives<ScaleConvergence>(projection.scale_convergence(plane));
}

constexpr bool projections() {
  const TransverseMercatorParameters tm{.central_meridian = 33,
                                        .scale = 1,
                                        .origin_lat = 1,
                                        .origin_lon = 2,
                                        .false_easting = 3,
                                        .false_northing = 4};
  const PolarStereographicParameters ps{.pole = Hemisphere::south,
                                        .central_meridian = 1,
                                        .scale = 1,
                                        .standard_parallel = {},
                                        .origin = ankara,
                                        .false_easting = 3,
                                        .false_northing = 4};
  return projects(BasicTransverseMercator<own>()) &&
         projects(BasicPolarStereographic<dynamic_ellipsoid>(own)) &&
         projects(*TransverseMercator<>::make(tm)) &&
         projects(*PolarStereographic<dynamic_ellipsoid>::make(ps, own)) &&
         projects(*Utm<>::make(zone)) && projects(*Ups<>::make(Zone::ups(Hemisphere::north))) &&
         gives<double>(Utm<>::make(zone)->delta(ankara)) &&
         gives<double>(scale_at_pole(70, Hemisphere::north, own)) &&
         gives<double>(standard_parallel<own>(0.9, Hemisphere::south));
}

constexpr bool grids() {
  return is<int>(zone.number(), 36) && zone.hemisphere() == Hemisphere::north && !zone.is_polar() &&
         zone.is_valid() && Zone::from_epsg(zone.epsg()) == zone && gives<Zone>(zone_of(ankara)) &&
         gives<UtmUps>(to_utm_ups<own>(ankara)) && gives<UtmUps>(to_utm_ups(ankara, zone, own)) &&
         gives<UtmUps>(to_utm_ups(grid, zone, own)) && gives<LatLon>(to_lat_lon(grid, own)) &&
         gives<UtmUps>(to_administrative_zone(grid, own)) &&
         gives<ScaleConvergence>(scale_convergence(ankara, own)) &&
         gives<ScaleConvergence>(scale_convergence(ankara, zone, own)) &&
         gives<ScaleConvergence>(scale_convergence(grid, own));
}

constexpr bool references() {
  using unigrid::literals::operator""_mgrs;
  const Mgrs cell = "36SVK81"_mgrs;
  const GridZone area = cell.grid_zone();
  return to_mgrs(ankara, 1) == cell && to_mgrs(grid, 1, wgs84) == cell &&
         to_usng(ankara, 1) == cell && to_usng<wgs84>(grid, 1) == cell &&
         gives<Mgrs>(to_mgrs(
             ankara, MgrsOptions{.digits = Mgrs::max_digits, .lettering = Lettering::al}, own)) &&
         gives<Mgrs>(to_mgrs(grid)) &&
         parse_mgrs(
             to_text(cell, Spacing::spaced),
             MgrsReading{.lettering = Lettering::by_ellipsoid, .band_check = BandCheck::strict},
             own) == cell &&
         parse_usng(to_text(cell), BandCheck::square, own) == cell &&
         parse_f16(*to_f16_text(cell, Spacing::compact), {Lettering::aa, BandCheck::lenient}) ==
             cell &&
         gives<UtmUps>(to_utm_ups(cell, Anchor::corner)) &&
         gives<LatLon>(to_lat_lon(cell, Anchor::centre, own)) && cell.zone() == area.zone() &&
         is<char>(cell.band(), area.band()) && is<int>(cell.digits(), 1) &&
         is<double>(cell.side(), 1e4) && cell.lettering() == lettering_of(own) &&
         cell.parent()->contains(cell) && gives<Children>(cell.children()) &&
         grid_zone_of(ankara) == area && parse_grid_zone(to_text(area)) == area &&
         gives<Bounds>(bounds(area)) && gives<LatLon>(to_lat_lon(area, Anchor::corner)) &&
         std::hash<Mgrs>()(cell) != std::hash<GridZone>()(area);
}

constexpr bool cells() {
  const Mgrs cell = *to_mgrs(ankara, 1);
  const GridLine line{.grid_zone = cell.grid_zone(),
                      .axis = Axis::northing,
                      .from = {4e5, 44e5},
                      .to = {5e5, 44e5}};
  return touches_grid_zone(cell, own) && contains(cell, ankara, wgs84) &&
         gives<Bounds>(bounds(cell, Extent::whole, own)) &&
         gives<Outline>(
             outline(cell, OutlineOptions{.extent = Extent::clipped, .steps = 2}, own)) &&
         gives<LatLon>(inner_point(cell, own)) && gives<Cover>(cover(box, 0, own)) &&
         gives<Cover>(cover(box, MgrsOptions{})) && gives<GridLines>(grid_lines(box, 0, own)) &&
         gives<LatLon>(point_along(line, 0.5, own)) && line.axis != Axis::easting;
}

constexpr bool systems() {
  const auto frame = *LocalCartesian<own>::make(LocalCartesianParameters{
      .origin = solid, .orientation = 1, .axes = LocalAxes::north_east_down});
  const Gars gars = *to_gars(ankara, 15);
  const Georef georef = *to_georef(ankara, Georef::quadrangle);
  return gives<Geocentric>(to_geocentric(solid, own)) && gives<Geodetic>(to_geodetic<own>(xyz)) &&
         gives<Local>(frame.forward(solid)) && gives<Geodetic>(frame.inverse(local)) &&
         gives<Local>(frame.from_geocentric(xyz)) &&
         gives<Geocentric>(frame.to_geocentric(local)) &&
         gives<Local>(frame.rotate_to_local(xyz)) &&
         gives<Geocentric>(frame.rotate_to_geocentric(local)) && frame.ellipsoid() == own &&
         LocalCartesianParameters().axes == LocalAxes::east_north_up &&
         parse_gars(to_text(gars)) == gars && is<int>(gars.minutes(), 15) &&
         parse_georef(to_text(georef)) == georef && is<int>(georef.digits(), -1) &&
         gives<Bounds>(bounds(gars)) && gives<Bounds>(bounds(georef)) &&
         gives<LatLon>(to_lat_lon(gars, Anchor::corner)) && gives<LatLon>(to_lat_lon(georef)) &&
         std::hash<Gars>()(gars) != std::hash<Georef>()(georef);
}

constexpr bool texts() {
  const std::array forms{Form::decimal_degrees,
                         Form::degrees_minutes,
                         Form::degrees_minutes_seconds,
                         Form::packed,
                         Form::iso6709,
                         Form::geo_uri,
                         Form::wkt,
                         Form::utm_ups,
                         Form::hybrid,
                         Form::mgrs,
                         Form::grid_zone,
                         Form::gars,
                         Form::georef};
  const Coordinate found = *parse_coordinate(
      "1 2",
      ReadOptions{.order = AxisOrder::lon_first, .utm_letter = UtmLetter::detect, .mgrs = {}}, own);
  return found.form == forms[0] &&
         to_lat_lon(found, Anchor::centre, own) == std::get<LatLon>(found.value) &&
         max_coordinate_size == 1024 &&
         gives<LatLon>(parse_lat_lon(*to_text(ankara), AxisOrder::lat_first)) &&
         gives<double>(parse_latitude("1")) && gives<double>(parse_longitude("1")) &&
         parse_geodetic(
             *to_text(solid, LatLonStyle{.form = Form::wkt, .decimals = 1, .height_decimals = 1}),
             AxisOrder::lat_first) == solid &&
         parse_utm_ups(*to_text(grid, 0), UtmLetter::band) == grid &&
         parse_hybrid(*to_hybrid_text(grid, own)) == grid &&
         gives<Text>(to_hybrid_text<own>(ankara)) &&
         parse_zone(to_text(zone), UtmLetter::hemisphere) == zone &&
         parse_grid_point(*to_text(plane, 0)) == plane &&
         parse_geocentric(*to_text(xyz, 0)) == xyz && parse_local(*to_text(local, 0)) == local;
}

constexpr bool pasted_texts() {
  const Vicinity vicinity{.point = ankara, .radius = 1000};
  const ReadOptions options{.zone = zone, .hemisphere = Hemisphere::north, .vicinity = vicinity};
  const Mgrs cell = *to_mgrs(ankara, 3);
  return parse_short_mgrs(*to_short_text(cell, ShortForm::digits, Spacing::spaced), vicinity,
                          Lettering::aa, wgs84) == cell &&
         gives<MgrsText>(to_short_text(cell, ShortForm::square_and_digits)) &&
         parse_utm_ups("487532 4418973", options) == grid &&
         gives<UtmUps>(parse_utm_ups("36N 487532 0", {})) &&
         parse_coordinate_height("36SVK, 9 m", options, wgs84) == 9.0 &&
         parse_coordinate("$GPGLL,3955,N,03251,E")->form == Form::nmea &&
         parse_coordinate("osm.org/go/w")->form == Form::map_link &&
         parse_coordinate(R"({"lat":1,"lon":2})")->form == Form::json &&
         parse_coordinate("1 2 ED50").error().code == ErrorCode::other_datum &&
         parse_coordinate("geo:0,0?q=Ankara").error().code == ErrorCode::missing_position;
}

static_assert(pasted_texts());
static_assert(std::same_as<decltype(MgrsText().str()), std::string>);
static_assert(core() && ellipsoids() && grids() && references());
static_assert(projections() && systems());
static_assert(cells());
static_assert(texts());

constexpr bool cell_keys() {
  const Mgrs cell = *to_mgrs(ankara, 2);
  const Result<std::uint64_t> key = to_key(cell);
  const KeyRange range = *key_range(cell);
  return gives<Mgrs>(mgrs_from_key(*key)) && range == KeyRange{.first = *key, .last = range.last};
}
static_assert(cell_keys());

constexpr bool datums() {
  const Helmert shift{.x = 1, .y = 2, .z = 3, .rx = 0, .ry = 0, .rz = 0.5, .ppm = 1};
  const DatumLimits limits{.area = {30, 20, 50, 40}, .uncertainty = 3};
  const Datum mine = *Datum::from_helmert(own, shift, RotationConvention::position_vector, limits);
  const Datum ed50 = *find_datum("ED50");
  const CoordinateOnDatum read = *parse_coordinate_on_datum("40 33", ReadOptions(), ed50);
  const Datums listed = nga_datums();
  return gives<Datum>(Datum::from_translation(own, {1, 2, 3}, limits)) && mine.ellipsoid() == own &&
         mine.to_wgs84(RotationConvention::coordinate_frame) != shift &&
         is<Bounds>(mine.area(), limits.area) && is<std::optional<double>>(mine.uncertainty(), 3) &&
         mine.covers(ankara) && mine != Datum() && is<std::string_view>(ed50.code(), "EUR-M") &&
         is<std::string_view>(Datum().name(), "WGS 84") &&
         gives<LatLon>(shift_datum(ankara, ed50, mine)) &&
         gives<Geodetic>(shift_datum(solid, mine, Datum(), OutsideArea::allow)) &&
         OutsideArea::refuse != OutsideArea::allow && read.datum == ed50 && read.height == 0 &&
         read.coordinate.form == Form::decimal_degrees && listed.begin() != listed.end();
}
static_assert(datums());

constexpr bool definitions() {
  using enum AxisDirection;
  const GridParameters parameters{
      .projection = TransverseMercatorParameters{.central_meridian = 33},
      .unit = 2,
      .axes = {west, south}};
  const Grid made = *Grid::make(parameters, own);
  return gives<Grid>(Grid::make({PolarStereographicParameters{}, 1, {north, east}}, Datum())) &&
         is<Zone>(Grid::make({zone}, own)->zone(), zone) && gives<Grid>(grid_from_epsg(23036)) &&
         gives<Grid>(parse_proj_string("+proj=ups")) &&
         gives<LatLon>(made.inverse(*made.forward(ankara))) &&
         gives<ScaleConvergence>(made.scale_convergence(ankara)) &&
         is<Ellipsoid>(made.ellipsoid(), own) &&
         is<std::optional<Datum>>(made.datum(), std::nullopt) && is<double>(made.unit(), 2) &&
         made.axes() == parameters.axes;
}
static_assert(definitions());

constexpr bool national_grids() {
  const Grid british = *parse_grid("27700");
  const GridEntry entry = british.entry().value_or(
      GridEntry{.code = 0, .name = "", .area = {}, .calls_northing_x = true});
  const ReferenceSystem system = *parse_reference_system("4979");
  const NationalReference cell = *parse_national_reference("O 159 345");
  return is<int>(entry.code, 27700) && gives<double>(british.delta(ankara)) &&
         gives<ScaleConvergence>(british.scale_convergence(GridPoint{})) &&
         gives<ScaleConvergence>(british.scale_convergence({50, 0})) &&
         system.kind == ReferenceSystem::Kind::geographic &&
         system.kind != ReferenceSystem::Kind::grid &&
         system.kind != ReferenceSystem::Kind::geocentric &&
         system.height == ReferenceSystem::Height::ellipsoid &&
         system.height != ReferenceSystem::Height::unstated &&
         system.height != ReferenceSystem::Height::sea_level && !system.grid &&
         system.datum == Datum() && is<Ellipsoid>(system.ellipsoid, wgs84) &&
         is<AxisOrder>(system.order, AxisOrder::lat_first) &&
         is<std::size_t>(max_definition_size, 32'768) &&
         is<NationalGrid>(cell.grid(), NationalGrid::irish) && is<int>(cell.digits(), 3) &&
         is<double>(cell.side(), 100) && cell.parent()->contains(cell) && cell <= cell &&
         is<int>(NationalReference::max_digits, 5) &&
         to_text(cell, Spacing::compact) == "O159345" &&
         std::hash<NationalReference>()(cell) != 0 &&
         gives<NationalReference>(to_national_reference(to_grid_point(cell, Anchor::corner),
                                                        NationalGrid::british, 2)) &&
         gives<NationalReference>(
             to_national_reference(*to_lat_lon(cell, Anchor::centre), NationalGrid::irish));
}
static_assert(national_grids());

constexpr bool checks_and_cells_of_tables() {
  const Coordinate read = *place_in_zone(GridPoint{487532, 4418973}, "36 north", ReadOptions());
  const Datum ed50 = *find_datum("ED50");
  const std::optional<DatumMention> mention = find_datum_in("on ED50");
  Result<GridPoint> built(std::in_place, 1.0, 2.0);
  built->easting = (*built).northing = built.value().easting;
  return check_plausible(grid, own) == grid && gives<UtmUps>(check_plausible<own>(grid)) &&
         gives<Coordinate>(check_plausible(read, own)) &&
         gives<GridPoint>(Utm<>::make(zone)->check_plausible(plane)) &&
         gives<GridPoint>(BasicPolarStereographic<>().check_plausible(plane)) &&
         gives<GridPoint>(grid_from_epsg(32636)->check_plausible(plane)) &&
         parse_number("-01,5") ==
             TypedNumber{.value = -1.5, .decimals = 1, .mark = ',', .sign = '-'} &&
         parse_angle(AngleKind::latitude,
                     AngleFields{.degrees = "1",
                                 .minutes = "30",
                                 .seconds = "0 S",
                                 .hemisphere = 'N',
                                 .letter_o = 'E'},
                     {}) == ParsedAngle{.degrees = -1.5, .sign = 0, .letter = 'S'} &&
         gives<double>(angle_from_parts(AngleKind::longitude, {1, 30, 0})) &&
         gives<double>(parse_easting("1 mE")) && gives<double>(parse_northing("1 mN")) &&
         gives<GridPosition>(parse_grid_position("1 2 3")) &&
         gives<LatLon>(parse_lat_lon("POINT (1 2)", AxisOrder::lat_first_even_in_wkt)) &&
         gives<double>(parse_length("1 m")) && is<bool>(is_missing_mark(-999), true) &&
         gives<Coordinate>(parse_coordinate("36SVK", {.form = Form::mgrs})) &&
         is<bool>(ed50.is_mean(), true) && is<Datum>(ed50.solution_at(ankara), ed50) && mention &&
         is<std::size_t>(mention->position, 3) && is<std::size_t>(mention->size, 4) &&
         gives<Datum>(mention->datum) && built == GridPoint{1, 1};
}
static_assert(checks_and_cells_of_tables());

constexpr bool limits_and_named_errors() {
  using namespace text_errors;
  for (const Error& named :
       {order_may_be_swapped, not_two_angles, band_s_or_south, no_hemisphere, no_zone, no_grid_zone,
        short_mgrs_or_metres, no_cell_nearby, several_cells_nearby, word_or_cell,
        grid_zone_or_angle, wkt_may_be_swapped, height_or_zone}) {
    if (!is<bool>(named.is(named), true)) return false;
  }
  return gives<UtmUps>(Result<UtmUps>(grid).and_then(check_zone_limits)) &&
         to_text(zone, ZoneSpelling::upper_case) == "36N" &&
         to_text(zone, ZoneSpelling::lower_case) == "36n";
}
static_assert(limits_and_named_errors());

bool batches() {
  using batch::InstructionSet;
  const InstructionSet cap = batch::instruction_set(InstructionSet::widest);
  const std::array in{40.0};
  std::array<double, 1> a{};
  std::array<double, 1> b{};
  std::array<double, 1> c{};
  std::array<Zone, 1> zones{};
  std::array<LatLon, 1> points{ankara};
  std::array<GridPoint, 1> planes{};
  std::array<UtmUps, 1> positions{};
  std::array<ScaleConvergence, 1> factors{};
  std::array<Geodetic, 1> solids{solid};
  std::array<Geocentric, 1> places{};
  std::array<Local, 1> locals{};
  std::array<MgrsText, 1> written{};
  const std::array<std::string_view, 1> views{"36SVK"};
  std::array<std::uint64_t, 1> keys{};
  const auto utm = *Utm<>::make(zone);
  const auto frame = *LocalCartesian<>::make({solid});
  const batch::MgrsTextOptions options{
      .digits = 5, .lettering = Lettering::aa, .spacing = Spacing::compact};
  bool good = batch::name_of(InstructionSet::portable) == "portable" &&
              InstructionSet::neon < InstructionSet::avx2 &&
              InstructionSet::avx2 < InstructionSet::avx512;
  for (const batch::Report& report :
       {batch::to_utm_ups(in, in, zone, a, b),
        batch::to_utm_ups(points, zone, planes, own, cap),
        batch::to_utm_ups<own>(in, in, zones, a, b),
        batch::to_utm_ups(points, positions, own, cap),
        batch::to_lat_lon(zone, in, in, a, b),
        batch::to_lat_lon(zone, planes, points, own, cap),
        batch::to_lat_lon(zones, in, in, a, b),
        batch::to_lat_lon(positions, points, own, cap),
        batch::scale_convergence(in, in, zone, a, b),
        batch::scale_convergence(points, zone, factors, own, cap),
        batch::scale_convergence(in, in, a, b),
        batch::scale_convergence(points, factors, own, cap),
        batch::to_mgrs_text(in, in, written),
        batch::to_mgrs_text(points, written, options, own, cap),
        batch::mgrs_to_lat_lon(views, a, b),
        batch::mgrs_to_lat_lon(views, points, {}, Anchor::corner, own, cap),
        batch::mgrs_to_lat_lon(written, a, b),
        batch::mgrs_to_lat_lon(written, points, {}, Anchor::corner, own, cap),
        batch::to_mgrs_keys(in, in, keys),
        batch::to_mgrs_keys(points, keys, {.digits = 2}, own, cap),
        batch::mgrs_keys_to_lat_lon(keys, a, b),
        batch::mgrs_keys_to_lat_lon(keys, points, Anchor::corner, own, cap),
        batch::mgrs_keys_to_text(keys, written, Spacing::spaced),
        batch::to_gars_text(in, in, written),
        batch::to_gars_text(points, written, 30, cap),
        batch::gars_to_lat_lon(written, a, b),
        batch::gars_to_lat_lon(written, points, Anchor::corner),
        batch::to_georef_text(in, in, written),
        batch::to_georef_text(points, written, 3, cap),
        batch::georef_to_lat_lon(written, a, b),
        batch::georef_to_lat_lon(written, points, Anchor::corner),
        batch::shift_datum(in, in, Datum(), Datum(), a, b),
        batch::shift_datum(points, Datum(), Datum(), points, OutsideArea::allow, cap),
        batch::shift_datum(in, in, in, Datum(), Datum(), a, b, c),
        batch::shift_datum(solids, Datum(), Datum(), solids, OutsideArea::allow, cap),
        batch::forward(utm, in, in, a, b),
        batch::forward(utm, points, planes, cap),
        batch::inverse(utm, in, in, a, b),
        batch::inverse(utm, planes, points, cap),
        batch::scale_convergence(utm, in, in, a, b),
        batch::scale_convergence(utm, points, factors, cap),
        batch::to_geocentric(in, in, in, a, b, c),
        batch::to_geocentric(solids, places, own, cap),
        batch::to_geodetic(in, in, in, a, b, c),
        batch::to_geodetic(places, solids, own, cap),
        batch::forward(frame, in, in, in, a, b, c),
        batch::forward(frame, solids, locals, cap),
        batch::inverse(frame, in, in, in, a, b, c),
        batch::inverse(frame, locals, solids, cap),
        batch::from_geocentric(frame, in, in, in, a, b, c),
        batch::from_geocentric(frame, places, locals, cap),
        batch::to_geocentric(frame, in, in, in, a, b, c),
        batch::to_geocentric(frame, locals, places, cap)}) {
    good = good && report && report.failed == report.first_index && report.first_error == Error{};
  }
  return good;
}

/// Calls the overload that has exactly these types of parameter, through a pointer to it.
template <class... Types>
bool through_pointer(batch::Report (*call)(std::type_identity_t<Types>...), Types... arguments) {
  return call(arguments...).failed == 0;
}

bool pointers_with_spans() {
  using namespace batch;
  using Frame = const LocalCartesian<>&;
  using Projection = const Utm<>&;
  using Points = std::span<const LatLon>;
  using Texts = std::array<MgrsText, 1>;
  std::array<LatLon, 1> points{ankara};
  std::array<std::uint64_t, 1> keys{};
  Texts texts{};
  constexpr InstructionSet cap = InstructionSet::widest;
  using Keys = std::span<const std::uint64_t>;
  using Ground = const Ellipsoid&;
  using std::span;
  const auto utm = *Utm<>::make(zone);
  const auto frame = *LocalCartesian<>::make({solid});
  return through_pointer<Points, span<std::uint64_t>, MgrsOptions, Ground>(
             to_mgrs_keys, points, keys, {.digits = 2}, wgs84, cap) &&
         through_pointer<Keys, span<MgrsText>>(mgrs_keys_to_text, keys, texts, Spacing::compact) &&
         texts[0] == "36SVK8718" &&
         through_pointer<const Texts&, span<LatLon>, MgrsReading, Anchor, Ground>(
             mgrs_to_lat_lon<wgs84, Texts>, texts, points, {}, Anchor::corner, wgs84, cap) &&
         through_pointer<Points, span<UtmUps>, Ground>(batch::to_utm_ups<own>, {}, {}, own, cap) &&
         through_pointer<Projection, Points, span<GridPoint>>(batch::forward, utm, {}, {}, cap) &&
         through_pointer<Projection, Points, span<ScaleConvergence>>(
             batch::scale_convergence<Utm<>>, utm, {}, {}, cap) &&
         through_pointer<Frame, span<const Local>, span<Geodetic>>(inverse, frame, {}, {}, cap) &&
         through_pointer<Points, const Datum&, const Datum&, span<LatLon>>(
             batch::shift_datum, points, Datum(), Datum(), points, OutsideArea::allow, cap);
}

constexpr bool frames_and_overlays() {
  const auto frame = *LocalCartesian<>::make({});
  const Rotation turn = frame.rotation_from_geocentric();
  const GridBorders borders = *grid_borders({1, 5, 2, 7});
  const GridBorder border = *borders.begin();
  const Result<int> bad = Error{};
  return gives<Rotation>(frame.rotation_from({})) && turn[0][1] == 1 &&
         is<LatLon>(frame.parameters().origin.lat_lon(), {}) &&
         is<double>(BasicTransverseMercator<>::parameters().scale, 1) &&
         is<double>(TransverseMercator<>::make({})->parameters().scale, 1) &&
         is<double>(Utm<>::make(Zone::utm(31, Hemisphere::north))->parameters().central_meridian,
                    3) &&
         is<Hemisphere>(BasicPolarStereographic<>::parameters().pole, Hemisphere::north) &&
         is<Hemisphere>(PolarStereographic<>::make({})->parameters().pole, Hemisphere::north) &&
         is<double>(Ups<>::make(Zone::ups(Hemisphere::north))->parameters().false_easting, 2e6) &&
         is<double>(Grid::make({}, wgs84)->parameters().unit, 1) &&
         border == GridBorder{.grid_zone = border.grid_zone, .from = {1, 6}, .to = {2, 6}} &&
         gives<LatLon>(point_along(border, 0.5)) && gives<Text>(to_latitude_text(1)) &&
         gives<Text>(to_longitude_text(1, {Form::packed})) && is<Error>(bad.error_or({}), {}) &&
         gives<int>(bad.or_else([](Error /*cause*/) { return Result<int>(1); })) &&
         bad.transform_error([](Error cause) { return cause; }) == bad &&
         gives<void>(Result<void>()) && std::hash<Zone>()(Zone()) == std::hash<Zone>()(Zone());
}
static_assert(frames_and_overlays());

bool navigation() {
  const std::array<LatLon, 1> points{};
  const std::array<double, 1> in{};
  std::array<double, 1> out{};
  std::array<Geodesic, 1> ways{};
  constexpr std::string_view file = "P5\n# Offset 0\n# Scale 1\n2 2\n65535\naaaaaaaa";
  const Result<Geoid> geoid = Geoid::from_bytes(std::as_bytes(std::span(file)));
  return geodesic_between<wgs84>({}, {}) ==
             Geodesic{.distance = 0, .start_azimuth = 0, .end_azimuth = 0} &&
         destination({}, 0, 0, wgs84) == Destination{.point = {}, .azimuth = 0} &&
         gives<CellsWithin>(cells_within(ankara, 1, 3)) &&
         gives<CellsWithin>(cells_within(ankara, 1, {.digits = 3}, wgs84)) &&
         gives<CircleKeyRanges>(key_ranges(ankara, 1, 3)) &&
         gives<CircleKeyRanges>(key_ranges(ankara, 1, {.digits = 3}, wgs84)) &&
         gives<BoxKeyRanges>(key_ranges(Bounds{}, 3)) &&
         gives<BoxKeyRanges>(key_ranges(Bounds{}, {.digits = 3}, wgs84)) &&
         batch::geodesics(in, in, in, in, out, out) &&
         batch::geodesics(points, points, ways, wgs84, batch::InstructionSet::widest) &&
         gives<double>(geoid->height_at({})) && gives<double>(geoid->to_sea_level({})) &&
         gives<Geodetic>(geoid->from_sea_level({}, 0)) && batch::height_at(*geoid, in, in, out) &&
         batch::from_sea_level(*geoid, in, in, in, out) &&
         batch::to_sea_level(*geoid, in, in, in, out);
}

bool columns() {
  std::array<LatLon, 2> points{};
  std::array<double, 4> numbers{};
  std::array<std::byte, 40> bytes{};
  const batch::Column<const double> lats = batch::column(points, &LatLon::lat);
  const batch::Column<double> evens = batch::column(numbers.data(), 2, 2);
  const std::array<std::uint64_t, 0> keys{};
  return batch::forward(BasicTransverseMercator<>(), lats, lats, evens,
                        batch::column<double>(bytes.data(), 2, 20)) &&
         is<std::size_t>(evens.subspan(1, 1).size(), 1) && is<double>(evens[1], 0) &&
         batch::mgrs_keys_to_text(keys, {}, Spacing::compact, batch::InstructionSet::portable);
}

}  // namespace

int SURFACE_MAIN() {
  // Each part is called through a volatile pointer, so that the compiler cannot evaluate it and it
  // also runs at run time.
  bool good = gives<Neighbours>(neighbours(*to_mgrs(ankara, 1), wgs84));
  for (bool (*const volatile part)() : {core,
                                        ellipsoids,
                                        projections,
                                        grids,
                                        references,
                                        cells,
                                        systems,
                                        texts,
                                        pasted_texts,
                                        cell_keys,
                                        datums,
                                        definitions,
                                        national_grids,
                                        checks_and_cells_of_tables,
                                        limits_and_named_errors,
                                        batches,
                                        pointers_with_spans,
                                        frames_and_overlays,
                                        columns,
                                        navigation}) {
    good = good && part();
  }
  std::puts(good ? "the public surface is whole" : "a call failed");
  return good ? 0 : 1;
}
