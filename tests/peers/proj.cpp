#include <set>
#include <span>

#include "support/datums.hpp"
#include "support/geoids.hpp"
#include "support/proj.hpp"

namespace {

/// The PROJ string of every projected system in PROJ's database, each once.
std::set<std::string> strings_in_database() {
  proj_log_level(nullptr, PJ_LOG_NONE);
  int count = 0;
  PROJ_CRS_INFO** const list =
      proj_get_crs_info_list_from_database(nullptr, nullptr, nullptr, &count);
  std::set<std::string> strings;
  for (const PROJ_CRS_INFO* info : std::span(list, static_cast<std::size_t>(count))) {
    if (info->type != PJ_TYPE_PROJECTED_CRS) continue;
    const Object system = owned(proj_create_from_database(nullptr, info->auth_name, info->code,
                                                          PJ_CATEGORY_CRS, 0, nullptr));
    if (const char* text = proj_as_proj_string(nullptr, system.get(), PJ_PROJ_4, nullptr))
      strings.insert(text);
  }
  proj_crs_info_list_destroy(list);
  return strings;
}

std::string replaced(std::string text, const std::string& old, const std::string& fresh) {
  const std::size_t at = text.find(old);
  return at == std::string::npos ? text : text.replace(at, old.size(), fresh);
}

double value_of_key(const std::string& text, const std::string& key) {
  const std::size_t at = text.find(key);
  return at == std::string::npos ? 0 : std::stod(text.substr(at + key.size()));
}

/// The greater distance in metres, forward or back, between `grid` and `theirs`, at points around
/// `centre`. `per_degree` is PROJ's unit of angle.
double worst_around(const Grid& grid, PJ* theirs, LatLon centre, double per_degree,
                    Random& random) {
  Worst worst;
  for (int i = 0; i < 4; ++i) {
    const LatLon point{std::clamp(centre.lat + random.real(-15, 15), -89.0, 89.0),
                       centre.lon + random.real(-4, 4)};
    const PJ_COORD plane = proj_trans(
        theirs, PJ_FWD, proj_coord(point.lon * per_degree, point.lat * per_degree, 0, 0));
    const PJ_COORD back = proj_trans(theirs, PJ_INV, plane);
    worst.add(distance(*grid.forward(point), {plane.v[0], plane.v[1]}) * grid.unit());
    worst.add(distance(*grid.inverse({plane.v[0], plane.v[1]}),
                       {back.v[1] / per_degree, back.v[0] / per_degree}));
  }
  return worst.value();
}

/// Where the grid's false origin lies.
LatLon origin_of(const Grid& grid, const std::string& text) {
  if (grid.zone().number() != 0)
    return {grid.zone().hemisphere() == north ? 40.0 : -40.0, grid.zone().number() * 6.0 - 183};
  const double sign = text.find("axis=wsu") == std::string::npos ? 1 : -1;
  const double easting = text.find("=utm") == std::string::npos ? value_of_key(text, "x_0=") : 5e5;
  return *grid.inverse(
      {sign * easting / grid.unit(), sign * value_of_key(text, "y_0=") / grid.unit()});
}

}  // namespace

TEST_CASE("PROJ: every transverse Mercator and polar stereographic system of its database agrees") {
  Random random(52);
  int compared = 0;
  for (const std::string& text : strings_in_database()) {
    INFO(text);
    const auto has = [&](const char* words) { return text.find(words) != std::string::npos; };
    const bool is_ours = has("=tmerc ") || has("=utm ") || has("=ups ") ||
                         (has("=stere ") && std::abs(value_of_key(text, "lat_0=")) == 90);
    const Result<Grid> grid = parse_proj_string(text);
    // Some planets are flatter than the library allows.
    const bool is_too_flat = has("+rf=") ? value_of_key(text, "+rf=") < 150
                                         : has("+b=") && value_of_key(text, "+b=") <
                                                             value_of_key(text, "+a=") * 149 / 150;
    // PROJ is given the string as an operation instead of a CRS, with no datum shift. PROJ itself
    // refuses a few of the strings, which have a scale of -1.
    const std::string operation =
        replaced(replaced(text, "+type=crs", ""), "datum=NAD27", "ellps=clrk66");
    const Object theirs = owned(is_ours ? proj_create(nullptr, operation.c_str()) : nullptr);
    REQUIRE(grid.has_value() == (theirs && !is_too_flat));
    if (!grid) continue;
    REQUIRE(worst_around(*grid, theirs.get(), origin_of(*grid, text), radians_from_degrees(1),
                         random) < 1e-3);
    ++compared;
  }
  CHECK(compared > 2500);
}

TEST_CASE("PROJ: a datum's EPSG code and EPSG's name for it give the same datum and ellipsoid") {
  proj_log_level(nullptr, PJ_LOG_NONE);
  int compared = 0;
  for (int code = 3000; code < 10'000; ++code) {
    const Result<Datum> coded = find_datum("EPSG:" + std::to_string(code));
    const Object system =
        owned(coded ? proj_create_from_database(nullptr, "EPSG", std::to_string(code).c_str(),
                                                PJ_CATEGORY_CRS, 0, nullptr)
                    : nullptr);
    if (!system || proj_get_type(system.get()) != PJ_TYPE_GEOGRAPHIC_2D_CRS) continue;
    INFO(code << ' ' << proj_get_name(system.get()));
    double a = 0;
    proj_ellipsoid_get_parameters(nullptr, owned(proj_get_ellipsoid(nullptr, system.get())).get(),
                                  &a, nullptr, nullptr, nullptr);
    CHECK(gap(a, coded->ellipsoid().a()) < 1);
    if (const Result<Datum> named = find_datum(proj_get_name(system.get()))) {
      CHECK(*named == *coded);
      ++compared;
    }
  }
  CHECK(compared > 80);
}

