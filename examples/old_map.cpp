// Reads an MGRS reference from a NAD 27 map, and prints the position that a GPS receiver would show
// there. NAD 27 is on the Clarke 1866 ellipsoid, so the map's 100 km squares have the older
// lettering, scheme AL.
#include <iostream>

#include <unigrid/datums.hpp>
#include <unigrid/ostream.hpp>

int main() {
  using namespace unigrid;
  constexpr Mgrs on_map = *parse_mgrs<clarke1866>("11S NP 00000 16568");
  constexpr LatLon point = *to_lat_lon<clarke1866>(on_map);
  std::cout << "NAD 27 " << to_text(point, {.decimals = 4}) << '\n';
  std::cout << "USNG " << to_usng<clarke1866>(point) << " (NAD 27)\n";

  constexpr LatLon gps = *shift_datum(point, *find_datum("NAD27"), Datum());
  std::cout << "WGS 84 " << to_text(gps, {.decimals = 4}) << '\n';
}
