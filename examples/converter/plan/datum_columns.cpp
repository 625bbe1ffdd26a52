#include "plan/datum_columns.hpp"

#include <algorithm>

#include "reading/datum_labels.hpp"

namespace converter {
namespace {

/// The datum that the headers of the coordinate's columns name. If they name several, a datum other
/// than WGS 84 is preferred.
std::string datum_in_headers(const Survey& survey, const Plan& plan) {
  std::string found;
  for (const Field& field : plan.fields) {
    const std::string& datum = survey.name(field.column).datum;
    if (field.part < Part::height && !datum.empty() && datum_in(found).kind <= DatumKind::wgs84)
      found = datum;
  }
  return found;
}

bool has_metres(const Survey& survey) {
  return std::any_of(survey.columns.begin(), survey.columns.end(), [](const Column& column) {
    return (column.name.role == Role::x || column.name.role == Role::easting) &&
           column.values.largest > 360;
  });
}

/// Scores how likely `column` is to give the datum of the coordinate; 0 rules it out.
/// `is_beside_metres` says that the coordinate is angles, in a table that also has an easting. A
/// column such as "EPSG" then describes the metres, and not the angles.
std::size_t datum_score(const Column& column, const Name& coordinate, bool is_beside_metres) {
  const auto& [name, values] = column;
  const bool is_plain = name.says("datum") || name.says("hdatum") || values.any(Trait::datum);
  const bool by_name = name.role == Role::datum && !values.mostly(Trait::no_datum) &&
                       (is_plain || !(name.has(Sense::system) || is_beside_metres));
  const bool by_cells =
      values.mostly(Trait::datum) && !name.has(Sense::height) && !name.has(Sense::vertical);
  if (!(by_name || by_cells) || name.has(Sense::secondary) != coordinate.has(Sense::secondary))
    return 0;
  const bool is_own = name.owner.empty() || name.owner == coordinate.owner;
  // The weights are such that each term outweighs all the terms before it together.
  return 1 + (by_name ? 1U : 0U) + (is_own ? 2U : 0U) +
         4 * std::min<std::size_t>(words_in_common(name, coordinate), 7) +
         (values.filled > 0 ? 32U : 0U);
}

}  // namespace

Candidates with_datum(const Survey& survey, const Candidate& candidate) {
  if (candidate.plan.has(Part::datum)) return {candidate};
  Candidate named = candidate;
  named.plan.datum = datum_in_headers(survey, candidate.plan);
  if (!named.plan.datum.empty()) return {named};

  const Name& coordinate = survey.name(candidate.main_column());
  const bool is_beside_metres = coordinate.role == Role::lat && has_metres(survey);
  const std::vector<std::size_t> columns = best_columns(survey, candidate.plan, [&](std::size_t i) {
    return datum_score(survey.columns[i], coordinate, is_beside_metres);
  });
  if (columns.empty()) return {candidate};
  const auto is_foreign = [&](std::size_t i) { return survey.values(i).any(Trait::foreign_datum); };
  const bool differ = std::any_of(columns.begin(), columns.end(), [&](std::size_t i) {
    return is_foreign(i) != is_foreign(columns[0]);
  });
  if (!differ) return {candidate.with({Part::datum, columns[0]})};
  Candidates found;
  for (const std::size_t column : columns) found.push_back(candidate.with({Part::datum, column}));
  cast_doubt("more than one column could be the datum", found);
  return found;
}

}  // namespace converter
