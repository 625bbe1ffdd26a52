#include "reading/datums.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <optional>
#include <span>
#include <vector>

namespace converter {

using namespace unigrid;

const Datum* interned(const Datum& datum) {
  static std::deque<Datum> known;
  for (const Datum& other : known) {
    if (other.code() == datum.code() && other.name() == datum.name() && other == datum &&
        other.to_wgs84({}) == datum.to_wgs84({}) && other.area() == datum.area() &&
        other.is_mean() == datum.is_mean()) {
      return &other;
    }
  }
  return &known.emplace_back(datum);
}

bool is_same_datum(const Datum& one, const Datum& other) {
  return one == other ||
         (!one.code().empty() && one.code().substr(0, 3) == other.code().substr(0, 3));
}

bool is_same_ellipsoid(const Ellipsoid& one, const Ellipsoid& other) {
  return std::abs(one.a() - other.a()) < 0.03 && std::abs(one.b() - other.b()) < 0.03;
}

std::string title_of(const Datum& datum) {
  if (datum.name().empty()) return "the definition's own datum";
  if (datum.code().empty() || datum.code().starts_with("WG")) return std::string(datum.name());
  return fmt::format("{} ({})", datum.code(), datum.name());
}

std::string outside_message(const Datum& datum, LatLon point) {
  constexpr std::size_t most = 12;
  std::vector<std::string_view> own;
  std::vector<std::string_view> others;
  for (const Datum& solution : nga_datums()) {
    if (solution.covers(point))
      (is_same_datum(solution, datum) ? own : others).push_back(solution.code());
  }
  const auto listed = [&](std::span<const std::string_view> codes) {
    return fmt::format("{}{}", fmt::join(codes.first(std::min(codes.size(), most)), ", "),
                       codes.size() > most ? " and more" : "");
  };
  const std::string cover =
      !own.empty()      ? "its solutions that cover the point are " + listed(own)
      : !others.empty() ? "none of its solutions covers the point, but those of other datums do: " +
                              listed(others)
                        : "none of NGA's solutions covers the point";
  return fmt::format(
      "the point is outside the area of {}; {}; --allow-outside shifts it all the same",
      title_of(datum), cover);
}

std::string list_of_datums() {
  std::string list = fmt::format("{:7} {:32} {:>5} {:>5} {:>5} {:>5}  uncertainty\n", "code",
                                 "name", "south", "west", "north", "east");
  for (const Datum& datum : nga_datums()) {
    const Bounds area = datum.area();
    const std::optional<double> uncertainty = datum.uncertainty();
    list += fmt::format("{:7} {:32} {:5} {:5} {:5} {:5}  {}\n", datum.code(), datum.name(),
                        area.south, area.west, area.north, area.east,
                        uncertainty ? fmt::format("{} m", *uncertainty) : "not published");
  }
  return list;
}

}  // namespace converter
