// One way of reading a table, and how it fares on the sample.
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

/// What a plan gives for the rows of the sample, whatever their datum and height.
struct Trial {
  std::vector<std::optional<unigrid::LatLon>> places{};  ///< one for each row
  std::size_t filled = 0;                                ///< rows that have something to read
  std::size_t read = 0;
  std::size_t off_grid = 0;  ///< rows read on a grid, but seemingly swapped or not metres
  double cell_size = 0;      ///< the largest of the references read, in metres
  std::string first_fault{};

  [[nodiscard]] bool works() const { return read > 0 && read * 2 >= filled; }
  [[nodiscard]] bool is_plausible() const { return works() && off_grid * 2 < read; }
};

/// A candidate is weighed only against those of its own rank, and gives way to any of a better one.
enum class Rank : std::uint8_t {
  named,     ///< its headers say what it is
  second,    ///< they say so less plainly, or call it a copy
  fallback,  ///< it needs the cells, the options or the user to say
};

struct Candidate {
  Plan plan;
  std::string doubt{};  ///< why it must not be used unasked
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

/// Sorts by `key`, the greatest first, and keeps the order of equals. std::stable_sort makes Clang
/// 19 warn inside libstdc++ 12.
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

/// The candidates with their trials; of very many, only the first.
Candidates with_trials(Candidates candidates, const Survey& survey, const Settings& settings);

/// Whether two trials read some of the same rows, and put each within `metres` of the other's.
bool agree(const Trial& one, const Trial& other, double metres);

/// The columns with the highest `score`, if that is above 0, of those that the plan leaves. They
/// are no more than a question can list.
std::vector<std::size_t> best_columns(const Survey& survey, const Plan& plan,
                                      const std::function<std::size_t(std::size_t)>& score);

/// Gives every candidate this doubt, unless it has one.
void cast_doubt(const std::string& doubt, Candidates& candidates);

/// A column's name in quotes, or else its number, for a message.
std::string column_label(const Survey& survey, std::size_t column);

}  // namespace converter
