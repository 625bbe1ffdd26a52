#include "plan/angle_headers.hpp"

#include <algorithm>
#include <concepts>
#include <utility>
#include <vector>

namespace converter {
namespace {

const Column& column_of(const Survey& survey, const Candidates& candidates, Part part) {
  return survey.columns[candidates[0].plan.find(part)->column];
}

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
  return std::any_of(survey.columns.begin(), survey.columns.end(), [&](const Column& other) {
    return other.name.role == name.role && other.name.has(axis.positive) &&
           !other.name.has(axis.negative) && !other.values.mostly(axis.sides);
  });
}

/// The directions that a column's header and cells allow. The one that assumes the least comes
/// last. `other` is the name of the other angle's column.
std::vector<Direction> directions_of(const Survey& survey, const Axis& axis, const Column& own,
                                     const Name& other) {
  const auto& [name, values] = own;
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
  const auto& [name, values] = lat;
  const Unit unit = std::max(name.angle_unit, lon.angle_unit);
  if (!values.mostly(Trait::number) && values.filled > 0) return {Unit::none};
  if (unit == Unit::none && name.says("dms") && values.decimals >= 4)
    return {Unit::dotted_seconds, unit};
  const bool would_be_large = unit >= Unit::millionths && unit <= Unit::packed_seconds;
  if (would_be_large && values.mostly(Trait::latitude)) return {unit, Unit::none};
  return {unit};
}

/// Replaces each candidate by several copies, one for each of `values`. `apply` is called with each
/// field of a copy and that copy's value.
template <class Value, std::invocable<Field&, Value> Apply>
void vary(const std::vector<Value>& values, Apply apply, Candidates& candidates) {
  Candidates varied;
  for (const Candidate& candidate : candidates) {
    for (const Value value : values) {
      for (Field& field : varied.emplace_back(candidate).plan.fields) apply(field, value);
    }
  }
  candidates = std::move(varied);
}

}  // namespace

void add_directions(const Survey& survey, const Axis& axis, bool lacks_side,
                    Candidates& candidates) {
  const Column& own = column_of(survey, candidates, axis.degrees);
  const Column& other =
      column_of(survey, candidates, axis.degrees == Part::lat ? Part::lon : Part::lat);
  const std::string label = column_label(survey, candidates[0].plan.find(axis.degrees)->column);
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
      [&](Field& field, Direction direction) {
        if (field.part == axis.degrees) field.direction = direction;
      },
      candidates);
}

void add_angle_units(const Survey& survey, Candidates& candidates) {
  const std::vector<Unit> possible = units_of(column_of(survey, candidates, Part::lat),
                                              column_of(survey, candidates, Part::lon).name);
  if (possible.size() > 1) {
    cast_doubt(column_label(survey, candidates[0].main_column()) +
                   " names a notation, but its numbers could be degrees",
               candidates);
  }
  vary(
      possible,
      [](Field& field, Unit unit) {
        if (is_degrees(field.part)) field.unit = unit;
      },
      candidates);
}

}  // namespace converter
