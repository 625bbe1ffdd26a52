// Preparing tokens for the readers of angles. Letters that stand for degrees, minutes or seconds
// become those marks, and the commas inside an angle are dropped.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "tokenizer.hpp"

namespace unigrid::detail {

/// Turns the letters d, m and s, and the o of 48o51', into marks. An s is seconds only after an m
/// of the same case; otherwise it is south.
UNIGRID_INLINE constexpr void mark_letters(Tokens& tokens) noexcept {
  char seconds_letter = 0;
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.kind != TokenKind::letter || tokens[i - 1].kind != TokenKind::number) continue;
    const bool before_minutes =
        tokens[i + 1].kind == TokenKind::number && tokens[i + 2].kind == TokenKind::minutes;
    if (token.is("D") || (token.letter == 'o' && before_minutes)) {
      tokens.set_kind(i, TokenKind::degrees);
    } else if (token.is("M")) {
      tokens.set_kind(i, TokenKind::minutes);
      seconds_letter = is_lower(token.letter) ? 's' : 'S';
    } else if (token.letter == seconds_letter) {
      tokens.set_kind(i, TokenKind::seconds);
    }
  }
}

/// Whether token `i` is a comma that follows a part of an angle and comes before a number.
UNIGRID_CONSTEXPR bool is_comma_after_part(const Tokens& tokens, std::size_t i) noexcept {
  return i > 0 && tokens[i].kind == TokenKind::separator && tokens[i].letter == ',' &&
         tokens[i - 1].kind >= TokenKind::number && tokens[i - 1].kind <= TokenKind::minutes &&
         tokens[i + 1].kind == TokenKind::number;
}

/// Whether the commas are safe to drop, as in "44, 31, 48 N, 110, 16, 12 W". Each of the `angles`
/// must have a hemisphere letter, either all before their numbers or all after, and each must hold
/// as many commas as the first. Otherwise a comma could separate an angle from another number, such
/// as a height.
UNIGRID_CONSTEXPR bool letters_enclose_commas(const Tokens& tokens, int angles) noexcept {
  std::array<int, 3> commas{};  // by how many letters come before them
  std::size_t letters = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].is("NSEW") && ++letters == commas.size()) return false;
    commas[letters] += is_comma_after_part(tokens, i) ? 1 : 0;
  }
  if (static_cast<int>(letters) != angles) return false;
  const bool prefixed = tokens[0].is("NSEW");
  const std::size_t last =
      tokens.size() - (tokens[tokens.size() - 2].kind == TokenKind::separator ? 3 : 2);
  if (prefixed == tokens[last].is("NSEW")) return false;
  return angles == 1 || commas[1] == commas[prefixed ? 2 : 0];
}

/// Drops the separators inside the angles: those before the hemispheres in NMEA's
/// "4851.498,N,00217.670,W", those after them in "N,4851.498,W,00217.670", and the commas of
/// "44, 31, 48 N".
UNIGRID_CONSTEXPR void drop_inner_commas(Tokens& tokens, int angles) noexcept {
  const bool prefixed = tokens[1].kind == TokenKind::separator && tokens[0].is("NSEW");
  std::uint32_t beside_letters = 0;
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    if (tokens[i].kind != TokenKind::separator) continue;
    if (prefixed ? tokens[i - 1].is("NSEW")
                 : tokens[i - 1].kind == TokenKind::number && tokens[i + 1].is("NSEW") &&
                       (tokens[i + 2].kind == TokenKind::separator ||
                        tokens[i + 2].kind == TokenKind::end)) {
      beside_letters |= std::uint32_t{1} << i;
    }
  }
  if (beside_letters != 0) tokens.erase(beside_letters);
  if (tokens.count(TokenKind::separator) < angles) return;
  const bool enclosed = letters_enclose_commas(tokens, angles);
  std::uint32_t inner = 0;
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    if (is_comma_after_part(tokens, i) && (enclosed || tokens[i + 2].kind == TokenKind::minutes ||
                                           tokens[i + 2].kind == TokenKind::seconds)) {
      inner |= std::uint32_t{1} << i;
    }
  }
  tokens.erase(inner);
}

/// Prepares the tokens for the reader of angles. `angles` is how many the text should hold.
UNIGRID_INLINE constexpr void prepare_angles(Tokens& tokens, int angles) noexcept {
  if (tokens.count(TokenKind::letter) > 0) mark_letters(tokens);
  if (tokens.count(TokenKind::separator) > 0) drop_inner_commas(tokens, angles);
}

/// Whether the tokens are `angles` angles, each written with seconds as the XMP metadata of a
/// photograph has them: 44,31,48N.
UNIGRID_CONSTEXPR bool is_xmp(const Tokens& tokens, int angles) noexcept {
  int found = 0;
  for (std::size_t i = 5; i < tokens.size(); ++i) {
    found += tokens[i].is("NSEW") && is_comma_after_part(tokens, i - 4) &&
                     is_comma_after_part(tokens, i - 2) && tokens[i - 1].number.whole_digits == 2
                 ? 1
                 : 0;
  }
  return found == angles && tokens.count(TokenKind::number) == 3 * angles;
}

UNIGRID_CONSTEXPR int count_hemispheres(const Tokens& tokens) noexcept {
  int count = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) count += tokens[i].is("NSEWO") ? 1 : 0;
  return count;
}

/// The tokens of a text that should hold one or two `angles`, prepared for their reader.
UNIGRID_CONSTEXPR Tokens tokenize_angles(std::string_view text, int angles) noexcept {
  Tokens tokens = tokenize(text, angles);
  if (tokens.fault()) {
    // The fault may come from reading XMP's 44,31,48N with decimal commas. Two commas in one run of
    // digits cannot both be decimal marks, so try again with every comma as a separator.
    const Tokens whole = tokenize(text, no_decimal_commas);
    if (!whole.fault() && is_xmp(whole, angles)) tokens = whole;
  }
  if (tokens.fault()) {
    // Or it may come from the dashes of 2-17-40E, which join the parts of an angle that has a
    // hemisphere.
    const Tokens joined = tokenize(text, angles, Exponents::never);
    if (!joined.fault() && count_hemispheres(joined) == angles) tokens = joined;
  }
  if (!tokens.fault()) prepare_angles(tokens, angles);
  // An E that would be one hemisphere too many starts an exponent, as in "5e-05 N".
  if (tokens.count(TokenKind::letter) + tokens.count(TokenKind::direction) > angles &&
      may_have_exponent(tokens) && count_hemispheres(tokens) > angles) {
    tokens = tokenize(text, angles, Exponents::always);
    if (!tokens.fault()) prepare_angles(tokens, angles);
  }
  return tokens;
}

}  // namespace unigrid::detail
