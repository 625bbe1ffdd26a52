// Characters, without the locale.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../platform/config.hpp"

namespace unigrid::detail {

UNIGRID_INLINE constexpr bool is_digit(char c) noexcept {
  return static_cast<unsigned char>(c - '0') < 10;
}
UNIGRID_INLINE constexpr bool is_lower(char c) noexcept {
  return static_cast<unsigned char>(c - 'a') < 26;
}
UNIGRID_INLINE constexpr char upper(char c) noexcept {
  return is_lower(c) ? static_cast<char>(c - 32) : c;
}
UNIGRID_INLINE constexpr bool is_letter(char c) noexcept {
  return static_cast<unsigned char>((static_cast<unsigned char>(c) | 32U) - 'a') < 26;
}

UNIGRID_INLINE constexpr bool is_one_of(char c, std::string_view set) noexcept {
  for (const char member : set) {
    if (c == member) return true;
  }
  return false;
}

UNIGRID_CONSTEXPR bool same_word(std::string_view a, std::string_view b) noexcept {
  if (a.size() != b.size()) return false;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (upper(a[i]) != upper(b[i])) return false;
  }
  return true;
}

/// Whether `word` is one of the words of `list`, ignoring case. The words of `list` have spaces
/// between them.
UNIGRID_CONSTEXPR bool is_listed(std::string_view word, std::string_view list) noexcept {
  std::size_t start = 0;
  for (std::size_t end = 0; end <= list.size(); ++end) {
    if (end < list.size() && list[end] != ' ') continue;
    if (same_word(word, {list.data() + start, end - start})) return true;
    start = end + 1;
  }
  return false;
}

/// The value of a hexadecimal digit, or -1.
UNIGRID_CONSTEXPR int hex_value(char c) noexcept {
  if (is_digit(c)) return c - '0';
  return upper(c) >= 'A' && upper(c) <= 'F' ? upper(c) - 'A' + 10 : -1;
}

/// Letters that stand for 0, 1, 2 and so on. `index_of` gives the number of a letter, whether it is
/// a capital or lower case.
class Alphabet {
 public:
  UNIGRID_CONSTEXPR explicit Alphabet(std::string_view capitals) noexcept : letters_(capitals) {
    for (std::size_t i = 0; i < capitals.size(); ++i) {
      const std::size_t capital = slot(capitals[i]);
      places_[capital] = places_[capital + 'a' - 'A'] = static_cast<std::uint8_t>(i + 1);
    }
  }

  [[nodiscard]] UNIGRID_INLINE constexpr char letter(int index) const noexcept {
    return letters_[static_cast<std::size_t>(index)];
  }

  /// -1 if `c` is not in the alphabet.
  [[nodiscard]] UNIGRID_INLINE constexpr int index_of(char c) const noexcept {
    return places_[slot(c)] - 1;
  }

 private:
  UNIGRID_INLINE static constexpr std::size_t slot(char c) noexcept {
    return static_cast<unsigned char>(c);
  }

  std::string_view letters_;
  std::array<std::uint8_t, 256> places_{};
};

/// The alphabet of MGRS, GARS and GEOREF: no I and no O.
inline constexpr Alphabet grid_letters("ABCDEFGHJKLMNPQRSTUVWXYZ");

}  // namespace unigrid::detail
