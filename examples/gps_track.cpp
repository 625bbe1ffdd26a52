// Converts a GPS track to UTM. The track crosses a zone edge, so every point is put into the zone
// of the first point.
#include <array>
#include <cmath>
#include <iomanip>
#include <iostream>

#include <unigrid/utm.hpp>

int main() {
  using namespace unigrid;
  constexpr std::array<LatLon, 4> track{
      {{47.500, 11.990}, {47.503, 11.997}, {47.507, 12.004}, {47.509, 12.013}}};
  const Zone zone = *zone_of(track[0]);

  std::cout << std::fixed << std::setprecision(3);
  double length = 0;
  UtmUps previous = *to_utm_ups(track[0], zone);
  for (const LatLon fix : track) {
    const Result<UtmUps> grid = to_utm_ups(fix, zone);
    if (!grid) return 1;
    std::cout << to_text(zone).view() << ' ' << grid->easting << ' ' << grid->northing << '\n';
    // Dividing by the point scale turns a length on the grid into one on the ellipsoid.
    length += std::hypot(grid->easting - previous.easting, grid->northing - previous.northing) /
              scale_convergence(fix, zone)->scale;
    previous = *grid;
  }
  std::cout << "length " << std::lround(length) << " m\n";
}
