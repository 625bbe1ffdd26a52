#include "convert/sources.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

namespace converter {

using namespace unigrid;

std::size_t Sources::number_of(Way way) {
  const auto number = static_cast<std::size_t>(std::ranges::find(ways_, way) - ways_.begin());
  if (number == ways_.size()) ways_.push_back(way);
  return number;
}

bool Sources::may_choose(std::size_t source) const {
  return (ways_[source].from->is_mean() || ways_[source].to->is_mean()) && is_shifted(source) &&
         settings_->outside == OutsideArea::refuse;
}

std::size_t Sources::source_at(std::size_t source, LatLon point) {
  const auto solution = [&](const Datum* datum) {
    return !datum->is_mean() || datum->covers(point) ? datum : interned(datum->solution_at(point));
  };
  return number_of({solution(ways_[source].from), solution(ways_[source].to)});
}

bool Sources::moves(std::size_t source) const {
  return is_shifted(source) || !is_same_ellipsoid(ellipsoid(source), settings_->to_ellipsoid);
}

void Sources::tell_uncertainty(const Datum& from, const Datum& to) const {
  // Datums that compare equal need no shift. If they are two solutions of one old datum, there is
  // nothing to report. But two modern datums, such as NAD 83 and WGS 84, are really a metre or two
  // apart, so the user is told that one is taken as the other.
  if (!settings_->shifts ||
      (from == to && (from.name() == to.name() || from.to_wgs84({}) != to.to_wgs84({}))))
    return;
  const std::optional<double> first = from.uncertainty();
  const std::optional<double> second = to.uncertainty();
  if (from == to && !(first && second)) return;
  // NGA states a standard error, and EPSG an accuracy of no defined kind.
  const auto has_standard_error = [](const Datum& datum) {
    return !datum.code().empty() && datum.uncertainty() != 0;
  };
  const bool is_ngas = has_standard_error(from) || has_standard_error(to);
  const std::string sureness =
      first && second ? fmt::format("an uncertainty{} of about {:.0f} m",
                                    from == to || !is_ngas ? "" : " (one standard error)",
                                    std::max(std::hypot(*first, *second), 1.0))
                      : "an uncertainty that is not known, and may be many metres";
  log_->note_once(
      from == to
          ? fmt::format("{} is taken as {}, with {}", title_of(from), title_of(to), sureness)
          : fmt::format("shifting from {} to {}, with {}", title_of(from), title_of(to), sureness));
}

std::vector<std::string> Sources::shift(std::size_t source, std::span<Geodetic> points) {
  const Datum& from = *ways_[source].from;
  const Datum& to = *ways_[source].to;
  const std::vector<Geodetic> given(points.begin(), points.end());
  const batch::Report report = batch::shift_datum(given, from, to, points, settings_->outside);
  if (report.failed < points.size()) tell_uncertainty(from, to);
  std::vector<std::string> causes(report ? 0 : points.size());
  for (std::size_t i = 0; i < causes.size(); ++i) {
    const Result<Geodetic> again = shift_datum(given[i], from, to, settings_->outside);
    if (again) continue;
    const LatLon point{given[i].lat, given[i].lon};
    points[i] = given[i];
    causes[i] = from.covers(point) && to.covers(point)
                    ? std::string(again.error().message)
                    : outside_message(from.covers(point) ? to : from, point);
  }
  return causes;
}

}  // namespace converter
