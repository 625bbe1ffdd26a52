// What the headers and the neighbours of a latitude and a longitude add to them.
#include <array>
#include <concepts>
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
  // The direction is unclear in several cases. One is that the other angle's name has the same
  // sense: in "lat_s,lon_s" the "s" need not mean south.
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

/// The units that the headers and the cells allow. The one that assumes the least comes last.
std::vector<Unit> units_of(const Column& lat, const Name& lon) {
  const auto& [name, values, grid] = lat;
  const Unit unit = std::max(name.angle_unit, lon.angle_unit);
  if (!values.mostly(Trait::number) && values.filled > 0) return {Unit::none};
  if (unit == Unit::none && name.says("dms") && values.decimals >= 4)
    return {Unit::dotted_seconds, unit};
  const bool would_be_large = unit >= Unit::millionths && unit <= Unit::packed_seconds;
  if (would_be_large && values.mostly(Trait::latitude)) return {unit, Unit::none};
  return {unit};
}

/// Replaces each candidate by one copy for each of `values`, which `apply` sets in its layout.
template <class Value, std::invocable<Layout&, Value> Apply>
void vary(const std::vector<Value>& values, Apply apply, Candidates& candidates) {
  for (const Candidate& candidate : std::exchange(candidates, {})) {
    for (const Value value : values) apply(candidates.emplace_back(candidate).layout, value);
  }
}

/// Sets the direction of one axis from its header: "Longitude West" makes the numbers negative.
/// `lacks_side` says that only the other axis has a column for its hemisphere.
void add_directions(const Survey& survey, const Axis& axis, bool lacks_side,
                    Candidates& candidates) {
  const std::size_t column = candidates[0].layout.find(axis.degrees)->column;
  const Column& own = survey.columns[column];
  const Column& other =
      survey.columns
          [candidates[0].layout.find(axis.degrees == Part::lat ? Part::lon : Part::lat)->column];
  const std::string label = column_label(survey, column);
  std::vector<Direction> directions = directions_of(survey, axis, own, other.name);
  if (directions.size() > 1) {
    cast_doubt(label + (own.values.any(Trait::negative)
                            ? " names a direction, but its numbers have signs already"
                            : " names a direction, which may or may not be that of its numbers"),
               candidates);
  } else if (lacks_side && directions[0] == Direction::by_sign && !own.name.has(axis.positive)) {
    directions.insert(directions.begin(), Direction::negative);
    cast_doubt(label + " has neither signs nor a hemisphere, though the other angle has one",
               candidates);
  }
  vary(
      directions,
      [&](Layout& layout, Direction direction) { set_direction(layout, axis.degrees, direction); },
      candidates);
}

}  // namespace

Candidates angle_candidates(const Survey& survey, std::size_t lat, std::size_t lon) {
  Candidates candidates = with_linked_columns(survey, lat, lon);
  const Layout fullest = candidates[0].layout;
  const bool has_signs = std::ranges::any_of(std::array{lat, lon}, [&](std::size_t i) {
    return survey.values(i).any(Trait::negative) || survey.values(i).mostly(Trait::lettered);
  });
  for (const auto& [axis, other] :
       {std::pair(latitude_axis, longitude_axis), std::pair(longitude_axis, latitude_axis)}) {
    // If one angle has a column such as "lat_hem" or "NS", the other is expected to have one too.
    const Field* const side = fullest.find(part_after(other.degrees, 3));
    const bool lacks_side = !has_signs && side != nullptr &&
                            (survey.name(side->column).has(other.name) ||
                             survey.name(side->column).has(other.positive));
    if (!fullest.has(part_after(axis.degrees, 3)))
      add_directions(survey, axis, lacks_side, candidates);
  }
  if (fullest.has(Part::lat_minutes) || fullest.has(Part::lon_minutes)) return candidates;
  const std::vector<Unit> possible = units_of(survey.columns[lat], survey.name(lon));
  if (possible.size() > 1)
    cast_doubt(column_label(survey, lat) + " names a notation, but its numbers could be degrees",
               candidates);
  vary(possible, set_unit, candidates);
  return candidates;
}

}  // namespace converter
