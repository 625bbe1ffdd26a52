// A position as someone typed it, reported in MGRS, with the squares to search next.
#include <iostream>

#include <unigrid/cells.hpp>
#include <unigrid/text.hpp>

int main(int argc, char** argv) {
  using namespace unigrid;
  const Result<Mgrs> cell = parse_coordinate(argc > 1 ? argv[1] : "N 44° 30.750, W 72° 02.250")
                                .and_then([](const Coordinate& typed) { return to_lat_lon(typed); })
                                .and_then([](LatLon point) { return to_mgrs(point, 3); });  // 100 m
  if (!cell) {
    std::cerr << cell.error().message << '\n';
    return 1;
  }
  std::cout << "report " << to_text(*cell, Spacing::spaced).view() << "\nsearch";
  for (const Mgrs& next : *neighbours(*cell)) std::cout << ' ' << to_text(next).view();
  std::cout << '\n';
}
