// The format specification that fmt.hpp and format.hpp share:
// [[fill]align][width][.precision][type]
#pragma once

#include <string_view>

#include "../characters/ascii.hpp"

namespace unigrid::detail {

struct FormatSpec {
  char fill = ' ';
  char align = '<';
  int width = 0;
  int precision = -1;  ///< none
  char type = 0;

  [[nodiscard]] UNIGRID_CONSTEXPR int precision_or(int usual) const noexcept {
    return precision < 0 ? usual : precision;
  }

  /// Reads the specification up to the closing brace, or stops at a character that it cannot take.
  /// `allowed` lists the type letters, and holds a '.' if there may be a precision.
  template <class Iterator>
  UNIGRID_CONSTEXPR Iterator parse(Iterator at, Iterator end, std::string_view allowed) noexcept {
    const auto take_number = [&] {
      int value = 0;
      for (; at != end && is_digit(*at) && value < 10'000; ++at) value = value * 10 + (*at - '0');
      return value;
    };
    if (end - at >= 2 && *at != '}' && is_one_of(at[1], "<>^")) fill = *at++;
    if (at != end && is_one_of(*at, "<>^")) align = *at++;
    width = take_number();
    if (end - at >= 2 && *at == '.' && is_digit(at[1]) && is_one_of('.', allowed)) {
      const Iterator point = at++;
      precision = take_number();
      if (precision > 15) return point;
    }
    if (at != end && is_letter(*at) && is_one_of(*at, allowed)) type = *at++;
    return at;
  }

  /// Writes UTF-8 `text`, padded to the width.
  template <class Output>
  UNIGRID_CONSTEXPR Output write(Output out, std::string_view text) const {
    int room = width;
    // The width counts characters, so the continuation bytes of UTF-8, 10xxxxxx, take no room.
    for (const char c : text) room -= (static_cast<unsigned char>(c) & 0xC0U) == 0x80 ? 0 : 1;
    const int before = align == '<' ? 0 : align == '>' ? room : room / 2;
    for (int i = 0; i < before; ++i) *out++ = fill;
    for (const char c : text) *out++ = c;
    for (int i = before; i < room; ++i) *out++ = fill;
    return out;
  }
};

}  // namespace unigrid::detail
