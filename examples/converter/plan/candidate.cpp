#include "plan/candidate.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>
#include <variant>

#include "console/encoding.hpp"
#include "plan/readings.hpp"
#include "reading/grids.hpp"
#include "reading/messages.hpp"
#include "reading/rows.hpp"

namespace converter {
namespace {

using namespace unigrid;

constexpr double metres_in_degree = 111'200;

bool lies_in_area(const Reading& reading, LatLon place, const Settings& settings) {
  if (const auto* point = std::get_if<UtmUps>(&reading.coordinate.value))
    return point->zone.is_polar() || (point->easting >= 1e5 && point->easting <= 9e5 &&
                                      point->northing >= 1e4 && reading.outside.empty());
  const std::optional<Grid>& grid = settings.from_grid;
  return grid && grid->entry() ? is_in_area(*grid, place) : reading.outside.empty();
}

/// Adds a guess for each side that `own` fails for lack of: the hemisphere of its zone, or the
/// meaning of the letter O (Oeste or Ost) in its longitude.
void add_sides(const Candidate& own, const Survey& survey, Candidates& tried) {
  const int zone = own.trial.lacks_zone ? own.layout.stated.zone : 0;
  if (own.trial.works() || (!own.trial.is_ambiguous && zone == 0) ||
      survey.settings->reading.hemisphere)
    return;
  for (const bool is_north : {true, false}) {
    Candidate guess = own;
    guess.evidence = Evidence::guess;
    guess.doubt = zone != 0 ? fmt::format("zone {} is named, but not its hemisphere", zone)
                            : own.trial.first_fault;
    set_direction(guess.layout, Part::lon, is_north ? Direction::negative : Direction::positive);
    guess.layout.stated.hemisphere = is_north ? Hemisphere::north : Hemisphere::south;
    if (!own.layout.has(Part::lat))
      guess.options = is_north ? " --hemisphere north" : " --hemisphere south";
    guess.trial = try_layout(guess.layout, survey);
    if (guess.trial.works()) tried.push_back(std::move(guess));
  }
}

}  // namespace

std::size_t Candidate::main_column() const {
  return std::ranges::find_if(layout.fields, [](const Field& field) { return is_main(field.part); })
      ->column;
}

Candidate Candidate::with(const Field& field) const {
  Candidate fuller = *this;
  fuller.layout.fields.push_back(field);
  return fuller;
}

Trial try_layout(const Layout& layout, const Survey& survey) {
  Layout bare = layout;
  bare.stated.datum_name.clear();
  std::erase_if(bare.fields, [](const Field& field) { return field.part >= Part::height; });
  RowReader reader(*survey.settings, bare);
  const Settings& settings = reader.settings();
  // A grid reference may be valid only on the ellipsoid of its own datum, so a text is first read
  // with the datum that the table gives. If that fails, it is read without.
  std::optional<RowReader> on_datum;
  if (layout.has(Part::text))
    on_datum.emplace(settings, with_datum_column(survey, {layout})[0].layout);
  Trial trial{.lacks_zone = layout.has(Part::easting) && !layout.has(Part::zone) &&
                            settings.may_read_zones() && !settings.reading.zone.is_valid()};
  const auto place_of = [&](const Reading& reading, Anchor anchor) {
    return to_lat_lon(reading.coordinate, anchor,
                      reading.datum != nullptr ? reading.datum->ellipsoid() : settings.ellipsoid);
  };
  for (const SampleRow& row : survey.rows) {
    const Result<Reading> named = on_datum ? on_datum->read(row.cells) : Error{};
    const Result<Reading> found = named ? named : reader.read(row.cells);
    const Result<LatLon> place = found ? place_of(*found, settings.anchor) : found.error();
    trial.places.push_back(place ? std::optional(*place) : std::nullopt);
    if (place) {
      ++trial.read;
      trial.in_area += lies_in_area(*found, *place, settings) ? 1U : 0U;
      const Anchor other = settings.anchor == Anchor::centre ? Anchor::corner : Anchor::centre;
      trial.cell_size = std::max(
          trial.cell_size, 2 * metres_between(*place, place_of(*found, other).value_or(*place)));
    } else if (std::ranges::any_of(bare.fields, [&](const Field& field) {
                 return is_main(field.part) && !is_filled(coordinate_text(row.cells[field.column]));
               })) {
      continue;
    } else if (trial.first_fault.empty()) {
      trial.is_ambiguous = place.error().code == ErrorCode::ambiguous ||
                           place.error().is(text_errors::no_hemisphere);
      trial.first_fault = fmt::format("line {}: {}", row.line,
                                      describe(settings, place.error(), reader.text(), row.record));
    }
    ++trial.filled;
  }
  return trial;
}

Candidate swapped(Candidate candidate, const Survey& survey) {
  Layout& layout = candidate.layout;
  const auto exchange = [&](Part one, Part other) {
    for (Field& field : layout.fields) {
      if (field.part == one || field.part == other) field.part = field.part == one ? other : one;
    }
  };
  for (std::size_t step = 0; step < 3; ++step)
    exchange(part_after(Part::lat, step), part_after(Part::lon, step));
  exchange(Part::easting, Part::northing);
  sort_fields(layout);
  if (layout.has(Part::text)) {
    bool& order = survey.values(candidate.main_column()).mostly(Trait::wkt) ? layout.wkt_lat_first
                                                                            : layout.lon_first;
    order = !order;
  }
  candidate.trial = try_layout(layout, survey);
  return candidate;
}

Candidates with_trials(Candidates candidates, const Survey& survey) {
  constexpr std::size_t most = 200;
  candidates.resize(std::min(candidates.size(), most));
  Candidates tried;
  for (Candidate& candidate : candidates) {
    add_claims(survey, candidate);
    const Layout& layout = candidate.layout;
    candidate.trial = try_layout(layout, survey);
    // Beside letters that can only be bands, such as T, an S is a band too.
    const Field* const letter = layout.find(layout.has(Part::letter) ? Part::letter : Part::zone);
    if (candidate.trial.is_ambiguous && letter != nullptr &&
        survey.values(letter->column).any(Trait::band)) {
      Candidate banded = candidate;
      banded.layout.letter_is_band = true;
      banded.trial = try_layout(banded.layout, survey);
      if (banded.trial.read > candidate.trial.read) candidate = banded;
    }
    add_sides(candidate, survey, tried);
    tried.push_back(std::move(candidate));
  }
  return tried;
}

double metres_between(LatLon one, LatLon other) {
  const double east =
      std::remainder(one.lon - other.lon, 360) * std::cos(one.lat * std::numbers::pi / 180);
  return std::hypot(one.lat - other.lat, east) * metres_in_degree;
}

bool agree(const Trial& one, const Trial& other, double metres) {
  bool any = false;
  for (std::size_t i = 0; i < one.places.size(); ++i) {
    const std::optional<LatLon>& a = one.places[i];
    const std::optional<LatLon>& b = other.places[i];
    if (a && b && metres_between(*a, *b) > metres) return false;
    any = any || (a && b);
  }
  return any;
}

std::vector<std::size_t> best_columns(const Survey& survey, const Layout& layout,
                                      const std::function<std::size_t(std::size_t)>& score) {
  constexpr std::size_t most = 4;
  std::vector<std::size_t> best;
  std::size_t highest = 1;
  for (std::size_t i = 0; i < survey.columns.size(); ++i) {
    const std::size_t own = layout.uses(i) ? 0 : score(i);
    if (own > highest) best.clear();
    highest = std::max(highest, own);
    if (own == highest && best.size() < most) best.push_back(i);
  }
  return best;
}

void cast_doubt(const std::string& doubt, Candidates& candidates) {
  for (Candidate& candidate : candidates) {
    if (candidate.doubt.empty()) candidate.doubt = doubt;
  }
}

std::string in_quotes(std::string_view text, std::size_t most) {
  std::string shown = printable(text, most);
  // Runs of spaces are cut to one, because in the line of an offer two spaces separate the options
  // from their meaning.
  shown.erase(
      std::unique(shown.begin(), shown.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
      shown.end());
  return "'" + shown + "'";
}

std::string column_label(const Survey& survey, std::size_t column) {
  const std::string& name = survey.name(column).text;
  return name.empty() ? fmt::format("column {}", column + 1) : in_quotes(name);
}

}  // namespace converter
