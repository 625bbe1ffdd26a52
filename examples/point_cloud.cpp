// A point cloud to UTM in bulk, in place, shared out over the processor's threads.
#include <algorithm>
#include <iostream>
#include <span>
#include <thread>
#include <vector>

#include <unigrid/batch.hpp>
#include <unigrid/ostream.hpp>

int main() {
  using namespace unigrid;
  std::vector<double> xs;
  std::vector<double> ys;
  for (int row = 0; row < 1000; ++row) {
    for (int column = 0; column < 1000; ++column) {
      xs.push_back(47 + row * 1e-5);     // latitude, then easting
      ys.push_back(11 + column * 1e-5);  // longitude, then northing
    }
  }
  // This latitude is invalid. The point fails, and all the others are still converted.
  xs[12'345] = 947;

  const Zone zone = *zone_of({xs[0], ys[0]});
  const std::size_t count = std::max(1U, std::thread::hardware_concurrency());
  const auto start = [&](std::size_t part) {
    return xs.size() / count * part + std::min(part, xs.size() % count);
  };
  std::vector<batch::Report> reports(count);
  std::vector<std::thread> threads;
  threads.reserve(count);
  for (std::size_t part = 0; part < count; ++part) {
    const std::span x = std::span(xs).subspan(start(part), start(part + 1) - start(part));
    const std::span y = std::span(ys).subspan(start(part), x.size());
    threads.emplace_back([=, &reports] { reports[part] = batch::to_utm_ups(x, y, zone, x, y); });
  }
  for (std::size_t part = 0; part < count; ++part) {
    threads[part].join();
    if (!reports[part]) {
      std::cout << "point " << start(part) + reports[part].first_index << ": "
                << reports[part].first_error << '\n';
    }
  }
  std::cout << UtmUps{zone, xs[0], ys[0]} << '\n';
}
