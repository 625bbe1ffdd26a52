// A robot's north-east-down frame, with its origin at the robot's base. A GNSS fix and a velocity
// are converted into the frame, and a waypoint is converted back to latitude, longitude and height.
#include <iostream>

#include <unigrid/ostream.hpp>

int main() {
  using namespace unigrid;
  constexpr auto frame =
      *LocalCartesian<>::make({.origin = {48, 11, 500}, .axes = LocalAxes::north_east_down});
  std::cout << "position " << frame.forward({48.001, 11.002, 510}) << '\n';
  // The velocity is given along the geocentric axes, as a receiver reports it.
  std::cout << "velocity " << frame.rotate_to_local({0, 0, 1}) << '\n';
  std::cout << "waypoint " << frame.inverse({100, 0, -20}) << '\n';
}
