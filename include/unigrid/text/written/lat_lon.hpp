// Latitude and longitude as text, in UTF-8.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "../../cartesian/geocentric.hpp"
#include "../forms.hpp"
#include "number.hpp"

namespace unigrid {

struct LatLonStyle {
  Form form = Form::decimal_degrees;  ///< up to `Form::wkt`
  /// Of each angle's last field, 0 to 15. Unless given: 7 for degrees, 5 for minutes, 3 for seconds
  /// and 0 when packed.
  std::optional<int> decimals{};
  int height_decimals = 3;
};

namespace detail {

/// Writes an angle with minutes. `letters` are those of the positive and the negative hemisphere.
UNIGRID_CONSTEXPR void put_sexagesimal(TextWriter& out, double angle, std::string_view letters,
                                       Form form, int decimals) noexcept {
  const bool packed = form == Form::packed;
  const bool seconds = form != Form::degrees_minutes;
  const Rounded number = rounded(angle, seconds ? 2 : 1, decimals);
  if (packed) {
    out.put_digits(number.whole, letters[0] == 'N' ? 2 : 3);
  } else {
    out.put_whole(number.whole);
    out.put("\xC2\xB0");
  }
  out.put_digits(number.fields[0], 2);
  if (seconds) {
    if (!packed) out.put('\'');
    out.put_digits(number.fields[1], 2);
  }
  put_fraction(out, number);
  if (!packed) out.put(seconds ? '"' : '\'');
  out.put(letters[number.negative ? 1 : 0]);
}

/// Writes a number with its sign, and with `width` whole digits unless that is 0.
UNIGRID_CONSTEXPR void put_signed(TextWriter& out, double value, int width, int decimals) noexcept {
  const Rounded number = rounded(value, 0, decimals);
  out.put(number.negative ? '-' : '+');
  if (width == 0) {
    out.put_whole(number.whole);
  } else {
    out.put_digits(number.whole, width);
  }
  put_fraction(out, number);
}

UNIGRID_CONSTEXPR int default_decimals(Form form) noexcept {
  switch (form) {
    case Form::degrees_minutes: return 5;
    case Form::degrees_minutes_seconds: return 3;
    case Form::packed: return 0;
    default: return 7;
  }
}

UNIGRID_CONSTEXPR void put_iso6709(TextWriter& out, LatLon point, std::optional<double> height,
                                   int decimals, int height_decimals) noexcept {
  put_signed(out, point.lat, 2, decimals);
  put_signed(out, point.lon, 3, decimals);
  if (height) {
    put_signed(out, *height, 0, height_decimals);
    out.put("CRSWGS_84");  // the standard asks for it with a height
  }
  out.put('/');
}

/// The text of a point whose values and style have been checked. It does not fail.
UNIGRID_INLINE constexpr Result<Text> point_as_text(LatLon point, std::optional<double> height,
                                                    Form form, int decimals,
                                                    int height_decimals) noexcept {
  Result<Text> text(std::in_place);
  TextWriter out(*text);
  if (form == Form::iso6709) {
    put_iso6709(out, point, height, decimals, height_decimals);
    return text;
  }
  const char gap = form == Form::geo_uri ? ',' : ' ';
  if (form == Form::geo_uri) out.put("geo:");
  if (form == Form::wkt) out.put(height ? "POINT Z (" : "POINT(");
  if (form == Form::decimal_degrees || form >= Form::geo_uri) {
    put_number(out, form == Form::wkt ? point.lon : point.lat, decimals);
    out.put(gap);
    put_number(out, form == Form::wkt ? point.lat : point.lon, decimals);
  } else {
    put_sexagesimal(out, point.lat, "NS", form, decimals);
    if (form != Form::packed) out.put(gap);
    put_sexagesimal(out, point.lon, "EW", form, decimals);
  }
  if (height) {
    out.put(gap);
    put_number(out, *height, height_decimals);
  }
  if (form == Form::wkt) out.put(')');
  return text;
}

UNIGRID_CONSTEXPR Result<Text> write_point(LatLon any, std::optional<double> height,
                                           const LatLonStyle& style) noexcept {
  const Form form = style.form;
  if (form > Form::wkt) {
    return Error{ErrorCode::bad_parameter, "this form is not one of latitude and longitude"};
  }
  const Result<LatLon> point = checked(any);
  if (!point) return point.error();
  const Result<int> decimals =
      checked_for_writing(0, style.decimals.value_or(default_decimals(form)));
  if (!decimals) return decimals.error();
  const Result<int> height_decimals =
      checked_for_writing(height.value_or(0), style.height_decimals);
  if (!height_decimals) return height_decimals.error();

  return point_as_text(*point, height, form, *decimals, *height_decimals);
}

/// Writes the latitude of `any` if `letters` is "NS", or its longitude if `letters` is "EW". Fails
/// if `any` is not a valid point.
UNIGRID_CONSTEXPR Result<Text> write_angle(LatLon any, std::string_view letters,
                                           const LatLonStyle& style) noexcept {
  if (style.form > Form::packed) {
    return Error{ErrorCode::bad_parameter, "this form cannot hold one angle alone"};
  }
  const Result<LatLon> point = checked(any);
  if (!point) return point.error();
  const Result<int> decimals =
      checked_for_writing(0, style.decimals.value_or(default_decimals(style.form)));
  if (!decimals) return decimals.error();
  const double angle = letters[0] == 'N' ? point->lat : point->lon;
  Text text;
  TextWriter out(text);
  if (style.form == Form::decimal_degrees) {
    put_number(out, angle, *decimals);
  } else {
    put_sexagesimal(out, angle, letters, style.form, *decimals);
  }
  return text;
}

}  // namespace detail

/// Rounded to the nearest, never with 60 minutes or seconds or a negative zero.
/// `parse_lat_lon` reads it back.
UNIGRID_CONSTEXPR Result<Text> to_text(LatLon point, const LatLonStyle& style = {}) noexcept {
  return detail::write_point(point, std::nullopt, style);
}

/// The angles as for a `LatLon`, then the height in metres. `parse_geodetic` reads it back.
UNIGRID_CONSTEXPR Result<Text> to_text(const Geodetic& point,
                                       const LatLonStyle& style = {}) noexcept {
  return detail::write_point(point.lat_lon(), point.height, style);
}

/// One angle as `to_text` writes it in a pair, such as 48°51'29.880"N. The style's form must be
/// degrees, with or without minutes and seconds, or `Form::packed`. `parse_latitude` and
/// `parse_longitude` read it back.
UNIGRID_CONSTEXPR Result<Text> to_latitude_text(double lat,
                                                const LatLonStyle& style = {}) noexcept {
  return detail::write_angle({lat, 0}, "NS", style);
}

UNIGRID_CONSTEXPR Result<Text> to_longitude_text(double lon,
                                                 const LatLonStyle& style = {}) noexcept {
  return detail::write_angle({0, lon}, "EW", style);
}

}  // namespace unigrid
