#include "reading/numbers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <utility>

#include <unigrid/unigrid.hpp>

#include "words/spelling.hpp"

namespace converter {
namespace {

constexpr std::array<double, 19> powers_of_ten{1,    1e1,  1e2,  1e3,  1e4,  1e5,  1e6,
                                               1e7,  1e8,  1e9,  1e10, 1e11, 1e12, 1e13,
                                               1e14, 1e15, 1e16, 1e17, 1e18};

/// With a plain space for the no-break and thin spaces, and an apostrophe for the curly one.
std::string with_ascii_marks(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, char>, 4> marks{
      {{"\xC2\xA0", ' '}, {"\xE2\x80\xAF", ' '}, {"\xE2\x80\x89", ' '}, {"\xE2\x80\x99", '\''}}};
  std::string plain;
  while (!text.empty()) {
    std::pair own(text.substr(0, 1), text[0]);
    for (const auto& mark : marks) own = text.starts_with(mark.first) ? mark : own;
    plain += own.second;
    text.remove_prefix(own.first.size());
  }
  return plain;
}

struct Grouped {
  std::string digits;
  char mark = 0;
  bool certain = false;
};

std::optional<Grouped> in_groups(std::string_view typed) {
  constexpr std::size_t longest = 64;
  const bool starts_with_four_digits = typed.size() > 3 && is_digit(typed[0]) &&
                                       is_digit(typed[1]) && is_digit(typed[2]) &&
                                       is_digit(typed[3]);
  if (typed.size() > longest || starts_with_four_digits) return std::nullopt;
  const std::string text = with_ascii_marks(typed);
  const std::size_t first = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  std::size_t at = text.find_first_not_of("0123456789", first);
  if (at == std::string::npos || at == first || at - first > 3 || text[first] == '0')
    return std::nullopt;
  Grouped grouped{text.substr(0, at), text[at]};
  if (std::string_view(",.' ").find(grouped.mark) == std::string_view::npos) return std::nullopt;
  int groups = 0;
  for (; at + 3 < text.size() && text[at] == grouped.mark; at += 4, ++groups) {
    if (!is_all_digits(text.substr(at + 1, 3))) return std::nullopt;
    grouped.digits += text.substr(at + 1, 3);
  }
  const bool has_decimals = at < text.size();
  if (groups == 0 ||
      (has_decimals && (text[at] == grouped.mark || (text[at] != '.' && text[at] != ',') ||
                        !is_all_digits(text.substr(at + 1))))) {
    return std::nullopt;
  }
  if (has_decimals) grouped.digits += '.' + text.substr(at + 1);
  grouped.certain = groups > 1 || has_decimals || grouped.mark == ' ' || grouped.mark == '\'';
  return grouped;
}

}  // namespace

std::optional<PlainNumber> plain_number(std::string_view text) {
  PlainNumber number;
  std::size_t at = 0;
  if (!text.empty() && (text[0] == '-' || text[0] == '+')) number.sign = text[at++];
  const std::size_t first = at;
  std::uint64_t digits = 0;
  const auto take_digits = [&](std::size_t end) {
    for (end = std::min(end, text.size()); at < end && is_digit(text[at]); ++at) {
      digits = digits * 10 + static_cast<std::uint64_t>(text[at] - '0');
    }
  };
  constexpr std::size_t most_digits = 18;
  take_digits(first + most_digits);
  number.whole_digits = at - first;
  std::size_t kept = 0;
  if (at + 1 < text.size() && (text[at] == '.' || text[at] == ',')) {
    number.mark = text[at++];
    const std::size_t start = at;
    take_digits(first + most_digits + 1);
    kept = at - start;
    while (at < text.size() && is_digit(text[at])) ++at;
    number.decimals = at - start;
  }
  if (at != text.size() || number.whole_digits == 0) return std::nullopt;
  const double size = static_cast<double>(static_cast<std::int64_t>(digits)) / powers_of_ten[kept];
  number.value = number.sign == '-' ? -size : size;
  return number;
}

double plain_degrees(std::string_view text) {
  constexpr double no_angle = 1000;
  if (text.empty()) return no_angle;
  // The sign takes no jump, as a processor cannot foresee it.
  const bool negative = text[0] == '-';
  const std::size_t first = negative ? 1 : 0;
  std::size_t mark = text.size();
  std::uint64_t digits = 0;
  for (std::size_t at = first; at < text.size(); ++at) {
    if (is_digit(text[at])) {
      digits = digits * 10 + static_cast<std::uint64_t>(text[at] - '0');
    } else if (mark == text.size() && (text[at] == '.' || text[at] == ',') &&
               at + 1 < text.size()) {
      mark = at;
    } else {
      return no_angle;
    }
  }
  const std::size_t decimals = text.size() - std::min(mark + 1, text.size());
  if (mark == first || mark - first > 3) return no_angle;
  if (decimals > 12) {  // past 53 bits
    const bool is_plain =
        text[mark] == '.' && std::abs(plain_number(text).value_or(PlainNumber{}).value) < 180;
    return is_plain ? unigrid::parse_longitude(text).value_or(no_angle) : no_angle;
  }
  const std::array<double, 2> signs{1, -1};
  return static_cast<double>(static_cast<std::int64_t>(digits)) / powers_of_ten[decimals] *
         signs[first];
}

bool is_missing_mark(double value) {
  const double size = std::abs(value);
  for (std::size_t digits = 3; digits <= 9 && size >= powers_of_ten[digits] - 1; ++digits) {
    const double gap = powers_of_ten[digits] - size;
    if (gap > 0) return gap == 1 || gap < 0.101;
  }
  return false;
}

char thousands_mark(std::string_view text) {
  const std::optional<Grouped> grouped = in_groups(text);
  return grouped && grouped->certain ? grouped->mark : '\0';
}

std::optional<std::string> ungrouped(std::string_view text, char known_mark) {
  const std::optional<Grouped> grouped = in_groups(text);
  if (!grouped || (!grouped->certain && grouped->mark != known_mark)) return std::nullopt;
  return grouped->digits;
}

std::optional<double> any_number(std::string_view text, char known_mark) {
  const std::string digits = ungrouped(text, known_mark).value_or(std::string(text));
  if (const std::optional<PlainNumber> plain = plain_number(digits)) return plain->value;
  if (!has_digit(digits) || digits.find_first_of("(m;") != std::string::npos) return std::nullopt;
  const unigrid::Result<unigrid::GridPoint> pair = unigrid::parse_grid_point(digits + "; 0");
  return pair ? std::optional(pair->easting) : std::nullopt;
}

}  // namespace converter
