#include <unordered_map>

#include "support/cells.hpp"

namespace {

bool holds(const Neighbours& list, const Mgrs& cell) {
  return std::find(list.begin(), list.end(), cell) != list.end();
}

bool are_mutual(const Mgrs& a, const Mgrs& b) {
  return holds(*neighbours(a), b) && holds(*neighbours(b), a);
}

using Cube = std::array<long long, 3>;

/// The cube of one metre that holds a place. The axes run through the middles of cubes.
Cube cube_of(LatLon place) {
  const Geocentric xyz = *to_geocentric({place.lat, place.lon, 0});
  return {std::llround(xyz.x), std::llround(xyz.y), std::llround(xyz.z)};
}

bool boxes_touch(const Bounds& a, const Bounds& b) {
  const double apart = angle_gap((a.west + a.east) / 2, (b.west + b.east) / 2) -
                       (a.east - a.west + b.east - b.west) / 2;
  return a.south <= b.north + 1e-9 && b.south <= a.north + 1e-9 &&
         (apart < 1e-7 || a.north == 90 || a.south == -90);
}

/// A piece of a border between grid zones. `along` is the angle that varies on it.
struct Border {
  LatLon start;
  double LatLon::* along;
  double length;
  bool lines_meet;  ///< the grids on its two sides are one grid, or mirror images
};

/// The cell at `offset` degrees along a border, on its own side or just across it.
Mgrs cell_on(const Border& border, double offset, bool across, int digits) {
  LatLon point = border.start;
  point.*border.along += offset;
  double& fixed = border.along == &LatLon::lat ? point.lon : point.lat;
  if (across) fixed = just_below(fixed);
  return *to_mgrs(point, digits);
}

/// Finds where a grid line of `axis` crosses the border, and returns two offsets along the border,
/// a ten-thousandth of a cell before and after the crossing. The search is between two random
/// places on the border, and returns no value if no such line crosses between them.
std::optional<std::array<double, 2>> find_crossing(const Border& border, double UtmUps::* axis,
                                                   int digits, Random& random) {
  const auto line = [&](double offset) {
    return (*to_utm_ups(cell_on(border, offset, false, digits), Anchor::corner)).*axis;
  };
  double low = random.real(0, 0.5) * border.length * std::pow(10.0, -random.whole(0, 2));
  double high = low * 2;
  if (line(low) == line(high)) return std::nullopt;
  for (int round = 0; round < 50; ++round) {
    const double middle = (low + high) / 2;
    (line(middle) == line(low) ? low : high) = middle;
  }
  return std::array{low - reach_of(digits) * 1e-4, high + reach_of(digits) * 1e-4};
}

}  // namespace

TEST_CASE("neighbours across a zone edge, the equator, 180 degrees and a pole") {
  CHECK(names_of(*neighbours("31NDC"_mgrs)) == "31NCB 31NCC 31NCD 31NDB 31NDD 31NEB 31NEC 31NED");
  CHECK(names_of(*neighbours("01NAA"_mgrs)) == "01MAV 01MBV 01NAB 01NBA 01NBB 60MZE 60NZF 60NZG");
  CHECK(names_of(*neighbours("ZAH"_mgrs)) == "YZG YZH YZJ ZAG ZAJ ZBG ZBH ZBJ");
  CHECK(code_of(neighbours("31VEG"_mgrs)) == ErrorCode::outside_band);
}

TEST_CASE("neighbours keep their lettering across the rim of UPS") {
  const Mgrs cell = *to_usng<clarke1866>(LatLon{83.99, 50}, 0);
  const Mgrs polar = *to_usng<clarke1866>(LatLon{84, 50}, 0);
  CHECK(holds(*neighbours<clarke1866>(cell), polar));
  CHECK(holds(*neighbours<clarke1866>(polar), cell));
}

TEST_CASE("bordering is mutual, and a step out of a cell lands in a neighbour") {
  Random random(8);
  for (int i = 0; i < 500; ++i) {
    const int digits = i % 5 == 0 ? random.whole(0, 11) : random.whole(0, 2);
    const Mgrs cell = *to_mgrs(random.near_border(reach_of(digits)), digits);
    const Neighbours around = *neighbours(cell);
    INFO(cell << ": " << names_of(around));
    REQUIRE(std::set<Mgrs>(around.begin(), around.end()).size() == around.size());
    REQUIRE_FALSE(holds(around, cell));
    for (const Mgrs& other : around) {
      INFO(other);
      REQUIRE(holds(*neighbours(other), cell));
      const UtmUps centre = *to_utm_ups(*to_lat_lon(other), cell.zone());
      REQUIRE(distance(centre, *to_utm_ups(cell)) < 1.5 * cell.side() + 2e-7);
    }
    if (digits > 4) continue;
    for (const LatLon edge : *outline(cell, {.steps = 3})) {
      const double step = reach_of(digits) * 1e-6;
      const Mgrs landed =
          *to_mgrs(LatLon{std::clamp(edge.lat + random.real(-step, step), -90.0, 90.0),
                          edge.lon + random.real(-step, step)},
                   digits);
      INFO(landed);
      REQUIRE((landed == cell || holds(around, landed)));
    }
  }
}

