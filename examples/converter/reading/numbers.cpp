#include "reading/numbers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include <unigrid/unigrid.hpp>

#include "words/spelling.hpp"

namespace converter {
namespace {

constexpr std::array<double, 19> powers_of_ten{1,    1e1,  1e2,  1e3,  1e4,  1e5,  1e6,
                                               1e7,  1e8,  1e9,  1e10, 1e11, 1e12, 1e13,
                                               1e14, 1e15, 1e16, 1e17, 1e18};

/// With a plain space for the no-break and thin spaces, and an apostrophe for the curly one.
std::string with_ascii_marks(std::string_view text) {
  std::string plain(text);
  for (const std::string_view mark : {"\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89", "\xE2\x80\x99"}) {
    for (std::size_t at = plain.find(mark); at != std::string::npos; at = plain.find(mark, at)) {
      plain.replace(at, mark.size(), mark.back() == '\x99' ? "'" : " ");
    }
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
  if (typed.size() > longest) return std::nullopt;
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
  if (!grouped || !(grouped->certain || grouped->mark == known_mark)) return std::nullopt;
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
