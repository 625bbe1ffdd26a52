#include "plan/rivals.hpp"

#include <algorithm>
#include <concepts>
#include <tuple>
#include <utility>

#include "plan/by_cells.hpp"
#include "plan/grid_columns.hpp"
#include "plan/repairs.hpp"
#include "reading/datum_labels.hpp"
#include "reading/rows.hpp"

namespace converter {
namespace {

template <std::predicate<const Candidate&> Test>
void prefer(Candidates& candidates, Test test) {
  if (Candidates kept = filtered(candidates, test); !kept.empty()) candidates = std::move(kept);
}

bool has_unknown_word(const Candidate& candidate, const Survey& survey) {
  return candidate.plan.has(Part::lat) && survey.name(candidate.main_column()).has_unknown_word;
}

/// Whether the header of the angles has an unknown word, and their numbers look more like error
/// estimates than a position. They do if all are below 3, or if all are below 30 with no minus sign
/// and at most one decimal. Few real tables lie wholly within 3 degrees of (0, 0), and few give
/// positions so roughly, while an error of a few metres is commonly written in that way.
bool looks_like_errors(const Candidate& candidate, const Survey& survey) {
  if (!has_unknown_word(candidate, survey) || candidate.plan.fields.size() > 2) return false;
  const Values& y = survey.values(candidate.plan.fields[0].column);
  const Values& x = survey.values(candidate.plan.fields[1].column);
  const bool is_rough =
      std::max(x.decimals, y.decimals) <= 1 && !x.any(Trait::negative) && !y.any(Trait::negative);
  return y.mostly(Trait::number) && std::max(x.largest, y.largest) < (is_rough ? 30 : 3);
}

/// The working candidates in other columns, named or not, that are much more precise than the
/// angles of `own`. Their numbers must have at least four decimals, and two more than `own` has.
/// Cells that are not plain numbers count only if `own` has at most two decimals.
Candidates finer_than(const Candidate& own, const Survey& survey, const Settings& settings) {
  const Values& lat = survey.values(own.main_column());
  if (own.plan.has(Part::lat_minutes) || !lat.mostly(Trait::number)) return {};
  const auto is_finer = [&](const Field& field) {
    const Values& values = survey.values(field.column);
    return !own.plan.uses(field.column) &&
           (values.mostly(Trait::number)
                ? values.decimals >= std::max<std::size_t>(lat.decimals + 2, 4)
                : lat.decimals <= 2 && !values.mostly(Trait::aside));
  };
  const Candidates finer = filtered(candidates_by_cells(survey, settings), [&](const Candidate& c) {
    return std::all_of(c.plan.fields.begin(), c.plan.fields.end(), is_finer);
  });
  return filtered(with_trials(finer, survey, settings),
                  [](const Candidate& c) { return c.trial.works(); });
}

/// For use when the header of every candidate in `best` has an unknown word, which could make its
/// columns something other than the position. If anything else could be the coordinate, or the
/// numbers look like errors, this adds any rivals to `best` and gives them all a doubt.
void add_rivals_of_unknown(const Candidates& named, const Survey& survey, const Settings& settings,
                           Candidates& best) {
  const Candidate own = best[0];
  Candidates rivals =
      filtered(named, [&](const Candidate& c) { return c.rank > own.rank && c.trial.works(); });
  extend(rivals, finer_than(own, survey, settings));
  std::erase_if(rivals, [&](const Candidate& c) {
    return agree(c.trial, own.trial, same_place + c.trial.cell_size);
  });
  const bool is_beside_metres =
      survey.values(own.main_column()).decimals <= 2 &&
      std::any_of(named.begin(), named.end(), [&](const Candidate& c) {
        return lacks_zone(c.plan, settings) && survey.values(c.main_column()).largest > 360;
      });
  if (rivals.empty() && !is_beside_metres && !looks_like_errors(own, survey)) return;
  for (Candidate& rival : rivals) rival.doubt.clear();
  best.insert(best.begin(), rivals.begin(), rivals.end());
  cast_doubt(column_label(survey, own.main_column()) + " has a word that is not understood", best);
}

}  // namespace

Candidates survivors_of(const Candidates& named, const Survey& survey, const Settings& settings) {
  // A candidate must normally read half of the filled rows. If its headers name it clearly, one row
  // is enough.
  Candidates best = of_best_rank(filtered(named, [](const Candidate& c) {
    return c.trial.works() || (c.rank == Rank::named && c.trial.read > 0);
  }));
  if (best.empty()) return best;
  prefer(best, [](const Candidate& c) { return c.trial.works(); });
  prefer(best, [&](const Candidate& c) { return !looks_like_errors(c, survey); });
  prefer(best, [&](const Candidate& c) {
    return !needs_datum(settings, c.plan.has(Part::lat)) ||
           datum_in(survey.name(c.main_column()).datum).kind <= DatumKind::wgs84;
  });
  if (std::all_of(best.begin(), best.end(),
                  [&](const Candidate& c) { return has_unknown_word(c, survey); })) {
    add_rivals_of_unknown(named, survey, settings, best);
  }
  return best;
}

Candidates distinct(const Candidates& candidates, const Survey& survey) {
  const auto merit = [&](const Candidate& c) {
    const std::size_t decimals =
        c.plan.has(Part::lat) ? survey.values(c.main_column()).decimals : 0;
    return std::tuple(c.doubt.empty(), c.trial.cell_size < same_place, c.trial.read, decimals);
  };
  const auto are_twins = [&](const Candidate& one, const Candidate& other) {
    const std::string& first = survey.name(one.main_column()).owner;
    const std::string& second = survey.name(other.main_column()).owner;
    const double cell = std::max(one.trial.cell_size, other.trial.cell_size);
    return (first == second || first.empty() || second.empty()) &&
           agree(one.trial, other.trial,
                 other.plan.uses(one.main_column()) ? 0 : same_place + cell);
  };
  Candidates kept;
  for (const Candidate& candidate : candidates) {
    const auto twin = std::find_if(kept.begin(), kept.end(), [&](const Candidate& other) {
      return are_twins(candidate, other);
    });
    if (twin == kept.end()) {
      kept.push_back(candidate);
    } else if (merit(candidate) > merit(*twin)) {
      *twin = candidate;
    }
  }
  return kept;
}

std::string contradiction(const Candidate& candidate, const Survey& survey,
                          const Settings& settings) {
  const Trial& trial = candidate.trial;
  if (candidate.plan.has(Part::easting)) {
    if (trial.off_grid * 2 <= trial.read) return "";
    if (settings.may_read_zones()) return "the numbers are not like a UTM easting and northing";
    // Where the header names the easting, it is believed, and the rows get a warning.
    const Role role = survey.name(candidate.main_column()).role;
    return role == Role::easting || role == Role::eastward
               ? ""
               : "the numbers are outside the grid, but would fit if they were swapped";
  }
  if (trial.read == trial.filled) return "";
  const Trial other = try_plan(swapped(candidate.plan), survey, settings);
  const std::size_t gain = other.read - std::min(other.read, trial.read);
  // If the header names the latitude, suspect a swap only when a fifth of the rows need it.
  // Otherwise one such row is enough.
  const bool is_swapped = survey.name(candidate.main_column()).has(Sense::latitude)
                              ? gain >= 2 && gain * 5 >= trial.filled
                              : gain > 0 && other.read == trial.filled;
  return is_swapped ? "more rows can be read with the latitude and the longitude exchanged" : "";
}

}  // namespace converter
