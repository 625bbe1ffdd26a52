// Counts points by MGRS cell, and writes the cells as GeoJSON. Each line of standard input is a
// point, in any form. The argument is the number of digits for each axis: 1 for cells of 10 km, 2
// for cells of 1 km.
//
//   count_by_cell 1 < points.txt > cells.geojson
#include <algorithm>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

#include <unigrid/batch.hpp>

namespace {

using namespace unigrid;

std::vector<LatLon> read_points() {
  std::vector<LatLon> points;
  std::size_t number = 0;
  for (std::string line; std::getline(std::cin, line);) {
    ++number;
    const Result<LatLon> point =
        parse_coordinate(line).and_then([](const Coordinate& c) { return to_lat_lon(c); });
    if (point) {
      points.push_back(*point);
    } else {
      std::cerr << "line " << number << ": " << point.error().message << '\n';
    }
  }
  return points;
}

void write_feature(std::uint64_t key, std::ptrdiff_t count) {
  const Mgrs cell = *mgrs_from_key(key);
  std::cout << R"({"type":"Feature","properties":{"mgrs":")" << to_text(cell).view()
            << R"(","key":)" << key << R"(,"count":)" << count
            << R"(},"geometry":{"type":"Polygon","coordinates":[[)";
  // The outline is clipped to the cell's own zone and latitude band.
  const Outline ring = *outline(cell, {.steps = 4});
  for (const LatLon& point : ring) std::cout << '[' << point.lon << ',' << point.lat << "],";
  std::cout << '[' << ring.begin()->lon << ',' << ring.begin()->lat << "]]]}}";
}

}  // namespace

int main(int argc, char** argv) {
  const std::string digits = argc > 1 ? argv[1] : "1";
  const std::vector<LatLon> points = read_points();
  std::vector<std::uint64_t> keys(points.size());
  const batch::Report report =
      batch::to_mgrs_keys(points, keys, {.digits = digits.size() == 1 ? digits[0] - '0' : -1});
  if (!report) {
    std::cerr << report.first_error.message << '\n';
    return 1;
  }

  // Sorting puts equal keys together, so each run of equal keys gives the count for one cell.
  std::sort(keys.begin(), keys.end());
  std::cout.precision(12);
  std::cout << R"({"type":"FeatureCollection","features":[)";
  for (auto run = keys.begin(); run != keys.end();) {
    const auto end = std::upper_bound(run, keys.end(), *run);
    std::cout << (run == keys.begin() ? "\n" : ",\n");
    write_feature(*run, end - run);
    run = end;
  }
  std::cout << "\n]}\n";
}
