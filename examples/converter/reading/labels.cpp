#include "reading/labels.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "words/spelling.hpp"

namespace converter {
namespace {

char letter_for(const Meaning& meaning) {
  for (const auto& [sense, letter] :
       {std::pair(Sense::north, 'N'), std::pair(Sense::south, 'S'), std::pair(Sense::east, 'E'),
        std::pair(Sense::west, 'W'), std::pair(Sense::east_or_west, 'O')}) {
    if (meaning.has(sense)) return letter;
  }
  return 0;
}

}  // namespace

bool says_nothing(std::string_view text) {
  if (text.size() > 4 || has_digit(text)) return false;
  const std::string name = plain_name(text);
  return name.empty() || meaning_of(name).has(Sense::nothing);
}

Sides sides_in(std::string_view text) {
  if (text == "+" || text == "-") return text == "+" ? Sides{'N', 'E'} : Sides{'S', 'W'};
  if (text == "N" || text == "S") return {text[0], 0};
  if (text == "E" || text == "W") return {0, text[0]};
  constexpr std::size_t longest = 24;
  if (text.size() > longest) return {};
  std::vector<std::string> words = words_of(text);
  if (words.size() == 1 && words[0].size() == 2 && (words[0][0] == 'n' || words[0][0] == 's')) {
    words = {words[0].substr(0, 1), words[0].substr(1)};
    if (words[1] != "e" && words[1] != "w") return {};
  }
  Sides sides;
  for (const std::string& word : words) {
    const Meaning meaning = meaning_of(word == "l" ? "leste" : word);
    const char letter = letter_for(meaning);
    char& own = letter == 'N' || letter == 'S' ? sides.north_south : sides.east_west;
    if (letter != 0 && own == 0) {
      own = letter;
    } else if (!meaning.has(Sense::hemisphere) && !meaning.has(Sense::latitude) &&
               !meaning.has(Sense::longitude)) {
      return {};
    }
  }
  return sides;
}

Unit length_unit_in(std::string_view text) {
  Unit unit = Unit::none;
  bool survey = false;
  for (const std::string& word : words_of(text)) {
    const Meaning meaning = meaning_of(word == "f" ? "ft" : word);
    survey = survey || word == "us" || word == "survey";
    if (is_length(meaning.unit) && unit == Unit::none) {
      unit = meaning.unit;
    } else if (!meaning.has(Sense::filler) && !meaning.has(Sense::vertical) &&
               !meaning.has(Sense::sea_level) && !meaning.has(Sense::ellipsoidal) &&
               !meaning.has(Sense::below)) {
      return Unit::none;
    }
  }
  return survey && unit == Unit::feet ? Unit::survey_feet : unit;
}

bool says_below(std::string_view text) {
  const std::vector<std::string> words = words_of(text);
  return text == "1" || std::ranges::any_of(words, [](const std::string& word) {
           return meaning_of(word).has(Sense::below);
         });
}

std::optional<int> epsg_code_in(std::string_view text) {
  if (text.ends_with(".0")) text.remove_suffix(2);
  const std::vector<std::string> words = words_of(text);
  const bool fits = words.size() == 1 || (words.size() > 1 && words[words.size() - 2] == "epsg");
  if (!fits || !is_all_digits(words.back()) || words.back().size() < 4 || words.back().size() > 5) {
    return std::nullopt;
  }
  return std::stoi(words.back());
}

}  // namespace converter
