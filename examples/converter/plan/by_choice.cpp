#include "plan/by_choice.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "console/encoding.hpp"
#include "console/streams.hpp"
#include "plan/angle_columns.hpp"
#include "plan/grid_columns.hpp"
#include "plan/text_columns.hpp"
#include "survey/search.hpp"

namespace converter {
namespace {

using Listed = std::span<const std::size_t>;

std::vector<std::size_t> column_indices_of(const Survey& survey, const Choice& choice) {
  std::vector<std::string> names = survey.names;
  names.resize(survey.columns.size());
  std::vector<std::size_t> columns;
  for (const std::string& wanted : choice.columns) {
    const std::vector<std::size_t> found = columns_called(wanted, names);
    if (found.size() > 1 && survey.has_header()) {
      throw UsageError(
          fmt::format("--columns: two columns are called '{}'; give its number", wanted));
    }
    if (found.size() != 1) {
      throw UsageError(fmt::format("--columns: there is no column '{}'; the columns are: {}",
                                   wanted, list_of_columns(survey)));
    }
    columns.push_back(found[0]);
  }
  return columns;
}

void check_form(const Plan& plan, const Settings& settings) {
  const bool takes_grid =
      settings.may_read_zones() || (settings.reads_own_grid() && !plan.has(Part::zone));
  const bool suits = plan.has(Part::text) || (plan.has(Part::lat) && settings.may_read_angles()) ||
                     (plan.has(Part::easting) && takes_grid) ||
                     (plan.has(Part::x) && settings.reads_xyz());
  if (suits) return;
  throw UsageError(plan.has(Part::x)
                       ? "--columns: x, y and z need --from ecef or --from local"
                       : "--columns: these parts are not those of the form of --from");
}

Candidate listed_angles(const Survey& survey, Listed columns) {
  Candidate candidate = angle_candidates(survey, columns[0], columns[1]).back();
  const Role first = survey.name(columns[0]).role;
  const Role second = survey.name(columns[1]).role;
  if (first == Role::lon && second == Role::lat) {
    candidate.doubt = "the first of --columns is the latitude, but its header says longitude";
  }
  if (columns.size() == 3) {
    std::erase_if(candidate.plan.fields,
                  [&](const Field& field) { return field.column == columns[2]; });
    candidate.plan.fields.push_back({Part::height, columns[2]});
  }
  return candidate;
}

/// Reads the listed columns as two angles with the same number of columns each. An angle has its
/// degrees, perhaps minutes and seconds, and perhaps a hemisphere, as in the row "33,31,S,70,16,W".
/// Returns nothing if the cells do not fit that pattern.
std::optional<Plan> listed_halves(const Survey& survey, Listed columns) {
  const std::size_t half = columns.size() / 2;
  const auto has_letters = [&](Listed part, Trait trait) {
    return std::any_of(part.begin(), part.end(),
                       [&](std::size_t i) { return survey.values(i).mostly(trait); });
  };
  const bool lon_first = has_letters(columns.first(half), Trait::east_west);
  Plan plan;
  for (const bool is_lat : {true, false}) {
    const Listed own = is_lat != lon_first ? columns.first(half) : columns.subspan(half);
    const Part degrees = is_lat ? Part::lat : Part::lon;
    std::size_t numbers = 0;
    for (const std::size_t column : own) {
      const Values& values = survey.values(column);
      const bool is_side = values.mostly(is_lat ? Trait::north_south : Trait::east_west);
      const Part part = part_after(degrees, is_side ? 3 : numbers);
      numbers += is_side ? 0 : 1;
      if (plan.has(part) || numbers > 3) return std::nullopt;
      plan.fields.push_back({part, column});
    }
    if (numbers == 0 ||
        (half == 2 && numbers == 2 && !survey.values(own[1]).mostly(Trait::sixtieths))) {
      return std::nullopt;
    }
  }
  return plan;
}

/// Reads three or four listed columns as a zone, perhaps its letter, an easting and a northing.
Plan listed_grid(const Survey& survey, Listed columns) {
  Plan plan = lengths_plan(survey, Part::easting, columns.last(2));
  if (columns.size() == 4) {
    const bool is_side = survey.name(columns[1]).has(Sense::hemisphere);
    plan.fields.insert(plan.fields.begin(),
                       {is_side ? Part::hemisphere : Part::letter, columns[1]});
  }
  plan.fields.insert(plan.fields.begin(), {Part::zone, columns[0]});
  return plan;
}

Candidate listed_text(const Survey& survey, const Settings& settings, std::size_t column) {
  Candidates found = text_candidates(survey, settings, column);
  found.back().plan.form.reset();
  if (found.size() > 1) found.back().doubt = found[0].doubt + "; see --lon-first";
  return found.back();
}

/// Reads the listed columns as UTM or UPS, if the last two hold metres and any before them can be
/// the zone and its letter. Otherwise returns nothing.
std::optional<Candidate> listed_metres(const Survey& survey, const Settings& settings,
                                       Listed columns) {
  const Values& easting = survey.values(columns.last(2)[0]);
  const Values& northing = survey.values(columns.back());
  const bool is_said = settings.from.has_value();
  if (!easting.mostly(Trait::number) || !northing.mostly(Trait::number) ||
      (!is_said && easting.largest <= 360 && !easting.mostly(Trait::easting))) {
    return std::nullopt;
  }
  if (columns.size() == 2 && (is_said || holds_metres(easting, northing))) {
    return grid_candidates(survey, settings, columns[0], columns[1])[0];
  }
  const bool starts_with_zone =
      (columns.size() == 3 && !survey.values(columns[0]).mostly(Trait::easting)) ||
      (columns.size() == 4 && !survey.values(columns[1]).any(Trait::number));
  return starts_with_zone ? std::optional(Candidate{listed_grid(survey, columns)}) : std::nullopt;
}

Candidate candidate_for_list(const Survey& survey, const Settings& settings, Listed columns) {
  const std::size_t count = columns.size();
  if (count == 1) return listed_text(survey, settings, columns[0]);
  if (count == 2 && settings.reads_own_grid())
    return {lengths_plan(survey, Part::easting, columns)};
  if (count == 3 && settings.reads_xyz()) return {lengths_plan(survey, Part::x, columns)};
  if (settings.may_read_zones()) {
    if (const std::optional<Candidate> grid = listed_metres(survey, settings, columns))
      return *grid;
  }
  if (settings.may_read_angles()) {
    const bool has_height =
        count == 3 && (settings.from || survey.values(columns[0]).mostly(Trait::latitude));
    if (count == 2 || has_height) return listed_angles(survey, columns);
    const std::optional<Plan> plan = count % 2 == 0 ? listed_halves(survey, columns) : std::nullopt;
    if (plan) return {*plan};
  }
  Candidate joined;
  for (const std::size_t column : columns) joined.plan.fields.push_back({Part::text, column});
  return joined;
}

}  // namespace

Candidate chosen_candidate(const Survey& survey, const Settings& settings, const Choice& choice) {
  const std::vector<std::size_t> columns = column_indices_of(survey, choice);
  if (choice.fields.empty()) return candidate_for_list(survey, settings, columns);
  Plan plan{choice.fields};
  for (std::size_t i = 0; i < columns.size(); ++i) plan.fields[i].column = columns[i];
  sort_fields(plan);
  check_form(plan, settings);
  return {plan};
}

std::string list_of_columns(const Survey& survey) {
  constexpr std::size_t most = 30;
  std::string list;
  for (std::size_t i = 0; i < std::min(survey.columns.size(), most); ++i) {
    const std::string text = survey.has_header()   ? survey.names[i]
                             : survey.rows.empty() ? ""
                                                   : coordinate_text(survey.rows[0].cells[i]);
    list += (i > 0 ? ", " : "") + printable(text, 40);
  }
  return survey.columns.size() > most ? list + ", ..." : list;
}

}  // namespace converter
