// Character encodings. Text is handled as bytes. UTF-16 is turned into UTF-8 on the way in, and
// back on the way out. Windows-1252 is decoded only where the text has to be understood.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace converter {

enum class Encoding : std::uint8_t { bytes, utf16le, utf16be };

/// Whether a byte of UTF-8 is not the first of its character.
constexpr bool continues_character(char c) {
  return (static_cast<unsigned char>(c) & 0xC0U) == 0x80;
}

bool is_ascii(std::string_view text);
bool is_utf8(std::string_view text);

/// Returns `text` unchanged if it is valid UTF-8, and otherwise converts it from Windows-1252.
std::string as_utf8(std::string_view text);

/// `as_utf8`, with the full-width forms of East Asian keyboards turned into ASCII.
std::string as_typed(std::string_view text);

/// Makes a user's text safe to show in a message. It keeps at most `most` bytes, and never cuts a
/// character in two. Each control character, which could act on a terminal, becomes a question
/// mark, and so does each byte that is not UTF-8.
std::string printable(std::string_view text, std::size_t most = std::string_view::npos);

/// Appends all the whole characters of `raw` to `out`, and removes them from `raw`.
/// A lone surrogate passes through, so that it can be written back.
void decode_utf16(std::string& raw, Encoding encoding, std::string& out);

/// Converts `text` back to UTF-16. It is UTF-8 as `decode_utf16` gives it, so it may hold lone
/// surrogates.
std::string encode_utf16(std::string_view text, Encoding encoding);

}  // namespace converter
