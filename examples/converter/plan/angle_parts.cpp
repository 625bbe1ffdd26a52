// Finds the columns of an angle's minutes and seconds.
#include <algorithm>
#include <vector>

#include "plan/angle_links.hpp"

namespace converter {
namespace {

/// Whether some column is named as a maximum of this axis, as "lat_max" is. If so, "lat_min" is
/// more likely a minimum than minutes.
bool has_maximum(const Survey& survey, const Axis& axis) {
  return std::any_of(survey.columns.begin(), survey.columns.end(), [&](const Column& column) {
    return column.name.has(axis.name) && column.name.has(Sense::maximum);
  });
}

/// Finds the column of minutes or seconds, as `part` says, that goes with the column `whole`. That
/// column holds the next larger unit, which must be whole numbers for a smaller part to follow.
Link part_after_column(const Survey& survey, const AngleLinks& angle, Sense part,
                       std::size_t whole) {
  const Axis& axis = angle.axis;
  const Values& wholes = survey.values(whole);
  const auto can_follow = [&](std::size_t i) {
    const Values& values = survey.values(i);
    return !angle.is_taken(i) && !values.holds_sides() &&
           (wholes.filled == 0 ||
            wholes.count(Trait::whole) * 2 >= std::max<std::size_t>(values.filled, 1));
  };
  const std::size_t count = survey.columns.size();
  const bool seeks_name = survey.name(angle.degrees).has(axis.name) && !has_maximum(survey, axis);
  for (std::size_t step = 1; step < count && seeks_name; ++step) {
    const std::size_t i = (whole + step) % count;
    const Name& name = survey.name(i);
    if (name.has(axis.name) && name.has(part) && !name.has(Sense::degrees) &&
        angle.could_own(survey, name) && can_follow(i)) {
      return {Tie::name, i};
    }
  }
  const std::size_t next = whole + 1;
  if (next == count || !can_follow(next)) return {};
  const Name& name = survey.name(next);
  const Values& values = survey.values(next);
  if (name.role != Role::none && name.role != Role::northward && !name.has(axis.name))
    return {};  // a column called "S" has the role `northward`, but may be the seconds
  // A blank name counts too: when a spreadsheet's header spans merged cells, only the first of
  // those columns gets the name.
  const bool is_named = survey.has_header() && name.is_bare() && !name.has(axis.other_name) &&
                        (name.has(part) || name.words.empty());
  if (is_named && (values.mostly(Trait::sixtieths) || (values.filled == 0 && name.has(part))))
    return {Tie::bare_name, next};
  const bool could_be = values.all(Trait::sixtieths) && !values.any(Trait::negative);
  return could_be ? Link{Tie::place, next} : Link{};
}

/// Links minutes or seconds that do not stand next to their degrees, as in "Lat,Lon,Min,Min". If
/// exactly two columns have such a bare name, the first goes to the angle that comes first in the
/// row, and the second to the other angle.
void pair_strays(const Survey& survey, Sense part, Link& first, Link& second) {
  if (std::min(first.tie, second.tie) >= Tie::bare_name ||
      std::max(first.tie, second.tie) == Tie::name)
    return;
  std::vector<std::size_t> strays;
  for (std::size_t i = 0; i < survey.columns.size(); ++i) {
    const Name& name = survey.name(i);
    if (name.has(part) && name.is_bare() && name.role == Role::none &&
        survey.values(i).mostly(Trait::sixtieths))
      strays.push_back(i);
  }
  if (strays.size() != 2) return;
  first = {Tie::place, strays[0]};
  second = {Tie::place, strays[1]};
}

}  // namespace

std::vector<std::size_t> link_parts(const Survey& survey, AngleLinks& lat, AngleLinks& lon) {
  for (AngleLinks* angle : {&lat, &lon}) {
    angle->minutes = part_after_column(survey, *angle, Sense::minutes, angle->degrees);
    if (angle->minutes.tie == Tie::none) continue;
    angle->seconds = part_after_column(survey, *angle, Sense::seconds, angle->minutes.column);
  }
  const bool are_whole =
      survey.values(lat.degrees).all(Trait::whole) && survey.values(lon.degrees).all(Trait::whole);
  if (are_whole) {
    AngleLinks& first = lat.degrees < lon.degrees ? lat : lon;
    AngleLinks& second = lat.degrees < lon.degrees ? lon : lat;
    pair_strays(survey, Sense::minutes, first.minutes, second.minutes);
    pair_strays(survey, Sense::seconds, first.seconds, second.seconds);
  }
  std::vector<std::size_t> counts{1};
  for (const auto part : {&AngleLinks::minutes, &AngleLinks::seconds}) {
    const Tie weaker = std::min((lat.*part).tie, (lon.*part).tie);
    const Tie stronger = std::max((lat.*part).tie, (lon.*part).tie);
    if (weaker == Tie::none && stronger < (are_whole ? Tie::bare_name : Tie::name)) {
      lat.*part = lon.*part = lat.seconds = lon.seconds = {};
      break;
    }
    const std::size_t more = counts[0] + 1;
    if (counts.size() == 1 && (weaker >= Tie::bare_name || stronger == Tie::name)) counts.clear();
    counts.insert(counts.begin(), more);
  }
  return counts;
}

}  // namespace converter
