#include "console/encoding.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace converter {
namespace {

char32_t byte_at(std::string_view text, std::size_t i) {
  return static_cast<unsigned char>(text[i]);
}

void append_utf8(std::string& out, char32_t c) {
  if (c < 0x80) {
    out += static_cast<char>(c);
    return;
  }
  unsigned more = 1U + (c >= 0x800 ? 1U : 0U) + (c >= 0x10000 ? 1U : 0U);
  out += static_cast<char>((0xFF80U >> more) | (c >> (6 * more)));
  while (more-- > 0) out += static_cast<char>(0x80U | ((c >> (6 * more)) & 0x3FU));
}

constexpr char32_t invalid = 0xFFFFFFFF;

/// Removes the first character of `text`, or one byte if no character starts there.
char32_t take_utf8(std::string_view& text) {
  const auto size = static_cast<unsigned>(std::countl_one(static_cast<unsigned char>(text[0])));
  char32_t c = byte_at(text, 0) & (0x7FU >> size);
  text.remove_prefix(1);
  if (size == 0) return c;
  if (size == 1 || size > 4 || text.size() < size - 1) return invalid;
  for (unsigned i = 0; i + 1 < size; ++i) {
    if (!continues_character(text[i])) return invalid;
    c = (c << 6U) | (byte_at(text, i) & 0x3FU);
  }
  text.remove_prefix(size - 1);
  constexpr std::array<char32_t, 3> least{0x80, 0x800, 0x10000};
  return c < least[size - 2] || c > 0x10FFFF ? invalid : c;
}

bool is_high_surrogate(char32_t c) { return c >= 0xD800 && c < 0xDC00; }
bool is_low_surrogate(char32_t c) { return c >= 0xDC00 && c < 0xE000; }

}  // namespace

bool is_ascii(std::string_view text) {
  unsigned bits = 0;
  for (const char c : text) bits |= static_cast<unsigned char>(c);
  return bits < 0x80;
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const char32_t c = take_utf8(text);
    if (c == invalid || is_high_surrogate(c) || is_low_surrogate(c)) return false;
  }
  return true;
}

std::string as_utf8(std::string_view text) {
  if (is_utf8(text)) return std::string(text);
  // Windows-1252 differs from Latin-1 only in the bytes 0x80 to 0x9F. These are their code points.
  constexpr std::array<char32_t, 32> specials{
      0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021, 0x2C6,  0x2030, 0x160,
      0x2039, 0x152,  0x8D,   0x17D,  0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
  std::string out;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char32_t c = byte_at(text, i);
    append_utf8(out, c >= 0x80 && c < 0xA0 ? specials[c - 0x80] : c);
  }
  return out;
}

std::string as_typed(std::string_view text) {
  if (is_ascii(text)) return std::string(text);
  const std::string decoded = as_utf8(text);
  std::string out;
  for (std::string_view rest = decoded; !rest.empty();) {
    const char32_t c = take_utf8(rest);
    append_utf8(out, c >= 0xFF01 && c <= 0xFF5E ? c - 0xFF01 + '!' : c);
  }
  return out;
}

std::string printable(std::string_view text, std::size_t most) {
  while (most > 0 && most < text.size() && continues_character(text[most])) --most;
  std::string shown;
  for (std::string_view rest = text.substr(0, most); !rest.empty();) {
    const char32_t c = take_utf8(rest);
    const bool acts = c < ' ' || (c >= 0x7F && c < 0xA0);
    append_utf8(shown,
                acts || c == invalid || is_high_surrogate(c) || is_low_surrogate(c) ? '?' : c);
  }
  return shown;
}

void decode_utf16(std::string& raw, Encoding encoding, std::string& out) {
  const std::size_t high = encoding == Encoding::utf16be ? 0 : 1;
  const auto unit = [&](std::size_t i) -> char32_t {
    return (byte_at(raw, i + high) << 8U) | byte_at(raw, i + 1 - high);
  };
  std::size_t i = 0;
  for (; i + 2 <= raw.size(); i += 2) {
    char32_t c = unit(i);
    if (is_high_surrogate(c)) {
      if (i + 4 > raw.size()) break;
      if (is_low_surrogate(unit(i + 2))) {
        i += 2;
        c = 0x10000 + ((c - 0xD800) << 10U) + (unit(i) - 0xDC00);
      }
    }
    append_utf8(out, c);
  }
  raw.erase(0, i);
}

std::string encode_utf16(std::string_view text, Encoding encoding) {
  std::string out;
  const auto put = [&](char32_t unit) {
    out += static_cast<char>(encoding == Encoding::utf16be ? unit >> 8U : unit);
    out += static_cast<char>(encoding == Encoding::utf16be ? unit : unit >> 8U);
  };
  while (!text.empty()) {
    const char32_t c = take_utf8(text);
    if (c == invalid) {
      put(0xFFFD);
    } else if (c < 0x10000) {
      put(c);
    } else {
      put(0xD800 + ((c - 0x10000) >> 10U));
      put(0xDC00 + (c & 0x3FFU));
    }
  }
  return out;
}

}  // namespace converter
