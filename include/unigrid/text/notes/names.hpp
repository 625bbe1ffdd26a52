// The labels of forms that may stand before a coordinate, and what a datum's name beside one means.
//
// In the table, a bar separates the spellings of a label, and each spelling comes before any
// shorter spelling that it starts with. A space stands for any punctuation or none, so "lat lon"
// matches Lat/Lon.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "../forms.hpp"
#include "datum_names.hpp"

namespace unigrid::detail {

struct FormLabel {
  std::string_view spellings;
  Family family;
  Maybe<AxisOrder> order{};
  Lettering lettering = Lettering::by_ellipsoid;
};

inline constexpr std::array<FormLabel, 9> form_labels{{
    {"MGRS|UTM REF|grid reference|grid ref", Family::mgrs},
    {"USNG", Family::mgrs, {}, Lettering::aa},
    {"UTM UPS|UTM", Family::grid},
    {"GARS", Family::gars},
    {"GEOREF", Family::georef},
    {"latitude longitude|lat long|lat lon|lat lng", Family::angles, AxisOrder::lat_first},
    {"longitude latitude|long lat|lon lat|lng lat", Family::angles, AxisOrder::lon_first},
    {"DMS|DDM|DMM|DD|DM", Family::angles},
    {"coordinates|coordinate|coords|position|location|grid|GPS", Family::any},
}};

/// Takes one of the `spellings`, ignoring case, if it comes next and no letter or digit follows it.
/// The spellings are written as in `form_labels`.
UNIGRID_CONSTEXPR bool take_name(Scanner& in, std::string_view spellings) noexcept {
  if (!is_letter(in.peek())) return false;
  for (Scanner list(spellings); !list.done(); list.advance()) {
    Scanner ahead = in;
    bool same = true;
    for (const char c : list.take_until("|")) {
      if (c == ' ') {
        for (ahead.skip_gaps(); is_one_of(ahead.peek(), "_/:,("); ahead.skip_gaps()) {
          ahead.advance();
        }
      } else if (upper(ahead.peek()) == upper(c)) {
        ahead.advance();
      } else {
        same = false;
        break;
      }
    }
    if (same && ends_name(ahead)) {
      in = ahead;
      return true;
    }
  }
  return false;
}

/// Takes the label that comes next, and gives its row; or null.
UNIGRID_CONSTEXPR const FormLabel* take_label(Scanner& in) noexcept {
  for (const FormLabel& row : form_labels) {
    if (take_name(in, row.spellings)) return &row;
  }
  return nullptr;
}

UNIGRID_CONSTEXPR Error unknown_datum(std::size_t position) noexcept {
  return {
      ErrorCode::other_datum,
      "this is not understood, and is not the name of WGS 84 or of a datum within about 2 m of it",
      position};
}

/// Why a position on `datum` cannot be taken as it is on `ellipsoid`; nothing if it can.
UNIGRID_CONSTEXPR Maybe<Error> datum_fault(const DatumNames& datum, const Ellipsoid& ellipsoid,
                                           std::size_t position) noexcept {
  if (!datum.passes_for_wgs84()) return Error{ErrorCode::other_datum, datum.refusal, position};
  // GRS 80 counts as the same, as its flattening is within 2e-11 of WGS 84's.
  if (ellipsoid.a() == wgs84.a() && absolute(ellipsoid.f() - wgs84.f()) < 1e-9) return std::nullopt;
  return Error{ErrorCode::other_datum, "this datum is not on the ellipsoid that was given",
               position};
}

}  // namespace unigrid::detail
