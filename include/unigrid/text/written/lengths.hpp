// Coordinates in metres as text. `decimals` may be from 0 to 15.
#pragma once

#include <initializer_list>
#include <string_view>

#include "../../cartesian/local.hpp"
#include "../../mgrs/encode.hpp"
#include "../../utm_ups/zone_text.hpp"
#include "number.hpp"

namespace unigrid {

namespace detail {

/// `lead` and up to three numbers, with a space between each two.
UNIGRID_CONSTEXPR Result<Text> write_numbers(std::string_view lead,
                                             std::initializer_list<double> values,
                                             int decimals) noexcept {
  Result<Text> text(std::in_place);
  TextWriter out(*text);
  out.put(lead);
  for (const double value : values) {
    if (const Result<int> valid = checked_for_writing(value, decimals); !valid) {
      text = valid.error();
      break;
    }
    if (!text->empty()) out.put(' ');
    put_number(out, value, decimals);
  }
  return text;
}

/// Writes the MGRS-UTM hybrid (12.11) of a reference with 11 digits per axis, whose column and row
/// are micrometres. They are rounded to the metre, with a half going down.
UNIGRID_CONSTEXPR Result<Text> write_hybrid(const Result<Mgrs>& reference) noexcept {
  if (!reference) return reference.error();
  Text text;
  TextWriter out(text);
  if (!reference->zone().is_polar()) out.put_whole(reference->zone().number());
  out.put(reference->band());
  out.put(", ");
  out.put_whole((cell_of(*reference).column + 499'999) / 1'000'000);
  out.put("mE, ");
  out.put_whole((cell_of(*reference).row + 499'999) / 1'000'000);
  out.put("mN");
  return text;
}

}  // namespace detail

/// As "31 north 448252.001 5411932.679".
UNIGRID_CONSTEXPR Result<Text> to_text(const UtmUps& point, int decimals = 3) noexcept {
  if (!point.zone.is_valid()) return detail::bad_zone;
  return detail::write_numbers(to_text(point.zone), {point.easting, point.northing}, decimals);
}

UNIGRID_CONSTEXPR Result<Text> to_text(GridPoint point, int decimals = 3) noexcept {
  return detail::write_numbers({}, {point.easting, point.northing}, decimals);
}

UNIGRID_CONSTEXPR Result<Text> to_text(const Geocentric& point, int decimals = 3) noexcept {
  return detail::write_numbers({}, {point.x, point.y, point.z}, decimals);
}

UNIGRID_CONSTEXPR Result<Text> to_text(const Local& point, int decimals = 3) noexcept {
  return detail::write_numbers({}, {point.x, point.y, point.z}, decimals);
}

/// The hybrid of 12.11, as "31V, 345009mE, 6700123mN". It rounds to the metre (12.3), a half down,
/// so that a 1 m cell's centre keeps the cell's digits. Fails where `to_mgrs` does.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Text> to_hybrid_text(const UtmUps& point,
                                              const Ellipsoid& ellipsoid = E) noexcept {
  return detail::write_hybrid(to_mgrs(point, Mgrs::max_digits, ellipsoid));
}

template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Text> to_hybrid_text(LatLon point,
                                              const Ellipsoid& ellipsoid = E) noexcept {
  return detail::write_hybrid(to_mgrs(point, Mgrs::max_digits, ellipsoid));
}

}  // namespace unigrid
