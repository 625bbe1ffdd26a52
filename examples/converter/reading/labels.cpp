#include "reading/labels.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include <unigrid/datums.hpp>

#include "reading/datums.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

/// The library's verdict on a name, which it gives for the name before any coordinate.
DatumKind verdict_on(const std::string& name) {
  const unigrid::Result<unigrid::LatLon> point = unigrid::parse_lat_lon(name + ": 0.5 0.5");
  if (point) {
    // A label is read there too, but only a datum is read after the word "datum".
    return unigrid::parse_lat_lon("0.5 0.5 datum " + name) ? DatumKind::wgs84 : DatumKind::unknown;
  }
  const unigrid::Error error = point.error();
  return error.code == unigrid::ErrorCode::other_datum && error.position == 0 ? DatumKind::other
                                                                              : DatumKind::unknown;
}

char letter_for(const Meaning& meaning) {
  for (const auto& [sense, letter] :
       {std::pair(Sense::north, 'N'), std::pair(Sense::south, 'S'), std::pair(Sense::east, 'E'),
        std::pair(Sense::west, 'W'), std::pair(Sense::east_or_west, 'O')}) {
    if (meaning.has(sense)) return letter;
  }
  return 0;
}

bool is_date(std::string_view text, std::span<const std::string> words) {
  const auto numbers = std::count_if(words.begin(), words.end(), is_all_digits);
  const bool has_month = std::any_of(words.begin(), words.end(), [](const std::string& word) {
    return meaning_of(word).has(Sense::month);
  });
  if (has_month || numbers > 2 || (numbers == 2 && is_digit(text[0]))) return true;
  if (!is_all_digits(text)) return false;
  // A year, a spreadsheet's count of days since 2000, or a longer stamp. No EPSG datum looks so.
  return text.size() > 5 || (text.size() == 5 && text >= "36526") ||
         (text.size() == 4 && text >= "1990" && text < "2100");
}

}  // namespace

std::string short_datum_name(std::span<const std::string> words) {
  std::string letters;
  for (const std::string& word : words) {
    if (is_all_digits(word)) return std::string(abbreviated(letters)) + ' ' + word;
    if (word != "d" && word != "gcs" && word != "datum" && word != "of") letters += word;
  }
  return std::string(abbreviated(letters));
}

bool says_nothing(std::string_view text) {
  if (text.size() > 4 || has_digit(text)) return false;
  const std::string name = plain_name(text);
  return name.empty() || meaning_of(name).has(Sense::nothing);
}

Sides sides_in(std::string_view text) {
  if (text == "+" || text == "-") return text == "+" ? Sides{'N', 'E'} : Sides{'S', 'W'};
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
               !meaning.has(Sense::below)) {
      return Unit::none;
    }
  }
  return survey && unit == Unit::feet ? Unit::survey_feet : unit;
}

bool says_below(std::string_view text) {
  const std::vector<std::string> words = words_of(text);
  return text == "1" || std::any_of(words.begin(), words.end(), [](const std::string& word) {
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

DatumKind datum_in(std::string_view text) {
  if (says_nothing(text)) return DatumKind::unstated;
  constexpr std::size_t longest = 120;
  if (text.size() > longest) return DatumKind::unknown;
  // A code of three letters, or a name of one word, is too often some other word.
  if (has_digit(text) || text.find('-') == 3 || text == "WGE" || text == "WGC") {
    if (const unigrid::Result<unigrid::Datum> datum = datum_called(text)) {
      return *datum == unigrid::Datum() ? DatumKind::wgs84 : DatumKind::other;
    }
  }
  const std::vector<std::string> words = words_of(text);
  for (std::size_t i = 1; i < words.size(); ++i) {  // an old datum counts wherever it stands
    const auto rest = std::span(words).subspan(i);
    if (datum_name_length(rest) > 0 && verdict_on(short_datum_name(rest)) == DatumKind::other) {
      return DatumKind::other;
    }
  }
  const DatumKind kind = verdict_on(short_datum_name(words));
  if (kind != DatumKind::unknown) return kind;
  const bool is_vertical = std::any_of(words.begin(), words.end(), [](const std::string& word) {
    return meaning_of(word).has(Sense::vertical);
  });
  return is_vertical || is_date(text, words) ? DatumKind::no_datum : DatumKind::unknown;
}

std::size_t datum_name_length(std::span<const std::string> words) {
  if (words.empty() || !is_letter(words[0][0]) || words[0].size() < 2) return 0;
  if (words.size() > 1 && is_all_digits(words[1]) &&
      (words[0] == "epsg" || verdict_on(words[0] + ' ' + words[1]) != DatumKind::unknown)) {
    return 2;
  }
  return words[0] == "osgb" || words[0] == "wgs" ? 1 : 0;
}

}  // namespace converter
