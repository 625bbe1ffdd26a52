// A robot's north-east-down frame, with its origin at the robot's base. A GNSS fix and a velocity
// are converted into the frame, and a waypoint is converted back to latitude, longitude and height.
#include <iomanip>
#include <iostream>

#include <unigrid/cartesian.hpp>

int main() {
  using namespace unigrid;
  constexpr auto frame =
      *LocalCartesian<>::make({.origin = {48, 11, 500}, .axes = LocalAxes::north_east_down});
  std::cout << std::fixed << std::setprecision(3);
  const Local position = *frame.forward({48.001, 11.002, 510});
  std::cout << "position " << position.x << ' ' << position.y << ' ' << position.z << '\n';
  // The velocity is given along the geocentric axes, as a receiver reports it.
  const Local velocity = *frame.rotate_to_local({0, 0, 1});
  std::cout << "velocity " << velocity.x << ' ' << velocity.y << ' ' << velocity.z << '\n';
  const Geodetic waypoint = *frame.inverse({100, 0, -20});
  std::cout << "waypoint " << std::setprecision(7) << waypoint.lat << ' ' << waypoint.lon << ' '
            << std::setprecision(3) << waypoint.height << '\n';
}
