#include "plan/by_cells.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>
#include <vector>

#include "plan/angle_columns.hpp"
#include "plan/grid_columns.hpp"
#include "plan/text_columns.hpp"

namespace converter {
namespace {

constexpr const char* unnamed_order =
    "no header says which columns are the latitude and the longitude";

/// The columns that are weighed. Those further right are for --columns to name.
std::size_t width_to_weigh(const Survey& survey) {
  return std::min<std::size_t>(survey.columns.size(), 256);
}

/// Whether nothing but their cells is known of these columns, or that they hold some position.
bool are_free(const Survey& survey, std::size_t one, std::size_t other) {
  const auto is_free = [&](std::size_t column) {
    const Name& name = survey.name(column);
    return !name.has(Sense::spoiler) && (name.role < Role::height || name.role >= Role::text);
  };
  return is_free(one) && is_free(other);
}

class AnglesByCells {
 public:
  AnglesByCells(const Survey& survey, const Settings& settings)
      : survey_(&survey), lon_first_(settings.reading.order == unigrid::AxisOrder::lon_first) {}

  [[nodiscard]] Candidates find() const {
    Candidates sure = with_letters();
    if (!sure.empty()) return sure;
    Candidates found = spread_without_letters();
    const Candidates usual = without_weaker(neighbours(lon_first_));
    const Candidates others = neighbours(!lon_first_);
    // Custom gives the order only to the one pair of numbers that could be angles.
    const bool is_only =
        found.empty() && !survey_->has_header() && usual.size() == 1 && !counts_rows(usual[0]) &&
        std::none_of(others.begin(), others.end(),
                     [&](const Candidate& other) { return decimals(other) > decimals(usual[0]); });
    if (is_only) return usual;
    Candidates pairs = usual;
    pairs.insert(pairs.end(), others.begin(), others.end());
    add_pairs_apart(pairs);
    if (!std::all_of(pairs.begin(), pairs.end(),
                     [&](const Candidate& c) { return counts_rows(c); })) {
      std::erase_if(pairs, [&](const Candidate& pair) { return counts_rows(pair); });
    }
    std::stable_sort(pairs.begin(), pairs.end(), [&](const Candidate& a, const Candidate& b) {
      return decimals(a) > decimals(b);
    });

    found.insert(found.end(), pairs.begin(), pairs.end());
    cast_doubt(unnamed_order, found);
    return found;
  }

 private:
  [[nodiscard]] bool could_be(std::size_t lat, std::size_t lon) const {
    const Values& y = survey_->values(lat);
    const Values& x = survey_->values(lon);
    // A time of day reads as an angle, but is not spelled as the number beside it is.
    const bool alike = y.any(Trait::number) == x.any(Trait::number) || y.any(Trait::lettered) ||
                       x.any(Trait::lettered);
    return y.mostly(Trait::latitude) && x.mostly(Trait::longitude) && alike &&
           are_free(*survey_, lat, lon);
  }
  [[nodiscard]] static std::pair<std::size_t, std::size_t> degrees_of(const Candidate& candidate) {
    return {candidate.plan.find(Part::lat)->column, candidate.plan.find(Part::lon)->column};
  }
  [[nodiscard]] std::size_t decimals(std::size_t column) const {
    constexpr std::size_t of_marked_angle = 4;
    const Values& values = survey_->values(column);
    return values.mostly(Trait::number) ? values.decimals : of_marked_angle;
  }
  [[nodiscard]] std::size_t decimals(const Candidate& candidate) const {
    const auto [lat, lon] = degrees_of(candidate);
    return std::min(decimals(lat), decimals(lon));
  }
  [[nodiscard]] bool counts_rows(const Candidate& candidate) const {
    const auto [lat, lon] = degrees_of(candidate);
    const auto counts = [&](std::size_t column, std::size_t other) {
      return survey_->values(column).counts_rows &&
             (survey_->rows.size() > 1 || decimals(other) > 0);
    };
    return counts(lat, lon) || counts(lon, lat);
  }

