// The tables and formulas of section 11 for the UTM part of MGRS.
#pragma once

#include "01_general.hpp"

namespace standard {

/// The table of 11.2, for a column from 1 to 8.
inline char easting_letter(int zone, int column) {
  constexpr std::array<std::string_view, 3> by_zone_mod_3{"STUVWXYZ", "ABCDEFGH", "JKLMNPQR"};
  return by_zone_mod_3.at(static_cast<std::size_t>(zone % 3))
      .at(static_cast<std::size_t>(column - 1));
}

/// The tables of 11.2 and 11.3, for a row that is counted from a northing of 0.
inline char northing_letter(int zone, int row, Lettering scheme) {
  const std::string_view odd =
      scheme == Lettering::aa ? "ABCDEFGHJKLMNPQRSTUV" : "LMNPQRSTUVABCDEFGHJK";
  const std::string_view even =
      scheme == Lettering::aa ? "FGHJKLMNPQRSTUVABCDE" : "RSTUVABCDEFGHJKLMNPQ";
  return (zone % 2 == 1 ? odd : even).at(static_cast<std::size_t>(row % 20));
}

/// The `n` digits of an easting or a northing (11.6 and 11.12).
inline std::string digits_of(Real metres, int n) {
  // The leading 1 keeps the zeros that follow it. Dropping the last 5 - n digits divides by 10^(5 -
  // n), as 11.6 does.
  const int number = static_cast<int>(std::floor(metres)) % 100'000;
  return std::to_string(100'000 + number).substr(1, static_cast<std::size_t>(n));
}

/// The table of 11.7, for a latitude from -88 to 88 degrees.
inline char band_letter(double degrees) {
  return std::string_view("CCDEFGHJKLMNPQRSTUVWXX")
      .at(static_cast<std::size_t>(std::floor(degrees / 8) + 11));
}

/// The string of 11.1, in scheme AA.
inline std::string utm_string(int zone, char band, Xy point, int n) {
  return std::to_string(100 + zone).substr(1) + band +
         easting_letter(zone, static_cast<int>(point.x / 100'000)) +
         northing_letter(zone, static_cast<int>(point.y / 100'000), Lettering::aa) +
         digits_of(point.x, n) + digits_of(point.y, n);
}

}  // namespace standard
