// Parses the value of --columns, and writes the options that would select a given layout.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "reading/layout.hpp"

namespace converter {

struct Choice {
  std::vector<std::string> columns;  ///< by name or by number
  /// The part that each of `columns` gives, with `Field::column` not yet filled in. It is empty if
  /// --columns only lists the columns, so that their order must tell their parts.
  std::vector<Field> fields;
};

/// Parses the items of --columns, such as "2", "Breite" or "lon:west=3". Throws `UsageError`.
Choice choice_from(std::span<const std::string> items);

/// The label of a field in --columns, which stands before the equals sign, such as "lon:west".
std::string label_of(const Field& field);

/// The options that give `layout` when they are added to those of `settings`.
std::string options_for(const Layout& layout, const Settings& settings);

}  // namespace converter
