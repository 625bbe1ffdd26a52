// A robot's north-east-down frame, with its origin at the robot's base. A GNSS fix and a velocity
// are converted into the frame, and a waypoint is converted back to latitude, longitude and height.
#include <cstdio>

#include <unigrid/cartesian.hpp>

int main() {
  using namespace unigrid;
  constexpr auto frame =
      *LocalCartesian<>::make({.origin = {48, 11, 500}, .axes = LocalAxes::north_east_down});
  const Local position = *frame.forward({48.001, 11.002, 510});
  std::printf("position %.3f %.3f %.3f\n", position.x, position.y, position.z);
  // The velocity is given along the geocentric axes, as a receiver reports it.
  const Local velocity = *frame.rotate_to_local({0, 0, 1});
  std::printf("velocity %.3f %.3f %.3f\n", velocity.x, velocity.y, velocity.z);
  const Geodetic waypoint = *frame.inverse({100, 0, -20});
  std::printf("waypoint %.7f %.7f %.3f\n", waypoint.lat, waypoint.lon, waypoint.height);
}
