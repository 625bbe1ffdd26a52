// Cuts a header or a cell into words.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace converter {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool has_digit(std::string_view text);
bool is_all_digits(std::string_view text);

/// Splits UTF-8 text into its runs of letters and its runs of digits, in lower case and without the
/// accents of Latin-1. A capital can start a word: "GPSLatitudeRef" gives "gps", "latitude" and
/// "ref".
std::vector<std::string> words_of(std::string_view text);

/// `words_of`, with known words that were run together taken apart, as in "DECIMALLATITUDE".
std::vector<std::string> known_words_of(std::string_view text);

/// The words as one string, with a space between neighbours.
std::string joined(std::span<const std::string> words);

/// The words of a name with nothing between them, for comparing names.
std::string plain_name(std::string_view name);

}  // namespace converter
