// Finding what stands around a coordinate: a label, the name of a datum, a height.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "../typed/lengths.hpp"
#include "names.hpp"

namespace unigrid::detail {

/// The characters that may stand between a coordinate and a note after it. A note is a height or
/// the name of a datum.
inline constexpr std::string_view note_openers = ",;([";

/// Whether a new word or number can start at offset `at`, which is so unless a letter or a digit
/// stands just before it.
UNIGRID_CONSTEXPR bool starts_word(std::string_view text, std::size_t at) noexcept {
  return at == 0 || !(is_letter(text[at - 1]) || is_digit(text[at - 1]));
}

UNIGRID_CONSTEXPR void skip_any(Scanner& in, std::string_view characters) noexcept {
  for (in.skip_spaces(); is_one_of(in.peek(), characters); in.skip_spaces()) in.advance();
}

/// Whether nothing is left but closing brackets and a full stop.
UNIGRID_CONSTEXPR bool closes_text(Scanner in) noexcept {
  skip_any(in, ")].");
  return in.done();
}

/// Cuts a known datum's name off the end of the request's text. Gives the fault of that datum, if
/// any.
UNIGRID_CONSTEXPR Maybe<Error> cut_datum(Request& request) noexcept {
  const std::string_view text = request.text;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!is_letter(text[at]) || !starts_word(text, at)) continue;
    Scanner in(text, at);
    const bool announced = take_name(in, "datum");
    if (announced) skip_any(in, ":=");
    const std::size_t name_at = in.position();
    const DatumNames* datum = take_datum_name(in);
    if (datum == nullptr && announced) return unknown_datum(name_at);
    // An old datum is refused wherever it stands, as its name often goes on: "NAD27 CONUS".
    if (datum == nullptr || (datum->passes_for_wgs84() && !closes_text(in))) continue;
    request.text = trimmed_end(first_bytes(text, at), note_openers);
    return datum_fault(*datum, *request.ellipsoid, name_at);
  }
  return std::nullopt;
}

/// Takes the labels and datum names that a text starts with, and puts what they say into `request`.
UNIGRID_CONSTEXPR Maybe<Error> take_labels(Scanner& in, Request& request) noexcept {
  for (;;) {
    Scanner ahead = in;
    skip_any(ahead, "(");
    const std::size_t start = ahead.position();
    if (const DatumNames* datum = take_datum_name(ahead)) {
      if (const Maybe<Error> fault = datum_fault(*datum, *request.ellipsoid, start)) return fault;
    } else if (const FormLabel* label = take_label(ahead)) {
      if (request.family == Family::any) request.family = label->family;
      if (label->family != Family::any && label->family != request.family) {
        return syntax_error("the label names another form than is being read", start);
      }
      if (label->order.value_or(AxisOrder::lat_first) == AxisOrder::lon_first ||
          request.options.order == AxisOrder::lon_first) {
        request.options.order = label->order.value_or(request.options.order);
      }
      if (label->lettering != Lettering::by_ellipsoid) {
        request.options.mgrs.lettering = label->lettering;
      }
    } else {
      return std::nullopt;
    }
    skip_any(ahead, ":=,;)");
    in = ahead;
  }
}

inline constexpr double metres_per_foot = 0.3048;

/// A height is at most this many metres.
inline constexpr double edge_of_space = 100'000;

/// A height at the end of a text.
struct HeightNote {
  std::size_t start = 0;  ///< of its label, or else of its number
  std::size_t unit_at = 0;
  Result<double> metres = 0.0;
  bool parted = false;  ///< a label, a comma or a bracket parts it from the coordinate
  bool bare_m = false;  ///< its unit is the letter m, which also marks minutes and northings
  bool has_unit = false;
};

