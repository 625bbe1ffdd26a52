#include <set>

#include "support/cells.hpp"

namespace {

/// The keys in `ranges` of the cells that have `digits` digits for each axis and touch their own
/// grid zone.
template <class Ranges>
std::set<std::uint64_t> keys_in(const Ranges& ranges, int digits) {
  std::set<std::uint64_t> keys;
  std::uint64_t end = 0;
  for (const KeyRange& range : ranges) {
    REQUIRE(range.first > end + 1);
    end = range.last;
    for (std::uint64_t key = range.first; key <= range.last;) {
      const Mgrs cell = *mgrs_from_key(key);
      if (cell.digits() == digits && touches_grid_zone(cell)) keys.insert(key);
      key =
          cell.digits() == digits ? key_range(cell)->last + 1 : *to_key(*cell.children()->begin());
    }
  }
  return keys;
}

}  // namespace

TEST_CASE("the cells within a distance miss no point, and come as near as they should") {
  Random random(72);
  for (int i = 0; i < 120; ++i) {
    const int digits = random.whole(0, 7);
    const double side = std::pow(10.0, 5 - digits);
    const LatLon centre = random.near_border(2 * side / 111'000);
    const double radius = i % 10 == 0 ? 0 : random.real(0, 3 * side);
    INFO(centre << ", " << radius << " m, " << digits << " digits");
    const CellsWithin found = *cells_within(centre, radius, digits);
    std::set<Mgrs> cells;
    for (const Mgrs& cell : found) {
      REQUIRE(cells.insert(cell).second);
      double nearest = contains(cell, centre) ? 0 : 1e300;
      for (const LatLon point : *outline(cell, {.steps = 24})) {
        nearest = std::min(nearest, geodesic_between(centre, point)->distance);
      }
      REQUIRE(nearest <= radius + side / 30);  // the outline has only so many points
    }
    for (int k = 0; k < 200; ++k) {
      const LatLon point =
          destination(centre, random.real(0, 360), radius * std::min(random.real(0, 2), 1.0))
              ->point;
      if (!cells.contains(*to_mgrs(point, digits))) FAIL(point << " is missed");
    }
    if (digits > 5) continue;
    std::set<std::uint64_t> keys;
    for (const Mgrs& cell : cells) keys.insert(*to_key(cell));
    REQUIRE(keys_in(*key_ranges(centre, radius, digits), digits) == keys);
  }
}

TEST_CASE("a cell that the circle misses by a hundredth of its side is left out") {
  // On the central meridian, 1 km of the grid is 1,000.4 m on the ground.
  const LatLon centre = *to_lat_lon(UtmUps{Zone::utm(31, north), 500'500, 5'000'500});
  const auto count = [&](double radius) {
    return std::ranges::distance(*cells_within(centre, radius, 2));
  };
  CHECK(count(490) == 1);
  CHECK(count(501) == 5);
  CHECK(count(697) == 5);
  CHECK(count(708) == 9);
}

TEST_CASE("the ranges of a box hold the cells that cover it, and no others") {
  Random random(73);
  for (int i = 0; i < 150; ++i) {
    const int digits = random.whole(0, 5);
    const double reach = reach_of(digits);
    const Bounds box = box_around(random.near_border(reach), (i % 4) * reach, (i % 5) * reach);
    INFO(box << ", " << digits << " digits");
    std::set<std::uint64_t> keys;
    for (const Mgrs& cell : *cover(box, digits)) keys.insert(*to_key(cell));
    REQUIRE(keys_in(*key_ranges(box, digits), digits) == keys);
  }
}

TEST_CASE("ranges take whole parents, and join their neighbours") {
  // A circle through the corners of a 10 km cell, less a little, meets all of its hundred children.
  const Mgrs parent = "31UDQ45"_mgrs;
  const CircleKeyRanges ranges = *key_ranges(*to_lat_lon(parent), 6000, 2);
  CHECK(std::ranges::any_of(ranges, [&](const KeyRange& range) {
    return range.first <= key_range(parent)->first && range.last >= key_range(parent)->last;
  }));
  // Each square that reaches a polar cap counts as wholly in it, since only its own grid zone
  // counts.
  const BoxKeyRanges fine = *key_ranges(Bounds{84, -180, 90, 180}, 5);
  CHECK(std::ranges::equal(fine, *key_ranges(Bounds{84, -180, 90, 180}, 0)));
  CHECK(code_of(key_ranges({}, 1, 6)) == ErrorCode::bad_parameter);
  CHECK(code_of(cells_within({}, -1, 1)) == ErrorCode::bad_parameter);
  CHECK(code_of(cells_within({91, 0}, 1, 1)) == ErrorCode::latitude_out_of_range);
}
