// The National Grid of Great Britain, from its parameters. Latitude and longitude are on OSGB36.
#include <iostream>

#include <unigrid/ostream.hpp>

int main() {
  using namespace unigrid;
  constexpr auto national_grid = *TransverseMercator<airy1830>::make({.central_meridian = -2,
                                                                      .scale = 0.9996012717,
                                                                      .origin_lat = 49,
                                                                      .false_easting = 400'000,
                                                                      .false_northing = -100'000});
  constexpr LatLon tower = *parse_lat_lon("52°39'27.2531\"N 1°43'04.5177\"E");
  std::cout << national_grid.forward(tower) << '\n';
}
