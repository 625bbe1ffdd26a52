#include "plan/text_columns.hpp"

namespace converter {

Candidates text_candidates(const Survey& survey, const Settings& settings, std::size_t column) {
  const Name& name = survey.name(column);
  const Values& values = survey.values(column);
  const bool says_angles = name.has(Sense::latitude) && name.has(Sense::longitude);
  Candidate usual{{.fields = {{Part::text, column}},
                   .form = name.form,
                   .lon_first = says_angles && name.lon_first}};
  // The key of every MGRS cell is larger than this.
  constexpr double least_key = 3e13;
  if (name.form == Format::mgrs && name.says("key") && values.mostly(Trait::number) &&
      values.largest > least_key) {
    usual.plan.form = Format::key;
  }
  // The survey takes 10,20 for one number with a decimal comma. As a coordinate it is a pair.
  const bool has_pairs = values.any(Trait::bare_pair) || values.any(Trait::number);
  if (!has_pairs || usual.plan.form == Format::key) return {usual};
  if (!values.any(Trait::negative) && (name.has(Sense::south) || name.has(Sense::west))) {
    usual.doubt = column_label(survey, column) + " names a direction, which its numbers may lack";
  }
  const bool says_order = says_angles || (name.names_both_axes() && !name.lon_first) ||
                          settings.reading.order == unigrid::AxisOrder::lon_first;
  if (says_order ||
      !(name.lon_first || name.has(Sense::geometry) || values.any(Trait::bracketed))) {
    return {usual};
  }
  Candidate swapped = usual;
  swapped.plan.lon_first = true;
  swapped.doubt =
      column_label(survey, column) + " seems to have the longitude first, as GIS software does";
  if (name.lon_first) {
    usual.rank = Rank::fallback;
    usual.doubt =
        column_label(survey, column) + " names X first, but reads only with the latitude first";
  }
  return {swapped, usual};
}

Candidates national_candidates(const Survey& survey, const Settings& settings) {
  Candidates found;
  for (std::size_t i = 0; i < width_to_weigh(survey) && !settings.from; ++i) {
    const auto add = [&](Format form) {
      found.push_back({{.fields = {{Part::text, i}}, .form = form}});
    };
    const Values& values = survey.values(i);
    // A column may mix British and Irish references. Both are then offered, and each offer converts
    // only the rows of its own kind.
    if ((values.count(Trait::british) + values.count(Trait::irish)) * 2 < values.filled) continue;
    if (values.any(Trait::british)) add(Format::bng);
    if (values.any(Trait::irish)) add(Format::irish);
    if (values.any(Trait::british) && settings.reading.vicinity) add(Format::mgrs);
  }
  return found;
}

}  // namespace converter
