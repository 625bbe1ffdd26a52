// The search for the columns that belong to an angle: its minutes, its seconds and its hemisphere.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "plan/angle_headers.hpp"

namespace converter {

/// What says that a column belongs to an angle.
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

struct AngleLinks {
  Axis axis{};
  std::size_t degrees = 0;
  std::size_t other = 0;  ///< the other angle's degrees
  Link minutes{};
  Link seconds{};
  Link side{};

  [[nodiscard]] std::size_t column_or_own(const Link& link) const {
    return link.tie == Tie::none ? degrees : link.column;
  }
  [[nodiscard]] std::size_t first() const {
    return std::min({degrees, column_or_own(minutes), column_or_own(seconds)});
  }
  [[nodiscard]] std::size_t last() const {
    return std::max({degrees, column_or_own(minutes), column_or_own(seconds)});
  }
  [[nodiscard]] bool is_taken(std::size_t column) const {
    return column == degrees || column == other || column == column_or_own(minutes) ||
           column == column_or_own(seconds);
  }
  /// Whether a name could be that of a part of this angle, rather than of another.
  [[nodiscard]] bool could_own(const Survey& survey, const Name& name) const {
    return !name.has(axis.other_name) && !name.has(Sense::spoiler) &&
           (name.owner == survey.name(degrees).owner || (name.is_bare() && !name.has(axis.name)));
  }
};

/// Finds the minutes and seconds. Gives the counts of parts that the angles could have, the
/// greatest first: what only one of the two has, or only cells suggest, is in doubt.
std::vector<std::size_t> link_parts(const Survey& survey, AngleLinks& lat, AngleLinks& lon);

/// Finds the hemispheres, once the parts are known. Gives whether they are in doubt.
bool link_sides(const Survey& survey, AngleLinks& lat, AngleLinks& lon);

/// Whether the numbers of either angle have signs or letters of their own.
bool has_signs(const Survey& survey, const AngleLinks& angle);

/// A column that is named as the angle's hemisphere, but whose cells are not understood.
std::optional<std::size_t> unread_side(const Survey& survey, const AngleLinks& angle);

}  // namespace converter
