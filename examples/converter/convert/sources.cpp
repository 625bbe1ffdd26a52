#include "convert/sources.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "reading/datums.hpp"

namespace converter {

using namespace unigrid;

std::size_t Sources::number_of(const Datum& datum) {
  const auto found = std::find_if(datums_.begin(), datums_.end(), [&](const Datum& known) {
    return known == datum && known.area() == datum.area();
  });
  if (found != datums_.end()) return static_cast<std::size_t>(found - datums_.begin());
  datums_.push_back(datum);
  return datums_.size() - 1;
}

bool Sources::moves(std::size_t source) const {
  return is_shifted(source) || !is_same_ellipsoid(ellipsoid(source), settings_->to_ellipsoid);
}

void Sources::tell_uncertainty(std::size_t source) {
  const Datum& from = datums_[source];
  const Datum& to = settings_->to_datum;
  if (!settings_->shifts || (from == to && from.name() == to.name())) return;
  const std::optional<double> first = from.uncertainty();
  const std::optional<double> second = to.uncertainty();
  if (from == to && !(first && second)) return;
  const std::string sureness =
      first && second ? fmt::format("an uncertainty of about {:.0f} m", std::hypot(*first, *second))
                      : "an uncertainty that is not known, and may be many metres";
  log_->note_once(
      from == to
          ? fmt::format("{} is taken as {}, with {}", title_of(from), title_of(to), sureness)
          : fmt::format("shifting from {} to {}, with {}", title_of(from), title_of(to), sureness));
}

std::vector<std::string> Sources::shift(std::size_t source, std::span<Geodetic> points) {
  const Datum& from = datums_[source];
  const Datum& to = settings_->to_datum;
  const std::vector<Geodetic> given(points.begin(), points.end());
  const batch::Report report = batch::shift_datum(given, from, to, points, settings_->outside);
  if (report.failed < points.size()) tell_uncertainty(source);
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