  /// The readings of every two columns from `least` to `most` apart, in both orders.
  [[nodiscard]] Candidates within(std::size_t least, std::size_t most) const {
    Candidates found;
    for (std::size_t i = 0; i < width_to_weigh(*survey_); ++i) {
      for (std::size_t j = i + least; j <= i + most && j < width_to_weigh(*survey_); ++j) {
        for (const auto& [lat, lon] : {std::pair(i, j), std::pair(j, i)}) {
          if (!could_be(lat, lon)) continue;
          for (Candidate& candidate : angle_candidates(*survey_, lat, lon))
            found.push_back(std::move(candidate));
        }
      }
    }
    return found;
  }

  static bool is_unbroken(const Candidate& candidate) {
    std::vector<std::size_t> columns;
    columns.reserve(candidate.plan.fields.size());
    for (const Field& field : candidate.plan.fields) columns.push_back(field.column);
    std::sort(columns.begin(), columns.end());
    return std::adjacent_find(columns.begin(), columns.end(), [](std::size_t a, std::size_t b) {
             return b != a + 1;
           }) == columns.end();
  }

  /// Letters say which angle is which, and where each ends.
  [[nodiscard]] Candidates with_letters() const {
    Candidates found = within(1, 4);
    std::erase_if(found, [&](const Candidate& candidate) {
      const auto [lat, lon] = degrees_of(candidate);
      const auto beside = [&](Part side, Part degrees) {  // each letter touches its own angle
        const Field* letter = candidate.plan.find(side);
        return letter != nullptr &&
               std::any_of(
                   candidate.plan.fields.begin(), candidate.plan.fields.end(), [&](const Field& f) {
                     return f.part >= degrees && f.part < side &&
                            (f.column + 1 == letter->column || f.column == letter->column + 1);
                   });
      };
      const bool own = survey_->values(lat).mostly(Trait::lettered) &&
                       survey_->values(lon).mostly(Trait::lettered);
      return !is_unbroken(candidate) ||
             !(own || (beside(Part::north_south, Part::lat) && beside(Part::east_west, Part::lon)));
    });
    for (Candidate& candidate : found) candidate.doubt.clear();
    return found;
  }

  [[nodiscard]] Candidates spread_without_letters() const {
    Candidates found = within(2, 3);
    std::erase_if(found, [&](const Candidate& candidate) {
      return !candidate.plan.has(Part::lat_minutes) || !is_unbroken(candidate);
    });
    std::stable_sort(found.begin(), found.end(), [](const Candidate& a, const Candidate& b) {
      return a.plan.fields.size() > b.plan.fields.size();
    });
    return found;
  }

  [[nodiscard]] Candidates neighbours(bool lon_first) const {
    Candidates found = within(1, 1);
    std::erase_if(found, [&](const Candidate& candidate) {
      const auto [lat, lon] = degrees_of(candidate);
      return (lon < lat) != lon_first || candidate.plan.has(Part::lat_minutes);
    });
    return found;
  }

  /// Drops a pair that fits fewer rows than another, and has fewer decimals too.
  [[nodiscard]] Candidates without_weaker(const Candidates& pairs) const {
    const auto rows = [&](const Candidate& pair) {
      const auto [lat, lon] = degrees_of(pair);
      return std::min(survey_->values(lat).count(Trait::latitude),
                      survey_->values(lon).count(Trait::longitude));
    };
    Candidates kept;
    for (const Candidate& pair : pairs) {
      if (std::none_of(pairs.begin(), pairs.end(), [&](const Candidate& other) {
            return rows(other) > rows(pair) && decimals(other) > decimals(pair);
          })) {
        kept.push_back(pair);
      }
    }
    return kept;
  }

  /// The two columns with the most decimals, where others stand between them.
  void add_pairs_apart(Candidates& pairs) const {
    std::vector<std::size_t> columns(width_to_weigh(*survey_));
    std::iota(columns.begin(), columns.end(), std::size_t{0});
    std::erase_if(columns, [&](std::size_t i) {
      return !survey_->values(i).mostly(Trait::latitude) &&
             !survey_->values(i).mostly(Trait::longitude);
    });
    std::stable_sort(columns.begin(), columns.end(),
                     [&](std::size_t a, std::size_t b) { return decimals(a) > decimals(b); });
    if (columns.size() < 2 || columns[0] + 1 == columns[1] || columns[1] + 1 == columns[0]) return;
    const auto [first, second] = std::minmax(columns[0], columns[1]);
    for (const auto& [lat, lon] : {std::pair(first, second), std::pair(second, first)}) {
      if (!could_be(lat, lon)) continue;
      for (Candidate& candidate : angle_candidates(*survey_, lat, lon))
        pairs.push_back(std::move(candidate));
    }
  }

