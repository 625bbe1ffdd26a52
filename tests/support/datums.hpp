// What the tests of datums share.
#pragma once

#include <unigrid/grids.hpp>

#include "support.hpp"

namespace test {

inline LatLon point_in_area(Random& random, const Bounds& area) {
  const double lon = random.real(area.west, area.east + (area.west > area.east ? 360 : 0));
  return {random.real(area.south, area.north), std::remainder(lon, 360)};
}

/// NGA's local datums, and the two of WGS 72.
inline std::vector<Datum> all_datums() {
  std::vector<Datum> datums{*find_datum("WGS 72"), *find_datum("WGS 72BE")};
  for (const Datum& datum : nga_datums()) datums.push_back(datum);
  return datums;
}

}  // namespace test
