// Typed coordinates as a list of numbers, marks, letters and words.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../../core/fixed_vector.hpp"
#include "../forms.hpp"
#include "number.hpp"
#include "words.hpp"

namespace unigrid::detail {

struct Token {
  TokenKind kind = TokenKind::end;
  char letter = 0;
  std::size_t position = 0;
  Number number{};

  /// Whether it is one of these capitals, in either case or spelled out.
  [[nodiscard]] UNIGRID_INLINE constexpr bool is(std::string_view capitals) const noexcept {
    return (kind == TokenKind::letter || kind == TokenKind::direction) &&
           is_one_of(upper(letter), capitals);
  }
};

inline constexpr Error too_many_parts{ErrorCode::syntax, "too many parts for a coordinate"};

/// A text's tokens, or the fault that stopped the tokenizer. The last token is always
/// `TokenKind::end`. So are the two places after it, which lets a reader look two tokens ahead
/// without a check. The list is large, so readers change it in place.
class Tokens {
 public:
  static constexpr std::size_t capacity = 32;

  [[nodiscard]] UNIGRID_INLINE constexpr std::size_t size() const noexcept { return size_; }
  UNIGRID_INLINE constexpr const Token& operator[](std::size_t i) const noexcept {
    return items_[i];
  }
  /// How many tokens are of this kind, which must not be `TokenKind::end`.
  [[nodiscard]] UNIGRID_INLINE constexpr int count(TokenKind kind) const noexcept {
    return counts_[static_cast<std::size_t>(kind)];
  }
  [[nodiscard]] UNIGRID_INLINE constexpr const Maybe<Error>& fault() const noexcept {
    return fault_;
  }

  /// Appends an end token, for the caller to fill in. There must be room.
  UNIGRID_INLINE constexpr Token& add(std::size_t position) noexcept {
    items_[size_].position = position;
    return items_[size_++];
  }
  UNIGRID_INLINE constexpr void set_kind(std::size_t i, TokenKind kind) noexcept {
    --counts_[static_cast<std::size_t>(items_[i].kind)];
    ++counts_[static_cast<std::size_t>(kind)];
    items_[i].kind = kind;
  }
  /// Removes each token whose bit is set in `unwanted`; bit 0 stands for the first token.
  UNIGRID_CONSTEXPR void erase(std::uint32_t unwanted) noexcept {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < size_; ++i) {
      if ((unwanted >> i & 1U) == 0) {
        items_[kept++] = items_[i];
      } else {
        set_kind(i, TokenKind::end);
      }
    }
    while (size_ > kept) items_[--size_] = {};
  }
  /// Makes the token at `i` the end, and drops those after it.
  UNIGRID_CONSTEXPR void end_at(std::size_t i) noexcept {
    set_kind(i, TokenKind::end);
    erase(~std::uint32_t{1} << i);
  }
  /// Makes the token at `i` a hemisphere's word, or the label of an easting or a northing.
  UNIGRID_CONSTEXPR void set_direction(std::size_t i, char letter) noexcept {
    set_kind(i, TokenKind::direction);
    items_[i].letter = letter;
  }
  /// Adds the tokens of a further text, which starts at `offset`, or takes over its fault.
  UNIGRID_CONSTEXPR void append(const Tokens& more, std::size_t offset) noexcept {
    if (fault_) return;
    if (more.fault_) return fail(error_at(offset + more.fault_->position, *more.fault_));
    if (size_ + more.size_ > capacity) return fail(error_at(offset, too_many_parts));
    --size_;
    for (std::size_t i = 0; i < more.size_; ++i) {
      Token& token = add(offset + more[i].position);
      token.letter = more[i].letter;
      token.number = more[i].number;
      token.number.position += offset;
      set_kind(size_ - 1, more[i].kind);
    }
  }
  UNIGRID_INLINE constexpr void fail(const Error& error) noexcept { fault_ = error; }

 private:
  std::array<Token, capacity + 2> items_{};
  std::size_t size_ = 0;
  std::array<std::uint8_t, static_cast<std::size_t>(TokenKind::ups) + 1> counts_{};
  Maybe<Error> fault_;
};

/// A cursor over some of the tokens. Past them it shows an end token.
class TokenReader {
 public:
  UNIGRID_INLINE constexpr TokenReader(const Tokens& tokens, std::size_t first,
                                       std::size_t end) noexcept
      : tokens_(&tokens), at_(first), end_(end), past_{.position = tokens[end].position} {}
  UNIGRID_INLINE constexpr explicit TokenReader(const Tokens& tokens) noexcept
      : TokenReader(tokens, 0, tokens.size() - 1) {}

  [[nodiscard]] UNIGRID_INLINE constexpr bool done() const noexcept { return at_ >= end_; }
  [[nodiscard]] UNIGRID_INLINE constexpr const Token& peek(std::size_t ahead = 0) const noexcept {
    return at_ + ahead < end_ ? (*tokens_)[at_ + ahead] : past_;
  }
  UNIGRID_INLINE constexpr const Token& next() noexcept {
    const Token& token = peek();
    ++at_;
    return token;
  }
  UNIGRID_INLINE constexpr bool take(TokenKind kind) noexcept {
    return skip_if(peek().kind == kind);
  }
  UNIGRID_INLINE constexpr bool take(std::string_view capitals) noexcept {
    return skip_if(peek().is(capitals));
  }
  [[nodiscard]] UNIGRID_CONSTEXPR Error unexpected(std::string_view message) const noexcept {
    return syntax_error(message, peek().position);
  }

 private:
  UNIGRID_INLINE constexpr bool skip_if(bool wanted) noexcept {
    at_ += wanted ? 1 : 0;
    return wanted;
  }

  const Tokens* tokens_;
  std::size_t at_;
  std::size_t end_;
  Token past_;
};

}  // namespace unigrid::detail
