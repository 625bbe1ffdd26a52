#include "plan/grid_columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "reading/grids.hpp"

namespace converter {
namespace {

bool is_owned_like(const Name& name, const Name& easting) {
  return name.owner.empty() || name.owner == easting.owner;
}

/// Finds the column with the band or the hemisphere of the zone in column `zone`. A column with no
/// name counts only if it comes straight after the zone.
std::optional<Field> letter_of_zone(const Survey& survey, std::size_t zone, Plan& plan) {
  const bool is_whole = survey.values(zone).mostly(Trait::whole_zone);
  std::optional<Field> side;
  for (std::size_t step = 1; step < survey.columns.size(); ++step) {
    const std::size_t i = (zone + step) % survey.columns.size();
    const Name& name = survey.name(i);
    const Values& values = survey.values(i);
    const bool follows = step == 1 && !is_whole && name.words.empty();
    const bool has_letters = values.mostly(Trait::letter) || survey.rows.empty();
    if (((name.role == Role::letter && !is_whole) || follows) && has_letters) {
      plan.letter_is_band = name.has(Sense::band);
      return Field{Part::letter, i};
    }
    const bool says_side =
        name.has(Sense::hemisphere) || (name.has(Sense::north) && name.has(Sense::south));
    // A column called "hemisphere" is taken even if its letters are not N and S, so that they are
    // reported as errors. A column called "h" with such letters is taken to be something else.
    const bool may_hold_letters =
        has_letters && !is_whole && !name.has(Sense::height) && !values.mostly(Trait::east_west);
    if (!side && !name.has(Sense::longitude) &&
        (says_side ? values.mostly(Trait::north_south) || may_hold_letters
                   : follows && values.all(Trait::north_south))) {
      side = Field{Part::hemisphere, i};
    }
  }
  return side;
}

/// Adds a copy of the last candidate for each unused column of single letters, since such a column
/// could be the zone's band or hemisphere. Each copy has a doubt.
void add_unnamed_letters(const Survey& survey, Candidates& candidates) {
  const Candidate bare = candidates.back();
  for (const std::size_t i : best_columns(survey, bare.plan, [&](std::size_t column) {
         const auto& [name, values] = survey.columns[column];
         return values.all(Trait::letter) && !name.has(Sense::course) ? 1U : 0U;
       })) {
    Candidate& lettered = candidates.emplace_back(bare.with({Part::letter, i}));
    sort_fields(lettered.plan);
    lettered.doubt = column_label(survey, i) + " may or may not be the zone's band or hemisphere";
  }
}

enum class ZoneTie : std::uint8_t { none, unread, guessed, cells, name };

ZoneTie zone_tie(const Survey& survey, std::size_t column, std::size_t easting,
                 std::size_t northing) {
  const Name& name = survey.name(column);
  const Values& values = survey.values(column);
  if (column == easting || column == northing) return ZoneTie::none;
  const bool has_zones = values.mostly(Trait::zone) || survey.rows.empty();
  if (name.role == Role::zone || (name.role == Role::text && name.has(Sense::utm) && has_zones)) {
    if (!has_zones) return ZoneTie::unread;
    if (is_owned_like(name, survey.name(easting))) return ZoneTie::name;
    if (values.any(Trait::negative)) return ZoneTie::none;  // a time zone
    return values.mostly(Trait::whole_zone) && !values.any(Trait::number) ? ZoneTie::cells
                                                                          : ZoneTie::guessed;
  }
  const auto [first, last] = std::minmax(easting, northing);
  const bool has_letter =
      column + 2 == first && (survey.values(column + 1).all(Trait::letter) ||
                              survey.values(column + 1).all(Trait::north_south));
  const bool is_beside = column + 1 == first || column == last + 1 || has_letter;
  if (values.mostly(Trait::whole_zone) && !values.counts_rows) {
    if (name.role == Role::datum) return ZoneTie::name;
    return !survey.has_header() && is_beside ? ZoneTie::cells : ZoneTie::guessed;
  }
  const bool could_be = !survey.has_header() && is_beside && values.all(Trait::zone) &&
                        (has_letter || !values.counts_rows);
  return could_be ? ZoneTie::cells : ZoneTie::none;
}

/// Adds the candidates that take the easting and northing from `lengths`, and the zone from column
/// number `zone`.
void add_with_zone_column(const Survey& survey, const Plan& lengths, std::size_t zone, ZoneTie tie,
                          Candidates& candidates) {
  Candidate& candidate = candidates.emplace_back();
  Plan& plan = candidate.plan;
  plan.fields = {{Part::zone, zone}};
  const std::optional<Field> letter = letter_of_zone(survey, zone, plan);
  if (letter) plan.fields.push_back(*letter);
  if (tie == ZoneTie::guessed && !letter) {
    candidate.doubt = column_label(survey, zone) + " may or may not be the UTM zone";
  }
  plan.fields.insert(plan.fields.end(), lengths.fields.begin(), lengths.fields.end());
  if (!letter && !survey.values(zone).mostly(Trait::whole_zone))
    add_unnamed_letters(survey, candidates);
}

}  // namespace

Plan lengths_plan(const Survey& survey, Part first, std::span<const std::size_t> columns) {
  Plan plan;
  for (const std::size_t column : columns) {
    const Unit unit = survey.name(column).length_unit;
    plan.fields.push_back(
        {part_after(first, plan.fields.size()), column, unit == Unit::metres ? Unit::none : unit});
  }
  return plan;
}

bool lacks_zone(const Plan& plan, const Settings& settings) {
  return plan.has(Part::easting) && !plan.has(Part::zone) && !plan.zone.is_valid() &&
         !settings.reading.zone.is_valid() && settings.may_read_zones();
}

bool holds_metres(const Values& easting, const Values& northing) {
  return easting.mostly(Trait::number) && northing.mostly(Trait::number) &&
         (easting.mostly(Trait::easting) ||
          (easting.largest > 360 && easting.largest < 1.5e6 && northing.largest >= 1e6));
}

Candidates in_likely_orders(const Survey& survey, const Settings& settings, const Plan& lengths) {
  Candidates orders{{lengths}};
  const std::size_t first = lengths.fields[0].column;
  const Role role = survey.name(first).role;
  const std::optional<unigrid::Grid>& grid = settings.from_grid;
  const std::optional<unigrid::GridEntry> entry = grid ? grid->entry() : std::nullopt;
  if (!grid || !entry || role == Role::easting || role == Role::eastward) return orders;
  const Plan swapped =
      lengths_plan(survey, Part::easting, std::array{lengths.fields[1].column, first});
  const auto is_inside = [&](const Trial& trial) {
    const auto count = std::count_if(trial.places.begin(), trial.places.end(),
                                     [&](const std::optional<unigrid::LatLon>& place) {
                                       return place && is_in_area(*grid, *place);
                                     });
    return static_cast<std::size_t>(count) * 2 > trial.filled;
  };
  const Trial other = try_plan(swapped, survey, settings);
  const bool own_fits = is_inside(try_plan(lengths, survey, settings));
  const bool other_fits = is_inside(other);
  const std::string label = column_label(survey, first);
  if (other_fits && !own_fits) {
    orders.insert(orders.begin(), {swapped});
    cast_doubt(label +
                   " seems to be the northing: the rows are in the grid's area only if the two are "
                   "swapped",
               orders);
  } else if (own_fits == other_fits && other.is_plausible() && role == Role::x &&
             entry->calls_northing_x) {
    orders.push_back({swapped});
    cast_doubt(label +
                   " could be either axis: surveyors call this grid's northing X, but GIS software "
                   "its easting",
               orders);
  }
  return orders;
}

Candidates grid_candidates(const Survey& survey, const Settings& settings, std::size_t easting,
                           std::size_t northing) {
  Plan lengths = lengths_plan(survey, Part::easting, std::array{easting, northing});
  lengths.is_under_datum = !survey.datum_above.empty();
  const unigrid::Zone given = settings.reading.zone;
  std::vector<ZoneTie> ties;
  ties.reserve(survey.columns.size());
  for (std::size_t i = 0; i < survey.columns.size(); ++i)
    ties.push_back(zone_tie(survey, i, easting, northing));
  const ZoneTie best = *std::max_element(ties.begin(), ties.end());
  const bool has_column = best > (given.is_valid() ? ZoneTie::unread : ZoneTie::none);

  constexpr std::size_t most = 4;
  Candidates candidates;
  for (std::size_t i = 0; i < ties.size() && has_column && candidates.size() < most; ++i) {
    if (ties[i] == best) add_with_zone_column(survey, lengths, i, best, candidates);
  }
  const int named = std::max(survey.name(easting).zone, survey.name(northing).zone);
  Candidate last{lengths, "", Rank::fallback};
  if (!has_column && named != given.number() && named >= 1 && named <= 60) {
    last.doubt = fmt::format("the header names zone {}, which the options do not give", named);
    for (const auto side : {unigrid::Hemisphere::north, unigrid::Hemisphere::south}) {
      if (settings.reading.hemisphere.value_or(side) != side) continue;
      candidates.push_back(last);
      candidates.back().plan.zone = unigrid::Zone::utm(named, side);
    }
  } else if (!has_column && !given.is_valid()) {
    for (const unigrid::Zone zone : survey.zones_above) {
      if (settings.reading.hemisphere.value_or(zone.hemisphere()) != zone.hemisphere()) continue;
      candidates.push_back({lengths,
                            "a line above the rows names a zone, which the options do not give",
                            Rank::fallback});
      candidates.back().plan.zone = zone;
    }
  } else if (has_column) {
    last.doubt = "a column seems to give other zones than the options do";
    if (best == ZoneTie::guessed) last.rank = Rank::named;
  }
  candidates.push_back(last);
  if (const Unit unit = lengths.fields[0].unit; unit == Unit::feet || unit == Unit::survey_feet) {
    cast_doubt("the easting is in feet, so it is more likely a State Plane's than UTM", candidates);
  }
  return candidates;
}

}  // namespace converter
