#include "plan/angles_by_cells.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "plan/angle_columns.hpp"

namespace converter {
namespace {

std::size_t column_for(const Candidate& candidate, Part part) {
  return candidate.plan.find(part)->column;
}

/// Whether the candidate's columns stand side by side.
bool is_unbroken(const Candidate& candidate) {
  const Plan& plan = candidate.plan;
  std::size_t column = candidate.main_column();
  while (column > 0 && plan.uses(column - 1)) --column;
  std::size_t count = 0;
  while (plan.uses(column + count)) ++count;
  return count == plan.fields.size();
}

/// Whether the angle has a column for its hemisphere that touches one of its numbers.
bool touches_its_side(const Plan& plan, Part degrees) {
  const Field* side = plan.find(part_after(degrees, 3));
  return side != nullptr &&
         std::any_of(plan.fields.begin(), plan.fields.end(), [&](const Field& field) {
           return field.part >= degrees && field.part < side->part &&
                  (field.column + 1 == side->column || field.column == side->column + 1);
         });
}

class AnglesByCells {
 public:
  explicit AnglesByCells(const Survey& survey) : survey_(&survey) {}

  /// The candidates in which both angles have hemisphere letters, in their own cells or in
  /// adjoining columns. These need no doubt, since the letters show which angle is which and where
  /// each ends.
  [[nodiscard]] Candidates with_letters() const {
    Candidates found = filtered(candidates_at_distance(1, 4), [&](const Candidate& c) {
      const bool has_own = values(c, Part::lat).mostly(Trait::lettered) &&
                           values(c, Part::lon).mostly(Trait::lettered);
      return is_unbroken(c) && (has_own || (touches_its_side(c.plan, Part::lat) &&
                                            touches_its_side(c.plan, Part::lon)));
    });
    for (Candidate& candidate : found) candidate.doubt.clear();
    // Drop a candidate that uses only some of the columns of a longer one. In "33,31,S,70,16,W",
    // the last four cells could be read as 31°S 70°16'W, but that is not a real alternative.
    return filtered(found, [&](const Candidate& c) {
      return std::none_of(found.begin(), found.end(), [&](const Candidate& other) {
        return other.plan.fields.size() > c.plan.fields.size() &&
               std::all_of(c.plan.fields.begin(), c.plan.fields.end(),
                           [&](const Field& field) { return other.plan.uses(field.column); });
      });
    });
  }

  [[nodiscard]] Candidates without_letters(bool lon_first) const {
    Candidates spread = filtered(candidates_at_distance(2, 3), [](const Candidate& c) {
      return c.plan.has(Part::lat_minutes) && is_unbroken(c);
    });
    put_greatest_first(spread, [](const Candidate& c) { return c.plan.fields.size(); });
    Candidates pairs = without_weaker(neighbours(lon_first));
    const Candidates reversed = neighbours(!lon_first);
    // The conventional order is trusted only if there is no header, and just one pair of
    // neighbouring columns could be the angles.
    if (spread.empty() && !survey_->has_header() && pairs.size() == 1 && !counts_rows(pairs[0]) &&
        std::none_of(reversed.begin(), reversed.end(),
                     [&](const Candidate& c) { return decimals(c) > decimals(pairs[0]); })) {
      return pairs;
    }
    extend(pairs, reversed);
    extend(pairs, finest_apart());
    if (Candidates kept = filtered(pairs, [&](const Candidate& c) { return !counts_rows(c); });
        !kept.empty())
      pairs = std::move(kept);
    put_greatest_first(pairs, [&](const Candidate& c) { return decimals(c); });
    extend(spread, pairs);
    cast_doubt("no header says which columns are the latitude and the longitude", spread);
    return spread;
  }

 private:
  [[nodiscard]] const Values& values(const Candidate& candidate, Part part) const {
    return survey_->values(column_for(candidate, part));
  }

  [[nodiscard]] static std::size_t decimals(const Values& values) {
    constexpr std::size_t of_marked_angle = 4;
    return values.mostly(Trait::number) ? values.decimals : of_marked_angle;
  }

  [[nodiscard]] std::size_t decimals(const Candidate& c) const {
    return std::min(decimals(values(c, Part::lat)), decimals(values(c, Part::lon)));
  }

