// The search for the columns that belong to an angle: its minutes, its seconds and its hemisphere.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "plan/angle_headers.hpp"

namespace converter {

/// The evidence that a column belongs to an angle, from the weakest to the strongest.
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
  std::size_t other = 0;  ///< the column of the other angle's degrees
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
  /// Whether a column called `name` could belong to this angle, rather than to the other axis or to
  /// another position in the row. "end_lat_min", for example, cannot belong to "start_lat".
  [[nodiscard]] bool could_own(const Survey& survey, const Name& name) const {
    return !name.has(axis.other_name) && !name.has(Sense::spoiler) &&
           (name.owner == survey.name(degrees).owner || (name.is_bare() && !name.has(axis.name)));
  }
};

/// Finds the columns of both angles' minutes and seconds. Returns each number of parts that the
/// angles could have, the greatest first: 3 with seconds, 2 with minutes, and 1 for degrees alone.
/// There is more than one number if a part is in doubt, as when only its cells suggest it, or only
/// one angle has it and its name does not settle the matter.
std::vector<std::size_t> link_parts(const Survey& survey, AngleLinks& lat, AngleLinks& lon);

/// Finds the columns of both angles' hemispheres. Call it after `link_parts`. Returns true if it is
/// in doubt whether those columns really are hemispheres.
bool link_sides(const Survey& survey, AngleLinks& lat, AngleLinks& lon);

/// Whether the numbers of either angle have signs or letters of their own.
bool has_signs(const Survey& survey, const AngleLinks& angle);

/// A column that is named as the angle's hemisphere, but whose cells are not understood.
std::optional<std::size_t> unread_side(const Survey& survey, const AngleLinks& angle);

}  // namespace converter
