// Reading angles in one pass, where they are spelled as programs write them: 44.53, 44°31'48"N, N
// 44 31.8 or -110:16:12. Large files are mostly in these spellings. Any other text, and any text
// that is wrong or in doubt, gives nothing here and is left to the general reader in angle.hpp.
// That reader gives exactly the same doubles for these spellings.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../forms.hpp"
#include "../tokens/number.hpp"
#include "../tokens/words.hpp"

namespace unigrid::detail {

/// Degrees, minutes and seconds as degrees, with one rounding.
UNIGRID_INLINE constexpr double in_degrees(double degrees, double minutes,
                                           double seconds) noexcept {
  return (settled(degrees * 3600 + minutes * 60) + seconds) / settled(3600);
}

/// Where each angle of a text has its hemisphere's letter.
enum class LetterPlace : std::uint8_t { none, before, after };

UNIGRID_INLINE constexpr bool is_hemisphere_letter(char c) noexcept {
  return c >= 'E' && is_one_of(c, "NSEW");
}

UNIGRID_INLINE constexpr LetterPlace letter_place_in(std::string_view text) noexcept {
  if (text.empty()) return LetterPlace::none;
  return is_hemisphere_letter(text.front())  ? LetterPlace::before
         : is_hemisphere_letter(text.back()) ? LetterPlace::after
                                             : LetterPlace::none;
}

/// An unsigned angle in degrees. `end` is the offset in the text just after it, or 0 if its minutes
/// or seconds were not valid, such as 60 or more.
struct PlainParts {
  double size = 0;
  Form form = Form::decimal_degrees;
  std::size_t end = 0;
};

/// Reads the marks, minutes and seconds that follow `degrees`. A space with no mark may separate
/// two of those numbers only if a hemisphere letter shows where the angle ends.
UNIGRID_CONSTEXPR PlainParts read_plain_parts(Scanner in, double degrees, char decimal_mark,
                                              LetterPlace place) noexcept {
  std::array<double, 3> parts{degrees, 0, 0};
  std::size_t last = 0;
  for (bool is_whole = decimal_mark == 0;; ++last) {
    Scanner ahead = in;
    const bool marked = static_cast<std::size_t>(take_mark(ahead)) ==
                        static_cast<std::size_t>(TokenKind::degrees) + last;
    if (marked) in = ahead;
    ahead = in;
    const bool joined = !marked && ahead.take(':');
    const bool spaced = !joined && ahead.take(' ');
    if (last == 2 || !is_whole || !is_digit(ahead.peek()) ||
        !(joined || (spaced ? place != LetterPlace::none : marked))) {
      break;
    }
    const Result<Number> part = take_number(ahead, {.exponent = false});
    if (!part || part->size >= 60) return {};
    parts[last + 1] = part->size;
    is_whole = part->is_whole();
    in = ahead;
  }
  if (last == 0) return {degrees, Form::decimal_degrees, in.position()};
  return {in_degrees(parts[0], parts[1], parts[2]),
          last == 1 ? Form::degrees_minutes : Form::degrees_minutes_seconds, in.position()};
}

// The next two structs have a member `found` and are not wrapped in `Maybe`, because GCC would keep
// the `Maybe` in memory and not in registers.

struct PlainAngle {
  bool found = false;
  double value = 0;
  Form form = Form::decimal_degrees;
  char letter = 0;       ///< N, S, E, W or none
  bool is_bare = false;  ///< it is a number alone

  [[nodiscard]] UNIGRID_INLINE constexpr bool is_latitude() const noexcept {
    return either(letter == 'N', letter == 'S');
  }
};

struct PlainPair {
  bool found = false;
  LatLon point{};
  Form form = Form::decimal_degrees;
};

/// Takes an angle of at most 180 degrees.
UNIGRID_INLINE constexpr PlainAngle take_plain_angle(Scanner& in, LetterPlace place) noexcept {
  char letter = 0;
  if (place == LetterPlace::before) {
    letter = in.peek();
    in.advance();
    in.take(' ');
  }
  const Result<Number> degrees = take_number(in, {.exponent = false});
  if (!degrees || degrees->whole_digits > 3) return {};
  const bool is_bare =
      place == LetterPlace::none && (in.done() || in.peek() == ' ' || in.peek() == ',');
  double size = degrees->size;
  Form form = Form::decimal_degrees;
  if (!is_bare) {
    const PlainParts parts = read_plain_parts(in, size, degrees->point, place);
    if (parts.end == 0) return {};
    size = parts.size;
    form = parts.form;
    in.advance(parts.end - in.position());
  }
  if (place == LetterPlace::after) {
    in.take(' ');
    letter = in.peek();
    in.advance();
  }
  if (place != LetterPlace::none && (degrees->sign != 0 || !is_hemisphere_letter(letter)))
    return {};
  const bool negative = either(degrees->sign == '-', either(letter == 'S', letter == 'W'));
  return {size <= 180, with_sign(size, negative), form, letter, is_bare};
}

/// Two angles and nothing else.
UNIGRID_INLINE constexpr PlainPair read_plain_pair(std::string_view text,
                                                   AxisOrder order) noexcept {
  const LetterPlace place = letter_place_in(text);
  Scanner in(text);
  const PlainAngle first = take_plain_angle(in, place);
  if (!first.found) return {};
  const bool comma = in.take(',') || (place != LetterPlace::none && in.take(';'));
  const bool spaced = in.skip_spaces();
  if (!spaced && !comma) return {};
  const PlainAngle second = take_plain_angle(in, place);
  if (!second.found || !in.done() || first.form != second.form) return {};
  // The comma of 48:30,2:15 could be a decimal mark.
  if (!spaced && place == LetterPlace::none && !(first.is_bare && second.is_bare)) return {};
  if (place != LetterPlace::none && first.is_latitude() == second.is_latitude()) return {};
  const bool lat_first =
      place == LetterPlace::none ? order != AxisOrder::lon_first : first.is_latitude();
  const double lat = lat_first ? first.value : second.value;
  return {within(lat, 90), {lat, lat_first ? second.value : first.value}, first.form};
}

}  // namespace unigrid::detail
