// A reference from a NAD 27 map, which is on Clarke 1866 and so lettered by scheme AL.
// The results stay on NAD 27: moving them to WGS 84 is a datum shift, which unigrid does not do.
#include <iostream>

#include <unigrid/ostream.hpp>

int main() {
  using namespace unigrid;
  constexpr Mgrs on_map = *parse_mgrs<clarke1866>("11S NP 00000 16568");
  constexpr LatLon point = *to_lat_lon<clarke1866>(on_map);
  std::cout << "NAD 27 " << to_text(point, {.decimals = 4}) << '\n';
  std::cout << "USNG " << to_usng<clarke1866>(point) << '\n';
}
