#include "plan/by_cells.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "plan/angles_by_cells.hpp"
#include "plan/grid_columns.hpp"
#include "plan/text_columns.hpp"

namespace converter {
namespace {

/// The candidates that read two neighbouring columns as an easting and a northing, if their cells
/// fit. The easting may be either the left column or the right one.
Candidates grid_by_cells(const Survey& survey, const Settings& settings, std::size_t easting,
                         std::size_t northing) {
  const Values& x = survey.values(easting);
  const Values& y = survey.values(northing);
  const Values before = easting > 0 ? survey.values(easting - 1) : Values{};
  const bool follows_zone = easting < northing && before.mostly(Trait::whole_zone) &&
                            x.mostly(Trait::northing) && y.mostly(Trait::number);
  const bool may_be_height = y.largest < 1e4 && !follows_zone;
  // The easting is taken to be the left column, unless only the right one has numbers that fit.
  const bool fits = holds_metres(x, y) && y.mostly(Trait::northing) &&
                    (!may_be_height || before.largest < 1e6) &&
                    (easting < northing || (x.mostly(Trait::easting) && !y.mostly(Trait::easting)));
  if ((!fits && !follows_zone) || !could_be_axis(survey.name(easting)) ||
      !could_be_axis(survey.name(northing)))
    return {};
  Candidates found = grid_candidates(survey, settings, easting, northing);
  if (may_be_height) cast_doubt("the northing could as well be a height", found);
  if (survey.has_header())
    cast_doubt("no header says which columns are the easting and the northing", found);
  return found;
}

/// A candidate for every run of `count` neighbouring columns of numbers, read as lengths. `first`
/// is the part that the first column of a run gives.
Candidates lengths_by_cells(const Survey& survey, Part first, std::size_t count) {
  const auto holds_lengths = [&](std::size_t column) {
    const Values& values = survey.values(column);
    return values.mostly(Trait::number) &&
           (could_be_axis(survey.name(column)) || survey.name(column).role == Role::height) &&
           (!values.counts_rows || survey.columns.size() == count || survey.rows.size() == 1);
  };
  Candidates found;
  std::vector<std::size_t> columns(count);
  for (std::size_t i = 0; i + count <= width_to_weigh(survey); ++i) {
    std::iota(columns.begin(), columns.end(), i);
    if (std::all_of(columns.begin(), columns.end(), holds_lengths))
      found.push_back({lengths_plan(survey, first, columns)});
  }
  if (survey.has_header()) cast_doubt("no header names the axes", found);
  return found;
}

/// Whether two columns that could be angles are more likely counts, times or a zone.
bool may_be_counts(const Candidate& angles, const Survey& survey) {
  const auto decimals = [&](Part part) {
    return survey.values(angles.plan.find(part)->column).decimals;
  };
  return !angles.doubt.empty() && !angles.plan.has(Part::lat_minutes) &&
         std::min(decimals(Part::lat), decimals(Part::lon)) == 0;
}

}  // namespace

Candidates candidates_by_cells(const Survey& survey, const Settings& settings) {
  Candidates others;
  for (std::size_t i = 0; i + 1 < width_to_weigh(survey) && settings.may_read_zones(); ++i) {
    extend(others, grid_by_cells(survey, settings, i, i + 1));
    extend(others, grid_by_cells(survey, settings, i + 1, i));
  }
  const bool names_length =
      std::any_of(survey.columns.begin(), survey.columns.end(), [](const Column& column) {
        return column.name.role == Role::easting || column.name.role == Role::northing;
      });
  if (settings.reads_own_grid()) others = lengths_by_cells(survey, Part::easting, 2);
  if (settings.reads_own_grid() && others.size() == 1 && !survey.has_header()) {
    others = in_likely_orders(survey, settings, others[0].plan);
  }
  if (settings.reads_xyz()) others = lengths_by_cells(survey, Part::x, 3);
  for (std::size_t i = 0; i < width_to_weigh(survey); ++i) {
    if (!survey.values(i).mostly(Trait::coordinate) && survey.columns.size() > 1) continue;
    for (Candidate& candidate : text_candidates(survey, settings, i)) {
      if (survey.values(i).mostly(Trait::aside)) candidate.rank = Rank::fallback;
      if (survey.values(i).mostly(Trait::whole_zone) && names_length) {
        candidate.doubt = column_label(survey, i) +
                          " gives only a grid zone, and the easting and northing cannot be read";
      }
      others.push_back(candidate);
    }
  }
  const bool has_other = std::any_of(others.begin(), others.end(), [&](const Candidate& c) {
    return !survey.values(c.main_column()).mostly(Trait::aside);
  });
  Candidates candidates =
      filtered(settings.may_read_angles() ? angles_by_cells(survey, settings) : Candidates{},
               [&](const Candidate& c) { return !has_other || !may_be_counts(c, survey); });
  extend(candidates, others);
  return candidates;
}

}  // namespace converter
