#include "plan/other_readings.hpp"

#include <algorithm>
#include <array>

#include "plan/angles_by_cells.hpp"
#include "plan/grid_columns.hpp"
#include "plan/rivals.hpp"

namespace converter {
namespace {

/// Columns further apart than this are not taken for a pair. It leaves room for a hemisphere, a
/// height and an error between the two.
constexpr std::size_t widest_gap = 4;

/// Angles with fewer decimals than this are rough: three decimals of a degree are 100 m.
constexpr std::size_t fine_decimals = 3;

/// Whether two neighbouring columns could be metres on some grid, and so be a rival to angles that
/// have `decimals` decimals. Numbers of nine digits or more are taken as timestamps. Small numbers
/// are too often heights or counts, so they count only against rough angles. For example, a table
/// from a mine may have small coordinates on its own grid, beside a dip and an azimuth that look
/// like a latitude and a longitude.
bool could_be_grid(const Values& one, const Values& other, std::size_t decimals) {
  const auto [less, more] = std::minmax(one.largest, other.largest);
  const bool are_measured = std::min(one.decimals, other.decimals) > 0;
  if (more >= 1e8) return false;
  if (decimals < fine_decimals) return less >= 1e4 || (less > 360 && are_measured);
  return less >= 1e4 && more >= 1e5;
}

/// The notation in which two columns of numbers could be angles, and so be a rival to angles that
/// have `decimals` decimals. `Unit::none` means plain degrees. Returns nothing if they are no
/// rival.
std::optional<Unit> notation_of(const Values& one, const Values& other, std::size_t decimals) {
  const auto [less, more] = std::minmax(one.largest, other.largest);
  const std::size_t own = std::min(one.decimals, other.decimals);
  // Plain degrees are a rival only if they have as many decimals as the other angles. One decimal
  // is always needed, and `fine_decimals` are always enough.
  if (more <= 360)
    return own >= std::clamp<std::size_t>(decimals, 1, fine_decimals) ? std::optional(Unit::none)
                                                                      : std::nullopt;
  if (more <= 18'000 && own >= 2) return Unit::packed_minutes;
  if (less >= 1e6 && more >= 1e8 && own == 0) return Unit::ten_millionths;
  return std::nullopt;
}

/// Whether `grid` gives the same place as `own` for the first row that `own` reads, when its
/// easting and northing are taken in the zone of that place.
bool agrees_in_own_zone(Candidate grid, const Candidate& own, const Survey& survey,
                        const Settings& settings) {
  const auto& places = own.trial.places;
  const auto first = std::find_if(places.begin(), places.end(),
                                  [](const auto& place) { return place.has_value(); });
  grid.plan.zone = unigrid::zone_of(first->value_or(unigrid::LatLon{})).value_or({});
  Trial trial = try_plan(grid.plan, survey, settings);
  // Later rows may be in other zones.
  std::fill(trial.places.begin() + (first - places.begin()) + 1, trial.places.end(), std::nullopt);
  return agree(trial, own.trial, same_place + own.trial.cell_size);
}

}  // namespace

Candidates other_readings(const Candidate& own, const Survey& survey, const Settings& settings) {
  const bool is_numbers = own.plan.has(Part::lat) && own.plan.fields.size() == 2 &&
                          survey.values(own.main_column()).mostly(Trait::number);
  const std::size_t decimals = is_numbers
                                   ? std::min(survey.values(own.plan.fields[0].column).decimals,
                                              survey.values(own.plan.fields[1].column).decimals)
                                   : fine_decimals;
  const auto is_free = [&](std::size_t i) {
    return survey.values(i).mostly(Trait::number) && !survey.values(i).counts_rows &&
           !own.plan.uses(i);
  };
  Candidates angles;
  Candidates grids;
  const std::size_t width = width_to_weigh(survey);
  for (std::size_t i = 0; i < width; ++i) {
    for (std::size_t j = i + 1; j < width && j <= i + widest_gap && is_free(i); ++j) {
      if (!is_free(j)) continue;
      if (const std::optional<Unit> unit =
              notation_of(survey.values(i), survey.values(j), decimals);
          unit && settings.may_read_angles()) {
        angles.push_back({{{{Part::lat, i, *unit}, {Part::lon, j, *unit}}}});
        angles.push_back({{{{Part::lat, j, *unit}, {Part::lon, i, *unit}}}});
      }
      if (j > i + 1 || !settings.may_read_zones() ||
          !could_be_grid(survey.values(i), survey.values(j), decimals))
        continue;
      const Candidates orders{{lengths_plan(survey, Part::easting, std::array{i, j})},
                              {lengths_plan(survey, Part::easting, std::array{j, i})}};
      const auto agrees = [&](const Candidate& grid) {
        return agrees_in_own_zone(grid, own, survey, settings);
      };
      if (std::none_of(orders.begin(), orders.end(), agrees)) {
        grids.push_back(orders[survey.values(j).mostly(Trait::easting) &&
                                       !survey.values(i).mostly(Trait::easting)
                                   ? 1
                                   : 0]);
      }
    }
  }
  angles = filtered(with_trials(angles, survey, settings),
                    [](const Candidate& c) { return c.trial.works(); });
  // If two columns agree with `own` in one order, they only repeat its position. Drop every
  // candidate that uses them, so that the opposite order does not count as a rival.
  for (const Candidate& twin : filtered(angles, [&](const Candidate& c) {
         return agree(c.trial, own.trial, same_place + own.trial.cell_size);
       })) {
    std::erase_if(angles, [&](const Candidate& c) {
      return c.plan.uses(twin.plan.fields[0].column) || c.plan.uses(twin.plan.fields[1].column);
    });
  }
  extend(angles, with_trials(grids, survey, settings));
  return angles;
}

}  // namespace converter
