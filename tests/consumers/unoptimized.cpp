// A separate program, built with -O0. At that level, whether GCC aligns a vector depends on what
// else the program contains.
#include <cmath>
#include <vector>

#include <unigrid/geodesics.hpp>

int main() {
  const std::vector<double> lat1{50};
  const std::vector<double> lon1{6};
  const std::vector<double> lat2{51};
  const std::vector<double> lon2{7};
  std::vector<double> distance(1);
  std::vector<double> azimuth(1);
  unigrid::batch::geodesics(lat1, lon1, lat2, lon2, distance, azimuth);
  return std::abs(distance[0] - 131935.962781) < 1e-6 ? 0 : 1;  // from GeographicLib
}
