// Reading a coordinate that may name its datum, as USNG does with (NAD 27).
#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <variant>

#include "../text/read.hpp"
#include "find.hpp"

namespace unigrid {

/// A position as it was written, and what it is measured on.
struct CoordinateOnDatum {
  Coordinate coordinate;
  Datum datum;
  double height = 0;  ///< as `parse_coordinate_height` gives it
};

namespace detail {

/// A datum's name in a text, with the brackets, the word "datum" and the colon around it.
struct DatumNote {
  std::size_t start;
  std::size_t end;
  Datum datum;
};

/// The longest name of a datum that starts at `at`.
UNIGRID_CONSTEXPR Maybe<DatumNote> datum_note_at(std::string_view text, std::size_t at) noexcept {
  constexpr std::size_t longest = 48;
  constexpr std::size_t shortest = 4;  // NGA's codes of three letters are too often other words
  if (at >= text.size() || !is_letter(text[at])) return std::nullopt;
  for (std::size_t end = text.size() - at > longest ? at + longest : text.size();
       end >= at + shortest; --end) {
    if (starts_word(text, end) || (end < text.size() && !starts_word(text, end + 1)))
      continue;  // not a word's end
    if (end + 1 < text.size() && text[end] == '.' && is_digit(text[end + 1])) continue;
    const Result<Datum> datum = find_datum({text.data() + at, end - at});
    if (!datum) continue;
    std::string_view before = trimmed_end(first_bytes(text, at), ":=");
    if (before.size() >= 5 && same_word({before.data() + before.size() - 5, 5}, "datum"))
      before.remove_suffix(5);
    Scanner after(text, end);
    skip_any(after, trimmed_end(before, note_openers).empty() ? ")]:=,;" : ")]");
    return DatumNote{trimmed_end(before, note_openers).size(), after.position(), *datum};
  }
  return std::nullopt;
}

UNIGRID_CONSTEXPR Result<CoordinateOnDatum> read_on(std::string_view text,
                                                    const ReadOptions& options,
                                                    const Datum& datum) noexcept {
  return read_coordinate<CoordinateOnDatum>(
      text, options, datum.ellipsoid(), [&](Form form, const auto& value, double height) {
        return CoordinateOnDatum{{form, value}, datum, height};
      });
}

/// Reads a text that names NAD 27. On that datum a reference may be USNG or MGRS, and the two put
/// the same letters 1000 km apart (NGA.SIG.0012, 14.2). This chooses the reading whose cell touches
/// its grid zone. If both do or neither does, it gives an error at `name_at`, where the datum's
/// name stood.
UNIGRID_CONSTEXPR Result<CoordinateOnDatum> read_on_nad27(std::string_view text,
                                                          ReadOptions options, const Datum& datum,
                                                          std::size_t name_at) noexcept {
  const Result<CoordinateOnDatum> mgrs = read_on(text, options, datum);
  options.mgrs.lettering = Lettering::aa;
  const Result<CoordinateOnDatum> usng = read_on(text, options, datum);
  const auto cell_of = [](const Result<CoordinateOnDatum>& found) {
    return found ? std::get_if<Mgrs>(&found->coordinate.value) : nullptr;
  };
  const auto fits = [&](const Result<CoordinateOnDatum>& found) {
    return cell_of(found) != nullptr && touches_grid_zone(*cell_of(found), datum.ellipsoid());
  };
  if (cell_of(mgrs) == nullptr && cell_of(usng) == nullptr) return usng;
  if (cell_of(mgrs) != nullptr && cell_of(usng) != nullptr && *cell_of(mgrs) == *cell_of(usng))
    return usng;
  if (fits(mgrs) != fits(usng)) return fits(usng) ? usng : mgrs;
  return Error{ErrorCode::ambiguous,
               "on NAD 27 this could be MGRS or USNG, which are 1000 km apart: put USNG: before "
               "it, or name the lettering",
               name_at};
}

}  // namespace detail

/// `parse_coordinate`, for text that may name any datum that `find_datum` knows, before or after
/// the position. Text that names none is on `otherwise`. Nothing is shifted.
UNIGRID_CONSTEXPR Result<CoordinateOnDatum> parse_coordinate_on_datum(
    std::string_view text, const ReadOptions& options = {}, const Datum& otherwise = {}) noexcept {
  using namespace detail;
  const Result<CoordinateOnDatum> plain = read_on(text, options, otherwise);
  if (plain || text.size() > max_coordinate_size) return plain;
  const Error error = plain.error();
  const std::size_t name_at =
      error.code == ErrorCode::other_datum ? error.position : text.rfind('(') + 1;
  const Maybe<DatumNote> note = datum_note_at(text, name_at);
  if (!note) return error;

  // The datum's name is replaced by spaces, not cut out, so that the position of any error still
  // fits the caller's text.
  std::array<char, max_coordinate_size> rest{};
  for (std::size_t i = 0; i < text.size(); ++i)
    rest[i] = i >= note->start && i < note->end ? ' ' : text[i];
  const bool may_be_usng =
      note->datum.code().starts_with("NAS") && options.mgrs.lettering == Lettering::by_ellipsoid;
  return (may_be_usng ? read_on_nad27({rest.data(), text.size()}, options, note->datum, name_at)
                      : read_on({rest.data(), text.size()}, options, note->datum));
}

}  // namespace unigrid
