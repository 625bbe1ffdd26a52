#include "plan/wording.hpp"

#include <fmt/format.h>

#include <cmath>

#include "plan/choice.hpp"
#include "reading/datums.hpp"
#include "reading/rows.hpp"

namespace converter {
namespace {

std::string_view direction_words(const Field& field) {
  const bool is_lat = field.part == Part::lat;
  switch (field.direction) {
    case Direction::positive: return is_lat ? " north" : " east";
    case Direction::negative: return is_lat ? " south" : " west";
    case Direction::flipped: return is_lat ? ", positive south" : ", positive west";
    default: return "";
  }
}

std::string fields_in_words(const Plan& plan, const Survey& survey, const Settings& settings) {
  const bool has_own_unit = settings.from_grid && settings.from_grid->unit() != 1;
  std::string words;
  for (const Field& field : plan.fields) {
    if (field.part == Part::datum) continue;

    const bool is_metres = field.part >= Part::easting && field.part <= Part::height &&
                           (field.part != Part::height || !plan.has(Part::height_unit));
    const std::string_view unit = field.unit != Unit::none ? info(field.unit).spelled
                                  : is_degrees(field.part) ? "degrees"
                                  : has_own_unit && field.part < Part::height ? "the grid's unit"
                                  : is_metres                                 ? "metres"
                                                                              : "";
    words += fmt::format("{}{} {}{}{}{}", words.empty() ? "" : ", ", label_of({field.part}),
                         column_label(survey, field.column), unit.empty() ? "" : " in ", unit,
                         direction_words(field));
  }
  return words;
}

std::string form_in_words(const Plan& plan, const Settings& settings) {
  if (plan.has(Part::lat)) return "latitude and longitude";
  const unigrid::Zone zone = settings.reading.zone;
  const bool is_zoned = plan.has(Part::easting) && settings.may_read_zones();
  if (is_zoned && !plan.has(Part::zone) && zone.is_valid()) {
    return fmt::format("{} {}", zone.is_polar() ? "UPS" : fmt::format("UTM zone {}", zone.number()),
                       zone.hemisphere() == unigrid::Hemisphere::north ? "north" : "south");
  }
  if (is_zoned) return "UTM or UPS";
  if (const auto entry = settings.from_grid ? settings.from_grid->entry() : std::nullopt) {
    return fmt::format("{} (EPSG:{})", entry->name, entry->code);
  }
  if (settings.from) return std::string(info(*settings.from).name);
  return settings.reading.order == unigrid::AxisOrder::lon_first
             ? "any form, bare numbers longitude first"
             : "any form, bare numbers latitude first";
}

}  // namespace

Offer offer_for(const Candidate& candidate, const Survey& survey, const Settings& settings) {
  Offer offer{options_for(candidate.plan, settings),
              fields_in_words(candidate.plan, survey, settings)};
  for (std::size_t i = 0; i < survey.rows.size(); ++i) {
    if (std::optional<unigrid::LatLon> place = candidate.trial.places[i]) {
      // The user will look this place up on a map, so it is shown on WGS 84.
      if (settings.from_grid && settings.shifts)
        place = shift_datum(*place, settings.datum, unigrid::Datum()).value_or(*place);
      offer.meaning += fmt::format("; line {} is at {:.5f}°{} {:.5f}°{}", survey.rows[i].line,
                                   std::abs(place->lat), place->lat < 0 ? 'S' : 'N',
                                   std::abs(place->lon), place->lon < 0 ? 'W' : 'E');
      break;
    }
  }
  return offer;
}

std::string text_of(const Question& question) {
  std::string text = question.doubt;
  if (!question.offers.empty())
    text += question.offers.size() == 1 ? "; if this is right, add:" : "; add one of:";
  for (const Offer& offer : question.offers) {
    text += fmt::format("\n  {}  ({})", offer.options, offer.meaning);
  }
  return text;
}

std::string explanation_of(const Plan& plan, const Survey& survey, const Settings& settings) {
  std::string datum = "taken as " + title_of(settings.datum);
  if (!plan.datum.empty()) datum = plan.datum + ", by the header";
  if (const Field* column = plan.find(Part::datum))
    datum = "from " + column_label(survey, column->column);
  if (!needs_datum(settings, plan.has(Part::lat))) datum = "not looked at";
  return fmt::format("reading {}: {}; datum {}", form_in_words(plan, settings_for(settings, plan)),
                     fields_in_words(plan, survey, settings), datum);
}

}  // namespace converter