/// The height that starts at `at` and ends the text, if there is one. It may lack a unit.
UNIGRID_CONSTEXPR Maybe<HeightNote> height_at(std::string_view text, std::size_t at,
                                              NumberStyle style) noexcept {
  Scanner in(text, at);
  HeightNote note{.start = at};
  note.parted = take_name(in, "altitude|alt|elevation|elev|ele|height|h");
  // Z is a label only in a text with an X, since it is also a half of UPS.
  if (upper(in.peek()) == 'Z' && text.find_first_of("xX") < at) note.parted = in.take("Z");
  if (note.parted) skip_any(in, ":=.");
  const Result<Number> number = take_number(in, style);
  if (!number) return std::nullopt;
  in.skip_spaces();
  note.unit_at = in.position();
  note.bare_m = take_name(in, "m");
  const bool feet = !note.bare_m && take_name(in, "feet|foot|ft");
  note.has_unit = note.bare_m || feet || take_name(in, "metres|meters|metre|meter");
  // A bare number that starts with a needless zero is a group of thousands, as in "180 000".
  if (!closes_text(in) || (!note.has_unit && number->padded)) return std::nullopt;
  const std::string_view before = trimmed_end(first_bytes(text, at));
  note.parted = note.parted || (!before.empty() && is_one_of(before.back(), note_openers));
  note.metres = length_of(*number).transform(
      [feet](double value) { return feet ? value * metres_per_foot : value; });
  return note;
}

/// What a height is sought after. After a northing it needs no unit, as it can be nothing else.
enum class HeightAfter : std::uint8_t { any_form, northing };

/// The height that ends the text, if there is one.
UNIGRID_CONSTEXPR Maybe<HeightNote> find_height(
    std::string_view text, HeightAfter after = HeightAfter::any_form) noexcept {
  const bool has_points = !has_decimal_commas(text, 1);
  for (Scanner in = start_of(text); !in.done();) {
    in.advance();
    const bool spaced = in.skip_spaces();
    if (in.done()) break;
    const std::size_t at = in.position();
    const char before = text[at - 1];
    if (!spaced && !is_one_of(before, note_openers)) continue;
    // A comma between digits is a decimal mark, unless the text has points. After a northing, it
    // separates only if an earlier comma does, as in "500000,4650000,50".
    const bool in_digits = before == ',' && at > 1 && is_digit(text[at - 2]) && is_digit(text[at]);
    if (in_digits && (after == HeightAfter::northing ? text.find(',') == at - 1 : !has_points))
      continue;
    const bool is_listed_by_commas = before == ',' && after == HeightAfter::northing;
    const Maybe<HeightNote> note = height_at(text, at, {.decimal_comma = !is_listed_by_commas});
    if (note && (note->has_unit || after == HeightAfter::northing)) return note;
  }
  return std::nullopt;
}

/// Whether a text that reads as two numbers with a decimal comma is better read as three: it is
/// three whole numbers with only commas between them, as "530000,180000,-12" is.
UNIGRID_CONSTEXPR bool is_list_of_three(std::string_view text) noexcept {
  return text.find(',') != text.rfind(',') && !has_decimal_commas(text, 3);
}

/// A text without its height, and without the opening bracket of "(500000, 4650000, 50)".
UNIGRID_CONSTEXPR std::string_view before_grid_height(std::string_view text,
                                                      const HeightNote& note) noexcept {
  Scanner in = start_of(trimmed_end(first_bytes(text, note.start), note_openers));
  if (is_one_of(in.peek(), "([") && in.rest().find_first_of(")]") == std::string_view::npos)
    in.advance();
  return in.rest();
}

/// Whether `note` can be the height after this easting and its northing. A bare number that is
/// above any mountain and above the easting too is more likely a northing, as in "7 530000 80000".
UNIGRID_CONSTEXPR bool is_grid_height(const HeightNote& note, double easting) noexcept {
  return note.metres && within(*note.metres, edge_of_space) &&
         (note.has_unit || within(*note.metres, greater(absolute(easting), 10'000)));
}

/// The offset of a note that no table knows. Such a note starts just after an opening bracket that
/// is not the text's first character, or at an unknown word of three letters or more after a space.
/// 0 if there is none.
UNIGRID_CONSTEXPR std::size_t find_unknown_note(std::string_view text) noexcept {
  for (Scanner in = start_of(text); !in.done();) {
    in.advance();
    const bool spaced = in.skip_spaces();
    if (is_one_of(in.peek(), "([")) return in.position() + 1;
    const std::string_view word = Scanner(in).take_letters();
    if (spaced && word.size() >= 3 && !is_known_word(word)) return in.position();
  }
  return 0;
}

}  // namespace unigrid::detail
