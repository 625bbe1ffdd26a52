// The points of each job, the check that two libraries agree on them, and the tables' form.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "benchmark.hpp"

namespace bench {

Table random_points(Job job, std::size_t count) {
  std::mt19937_64 engine(2014);
  const auto between = [&](double low, double high) {
    return std::uniform_real_distribution(low, high)(engine);
  };
  Table table(count);
  for (std::size_t i = 0; i < count; ++i) {
    unigrid::LatLon point{between(-90, 90), between(-180, 180)};
    if (job == Job::utm) point = {between(0, 84), between(30, 36)};
    if (job == Job::wide) point = {between(-89, 89), between(-70, 70)};
    if (job == Job::ups) point.lat = between(84, 90);
    if (job == Job::polar) point.lat = between(0, 90);
    if (job == Job::local) point = {between(43, 53), between(6, 16)};
    table.a[i] = point.lat;
    table.b[i] = point.lon;
    table.c[i] = between(-500, 9000);
    table.zones[i] = *unigrid::zone_of(point);
  }
  return table;
}

Table input_for(Job job, Way way, std::size_t count) {
  Table points = random_points(job, count);
  if (way == Way::forward) return points;
  Table converted(count);
  our_single(job, Way::forward)(points, converted);
  std::copy(converted.texts.begin(), converted.texts.end(), converted.views.begin());
  return converted;
}

double worst_gap(Job job, Way way, const Table& ours, const Table& theirs) {
  constexpr double metres_a_degree = 111'320;
  const bool solid = job == Job::geocentric || job == Job::local;
  double worst = 0;
  for (std::size_t i = 0; i < ours.size(); ++i) {
    double first = ours.a[i] - theirs.a[i];
    double second = ours.b[i] - theirs.b[i];
    if (way == Way::inverse) {
      first *= metres_a_degree;
      second = std::remainder(second, 360) * metres_a_degree *
               std::cos(unigrid::radians_from_degrees(ours.a[i]));
    } else if (job == Job::mgrs) {
      const std::string_view text =
          theirs.texts[i].empty() ? theirs.chars[i].data() : theirs.texts[i].view();
      const auto cell =
          unigrid::parse_mgrs(text).and_then([](const auto& r) { return to_utm_ups(r); });
      const unigrid::UtmUps own = *to_utm_ups(*unigrid::parse_mgrs(ours.texts[i]));
      if (!cell || cell->zone != own.zone) return HUGE_VAL;
      first = own.easting - cell->easting;
      second = own.northing - cell->northing;
    }
    const double gap = std::hypot(first, second, solid ? ours.c[i] - theirs.c[i] : 0);
    worst = std::isnan(gap) ? HUGE_VAL : std::max(worst, gap);
  }
  return worst;
}

std::vector<unigrid::batch::InstructionSet> vector_sets() {
  using unigrid::batch::InstructionSet;
  std::vector<InstructionSet> sets;
  for (const InstructionSet set :
       {InstructionSet::avx512, InstructionSet::avx2, InstructionSet::neon}) {
    if (unigrid::batch::instruction_set(set) == set) sets.push_back(set);
  }
  return sets;
}

std::vector<unigrid::batch::InstructionSet> all_sets() {
  std::vector<unigrid::batch::InstructionSet> sets = vector_sets();
  sets.push_back(unigrid::batch::InstructionSet::portable);
  return sets;
}

std::string heads_of(const std::vector<unigrid::batch::InstructionSet>& sets) {
  std::string heads;
  for (const auto set : sets) heads += fmt::format(" {} |", name_of(set));
  return heads;
}

void print_table(std::string_view title, const std::string& heads, const std::string& body) {
  std::string rule = "|";
  for (const char c : heads) rule += c == '|' ? "---|" : "";
  fmt::print("{}\n\n| {}\n{}\n{}\n", title, heads, rule, body);
}

}  // namespace bench
