// A cursor over UTF-8 text.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../platform/config.hpp"
#include "ascii.hpp"

namespace unigrid::detail {

/// No-break, en, em, figure, thin, hair, narrow and ideographic spaces.
inline constexpr std::array<std::string_view, 8> wide_spaces{
    "\xC2\xA0",     "\xE2\x80\x82", "\xE2\x80\x83", "\xE2\x80\x87",
    "\xE2\x80\x89", "\xE2\x80\x8A", "\xE2\x80\xAF", "\xE3\x80\x80"};

/// What web pages and chat programs leave unseen in copied text: the zero-width space, word joiner
/// and byte-order mark; the three direction marks; and the five embeddings and four isolates.
// NOLINTBEGIN(misc-misleading-bidirectional): each stands alone, and is escaped
inline constexpr std::array<std::string_view, 15> invisible_marks{
    "\xE2\x80\x8B", "\xE2\x81\xA0", "\xEF\xBB\xBF", "\xE2\x80\x8E", "\xE2\x80\x8F",
    "\xD8\x9C",     "\xE2\x80\xAA", "\xE2\x80\xAB", "\xE2\x80\xAC", "\xE2\x80\xAD",
    "\xE2\x80\xAE", "\xE2\x81\xA6", "\xE2\x81\xA7", "\xE2\x81\xA8", "\xE2\x81\xA9"};
// NOLINTEND(misc-misleading-bidirectional)

/// Hyphen-minus, minus sign, hyphen, no-break hyphen, figure, en and em dashes, full-width minus.
inline constexpr std::array<std::string_view, 8> dashes{"-",
                                                        "\xE2\x88\x92",
                                                        "\xE2\x80\x90",
                                                        "\xE2\x80\x91",
                                                        "\xE2\x80\x92",
                                                        "\xE2\x80\x93",
                                                        "\xE2\x80\x94",
                                                        "\xEF\xBC\x8D"};

/// The first `size` bytes of `text`, which has at least as many.
UNIGRID_CONSTEXPR std::string_view first_bytes(std::string_view text, std::size_t size) noexcept {
  text.remove_suffix(text.size() - size);
  return text;
}

/// The size of the first of `words` that `text` starts with, ignoring case; or 0. It is not a
/// member of `Scanner`, so that calling it does not force a `Scanner` out of registers and into
/// memory.
UNIGRID_CONSTEXPR std::size_t size_of_first(std::string_view text, const std::string_view* words,
                                            std::size_t count) noexcept {
  for (std::size_t i = 0; i < count; ++i) {
    const std::string_view word = words[i];
    if (word.size() <= text.size() && upper(word[0]) == upper(text[0]) &&
        same_word(first_bytes(text, word.size()), word)) {
      return word.size();
    }
  }
  return 0;
}

/// A piece of a text, and its offset in the whole.
struct TextPart {
  std::string_view text;
  std::size_t position = 0;
};

class Scanner {
 public:
  UNIGRID_INLINE constexpr explicit Scanner(std::string_view text, std::size_t at = 0) noexcept
      : text_(text), at_(at) {}

  [[nodiscard]] UNIGRID_INLINE constexpr std::size_t position() const noexcept { return at_; }
  [[nodiscard]] UNIGRID_INLINE constexpr bool done() const noexcept { return at_ >= text_.size(); }

  /// The byte `ahead` places on, or 0 past the end.
  [[nodiscard]] UNIGRID_INLINE constexpr char peek(std::size_t ahead = 0) const noexcept {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }

  /// All that has not been taken.
  [[nodiscard]] UNIGRID_INLINE constexpr std::string_view rest() const noexcept {
    return done() ? std::string_view() : std::string_view(text_.data() + at_, text_.size() - at_);
  }

  UNIGRID_INLINE constexpr void advance(std::size_t count = 1) noexcept { at_ += count; }

  UNIGRID_INLINE constexpr bool take(char c) noexcept {
    if (done() || peek() != c) return false;
    advance();
    return true;
  }

  /// Takes `word` in either case.
  UNIGRID_CONSTEXPR bool take(std::string_view word) noexcept {
    for (std::size_t i = 0; i < word.size(); ++i) {
      if (upper(peek(i)) != upper(word[i])) return false;
    }
    advance(word.size());
    return true;
  }

