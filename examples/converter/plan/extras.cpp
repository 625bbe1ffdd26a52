#include "plan/extras.hpp"

#include <algorithm>
#include <concepts>

#include "reading/labels.hpp"

namespace converter {
namespace {

/// The columns with the highest `score`, if that is above 0; no more than a question can list.
template <std::invocable<std::size_t> Score>
std::vector<std::size_t> best_columns(const Survey& survey, const Plan& plan, Score score) {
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

bool says(const Name& name, std::string_view word) {
  return std::find(name.words.begin(), name.words.end(), word) != name.words.end();
}

/// As "GPSAltitudeRef".
bool is_height_side(const Name& name) {
  return name.role == Role::height && name.words.size() > 1 && name.words.back() == "ref";
}

Candidate with_field(Candidate candidate, const Field& field) {
  candidate.plan.fields.push_back(field);
  return candidate;
}

std::size_t words_in_common(const Name& one, const Name& other) {
  return static_cast<std::size_t>(
      std::count_if(one.words.begin(), one.words.end(),
                    [&](const std::string& word) { return says(other, word); }));
}

}  // namespace

std::vector<std::size_t> height_columns(const Survey& survey, const Candidate& candidate) {
  if (candidate.plan.has(Part::x)) return {};
  const Name& own = survey.name(candidate.main_column());
  std::vector<std::size_t> columns =
      best_columns(survey, candidate.plan, [&](std::size_t i) -> std::size_t {
        const Name& name = survey.name(i);
        const Values& values = survey.values(i);
        if ((name.role != Role::height && name.role != Role::z) ||
            values.mostly(Trait::length_unit) || values.mostly(Trait::letter) ||
            values.mostly(Trait::datum) || is_height_side(name)) {
          return 0;
        }
        const bool is_bound =
            name.has(Sense::maximum) || says(name, "min") || says(name, "minimum");
        const bool is_plain = !is_bound && (name.owner.empty() || name.owner == own.owner);
        if (name.role == Role::z && !is_plain) return 0;
        if (name.has(Sense::other_height) && name.owner != own.owner) return 1;
        const bool is_own = is_plain && !name.owner.empty();
        return 2U + (name.role == Role::height ? 1U : 0U) + (is_plain ? 2U : 0U) +
               (is_own ? 4U : 0U) + (values.filled > 0 ? 8U : 0U);
      });
  // One height in two units is taken in metres.
  if (columns.size() == 2) {
    const Name& first = survey.name(columns[0]);
    const Name& second = survey.name(columns[1]);
    if (first.length_unit != second.length_unit && first.words[0] == second.words[0] &&
        std::min(first.length_unit, second.length_unit) == Unit::metres) {
      columns = {columns[first.length_unit == Unit::metres ? 0 : 1]};
    }
  }
  return columns;
}

Candidates with_height(const Survey& survey, const Candidate& candidate) {
  const std::vector<std::size_t> columns = height_columns(survey, candidate);
  Candidates found;
  for (const std::size_t column : columns) {
    for (Candidate& own : with_height_unit(survey, with_field(candidate, {Part::height, column}))) {
      found.push_back(std::move(own));
    }
  }
  for (const std::size_t side : best_columns(survey, candidate.plan, [&](std::size_t i) {
         return is_height_side(survey.name(i)) && survey.values(i).largest <= 1 ? 1U : 0U;
       })) {
    for (Candidate& own : found) {
      if (!own.plan.has(Part::height_side)) own = with_field(own, {Part::height_side, side});
    }
  }
  if (columns.size() > 1) cast_doubt("more than one column could be the height", found);
  if (columns.empty()) return {candidate};
  const Name& name = survey.name(columns[0]);
  if (name.has(Sense::other_height) && name.owner != survey.name(candidate.main_column()).owner) {
    found.push_back(candidate);
    cast_doubt(column_label(survey, columns[0]) + " may be a height above the ground", found);
  }
  return found;
}

Candidates with_height_unit(const Survey& survey, const Candidate& candidate) {
  const std::size_t height = candidate.plan.fields.back().column;
  const Name& own = survey.name(height);
  Candidate stated = candidate;
  stated.plan.fields.back().unit = own.length_unit;
  constexpr std::size_t sure = 2;
  const auto score = [&](std::size_t i) -> std::size_t {
    const Name& name = survey.name(i);
    const Values& values = survey.values(i);
    const bool has_units =
        name.has(Sense::units) ? values.filled > 0 : values.all(Trait::length_unit);
    if (!has_units || name.has(Sense::spoiler)) return 0;
    if (name.has(Sense::height) || name.has(Sense::vertical) || name.has(Sense::z)) {
      return sure + 1 + words_in_common(name, own);
    }
    // "M" alone is also a sex or a size.
    const bool says_units =
        name.has(Sense::units) && name.is_bare() && values.any(Trait::length_unit);
    if (i == height + 1 &&
        (says_units || (values.all(Trait::length_unit) && !values.all(Trait::letter))))
      return sure;
    return says_units && own.length_unit == Unit::none && !values.all(Trait::letter) ? 1 : 0;
  };
  const std::vector<std::size_t> columns = best_columns(survey, candidate.plan, score);
  if (columns.empty()) return {stated};
  Candidates found{with_field(stated, {Part::height_unit, columns[0]})};
  const Values& units_seen = survey.values(columns[0]);
  if (units_seen.all(Trait::letter) && own.length_unit == Unit::none) {  // all say m
    found[0].plan.fields.end()[-2].unit = Unit::metres;
  }
  if (score(columns[0]) < sure) {
    found.push_back(stated);
    cast_doubt(column_label(survey, columns[0]) + " may or may not be the unit of the height",
               found);
  }
  return found;
}

Candidates with_datum(const Survey& survey, const Candidate& candidate) {
  Candidate named = candidate;
  for (const Field& field : candidate.plan.fields) {
    const std::string& datum = survey.name(field.column).datum;
    if (field.part < Part::height && !datum.empty() &&
        datum_in(named.plan.datum) <= DatumKind::wgs84) {
      named.plan.datum = datum;
    }
  }
  if (candidate.plan.has(Part::datum)) return {candidate};
  if (!named.plan.datum.empty()) return {named};
  const Name& own = survey.name(candidate.main_column());
  const bool has_grid_too =
      candidate.plan.has(Part::lat) && own.role == Role::lat &&
      std::any_of(survey.columns.begin(), survey.columns.end(), [](const Column& column) {
        return (column.name.role == Role::x || column.name.role == Role::easting) &&
               column.values.largest > 360;
      });
  const std::vector<std::size_t> columns =
      best_columns(survey, candidate.plan, [&](std::size_t i) -> std::size_t {
        const Name& name = survey.name(i);
        const Values& values = survey.values(i);
        const bool says_datum = says(name, "datum") || says(name, "hdatum");
        const bool is_named = name.role == Role::datum && !values.mostly(Trait::no_datum) &&
                              (says_datum || !name.has(Sense::system) || values.any(Trait::datum));
        const bool by_cells =
            values.mostly(Trait::datum) && !name.has(Sense::height) && !name.has(Sense::vertical);
        // Beside both angles and metres, a column such as "EPSG" is the system of the metres.
        if (!(is_named || by_cells) || name.has(Sense::secondary) != own.has(Sense::secondary) ||
            (has_grid_too && !says_datum && !values.any(Trait::datum))) {
          return 0;
        }
        const bool is_others = !name.owner.empty() && name.owner != own.owner;
        return 1 + (is_named ? 1U : 0U) + (is_others ? 0U : 2U) + 4 * words_in_common(name, own) +
               (values.filled > 0 ? 64U : 0U);
      });
  Candidates found;
  for (const std::size_t column : columns)
    found.push_back(with_field(candidate, {Part::datum, column}));
  const auto is_foreign = [&](std::size_t i) { return survey.values(i).any(Trait::foreign_datum); };
  if (found.size() > 1 && std::any_of(columns.begin(), columns.end(), is_foreign) &&
      !std::all_of(columns.begin(), columns.end(), is_foreign)) {
    cast_doubt("more than one column could be the datum", found);
    return found;
  }
  return {found.empty() ? candidate : found[0]};
}

}  // namespace converter
