// The readings that a table's header suggests.
#include <array>
#include <cmath>
#include <utility>

#include "plan/readings.hpp"

namespace converter {
namespace {

using Columns = std::vector<std::size_t>;
using Pairs = std::vector<std::pair<std::size_t, std::size_t>>;

/// The columns whose names have this role, leaving out those that hold hemispheres or mere words.
/// Their number is limited, since a question to the user can list only so many.
Columns columns_of(const Survey& survey, Role role) {
  constexpr std::size_t most = 16;
  Columns columns;
  for (std::size_t i = 0; i < survey.columns.size() && columns.size() < most; ++i) {
    const Name& name = survey.name(i);
    const Values& values = survey.values(i);
    const bool is_words = role < Role::text && !name.owner.empty() && values.filled > 0 &&
                          !values.any(Trait::number) && !values.any(Trait::latitude) &&
                          !values.any(Trait::longitude);  // such as a column called "long_name"
    if (name.role == role && !values.holds_sides() && !is_words) columns.push_back(i);
  }
  return columns;
}

/// Pairs the columns of one axis with those of the other. Names of the same style are paired first,
/// then names with the same owner (see `Name`), and then the rest in order.
Pairs pairs_of(const Survey& survey, Role first_role, Role second_role) {
  const Columns firsts = columns_of(survey, first_role);
  const Columns seconds = columns_of(survey, second_role);
  Pairs pairs;
  for (int round = 0; round < 3; ++round) {
    for (const std::size_t first : firsts) {
      for (const std::size_t second : seconds) {
        const Name& a = survey.name(first);
        const Name& b = survey.name(second);
        const auto taken = std::ranges::count_if(
            pairs, [&](const auto& pair) { return pair.first == first || pair.second == second; });
        // "lat,lat,lon" gives two pairs, but "lat,lon,lat,lon" not four.
        const bool is_free =
            taken == 0 || (round == 2 && a.style == b.style && taken == 1 &&
                           std::ranges::count(pairs, std::pair(first, second)) == 0);
        if (is_free && (round == 0 ? a.style == b.style : round == 2 || a.owner == b.owner))
          pairs.emplace_back(first, second);
      }
    }
  }
  return pairs;
}

void append(Candidates more, Evidence most, Candidates& candidates) {
  for (Candidate& candidate : more) candidate.evidence = std::min(candidate.evidence, most);
  extend(candidates, more);
}

/// Whether the name marks its column as minutes or seconds, or as a minimum or a maximum.
bool names_part(const Name& name) {
  const bool is_direction = name.has(Sense::south) && !name.has(Sense::minutes);
  return name.has(Sense::maximum) ||
         (!name.has(Sense::degrees) &&
          (name.has(Sense::minutes) || (name.has(Sense::seconds) && !is_direction)));
}

void add_angles(const Survey& survey, Candidates& candidates) {
  // "lat_s" means degrees south, unless it is the seconds of another column. The pairs that are
  // clearly degrees therefore go first, and a later pair is skipped if one of them has taken its
  // columns as minutes or seconds.
  Pairs pairs = pairs_of(survey, Role::lat, Role::lon);
  put_greatest_first(pairs, [&](const std::pair<std::size_t, std::size_t>& pair) {
    return !names_part(survey.name(pair.first)) && !names_part(survey.name(pair.second)) &&
           !survey.name(pair.second).has(Sense::seconds);
  });
  for (const auto& pair : pairs) {
    const std::size_t lat = pair.first;
    const std::size_t lon = pair.second;
    const auto is_part_of = [&](const Candidate& other) {
      return std::ranges::any_of(other.layout.fields, [&](const Field& f) {
        return (f.column == lat || f.column == lon) && !is_degrees(f.part);
      });
    };
    if (std::ranges::any_of(candidates, is_part_of)) continue;
    const Name& name = survey.name(lat);
    const bool is_hint = name.has(Sense::secondary) || names_part(name);
    append(angle_candidates(survey, lat, lon), is_hint ? Evidence::hint : Evidence::statement,
           candidates);
  }
}

/// Adds candidates that read X and Y, or similar names, as degrees. Such columns could just as well
/// be metres on a site plan, or pixels, so the candidates have a doubt unless --from is given.
void add_unnamed_angles(const Survey& survey, const Pairs& pairs, Candidates& candidates) {
  for (const auto& [x, y] : pairs) {
    Candidates found = angle_candidates(survey, y, x);
    if (!survey.settings->from) {
      cast_doubt(column_label(survey, x) + " and " + column_label(survey, y) +
                     " could be degrees, but the header does not say so",
                 found);
    }
    append(found, Evidence::guess, candidates);
  }
}

void add_grids(const Survey& survey, const Pairs& pairs, Evidence most, Candidates& candidates) {
  const unigrid::Zone zone = survey.settings->reading.zone;
  for (const auto& [easting, northing] : pairs) {
    const Values& x = survey.values(easting);
    const Values& y = survey.values(northing);
    const bool has_lengths = holds_metres(x, y) || holds_metres(y, x) ||
                             (std::min(x.largest, y.largest) > 360 && !zone.is_valid()) ||
                             survey.name(easting).length_unit > Unit::metres ||
                             (x.largest > 1e6 && zone.is_polar()) ||
                             (zone.is_valid() && !x.any(Trait::number));
    if (most != Evidence::statement && x.filled > 0 && !has_lengths) continue;
    append(grid_candidates(survey, easting, northing),
           survey.name(easting).has(Sense::secondary) ? Evidence::hint : most, candidates);
  }
}

void add_candidates_with_heights(const Survey& survey, Candidates& candidates) {
  const Pairs heights = pairs_of(survey, Role::x, Role::z);
  for (const auto& [x, y] : pairs_of(survey, Role::x, Role::y)) {
    for (const auto& [own_x, z] : heights) {
      if (own_x != x) continue;
      Candidate candidate{lengths_layout(survey, Part::x, std::array{x, y, z})};
      if (!survey.settings->from) {
        const double radius = std::hypot(survey.values(x).largest, survey.values(y).largest,
                                         survey.values(z).largest);
        if (radius < 6.3e6 || survey.values(z).largest < 1e4) continue;
        candidate.layout.form = Format::ecef;
        candidate.doubt = "X, Y and Z could be geocentric, but the header does not say so";
        candidate.evidence = Evidence::guess;
      }
      candidates.push_back(candidate);
    }
  }
}

bool suits(std::optional<Format> named, std::optional<Format> from) {
  const auto is_reference = [](std::optional<Format> form) {
    return form >= Format::mgrs && form <= Format::f16;
  };
  return !named || !from || named == from || (is_reference(named) && is_reference(from));
}

void add_texts(const Survey& survey, Candidates& candidates) {
  for (const Role role : {Role::text, Role::place}) {
    for (const std::size_t column : columns_of(survey, role)) {
      const Name& name = survey.name(column);
      const Values& values = survey.values(column);
      const bool holds_names =
          role == Role::place && values.filled > 0 && !values.any(Trait::coordinate);
      if (holds_names || !suits(name.form, survey.settings->from)) continue;
      const bool is_stated =
          role == Role::text && name.owner.empty() && !values.mostly(Trait::aside);
      append({text_candidate(survey, column)}, is_stated ? Evidence::statement : Evidence::hint,
             candidates);
    }
  }
}

}  // namespace

Candidate text_candidate(const Survey& survey, std::size_t column) {
  const auto& [name, values, grid] = survey.columns[column];
  const bool says_angles = name.has(Sense::latitude) && name.has(Sense::longitude);
  Candidate text{{{{Part::text, column}}, name.form, says_angles && name.lon_first}};
  constexpr double least_key = 3e13;  // the key of every MGRS cell is larger
  if (name.form == Format::mgrs && name.says("key") && values.largest > least_key)
    text.layout.form = Format::key;
  // The survey takes 10,20 for one number with a decimal comma. As a coordinate it is a pair.
  if (!(values.any(Trait::bare_pair) || values.any(Trait::number)) ||
      text.layout.form == Format::key)
    return text;
  if (!values.any(Trait::negative) && (name.has(Sense::south) || name.has(Sense::west)))
    text.doubt = column_label(survey, column) + " names a direction, which its numbers may lack";
  const bool says_order = says_angles || (name.names_both_axes() && !name.lon_first) ||
                          survey.settings->reading.order == unigrid::AxisOrder::lon_first;
  const bool is_from_gis = name.has(Sense::geometry) || values.any(Trait::bracketed);
  if (!says_order && (name.lon_first || (is_from_gis && swapped(text, survey).trial.works())))
    text.doubt =
        column_label(survey, column) + " seems to have the longitude first, as GIS software does";
  return text;
}

Candidates named_candidates(const Survey& survey) {
  const Pairs metres = pairs_of(survey, Role::easting, Role::northing);
  Pairs unnamed = pairs_of(survey, Role::x, Role::y);
  for (const auto& pair : pairs_of(survey, Role::eastward, Role::northward))
    unnamed.push_back(pair);

  Candidates candidates;
  if (survey.settings->may_read_angles()) {
    add_angles(survey, candidates);
    add_unnamed_angles(survey, unnamed, candidates);
  }
  if (survey.settings->may_read_zones()) {
    add_grids(survey, metres, Evidence::statement, candidates);
    add_grids(survey, unnamed, Evidence::hint, candidates);
  }
  for (const auto& [x, y] : !survey.settings->reads_own_grid() ? Pairs{}
                            : metres.empty()                   ? unnamed
                                                               : metres)
    candidates.push_back({lengths_layout(survey, Part::easting, std::array{x, y})});
  if (survey.settings->reads_odd_axes())
    cast_doubt(
        "the grid's axes are not east and north, so no header says which column is its first",
        candidates);
  if (!survey.settings->from || survey.settings->reads_xyz())
    add_candidates_with_heights(survey, candidates);
  if (!survey.settings->reads_own_grid() && !survey.settings->reads_xyz())
    add_texts(survey, candidates);
  return candidates;
}

}  // namespace converter
