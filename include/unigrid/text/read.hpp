// The calls that read a whole coordinate.
#pragma once

#include <string_view>
#include <variant>

#include "../mgrs/decode.hpp"
#include "read_notes.hpp"
#include "readers.hpp"

namespace unigrid {
namespace detail {

UNIGRID_CONSTEXPR Result<Geodetic> read_geodetic(const Request& request) noexcept {
  const Result<NotedCoordinate> found = read_with_notes(request, read_form<Family::angles>);
  if (!found) return found.error();
  if (const auto* point = std::get_if<LatLon>(&found->coordinate.value)) {
    return Geodetic{point->lat, point->lon, 0};
  }
  return *std::get_if<Geodetic>(&found->coordinate.value);
}

UNIGRID_CONSTEXPR Result<Coordinate> read_coordinate(std::string_view text,
                                                     const ReadOptions& options,
                                                     const Ellipsoid& ellipsoid) noexcept {
  const Result<NotedCoordinate> found =
      read_with_notes({text, options, &ellipsoid}, read_form<Family::any>);
  if (!found) return found.error();
  return found->coordinate;
}

}  // namespace detail

/// Reads any form that its own text identifies, and says which it is. A label may come before it,
/// and a height and a datum's name after it. Text with two readings is refused, and the error names
/// both; so is a datum that is not within about 2 m of WGS 84. The ellipsoid serves only to read
/// MGRS.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Coordinate> parse_coordinate(std::string_view text,
                                                      const ReadOptions& options = {},
                                                      const Ellipsoid& ellipsoid = E) noexcept {
  if (text.size() > max_coordinate_size) return detail::too_long;
  // Short cuts for the three forms that fill large files.
  if (detail::is_plainly_mgrs(text)) {
    return detail::found_as(Form::mgrs, parse_mgrs(text, options.mgrs, ellipsoid));
  }
  if (LatLon point; !options.vicinity && detail::read_plain_pair(text, options.order, point)) {
    return detail::coordinate_of(Form::decimal_degrees, point);
  }
  if (Coordinate found; !options.vicinity && detail::read_plain_utm(text, options, found))
    return found;
  return detail::read_coordinate(text, options, ellipsoid);
}

/// The height in metres in a text that `parse_coordinate` reads, or 0 if it has none. After a grid
/// position or a reference, whose values have no place for a height, this is the way to it.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<double> parse_coordinate_height(std::string_view text,
                                                         const ReadOptions& options = {},
                                                         const Ellipsoid& ellipsoid = E) noexcept {
  const Result<detail::NotedCoordinate> found =
      detail::read_with_notes({text, options, &ellipsoid}, detail::read_form<detail::Family::any>);
  if (!found) return found.error();
  return found->height;
}

/// Reads the forms of latitude and longitude that `parse_coordinate` does. Any height is left out.
UNIGRID_CONSTEXPR Result<LatLon> parse_lat_lon(std::string_view text,
                                               AxisOrder order = AxisOrder::lat_first) noexcept {
  if (LatLon point;
      text.size() <= max_coordinate_size && detail::read_plain_pair(text, order, point))
    return point;
  const Result<Geodetic> point =
      detail::read_geodetic({.text = text, .options = {order}, .family = detail::Family::angles});
  if (!point) return point.error();
  return LatLon{point->lat, point->lon};
}

/// `parse_lat_lon` with a height after it, in metres unless it has a unit. The height is 0 if the
/// text is just two numbers, or ends in a hemisphere or a mark.
UNIGRID_CONSTEXPR Result<Geodetic> parse_geodetic(std::string_view text,
                                                  AxisOrder order = AxisOrder::lat_first) noexcept {
  return detail::read_geodetic(
      {.text = text, .options = {order}, .family = detail::Family::angles, .bare_height = true});
}

/// An easting and a northing, with a zone before or after them, or in `options`. A zone has a band
/// letter or a hemisphere, there or in `options`. Any height is left out.
/// Fails with `ErrorCode::ambiguous` where S could be band S or south.
UNIGRID_CONSTEXPR Result<UtmUps> parse_utm_ups(std::string_view text,
                                               const ReadOptions& options) noexcept {
  if (Coordinate plain;
      text.size() <= max_coordinate_size && detail::read_plain_utm(text, options, plain)) {
    return *std::get_if<UtmUps>(&plain.value);
  }
  const Result<detail::NotedCoordinate> found =
      detail::read_with_notes({.text = text, .options = options, .family = detail::Family::grid},
                              detail::read_form<detail::Family::grid>);
  if (!found) return found.error();
  return *std::get_if<UtmUps>(&found->coordinate.value);
}

/// The same for text that has its whole zone.
UNIGRID_CONSTEXPR Result<UtmUps> parse_utm_ups(std::string_view text,
                                               UtmLetter letter = UtmLetter::detect) noexcept {
  return parse_utm_ups(text, ReadOptions{.utm_letter = letter});
}

/// The hybrid of 12.11, in which the letter is always a band.
UNIGRID_CONSTEXPR Result<UtmUps> parse_hybrid(std::string_view text) noexcept {
  return parse_utm_ups(text, UtmLetter::band);
}

/// The point that a coordinate stands for; `anchor` applies to cells.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<LatLon> to_lat_lon(const Coordinate& coordinate,
                                            Anchor anchor = Anchor::centre,
                                            const Ellipsoid& ellipsoid = E) noexcept {
  const auto* value = &coordinate.value;
  if (const auto* point = std::get_if<Geodetic>(value)) {
    return detail::checked(LatLon{point->lat, point->lon});
  }
  if (const auto* point = std::get_if<UtmUps>(value)) return to_lat_lon(*point, ellipsoid);
  if (const auto* cell = std::get_if<Mgrs>(value)) return to_lat_lon(*cell, anchor, ellipsoid);
  if (const auto* cell = std::get_if<GridZone>(value)) return to_lat_lon(*cell, anchor);
  if (const auto* cell = std::get_if<Gars>(value)) return to_lat_lon(*cell, anchor);
  if (const auto* cell = std::get_if<Georef>(value)) return to_lat_lon(*cell, anchor);
  return detail::checked(*std::get_if<LatLon>(value));
}

}  // namespace unigrid
