// Section 14: the United States National Grid.
#include "examples.hpp"

namespace standard {

TEST_CASE("14.1: USNG is lettered AA on both ellipsoids, and MGRS only on GRS 80") {
  const LatLon point{0, -179.9};  // in the square that gives each scheme its name
  CHECK(shown(to_mgrs<grs80>(point, 0)) == "01NAA");
  CHECK(shown(to_usng<grs80>(point, 0)) == "01NAA");
  CHECK(shown(to_mgrs<clarke1866>(point, 0)) == "01NAL");
  CHECK(shown(to_usng<clarke1866>(point, 0)) == "01NAA");
}

// The example of 14.2.
static_assert(to_text(*to_mgrs<clarke1866>(LatLon{39, -117})) == "11SNP0000016568");
static_assert(to_text(*to_usng<clarke1866>(LatLon{39, -117})) == "11SND0000016568");

TEST_CASE("14.2: both references name the point in Nevada") {
  const LatLon point{39, -117};
  CHECK(distance(*to_lat_lon<clarke1866>(*parse_mgrs<clarke1866>("11SNP0000016568")), point) <
        0.71);
  CHECK(distance(*to_lat_lon<clarke1866>(*parse_usng<clarke1866>("11SND0000016568")), point) <
        0.71);
}

}  // namespace standard
