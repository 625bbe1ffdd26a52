// Questions, offers and plans in words.
#include <fmt/format.h>

#include <array>
#include <cmath>

#include "console/encoding.hpp"
#include "plan/plan.hpp"
#include "plan/rivals.hpp"
#include "reading/datums.hpp"
#include "reading/rows.hpp"

namespace converter {
namespace {

/// For a latitude and for a longitude, in the order of `Direction`.
constexpr std::array<std::array<std::string_view, 4>, 2> directions{
    {{"", " north", " south", ", positive south"}, {"", " east", " west", ", positive west"}}};

std::string fields_in_words(const Layout& layout, const Survey& survey, const Settings& settings) {
  const bool has_own_unit = settings.from_grid && settings.from_grid->unit() != 1;
  std::string words;
  for (const Field& field : layout.fields) {
    if (field.part == Part::datum) continue;
    const bool is_metres = field.part >= Part::easting && field.part <= Part::height &&
                           (field.part != Part::height || !layout.has(Part::height_unit));
    const std::string_view unit = field.unit != Unit::none ? info(field.unit).spelled
                                  : is_degrees(field.part) ? "degrees"
                                  : has_own_unit && field.part < Part::height ? "the grid's unit"
                                  : is_metres                                 ? "metres"
                                                                              : "";
    words += fmt::format(
        "{}{} {}{}{}{}", words.empty() ? "" : ", ", label_of({field.part}),
        column_label(survey, field.column), unit.empty() ? "" : " in ", unit,
        directions[field.part == Part::lat ? 0 : 1][static_cast<std::size_t>(field.direction)]);
  }
  return words;
}

std::string form_in_words(const Layout& layout, const Settings& settings) {
  if (layout.has(Part::lat)) return "latitude and longitude";
  if (layout.has(Part::zone)) return "UTM or UPS";
  if (const GridName grid = grid_of_options(settings, layout);
      grid.system && (layout.has(Part::easting) || settings.from_grid))
    return grid.text;
  return settings.from ? std::string(info(*settings.from).name) : "whole coordinates";
}

/// How likely a candidate is to be the position. This only orders the offers.
double likelihood_of(const Candidate& candidate, const Survey& survey) {
  const Trial& trial = candidate.trial;
  const Layout& layout = candidate.layout;
  // Rows lie together if each is within 300 km of the one before. Zeros and errors lie together
  // too, at 0, 0, and count against the candidate.
  double together = 0;
  std::optional<unigrid::LatLon> before;
  for (const std::optional<unigrid::LatLon>& place : trial.places) {
    if (!place) continue;
    together += metres_between(*place, {}) < 2e4                        ? -1
                : metres_between(*place, before.value_or(*place)) < 3e5 ? 1
                                                                        : 0;
    before = place;
  }
  // The two numbers of a position are written finely, alike, and side by side.
  const auto& [name, first, grid] = survey.columns[candidate.main_column()];
  const Values& last = survey.values(candidate.last_column());
  const std::size_t count = layout.fields.size();
  const auto [left, right] = std::ranges::minmax(layout.fields, {}, &Field::column);
  const bool is_named = name.role != Role::none
                            ? !name.has_unknown_word
                            : survey.name(candidate.last_column()).role == Role::lon;
  std::size_t fineness = is_named && name.role < Role::x ? 5 : decimals_of(candidate, survey);
  if (layout.has(Part::lat_minutes) && !is_named && last.any(Trait::number))
    fineness = count / 2 + last.decimals;
  if (layout.has(Part::easting)) fineness = std::min(first.largest, last.largest) >= 1e4 ? 5 : 2;
  const bool is_across = layout.has(Part::lat)
                             ? name.has(Sense::x) || name.has(Sense::easting) ||
                                   name.has(Sense::east) ||
                                   (name.has(Sense::longitude) &&
                                    survey.name(candidate.last_column()).role != Role::lat)
                             : name.has(Sense::north) || name.has(Sense::northing);
  const bool is_from_gis = !first.any(Trait::wkt) && (name.lon_first || name.has(Sense::geometry) ||
                                                      first.any(Trait::bracketed));
  const std::array signs{
      is_from_gis ? layout.lon_first
                  : candidate.evidence > Evidence::guess && (name.role == Role::none || is_named),
      is_named, !is_across, count != 2 || first.decimals == last.decimals,
      survey.has_header() || right.column - left.column < count};
  const auto rows = static_cast<double>(trial.read + trial.in_area);
  return static_cast<double>(std::min<std::size_t>(fineness, 5)) +
         1.5 * static_cast<double>(std::ranges::count(signs, true)) +
         (8 * rows + together) / static_cast<double>(std::max<std::size_t>(trial.filled, 1));
}

}  // namespace

std::string reading_in_words(const Candidate& candidate, const Survey& survey) {
  using namespace unigrid;
  RowReader reader(*survey.settings, candidate.layout);
  const Settings& settings = reader.settings();
  std::string words = fields_in_words(candidate.layout, survey, settings);
  for (std::size_t i = 0; i < survey.rows.size(); ++i) {
    std::optional<LatLon> place = candidate.trial.places[i];
    if (!place) continue;
    // The user will look this place up on a map, so it is shown on WGS 84.
    if (const Result<Reading> row = reader.read(survey.rows[i].cells); row && settings.shifts) {
      const Datum& datum = row->datum != nullptr ? *row->datum : settings.datum;
      place = to_lat_lon(row->coordinate, settings.anchor, datum.ellipsoid())
                  .and_then([&](LatLon point) { return shift_datum(point, datum, Datum()); })
                  .value_or(*place);
    }
    return words + fmt::format("; line {} is at {:.5f}°{} {:.5f}°{}", survey.rows[i].line,
                               std::abs(place->lat), place->lat < 0 ? 'S' : 'N',
                               std::abs(place->lon), place->lon < 0 ? 'W' : 'E');
  }
  return words;
}

Question question_with(std::string doubt, Candidates candidates, const Survey& survey) {
  constexpr std::size_t most = 4;
  put_greatest_first(candidates, [&](const Candidate& c) { return likelihood_of(c, survey); });
  Question question{std::move(doubt)};
  std::vector<Offer>& offers = question.offers;
  for (const Candidate& candidate : candidates) {
    const std::string options = options_for(candidate.layout, *survey.settings) + candidate.options;
    const auto is_same = [&](const Offer& other) { return other.options == options; };
    if (offers.size() < most && std::ranges::none_of(offers, is_same))
      offers.push_back({options, reading_in_words(candidate, survey)});
  }
  return question;
}

std::string list_of_columns(const Survey& survey) {
  constexpr std::size_t most = 30;
  std::string list;
  for (std::size_t i = 0; i < std::min(survey.columns.size(), most); ++i) {
    const std::string text = survey.has_header()   ? survey.names[i]
                             : survey.rows.empty() ? ""
                                                   : coordinate_text(survey.rows[0].cells[i]);
    list += (i > 0 ? ", " : "") + printable(text, 40);
  }
  return survey.columns.size() > most ? list + ", ..." : list;
}

std::string text_of(const Question& question, const Survey& survey) {
  std::string text = question.doubt;
  if (!question.offers.empty())
    text += question.offers.size() == 1 ? "; if this is right, add:" : "; add one of:";
  for (const Offer& offer : question.offers)
    text += fmt::format("\n  {}  ({})", offer.options, offer.meaning);
  if (question.is_conflict) return text;
  return text + "\nTo name the columns yourself, add --columns lat=2,lon=3 or the like" +
         (question.offers.empty() ? "; they are: " + list_of_columns(survey) : ".");
}

std::string explanation_of(const Plan& plan, const Survey& survey) {
  constexpr std::array<std::string_view, 6> sources{
      "assumed", "by default", "by the cells", "by the title", "by the header", "by the options"};
  const auto source = [&](Basis basis) { return sources[static_cast<std::size_t>(basis)]; };
  const Layout& layout = plan.layout();
  const Bases& bases = plan.reading().bases;
  const Settings settings = settings_for(*survey.settings, layout);
  std::string datum =
      fmt::format("{}, {}",
                  layout.stated.datum_name.empty() ? "taken as " + title_of(settings.datum)
                                                   : layout.stated.datum_name,
                  source(bases.datum));
  if (const Field* column = layout.find(Part::datum))
    datum = "from " + column_label(survey, column->column);
  if (!needs_datum(settings, layout.has(Part::lat))) datum = "not needed";
  return fmt::format(
      "reading {}: {}; datum {}; columns {}{}", form_in_words(layout, settings),
      fields_in_words(layout, survey, settings), datum, source(bases.columns),
      bases.grid == Basis::convention ? "" : fmt::format("; grid {}", source(bases.grid)));
}

}  // namespace converter
