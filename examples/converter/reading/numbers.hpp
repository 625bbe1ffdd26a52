// Numbers as the cells of tables have them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "words/spelling.hpp"
#include "words/vocabulary.hpp"

namespace converter {

/// A quick first test for thousands separators. It rules out a text that starts with four digits,
/// as most numbers of metres do.
inline bool may_be_grouped(std::string_view text) {
  return text.size() > 3 &&
         !(is_digit(text[3]) && is_digit(text[2]) && is_digit(text[1]) && is_digit(text[0]));
}

/// The thousands separator in `text`, if that is certain, as in "4,927,481" or "559 312". Otherwise
/// it is 0, as for "559,312", whose comma could be a decimal mark.
char thousands_mark(std::string_view text);

/// If `text` is a number with thousands separators, returns it without them, and with a point as
/// any decimal mark. An ambiguous number such as "559,312" counts only if its separator is
/// `known_mark`.
std::optional<std::string> ungrouped(std::string_view text, char known_mark = 0);

/// Reads a cell that holds just a number. It may have thousands separators, an exponent, or the
/// Unicode minus sign. `known_mark` is as for `ungrouped`.
std::optional<double> any_number(std::string_view text, char known_mark = 0);

/// `number` in metres or degrees, from a `unit` that is a plain multiple of those. A mark for a
/// missing value stays as it is.
double in_metres_or_degrees(double number, Unit unit);

}  // namespace converter
