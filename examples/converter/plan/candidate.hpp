// A candidate is one possible way of reading a table. Its trial records how well it reads the
// sample, which is the table's first rows.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <unigrid/unigrid.hpp>

#include "reading/plan.hpp"
#include "survey/survey.hpp"

namespace converter {

/// The result of reading the sample's rows with a plan. No row fails for its datum or its height.
struct Trial {
  std::vector<std::optional<unigrid::LatLon>> places{};  ///< one for each row
  std::size_t filled = 0;                                ///< rows that have something to read
  std::size_t read = 0;
  std::size_t off_grid = 0;  ///< rows read on a grid, but seemingly swapped or not metres
  double cell_size = 0;      ///< the side of the largest grid cell that a row names, in metres
  std::string first_fault{};

  [[nodiscard]] bool works() const { return read > 0 && read * 2 >= filled; }
  [[nodiscard]] bool is_plausible() const { return works() && off_grid * 2 < read; }
};

/// How strong a candidate's evidence is, the best first. A candidate competes only with those of
/// its own rank, and loses to any candidate of a better rank.
enum class Rank : std::uint8_t {
  named,     ///< its headers say what it is
  second,    ///< its headers say so less clearly, or call it a copy
  fallback,  ///< its headers are not enough: the cells, the options or the user must decide
};

struct Candidate {
  Plan plan;
  std::string doubt{};  ///< why it must not be used without asking the user; empty if it may be
  Rank rank = Rank::named;
  Trial trial{};

  /// The column of the text, the latitude, the easting or the x.
  [[nodiscard]] std::size_t main_column() const;
  [[nodiscard]] Candidate with(const Field& field) const;
};

using Candidates = std::vector<Candidate>;

template <std::predicate<const Candidate&> Test>
Candidates filtered(Candidates candidates, Test test) {
  std::erase_if(candidates, [&](const Candidate& candidate) { return !test(candidate); });
  return candidates;
}

/// A stable sort by `key`, the greatest first. It does not use std::stable_sort, because that makes
/// Clang 19 warn inside libstdc++ 12.
template <class Item, std::invocable<const Item&> Key>
void put_greatest_first(std::vector<Item>& items, Key key) {
  for (auto next = items.begin(); next != items.end(); ++next) {
    const auto place =
        std::find_if(items.begin(), next, [&](const Item& item) { return key(item) < key(*next); });
    std::rotate(place, next, next + 1);
  }
}

inline void sort_fields(Plan& plan) {
  put_greatest_first(plan.fields, [](const Field& field) { return -static_cast<int>(field.part); });
}

inline void extend(Candidates& candidates, const Candidates& more) {
  candidates.insert(candidates.end(), more.begin(), more.end());
}

Candidates of_best_rank(const Candidates& candidates);

Trial try_plan(const Plan& plan, const Survey& survey, const Settings& settings);

/// Tries each candidate on the sample, and returns them with their trials. Only the first 200 are
/// kept.
Candidates with_trials(Candidates candidates, const Survey& survey, const Settings& settings);

/// Whether two trials give the same positions. At least one row must have been read by both, and in
/// every such row the two positions must be within `metres` of each other.
bool agree(const Trial& one, const Trial& other, double metres);

/// Among the columns that the plan does not use, those that tie for the highest `score`. A score of
/// 0 rules a column out. At most four are returned, so that a question can list them.
std::vector<std::size_t> best_columns(const Survey& survey, const Plan& plan,
                                      const std::function<std::size_t(std::size_t)>& score);

/// Gives this doubt to every candidate that does not have a doubt already.
void cast_doubt(const std::string& doubt, Candidates& candidates);

/// A column's name in quotes, or else its number, for a message.
std::string column_label(const Survey& survey, std::size_t column);

}  // namespace converter
