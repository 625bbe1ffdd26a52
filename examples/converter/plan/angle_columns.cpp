#include "plan/angle_columns.hpp"

#include <algorithm>

#include <cstdlib>
#include <optional>
#include <tuple>
#include <utility>

#include "plan/angle_headers.hpp"

namespace converter {
namespace {

/// What says that a column belongs to an angle.
enum class Tie : std::uint8_t {
  none,
  cells,      ///< its cells alone
  place,      ///< its cells, and that it stands next to the angle
  bare_name,  ///< those and a name such as "Min" or "Dir", which others have too
  name,
};

struct Link {
  Tie tie = Tie::none;
  std::size_t column = 0;
};

/// The columns that may belong to one angle.
class AngleColumns {
 public:
  AngleColumns(const Survey& survey, const Axis& axis, std::size_t degrees, std::size_t other)
      : survey_(&survey), axis_(axis), degrees_(degrees), other_(other) {
    minutes = part_after_column(Sense::minutes, degrees);
    if (minutes.tie != Tie::none) seconds = part_after_column(Sense::seconds, minutes.column);
  }

  Link minutes;
  Link seconds;
  Link side;

  /// The columns that could be its hemisphere; the first is none.
  [[nodiscard]] std::vector<Link> possible_sides() const {
    constexpr std::size_t most = 32;
    std::vector<Link> links(1);
    for (std::size_t i = 0; i < survey_->columns.size() && links.size() < most; ++i) {
      if (const Tie tie = side_tie(i); tie != Tie::none) links.push_back({tie, i});
    }
    return links;
  }

  /// How many columns after the angle one stands; negative before it.
  [[nodiscard]] std::ptrdiff_t offset_of(const Link& link) const {
    return static_cast<std::ptrdiff_t>(link.column) -
           static_cast<std::ptrdiff_t>(link.column > last() ? last() : first());
  }

  void add_to(Plan& plan, std::size_t parts, bool with_side) const {
    plan.fields.push_back({axis_.degrees, degrees_});
    if (parts > 1 && minutes.tie != Tie::none) {
      plan.fields.push_back({part_after(axis_.degrees, 1), minutes.column});
    }
    if (parts > 2 && seconds.tie != Tie::none) {
      plan.fields.push_back({part_after(axis_.degrees, 2), seconds.column});
    }
    if (with_side && side.tie != Tie::none) {
      plan.fields.push_back({part_after(axis_.degrees, 3), side.column});
    }
  }

  [[nodiscard]] const Axis& axis() const { return axis_; }

  /// Whether its hemisphere's column is named for this axis alone, as the other's would then be.
  [[nodiscard]] bool has_own_side() const {
    return side.tie == Tie::name && (survey_->name(side.column).has(axis_.name) ||
                                     survey_->name(side.column).has(axis_.positive));
  }

  [[nodiscard]] bool side_flips() const {
    return side.tie != Tie::none && survey_->values(side.column).any(Trait::south_or_west);
  }

