// Times MGRS keys, and the projection alone for comparison. None of the other libraries has keys.
#include <fmt/core.h>

#include <string>

#include <unigrid/batch.hpp>

#include "benchmark.hpp"

namespace bench {

void report_keys() {
  using namespace unigrid;
  const Table points = random_points(Job::world, point_count);
  Table grid(point_count);
  Table back(point_count);
  std::vector<std::uint64_t> keys(point_count);
  const std::vector<batch::InstructionSet> sets = all_sets();
  std::vector<std::function<void()>> tasks;
  for (const batch::InstructionSet set : sets) {
    tasks.emplace_back([&, set] { our_batch(Job::world, Way::forward, set)(points, grid); });
    tasks.emplace_back([&, set] { batch::to_mgrs_keys(points.a, points.b, keys, {}, wgs84, set); });
    tasks.emplace_back([&, set] { our_batch(Job::world, Way::inverse, set)(grid, back); });
    tasks.emplace_back([&, set] {
      batch::mgrs_keys_to_lat_lon(keys, back.a, back.b, Anchor::centre, wgs84, set);
    });
    tasks.emplace_back([&, set] { our_batch(Job::mgrs, Way::forward, set)(points, back); });
    tasks.emplace_back(
        [&, set] { batch::mgrs_keys_to_text(keys, back.texts, Spacing::compact, set); });
  }
  const std::vector<double> times = best_times(tasks, point_count, 4 * passes * rounds);

  constexpr std::array names{"lat/lon to keys", "keys to lat/lon", "keys to text"};
  std::string body;
  for (std::size_t row = 0; row < names.size(); ++row) {
    body += fmt::format("| {} |", names[row]);
    for (std::size_t i = 2 * row; i < times.size(); i += 2 * names.size()) {
      body += fmt::format(" {:.2f} ({:.2f}) |", times[i + 1], times[i + 1] / times[i]);
    }
    body += '\n';
  }
  print_table("Keys: ns a point (times that of the projection alone, or of lat/lon to text)",
              "work |" + heads_of(sets), body);
}

}  // namespace bench
