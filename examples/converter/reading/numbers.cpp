#include "reading/numbers.hpp"

#include <array>
#include <cmath>
#include <utility>

#include <unigrid/unigrid.hpp>

#include "console/encoding.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

/// Replaces no-break and thin spaces by a plain space, and the curly apostrophe by a plain one.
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
  if (typed.size() > longest || !may_be_grouped(typed)) return std::nullopt;
  const std::string text = is_ascii(typed) ? std::string(typed) : with_ascii_marks(typed);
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
  const std::optional<std::string> digits = ungrouped(text, known_mark);
  if (const auto number = unigrid::parse_number(digits ? *digits : text)) return number->value;
  // The number may be surrounded by spaces or invisible marks that are not ASCII, which
  // `parse_length` skips.
  if (is_ascii(text) || text.find_first_of("(mM") != std::string_view::npos) return std::nullopt;
  const unigrid::Result<double> length = unigrid::parse_length(text);
  return length ? std::optional(*length) : std::nullopt;
}

double in_metres_or_degrees(double number, Unit unit) {
  if (unit <= Unit::metres || unigrid::is_missing_mark(number)) return number;
  // Rounding makes 512.002 km exactly 512002 m. The bare product falls just short, which would put
  // the point in the wrong grid cell.
  const double steps = is_angle(unit) ? 1e13 : 1e7;
  return std::round(number * info(unit).size * steps) / steps;
}

}  // namespace converter
