#include "plan/angle_columns.hpp"

#include <optional>
#include <utility>
#include <vector>

#include "plan/angle_links.hpp"

namespace converter {
namespace {

void add_fields(const AngleLinks& angle, std::size_t parts, bool with_doubtful_side, Plan& plan) {
  const auto add = [&](std::size_t step, const Link& link, bool wanted) {
    if (wanted && link.tie != Tie::none)
      plan.fields.push_back({part_after(angle.axis.degrees, step), link.column});
  };
  plan.fields.push_back({angle.axis.degrees, angle.degrees});
  add(1, angle.minutes, parts > 1);
  add(2, angle.seconds, parts > 2);
  add(3, angle.side, with_doubtful_side || angle.side.tie == Tie::name);
}

/// Whether the angle's hemisphere column is named for this axis alone, as "lat_hem" or "NS" is. If
/// so, the other angle would be expected to have such a column too.
bool has_own_side(const Survey& survey, const AngleLinks& angle) {
  const Name& name = survey.name(angle.side.column);
  return angle.side.tie == Tie::name &&
         (name.has(angle.axis.name) || name.has(angle.axis.positive));
}

}  // namespace

Candidates angle_candidates(const Survey& survey, std::size_t lat, std::size_t lon) {
  AngleLinks north{latitude_axis, lat, lon};
  AngleLinks east{longitude_axis, lon, lat};
  const std::vector<std::size_t> counts = link_parts(survey, north, east);
  const bool sides_in_doubt = link_sides(survey, north, east);

  Candidates candidates;
  for (const std::size_t parts : counts) {
    for (const bool with_sides : {true, false}) {
      if (!with_sides && !sides_in_doubt) continue;
      Plan& plan = candidates.emplace_back().plan;
      add_fields(north, parts, with_sides, plan);
      add_fields(east, parts, with_sides, plan);
    }
  }
  if (counts.size() > 1)
    cast_doubt("other columns could be the minutes or seconds of the degrees", candidates);
  if (sides_in_doubt) cast_doubt("a column of letters could be a hemisphere", candidates);
  for (const auto& [angle, other] : {std::pair(&north, &east), std::pair(&east, &north)}) {
    if (angle->side.tie != Tie::none) continue;
    if (const std::optional<std::size_t> unread = unread_side(survey, *angle)) {
      cast_doubt(column_label(survey, *unread) + " is named as a hemisphere, but is not understood",
                 candidates);
    }
    add_directions(survey, angle->axis, !has_signs(survey, *angle) && has_own_side(survey, *other),
                   candidates);
  }
  if (counts[0] == 1) add_angle_units(survey, candidates);
  return candidates;
}

}  // namespace converter