  const Survey* survey_;
  bool lon_first_;
};

void add_grids_by_cells(const Survey& survey, const Settings& settings, Candidates& candidates) {
  for (std::size_t i = 0; i + 1 < width_to_weigh(survey); ++i) {
    for (const auto& [easting, northing] : {std::pair(i, i + 1), std::pair(i + 1, i)}) {
      const Values& x = survey.values(easting);
      const Values& y = survey.values(northing);
      const bool follows_zone = easting < northing && easting > 0 && y.mostly(Trait::number) &&
                                x.mostly(Trait::northing) &&
                                survey.values(easting - 1).mostly(Trait::whole_zone);
      const bool fits =
          holds_metres(x, y) && y.mostly(Trait::northing) &&
          (y.largest >= 1e4 || easting == 0 || survey.values(easting - 1).largest < 1e6);
      if (!(fits || follows_zone) || !are_free(survey, easting, northing)) continue;
      for (Candidate& candidate : grid_candidates(survey, settings, easting, northing)) {
        // The easting comes first if either could, and a small number after it may be a height.
        if (easting > northing && (y.mostly(Trait::easting) || !x.mostly(Trait::easting))) continue;
        if (y.largest < 1e4 && !follows_zone)
          candidate.doubt = "the northing could as well be a height";
        if (candidate.doubt.empty() && survey.has_header()) {
          candidate.doubt = "no header says which columns are the easting and the northing";
        }
        candidates.push_back(std::move(candidate));
      }
    }
  }
}

/// Every run of `count` columns of numbers.
void add_lengths_by_cells(const Survey& survey, Part first, std::size_t count,
                          Candidates& candidates) {
  for (std::size_t i = 0; i + count <= width_to_weigh(survey); ++i) {
    std::vector<std::size_t> columns(count);
    std::iota(columns.begin(), columns.end(), i);
    if (!std::all_of(columns.begin(), columns.end(), [&](std::size_t column) {
          const Values& values = survey.values(column);
          return values.mostly(Trait::number) &&
                 (!values.counts_rows || survey.columns.size() == count || survey.rows.size() == 1);
        })) {
      continue;
    }
    candidates.push_back({lengths_plan(survey, first, columns),
                          survey.has_header() ? "no header names the axes" : ""});
  }
}

}  // namespace

Candidates candidates_by_cells(const Survey& survey, const Settings& settings) {
  const std::optional<Format> from = settings.from;
  Candidates candidates;
  if (!from || is_angular(*from)) {
    candidates = AnglesByCells(survey, settings).find();
  }
  if (!from || from == Format::utm || from == Format::hybrid)
    add_grids_by_cells(survey, settings, candidates);
  if (from == Format::tm || from == Format::ps)
    add_lengths_by_cells(survey, Part::easting, 2, candidates);
  if (from == Format::ecef || from == Format::local)
    add_lengths_by_cells(survey, Part::x, 3, candidates);
  for (std::size_t i = 0; i < width_to_weigh(survey); ++i) {
    if (!survey.values(i).mostly(Trait::coordinate) && survey.columns.size() > 1) continue;
    for (Candidate& candidate : text_candidates(survey, settings, i)) {
      if (survey.values(i).mostly(Trait::aside)) candidate.rank = Rank::fallback;
      candidates.push_back(std::move(candidate));
    }
  }
  // Beside metres or a whole coordinate, only numbers with a few decimals are a rival. Others are
  // more likely counts, times or a zone.
  const auto is_counts = [&](const Candidate& candidate) {
    const Plan& plan = candidate.plan;
    const auto decimals = [&](Part part) {
      return survey.values(plan.find(part)->column).decimals;
    };
    return plan.has(Part::lat) && !plan.has(Part::lat_minutes) && !candidate.doubt.empty() &&
           std::min(decimals(Part::lat), decimals(Part::lon)) == 0;
  };
  if (std::any_of(candidates.begin(), candidates.end(), [&](const Candidate& c) {
        return !c.plan.has(Part::lat) && !survey.values(c.main_column()).mostly(Trait::aside);
      })) {
    std::erase_if(candidates, is_counts);
  }
  return candidates;
}

}  // namespace converter
