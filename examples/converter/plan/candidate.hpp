// A candidate is one possible way of reading a table. Its trial records how well it reads the
// sample, which is the table's first rows.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "reading/layout.hpp"
#include "survey/survey.hpp"

namespace converter {

/// The result of reading the sample's rows. No row fails for its datum or its height.
struct Trial {
  std::vector<std::optional<unigrid::LatLon>> places{};  ///< one for each row
  std::size_t filled = 0;                                ///< rows that have something to read
  std::size_t read = 0;
  std::size_t in_area = 0;  ///< rows read where their grid is used, or as angles
  double cell_size = 0;     ///< the diagonal of the largest cell that a row names, in metres
  bool lacks_zone = false;
  bool is_ambiguous = false;  ///< the first fault is that a row has two meanings
  std::string first_fault{};

  [[nodiscard]] bool works() const { return read > 0 && read * 2 >= filled; }
  [[nodiscard]] bool is_in_area() const { return in_area * 2 > filled; }
};

/// What shows that a candidate's columns are the position.
enum class Evidence : std::uint8_t {
  guess,      ///< only that their numbers fit
  hint,       ///< names that leave something open, as "X" and "verbatimLatitude" do
  statement,  ///< names that say so, cells that describe themselves, or --columns
};

/// Where a part of a reading comes from. A `convention`, such as WGS 84, needs no source.
enum class Basis : std::uint8_t { assumption, convention, cells, title, header, option };

struct Bases {
  Basis columns = Basis::header;  ///< with their order, signs and units
  Basis grid = Basis::convention;
  Basis datum = Basis::convention;
};

struct Candidate {
  Layout layout;
  Evidence evidence = Evidence::statement;
  std::string doubt{};     ///< why it may only be offered; empty if it may be used
  std::string conflict{};  ///< two statements about it that disagree
  std::string options{};   ///< what its offer needs beside the options for `layout`
  Bases bases{};
  std::vector<const GridName*> unused_titles{};  ///< titles with words that it does not use
  Trial trial{};

  /// The column of the text, the latitude, the easting or the x.
  [[nodiscard]] std::size_t main_column() const;
  [[nodiscard]] std::size_t last_column() const { return layout.fields.back().column; }
  [[nodiscard]] Candidate with(const Field& field) const;
};

using Candidates = std::vector<Candidate>;

template <std::predicate<const Candidate&> Test>
Candidates filtered(Candidates candidates, Test test) {
  std::erase_if(candidates, [&](const Candidate& candidate) { return !test(candidate); });
  return candidates;
}

/// A stable sort by `key`, the greatest first, which calls `key` once for each item.
template <class Item, std::invocable<const Item&> Key>
void put_greatest_first(std::vector<Item>& items, Key key) {
  std::multimap<std::invoke_result_t<Key, const Item&>, Item, std::greater<>> sorted;
  for (const Item& item : items) sorted.emplace(key(item), item);
  items.clear();
  for (auto& entry : sorted) items.push_back(std::move(entry.second));
}

inline void sort_fields(Layout& layout) {
  put_greatest_first(layout.fields,
                     [](const Field& field) { return -static_cast<int>(field.part); });
}

/// Whether the part is a whole coordinate or one of its axes.
constexpr bool is_main(Part part) {
  return part == Part::text || is_degrees(part) || (part >= Part::easting && part <= Part::z);
}

inline void set_unit(Layout& layout, Unit unit) {
  for (Field& field : layout.fields) field.unit = is_main(field.part) ? unit : field.unit;
}

inline void set_direction(Layout& layout, Part part, Direction direction) {
  for (Field& field : layout.fields)
    field.direction = field.part == part ? direction : field.direction;
}

inline void extend(Candidates& candidates, const Candidates& more) {
  candidates.insert(candidates.end(), more.begin(), more.end());
}

/// How many of the columns of `one` are read by `other` too.
inline std::size_t shared_columns(const Candidate& one, const Candidate& other) {
  const auto is_shared = [&](const Field& field) { return other.layout.uses(field.column); };
  return static_cast<std::size_t>(std::ranges::count_if(one.layout.fields, is_shared));
}

Trial try_layout(const Layout& layout, const Survey& survey);

/// The candidate with its two axes exchanged, and tried again.
Candidate swapped(Candidate candidate, const Survey& survey);

/// Adds to the first 200 candidates what the table claims of their grid and datum, and tries them.
/// If one lacks a hemisphere, a northern and a southern guess are put before it.
Candidates with_trials(Candidates candidates, const Survey& survey);

/// Two positions within this many metres count as the same place. That allows for one position
/// written in two forms, even if one of them is rounded to whole seconds.
inline constexpr double same_place = 30;

/// Roughly the distance between two points, in metres.
double metres_between(unigrid::LatLon one, unigrid::LatLon other);

/// Whether some row was read in both trials, and every such row gives two positions within
/// `metres`.
bool agree(const Trial& one, const Trial& other, double metres);

/// Among the columns that the layout does not use, those that tie for the highest `score`. A score
/// of 0 rules a column out. At most four are returned, so that a question can list them.
std::vector<std::size_t> best_columns(const Survey& survey, const Layout& layout,
                                      const std::function<std::size_t(std::size_t)>& score);

/// Gives this doubt to every candidate that does not have a doubt already.
void cast_doubt(const std::string& doubt, Candidates& candidates);

/// A text in quotes, for a message.
std::string in_quotes(std::string_view text, std::size_t most = 40);

/// A column's name in quotes, or else its number, for a message.
std::string column_label(const Survey& survey, std::size_t column);

}  // namespace converter