TEST_CASE("PROJ: every datum agrees, given the same parameters") {
  Random random(54);
  for (const Datum& datum : all_datums()) {
    INFO(datum.name());
    const Helmert shift = datum.to_wgs84(RotationConvention::coordinate_frame);
    std::ostringstream text;
    text.precision(17);
    text << "+proj=pipeline +step +proj=cart +a=" << datum.ellipsoid().a()
         << " +f=" << datum.ellipsoid().f()
         << " +step +proj=helmert +convention=coordinate_frame +x=" << shift.x << " +y=" << shift.y
         << " +z=" << shift.z << " +rx=" << shift.rx << " +ry=" << shift.ry << " +rz=" << shift.rz
         << " +s=" << shift.ppm << " +step +inv +proj=cart +ellps=WGS84";
    const Object theirs = owned(proj_create(nullptr, text.str().c_str()));
    for (const PJ_DIRECTION way : {PJ_FWD, PJ_INV, PJ_FWD, PJ_INV}) {
      const LatLon place = point_in_area(random, datum.area());
      const Geodetic point{place.lat, place.lon, random.real(-500, 9000)};
      const Geodetic ours = *(way == PJ_FWD ? shift_datum(point, datum, Datum())
                                            : shift_datum(point, Datum(), datum));
      const PJ_COORD found =
          proj_trans(theirs.get(), way,
                     proj_coord(radians_from_degrees(point.lon), radians_from_degrees(point.lat),
                                point.height, 0));
      const LatLon their_place{degrees_from_radians(found.v[1]), degrees_from_radians(found.v[0])};
      REQUIRE(distance(LatLon{ours.lat, ours.lon}, their_place) + gap(ours.height, found.v[2]) <
              1e-3);
    }
  }
}

TEST_CASE("PROJ: every ellipsoid, unit, prime meridian and datum that it names agrees") {
  std::vector<std::string> keys;
  for (const PJ_ELLPS* row = proj_list_ellps(); row->id != nullptr; ++row)
    keys.push_back(std::string("+ellps=") + row->id);
  for (const PJ_PRIME_MERIDIANS* row = proj_list_prime_meridians(); row->id != nullptr; ++row)
    keys.push_back(std::string("+pm=") + row->id);
  for (const detail::ProjUnit& unit : detail::proj_units)
    keys.push_back("+units=" + std::string(unit.name));
  Random random(55);
  for (const std::string& key : keys) {
    INFO(key);
    const std::string text = "+proj=tmerc +lon_0=10 " + key;
    const Grid grid = *parse_proj_string(text);
    CHECK(worst_around(grid, owned(proj_create(nullptr, text.c_str())).get(),
                       {50, origin_of(grid, text).lon}, radians_from_degrees(1), random) < 1e-3);
  }
  // PROJ shifts these datums to WGS 84 by itself, with exact rotations in place of EPSG's formula
  // for small angles. For a rotation of 5 arc seconds, the two differ by 3 mm.
  for (const char* name : {"GGRS87", "carthage", "hermannskogel", "ire65", "nzgd49", "OSGB36"}) {
    INFO(name);
    const std::string text = std::string("+proj=tmerc +datum=") + name;
    const Grid grid = *parse_proj_string(text);
    const LatLon ours =
        *shift_datum(*grid.inverse({1e5, 5e6}), grid.datum().value_or(Datum()), Datum());
    const PJ_COORD found = proj_trans(owned(proj_create(nullptr, text.c_str())).get(), PJ_INV,
                                      proj_coord(1e5, 5e6, 0, 0));
    CHECK(distance(ours, {degrees_from_radians(found.v[1]), degrees_from_radians(found.v[0])}) <
          3e-3);
  }
}

TEST_CASE("PROJ: heights of EGM96 agree to 0.1 mm") {
  const PJ_GRID_INFO grid = proj_grid_info("egm96_15.gtx");
  std::ostringstream bytes;
  bytes << std::ifstream(std::data(grid.filename), std::ios::binary).rdbuf();
  const std::string file = bytes.str();
  const Geoid geoid = *geoid_in(file);
  PJ* const peer =
      proj_create(PJ_DEFAULT_CTX, "+proj=vgridshift +grids=egm96_15.gtx +multiplier=1");
  Random random(77);
  Worst worst;
  for (int i = 0; i < 200'000; ++i) {
    const LatLon point = i % 2 == 0 ? random.point() : random.near_border(0.3);
    const PJ_COORD theirs =
        proj_trans(peer, PJ_FWD, proj_coord(proj_torad(point.lon), proj_torad(point.lat), 0, 0));
    worst.add(gap(*geoid.height_at(point), theirs.xyz.z));  // NOLINT(*-union-access)
  }
  proj_destroy(peer);
  CHECK(worst.value() < 1e-4);
}
