#include "plan/assumptions.hpp"

#include <fmt/format.h>

#include "plan/rivals.hpp"
#include "reading/heights.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

/// The meanings of words, in the header of `field`, that the reading accounts for.
std::uint64_t senses_used(const Field& field, const Layout& layout, const Column& column) {
  using enum Sense;
  constexpr std::uint64_t parts = bits_of({degrees, minutes, seconds, sexagesimal});
  constexpr std::uint64_t sides =
      bits_of({north, south, east, west, east_or_west, hemisphere, pointer});
  const auto& [name, values, grid] = column;
  const Part part = field.part;
  if (part == Part::text) {
    const bool is_reversed = values.any(Trait::wkt) && name.names_both_axes() && !name.lon_first &&
                             !layout.wkt_lat_first;
    return bits_of({form, pointer, x, y, degrees}) |
           (is_reversed ? 0 : bits_of({latitude, longitude})) |
           (values.any(Trait::bare_pair) ? 0 : parts | sides | bits_of({easting, northing}));
  }
  if (part == Part::height)
    return bits_of({height, z, vertical, sea_level, ellipsoidal, beside_datum});
  if (part >= Part::x) return bits_of({x, y, z});
  if (part >= Part::easting)
    return part == Part::easting ? bits_of({easting, east, x, y})
                                 : bits_of({northing, north, x, y});
  if (part >= Part::zone) return sides | bits_of({band, letter, system, latitude, longitude, form});
  const bool is_lat = part < Part::lon;
  const std::uint64_t axis =
      is_lat ? bits_of({latitude, north, x, y}) : bits_of({longitude, east, x, y});
  if (!is_degrees(part)) return axis | parts | sides;
  const bool has_side = field.direction != Direction::by_sign || values.mostly(Trait::lettered) ||
                        layout.has(part_after(part, 3)) ||
                        (name.has(is_lat ? north : east) && name.has(is_lat ? south : west) &&
                         values.any(Trait::negative));
  const bool has_parts =
      !values.any(Trait::number) || field.unit != Unit::none || layout.has(part_after(part, 1));
  return axis | (has_side ? sides : 0) | (has_parts ? parts : bits_of({degrees}));
}

std::vector<std::string> unused_words(const Field& field, const Layout& layout,
                                      const Column& column) {
  using enum Sense;
  const std::uint64_t used =
      senses_used(field, layout, column) |
      bits_of({filler, subject, secondary, coordinates, place, geometry, utm, zone, datum});
  const Unit own = field.unit == Unit::none && field.part >= Part::zone ? Unit::metres : field.unit;
  std::vector<std::string> words = column.name.grid.rest;
  std::erase_if(words, [&](const std::string& word) {
    const Meaning meaning = meaning_of(word);
    // A small number tells positions apart, as in "lat2". A larger one may be a scale or a code.
    return (meaning.senses & used) != 0 || (is_all_digits(word) && word.size() == 1) ||
           (word == "key" && layout.form == Format::key) ||
           (meaning.unit != Unit::none &&
            (meaning.unit == own || (meaning.unit == Unit::feet && own == Unit::survey_feet)));
  });
  return words;
}

/// A short text is quoted whole. Of a longer one, only the words that matter are.
std::string shown(std::string_view text, const std::vector<std::string>& words) {
  constexpr std::size_t most = 80;
  return text.size() <= most ? in_quotes(text, most)
                             : in_quotes(words.empty() ? text : joined(words), 2 * most);
}

std::string about_datum(std::string_view text) {
  const std::optional<unigrid::DatumMention> mention = unigrid::find_datum_in(text);
  const std::string name =
      mention ? joined(words_of(text.substr(mention->position, mention->size))) : "";
  return datum_in(name).kind == DatumKind::other
             ? fmt::format(" (which may name the datum {}; --datum would shift the rows)",
                           shown_datum(name))
             : "";
}

/// Whether the header of a spaced table was cut at the single space after this column, though wider
/// gaps part its other names. The space may lie inside one name, as in "Lat South" or "Site name".
bool is_cut_through_name(const Survey& survey, std::size_t column) {
  return survey.dialect.spaced && trimmed(survey.header).find("  ") != std::string::npos &&
         survey.header.find(survey.names[column] + ' ' + survey.names[column + 1]) !=
             std::string::npos;
}

}  // namespace