  template <std::size_t Count>
  UNIGRID_INLINE constexpr bool take_any(
      const std::array<std::string_view, Count>& words) noexcept {
    const std::size_t size = size_of_first(rest(), words.data(), Count);
    advance(size);
    return size > 0;
  }

  UNIGRID_INLINE constexpr bool take_dash() noexcept {
    return take('-') || (is_beyond_ascii() && !is_degree_sign() && take_any(dashes));
  }

  UNIGRID_INLINE constexpr bool skip_spaces() noexcept {
    const std::size_t start = at_;
    for (;;) {
      const auto c = static_cast<unsigned char>(peek());
      if (c > ' ' && c < 0x80) return at_ > start;
      if (c == ' ' || (c >= '\t' && c <= '\r')) {
        advance();
      } else if (!is_beyond_ascii() || is_degree_sign() ||
                 !(take_any(wide_spaces) || take_any(invisible_marks))) {
        return at_ > start;
      }
    }
  }

  UNIGRID_INLINE constexpr void skip_invisible_marks() noexcept {
    while (is_beyond_ascii() && take_any(invisible_marks)) {
    }
  }

  /// Skips spaces and hyphens.
  UNIGRID_INLINE constexpr void skip_gaps() noexcept {
    skip_spaces();
    while (take_dash()) skip_spaces();
  }

  UNIGRID_INLINE constexpr std::string_view take_letters() noexcept {
    const std::size_t start = at_;
    while (is_letter(peek())) advance();
    return since(start);
  }

  /// Takes all up to the first of the characters `ends`, or to the end of the text.
  UNIGRID_CONSTEXPR std::string_view take_until(std::string_view ends) noexcept {
    const std::size_t start = at_;
    while (!done() && !is_one_of(peek(), ends)) advance();
    return since(start);
  }

  /// `take_until`, which also gives the offset at which the taken text starts.
  UNIGRID_CONSTEXPR TextPart take_part(std::string_view ends) noexcept {
    const std::size_t start = at_;
    return {take_until(ends), start};
  }

  UNIGRID_INLINE constexpr std::string_view take_digits() noexcept {
    const std::size_t start = at_;
    while (is_digit(peek())) advance();
    return since(start);
  }

  /// Takes a run of digits, and also appends them to the decimal digits of `value`: 12 and "34"
  /// give 1234. `value` wraps around if it overflows.
  UNIGRID_INLINE constexpr std::string_view take_digits(std::uint64_t& value) noexcept {
    const std::size_t start = at_;
    for (; at_ < text_.size(); ++at_) {
      const std::uint64_t digit = static_cast<unsigned char>(text_[at_]) - std::uint64_t{'0'};
      if (digit > 9) break;
      value = value * 10 + digit;
    }
    return since(start);
  }

  /// Whether the next byte is outside ASCII.
  [[nodiscard]] UNIGRID_INLINE constexpr bool is_beyond_ascii() const noexcept {
    return static_cast<unsigned char>(peek()) >= 0x80;
  }

 private:
  /// The degree sign is the commonest character outside ASCII, so callers test for it first, to
  /// save searching the lists of dashes and spaces.
  [[nodiscard]] UNIGRID_INLINE constexpr bool is_degree_sign() const noexcept {
    return peek() == '\xC2' && peek(1) == '\xB0';
  }
  [[nodiscard]] UNIGRID_INLINE constexpr std::string_view since(std::size_t start) const noexcept {
    return {text_.data() + start, at_ - start};
  }

  std::string_view text_;
  std::size_t at_;
};

/// `text` without the spaces, and any of the characters `others`, that it ends in.
UNIGRID_CONSTEXPR std::string_view trimmed_end(std::string_view text,
                                               std::string_view others = {}) noexcept {
  std::size_t end = 0;
  Scanner in(text);
  for (in.skip_spaces(); !in.done(); in.skip_spaces()) {
    if (!is_one_of(in.peek(), others)) end = in.position() + 1;
    in.advance();
  }
  return first_bytes(text, end);
}

/// The value of at most 18 digits.
UNIGRID_INLINE constexpr std::int64_t value_of(std::string_view digits) noexcept {
  std::int64_t value = 0;
  for (const char c : digits) value = value * 10 + (c - '0');
  return value;
}

}  // namespace unigrid::detail
