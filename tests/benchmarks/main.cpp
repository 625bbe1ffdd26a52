// Times unigrid and four peers on the same points, and prints Markdown tables.
//
//   unigrid_benchmark [PART OF A ROW'S NAME | keys | scaling]
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <span>
#include <string>

#include "benchmark.hpp"

namespace bench {
namespace {

struct Row {
  std::string_view name;
  Job job;
  Way way;
};

constexpr std::array<Row, 16> rows{{
    {"UTM forward, one zone", Job::utm, Way::forward},
    {"UTM inverse, one zone", Job::utm, Way::inverse},
    {"lat/lon to UTM/UPS, world", Job::world, Way::forward},
    {"UTM/UPS to lat/lon, world", Job::world, Way::inverse},
    {"lat/lon to MGRS text, world", Job::mgrs, Way::forward},
    {"MGRS text to lat/lon, world", Job::mgrs, Way::inverse},
    {"TM forward, to 70 degrees", Job::wide, Way::forward},
    {"TM inverse, to 70 degrees", Job::wide, Way::inverse},
    {"UPS forward", Job::ups, Way::forward},
    {"UPS inverse", Job::ups, Way::inverse},
    {"polar stereographic forward", Job::polar, Way::forward},
    {"polar stereographic inverse", Job::polar, Way::inverse},
    {"geocentric forward", Job::geocentric, Way::forward},
    {"geocentric inverse", Job::geocentric, Way::inverse},
    {"local Cartesian forward", Job::local, Way::forward},
    {"local Cartesian inverse", Job::local, Way::inverse},
}};

constexpr std::array<Peer, 4> peers{{{"PROJ", true, proj_route},
                                     {"Boost", true, boost_route},
                                     {"GeographicLib", false, geographiclib_route},
                                     {"GEOTRANS", true, geotrans_route}}};

void scale_angles(Table& table, double (*convert)(double)) {
  std::transform(table.a.begin(), table.a.end(), table.a.begin(), convert);
  std::transform(table.b.begin(), table.b.end(), table.b.begin(), convert);
}

/// The three tables grow a row at a time.
struct Tables {
  std::string speed, peer_times, layouts;
  bool agreed = true;
};

/// How far a peer's results may be from unigrid's, in metres. The limit is more than any peer's own
/// error, but less than the error that a mistake in setting up the peer would cause.
double allowed_gap(const Row& row) {
  if (row.job == Job::mgrs) return 1.5;  // GEOTRANS gives a cell's corner, and can be a digit off
  return row.job == Job::wide ? 0.05 : 0.01;
}

/// `times` holds the best of the passes so far.
void measure(const Row& row, std::vector<double>& times, Tables& tables) {
  const Table in = input_for(row.job, row.way, point_count);
  Table in_radians = in;
  if (row.way == Way::forward) scale_angles(in_radians, unigrid::radians_from_degrees);
  const unigrid::Ellipsoid at_run_time = *unigrid::find_ellipsoid("WE");
  const std::vector<unigrid::batch::InstructionSet> sets = vector_sets();

  std::deque<Table> results;
  std::vector<std::function<void()>> tasks;
  const auto add = [&](const Convert& convert, const Table& from) {
    Table& out = results.emplace_back(point_count);
    tasks.emplace_back([convert, &from, &out] { convert(from, out); });
  };
  for (const auto set : sets) add(our_batch(row.job, row.way, set), in);
  add(our_single(row.job, row.way), in);
  const std::size_t ours = tasks.size();
  std::array<std::size_t, peers.size()> place{};
  for (std::size_t p = 0; p < peers.size(); ++p) {
    if (const Convert route = peers[p].route(row.job, row.way)) {
      place[p] = tasks.size();
      add(route, peers[p].radians ? in_radians : in);
    }
  }
  const std::size_t extras = tasks.size();
  add(our_batch(row.job, row.way, unigrid::batch::instruction_set(), &at_run_time), in);
  for (const auto set : sets) tasks.push_back(our_structs(row.job, row.way, in, set));
  for (const auto set : sets) tasks.push_back(our_members(row.job, row.way, in, set));
  const std::vector<double> latest = best_times(tasks, point_count, rounds);
  times.resize(latest.size(), HUGE_VAL);
  for (std::size_t i = 0; i < times.size(); ++i) times[i] = std::min(times[i], latest[i]);

  const Table& single = results[ours - 1];
  std::size_t fastest = 0;
  tables.peer_times += fmt::format("| {} |", row.name);
  for (std::size_t p = 0; p < peers.size(); ++p) {
    if (place[p] == 0) {
      tables.peer_times += " |";
      continue;
    }
    if (row.way == Way::inverse && peers[p].radians) {
      scale_angles(results[place[p]], unigrid::degrees_from_radians);
    }
    const double gap = worst_gap(row.job, row.way, single, results[place[p]]);
    tables.agreed = tables.agreed && gap <= allowed_gap(row);
    tables.peer_times += fmt::format(" {:.0f} ({:.0e}) |", times[place[p]], gap);
    if (place[fastest] == 0 || times[place[p]] < times[place[fastest]]) fastest = p;
  }
  tables.peer_times += '\n';

  const double rival = times[place[fastest]];
  tables.speed += fmt::format("| {} | {} {:.0f} |", row.name, peers[fastest].name, rival);
  for (std::size_t i = 0; i < ours; ++i) {
    tables.agreed = tables.agreed && worst_gap(row.job, row.way, single, results[i]) < 1e-7;
    tables.speed += fmt::format(" {:.2f} ({:.1f}×) |", times[i], rival / times[i]);
  }
  tables.speed += '\n';

  tables.layouts += fmt::format("| {} |", row.name);
  for (std::size_t i = 0; i < 2 * sets.size(); ++i) {
    tables.layouts += fmt::format(" {:.2f} |", times[extras + 1 + i] / times[i % sets.size()]);
  }
  tables.layouts += fmt::format(" {:.2f} |\n", times[extras] / times[0]);
}

}  // namespace
}  // namespace bench

