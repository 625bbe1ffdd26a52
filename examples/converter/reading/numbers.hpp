// Numbers as the cells of tables have them.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace converter {

struct PlainNumber {
  double value = 0;
  std::size_t whole_digits = 0;
  std::size_t decimals = 0;
  char sign = 0;  ///< '+', '-' or none
  char mark = 0;  ///< '.', ',' or none
};

/// A sign, digits, and perhaps a point or a comma and more digits. The value is rounded correctly
/// if there are at most 15 digits.
std::optional<PlainNumber> plain_number(std::string_view text);

/// A short cut for such a number with up to three digits before its mark, rounded correctly. Any
/// other text gives a value that is too large for an angle.
double plain_degrees(std::string_view text);

/// Whether it is -999, 9999.9 or the like, which stand for a missing value in many files.
bool is_missing_mark(double value);

/// The character, if any, that is certain to part the thousands in `text`.
char thousands_mark(std::string_view text);

/// `text` as digits with a decimal point, if it is a number in groups of three. One such as
/// "559,312" is in groups only if its mark is `known_mark`.
std::optional<std::string> ungrouped(std::string_view text, char known_mark = 0);

/// Any number that a cell can hold alone: in groups, with an exponent or with a true minus sign
/// too.
std::optional<double> any_number(std::string_view text, char known_mark = 0);

}  // namespace converter
