// The words and marks that a typed coordinate may hold.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "../../characters/scanner.hpp"

namespace unigrid::detail {

enum class TokenKind : std::uint8_t {
  end,
  number,
  degrees,  ///< the three marks, in the order of their units
  minutes,
  seconds,
  joiner,     ///< a colon, or a hyphen between the parts of an angle
  separator,  ///< between coordinates
  letter,
  direction,  ///< north, south, east or west in full; `letter` is its initial
  latitude,   ///< a label
  longitude,
  zone,  ///< the words "zone" and "UTM"
  ups,
};

struct Word {
  std::string_view text;
  TokenKind kind;
};

/// The words that a coordinate may hold. Each comes before any shorter one that it starts with.
inline constexpr std::array<Word, 26> known_words{{
    {"northing", TokenKind::direction}, {"easting", TokenKind::direction},
    {"north", TokenKind::direction},    {"south", TokenKind::direction},
    {"east", TokenKind::direction},     {"west", TokenKind::direction},
    {"degrees", TokenKind::degrees},    {"degree", TokenKind::degrees},
    {"deg", TokenKind::degrees},        {"minutes", TokenKind::minutes},
    {"minute", TokenKind::minutes},     {"mins", TokenKind::minutes},
    {"min", TokenKind::minutes},        {"seconds", TokenKind::seconds},
    {"second", TokenKind::seconds},     {"secs", TokenKind::seconds},
    {"sec", TokenKind::seconds},        {"latitude", TokenKind::latitude},
    {"lat", TokenKind::latitude},       {"longitude", TokenKind::longitude},
    {"long", TokenKind::longitude},     {"lon", TokenKind::longitude},
    {"lng", TokenKind::longitude},      {"zone", TokenKind::zone},
    {"utm", TokenKind::zone},           {"ups", TokenKind::ups},
}};

UNIGRID_CONSTEXPR bool is_known_word(std::string_view word) noexcept {
  for (const Word& known : known_words) {
    if (same_word(word, known.text)) return true;
  }
  return false;
}

/// Takes the known word that comes next, and gives its kind; `TokenKind::end` if none does.
UNIGRID_CONSTEXPR TokenKind take_known_word(Scanner& in) noexcept {
  const char initial = upper(in.peek());
  for (const Word& known : known_words) {
    if (upper(known.text[0]) == initial && in.take(known.text)) return known.kind;
  }
  return TokenKind::end;
}

/// The marks past ASCII, in UTF-8.
inline constexpr std::array<Word, 19> wide_marks{{
    {"\xC2\xB0", TokenKind::degrees},        // degree sign
    {"\xE2\x80\xB2", TokenKind::minutes},    // prime
    {"\xE2\x80\xB3", TokenKind::seconds},    // double prime
    {"\xC2\xBA", TokenKind::degrees},        // ordinal sign
    {"\xCB\x9A", TokenKind::degrees},        // ring above
    {"\xE2\x88\x98", TokenKind::degrees},    // ring operator
    {"\xE2\x81\xB0", TokenKind::degrees},    // superscript zero
    {"\xB0", TokenKind::degrees},            // degree sign in Latin-1
    {"\xBA", TokenKind::degrees},            // ordinal sign in Latin-1
    {"\xE2\x80\x99", TokenKind::minutes},    // closing quote
    {"\xE2\x80\x98", TokenKind::minutes},    // opening quote
    {"\xC2\xB4", TokenKind::minutes},        // acute accent
    {"\xCA\xB9", TokenKind::minutes},        // modifier prime
    {"\xCA\xBC", TokenKind::minutes},        // modifier apostrophe
    {"\xE2\x80\x9D", TokenKind::seconds},    // closing double quote
    {"\xE2\x80\x9C", TokenKind::seconds},    // opening double quote
    {"\xCA\xBA", TokenKind::seconds},        // modifier double prime
    {"\xCB\x9D", TokenKind::seconds},        // double acute accent
    {"\xEF\xBC\x8C", TokenKind::separator},  // full-width comma
}};

UNIGRID_INLINE constexpr TokenKind ascii_mark(char c) noexcept {
  switch (c) {
    case '*':
    case '^': return TokenKind::degrees;
    case '\'':
    case '`': return TokenKind::minutes;
    case '"': return TokenKind::seconds;
    case ':':
    case '=': return TokenKind::joiner;
    case ',':
    case ';':
    case '/':
    case '|': return TokenKind::separator;
    default: return TokenKind::end;
  }
}

/// Takes the mark that comes next, and gives its kind; `TokenKind::end` if none does.
UNIGRID_INLINE constexpr TokenKind take_mark(Scanner& in) noexcept {
  if (!in.is_beyond_ascii()) {
    const TokenKind kind = ascii_mark(in.peek());
    if (kind != TokenKind::end) in.advance();
    return kind;
  }
  for (const Word& mark : wide_marks) {
    std::size_t same = 0;
    while (same < mark.text.size() && in.peek(same) == mark.text[same]) ++same;
    if (same < mark.text.size()) continue;
    in.advance(same);
    return mark.kind;
  }
  return TokenKind::end;
}

/// A hemisphere in Russian: the initial of its adjective, and that of "latitude" or "longitude",
/// which may follow. Each is in lower case and as a capital.
struct RussianHemisphere {
  std::array<std::string_view, 2> initial;
  std::array<std::string_view, 2> noun;
  char letter = 0;
};

inline constexpr std::array<RussianHemisphere, 4> russian_hemispheres{{
    {{"\xD1\x81", "\xD0\xA1"}, {"\xD1\x88", "\xD0\xA8"}, 'N'},
    {{"\xD1\x8E", "\xD0\xAE"}, {"\xD1\x88", "\xD0\xA8"}, 'S'},
    {{"\xD0\xB2", "\xD0\x92"}, {"\xD0\xB4", "\xD0\x94"}, 'E'},
    {{"\xD0\xB7", "\xD0\x97"}, {"\xD0\xB4", "\xD0\x94"}, 'W'},
}};

}  // namespace unigrid::detail
