#include "words/spelling.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "words/vocabulary.hpp"

namespace converter {
namespace {

/// The unaccented letter for each Latin-1 character from 0xC0 to 0xDF. The same table serves the
/// small letters, which lie 32 places after their capitals.
constexpr std::string_view unaccented = "aaaaaaaceeeeiiiidnooooo ouuuuyts";

bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
bool is_small(char c) { return c >= 'a' && c <= 'z'; }

/// Returns `text` with Latin-1's accented letters turned into plain ASCII letters. Latin-1's signs
/// and typographic marks, such as primes, become spaces.
std::string without_accents(std::string_view text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const unsigned next = i + 1 < text.size() ? static_cast<unsigned char>(text[i + 1]) : 0U;
    if (text[i] == '\xC3' && next >= 0x80) {
      const char letter = unaccented[next % 32];
      // Some programs convert only ASCII letters to capitals, which gives "LäNGE". A small accented
      // letter between two capitals therefore counts as a capital, so that the word is not split.
      const bool among_capitals =
          i > 0 && is_capital(text[i - 1]) && i + 2 < text.size() && is_capital(text[i + 2]);
      plain += (next < 0x9F || among_capitals) && letter != ' '
                   ? static_cast<char>(letter - 'a' + 'A')
                   : letter;
      ++i;
    } else if (text[i] == '\xC2' || text[i] == '\xE2') {
      plain += ' ';
      i += text[i] == '\xC2' ? 1U : 2U;
    } else {
      plain += text[i];
    }
  }
  return plain;
}

bool starts_new_word(std::string_view text, std::size_t at) {
  const char before = text[at - 1];
  const char c = text[at];
  if (is_digit(before) != is_digit(c)) return true;
  const bool ends_acronym = is_capital(before) && at + 1 < text.size() && is_small(text[at + 1]);
  return is_capital(c) && (is_small(before) || ends_acronym);
}

/// Whether `word` may be one of the pieces of a compound such as "DECIMALLATITUDE". Two known words
/// are ruled out: "est" (east) would be found in "latest", and "s" (south) in any plural.
bool can_be_piece(std::string_view word) {
  const Meaning meaning = meaning_of(word);
  return word != "est" && word != "s" &&
         (meaning.is_understood() || meaning.has(Sense::subject) || meaning.has(Sense::secondary));
}

/// Tries to split all of `run` into at most `most` known words. If it can, it appends them to
/// `words` and returns true. A single letter may only be the last piece, unless it is the axis x, y
/// or z, as in "xcoord". Otherwise too many ordinary words would seem to be compounds.
// NOLINTNEXTLINE(misc-no-recursion)
bool take_apart(std::string_view run, int most, std::vector<std::string>& words) {
  if (can_be_piece(run)) {
    words.emplace_back(run);
    return true;
  }
  for (std::size_t size = run.size() - 1; size > 0 && most > 1; --size) {
    const std::string_view first = run.substr(0, size);
    if (!can_be_piece(first) || (size == 1 && first < "x")) continue;
    words.emplace_back(first);
    if (take_apart(run.substr(size), most - 1, words)) return true;
    words.pop_back();
  }
  return false;
}

}  // namespace

bool has_digit(std::string_view text) { return std::ranges::any_of(text, is_digit); }

bool is_all_digits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

std::vector<std::string> words_of(std::string_view text) {
  const std::string plain = without_accents(text);
  std::vector<std::string> words;
  bool in_word = false;
  for (std::size_t i = 0; i < plain.size(); ++i) {
    const char c = plain[i];
    const bool kept = is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) > 0x7F;
    if (kept && (!in_word || starts_new_word(plain, i))) words.emplace_back();
    if (kept) words.back() += is_capital(c) ? static_cast<char>(c - 'A' + 'a') : c;
    in_word = kept;
  }
  return words;
}

std::vector<std::string> known_words_of(std::string_view text) {
  // The words "ns" and "ew" are too short for the search for compounds below, so they are split
  // into their two letters here.
  constexpr std::array<std::string_view, 2> pairs_of_letters{"ns", "ew"};
  constexpr std::size_t longest_compound = 32;
  std::vector<std::string> words;
  for (std::string& word : words_of(text)) {
    if (!words.empty() && is_digit(word[0]) && meaning_of(words.back() + word).is_known()) {
      words.back() += word;  // rejoin a known word that has digits, such as "f16" or "e7"
    } else if (std::ranges::count(pairs_of_letters, word) > 0) {
      words.insert(words.end(), {word.substr(0, 1), word.substr(1)});
    } else if (word.size() < 4 || word.size() > longest_compound || meaning_of(word).is_known() ||
               !take_apart(word, 3, words)) {
      words.push_back(std::move(word));
    }
  }
  return words;
}

std::string joined(std::span<const std::string> words) {
  std::string text;
  for (const std::string& word : words) text.append(text.empty() ? "" : " ").append(word);
  return text;
}

std::string plain_name(std::string_view name) {
  std::string plain;
  for (const std::string& word : words_of(name)) plain += word;
  return plain;
}

}  // namespace converter
