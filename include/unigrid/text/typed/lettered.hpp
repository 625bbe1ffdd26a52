// Telling the references apart by how they start: MGRS, a grid zone, GARS or GEOREF.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "../../mgrs/read.hpp"
#include "../tokens/tokenizer.hpp"

namespace unigrid::detail {

/// How a text starts: digits, then letters, with any gaps among them.
struct Opening {
  std::size_t position = 0;
  std::size_t digits = 0;
  std::size_t letters = 0;
  std::string_view first_word{};
  bool spaced = false;  ///< between the digits and the letters
  bool lower_case = false;
  bool digits_follow = false;
  bool ends = false;         ///< nothing follows the letters
  bool only_digits = false;  ///< nothing but digits and gaps follows the letters
};

UNIGRID_CONSTEXPR Opening opening_of(std::string_view text) noexcept {
  Scanner in(text);
  in.skip_spaces();
  Opening opening{.position = in.position()};
  opening.digits = in.take_digits().size();
  opening.spaced = !is_letter(in.peek());
  if (opening.digits > 0) in.skip_gaps();
  while (is_letter(in.peek())) {
    const std::string_view word = in.take_letters();
    if (opening.letters == 0) opening.first_word = word;
    opening.letters += word.size();
    for (const char c : word) opening.lower_case = opening.lower_case || is_lower(c);
    in.skip_gaps();
  }
  opening.ends = in.done();
  opening.digits_follow = is_digit(in.peek());
  while (!in.take_digits().empty()) in.skip_gaps();
  opening.only_digits = in.done();
  return opening;
}

/// Whether the text is shaped as 31UDQ4825111932 or 31U DQ 48251 11932, which no other form is.
UNIGRID_INLINE constexpr bool is_plainly_mgrs(std::string_view text) noexcept {
  // First, a reference with ten digits and no space. A polar reference with fewer digits, or with
  // spaces, could be a word and some numbers.
  if (MgrsParts parts; text.size() == (!text.empty() && is_digit(text[0]) ? 15 : 13) &&
                       split_if_plain(text, parts) && parts.digits == 5 && !is_one_of(' ', text)) {
    return is_letter(parts.column_letter) && is_letter(parts.row_letter);
  }
  const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
  Scanner in(text);
  if (in.peek(3) == ' ' && is_digit(in.peek())) in.advance();  // the zone's tens
  if (in.peek(2) != ' ' || !is_digit(in.peek()) || !is_capital(in.peek(1)) ||
      !is_capital(in.peek(3)) || !is_capital(in.peek(4))) {
    return false;
  }
  for (in.advance(5); is_digit(in.peek()) || in.peek() == ' ';) in.advance();
  return in.done();
}

/// The lettered system that the text's opening belongs to, if any.
UNIGRID_CONSTEXPR Maybe<Form> lettered_form(const Opening& opening) noexcept {
  const bool zoned = opening.digits == 1 || opening.digits == 2;
  // "31 nan" is a point with a value missing, though 31NAN is a square.
  const bool missing = opening.spaced && (same_word(opening.first_word, "nan") ||
                                          same_word(opening.first_word, "inf"));
  if (zoned && opening.letters == 3 && !missing) {
    // 48DEG1234 is a reference; "48 deg 12' N" is not.
    if (!is_known_word(opening.first_word) ||
        (opening.only_digits && !(opening.lower_case && opening.spaced))) {
      return Form::mgrs;
    }
  }
  if (zoned && opening.letters == 1 && opening.ends) return Form::grid_zone;
  if (opening.digits == 3 && opening.letters == 2 && opening.only_digits) return Form::gars;
  if (opening.digits > 0 || opening.letters == 0 || is_known_word(opening.first_word)) {
    return std::nullopt;
  }
  if (!opening.digits_follow && !opening.ends) return std::nullopt;
  const bool polar = polar_half(opening.first_word[0]).code != 0;
  if (opening.letters == 1 && upper(opening.first_word[0]) == 'T' && opening.digits_follow) {
    return Form::mgrs;
  }
  if (opening.letters == 1 && polar && opening.ends) return Form::grid_zone;
  if (opening.letters == 3 && polar) return Form::mgrs;
  if (opening.letters == 4 || (opening.letters == 2 && opening.ends)) return Form::georef;
  return std::nullopt;
}

UNIGRID_CONSTEXPR Result<Coordinate> read_reference_as(Form form, const Request& request) noexcept {
  switch (form) {
    case Form::mgrs:
      return found_as(form,
                      read_any_spelling(request.text, request.options.mgrs, *request.ellipsoid));
    case Form::grid_zone: return found_as(form, parse_grid_zone(request.text));
    case Form::gars: return found_as(form, parse_gars(request.text));
    default: return found_as(form, parse_georef(request.text));
  }
}

/// Reads the text as GARS, whatever its shape, if a label or the options asked for GARS.
UNIGRID_CONSTEXPR Verdict read_named_gars(const Request& request) noexcept {
  return request.family == Family::gars ? Verdict(read_reference_as(Form::gars, request))
                                        : std::nullopt;
}

/// Reads the text as GEOREF, whatever its shape, if a label or the options asked for GEOREF.
UNIGRID_CONSTEXPR Verdict read_named_georef(const Request& request) noexcept {
  return request.family == Family::georef ? Verdict(read_reference_as(Form::georef, request))
                                          : std::nullopt;
}

/// Reads the text as MGRS or a grid zone if a label or the options asked for MGRS. Otherwise it
/// reads whichever kind of reference `lettered_form` finds from the letters and digits.
UNIGRID_CONSTEXPR Verdict read_lettered(const Request& request) noexcept {
  const Opening opening = opening_of(request.text);
  if (request.family == Family::mgrs) {
    return read_reference_as(opening.letters == 1 && opening.ends ? Form::grid_zone : Form::mgrs,
                             request);
  }
  const Maybe<Form> form = lettered_form(opening);
  if (!form) return std::nullopt;
  const Result<Coordinate> found = read_reference_as(*form, request);
  if (!found || !opening.ends) return found;
  // "bad", "NA" and "NAME" all name cells, and all turn up in tables.
  const bool wordlike = opening.lower_case || opening.letters == 2 || opening.first_word == "NAME";
  if (opening.digits == 0 && wordlike) {
    return error_at(opening.position, text_errors::word_or_cell);
  }
  if (*form == Form::grid_zone && is_one_of(upper(opening.first_word[0]), "NSEW")) {
    return error_at(opening.position, text_errors::grid_zone_or_angle);
  }
  return found;
}

}  // namespace unigrid::detail
