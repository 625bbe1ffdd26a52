#include "plan/by_names.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "plan/angle_columns.hpp"
#include "plan/grid_columns.hpp"
#include "plan/text_columns.hpp"

namespace converter {
namespace {

using Columns = std::vector<std::size_t>;
using Pairs = std::vector<std::pair<std::size_t, std::size_t>>;

/// The columns whose names have this role, leaving out those that hold hemispheres or mere words.
/// Their number is limited, since a question to the user can list only so many.
Columns columns_of(const Survey& survey, Role role) {
  constexpr std::size_t most = 16;
  Columns columns;
  for (std::size_t i = 0; i < survey.columns.size() && columns.size() < most; ++i) {
    const Name& name = survey.name(i);
    const Values& values = survey.values(i);
    const bool is_words = role < Role::text && !name.owner.empty() && values.filled > 0 &&
                          !values.any(Trait::number) && !values.any(Trait::latitude) &&
                          !values.any(Trait::longitude);  // such as a column called "long_name"
    if (name.role == role && !values.holds_sides() && !is_words) columns.push_back(i);
  }
  return columns;
}

/// Pairs columns of one axis, `firsts`, with columns of the other, `seconds`. Names of the same
/// style are paired first, then names with the same owner (see `Name`), and then the rest in order.
Pairs paired(const Survey& survey, Columns firsts, Columns seconds) {
  Pairs pairs;
  const auto pair_by = [&](auto alike) {
    for (auto first = firsts.begin(); first != firsts.end();) {
      const auto second = std::find_if(seconds.begin(), seconds.end(), [&](std::size_t i) {
        return alike(survey.name(*first), survey.name(i));
      });
      if (second == seconds.end()) {
        ++first;
        continue;
      }
      pairs.emplace_back(*first, *second);
      seconds.erase(second);
      first = firsts.erase(first);
    }
  };
  pair_by([](const Name& a, const Name& b) { return a.style == b.style; });
  pair_by([](const Name& a, const Name& b) { return a.owner == b.owner; });
  pair_by([](const Name& a, const Name& b) { return !a.is_guessed && !b.is_guessed; });
  // A column left over that is named like a paired one makes a rival pair. The header "lat,lat,lon"
  // thus gives two pairs, which share the longitude.
  for (const auto& [first, second] : Pairs(pairs)) {
    for (const std::size_t i : firsts) {
      if (survey.name(i).style == survey.name(first).style) pairs.emplace_back(i, second);
    }
    for (const std::size_t i : seconds) {
      if (survey.name(i).style == survey.name(second).style) pairs.emplace_back(first, i);
    }
  }
  return pairs;
}

Pairs pairs_of(const Survey& survey, Role first, Role second) {
  return paired(survey, columns_of(survey, first), columns_of(survey, second));
}

void append(Candidates more, Rank rank, Candidates& candidates) {
  for (Candidate& candidate : more) {
    candidate.rank = std::max(candidate.rank, rank);
    candidates.push_back(std::move(candidate));
  }
}

/// Whether the name marks its column as minutes or seconds, or as a minimum or a maximum.
bool names_part(const Name& name) {
  const bool is_direction = name.has(Sense::south) && !name.has(Sense::minutes);
  return name.has(Sense::maximum) ||
         (!name.has(Sense::degrees) &&
          (name.has(Sense::minutes) || (name.has(Sense::seconds) && !is_direction)));
}

void add_angles(const Survey& survey, Candidates& candidates) {
  // "lat_s" means degrees south, unless it is the seconds of another column. The pairs that are
  // clearly degrees therefore go first, and a later pair is skipped if one of them has taken its
  // columns as minutes or seconds.
  Pairs pairs = pairs_of(survey, Role::lat, Role::lon);
  put_greatest_first(pairs, [&](const std::pair<std::size_t, std::size_t>& pair) {
    return !names_part(survey.name(pair.first)) && !names_part(survey.name(pair.second)) &&
           !survey.name(pair.second).has(Sense::seconds);
  });
  for (const auto& pair : pairs) {
    const std::size_t lat = pair.first;
    const std::size_t lon = pair.second;
    const auto is_part_of = [&](const Candidate& other) {
      return std::any_of(other.plan.fields.begin(), other.plan.fields.end(), [&](const Field& f) {
        return (f.column == lat || f.column == lon) && !is_degrees(f.part);
      });
    };
    if (std::any_of(candidates.begin(), candidates.end(), is_part_of)) continue;
    const Name& name = survey.name(lat);
    Candidates found = angle_candidates(survey, lat, lon);
    const bool is_second = name.has(Sense::secondary) || names_part(name);
    if (name.is_guessed || survey.name(lon).is_guessed) {
      cast_doubt(column_label(survey, lat) + " may or may not be a latitude", found);
      append(found, Rank::fallback, candidates);
    } else {
      append(found, is_second ? Rank::second : Rank::named, candidates);
    }
  }
}

/// Adds candidates that read X and Y, or similar names, as degrees. Such columns could just as well
/// be metres on a site plan, or pixels, so the candidates have a doubt unless --from is given.
void add_unnamed_angles(const Survey& survey, const Settings& settings, const Pairs& pairs,
                        Candidates& candidates) {
  for (const auto& [x, y] : pairs) {
    Candidates found = angle_candidates(survey, y, x);
    if (!settings.from) {
      // In surveying, and in many tables of places, x is the latitude.
      if (survey.name(x).role == Role::x) extend(found, angle_candidates(survey, x, y));
      cast_doubt(column_label(survey, x) + " and " + column_label(survey, y) +
                     " could be degrees, but the header does not say so",
                 found);
    }
    append(found, Rank::fallback, candidates);
  }
}

void add_grids(const Survey& survey, const Settings& settings, const Pairs& pairs, Rank rank,
               Candidates& candidates) {
  for (const auto& [easting, northing] : pairs) {
    const Values& x = survey.values(easting);
    const Values& y = survey.values(northing);
    const bool has_lengths =
        holds_metres(x, y) || holds_metres(y, x) ||
        (std::min(x.largest, y.largest) > 360 && !settings.reading.zone.is_valid()) ||
        survey.name(easting).length_unit > Unit::metres ||
        (x.largest > 1e6 && settings.reading.zone.is_polar());
    if (rank != Rank::named && x.filled > 0 && !has_lengths) continue;
    append(grid_candidates(survey, settings, easting, northing),
           survey.name(easting).has(Sense::secondary) ? Rank::second : rank, candidates);
  }
}

void add_candidates_with_heights(const Survey& survey, const Settings& settings,
                                 Candidates& candidates) {
  const Pairs heights = pairs_of(survey, Role::x, Role::z);
  for (const auto& [x, y] : pairs_of(survey, Role::x, Role::y)) {
    for (const auto& [own_x, z] : heights) {
      if (own_x != x) continue;
      Candidate candidate{lengths_plan(survey, Part::x, std::array{x, y, z})};
      if (!settings.from) {
        const double radius = std::hypot(survey.values(x).largest, survey.values(y).largest,
                                         survey.values(z).largest);
        if (radius < 6.3e6 || survey.values(z).largest < 1e4) continue;
        candidate.plan.form = Format::ecef;
        candidate.doubt = "X, Y and Z could be geocentric, but the header does not say so";
        candidate.rank = Rank::fallback;
      }
      candidates.push_back(candidate);
    }
  }
}

Candidates own_grid_candidates(const Survey& survey, const Settings& settings, std::size_t easting,
                               std::size_t northing) {
  Candidates orders{{lengths_plan(survey, Part::easting, std::array{easting, northing})}};
  if (settings.reads_odd_axes()) {
    orders.push_back({lengths_plan(survey, Part::easting, std::array{northing, easting})});
    cast_doubt(
        "the grid's axes are not east and north, so no header says which column is its first",
        orders);
  } else {
    orders = in_likely_orders(survey, settings, orders[0].plan);
  }
  // Here `lengths_plan` leaves metres unstated, as they are the default. If the grid has another
  // unit, a header that says metres must be recorded, so that the conflict is reported.
  for (Field& field : orders.front().plan.fields) {
    if (settings.from_grid && settings.from_grid->unit() != 1)
      field.unit = survey.name(field.column).length_unit;
  }
  return orders;
}

bool suits(std::optional<Format> named, std::optional<Format> from) {
  const auto is_reference = [](std::optional<Format> form) {
    return form >= Format::mgrs && form <= Format::f16;
  };
  return !named || !from || named == from || (is_reference(named) && is_reference(from));
}

void add_texts(const Survey& survey, const Settings& settings, Candidates& candidates) {
  for (const Role role : {Role::text, Role::place}) {
    for (const std::size_t column : columns_of(survey, role)) {
      const Name& name = survey.name(column);
      const Values& values = survey.values(column);
      const bool holds_names =
          role == Role::place && values.filled > 0 && !values.any(Trait::coordinate);
      if (holds_names || !suits(name.form, settings.from)) continue;
      const bool is_second = !name.owner.empty() || values.mostly(Trait::aside);
      const Rank rank = role == Role::place ? Rank::fallback
                        : is_second         ? Rank::second
                                            : Rank::named;
      append(text_candidates(survey, settings, column), rank, candidates);
    }
  }
}

}  // namespace

Candidates candidates_by_names(const Survey& survey, const Settings& settings) {
  const Pairs metres = pairs_of(survey, Role::easting, Role::northing);
  Pairs unnamed = pairs_of(survey, Role::x, Role::y);
  for (const auto& pair : pairs_of(survey, Role::eastward, Role::northward))
    unnamed.push_back(pair);

  Candidates candidates;
  if (settings.may_read_angles()) {
    add_angles(survey, candidates);
    add_unnamed_angles(survey, settings, unnamed, candidates);
  }
  if (settings.may_read_zones()) {
    add_grids(survey, settings, metres, Rank::named, candidates);
    add_grids(survey, settings, unnamed, Rank::second, candidates);
  }
  if (settings.reads_own_grid()) {
    for (const auto& [easting, northing] : metres.empty() ? unnamed : metres) {
      extend(candidates, own_grid_candidates(survey, settings, easting, northing));
    }
  }
  if (!settings.from || settings.reads_xyz())
    add_candidates_with_heights(survey, settings, candidates);
  if (!settings.reads_own_grid() && !settings.reads_xyz()) add_texts(survey, settings, candidates);
  return candidates;
}

}  // namespace converter
