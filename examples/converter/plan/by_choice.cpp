// The reading that --columns gives.
#include <fmt/format.h>

#include <span>

#include "console/streams.hpp"
#include "plan/plan.hpp"
#include "plan/readings.hpp"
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

void check_form(const Layout& layout, const Settings& settings) {
  const bool takes_grid =
      settings.may_read_zones() || (settings.reads_own_grid() && !layout.has(Part::zone));
  const bool suits =
      layout.has(Part::text) || (layout.has(Part::lat) && settings.may_read_angles()) ||
      (layout.has(Part::easting) && takes_grid) || (layout.has(Part::x) && settings.reads_xyz());
  if (suits) return;
  throw UsageError(layout.has(Part::x)
                       ? "--columns: x, y and z need --from ecef or --from local"
                       : "--columns: these parts are not those of the form of --from");
}

Candidate listed_angles(const Survey& survey, Listed columns) {
  Candidate candidate = angle_candidates(survey, columns[0], columns[1]).back();
  // A notation that is in doubt is left out, as its numbers could be degrees.
  if (!candidate.doubt.empty() && candidate.layout.fields[0].unit >= Unit::millionths &&
      survey.values(columns[0]).mostly(Trait::latitude))
    set_unit(candidate.layout, Unit::none);
  if (columns.size() == 3) {
    std::erase_if(candidate.layout.fields,
                  [&](const Field& field) { return field.column == columns[2]; });
    candidate.layout.fields.push_back({Part::height, columns[2]});
  }
  return candidate;
}

/// Reads the listed columns as two angles with the same number of columns each. An angle has its
/// degrees, perhaps minutes and seconds, and perhaps a hemisphere, as in the row "33,31,S,70,16,W".
/// Returns nothing if the cells do not fit that pattern.
std::optional<Layout> listed_halves(const Survey& survey, Listed columns) {
  const std::size_t half = columns.size() / 2;
  const auto has_letters = [&](Listed part, Trait trait) {
    return std::ranges::any_of(part, [&](std::size_t i) { return survey.values(i).mostly(trait); });
  };
  const bool lon_first = has_letters(columns.first(half), Trait::east_west);
  Layout layout;
  for (const bool is_lat : {true, false}) {
    const Listed own = is_lat != lon_first ? columns.first(half) : columns.subspan(half);
    const Part degrees = is_lat ? Part::lat : Part::lon;
    std::size_t numbers = 0;
    for (const std::size_t column : own) {
      const Values& values = survey.values(column);
      const bool is_side = values.mostly(is_lat ? Trait::north_south : Trait::east_west);
      const Part part = part_after(degrees, is_side ? 3 : numbers);
      numbers += is_side ? 0 : 1;
      if (layout.has(part) || numbers > 3) return std::nullopt;
      layout.fields.push_back({part, column});
    }
    if (numbers == 0 ||
        (half == 2 && numbers == 2 && !survey.values(own[1]).mostly(Trait::sixtieths))) {
      return std::nullopt;
    }
  }
  return layout;
}

/// Reads three or four listed columns as a zone, perhaps its letter, an easting and a northing.
Layout listed_grid(const Survey& survey, Listed columns) {
  Layout layout = lengths_layout(survey, Part::easting, columns.last(2));
  if (columns.size() == 4) {
    const bool is_side = survey.name(columns[1]).has(Sense::hemisphere);
    layout.fields.insert(layout.fields.begin(),
                         {is_side ? Part::hemisphere : Part::letter, columns[1]});
  }
  layout.fields.insert(layout.fields.begin(), {Part::zone, columns[0]});
  return layout;
}

/// Reads the listed columns as UTM or UPS, if the last two hold metres and any before them can be
/// the zone and its letter. Otherwise returns nothing.
std::optional<Candidate> listed_metres(const Survey& survey, Listed columns) {
  const Settings& settings = *survey.settings;
  const Values& easting = survey.values(columns.last(2)[0]);
  const Values& northing = survey.values(columns.back());
  const bool is_said = settings.from.has_value();
  if (!easting.mostly(Trait::number) || !northing.mostly(Trait::number) ||
      (!is_said && easting.largest <= 360 && !easting.mostly(Trait::easting))) {
    return std::nullopt;
  }
  if (columns.size() == 2 && (is_said || holds_metres(easting, northing))) {
    return grid_candidates(survey, columns[0], columns[1])[0];
  }
  const bool starts_with_zone =
      (columns.size() == 3 && !survey.values(columns[0]).mostly(Trait::easting)) ||
      (columns.size() == 4 && !survey.values(columns[1]).any(Trait::number));
  return starts_with_zone ? std::optional(Candidate{listed_grid(survey, columns)}) : std::nullopt;
}

Candidate candidate_for_list(const Survey& survey, Listed columns) {
  const Settings& settings = *survey.settings;
  const std::size_t count = columns.size();
  if (count == 1) {
    Candidate text = text_candidate(survey, columns[0]);
    text.layout.form.reset();
    return text;
  }
  if (count == 2 && settings.reads_own_grid())
    return {lengths_layout(survey, Part::easting, columns)};
  if (count == 3 && settings.reads_xyz()) return {lengths_layout(survey, Part::x, columns)};
  if (settings.may_read_zones()) {
    if (const std::optional<Candidate> grid = listed_metres(survey, columns)) return *grid;
  }
  if (settings.may_read_angles()) {
    const bool has_height =
        count == 3 && (settings.from || survey.values(columns[0]).mostly(Trait::latitude));
    if (count == 2 || has_height) return listed_angles(survey, columns);
    const std::optional<Layout> layout =
        count % 2 == 0 ? listed_halves(survey, columns) : std::nullopt;
    if (layout) return {*layout};
  }
  Candidate joined;
  for (const std::size_t column : columns) joined.layout.fields.push_back({Part::text, column});
  return joined;
}

}  // namespace

Candidate chosen_candidate(const Survey& survey, const Choice& choice) {
  const std::vector<std::size_t> columns = column_indices_of(survey, choice);
  if (choice.fields.empty()) {
    const Candidate listed = candidate_for_list(survey, columns);
    return {.layout = listed.layout,
            .evidence = Evidence::hint,
            .doubt = listed.doubt,
            .bases = {Basis::option}};
  }
  Layout layout{choice.fields};
  for (std::size_t i = 0; i < columns.size(); ++i) layout.fields[i].column = columns[i];
  sort_fields(layout);
  check_form(layout, *survey.settings);
  return {.layout = layout, .bases = {Basis::option}};
}

}  // namespace converter