// NOLINTNEXTLINE(bugprone-exception-escape): a peer's exception should end the run
int main(int argc, char** argv) {
  const std::span arguments(argv, static_cast<std::size_t>(argc));
  const std::string_view filter = arguments.size() > 1 ? arguments[1] : "";
  bench::Tables tables;
  std::array<std::vector<double>, bench::rows.size()> times;
  for (int pass = 0; pass < bench::passes && tables.agreed; ++pass) {
    tables = {};
    for (std::size_t i = 0; i < bench::rows.size(); ++i) {
      if (bench::rows[i].name.find(filter) != std::string_view::npos) {
        bench::measure(bench::rows[i], times[i], tables);
      }
    }
  }
  const std::string sets = bench::heads_of(bench::vector_sets());
  if (!tables.speed.empty()) {
    bench::print_table("ns a point (times the fastest peer's speed)",
                       "conversion | fastest peer |" + sets + " one point |", tables.speed);
    bench::print_table("The peers: ns a point (worst distance from unigrid in metres)",
                       "conversion | PROJ | Boost | GeographicLib | GEOTRANS |", tables.peer_times);
    bench::print_table(
        "Times that of separate arrays: arrays of structs; members of a struct; a run-time "
        "ellipsoid",
        "conversion |" + sets + sets + " run-time ellipsoid |", tables.layouts);
  }
  tables.agreed = bench::report_inputs(filter) && tables.agreed;
  if (filter.empty() || filter == "keys") bench::report_keys();
  if (filter.empty() || filter == "interface") bench::report_c_interface();
  if (filter.empty() || filter == "scaling") bench::report_scaling();
  if (!tables.agreed) fmt::print(stderr, "The answers do not agree.\n");
  return tables.agreed ? 0 : 1;
}
