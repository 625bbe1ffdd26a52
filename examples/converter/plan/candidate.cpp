#include "plan/candidate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <variant>

#include "console/encoding.hpp"
#include "plan/datum_columns.hpp"
#include "reading/messages.hpp"
#include "reading/rows.hpp"

namespace converter {
namespace {

using namespace unigrid;

constexpr double metres_in_degree = 111'200;

bool is_main(Part part) {
  return part == Part::text || is_degrees(part) || (part >= Part::easting && part <= Part::z);
}

/// Whether a row's easting and northing are implausible: they would fit better if swapped, or both
/// are too small for a position in a UTM zone.
bool is_off_grid(const Reading& reading, const Settings& settings) {
  const auto* point = std::get_if<UtmUps>(&reading.coordinate.value);
  if (point == nullptr || settings.outside == OutsideArea::allow) return reading.swapped;
  return (reading.swapped && point->easting >= 1e6) ||
         (!point->zone.is_polar() && point->easting > 0 && point->easting < 1e5 &&
          point->northing < 1e6);
}

double cell_size_of(const Coordinate& coordinate) {
  const auto side = [](const Result<Bounds>& box) {
    return box ? (box->north - box->south) * metres_in_degree : 0;
  };
  if (const auto* cell = std::get_if<Mgrs>(&coordinate.value)) {
    return std::pow(10.0, 5 - cell->digits());
  }
  if (const auto* cell = std::get_if<Gars>(&coordinate.value)) return side(bounds(*cell));
  if (const auto* cell = std::get_if<Georef>(&coordinate.value)) return side(bounds(*cell));
  if (const auto* cell = std::get_if<GridZone>(&coordinate.value)) return side(bounds(*cell));
  return 0;
}

}  // namespace

std::size_t Candidate::main_column() const {
  return std::find_if(plan.fields.begin(), plan.fields.end(),
                      [](const Field& field) { return is_main(field.part); })
      ->column;
}

Candidate Candidate::with(const Field& field) const {
  Candidate fuller = *this;
  fuller.plan.fields.push_back(field);
  return fuller;
}

Trial try_plan(const Plan& plan, const Survey& survey, const Settings& settings) {
  Plan bare = plan;
  bare.datum.clear();
  std::erase_if(bare.fields, [](const Field& field) { return field.part >= Part::height; });
  RowReader reader(settings, bare);
  // A grid reference may be valid only on the ellipsoid of its own datum, so a text is first read
  // with the datum that the table gives. If that fails, it is read without, so that no row fails
  // the trial just because of its datum.
  std::optional<RowReader> on_datum;
  if (plan.has(Part::text)) on_datum.emplace(settings, with_datum(survey, {bare})[0].plan);
  Trial trial;
  for (const SampleRow& row : survey.rows) {
    const Result<Reading> named = on_datum ? on_datum->read(row.cells) : Error{};
    const Result<Reading> found = named ? named : reader.read(row.cells);
    const Result<LatLon> place = found.and_then([&](const Reading& reading) {
      return to_lat_lon(reading.coordinate, settings.anchor,
                        reading.datum != nullptr ? reading.datum->ellipsoid() : settings.ellipsoid);
    });
    trial.places.push_back(place ? std::optional(*place) : std::nullopt);
    if (place) {
      ++trial.read;
      trial.off_grid += is_off_grid(*found, settings) ? 1U : 0U;
      trial.cell_size = std::max(trial.cell_size, cell_size_of(found->coordinate));
    } else if (std::any_of(bare.fields.begin(), bare.fields.end(), [&](const Field& field) {
                 return is_main(field.part) && !is_filled(coordinate_text(row.cells[field.column]));
               })) {
      continue;
    } else if (trial.first_fault.empty()) {
      trial.first_fault =
          fmt::format("line {}: {}", row.line,
                      describe(reader.settings(), place.error(), reader.text(), row.record));
    }
    ++trial.filled;
  }
  return trial;
}

Candidates with_trials(Candidates candidates, const Survey& survey, const Settings& settings) {
  constexpr std::size_t most = 200;
  candidates.resize(std::min(candidates.size(), most));
  for (Candidate& candidate : candidates)
    candidate.trial = try_plan(candidate.plan, survey, settings);
  return candidates;
}

Candidates of_best_rank(const Candidates& candidates) {
  Rank best = Rank::fallback;
  for (const Candidate& candidate : candidates) best = std::min(best, candidate.rank);
  return filtered(candidates, [&](const Candidate& candidate) { return candidate.rank == best; });
}

bool agree(const Trial& one, const Trial& other, double metres) {
  bool any = false;
  for (std::size_t i = 0; i < one.places.size(); ++i) {
    const std::optional<LatLon>& a = one.places[i];
    const std::optional<LatLon>& b = other.places[i];
    if (!a || !b) continue;
    const double east =
        std::remainder(a->lon - b->lon, 360) * std::cos(a->lat * std::numbers::pi / 180);
    if (std::hypot(a->lat - b->lat, east) * metres_in_degree > metres) return false;
    any = true;
  }
  return any;
}

std::vector<std::size_t> best_columns(const Survey& survey, const Plan& plan,
                                      const std::function<std::size_t(std::size_t)>& score) {
  constexpr std::size_t most = 4;
  std::vector<std::size_t> best;
  std::size_t highest = 1;
  for (std::size_t i = 0; i < survey.columns.size(); ++i) {
    const std::size_t own = plan.uses(i) ? 0 : score(i);
    if (own > highest) best.clear();
    highest = std::max(highest, own);
    if (own == highest && best.size() < most) best.push_back(i);
  }
  return best;
}

void cast_doubt(const std::string& doubt, Candidates& candidates) {
  for (Candidate& candidate : candidates) {
    if (candidate.doubt.empty()) candidate.doubt = doubt;
  }
}

std::string column_label(const Survey& survey, std::size_t column) {
  std::string name = printable(survey.name(column).text, 40);
  // Runs of spaces are cut to one, because in the line of an offer two spaces separate the options
  // from their meaning.
  name.erase(
      std::unique(name.begin(), name.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
      name.end());
  return name.empty() ? fmt::format("column {}", column + 1) : "'" + name + "'";
}

}  // namespace converter