  /// A column that is named as this angle's hemisphere, but whose cells are not understood.
  [[nodiscard]] std::optional<std::size_t> unread_side() const {
    for (std::size_t i = 0; i < survey_->columns.size() && side.tie == Tie::none; ++i) {
      const Name& name = survey_->name(i);
      const bool says_side = (name.has(Sense::hemisphere) && !name.has(Sense::height)) ||
                             (name.has(axis_.positive) && name.has(axis_.negative));
      if (says_side && !is_taken(i) && is_mine(name) && survey_->values(i).filled > 0 &&
          !holds_sides(survey_->values(i)) && (name.has(axis_.name) || i == last() + 1)) {
        return i;
      }
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::size_t first() const {
    return std::min({degrees_, column_or_own(minutes), column_or_own(seconds)});
  }
  [[nodiscard]] std::size_t last() const {
    return std::max({degrees_, column_or_own(minutes), column_or_own(seconds)});
  }
  [[nodiscard]] std::size_t column_or_own(const Link& link) const {
    return link.tie == Tie::none ? degrees_ : link.column;
  }
  [[nodiscard]] bool is_taken(std::size_t column) const {
    return column == degrees_ || column == other_ || column == column_or_own(minutes) ||
           column == column_or_own(seconds);
  }
  [[nodiscard]] bool is_mine(const Name& name) const {
    return !name.has(axis_.other_name) && !name.has(Sense::spoiler) &&
           (name.owner == survey_->name(degrees_).owner ||
            (name.is_bare() && !name.has(axis_.name)));
  }
  /// Whether "min" beside this axis is more likely a minimum.
  [[nodiscard]] bool has_maximum() const {
    return std::any_of(survey_->columns.begin(), survey_->columns.end(), [&](const Column& column) {
      return column.name.has(axis_.name) && column.name.has(Sense::maximum);
    });
  }

  /// The minutes or the seconds that go with the whole numbers in `whole`.
  [[nodiscard]] Link part_after_column(Sense part, std::size_t whole) const {
    const Values& wholes = survey_->values(whole);
    const auto can_follow = [&](std::size_t i) {
      const Values& values = survey_->values(i);
      return !is_taken(i) && i != whole && !holds_sides(values) &&
             (wholes.filled == 0 ||
              wholes.count(Trait::whole) * 2 >= std::max<std::size_t>(values.filled, 1));
    };
    const std::size_t count = survey_->columns.size();
    for (std::size_t step = 1; step < count && survey_->name(degrees_).has(axis_.name); ++step) {
      const std::size_t i = (whole + step) % count;
      const Name& name = survey_->name(i);
      if (name.has(axis_.name) && name.has(part) && !name.has(Sense::degrees) && is_mine(name) &&
          can_follow(i) && !has_maximum()) {
        return {Tie::name, i};
      }
    }
    const std::size_t next = whole + 1;
    if (next == count || !can_follow(next)) return {};
    const Name& name = survey_->name(next);
    const bool named = name.is_bare() && (name.has(part) || name.words.empty()) &&
                       survey_->has_header() && !name.has(axis_.other_name);
    const Values& values = survey_->values(next);
    if (named && (values.mostly(Trait::sixtieths) || (survey_->rows.empty() && name.has(part)))) {
      return {Tie::bare_name, next};
    }
    const bool could_be = name.role == Role::none || name.has(axis_.name);
    return could_be && values.all(Trait::sixtieths) && !values.any(Trait::negative)
               ? Link{Tie::place, next}
               : Link{};
  }

  [[nodiscard]] Tie side_tie(std::size_t column) const {
    const Name& name = survey_->name(column);
    const Values& values = survey_->values(column);
    if (is_taken(column) || !values.any(axis_.sides)) return Tie::none;
    const bool says_side = name.has(axis_.name) || name.has(Sense::hemisphere) ||
                           (name.has(axis_.positive) && name.has(axis_.negative));
    if (says_side && is_mine(name) && values.mostly(axis_.sides)) return Tie::name;
    const bool has_both = values.any(Trait::north_south) && values.any(Trait::east_west);
    if (name.has(Sense::course) || name.has(axis_.other_name) || has_both ||
        values.count(axis_.sides) * 5 < values.filled * 4) {
      return Tie::none;
    }
    if (name.has(Sense::pointer) && name.is_bare()) return Tie::bare_name;
    return column == last() + 1 || column + 1 == first() ? Tie::place : Tie::cells;
  }

  const Survey* survey_;
  Axis axis_;
  std::size_t degrees_;
  std::size_t other_;  // the other angle's degrees
};

/// The counts of parts that the angles could have, the greatest first. What only one of the two
/// has, or only cells suggest, is in doubt.
std::vector<std::size_t> counts_of_parts(AngleColumns& lat, AngleColumns& lon, bool are_whole) {
  std::vector<std::size_t> counts{1};
  for (Link AngleColumns::* part : {&AngleColumns::minutes, &AngleColumns::seconds}) {
    const auto [weaker, stronger] = std::minmax((lat.*part).tie, (lon.*part).tie);
    if (stronger == Tie::none || (weaker == Tie::none && (stronger == Tie::place ||
                                                          (stronger != Tie::name && !are_whole)))) {
      lat.*part = lon.*part = lat.seconds = lon.seconds = {};
      break;
    }
    const std::size_t more = counts[0] + 1;
    if (counts.size() == 1 && (weaker >= Tie::bare_name || stronger == Tie::name)) counts.clear();
    counts.insert(counts.begin(), more);
  }
  return counts;
}

/// Gives the angles the two columns that are best tied to them, most alike, and nearest.
void find_sides(const Survey& survey, AngleColumns& lat, AngleColumns& lon) {
  const auto merit = [&](const Link& y, const Link& x) {
    const auto [weaker, stronger] = std::minmax(y.tie, x.tie);
    const bool has_both = weaker != Tie::none;
    return std::tuple(stronger, weaker,
                      has_both && survey.name(y.column).style == survey.name(x.column).style,
                      has_both && lat.offset_of(y) == lon.offset_of(x),
                      -std::abs(lat.offset_of(y)) - std::abs(lon.offset_of(x)),
                      lat.offset_of(y) + lon.offset_of(x));
  };
  const std::vector<Link> others = lon.possible_sides();
  for (const Link& y : lat.possible_sides()) {
    for (const Link& x : others) {
      if (merit(y, x) <= merit(lat.side, lon.side)) continue;
      lat.side = y;
      lon.side = x;
    }
  }
}

/// Drops the hemispheres that only seem so. Gives whether those that stay are in doubt.
bool sift_sides(AngleColumns& lat, AngleColumns& lon, bool has_signs) {
  for (AngleColumns* angle : {&lat, &lon}) {
    if (has_signs && angle->side.tie != Tie::name) angle->side = {};
  }
  const auto [weaker, stronger] = std::minmax({lat.side.tie, lon.side.tie});
  if (weaker >= Tie::place || (weaker == Tie::cells && stronger == Tie::name)) return false;
  bool in_doubt = false;
  for (AngleColumns* angle : {&lat, &lon}) {
    if (angle->side.tie == Tie::name) continue;
    const bool counts = weaker == Tie::none ? angle->side.tie >= Tie::place && angle->side_flips()
                                            : lat.side_flips() || lon.side_flips();
    in_doubt = in_doubt || counts;
    if (!counts) angle->side = {};
  }
  return in_doubt;
}

/// Two columns named just "Min", or "Sec", may stand apart from their degrees, in the same order.
void pair_strays(const Survey& survey, Sense part, Link& first, Link& second) {
  if (std::min(first.tie, second.tie) >= Tie::bare_name ||
      std::max(first.tie, second.tie) == Tie::name)
    return;
  std::vector<std::size_t> strays;
  for (std::size_t i = 0; i < survey.columns.size(); ++i) {
    const auto& [name, values] = survey.columns[i];
    if (name.has(part) && name.is_bare() && name.role == Role::none &&
        values.mostly(Trait::sixtieths))
      strays.push_back(i);
  }
  if (strays.size() != 2) return;
  first = {Tie::place, strays[0]};
  second = {Tie::place, strays[1]};
}

}  // namespace

bool holds_sides(const Values& values) {
  return values.mostly(Trait::north_south) || values.mostly(Trait::east_west);
}

Candidates angle_candidates(const Survey& survey, std::size_t lat, std::size_t lon) {
  AngleColumns north(survey, latitude_axis, lat, lon);
  AngleColumns east(survey, longitude_axis, lon, lat);
  const bool are_whole =
      survey.values(lat).all(Trait::whole) && survey.values(lon).all(Trait::whole);
  if (are_whole) {
    AngleColumns& first = lat < lon ? north : east;
    AngleColumns& second = lat < lon ? east : north;
    pair_strays(survey, Sense::minutes, first.minutes, second.minutes);
    pair_strays(survey, Sense::seconds, first.seconds, second.seconds);
  }
  const std::vector<std::size_t> counts = counts_of_parts(north, east, are_whole);
  const auto is_signed = [&](std::size_t column) {
    return survey.values(column).any(Trait::negative) ||
           survey.values(column).mostly(Trait::lettered);
  };
  const bool has_signs = is_signed(lat) || is_signed(lon);
  find_sides(survey, north, east);
  const bool sides_in_doubt = sift_sides(north, east, has_signs);

  Candidates candidates;
  for (const std::size_t parts : counts) {
    for (const bool with_sides : sides_in_doubt ? std::vector{true, false} : std::vector{true}) {
      Plan& plan = candidates.emplace_back().plan;
      north.add_to(plan, parts, with_sides || north.side.tie == Tie::name);
      east.add_to(plan, parts, with_sides || east.side.tie == Tie::name);
    }
  }
  if (counts.size() > 1)
    cast_doubt("other columns could be the minutes or seconds of the degrees", candidates);
  if (sides_in_doubt) cast_doubt("a column of letters could be a hemisphere", candidates);
  for (const auto& [angle, other] : {std::pair(&north, &east), std::pair(&east, &north)}) {
    if (const std::optional<std::size_t> unread = angle->unread_side(); unread && !has_signs) {
      cast_doubt(column_label(survey, *unread) + " is named as a hemisphere, but is not understood",
                 candidates);
    }
    if (angle->side.tie == Tie::none)
      add_directions(survey, angle->axis(), !has_signs && other->has_own_side(), candidates);
  }
  if (counts[0] == 1) add_angle_units(survey, candidates);
  return candidates;
}

}  // namespace converter
