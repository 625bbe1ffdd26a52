#include "plan/repairs.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "plan/angle_columns.hpp"
#include "plan/grid_columns.hpp"

namespace converter {
namespace {

Plan in_unit(Plan plan, Unit unit) {
  for (Field& field : plan.fields) {
    if (is_degrees(field.part) || field.part == Part::easting || field.part == Part::northing) {
      field.unit = unit;
    }
  }
  return plan;
}

void add_angle_repairs(const Plan& plan, const Survey& survey, const Settings& settings,
                       std::vector<Plan>& plans) {
  const Field& lat = *plan.find(Part::lat);
  const Field& lon = *plan.find(Part::lon);
  if (plan.has(Part::east_west) || survey.values(lon.column).mostly(Trait::lettered)) {
    for (const Direction letter_o : {Direction::negative, Direction::positive}) {
      plans.push_back(plan);
      plans.back().fields[static_cast<std::size_t>(&lon - plan.fields.data())].direction = letter_o;
    }
  }
  if (lat.unit != Unit::none) plans.push_back(in_unit(plan, Unit::none));
  const Values& y = survey.values(lat.column);
  const Values& x = survey.values(lon.column);
  for (const auto& [easting, northing] :
       {std::pair(lon.column, lat.column), std::pair(lat.column, lon.column)}) {
    if (settings.from || !holds_metres(survey.values(easting), survey.values(northing))) continue;
    for (const Candidate& grid : grid_candidates(survey, settings, easting, northing))
      plans.push_back(grid.plan);
  }
  if (y.largest <= 360 || !y.mostly(Trait::number)) return;
  plans.push_back(in_unit(plan, y.largest < 1e4 ? Unit::packed_minutes : Unit::packed_seconds));
  if (y.all(Trait::whole) && x.all(Trait::whole) && std::max(x.largest, y.largest) > 1e7) {
    plans.push_back(in_unit(plan, Unit::ten_millionths));
    plans.push_back(in_unit(plan, Unit::millionths));
  }
}

void add_grid_repairs(const Plan& plan, const Survey& survey, const Settings& settings,
                      std::vector<Plan>& plans) {
  const std::size_t easting = plan.find(Part::easting)->column;
  const std::size_t northing = plan.find(Part::northing)->column;
  if (survey.values(easting).largest < 1000) plans.push_back(in_unit(plan, Unit::kilometres));
  if (settings.from) return;
  for (const Candidate& angles : angle_candidates(survey, northing, easting))
    plans.push_back(angles.plan);
}

}  // namespace

Plan swapped(Plan plan) {
  const auto exchange = [&](Part one, Part other) {
    for (Field& field : plan.fields) {
      if (field.part == one || field.part == other) field.part = field.part == one ? other : one;
    }
  };
  for (std::size_t step = 0; step < 3; ++step)
    exchange(part_after(Part::lat, step), part_after(Part::lon, step));
  exchange(Part::easting, Part::northing);
  sort_fields(plan);
  plan.lon_first = plan.has(Part::text) && !plan.lon_first;
  return plan;
}

Candidates repairs_of(const Candidate& candidate, const Survey& survey, const Settings& settings) {
  const Plan& plan = candidate.plan;
  std::vector<Plan> plans{swapped(plan)};
  if (plan.has(Part::lat)) add_angle_repairs(plan, survey, settings, plans);
  if (plan.has(Part::easting)) add_grid_repairs(plan, survey, settings, plans);
  if (!plan.has(Part::lat) && !settings.reading.hemisphere) {
    // An S can mean south, or latitude band S, which is north of the equator. If the column also
    // has letters such as R and T, they are all bands, so the southern hemisphere is not offered.
    const Field* const letter = plan.find(Part::letter);
    const bool has_bands = letter != nullptr && survey.values(letter->column).all(Trait::letter) &&
                           !survey.values(letter->column).all(Trait::north_south);
    for (const auto side : {unigrid::Hemisphere::north, unigrid::Hemisphere::south}) {
      if (has_bands && side == unigrid::Hemisphere::south) continue;
      for (Plan sided : {plan, swapped(plan)}) {
        sided.hemisphere = side;
        plans.push_back(sided);
      }
    }
  }
  Candidates repairs;
  for (const Plan& other : plans) {
    Trial trial = try_plan(other, survey, settings);
    const bool is_better =
        trial.read > candidate.trial.read || trial.off_grid < candidate.trial.off_grid;
    const bool is_new = std::none_of(repairs.begin(), repairs.end(), [&](const Candidate& repair) {
      return repair.trial.read == trial.read && agree(repair.trial, trial, 0);
    });
    if (trial.is_plausible() && is_better && is_new)
      repairs.push_back({other, "", candidate.rank, std::move(trial)});
  }
  return repairs;
}

}  // namespace converter
