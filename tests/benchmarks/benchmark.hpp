// What the benchmark's parts share.
#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <unigrid/platform/instruction_set.hpp>
#include <unigrid/unigrid.hpp>

namespace bench {

enum class Job : std::uint8_t { utm, world, mgrs, wide, ups, polar, geocentric, local };
enum class Way : std::uint8_t { forward, inverse };

inline constexpr std::size_t point_count = 65'536;
// Other work can slow a shared core for seconds, so each row of results is timed in several passes.
inline constexpr int passes = 6;
inline constexpr int rounds = 3;

// The parameters of the jobs, which every library is given.
inline constexpr int utm_number = 36;
inline constexpr double polar_scale = 0.97;
inline constexpr unigrid::Geodetic local_origin{48, 11, 500};

/// The input or the output of a conversion, as columns. For geodetic points, the columns `a`, `b`
/// and `c` hold latitude, longitude and height.
struct Table {
  explicit Table(std::size_t size)
      : a(size), b(size), c(size), zones(size), texts(size), chars(size), views(size) {}
  [[nodiscard]] std::size_t size() const { return a.size(); }

  std::vector<double> a, b, c;
  std::vector<unigrid::Zone> zones;
  std::vector<unigrid::MgrsText> texts;     ///< as unigrid writes them
  std::vector<std::array<char, 32>> chars;  ///< as a peer does
  std::vector<std::string_view> views;
  /// The number of digits for each axis when a peer writes these points as MGRS.
  int digits = 5;
};

using Convert = std::function<void(const Table& in, Table& out)>;

/// A library that unigrid is compared with. Its `route` returns the conversion for a job, or an
/// empty function if the library does not offer that job.
struct Peer {
  std::string_view name;
  /// Whether it works in radians. The angles are converted outside the timed code.
  bool radians;
  Convert (*route)(Job, Way);
};

Convert proj_route(Job job, Way way);
Convert boost_route(Job job, Way way);
Convert geographiclib_route(Job job, Way way);
Convert geotrans_route(Job job, Way way);

/// Random points, from a fixed seed, as the input of the job's forward conversion.
Table random_points(Job job, std::size_t count);
/// The input of the job's forward or inverse conversion.
Table input_for(Job job, Way way, std::size_t count);
/// How far apart two results are at most, in metres.
double worst_gap(Job job, Way way, const Table& ours, const Table& theirs);

Convert our_batch(Job job, Way way, unigrid::batch::InstructionSet cap,
                  const unigrid::Ellipsoid* chosen_at_run_time = nullptr);
Convert our_single(Job job, Way way);
/// Copies `in` into structs now, and converts those on each call.
std::function<void()> our_structs(Job job, Way way, const Table& in,
                                  unigrid::batch::InstructionSet cap);
/// Like `our_structs`, but a point's inputs and outputs are members of one struct of 64 bytes.
std::function<void()> our_members(Job job, Way way, const Table& in,
                                  unigrid::batch::InstructionSet cap);

/// The shortest time of each task, in nanoseconds per point. The tasks take turns, so that a drift
/// in the machine's speed affects them all alike.
inline std::vector<double> best_times(const std::vector<std::function<void()>>& tasks,
                                      std::size_t points, int turns) {
  using Clock = std::chrono::steady_clock;
  std::vector<double> best(tasks.size(), 1e300);
  for (int round = 0; round < turns; ++round) {
    for (std::size_t i = 0; i < tasks.size(); ++i) {
      const Clock::time_point turn = Clock::now();
      for (Clock::time_point start = turn; start - turn < std::chrono::milliseconds(5);) {
        tasks[i]();
        const Clock::time_point end = Clock::now();
        const double time = std::chrono::duration<double, std::nano>(end - start).count();
        best[i] = std::min(best[i], time / static_cast<double>(points));
        start = end;
      }
    }
  }
  return best;
}

/// The instruction sets that this machine has, widest first.
std::vector<unigrid::batch::InstructionSet> vector_sets();
/// The sets of `vector_sets`, followed by the portable path.
std::vector<unigrid::batch::InstructionSet> all_sets();

/// The names of `sets`, as the heads of a table's columns.
std::string heads_of(const std::vector<unigrid::batch::InstructionSet>& sets);
void print_table(std::string_view title, const std::string& heads, const std::string& body);

/// PROJ's shift from OGB-7 to WGS 84, in radians.
Convert proj_datum_shift();
/// PROJ's conversion from WGS 84, in radians, to EPSG:27700, by the same steps as unigrid takes.
Convert proj_british_grid();
/// The path of PROJ's EGM96 file, and PROJ's heights of that geoid at points given in radians.
std::string proj_geoid_path();
Convert proj_geoid_heights();
/// From each point to the next: the distance and the first azimuth.
Convert geographiclib_geodesics();
/// GeographicLib's reader of typed angles, and its GARS and GEOREF conversions. `precision` has the
/// meaning that GeographicLib gives it.
Convert geographiclib_typed_angles();
Convert geographiclib_gars(Way way, int precision);
Convert geographiclib_georef(Way way, int precision);

void report_c_interface();
void report_keys();
void report_scaling();
/// Prints the rows whose name holds `filter`. False if the answers disagree.
bool report_inputs(std::string_view filter);

}  // namespace bench
