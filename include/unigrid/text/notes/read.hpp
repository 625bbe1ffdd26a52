// Reading a coordinate together with its notes: the labels, the height and the datum's name that
// may stand around it. A text is first read as it is, and notes are sought only if that fails. So
// no part of a valid coordinate is ever mistaken for a note.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <variant>

#include "../machine/iso6709_wkt.hpp"
#include "../typed/grid_point.hpp"
#include "../typed/lat_lon.hpp"
#include "../typed/short_mgrs.hpp"
#include "find.hpp"

namespace unigrid::detail {

/// Reads a text that is a coordinate and nothing else.
using BareReader = Result<Coordinate> (*)(const Request&) noexcept;

/// A coordinate, and the height that followed it. Angles have that height in their value too.
struct NotedCoordinate {
  Coordinate coordinate;
  double height = 0;
};

UNIGRID_CONSTEXPR Result<NotedCoordinate> with_own_height(
    const Result<Coordinate>& found) noexcept {
  if (!found) return found.error();
  const Geodetic* solid = std::get_if<Geodetic>(&found->value);
  return NotedCoordinate{*found, solid != nullptr ? solid->height : 0};
}

UNIGRID_CONSTEXPR Request shortened(Request request, std::size_t size) noexcept {
  request.text = trimmed_end(first_bytes(request.text, size), note_openers);
  return request;
}

/// Whether what looks like a height could as well be the coordinate's own last part: its second
/// angle, its minutes, its northing, or the second half of its digits.
UNIGRID_CONSTEXPR bool could_end_coordinate(const HeightNote& note, const Request& request,
                                            BareReader read) noexcept {
  if (!note.metres) return false;
  if (!within(*note.metres, edge_of_space)) return true;
  if (note.parted) return false;
  const std::string_view before = shortened(request, note.start).text;
  if (before.find_first_not_of("0123456789+-,") == std::string_view::npos &&
      before.find(',') != std::string_view::npos) {
    return true;  // as in "48,5 12 ft", where 48,5 could be one number
  }
  if (!note.bare_m) return false;
  const Tokens tokens = tokenize(before, 2);
  const bool after_two_wholes = !tokens.fault() && tokens.size() == 3 &&
                                tokens[1].kind == TokenKind::number &&
                                tokens[1].number.is_whole() && tokens[1].number.size <= 360;
  return (after_two_wholes && within(*note.metres, 60)) ||
         read(shortened(request, note.unit_at));  // as in "48 2 30m", where m could mark minutes
}

/// Reads a coordinate that ends in `note`, which a datum's name may come before.
UNIGRID_CONSTEXPR Result<NotedCoordinate> read_before_height(const Request& request,
                                                             const HeightNote& note,
                                                             BareReader read) noexcept {
  if (!note.metres) return note.metres.error();
  Request before = shortened(request, note.start);
  before.bare_height = false;
  if (const Maybe<Error> fault = cut_datum(before)) return *fault;
  const Result<Coordinate> found = read(before);
  if (!found) return found.error();
  if (found->form == Form::grid_zone) return syntax_error("a grid zone has no height", note.start);
  if (std::holds_alternative<Geodetic>(found->value)) {
    return syntax_error("the point has a height already", note.start);
  }
  return NotedCoordinate{*with_height(found, *note.metres), *note.metres};
}

/// Reads a UTM or UPS position that ends in a height, with or without a unit. If the text is not
/// that, it gives `otherwise`.
UNIGRID_CONSTEXPR Result<NotedCoordinate> read_grid_and_height(Request request, BareReader read,
                                                               const Error& otherwise) noexcept {
  const bool may_be_grid = request.family == Family::any || request.family == Family::grid;
  if (!may_be_grid || otherwise.is(text_errors::height_or_zone)) return otherwise;
  const Maybe<HeightNote> note = find_height(request.text, HeightAfter::northing);
  if (!note || !note->metres || !within(*note->metres, edge_of_space)) return otherwise;
  // "500000,5 4650" is two numbers.
  if (read_grid_point(request.text) && !is_list_of_three(request.text)) return otherwise;
  request.text = before_grid_height(request.text, *note);
  request.had_height = true;
  const Result<Coordinate> found = read(request);
  if (!found) {
    const bool is_about_band = found.error().is(text_errors::band_s_or_south) ||
                               found.error().code == ErrorCode::outside_band;
    return is_about_band ? found.error() : otherwise;
  }
  const UtmUps* const point = std::get_if<UtmUps>(&found->value);
  if (point == nullptr || !is_grid_height(*note, point->easting)) return otherwise;
  return NotedCoordinate{*found, *note->metres};
}

/// Chooses the error for a text that could not be read. If the text is a good coordinate followed
/// by unknown words, the error points at those words. Otherwise it is `whole`, the error from
/// reading the whole text.
UNIGRID_CONSTEXPR Error blame_note(const Request& request, const Error& whole,
                                   BareReader read) noexcept {
  const std::size_t note_at = find_unknown_note(request.text);
  if (note_at == 0) return whole;
  Request before = shortened(request, note_at);
  if (const Maybe<HeightNote> height = find_height(before.text)) {
    before = shortened(before, height->start);
  }
  const Result<Coordinate> found = read(before);
  return found && found->form != Form::grid_zone ? unknown_datum(note_at) : whole;
}

/// Whether a reader understood the whole text, so that seeking notes in it could only mislead.
UNIGRID_CONSTEXPR bool rules_out_notes(const Error& error, std::string_view text) noexcept {
  // "ED 50 12" is a short MGRS reference, though it starts with the name of the datum ED 50.
  return error.code == ErrorCode::missing_position || error.code == ErrorCode::other_datum ||
         error.is(other_crs) || split_short(text);
}

/// Reads a coordinate with any labels before it, and a height and a datum's name after it.
UNIGRID_CONSTEXPR Result<NotedCoordinate> read_with_notes(Request request,
                                                          BareReader read) noexcept {
  if (request.text.size() > max_coordinate_size) return too_long;
  const std::size_t size = request.text.size();
  Result<Coordinate> found = read(request);
  if (found || rules_out_notes(found.error(), request.text)) return with_own_height(found);

  Scanner in(request.text);
  if (const Maybe<Error> fault = take_labels(in, request)) return *fault;
  const std::size_t start = in.position();
  request.text = in.rest();
  const auto in_whole_text = [start](const Error& error) {
    return error.position == Error::no_position ? error : error_at(start + error.position, error);
  };
  if (start > 0) found = read(request);
  if (found) return with_own_height(found);

  if (const Maybe<Error> fault = cut_datum(request)) return in_whole_text(*fault);
  if (start + request.text.size() < size) found = read(request);
  if (found) return with_own_height(found);

  const Maybe<HeightNote> height = find_height(request.text);
  Result<NotedCoordinate> noted = height && !could_end_coordinate(*height, request, read)
                                      ? read_before_height(request, *height, read)
                                      : found.error();
  if (!noted) noted = read_grid_and_height(request, read, noted.error());
  if (!noted && !height) noted = blame_note(request, noted.error(), read);
  return noted ? noted : in_whole_text(noted.error());
}

}  // namespace unigrid::detail
