// Reading the spellings of a point that programs exchange: ISO 6709 and WKT.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "../typed/angle_pair.hpp"

namespace unigrid::detail {

using Numbers = FixedVector<Number, 4>;

/// Ends the reading of a point; `in` must be at the end of the text.
UNIGRID_CONSTEXPR Result<Coordinate> point_at_end_of_text(Form form, Scanner in, const Number& lat,
                                                          const Number& lon,
                                                          const Number* height) noexcept {
  in.skip_spaces();
  if (!in.done()) return syntax_error("unexpected text after the point", in.position());
  if (lon.size > 360) return syntax_error("degrees must be at most 360", lon.position);
  const Result<LatLon> point = typed_point({lat.value(), lon.value()}, lat.position, lon.position);
  if (!point) return point.error();
  if (height == nullptr) return coordinate_of(form, *point);
  if (height->size > length_limit) return error_at(height->position, length_error(height->size));
  return coordinate_of(form, Geodetic{point->lat, point->lon, height->value()});
}

/// Takes from two to `most` numbers. Before each number but the first it calls `another`, which
/// takes any separator and says whether a further number follows.
template <class Another>
UNIGRID_CONSTEXPR Result<Numbers> take_numbers(Scanner& in, std::size_t most,
                                               Another another) noexcept {
  Numbers numbers;
  while (numbers.empty() || (numbers.size() < most && another(in))) {
    const Result<Number> number = take_number(in);
    if (!number) return number.error();
    numbers.push_back(*number);
  }
  if (numbers.size() < 2) return syntax_error("expected a second number", in.position());
  return numbers;
}

inline constexpr Error other_crs{ErrorCode::syntax,
                                 "only latitude and longitude on WGS 84 can be named here"};

/// A WKT point. A third number is a height unless M alone is named, and a fourth is a measure.
UNIGRID_CONSTEXPR Verdict read_wkt(const Request& request) noexcept {
  Scanner in = start_of(request.text);
  if (Scanner ahead = in; !ahead.take("POINT") && !ahead.take("SRID=")) return std::nullopt;
  const std::size_t start = in.position();
  if (in.take("SRID=") && !in.take("4326;") && !in.take("4979;")) {
    return error_at(start, other_crs);
  }
  in.skip_spaces();
  if (!in.take("POINT")) return syntax_error("expected POINT", in.position());
  in.skip_spaces();
  const bool z = in.take("Z");
  in.skip_spaces();
  const bool m = in.take("M");
  in.skip_spaces();
  if (!in.take('(')) return syntax_error("expected an opening bracket", in.position());
  in.skip_spaces();
  const Result<Numbers> numbers = take_numbers(
      in, z == m ? 4 : 3, [](Scanner& rest) { return rest.skip_spaces() && rest.peek() != ')'; });
  if (!numbers) return numbers.error();
  in.skip_spaces();
  if (numbers->size() < 2U + (z ? 1U : 0U) + (m ? 1U : 0U)) {
    return syntax_error("expected a number", in.position());
  }
  if (!in.take(')')) return syntax_error("expected a closing bracket", in.position());
  const bool lat_first = request.options.order == AxisOrder::lat_first_even_in_wkt;
  const Number& lat = (*numbers)[lat_first ? 0 : 1];
  const Number& lon = (*numbers)[lat_first ? 1 : 0];
  if (!lat_first && looks_swapped({lat.value(), lon.value()})) {
    return error_at(lat.position, text_errors::wkt_may_be_swapped);
  }
  return point_at_end_of_text(Form::wkt, in, lat, lon,
                              numbers->size() >= 3 && (z || !m) ? &(*numbers)[2] : nullptr);
}

UNIGRID_CONSTEXPR bool starts_with_sign(Scanner in) noexcept {
  return in.take('+') || in.take_dash();
}

/// ISO 6709, which starts with a signed number that another follows with no gap.
UNIGRID_CONSTEXPR Verdict read_iso6709(const Request& request) noexcept {
  Scanner in = start_of(request.text);
  if (Scanner ahead = in;
      !starts_with_sign(in) || !take_number(ahead) || !starts_with_sign(ahead)) {
    return std::nullopt;
  }
  const Result<Numbers> numbers = take_numbers(in, 3, starts_with_sign);
  if (!numbers) return numbers.error();
  std::array angles{(*numbers)[0], (*numbers)[1]};
  if (lacks_leading_zero(angles[1])) return bad_packing(angles[1]);
  for (std::size_t i = 0; i < 2; ++i) {
    const Result<double> size =
        unpacked(angles[i], i == 0 ? AngleRole::latitude : AngleRole::longitude);
    if (!size) return size.error();
    angles[i].size = *size;
  }
  if (packed_pairs(angles[0]) < packed_pairs(angles[1]) && angles[1].size > 180) {
    return syntax_error("longitude is beyond 180 degrees; it may have lost its decimal point",
                        angles[1].position);
  }
  constexpr std::array<std::string_view, 4> names{"WGS_84", "WGS84", "EPSG:4326", "EPSG:4979"};
  const std::size_t start = in.position();
  if (in.take("CRS") && !in.take_any(names)) return error_at(start, other_crs);
  in.take('/');
  return point_at_end_of_text(Form::iso6709, in, angles[0], angles[1],
                              numbers->size() == 3 ? &(*numbers)[2] : nullptr);
}

}  // namespace unigrid::detail
