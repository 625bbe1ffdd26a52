// Keys, beside the projection alone. No peer has them.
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
  }
  tasks.emplace_back([&] { batch::mgrs_keys_to_text(keys, back.texts); });
  const std::vector<double> times = best_times(tasks, point_count, 4 * passes * rounds);

  std::string body;
  for (const std::size_t way : {0U, 2U}) {
    body += way == 0 ? "| lat/lon to keys |" : "| keys to lat/lon |";
    for (std::size_t i = way; i < 4 * sets.size(); i += 4) {
      body += fmt::format(" {:.2f} ({:.2f}) |", times[i + 1], times[i + 1] / times[i]);
    }
    body += '\n';
  }
  body += "| keys to text |";
  for (std::size_t i = 0; i < sets.size(); ++i) body += fmt::format(" {:.2f} |", times.back());
  print_table("Keys: ns a point (times that of the projection alone)", "work |" + heads_of(sets),
              body + '\n');
}

}  // namespace bench
