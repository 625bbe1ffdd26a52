// The function of c.h that reads a coordinate in any form.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

#include "../text/read.hpp"
#include "references.hpp"

namespace unigrid::detail::c {

/// The reader's errors that advise a C++ option or call, each with the message that a C caller gets
/// in its place.
inline constexpr std::array<std::pair<Error, std::string_view>, 9> messages_for_c{{
    {text_errors::order_may_be_swapped,
     "latitude is outside [-90, 90]; the order may be swapped: see the flag UNIGRID_LON_FIRST"},
    {text_errors::band_s_or_south,
     "S could be band S (32 to 40 degrees north) or the southern hemisphere (50 to 58 degrees "
     "south): pass UNIGRID_BAND_LETTER or UNIGRID_HEMISPHERE_LETTER"},
    {text_errors::no_hemisphere,
     "the zone could be north or south: add its band letter or that word"},
    {text_errors::no_zone, "this looks like an easting and a northing, but has no zone: add it"},
    {text_errors::no_grid_zone,
     "this looks like a short MGRS reference: add its grid zone. A British reference is not read "
     "here"},
    {text_errors::short_mgrs_or_metres,
     "these are no angles: add a grid zone and square to a short MGRS reference, or a zone to "
     "metres"},
    {text_errors::not_two_angles,
     "the numbers do not make two angles: mark the minutes, or write m after a height"},
    {text_errors::word_or_cell, "this could be a word, or a GEOREF or polar MGRS cell"},
    {text_errors::grid_zone_or_angle,
     "this could be a grid zone, or a lone latitude or longitude: for a grid zone pass "
     "UNIGRID_BAND_LETTER"},
}};

/// Returns `report` with its first error reworded for a C caller.
UNIGRID_INLINE batch::Report worded_for_c(batch::Report report) noexcept {
  for (const auto& [named, message] : messages_for_c) {
    if (report.first_error.is(named)) report.first_error.message = message;
  }
  return report;
}

UNIGRID_INLINE ReadOptions read_options_in(std::uint32_t flags) noexcept {
  ReadOptions options;
  if ((flags & UNIGRID_LON_FIRST) != 0) options.order = AxisOrder::lon_first;
  if ((flags & UNIGRID_BAND_LETTER) != 0) options.utm_letter = UtmLetter::band;
  if ((flags & UNIGRID_HEMISPHERE_LETTER) != 0) options.utm_letter = UtmLetter::hemisphere;
  return options;
}

/// The position and the height that field `i` gives, in any form. `flags` are those of
/// `unigrid_parse`, and `options` are what `read_options_in` makes of them.
UNIGRID_FUNCTION inline Result<Geodetic> read_field(const Fields<const char>& fields, std::size_t i,
                                                    const ReadOptions& options,
                                                    std::uint32_t flags) noexcept {
  if (is_wide_text(fields, i)) return wide_text;
  std::string_view text = text_at(fields, i);
  while (text.ends_with(' ')) text.remove_suffix(1);  // a database pads its fields with spaces
  const auto place_of = [&](Form form, const auto& value, double height) -> Result<Geodetic> {
    const Coordinate found{form, value};
    if ((flags & UNIGRID_CHECK_AREA) != 0) {
      if (const Result<Coordinate> checked = check_plausible(found); !checked)
        return checked.error();
    }
    const Result<LatLon> point = to_lat_lon(found, anchor_in(flags));
    if (!point) return point.error();
    return Geodetic{point->lat, point->lon, height};
  };
  const Result<Geodetic> found = read_coordinate<Geodetic>(text, options, wgs84, place_of);
  if (found || (flags & UNIGRID_BAND_LETTER) == 0 ||
      !found.error().is(text_errors::grid_zone_or_angle))
    return found;
  // C has no call for a grid zone alone, so the flag settles a text such as 33N.
  return parse_coordinate(text, {.form = Form::grid_zone}).and_then([&](const Coordinate& area) {
    return place_of(area.form, area.value, 0);
  });
}

}  // namespace unigrid::detail::c

// NOLINTBEGIN(misc-definitions-in-headers): one file of a program includes this
int32_t unigrid_parse(size_t count, const char* texts, ptrdiff_t texts_stride, size_t width,
                      uint32_t flags, double* lat, ptrdiff_t lat_stride, double* lon,
                      ptrdiff_t lon_stride, double* height, ptrdiff_t height_stride,
                      unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  constexpr uint32_t letters = UNIGRID_BAND_LETTER | UNIGRID_HEMISPHERE_LETTER;
  if (has_other(flags, UNIGRID_CORNER | UNIGRID_LON_FIRST | UNIGRID_CHECK_AREA | letters))
    return tell(all_failed(count, unknown_flag), report);
  if ((flags & letters) == letters)
    return tell(
        all_failed(count, {ErrorCode::bad_parameter,
                           "pass UNIGRID_BAND_LETTER or UNIGRID_HEMISPHERE_LETTER, but not both"}),
        report);
  const ReadOptions options = read_options_in(flags);
  const auto work = [&](Fields<const char> fields, Column<double> lats, Column<double> lons,
                        Column<double> heights) {
    const auto point_of = [&](size_t i) {
      const Result<Geodetic> point = read_field(fields, i, options, flags);
      if (heights.size() != 0) point ? put_at(heights, i, point->height) : put_nan_at(heights, i);
      return point.transform(&Geodetic::lat_lon);
    };
    return worded_for_c(with_field_fault(put_each(lats, lons, point_of), fields));
  };
  return call_with(count, report, work, fields_at(texts, count, texts_stride, width),
                   column_at(lat, count, lat_stride), column_at(lon, count, lon_stride),
                   unless_null(column_at(height, count, height_stride)));
}
// NOLINTEND(misc-definitions-in-headers)
