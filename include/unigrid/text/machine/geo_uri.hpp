// Reading a geo: URI (RFC 5870), and Android's form of it with a query.
#pragma once

#include <cstddef>
#include <optional>
#include <variant>

#include "../notes/find.hpp"
#include "iso6709_wkt.hpp"
#include "url.hpp"

namespace unigrid::detail {

/// Reads the marker that a query (q=) sets. The marker wins over `centre`, which is the URI's own
/// point.
UNIGRID_CONSTEXPR Result<Coordinate> read_geo_query(const TextPart& query,
                                                    const Coordinate& centre) noexcept {
  const LatLon* flat = std::get_if<LatLon>(&centre.value);
  const Geodetic* solid = std::get_if<Geodetic>(&centre.value);
  const LatLon point = flat != nullptr ? *flat : LatLon{solid->lat, solid->lon};
  const Verdict marker = read_url_position(Form::geo_uri, query);
  if (!marker) return place_in_words(query.position);
  // A marker has no height. If it is at the URI's own point, that point is given, with any height
  // that it has.
  return *marker && *std::get_if<LatLon>(&(*marker)->value) == point ? centre : *marker;
}

/// Skips a label in brackets, which Android shows at the point. A height, or a datum with its year,
/// is no label, and is left for the reader of notes.
UNIGRID_CONSTEXPR void skip_geo_label(Scanner& in) noexcept {
  Scanner ahead = in;
  while (ahead.skip_spaces() || ahead.take("%20")) {
  }
  if (!ahead.take('(')) return;
  const std::string_view label = ahead.take_until(")");
  Scanner name(label);
  const bool is_datum = take_datum_name(name) != nullptr && is_digit(label[name.position() - 1]);
  const Maybe<HeightNote> height = height_at(label, 0, {.decimal_comma = true});
  if (!is_datum && !(height && height->has_unit) && ahead.take(')')) in = ahead;
}

UNIGRID_CONSTEXPR Verdict read_geo_uri(const Request& request) noexcept {
  Scanner in = start_of(request.text);
  if (!in.take("geo:")) return std::nullopt;
  in.skip_spaces();
  const bool has_point = in.peek() != '?';
  Numbers numbers;
  if (has_point) {
    const Result<Numbers> taken = take_numbers(in, 3, [](Scanner& rest) {
      if (!rest.take(',') && !rest.take("%2C")) return false;
      while (rest.skip_spaces() || rest.take("%20")) {
      }
      return true;
    });
    if (!taken) return taken.error();
    numbers = *taken;
  }
  if (numbers[1].size > 180) {
    return syntax_error("a geo URI's longitude must be within 180 degrees (RFC 5870, 3.4.2)",
                        numbers[1].position);
  }
  constexpr std::string_view ends = ";?& \t\r\n";
  Maybe<TextPart> query;
  while (in.take(';') || in.take('?') || in.take('&')) {
    const std::size_t start = in.position();
    if (in.take("q=")) {
      query = in.take_part("&");  // its label may hold spaces
    } else if (const bool is_crs = in.take("crs=");
               !same_word(in.take_until(ends), "wgs84") && is_crs) {
      return error_at(start, other_crs);
    }
  }
  if (!has_point && !query) {
    return Error{ErrorCode::missing_position, "the geo URI holds no position", in.position()};
  }
  skip_geo_label(in);
  const Result<Coordinate> centre = point_at_end_of_text(
      Form::geo_uri, in, numbers[0], numbers[1], numbers.size() == 3 ? &numbers[2] : nullptr);
  return centre && query ? read_geo_query(*query, *centre) : centre;
}

}  // namespace unigrid::detail
