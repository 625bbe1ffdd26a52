#include <cstdio>

#include <unigrid/mgrs.hpp>

int main(int argc, char** /*argv*/) {
  const auto cell = unigrid::to_mgrs(unigrid::LatLon{39.920766 * argc, 32.85411});
  std::puts(to_text(*cell).c_str());
}