std::vector<std::string> words_left_over(const Candidate& reading, const Survey& survey) {
  std::vector<std::string> phrases;
  for (const Field& field : reading.layout.fields) {
    const Name& name = survey.name(field.column);
    // If the user has named the column, a header with no role and no unit is only its label.
    if (field.part > Part::height || (reading.bases.columns == Basis::option &&
                                      name.role == Role::none && !name.has(Sense::unit)))
      continue;
    // A height has only a unit and a reference, so no word matters once its header gives both.
    if (field.part == Part::height && field.unit != Unit::none &&
        height_kind_in(name.text) != HeightKind::unstated)
      continue;
    const std::vector<std::string> words =
        unused_words(field, reading.layout, survey.columns[field.column]);
    if (!words.empty())
      phrases.push_back("the header " + shown(name.text, words) + about_datum(joined(words)));
  }
  const Field* const datum = reading.layout.find(Part::datum);
  for (std::size_t i = 0; datum != nullptr && i < survey.columns.size(); ++i) {
    const auto& [name, values, grid] = survey.columns[i];
    if (words_in_common(survey.name(datum->column), survey.name(reading.main_column())) == 0 &&
        values.mostly(Trait::datum) && !name.has(Sense::secondary) && !name.has(Sense::vertical) &&
        !name.has(Sense::height) &&
        values.any(Trait::foreign_datum) != survey.values(datum->column).any(Trait::foreign_datum))
      phrases.push_back(column_label(survey, i) + ", which names another datum");
  }
  // Of many titles, those with a word that could move the position are quoted first.
  constexpr std::size_t most = 3;
  std::vector<const GridName*> titles = reading.unused_titles;
  put_greatest_first(titles, [](const GridName* title) {
    return title->names_grid() || title->datum.kind == DatumKind::other ||
           std::ranges::any_of(title->rest, [](const std::string& word) {
             return word.size() > 1 &&
                    (meaning_of(word).senses &
                     bits_of({Sense::south, Sense::west, Sense::unit, Sense::negative})) != 0;
           });
  });
  for (const GridName* title : std::span(titles).first(std::min(titles.size(), most)))
    phrases.push_back("the title " + shown(title->text, title->rest) +
                      about_datum(reading.bases.datum > Basis::convention ? "" : title->text));
  if (titles.size() > most) phrases.push_back(fmt::format("{} more titles", titles.size() - most));
  return phrases;
}

Candidates alternatives_to(const Candidate& reading, const Survey& survey) {
  Candidates found{reading};
  for (const Field& field : reading.layout.fields) {
    const Values& values = survey.values(field.column);
    if (!is_degrees(field.part) || !values.all(Trait::number) || values.any(Trait::negative) ||
        reading.bases.columns == Basis::assumption)
      continue;
    for (Candidate other : Candidates(found)) {
      set_direction(other.layout, field.part, Direction::negative);
      other.trial = try_layout(other.layout, survey);
      found.push_back(std::move(other));
    }
  }
  const Role role = survey.name(reading.main_column()).role;
  if (found.size() == 1 && (role == Role::none || role == Role::y || role >= Role::text))
    found.push_back(swapped(reading, survey));
  return filtered(without_twins(found, survey), [](const Candidate& c) { return c.trial.works(); });
}

std::vector<std::string> parts_assumed(const Candidate& reading, const Survey& survey) {
  const Layout& layout = reading.layout;
  const Trial& trial = reading.trial;
  const Column& main = survey.columns[reading.main_column()];
  std::vector<std::string> phrases;
  if (!reading.doubt.empty()) phrases.push_back(reading.doubt);
  if (reading.bases.columns == Basis::assumption) phrases.emplace_back("nothing names the columns");
  // A grid's definition says what X is, but nothing does for angles.
  const bool is_order_open = layout.has(Part::text)
                                 ? main.values.any(Trait::bare_pair) && !main.name.names_both_axes()
                                 : reading.bases.columns == Basis::assumption ||
                                       (layout.has(Part::lat) && main.name.role == Role::y &&
                                        reading.bases.columns != Basis::option);
  if (is_order_open || (trial.read < trial.filled && !layout.has(Part::easting))) {
    const Trial other = swapped(reading, survey).trial;
    const auto is_new = [](const auto& own, const auto& place) { return own || !place; };
    if (!std::equal(trial.places.begin(), trial.places.end(), other.places.begin(), is_new)) {
      phrases.emplace_back("some rows can be read only with the two numbers exchanged");
    } else if (is_order_open && other.read == trial.read && other.in_area >= trial.in_area &&
               !agree(trial, other, 0) &&
               survey.settings->reading.order != unigrid::AxisOrder::lon_first) {
      phrases.emplace_back("the two numbers could also be in the other order");
    }
  }
  if (const Field* const zone = layout.find(Part::zone);
      zone != nullptr && survey.values(zone->column).any(Trait::letter) &&
      !survey.values(zone->column).any(Trait::number) &&
      !survey.values(zone->column).any(Trait::band))
    phrases.push_back(column_label(survey, zone->column) +
                      " has lone letters, which are taken as the polar zones of UPS");
  // Letters beside angles with no signs may be hemispheres in another language, or one may be
  // missing.
  const std::size_t next = std::min(reading.main_column(), reading.last_column()) + 1;
  if (layout.has(Part::lat) && !main.values.any(Trait::negative) &&
      !survey.values(layout.find(Part::lon)->column).any(Trait::negative) &&
      (layout.has(Part::north_south) != layout.has(Part::east_west) ||
       (next < survey.columns.size() && !layout.uses(next) &&
        survey.values(next).all(Trait::letter))))
    phrases.emplace_back("an angle with no sign and no known hemisphere is taken as north or east");
  if (const char delimiter = survey.dialect.delimiter;
      delimiter > ' ' && !is_usual_delimiter(delimiter) && survey.settings->delimiter == 0)
    phrases.push_back(fmt::format("'{}' is taken as the delimiter", delimiter));
  // Splitting at one space may cut a name in two. Unless the columns are aligned, that moves the
  // rest.
  for (std::size_t i = 0; i + 1 < survey.names.size(); ++i) {
    const bool matters = layout.uses(i) != layout.uses(i + 1) ||
                         (survey.dialect.gutters.empty() && i + 1 < reading.main_column());
    if (matters && is_cut_through_name(survey, i))
      phrases.push_back(in_quotes(survey.names[i] + ' ' + survey.names[i + 1]) +
                        " is taken as two names");
  }
  return phrases;
}

}  // namespace converter