TEST_CASE("cells that share only a corner, where a grid line meets a border, are neighbours") {
  CHECK(are_mutual("01DCK"_mgrs, "01ECJ"_mgrs));
  CHECK(are_mutual("01RGJ"_mgrs, "02RJP"_mgrs));
  CHECK(are_mutual("32HNK0250259564"_mgrs, "32JNK0250259563"_mgrs));
}

TEST_CASE("all 100 km squares border mutually, and list each square that shares a vertex",
          "[every_square]") {
  std::unordered_map<Mgrs, std::pair<Neighbours, Bounds>> squares;
  std::map<Cube, std::vector<Mgrs>> at_vertex;
  for (const Mgrs& square : *cover({-90, -180, 90, 180}, 0)) {
    squares[square] = {*neighbours(square), *bounds(square, Extent::clipped)};
    for (const LatLon vertex : *outline(square, {.steps = 1})) {
      at_vertex[cube_of(vertex)].push_back(square);
    }
  }
  REQUIRE(squares.size() == 70'046);
  for (const auto& [square, known] : squares) {
    for (const Mgrs& other : known.first) {
      const auto& [others, box] = squares.at(other);
      if (!holds(others, square)) FAIL(square << " lists " << other << ", but not the reverse");
      if (!boxes_touch(known.second, box)) FAIL(square << " lists " << other << ", which is apart");
    }
  }
  for (const auto& [cube, meeting] : at_vertex) {
    for (const Mgrs& square : meeting) {
      for (const Mgrs& other : meeting) {
        if (other != square && !holds(squares.at(square).first, other)) {
          FAIL(square << " lacks " << other);
        }
      }
    }
  }
}

TEST_CASE("finer cells border mutually wherever a grid line crosses a border, at any slant") {
  // Each border starts at the place where the grid lines are most nearly parallel to it.
  std::vector<Border> borders{
      {{84, 9}, &LatLon::lon, 3, false},  {{-80, 177}, &LatLon::lon, 3, false},
      {{56, 3}, &LatLon::lon, 3, false},  {{64, 3}, &LatLon::lon, 3, false},
      {{72, 9}, &LatLon::lon, 3, false},  {{56, 3}, &LatLon::lat, 8, false},
      {{72, 21}, &LatLon::lat, 12, true}, {{0, -180}, &LatLon::lat, 8, true},
      {{0, 6}, &LatLon::lat, 8, true},    {{-80, 120}, &LatLon::lat, 8, true}};
  for (int lat = -72; lat <= 72; lat += 8) {
    borders.push_back({{1.0 * lat, -177}, &LatLon::lon, 3, true});
  }
  Random random(20);
  int crossings = 0;
  for (std::size_t i = 0; i < borders.size() * 11 * 3; ++i) {
    const Border& border = borders[i % borders.size()];
    const int digits = 1 + static_cast<int>(i / borders.size() % 11);
    const auto offsets = find_crossing(
        border, random.whole(0, 1) == 0 ? &UtmUps::easting : &UtmUps::northing, digits, random);
    if (!offsets) continue;
    ++crossings;
    const Mgrs before = cell_on(border, (*offsets)[0], false, digits);
    const Mgrs after = cell_on(border, (*offsets)[1], false, digits);
    INFO(before << " and " << after);
    for (const double offset : *offsets) {
      const Mgrs across = cell_on(border, offset, true, digits);
      INFO("across: " << across);
      // Beyond 7 digits the noise of a slanting crossing can span a whole cell.
      if (border.lines_meet && digits <= 7) {
        REQUIRE((are_mutual(before, across) && are_mutual(after, across)));
      }
      for (const Mgrs& cell : {offset == (*offsets)[0] ? before : after, across}) {
        for (const Mgrs& other : *neighbours(cell)) {
          if (!holds(*neighbours(other), cell)) {
            FAIL(cell << " lists " << other << ", but not the reverse");
          }
        }
      }
    }
  }
  CHECK(crossings > 600);
}