  [[nodiscard]] bool counts_rows(const Candidate& c) const {
    const auto counts = [&](Part one, Part other) {
      return values(c, one).counts_rows &&
             (survey_->rows.size() > 1 || decimals(values(c, other)) > 0);
    };
    return counts(Part::lat, Part::lon) || counts(Part::lon, Part::lat);
  }

  void add_both_orders(std::size_t one, std::size_t other, Candidates& found) const {
    const Values& a = survey_->values(one);
    const Values& b = survey_->values(other);
    // A time of day such as 12:30:15 can be read as an angle. To keep it from being paired with a
    // plain number, the two columns must be written alike, unless one has hemisphere letters.
    const bool are_alike = a.any(Trait::number) == b.any(Trait::number) || a.any(Trait::lettered) ||
                           b.any(Trait::lettered);
    if (!are_alike || !could_be_axis(survey_->name(one)) || !could_be_axis(survey_->name(other)))
      return;
    if (a.mostly(Trait::latitude) && b.mostly(Trait::longitude))
      extend(found, angle_candidates(*survey_, one, other));
    if (b.mostly(Trait::latitude) && a.mostly(Trait::longitude))
      extend(found, angle_candidates(*survey_, other, one));
  }

  /// The candidates for every pair of columns that are from `least` to `most` columns apart.
  [[nodiscard]] Candidates candidates_at_distance(std::size_t least, std::size_t most) const {
    constexpr std::size_t enough = 400;
    const std::size_t width = width_to_weigh(*survey_);
    Candidates found;
    for (std::size_t i = 0; i < width && found.size() < enough; ++i) {
      for (std::size_t j = i + least; j <= i + most && j < width; ++j) add_both_orders(i, j, found);
    }
    return found;
  }

  [[nodiscard]] Candidates neighbours(bool lon_first) const {
    return filtered(candidates_at_distance(1, 1), [&](const Candidate& c) {
      return (column_for(c, Part::lon) < column_for(c, Part::lat)) == lon_first &&
             !c.plan.has(Part::lat_minutes);
    });
  }

  /// Drops a pair that fits fewer rows than another, and has fewer decimals too.
  [[nodiscard]] Candidates without_weaker(const Candidates& pairs) const {
    const auto rows = [&](const Candidate& c) {
      return std::min(values(c, Part::lat).count(Trait::latitude),
                      values(c, Part::lon).count(Trait::longitude));
    };
    return filtered(pairs, [&](const Candidate& pair) {
      return std::none_of(pairs.begin(), pairs.end(), [&](const Candidate& other) {
        return rows(other) > rows(pair) && decimals(other) > decimals(pair);
      });
    });
  }

  /// The candidates for the two columns of possible angles that have the most decimals, if those
  /// columns are not neighbours.
  [[nodiscard]] Candidates finest_apart() const {
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < width_to_weigh(*survey_); ++i) {
      if (survey_->values(i).mostly(Trait::latitude) || survey_->values(i).mostly(Trait::longitude))
        columns.push_back(i);
    }
    put_greatest_first(columns, [&](std::size_t i) { return decimals(survey_->values(i)); });
    Candidates found;
    if (columns.size() < 2) return found;
    const auto [first, second] = std::minmax(columns[0], columns[1]);
    if (second > first + 1) add_both_orders(first, second, found);
    return found;
  }

  const Survey* survey_;
};

}  // namespace

Candidates angles_by_cells(const Survey& survey, const Settings& settings) {
  const AnglesByCells search(survey);
  Candidates sure = search.with_letters();
  if (!sure.empty()) return sure;
  return search.without_letters(settings.reading.order == unigrid::AxisOrder::lon_first);
}

std::size_t width_to_weigh(const Survey& survey) {
  return std::min<std::size_t>(survey.columns.size(), 256);
}

bool could_be_axis(const Name& name) {
  const bool names_other =
      name.role == Role::none && (name.has(Sense::quantity) || name.has(Sense::course));
  return !name.has(Sense::spoiler) && !names_other &&
         (name.role < Role::height || name.role >= Role::text);
}

}  // namespace converter
