// The calls that read a whole coordinate.
#pragma once

#include <optional>
#include <string_view>
#include <variant>

#include "../mgrs/decode.hpp"
#include "notes/read.hpp"
#include "readers.hpp"
#include "typed/angle_fields.hpp"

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

UNIGRID_INLINE constexpr bool allows(const ReadOptions& options, Family family) noexcept {
  return !options.form || family_of(*options.form) == family;
}

UNIGRID_CONSTEXPR Result<NotedCoordinate> read_any_form(std::string_view text,
                                                        const ReadOptions& options,
                                                        const Ellipsoid& ellipsoid) noexcept {
  const Family family = options.form ? family_of(*options.form) : Family::any;
  return read_with_notes({text, options, &ellipsoid, family}, read_form<Family::any>);
}

/// Reads a coordinate of any form, and gives what `make` makes of its form, value and height.
template <class Value, std::invocable<Form, LatLon, double> Make>
UNIGRID_INLINE constexpr Result<Value> read_coordinate(std::string_view text,
                                                       const ReadOptions& options,
                                                       const Ellipsoid& ellipsoid,
                                                       Make make) noexcept {
  if (text.size() > max_coordinate_size) return too_long;
  // Short cuts for the three forms that fill large files.
  if (allows(options, Family::mgrs) && is_plainly_mgrs(text)) {
    const Result<Mgrs> cell = parse_mgrs(text, options.mgrs, ellipsoid);
    if (!cell) return cell.error();
    return make(Form::mgrs, *cell, 0);
  }
  if (!options.vicinity && allows(options, Family::angles)) {
    if (const PlainPair pair = read_plain_pair(text, options.order); pair.found) {
      return make(pair.form, pair.point, 0);
    }
  }
  if (Coordinate found;
      !options.vicinity && allows(options, Family::grid) && read_plain_utm(text, options, found)) {
    return make(found.form, found.value, 0);
  }
  const Result<NotedCoordinate> found = read_any_form(text, options, ellipsoid);
  if (!found) return found.error();
  return make(found->coordinate.form, found->coordinate.value, found->height);
}

}  // namespace detail

/// Reads any form that its own text identifies, and says which it is. A label may come before it,
/// and a height and a datum's name after it. Text with two readings is refused, and the error names
/// both. A datum that is not within about 2 m of WGS 84 is refused too. The ellipsoid serves to
/// read MGRS, and if the text names a datum the ellipsoid must be WGS 84 or GRS 80.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Coordinate> parse_coordinate(std::string_view text,
                                                      const ReadOptions& options = {},
                                                      const Ellipsoid& ellipsoid = E) noexcept {
  return detail::read_coordinate<Coordinate>(
      text, options, ellipsoid, [](Form form, const auto& value, double /*height*/) {
        return Result<Coordinate>(std::in_place, form, value);
      });
}

/// The height in metres in a text that `parse_coordinate` reads, or 0 if it has none. Use it for a
/// height after a grid position or a reference, because a `Coordinate` of those forms has no place
/// for one.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<double> parse_coordinate_height(std::string_view text,
                                                         const ReadOptions& options = {},
                                                         const Ellipsoid& ellipsoid = E) noexcept {
  const Result<detail::NotedCoordinate> found = detail::read_any_form(text, options, ellipsoid);
  if (!found) return found.error();
  return found->height;
}

/// Reads the forms of latitude and longitude that `parse_coordinate` does. Any height is left out.
UNIGRID_CONSTEXPR Result<LatLon> parse_lat_lon(std::string_view text,
                                               AxisOrder order = AxisOrder::lat_first) noexcept {
  if (text.size() > max_coordinate_size) return detail::too_long;
  if (const detail::PlainPair plain = detail::read_plain_pair(text, order); plain.found) {
    return plain.point;
  }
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

/// `parse_utm_ups` for text that gives its zone in full, with a band letter or a hemisphere.
UNIGRID_CONSTEXPR Result<UtmUps> parse_utm_ups(std::string_view text,
                                               UtmLetter letter = UtmLetter::detect) noexcept {
  return parse_utm_ups(text, ReadOptions{.utm_letter = letter});
}

/// A UTM or UPS position whose zone is text and whose metres are numbers already, as in the columns
/// of a table. It is read and checked as `parse_utm_ups` would read the zone with those numbers
/// after it. The result's form is `Form::hybrid` if the zone has a band letter.
UNIGRID_CONSTEXPR Result<Coordinate> place_in_zone(GridPoint point, std::string_view zone,
                                                   const ReadOptions& options = {}) noexcept {
  if (!detail::are_lengths(point.easting, point.northing)) {
    return detail::length_error(point.easting, point.northing);
  }
  detail::Scanner in(zone);
  if (const detail::TypedZone plain = detail::take_plain_zone(in); plain.number != 0 && in.done()) {
    return detail::position_in_zone(plain, {point}, options);
  }
  const Result<detail::TypedZone> typed = detail::read_zone(zone, point);
  if (!typed) return typed.error();
  return detail::position_in_zone(*typed, {point}, options);
}

/// An easting, a northing and perhaps a height, and how they were written.
struct GridPosition {
  GridPoint point{};
  std::optional<double> height{};  ///< in metres; a number with no unit is taken as it is
  bool has_labels = false;    ///< labels, and not the order, told the easting from the northing
  bool is_in_metres = false;  ///< an m follows the easting or the northing
  bool height_lacks_unit = false;
};

/// `parse_grid_point` for a text that may end in a height of at most 100 km, with or without a
/// unit. It is for a position whose grid is known, so no number is ever taken for a zone.
UNIGRID_CONSTEXPR Result<GridPosition> parse_grid_position(std::string_view text) noexcept {
  using namespace detail;
  const Result<TypedGridPoint> whole = read_grid_point(text);
  const Result<GridPosition> two = whole.transform([](const TypedGridPoint& typed) {
    return GridPosition{typed.point, {}, typed.labelled, typed.in_metres};
  });
  if (text.size() > max_coordinate_size || (two && !is_list_of_three(text))) return two;
  const Maybe<HeightNote> note = find_height(text, HeightAfter::northing);
  if (!note) return two;
  const Result<TypedGridPoint> typed = read_grid_point(before_grid_height(text, *note));
  if (!typed) return two;
  if (is_grid_height(*note, typed->point.easting)) {
    return GridPosition{typed->point, *note->metres, typed->labelled, typed->in_metres,
                        !note->has_unit};
  }
  if (two) return two;
  return note->metres ? syntax_error("the third number is too large for a height", note->start)
                      : note->metres.error();
}

/// The hybrid of 12.11, in which the letter is always a band.
UNIGRID_CONSTEXPR Result<UtmUps> parse_hybrid(std::string_view text) noexcept {
  return parse_utm_ups(text, UtmLetter::band);
}

/// `coordinate`, unless it is a UTM or UPS position that `check_plausible` refuses. A band letter
/// says that the point lies in its zone, so after one the easting must be from 100 to 900 km too.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Coordinate> check_plausible(const Coordinate& coordinate,
                                                     const Ellipsoid& ellipsoid = E) noexcept {
  const UtmUps* const point = std::get_if<UtmUps>(&coordinate.value);
  if (point == nullptr) return coordinate;
  if (const Result<UtmUps> checked = check_plausible(*point, ellipsoid); !checked) {
    return checked.error();
  }
  if (coordinate.form == Form::hybrid && !point->zone.is_polar() &&
      !detail::within(point->easting - detail::utm_false_easting, 400'000)) {
    return Error{ErrorCode::outside_domain,
                 "after a band letter, the easting must be from 100 to 900 km"};
  }
  return coordinate;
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
