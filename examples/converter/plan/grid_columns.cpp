// The columns that belong to an easting and a northing.
#include <array>

#include "plan/readings.hpp"

namespace converter {
namespace {

/// Finds the column with the band or the hemisphere of the zone in column `zone`. A column with no
/// name counts only if it comes straight after the zone.
std::optional<Field> letter_of_zone(const Survey& survey, std::size_t zone, Layout& layout) {
  const bool is_whole = survey.values(zone).mostly(Trait::whole_zone);
  std::optional<Field> side;
  for (std::size_t step = 1; step < survey.columns.size(); ++step) {
    const std::size_t i = (zone + step) % survey.columns.size();
    const Name& name = survey.name(i);
    const Values& values = survey.values(i);
    const bool follows = step == 1 && !is_whole && name.words.empty();
    const bool has_letters = values.mostly(Trait::letter) || survey.rows.empty();
    if (((name.role == Role::letter && !is_whole) || follows) && has_letters) {
      layout.letter_is_band = name.has(Sense::band);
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
  for (const std::size_t i : best_columns(survey, bare.layout, [&](std::size_t column) {
         const auto& [name, values, grid] = survey.columns[column];
         return values.all(Trait::letter) && !name.has(Sense::course) ? 1U : 0U;
       })) {
    Candidate& lettered = candidates.emplace_back(bare.with({Part::letter, i}));
    sort_fields(lettered.layout);
    if (!survey.settings->reading.hemisphere && i != bare.layout.fields[0].column + 1)
      lettered.evidence = Evidence::guess;
    lettered.doubt = column_label(survey, i) + " may or may not be the zone's band or hemisphere";
  }
}

enum class ZoneTie : std::uint8_t { none, unread, grid_name, guessed, cells, name };

/// The tie of a column whose header calls it a zone.
ZoneTie named_zone_tie(const Column& column, const Name& easting) {
  const auto& [name, values, grid] = column;
  if (name.owner.empty() || name.owner == easting.owner) return ZoneTie::name;
  if (values.any(Trait::negative)) return ZoneTie::none;  // it holds time zones
  return values.mostly(Trait::whole_zone) && !values.any(Trait::number) ? ZoneTie::cells
                                                                        : ZoneTie::guessed;
}

ZoneTie zone_tie(const Survey& survey, std::size_t column, std::size_t easting,
                 std::size_t northing, bool is_given) {
  const auto& [name, values, grid] = survey.columns[column];
  const bool has_zones = values.mostly(Trait::zone) || survey.rows.empty();
  // A grid's name gives the zone only where nothing else does. Otherwise it is checked as a claim.
  const bool takes_name = grid.zone != 0 && !is_given;
  if (!has_zones)
    return takes_name                             ? ZoneTie::grid_name
           : name.role == Role::zone && !is_given ? ZoneTie::unread
                                                  : ZoneTie::none;
  if (name.role == Role::zone || (name.role == Role::text && name.has(Sense::utm)))
    return named_zone_tie(survey.columns[column], survey.name(easting));
  const auto [first, last] = std::minmax(easting, northing);
  const bool has_letter =
      column + 2 == first && (survey.values(column + 1).all(Trait::letter) ||
                              survey.values(column + 1).all(Trait::north_south));
  const bool is_beside = column + 1 == first || column == last + 1 || has_letter;
  if (values.mostly(Trait::whole_zone) && !values.counts_rows) {
    if (name.role == Role::datum) return ZoneTie::name;
    if (!survey.has_header() && is_beside) return ZoneTie::cells;
    return takes_name ? ZoneTie::grid_name : ZoneTie::guessed;
  }
  // A bare number may be a height or a point's number. It never replaces a zone that is given, and
  // is no zone if it changes between rows that lie within 20 km of each other.
  const bool changes_nearby =
      values.spread() > 0 &&
      std::max(survey.values(easting).spread(), survey.values(northing).spread()) < 2e4;
  const bool could_be = !survey.has_header() && is_beside && values.all(Trait::zone) &&
                        (has_letter || (!values.counts_rows && !is_given && !changes_nearby));
  return could_be ? ZoneTie::cells : ZoneTie::none;
}

/// Adds the candidates that take the easting and northing from `lengths`, and the zone from column
/// number `zone`.
void add_with_zone_column(const Survey& survey, const Layout& lengths, std::size_t zone,
                          ZoneTie tie, Candidates& candidates) {
  Candidate& candidate = candidates.emplace_back();
  Layout& layout = candidate.layout;
  layout.fields = {{Part::zone, zone}};
  if (tie == ZoneTie::grid_name) candidate.evidence = Evidence::hint;
  const std::optional<Field> letter =
      tie == ZoneTie::grid_name ? std::nullopt : letter_of_zone(survey, zone, layout);
  if (letter) layout.fields.push_back(*letter);
  if (tie == ZoneTie::guessed && !letter) {
    candidate.doubt = column_label(survey, zone) + " may or may not be the UTM zone";
  }
  layout.fields.insert(layout.fields.end(), lengths.fields.begin(), lengths.fields.end());
  if (!letter && tie != ZoneTie::grid_name && !survey.values(zone).mostly(Trait::whole_zone))
    add_unnamed_letters(survey, candidates);
}

}  // namespace

Layout lengths_layout(const Survey& survey, Part first, std::span<const std::size_t> columns) {
  // An explicit "m" is recorded only for a grid in another unit, which must refuse it.
  const std::optional<unigrid::Grid>& grid = survey.settings->from_grid;
  const bool is_metric = !grid || grid->unit() == 1;
  Layout layout;
  for (const std::size_t column : columns) {
    const Unit unit = survey.name(column).length_unit;
    layout.fields.push_back({part_after(first, layout.fields.size()), column,
                             unit == Unit::metres && is_metric ? Unit::none : unit});
  }
  return layout;
}

bool holds_metres(const Values& easting, const Values& northing) {
  return easting.mostly(Trait::number) && northing.mostly(Trait::number) &&
         (easting.mostly(Trait::easting) ||
          (easting.largest > 360 && easting.largest < 1.5e6 && northing.largest >= 1e6));
}

Candidates grid_candidates(const Survey& survey, std::size_t easting, std::size_t northing) {
  const Layout lengths = lengths_layout(survey, Part::easting, std::array{easting, northing});
  const bool is_given = survey.settings->reading.zone.is_valid() ||
                        survey.name(easting).grid.names_grid() ||
                        std::ranges::any_of(survey.titles, [](const GridName& title) {
                          return title.is_utm || title.own_grid() != nullptr;
                        });
  const auto tie = [&](std::size_t i) { return zone_tie(survey, i, easting, northing, is_given); };
  Candidates candidates;
  for (const std::size_t i : best_columns(survey, lengths, [&](std::size_t column) {
         return static_cast<std::size_t>(tie(column));
       }))
    add_with_zone_column(survey, lengths, i, tie(i), candidates);
  // The last candidate takes its zone from the options, a header or a title. Other columns that
  // are a whole position outrank it, since --zone may be meant for the output.
  Candidate last{lengths, Evidence::hint};
  if (!candidates.empty()) {
    const std::size_t zone = candidates[0].layout.fields[0].column;
    last.doubt = column_label(survey, zone) +
                 " seems to give other zones than the options, the title or the header do";
    last.evidence = tie(zone) == ZoneTie::guessed ? candidates[0].evidence : Evidence::guess;
  }
  candidates.push_back(last);
  if (const Unit unit = lengths.fields[0].unit; unit == Unit::feet || unit == Unit::survey_feet)
    cast_doubt("the easting is in feet, so it is more likely a State Plane's than UTM", candidates);
  return candidates;
}

}  // namespace converter
