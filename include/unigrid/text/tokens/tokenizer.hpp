// Cutting a typed coordinate into its tokens.
#pragma once

#include <cstddef>
#include <string_view>

#include "tokens.hpp"

namespace unigrid::detail {

/// Whether N, S or W stands as a hemisphere letter; an E is then east, never an exponent.
UNIGRID_CONSTEXPR bool has_hemisphere_letter(std::string_view text) noexcept {
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool ends_word = i + 1 == text.size() || !is_letter(text[i + 1]);
    const bool ends_lon = i > 0 && upper(text[i - 1]) == 'O';
    if (is_one_of(upper(text[i]), "NSW") && ends_word && !ends_lon) return true;
  }
  return false;
}

/// Pass this as the count of `fields` to make every comma a separator.
inline constexpr int no_decimal_commas = 0;

/// Whether a comma between digits in `text` is a decimal mark. It is, except in two cases: the text
/// has a decimal point anywhere, or the text is nothing but `fields` whole numbers with commas
/// between them, as "48,2" is for two fields.
UNIGRID_CONSTEXPR bool has_decimal_commas(std::string_view text, int fields) noexcept {
  if (fields == no_decimal_commas) return false;
  int commas = 0;
  bool plain = true;
  Scanner in(text);
  for (in.skip_spaces(); !in.done();) {
    if (in.peek(1) == '.' && is_digit(in.peek())) return false;
    if (in.peek() == '.' && is_digit(in.peek(1))) return false;
    commas += in.peek() == ',' ? 1 : 0;
    if (in.skip_spaces()) {
      plain = plain && in.done();
    } else if (!in.take_dash()) {
      plain = plain && (is_digit(in.peek()) || is_one_of(in.peek(), ",+"));
      in.advance();
    }
  }
  return !plain || commas != fields - 1;
}

/// Whether an E between two numbers starts an exponent. Where it cannot, a dash between two numbers
/// joins the parts of an angle, as in 48-51-30.
enum class Exponents : std::uint8_t { unless_lettered, always, never };

class Tokenizer {
 public:
  /// `fields` is how many numbers the simplest spelling of the coordinate has: 2 for a latitude and
  /// a longitude. `has_decimal_commas` uses it to tell what a comma means.
  UNIGRID_INLINE constexpr Tokenizer(std::string_view text, int fields,
                                     Exponents exponents) noexcept
      : in_(start_of(text)), fields_(fields), exponents_(exponents) {
    constexpr std::string_view brackets = "()[]{}<>\"\"";
    for (std::size_t i = 0; i < brackets.size() && !is_digit(in_.peek()); i += 2) {
      if (in_.peek() != brackets[i]) continue;
      const std::size_t last = trimmed_end(text).size() - 1;
      if (last > in_.position() && text[last] == brackets[i + 1]) {
        in_ = Scanner(first_bytes(text, last), in_.position() + 1);
      }
      break;
    }
    text_ = in_.rest();
  }

  UNIGRID_INLINE constexpr void run(Tokens& tokens) noexcept {
    for (;;) {
      const bool follows_number = !in_.skip_spaces() && last_->kind == TokenKind::number;
      if (tokens.size() == Tokens::capacity) {
        return tokens.fail(error_at(in_.position(), too_many_parts));
      }
      Token& token = tokens.add(in_.position());
      if (in_.done()) return;
      if (const Maybe<Error> fault = take(token, follows_number)) return tokens.fail(*fault);
      tokens.set_kind(tokens.size() - 1, kind_);
      last_ = &token;
    }
  }

 private:
  /// Takes what comes next. Its kind goes to `kind_`, and the rest to `token`.
  UNIGRID_INLINE constexpr Maybe<Error> take(Token& token, bool follows_number) noexcept {
    const char c = in_.peek();
    if (is_letter(c)) return take_word(token);
    if (!is_digit(c)) {
      kind_ = take_mark(in_);
      if (Scanner ahead = in_; kind_ == TokenKind::minutes && take_mark(ahead) == kind_) {
        kind_ = TokenKind::seconds;
        in_ = ahead;
      } else if (kind_ == TokenKind::separator) {
        token.letter = c;
        after_decimal_comma_ =
            c == ',' && follows_number && last_->number.point == ',' && is_digit(in_.peek());
      }
      if (kind_ != TokenKind::end || take_russian_or_dash(token, follows_number))
        return std::nullopt;
      if (Scanner ahead = in_; !ahead.take_dash() && !starts_unsigned_number(in_) && c != '+') {
        return syntax_error("unexpected character", token.position);
      }
    }
    if (follows_number) {
      return syntax_error("two numbers need a space or a comma between them", token.position);
    }
    return take_value(token);
  }

  /// Takes a Russian hemisphere, or a dash that is no sign. False if neither comes next.
  UNIGRID_CONSTEXPR bool take_russian_or_dash(Token& token, bool follows_number) noexcept {
    token.letter = take_russian_hemisphere();
    kind_ = TokenKind::direction;
    if (token.letter != 0) return true;
    Scanner ahead = in_;
    if (!ahead.take_dash()) return false;
    const bool joins = follows_number && is_digit(ahead.peek()) && !style().exponent;
    if (!joins && !(last_->is("NSEW") && ahead.skip_spaces())) return false;
    in_ = ahead;
    kind_ = joins ? TokenKind::joiner : TokenKind::separator;
    return true;
  }

