// What the letter after a UTM zone's number means, given the easting and northing that come with
// it; and which hemisphere a number with no letter is in.
#pragma once

#include <cstddef>
#include <optional>
#include <variant>

#include "angle.hpp"
#include "grid_point.hpp"
#include "zone.hpp"

namespace unigrid::detail {

UNIGRID_CONSTEXPR bool in_band(int band, GridPoint point, Reach reach) noexcept {
  const double x = lesser(greater(point.easting, 100'000), 899'999);
  const NorthingRange span = band_northings(band, static_cast<int>(x / 100'000), reach);
  return point.northing >= span.low * 1e3 && point.northing <= span.high * 1e3;
}

UNIGRID_INLINE constexpr Result<Coordinate> grid_coordinate(Form form, int code,
                                                            GridPoint point) noexcept {
  return Result<Coordinate>(std::in_place, form,
                            UtmUps{zone_with(code), point.easting, point.northing});
}

UNIGRID_CONSTEXPR Result<Coordinate> position_by_polar_letter(const Token& letter,
                                                              GridPoint point) noexcept {
  const ZoneBand half = polar_half(letter.letter);
  const double east = (point.easting - ups_false_origin) * (half.band == 1 ? 1 : -1);
  const double reach = polar_lettering(half.code < 0).count * 50'000.0;
  if (east < -1 || east > reach || absolute(point.northing - ups_false_origin) > reach) {
    return Error{ErrorCode::outside_band, "the position is not in this half of the polar cap",
                 letter.position};
  }
  return grid_coordinate(Form::hybrid, half.code, point);
}

UNIGRID_CONSTEXPR Result<Coordinate> position_by_letter(const TypedZone& zone, GridPoint point,
                                                        UtmLetter meaning) noexcept {
  const Token& letter = zone.letter;
  // When the zone has a single letter and not the word north or south, an easting far outside the
  // zone is taken for a mistake.
  if (absolute(point.easting - utm_false_easting) > 1'000'000) {
    return Error{ErrorCode::outside_domain,
                 "the easting is over 1000 km from the zone's middle, so the two numbers may be "
                 "swapped; if it is meant, write north or south in place of the letter",
                 letter.position};
  }
  if (meaning == UtmLetter::detect && letter.is("S") && in_band(band_s, point, Reach::possibly)) {
    return error_at(letter.position, text_errors::band_s_or_south);
  }
  if (meaning != UtmLetter::band && letter.is("NS")) {
    return grid_coordinate(Form::utm_ups, letter.is("N") ? zone.number : -zone.number, point);
  }
  if (meaning == UtmLetter::hemisphere) {
    return syntax_error("expected N or S for the hemisphere", letter.position);
  }
  const int band = band_letters.index_of(letter.letter);
  if (band < 0) return error_at(letter.position, bad_band_letter);
  if (point.easting < 0 || !in_band(band, point, Reach::bloated)) {
    return Error{ErrorCode::outside_band, "the position is too far from this band",
                 letter.position};
  }
  return grid_coordinate(Form::hybrid, utm_zone_band(zone.number, band).code, point);
}

/// Whether two numbers with no unit are an easting and a northing, rather than mistyped angles. The
/// eastings of a zone start at 100 km. A country that extends one zone over all its land has
/// smaller eastings too, so an easting that is too large for an angle also counts if the northing
/// is at least 1000 km.
UNIGRID_CONSTEXPR bool look_like_metres(GridPoint point) noexcept {
  if (is_missing_mark(point.easting) && is_missing_mark(point.northing)) return false;
  return point.easting >= 1e5 || (!within(point.easting, 360) && point.northing >= 1e6);
}

UNIGRID_CONSTEXPR bool is_zone_number(const Number& number) noexcept {
  return number.is_whole() && number.sign == 0 && number.whole_digits <= 2 && number.size >= 1 &&
         number.size <= 60;
}

/// The position in a zone that was typed as a number alone.
UNIGRID_CONSTEXPR Result<Coordinate> position_by_bare_number(const TypedZone& zone,
                                                             const TypedGridPoint& typed,
                                                             const ReadOptions& options) noexcept {
  std::optional<Hemisphere> side = options.hemisphere;
  if (!side && options.zone.number() == zone.number) side = options.zone.hemisphere();
  if (typed.south_at && look_like_metres(typed.point)) side = Hemisphere::south;
  if (!side) {
    return error_at(zone.letter.position, text_errors::no_hemisphere);
  }
  return grid_coordinate(Form::utm_ups, *side == Hemisphere::north ? zone.number : -zone.number,
                         typed.point);
}

UNIGRID_CONSTEXPR Result<Coordinate> position_in_zone(const TypedZone& zone,
                                                      const TypedGridPoint& typed,
                                                      const ReadOptions& options) noexcept {
  const Token& letter = zone.letter;
  if (letter.kind == TokenKind::end) return position_by_bare_number(zone, typed, options);
  if (zone.number == 0 && letter.is("ABYZ")) return position_by_polar_letter(letter, typed.point);
  if (zone.number == 0 || letter.kind == TokenKind::direction) {
    const int size = zone.number == 0 ? polar_code : zone.number;
    return grid_coordinate(Form::utm_ups, letter.is("N") ? size : -size, typed.point);
  }
  // An S that could be a band or a hemisphere is settled by knowing the hemisphere.
  if (options.utm_letter == UtmLetter::detect && (typed.south_at || options.hemisphere) &&
      letter.is("S") && in_band(band_s, typed.point, Reach::possibly)) {
    const bool south = typed.south_at || options.hemisphere == Hemisphere::south;
    return position_by_letter(zone, typed.point, south ? UtmLetter::hemisphere : UtmLetter::band);
  }
  return position_by_letter(zone, typed.point, options.utm_letter);
}

/// `found`, unless its zone is northern though its northing is labelled S.
UNIGRID_CONSTEXPR Result<Coordinate> checked_against_south_label(
    const Result<Coordinate>& found, const TypedGridPoint& typed) noexcept {
  if (!found || !typed.south_at ||
      std::get_if<UtmUps>(&found->value)->zone.hemisphere() == Hemisphere::south) {
    return found;
  }
  return Error{ErrorCode::outside_band, "the northing is labelled S, but the zone is north",
               *typed.south_at};
}

}  // namespace unigrid::detail
