#include "plan/angle_links.hpp"

#include <cstdlib>
#include <tuple>

namespace converter {
namespace {

/// What ties a column to an angle, from the weakest to the strongest.
enum class Tie : std::uint8_t {
  none,
  cells,      ///< its cells alone
  place,      ///< its cells, and where it stands
  bare_name,  ///< its cells and a name such as "Min" or "Dir", which other things have too
  name,
};

struct Link {
  Tie tie = Tie::none;
  std::size_t column = 0;
};

bool is_signed(const Values& values) {
  return values.any(Trait::negative) || values.mostly(Trait::lettered);
}

/// Whether a column called `name` could belong to the angle, rather than to the other axis or to
/// another position in the row. "end_lat_min", for example, cannot belong to "start_lat".
bool could_own(const Name& angle, const Axis& axis, const Name& name) {
  return !name.has(axis.other_name) && !name.has(Sense::spoiler) &&
         (name.owner == angle.owner || (name.is_bare() && !name.has(axis.name)));
}

/// Finds the minutes or seconds, as `part` says, of the column `whole`, which has the next larger
/// unit. That must hold whole numbers for a smaller part to follow.
Link part_of(const Survey& survey, const Layout& layout, const Axis& axis, Sense part,
             std::size_t whole) {
  const Name& angle = survey.name(layout.find(axis.degrees)->column);
  const Values& wholes = survey.values(whole);
  // Beside "lat_max", "lat_min" is more likely a minimum than minutes.
  const bool seeks_name =
      angle.has(axis.name) && std::ranges::none_of(survey.columns, [&](const Column& column) {
        return column.name.has(axis.name) && column.name.has(Sense::maximum);
      });
  Link best;
  for (std::size_t step = 1; step < survey.columns.size(); ++step) {
    const std::size_t i = (whole + step) % survey.columns.size();
    const auto& [name, values, grid] = survey.columns[i];
    if (layout.uses(i) || values.holds_sides() ||
        (wholes.filled > 0 &&
         wholes.count(Trait::whole) * 2 < std::max<std::size_t>(values.filled, 1)))
      continue;
    // A header that spans merged cells leaves the later names blank, and "S" may be the seconds.
    const bool is_next = i == whole + 1 && (name.role == Role::none ||
                                            name.role == Role::northward || name.has(axis.name));
    const bool is_bare = survey.has_header() && name.is_bare() && !name.has(axis.other_name) &&
                         (name.has(part) || name.words.empty());
    const bool fits = values.all(Trait::sixtieths) && !values.any(Trait::negative);
    if (seeks_name && name.has(axis.name) && name.has(part) && !name.has(Sense::degrees) &&
        could_own(angle, axis, name))
      return {Tie::name, i};
    if (is_next && is_bare &&
        (values.mostly(Trait::sixtieths) || (values.filled == 0 && name.has(part))))
      best = {Tie::bare_name, i};
    const bool is_stray =
        is_bare && name.has(part) && name.role == Role::none && wholes.all(Trait::whole);
    if (best.tie == Tie::none && fits && (is_next || is_stray)) best = {Tie::place, i};
  }
  return best;
}

/// The readings of two angles with more and with fewer parts, the most first.
Candidates with_parts(const Survey& survey, std::size_t lat, std::size_t lon) {
  Candidates found{{{{{Part::lat, lat}, {Part::lon, lon}}}}};
  const bool are_whole =
      survey.values(lat).all(Trait::whole) && survey.values(lon).all(Trait::whole);
  for (std::size_t step = 1; step <= 2; ++step) {
    Candidate fuller = found[0];
    std::vector<Tie> ties;
    for (const Axis& axis : lat < lon ? std::array{latitude_axis, longitude_axis}
                                      : std::array{longitude_axis, latitude_axis}) {
      const Field* const whole = fuller.layout.find(part_after(axis.degrees, step - 1));
      const Link link = whole == nullptr
                            ? Link{}
                            : part_of(survey, fuller.layout, axis,
                                      step == 1 ? Sense::minutes : Sense::seconds, whole->column);
      if (link.tie != Tie::none)
        fuller = fuller.with({part_after(axis.degrees, step), link.column});
      ties.push_back(link.tie);
    }
    const auto [weaker, stronger] = std::ranges::minmax(ties);
    if (weaker == Tie::none && stronger < (are_whole ? Tie::bare_name : Tie::name)) break;
    if (found.size() == 1 && (weaker >= Tie::bare_name || stronger == Tie::name)) found.clear();
    found.insert(found.begin(), fuller);
  }
  if (found.size() > 1)
    cast_doubt("other columns could be the minutes or seconds of the degrees", found);
  return found;
}

/// How many columns after the angle's numbers `column` stands; negative if it is before them.
std::ptrdiff_t offset_of(std::size_t column, const Layout& layout, const Axis& axis) {
  std::vector<std::size_t> own;
  for (const Field& field : layout.fields) {
    if (field.part >= axis.degrees && field.part < part_after(axis.degrees, 3))
      own.push_back(field.column);
  }
  const auto [first, last] = std::ranges::minmax(own);
  return static_cast<std::ptrdiff_t>(column) -
         static_cast<std::ptrdiff_t>(column > last ? last : first);
}

Tie side_tie(const Survey& survey, const Layout& layout, const Axis& axis, std::size_t column) {
  const auto& [name, values, grid] = survey.columns[column];
  const Column& angle = survey.columns[layout.find(axis.degrees)->column];
  const bool has_signs = is_signed(survey.values(layout.find(Part::lat)->column)) ||
                         is_signed(survey.values(layout.find(Part::lon)->column));
  const bool says_side =
      name.has(Sense::hemisphere) || (name.has(axis.positive) && name.has(axis.negative));
  if (layout.uses(column) || values.filled == 0) return Tie::none;
  // A hemisphere that is named as one is taken even if it is not understood, so that its rows fail.
  const bool is_unread = says_side && !name.has(Sense::height) && !has_signs &&
                         !values.holds_sides() &&
                         (name.has(axis.name) || offset_of(column, layout, axis) == 1);
  if (could_own(angle.name, axis, name) &&
      (is_unread || ((says_side || name.has(axis.name)) && values.mostly(axis.sides))))
    return Tie::name;
  // Otherwise four fifths of its cells must be hemispheres of this axis, and the angle have no
  // signs.
  const bool is_compass =
      name.has(Sense::course) || (values.any(Trait::north_south) && values.any(Trait::east_west));
  if (is_compass || name.has(axis.other_name) || values.count(axis.sides) * 5 < values.filled * 4 ||
      is_signed(angle.values))
    return Tie::none;
  if (name.has(Sense::pointer) && name.is_bare()) return Tie::bare_name;
  return has_signs                                        ? Tie::none
         : std::abs(offset_of(column, layout, axis)) == 1 ? Tie::place
                                                          : Tie::cells;
}

/// A hemisphere for each angle: the pair with the strongest ties, then one that is named and placed
/// alike, and then the nearest.
std::pair<Link, Link> sides_of(const Survey& survey, const Layout& layout) {
  const auto links = [&](const Axis& axis) {
    constexpr std::size_t most = 32;
    std::vector<Link> found(1);
    for (std::size_t i = 0; i < survey.columns.size() && found.size() < most; ++i) {
      if (const Tie tie = side_tie(survey, layout, axis, i); tie != Tie::none)
        found.push_back({tie, i});
    }
    return found;
  };
  const auto merit = [&](const Link& y, const Link& x) {
    const bool has_both = std::min(y.tie, x.tie) != Tie::none;
    const std::ptrdiff_t dy = offset_of(y.column, layout, latitude_axis);
    const std::ptrdiff_t dx = offset_of(x.column, layout, longitude_axis);
    return std::tuple(std::max(y.tie, x.tie), std::min(y.tie, x.tie),
                      has_both && survey.name(y.column).style == survey.name(x.column).style,
                      has_both && dy == dx, -std::abs(dy) - std::abs(dx), dy + dx);
  };
  std::pair<Link, Link> best;
  const std::vector<Link> others = links(longitude_axis);
  for (const Link& y : links(latitude_axis)) {
    for (const Link& x : others)
      best = merit(y, x) > merit(best.first, best.second) ? std::pair(y, x) : best;
  }
  return best;
}

}  // namespace

Candidates with_linked_columns(const Survey& survey, std::size_t lat, std::size_t lon) {
  const Candidates numbers = with_parts(survey, lat, lon);
  const auto [north, east] = sides_of(survey, numbers[0].layout);
  const auto [weaker, stronger] = std::minmax(north.tie, east.tie);
  const bool are_sure = weaker >= Tie::place || (weaker == Tie::cells && stronger == Tie::name);
  // A column that only seems to be a hemisphere is worth a question only if it would change a sign.
  const auto flips = [&](const Link& side) {
    return survey.values(side.column).any(Trait::south_or_west);
  };
  const bool both_matter = weaker != Tie::none && (flips(north) || flips(east));
  Candidates found;
  for (Candidate without : numbers) {
    Candidate with = without;
    for (const auto& [part, side] :
         {std::pair(Part::north_south, north), std::pair(Part::east_west, east)}) {
      const bool is_sure = are_sure || side.tie == Tie::name;
      if (is_sure) without = without.with({part, side.column});
      if (is_sure || both_matter || (side.tie >= Tie::place && flips(side)))
        with = with.with({part, side.column});
    }
    if (with.layout.fields != without.layout.fields) found.push_back(with);
    found.push_back(without);
  }
  if (found.size() > numbers.size()) cast_doubt("a column of letters could be a hemisphere", found);
  for (Candidate& candidate : found) sort_fields(candidate.layout);
  return found;
}

}  // namespace converter