  /// Whether this text has decimal commas, and whether an E in it starts an exponent. Finding that
  /// takes a pass over the whole text, so it is done at most once, and only when a comma, a dash or
  /// an E follows a number.
  UNIGRID_CONSTEXPR NumberStyle style() noexcept {
    if (!style_) {
      const bool exponent = exponents_ == Exponents::unless_lettered
                                ? !has_hemisphere_letter(text_)
                                : exponents_ == Exponents::always;
      style_ = NumberStyle{has_decimal_commas(text_, fields_), exponent, true};
    }
    return *style_;
  }

  UNIGRID_INLINE constexpr Maybe<Error> take_value(Token& token) noexcept {
    kind_ = TokenKind::number;
    for (NumberStyle tried = style_.value_or({false, false, true});; tried = style()) {
      Scanner ahead = in_;
      const Result<Number> found = take_number(ahead, tried);
      const bool may_go_on = ahead.peek() == ',' || upper(ahead.peek()) == 'E';
      if (may_go_on && !style_) continue;
      if (!found) return found.error();
      token.number = *found;
      in_ = ahead;
      break;
    }
    if (after_decimal_comma_ && last_->kind == TokenKind::separator && token.number.point != ',') {
      return Error{ErrorCode::ambiguous,
                   "either comma could be the decimal mark and the other the separator: put a "
                   "space between the numbers, or use decimal points",
                   last_->position};
    }
    return std::nullopt;
  }

  /// Takes a known word, or else one letter.
  UNIGRID_INLINE constexpr Maybe<Error> take_word(Token& token) noexcept {
    token.letter = in_.peek();
    kind_ = is_letter(in_.peek(1)) ? take_known_word(in_) : TokenKind::end;
    if (kind_ == TokenKind::end) {
      if (Scanner ahead = in_; is_letter(in_.peek(1)) && (ahead.take("nan") || ahead.take("inf"))) {
        return Error{ErrorCode::not_finite, "the value is not a finite number", in_.position()};
      }
      kind_ = TokenKind::letter;
      in_.advance();
    }
    if (in_.peek() == '.') skip_full_stop();
    return std::nullopt;
  }

  /// Skips the full stop of "N." or "deg.". A stop before a digit is left as a decimal point, as in
  /// "N.5", unless the number has a decimal point of its own, as in "N.48.5", or goes on with
  /// minutes, as in "N.48°30".
  UNIGRID_CONSTEXPR void skip_full_stop() noexcept {
    Scanner ahead = in_;
    if (!ahead.take('.')) return;
    if (!ahead.take_digits().empty()) {
      const bool has_point = ahead.take('.');
      if (!has_point && take_mark(ahead) != TokenKind::degrees) return;
      if (!has_point) ahead.skip_spaces();
      if (!is_digit(ahead.peek())) return;
    }
    in_.advance();
  }

  /// Gives N, S, E or W; or 0, if no Russian hemisphere comes next.
  UNIGRID_CONSTEXPR char take_russian_hemisphere() noexcept {
    if (static_cast<unsigned char>(in_.peek()) < 0xD0) return 0;
    for (const RussianHemisphere& hemisphere : russian_hemispheres) {
      if (!in_.take_any(hemisphere.initial)) continue;
      skip_full_stop();
      Scanner ahead = in_;
      ahead.skip_spaces();
      if (ahead.take_any(hemisphere.noun)) {
        in_ = ahead;
        skip_full_stop();
      }
      return hemisphere.letter;
    }
    return 0;
  }

  static constexpr Token none{};

  Scanner in_;
  std::string_view text_;  // without any brackets around it
  int fields_;
  Exponents exponents_;
  Maybe<NumberStyle> style_;
  const Token* last_ = &none;
  TokenKind kind_ = TokenKind::end;
  bool after_decimal_comma_ = false;
};

UNIGRID_CONSTEXPR Tokens tokenize(std::string_view text, int fields,
                                  Exponents exponents = Exponents::unless_lettered) noexcept {
  Tokens tokens;
  if (text.size() > max_coordinate_size) {
    tokens.fail(too_long);
  } else {
    Tokenizer(text, fields, exponents).run(tokens);
  }
  return tokens;
}

/// Whether an E that was taken for a letter could start an exponent, as that of "33N 5e5 4650000".
UNIGRID_CONSTEXPR bool may_have_exponent(const Tokens& tokens) noexcept {
  if (tokens.count(TokenKind::letter) == 0) return false;
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    if ((tokens[i].letter == 'e' || tokens[i].letter == 'E') &&
        tokens[i].kind == TokenKind::letter && tokens[i - 1].kind == TokenKind::number &&
        tokens[i + 1].kind == TokenKind::number &&
        tokens[i + 1].position == tokens[i].position + 1 && tokens[i + 1].number.size < 100) {
      return true;
    }
  }
  return false;
}

}  // namespace unigrid::detail
