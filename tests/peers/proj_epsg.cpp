// Every projected EPSG code in PROJ's database, and its WKT in each form.
#include <iostream>
#include <set>
#include <span>

#include "support/datums.hpp"
#include "support/proj.hpp"

namespace {

struct Listed {
  int code;
  std::string method;
  std::string name;
  Bounds area;
  bool is_withdrawn;

  [[nodiscard]] bool is_ours() const {
    return method.starts_with("Polar Stereographic") ||
           (method.starts_with("Transverse Mercator") && !method.ends_with("Zoned Grid System"));
  }
  [[nodiscard]] Object system() const {
    return owned(proj_create_from_database(nullptr, "EPSG", std::to_string(code).c_str(),
                                           PJ_CATEGORY_CRS, 0, nullptr));
  }
  [[nodiscard]] LatLon middle() const {
    return {(area.south + area.north) / 2,
            std::remainder((area.west + area.east + (area.west > area.east ? 360 : 0)) / 2, 360)};
  }
};

/// The table and the database are compared code for code only if they are of one version.
bool has_same_version() {
  const std::string version = proj_context_get_database_metadata(nullptr, "EPSG.VERSION");
  const bool is_same =
      grid_from_epsg(0).error().message.find(version.substr(1)) != std::string_view::npos;
  if (!is_same) WARN("Skipped: PROJ has version " << version << " of the EPSG Dataset");
  return is_same;
}

std::vector<Listed> listed_codes() {
  proj_log_level(nullptr, PJ_LOG_NONE);
  PROJ_CRS_LIST_PARAMETERS* const wanted = proj_get_crs_list_parameters_create();
  wanted->allow_deprecated = 1;
  int count = 0;
  PROJ_CRS_INFO** const list =
      proj_get_crs_info_list_from_database(nullptr, "EPSG", wanted, &count);
  std::vector<Listed> all;
  for (const PROJ_CRS_INFO* info : std::span(list, static_cast<std::size_t>(count))) {
    if (info->type != PJ_TYPE_PROJECTED_CRS || std::stoi(info->code) > 65'535) continue;
    all.push_back({std::stoi(info->code),
                   info->projection_method_name,
                   info->name,
                   {info->south_lat_degree, info->west_lon_degree, info->north_lat_degree,
                    info->east_lon_degree},
                   info->deprecated != 0});
  }
  proj_crs_info_list_destroy(list);
  proj_get_crs_list_parameters_destroy(wanted);
  return all;
}

/// PROJ's way from a geographic system to another system, with degrees from Greenwich and the
/// easting first.
class Way {
 public:
  Way(const Object& base, const Object& target) {
    const Object way =
        owned(proj_create_crs_to_crs_from_pj(nullptr, base.get(), target.get(), nullptr, nullptr));
    if (way) way_ = owned(proj_normalize_for_visualization(nullptr, way.get()));
    double radians = 0;
    proj_prime_meridian_get_parameters(nullptr,
                                       owned(proj_get_prime_meridian(nullptr, base.get())).get(),
                                       &meridian_, &radians, nullptr);
    meridian_ *= degrees_from_radians(radians);
    proj_cs_get_axis_info(nullptr, owned(proj_crs_get_coordinate_system(nullptr, base.get())).get(),
                          0, nullptr, nullptr, nullptr, &radians, nullptr, nullptr, nullptr);
    unit_ = degrees_from_radians(radians);
  }

  [[nodiscard]] GridPoint operator()(LatLon point) const {
    const PJ_COORD found =
        proj_trans(way_.get(), PJ_FWD,
                   proj_coord((point.lon - meridian_) / unit_, point.lat / unit_, 0, HUGE_VAL));
    return {found.v[0], found.v[1]};
  }

 private:
  Object way_ = owned(nullptr);
  double meridian_ = 0;
  double unit_ = 1;
};

/// The greater distance in metres, forward or back.
double gap_at(const Grid& grid, LatLon point, GridPoint theirs) {
  return std::max(distance(*grid.forward(point), theirs) * grid.unit(),
                  distance(*grid.inverse(theirs), point));
}

/// Compares the grid of each form of WKT with `grid`, and gives how many forms PROJ could write.
int compare_wkt(const Object& system, const Grid& grid, LatLon point, GridPoint theirs) {
  int compared = 0;
  for (const PJ_WKT_TYPE form :
       {PJ_WKT1_ESRI, PJ_WKT1_GDAL, PJ_WKT2_2015_SIMPLIFIED, PJ_WKT2_2019}) {
    const char* const text = proj_as_wkt(nullptr, system.get(), form, nullptr);
    if (text == nullptr) continue;
    INFO(text);
    const Result<Grid> read = parse_grid(text);
    if (!read) FAIL(read.error());
    if (gap_at(*read, point, theirs) >= 1e-3)
      FAIL_CHECK("it is off by " << gap_at(*read, point, theirs));
    // Esri's form of WKT has no EPSG code. It may therefore be matched to a twin: a grid with the
    // same definition but another code and area. One of the two may have no known datum shift.
    const int code = read->entry().value_or(GridEntry()).code;
    const bool is_twin = code != grid.entry().value_or(GridEntry()).code;
    if (code == 0 || (is_twin && form != PJ_WKT1_ESRI))
      FAIL_CHECK("it was taken for the code " << code);
    if (read->datum() != grid.datum() &&
        (!is_twin || read->datum().has_value() == grid.datum().has_value())) {
      FAIL_CHECK(*read << " is not on the datum of " << grid);
    }
    ++compared;
  }
  return compared;
}

}  // namespace

TEST_CASE(
    "PROJ: every EPSG code agrees to 1 mm on its own datum, and so does its WKT in each form") {
  if (!has_same_version()) return;
  Random random(53);
  std::map<int, int> texts_by_code;
  for (const Listed& listed : listed_codes()) {
    INFO(listed.code << ' ' << listed.name);
    const Result<Grid> grid = grid_from_epsg(listed.code);
    if (!grid) {
      const std::string_view cause =
          listed.is_ours() && listed.is_withdrawn ? "withdrawn" : "PROJ converts it";
      REQUIRE(grid.error().message.find(cause) != std::string_view::npos);
      REQUIRE((!listed.is_ours() || listed.is_withdrawn));
      continue;
    }
    const GridEntry entry = grid->entry().value_or(GridEntry());
    REQUIRE((listed.is_ours() && entry.name == listed.name));
    // A code with several areas is listed once for each, and its entry has the box around them.
    REQUIRE((entry.area.south <= listed.area.south && entry.area.north >= listed.area.north &&
             entry.area.west <= listed.area.west && entry.area.east >= listed.area.east));
    const Object system = listed.system();
    const Way way(owned(proj_crs_get_geodetic_crs(nullptr, system.get())), system);
    // PROJ 9.1 lacks polar stereographic variant C and transverse Mercator 3D. Variant C is checked
    // against EPSG's own example in tests/grid/epsg.cpp.
    const bool lacks_method =
        listed.method.ends_with("variant C)") || listed.method.ends_with("3D");
    const LatLon point = point_in_area(random, listed.area);
    const GridPoint theirs = lacks_method ? *grid->forward(point) : way(point);
    REQUIRE(gap_at(*grid, point, theirs) < 1e-3);
    REQUIRE(grid->check_plausible(theirs));
    REQUIRE(shift_datum(point, grid->datum().value_or(Datum()), Datum()));
    const int forms = compare_wkt(system, *grid, point, theirs);
    if (!lacks_method) texts_by_code[listed.code] = forms;
  }
  const int codes = static_cast<int>(texts_by_code.size());
  int texts = 0;
  for (const auto& [code, forms] : texts_by_code) texts += forms;
  std::cout << codes << " codes and " << texts << " texts agree with PROJ\n";
  CHECK(codes > 3750);
  CHECK(texts > 3.99 * codes);
}

TEST_CASE("PROJ: 19 in 20 EPSG codes come within 15 m of it on WGS 84") {
  if (!has_same_version()) return;
  const Object world = owned(proj_create(nullptr, "EPSG:4326"));
  std::map<std::string, Way> ways;  // PROJ takes long to find one, so each base system's is kept
  std::map<std::string, int> misses;
  std::set<int> seen;  // a code with several areas is listed once for each
  int count = 0;
  int near = 0;
  for (const Listed& listed : listed_codes()) {
    if (!listed.is_ours() || listed.is_withdrawn || !seen.insert(listed.code).second) continue;
    const Object base = owned(proj_crs_get_geodetic_crs(nullptr, listed.system().get()));
    const Way& way = ways.try_emplace(proj_get_id_code(base.get(), 0), base, world).first->second;
    const LatLon point = listed.middle();
    const std::optional<Datum> datum = grid_from_epsg(listed.code)->datum();
    const LatLon ours = *shift_datum(point, datum.value_or(Datum()), Datum());
    const LatLon theirs{way(point).northing, way(point).easting};
    ++count;
    if (distance(ours, theirs) < 15) {
      ++near;
    } else {
      const char* const why = !datum                          ? "only PROJ has a shift: "
                              : distance(point, theirs) < 0.1 ? "PROJ makes no shift there: "
                              : datum->code().empty() ? "PROJ takes another of EPSG's shifts: "
                                                      : "the shift is NGA's: ";
      ++misses[why + std::string(proj_get_name(base.get()))];
    }
  }
  std::cout << near << " of " << count << " codes are within 15 m of PROJ on WGS 84\n";
  for (const auto& [why, number] : misses) std::cout << "  " << why << ", " << number << '\n';
  CHECK(near * 20 >= count * 19);
}
