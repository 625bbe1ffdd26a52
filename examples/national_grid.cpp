// The National Grid of Great Britain, from its parameters. Latitude and longitude are on OSGB36.
#include <iomanip>
#include <iostream>

#include <unigrid/projections.hpp>

int main() {
  using namespace unigrid;
  constexpr auto national_grid = *TransverseMercator<airy1830>::make({.central_meridian = -2,
                                                                      .scale = 0.9996012717,
                                                                      .origin_lat = 49,
                                                                      .false_easting = 400'000,
                                                                      .false_northing = -100'000});
  // Caister water tower, at 52°39'27.2531"N 1°43'04.5177"E.
  constexpr LatLon tower{52 + 39 / 60.0 + 27.2531 / 3600, 1 + 43 / 60.0 + 4.5177 / 3600};
  constexpr GridPoint point = *national_grid.forward(tower);
  std::cout << std::fixed << std::setprecision(3) << point.easting << ' ' << point.northing << '\n';
}
