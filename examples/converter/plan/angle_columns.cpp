// What the headers and the neighbours of a latitude and a longitude add to them.
#include <tuple>
#include <utility>

#include "plan/angle_links.hpp"
#include "plan/readings.hpp"

namespace converter {
namespace {

/// Whether the name speaks of a sign, as "(-W)" and "west negative" do.
bool names_sign(const Name& name) {
  const std::string& text = name.text;
  const std::size_t minus = text.find('-', 1);
  return name.has(Sense::negative) ||
         (minus != std::string::npos && (text.find_first_of("([=,", minus - 1) == minus - 1 ||
                                         text.find_first_of(")],", minus) == minus + 1));
}

/// Whether "south" or "west" in `name` may mean an edge of a bounding box, and not a direction.
/// That is so when another column is named for the opposite edge, as in "lat_south,lat_north".
bool may_be_bound(const Survey& survey, const Axis& axis, const Name& name) {
  return std::ranges::any_of(survey.columns, [&](const Column& other) {
    return other.name.role == name.role && other.name.has(axis.positive) &&
           !other.name.has(axis.negative) && !other.values.mostly(axis.sides);
  });
}

/// The directions that a column's header and cells allow. The one that assumes the least comes
/// last. `other` is the name of the other angle's column.
std::vector<Direction> directions_of(const Survey& survey, const Axis& axis, const Column& own,
                                     const Name& other) {
  const auto& [name, values, grid] = own;
  // The letter O is east beside a German word, and west beside a Spanish one.
  const bool has_o = axis.degrees == Part::lon && name.has(Sense::east_or_west);
  if (has_o && (name.says("lange") || name.says("laenge") || name.says("langengrad")))
    return {Direction::positive};
  if (!name.has(axis.negative) && !has_o) return {Direction::by_sign};
  // In "lat_s,lon_s", where both names have it, the "s" need not mean south.
  const bool is_unclear = (has_o && !name.says("longitud")) || name.has(axis.positive) ||
                          names_sign(name) || other.has(axis.negative) ||
                          may_be_bound(survey, axis, name);
  if (is_unclear && values.mostly(Trait::lettered)) return {Direction::by_sign};
  if (values.any(Trait::negative)) {
    const bool names_both = name.has(axis.positive) && !names_sign(name) &&
                            !name.says("positive") && name.text.find('+') == std::string::npos;
    if (names_both) return {Direction::by_sign};
    return {Direction::flipped, Direction::by_sign};
  }
  if (is_unclear) return {Direction::negative, Direction::by_sign};
  return {Direction::negative};
}

}  // namespace

Candidates angle_candidates(const Survey& survey, std::size_t lat, std::size_t lon) {
  Candidates candidates = with_linked_columns(survey, lat, lon);
  const Layout fullest = candidates[0].layout;
  for (const auto& [axis, own, other] :
       {std::tuple(latitude_axis, lat, lon), std::tuple(longitude_axis, lon, lat)}) {
    if (fullest.has(part_after(axis.degrees, 3))) continue;
    const std::vector<Direction> directions =
        directions_of(survey, axis, survey.columns[own], survey.name(other));
    for (const Candidate& candidate : std::exchange(candidates, {})) {
      for (const Direction direction : directions)
        set_direction(candidates.emplace_back(candidate).layout, axis.degrees, direction);
    }
    if (directions.size() == 1) continue;
    cast_doubt(column_label(survey, own) +
                   (survey.values(own).any(Trait::negative)
                        ? " names a direction, but its numbers have signs already"
                        : " names a direction, which may or may not be that of its numbers"),
               candidates);
  }
  const Values& values = survey.values(lat);
  Unit unit = std::max(survey.name(lat).angle_unit, survey.name(lon).angle_unit);
  const bool is_dotted = unit == Unit::none && survey.name(lat).says("dms") && values.decimals >= 4;
  if (is_dotted) unit = Unit::dotted_seconds;
  const bool may_be_degrees =
      unit >= Unit::millionths && unit <= Unit::packed_seconds && values.mostly(Trait::latitude);
  if (fullest.has(Part::lat_minutes) || fullest.has(Part::lon_minutes) ||
      (!values.mostly(Trait::number) && values.filled > 0))
    return candidates;
  for (Candidate& candidate : candidates) set_unit(candidate.layout, unit);
  if (may_be_degrees || is_dotted)
    cast_doubt(column_label(survey, lat) + " names a notation, but its numbers could be degrees",
               candidates);
  return candidates;
}

}  // namespace converter
