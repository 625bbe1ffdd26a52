// A robot's north-east-down frame about its base: a fix and a velocity in, a waypoint out.
#include <iostream>

#include <unigrid/ostream.hpp>

int main() {
  using namespace unigrid;
  constexpr auto frame =
      *LocalCartesian<>::make({.origin = {48, 11, 500}, .axes = LocalAxes::north_east_down});
  std::cout << "position " << frame.forward({48.001, 11.002, 510}) << '\n';
  std::cout << "velocity " << frame.rotate_to_local({0, 0, 1}) << '\n';  // as a receiver gives it
  std::cout << "waypoint " << frame.inverse({100, 0, -20}) << '\n';
}
