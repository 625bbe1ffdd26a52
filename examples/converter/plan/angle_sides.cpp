// Finds the column of an angle's hemisphere.
#include <algorithm>
#include <cstdlib>
#include <tuple>
#include <vector>

#include "plan/angle_links.hpp"

namespace converter {
namespace {

bool is_signed(const Values& values) {
  return values.any(Trait::negative) || values.mostly(Trait::lettered);
}

bool names_both_sides(const Name& name, const Axis& axis) {
  return name.has(axis.positive) && name.has(axis.negative);
}

Tie side_tie(const Survey& survey, const AngleLinks& angle, std::size_t column) {
  const Axis& axis = angle.axis;
  const auto& [name, values] = survey.columns[column];
  if (angle.is_taken(column) || !values.any(axis.sides)) return Tie::none;
  const bool says_side =
      name.has(axis.name) || name.has(Sense::hemisphere) || names_both_sides(name, axis);
  if (says_side && angle.could_own(survey, name) && values.mostly(axis.sides)) return Tie::name;
  // If its name does not make it the hemisphere, at least four fifths of the column's cells must be
  // hemispheres of this axis, and the angle must have no signs of its own.
  const bool is_compass =
      name.has(Sense::course) || (values.any(Trait::north_south) && values.any(Trait::east_west));
  if (is_compass || name.has(axis.other_name) || values.count(axis.sides) * 5 < values.filled * 4 ||
      is_signed(survey.values(angle.degrees))) {
    return Tie::none;
  }
  if (name.has(Sense::pointer) && name.is_bare()) return Tie::bare_name;
  if (has_signs(survey, angle)) return Tie::none;
  return column == angle.last() + 1 || column + 1 == angle.first() ? Tie::place : Tie::cells;
}

/// The columns that could be the angle's hemisphere. The first entry is an empty link, which stands
/// for having no such column.
std::vector<Link> possible_sides(const Survey& survey, const AngleLinks& angle) {
  constexpr std::size_t most = 32;
  std::vector<Link> links(1);
  for (std::size_t i = 0; i < survey.columns.size() && links.size() < most; ++i) {
    if (const Tie tie = side_tie(survey, angle, i); tie != Tie::none) links.push_back({tie, i});
  }
  return links;
}

/// How many columns after the angle's numbers the linked column stands. It is negative if the
/// column stands before them.
std::ptrdiff_t offset_of(const Link& link, const AngleLinks& angle) {
  return static_cast<std::ptrdiff_t>(link.column) -
         static_cast<std::ptrdiff_t>(link.column > angle.last() ? angle.last() : angle.first());
}

/// Chooses a hemisphere column for each angle. It prefers the pair with the strongest evidence,
/// then a pair that is named and placed alike, and then the pair that is nearest to its angles.
void choose_sides(const Survey& survey, AngleLinks& lat, AngleLinks& lon) {
  const auto merit = [&](const Link& y, const Link& x) {
    const bool has_both = std::min(y.tie, x.tie) != Tie::none;
    const std::ptrdiff_t dy = offset_of(y, lat);
    const std::ptrdiff_t dx = offset_of(x, lon);
    return std::tuple(std::max(y.tie, x.tie), std::min(y.tie, x.tie),
                      has_both && survey.name(y.column).style == survey.name(x.column).style,
                      has_both && dy == dx, -std::abs(dy) - std::abs(dx), dy + dx);
  };
  const std::vector<Link> others = possible_sides(survey, lon);
  for (const Link& y : possible_sides(survey, lat)) {
    for (const Link& x : others) {
      if (merit(y, x) <= merit(lat.side, lon.side)) continue;
      lat.side = y;
      lon.side = x;
    }
  }
}

}  // namespace

bool has_signs(const Survey& survey, const AngleLinks& angle) {
  return is_signed(survey.values(angle.degrees)) || is_signed(survey.values(angle.other));
}

bool link_sides(const Survey& survey, AngleLinks& lat, AngleLinks& lon) {
  choose_sides(survey, lat, lon);
  const Tie weaker = std::min(lat.side.tie, lon.side.tie);
  const Tie stronger = std::max(lat.side.tie, lon.side.tie);
  if (weaker >= Tie::place || (weaker == Tie::cells && stronger == Tie::name)) return false;
  // A column that only seems to be a hemisphere is worth a question only if it would change a sign,
  // which needs some cell to say south or west. Otherwise it is dropped.
  const auto flips = [&](const Link& side) {
    return survey.values(side.column).any(Trait::south_or_west);
  };
  const bool both_matter = weaker != Tie::none && (flips(lat.side) || flips(lon.side));
  bool in_doubt = false;
  for (Link* side : {&lat.side, &lon.side}) {
    if (side->tie == Tie::name) continue;
    const bool matters = both_matter || (side->tie >= Tie::place && flips(*side));
    in_doubt = in_doubt || matters;
    if (!matters) *side = {};
  }
  return in_doubt;
}

std::optional<std::size_t> unread_side(const Survey& survey, const AngleLinks& angle) {
  if (angle.side.tie != Tie::none || has_signs(survey, angle)) return std::nullopt;
  for (std::size_t i = 0; i < survey.columns.size(); ++i) {
    const auto& [name, values] = survey.columns[i];
    const bool says_side = (name.has(Sense::hemisphere) && !name.has(Sense::height)) ||
                           names_both_sides(name, angle.axis);
    const bool is_its = !angle.is_taken(i) && angle.could_own(survey, name) &&
                        (name.has(angle.axis.name) || i == angle.last() + 1);
    if (says_side && is_its && values.filled > 0 && !values.holds_sides()) return i;
  }
  return std::nullopt;
}

}  // namespace converter
