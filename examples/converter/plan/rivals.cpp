#include "plan/rivals.hpp"

#include <cmath>
#include <tuple>

#include "reading/numbers.hpp"
#include "reading/rows.hpp"

namespace converter {
namespace {

/// Angles with fewer decimals than this are rough: three decimals of a degree are 100 m.
constexpr std::size_t fine_decimals = 3;

bool is_plain_degrees(const Candidate& candidate, const Survey& survey) {
  const Field& first = candidate.layout.fields[0];
  return first.part == Part::lat && first.unit == Unit::none &&
         candidate.layout.fields.size() == 2 && survey.values(first.column).mostly(Trait::number);
}

/// Whether the angles have an unknown word, and look like error estimates: all are below 3, or
/// below 30 with no minus sign and at most one decimal. Few real tables give positions so.
bool looks_like_errors(const Candidate& candidate, const Survey& survey) {
  if (!has_unknown_word(candidate, survey) || !is_plain_degrees(candidate, survey)) return false;
  const Values& y = survey.values(candidate.layout.fields[0].column);
  const Values& x = survey.values(candidate.layout.fields[1].column);
  const bool is_rough =
      std::max(x.decimals, y.decimals) <= 1 && !x.any(Trait::negative) && !y.any(Trait::negative);
  return std::max(x.largest, y.largest) < (is_rough ? 30 : 3);
}

/// Whether `metres` could be those of some grid, and give another position than `own` does.
bool are_other_metres(const Candidate& metres, const Candidate& own, const Survey& survey) {
  // Small numbers are too often heights or counts, so they count only against rough angles, such
  // as a dip and an azimuth beside a mine's own grid.
  const Values& x = survey.values(metres.main_column());
  const Values& y = survey.values(metres.last_column());
  const auto [less, more] = std::minmax(x.largest, y.largest);
  if (x.counts_rows || y.counts_rows ||
      (decimals_of(own, survey) < fine_decimals
           ? less < 1e4 && std::min(x.decimals, y.decimals) == 0
           : less < 1e4 || more < 1e5))
    return false;
  // They may be the first position of `own` again, in its own zone.
  std::size_t row = 0;
  while (!own.trial.places[row]) ++row;
  const unigrid::UtmUps point =
      *unigrid::to_utm_ups(own.trial.places[row].value_or(unigrid::LatLon{}));
  const double a =
      any_number(coordinate_text(survey.rows[row].cells[metres.main_column()])).value_or(0);
  const double b =
      any_number(coordinate_text(survey.rows[row].cells[metres.last_column()])).value_or(0);
  return std::min(std::hypot(a - point.easting, b - point.northing),
                  std::hypot(b - point.easting, a - point.northing)) >
         same_place + own.trial.cell_size;
}

/// `is_rival`, for a latitude and a longitude in a table with no header.
bool are_other_angles(const Candidate& other, const Candidate& own, bool overlaps,
                      const Survey& survey) {
  const std::size_t decimals = decimals_of(other, survey);
  const std::size_t own_decimals = decimals_of(own, survey);
  const bool has_letters = own.layout.has(Part::lat) && own.evidence == Evidence::statement;
  if (other.evidence == Evidence::statement) return other.doubt.empty() || !overlaps;
  if (other.layout.has(Part::lat_minutes)) return !has_letters;
  // Neighbours in the usual order are rivals, unless they have fewer decimals and read fewer rows.
  if (other.doubt.empty() && !has_letters)
    return is_plain_degrees(own, survey)
               ? other.trial.read >= own.trial.read || decimals >= own_decimals
               : decimals > 0;
  if (other.layout.fields.size() > 2) return false;
  if (!overlaps) return decimals >= std::clamp<std::size_t>(own_decimals, 1, fine_decimals);
  const auto [left, right] = std::ranges::minmax(other.layout.fields, {}, &Field::column);
  return is_plain_degrees(own, survey) && is_plain_degrees(other, survey) &&
         decimals > own_decimals && left.column + 1 == right.column;
}

}  // namespace

std::size_t decimals_of(const Candidate& candidate, const Survey& survey) {
  const std::vector<Field>& fields = candidate.layout.fields;
  return is_plain_degrees(candidate, survey) ? std::min(survey.values(fields[0].column).decimals,
                                                        survey.values(fields[1].column).decimals)
                                             : fine_decimals + 1;
}

bool has_unknown_word(const Candidate& candidate, const Survey& survey) {
  return candidate.layout.has(Part::lat) && survey.name(candidate.main_column()).has_unknown_word;
}

Candidates standing(const Candidates& named, const Survey& survey) {
  // A reading must fit half of the rows. If its headers state it, one row is enough.
  Candidates fitting = filtered(named, [](const Candidate& c) {
    return c.trial.works() || (c.evidence == Evidence::statement && c.trial.read > 0);
  });
  for (Candidate& c : fitting) {
    if (!looks_like_errors(c, survey)) continue;
    c.evidence = Evidence::guess;
    c.doubt = column_label(survey, c.main_column()) +
              " has a word that is not understood, and its numbers look like errors";
  }
  const auto rules_out = [&](const Candidate& one, const Candidate& other) {
    if (one.evidence != other.evidence)
      return one.evidence > other.evidence &&
             (!has_unknown_word(one, survey) || looks_like_errors(other, survey));
    // A position that is also given on WGS 84 is a copy.
    return std::pair(one.trial.works(), one.layout.stated.datum.kind <= DatumKind::wgs84) >
           std::pair(other.trial.works(), other.layout.stated.datum.kind <= DatumKind::wgs84);
  };
  const auto stands = [&](const Candidate& c) {
    return std::ranges::none_of(fitting, [&](const Candidate& one) { return rules_out(one, c); });
  };
  return without_twins(filtered(fitting, stands), survey);
}

bool is_rival(const Candidate& other, const Candidate& own, const Survey& survey) {
  const std::vector<Field>& fields = other.layout.fields;
  const std::size_t shared = shared_columns(other, own);
  const auto repeats_own = [&](const Trial& trial) {
    return agree(trial, own.trial,
                 shared > 0 ? 0 : same_place + std::max(trial.cell_size, own.trial.cell_size));
  };
  if (other.layout.has(Part::easting) && (other.trial.lacks_zone || !other.doubt.empty()) &&
      !survey.has_header())
    return shared == 0 && survey.settings->may_read_zones() && are_other_metres(other, own, survey);
  if (!other.trial.works() || repeats_own(other.trial)) return false;
  const bool is_text = other.layout.has(Part::text);
  if (shared == fields.size() || repeats_own(swapped(other, survey).trial)) return false;
  // A link is weak evidence, and "2B" or "SK1234" is more likely a code than a grid's reference.
  if (is_text && other.evidence == Evidence::guess)
    return !survey.has_header() && other.trial.cell_size == 0 && !other.layout.form;
  if (own.bases.columns == Basis::header && !own.doubt.empty())
    return !own.layout.uses(other.main_column()) &&
           (other.evidence > Evidence::guess ||
            decimals_of(other, survey) > decimals_of(own, survey));
  // Against a header that has an unknown word, only much finer numbers count.
  if (own.bases.columns == Basis::header)
    return shared == 0 && is_plain_degrees(own, survey) && fields[0].unit == Unit::none &&
           (other.evidence > Evidence::guess || other.layout.has(Part::lat)) &&
           decimals_of(other, survey) >= std::max(decimals_of(own, survey) + 2, fine_decimals + 1);
  if (survey.has_header()) return other.doubt.empty() || own.evidence == Evidence::guess;
  return !other.layout.has(Part::lat) || are_other_angles(other, own, shared > 0, survey);
}

Candidates without_twins(const Candidates& candidates, const Survey& survey) {
  const auto merit = [&](const Candidate& c) {
    const std::size_t decimals =
        c.layout.has(Part::lat) ? survey.values(c.main_column()).decimals : 0;
    return std::tuple(c.doubt.empty(), c.trial.cell_size < same_place, c.trial.read, decimals);
  };
  const auto are_twins = [&](const Candidate& one, const Candidate& other) {
    const std::string& first = survey.name(one.main_column()).owner;
    const std::string& second = survey.name(other.main_column()).owner;
    const double cell = std::max(one.trial.cell_size, other.trial.cell_size);
    return (first == second || first.empty() || second.empty()) &&
           agree(one.trial, other.trial,
                 other.layout.uses(one.main_column()) ? 0 : same_place + cell);
  };
  Candidates kept;
  for (const Candidate& candidate : candidates) {
    const auto twin = std::ranges::find_if(
        kept, [&](const Candidate& other) { return are_twins(candidate, other); });
    if (twin == kept.end()) {
      kept.push_back(candidate);
    } else if (merit(candidate) > merit(*twin)) {
      *twin = candidate;
    }
  }
  return kept;
}

bool mends(const Candidate& guess, const Candidates& named, const Survey& survey) {
  const Candidates same = filtered(named, [&](const Candidate& own) {
    return std::ranges::all_of(own.layout.fields, [&](const Field& f) {
      return !is_main(f.part) || guess.layout.uses(f.column);
    });
  });
  if (same.empty() || guess.layout.has(Part::north_south) != same[0].layout.has(Part::north_south))
    return false;
  if (guess.trial.lacks_zone)
    return guess.evidence == Evidence::hint && same[0].layout.has(Part::lat);
  // X and Y do not say which axis is which: in surveying, X is the latitude or the northing.
  const Role role = survey.name(same[0].main_column()).role;
  const bool is_open =
      role == Role::x || role == Role::y || (role >= Role::text && !same[0].doubt.empty()) ||
      same[0].layout.fields[0].unit >= Unit::millionths || survey.settings->reads_odd_axes();
  const auto is_worse = [&](const Candidate& own) {
    return own.trial.in_area < guess.trial.in_area;
  };
  return guess.trial.works() && (is_open || std::ranges::all_of(same, is_worse));
}

std::string contradiction(const Candidate& candidate, const Survey& survey) {
  const Trial& trial = candidate.trial;
  const auto& [name, values, grid] = survey.columns[candidate.main_column()];
  const Settings settings = settings_for(*survey.settings, candidate.layout);
  const bool is_grid = candidate.layout.has(Part::easting);
  const std::optional<unigrid::GridEntry> entry =
      settings.from_grid ? settings.from_grid->entry() : std::nullopt;
  // The left column is taken for the easting by convention only if the options give the grid.
  const bool may_be_northing =
      is_grid &&
      (candidate.bases.columns == Basis::assumption
           ? candidate.bases.grid == Basis::title ||
                 (settings.reads_own_grid() && !survey.settings->from)
           : name.role == Role::x && entry && entry->calls_northing_x && settings.reads_own_grid());
  if (trial.in_area == trial.filled && !may_be_northing) return "";
  const Trial other = swapped(candidate, survey).trial;
  if (!is_grid) {
    // Suspect a swap if it mends a fifth of the rows; or one row, if no header names the latitude.
    const std::size_t gain = other.read - std::min(other.read, trial.read);
    const bool is_swapped = name.has(Sense::latitude) ? gain >= 2 && gain * 5 >= trial.filled
                                                      : gain > 0 && other.read == trial.filled;
    return is_swapped ? "more rows can be read with the latitude and the longitude exchanged" : "";
  }
  // In a national grid a header that names the easting is believed, and the rows get a warning.
  const bool is_believed =
      settings.reads_own_grid() && (name.role == Role::easting || name.role == Role::eastward);
  const std::string label = column_label(survey, candidate.main_column());
  if (may_be_northing && other.is_in_area() == trial.is_in_area())
    return label + " could be either axis: surveyors often put the northing first, and call it X";
  if (is_believed || trial.is_in_area() || settings.outside == unigrid::OutsideArea::allow)
    return "";
  if (other.is_in_area())
    return label + " seems to be the northing: the rows fit the grid only if the two are swapped";
  const bool is_small = values.largest > 0 && values.largest < 1e5 &&
                        survey.values(candidate.last_column()).largest < 1e6 &&
                        !values.any(Trait::easting) && !values.any(Trait::negative);
  return is_small && settings.may_read_zones() &&
                 candidate.layout.fields.back().unit <= Unit::metres
             ? "the numbers are not like a UTM easting and northing"
             : "";
}

}  // namespace converter
