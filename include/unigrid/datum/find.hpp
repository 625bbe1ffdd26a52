// The published datums, by code or by name.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "../characters/ascii.hpp"
#include "../core/maybe.hpp"
#include "../core/sequence.hpp"
#include "../text/names.hpp"
#include "datum.hpp"
#include "nga_table.hpp"

namespace unigrid {
namespace detail {

/// As GEOTRANS and PROJ have it. That of section 4 is 2 cm shorter at the poles.
inline constexpr Ellipsoid wgs72_by_flattening =
    EllipsoidAccess::named("WD", "WGS 72", 6378135, 1 / 298.26);

/// NGA gives WGS 72's shift as formulas, which come to these parameters. Those for its broadcast
/// ephemeris are EPSG's transformation 1240.
inline constexpr std::array<DatumRow, 2> world_rows{{
    {"WGC",
     "WGS 72",
     &wgs72_by_flattening,
     {0, 0, 4.5, 0, 0, -0.554, 0.219},
     DatumLimits().area,
     2},
    {"", "WGS 72BE", &wgs72_by_flattening, {0, 0, 1.9, 0, 0, -0.814, -0.38}, DatumLimits().area, 2},
}};

// In these lists a bar parts the spellings.

inline constexpr std::string_view wgs84_names = "WGE|WGS 84|WGS 1984|EPSG 4326|EPSG 4979|EPSG 6326";

/// The geographic systems of the datums in the first row of `datum_names`.
inline constexpr std::string_view modern_codes =
    "EPSG 4269|EPSG 4152|EPSG 4759|EPSG 6318|EPSG 6319|EPSG 4617|EPSG 4258|EPSG 4171|"
    "EPSG 4619|EPSG 4283|EPSG 7843|EPSG 7844|EPSG 4167|EPSG 4674|EPSG 4148|EPSG 6668";

/// Common names, each with the code of NGA's mean solution.
inline constexpr std::array<std::array<std::string_view, 2>, 15> common_datums{{
    {"NAD 27|NAD 1927|North American 1927|EPSG 4267", "NAS-C"},
    {"ED 50|ED 1950|European 1950|EPSG 4230", "EUR-M"},
    {"OSGB 36|OSGB 1936|OSGB|EPSG 4277", "OGB-M"},
    {"Tokyo|EPSG 4301", "TOY-M"},
    {"WGS 72|WGS 1972|EPSG 4322", "WGC"},
    {"AGD 66|AGD 1966|EPSG 4202", "AUA"},
    {"AGD 84|AGD 1984|EPSG 4203", "AUG"},
    {"NZGD 49|NZGD 1949|EPSG 4272", "GEO"},
    {"SAD 69|SAD 1969|South American 1969|EPSG 4618", "SAN-M"},
    {"PSAD 56|PSAD 1956|EPSG 4248", "PRP-M"},
    {"Pulkovo 1942|Pulkovo 42|SK 42|EPSG 4284", "PUK"},
    {"Arc 1950|EPSG 4209", "ARF-M"},
    {"Arc 1960|EPSG 4210", "ARS-M"},
    {"Adindan|EPSG 4201", "ADI-M"},
    {"Old Hawaiian|EPSG 4135", "OHA-M"},
}};

/// What is left of `text` after `name`, by letters and digits alone, if it starts so.
UNIGRID_CONSTEXPR Maybe<std::string_view> after_name(std::string_view text,
                                                     std::string_view name) noexcept {
  const auto counts = [](char c) { return is_letter(c) || is_digit(c); };
  for (const char c : name) {
    if (!counts(c)) continue;
    while (!text.empty() && !counts(text[0])) text.remove_prefix(1);
    if (text.empty() || upper(text[0]) != upper(c)) return std::nullopt;
    text.remove_prefix(1);
  }
  return text;
}

/// The one of the `spellings` that is `name`, or empty.
UNIGRID_CONSTEXPR std::string_view spelling_of(std::string_view name,
                                               std::string_view spellings) noexcept {
  for (Scanner list(spellings); !list.done(); list.advance()) {
    if (const std::string_view spelling = list.take_until("|"); same_name(name, spelling))
      return spelling;
  }
  return {};
}

/// The part of a row's name before its comma, which is the datum's, or after it, which is the
/// region's.
UNIGRID_CONSTEXPR std::string_view name_part(const DatumRow& row, std::size_t part) noexcept {
  Scanner in(row.name);
  const std::string_view datum = in.take_until(",");
  return part == 0 ? datum : in.rest();
}

/// The first letter or digit of `text` as a capital, or 0. It rules out most rows at once.
UNIGRID_CONSTEXPR char initial_of(std::string_view text) noexcept {
  for (const char c : text) {
    if (is_letter(c) || is_digit(c)) return upper(c);
  }
  return 0;
}

inline constexpr Error no_such_datum{ErrorCode::bad_parameter, "no datum has this code or name"};

UNIGRID_CONSTEXPR Result<Datum> datum_with_code(std::string_view code) noexcept {
  const char initial = initial_of(code);
  for (const DatumRow& row : nga_rows) {
    if (row.code[0] == initial && same_name(code, row.code)) return DatumAccess::make(row);
  }
  for (const DatumRow& row : world_rows) {
    if (same_name(code, row.code.empty() ? row.name : row.code)) return DatumAccess::make(row);
  }
  return no_such_datum;
}

/// A common name, perhaps with the region of one of its datum's solutions after it.
UNIGRID_CONSTEXPR Maybe<std::string_view> common_code(std::string_view name) noexcept {
  for (const auto& [spellings, mean] : common_datums) {
    for (Scanner list(spellings); !list.done(); list.advance()) {
      const Maybe<std::string_view> region = after_name(name, list.take_until("|"));
      if (!region) continue;
      if (same_name(*region, "")) return mean;
      for (const DatumRow& row : nga_rows) {
        if (after_name(row.code, first_bytes(mean, 3)) && same_name(*region, name_part(row, 1)))
          return row.code;
      }
    }
  }
  return std::nullopt;
}

class NgaDatumSource {
 public:
  using Item = Datum;

  UNIGRID_CONSTEXPR bool next(Datum& datum) noexcept {
    if (index_ == nga_rows.size()) return false;
    datum = DatumAccess::make(nga_rows[index_++]);
    return true;
  }

 private:
  std::size_t index_ = 0;
};

}  // namespace detail

/// A range of `Datum`. It has `begin` and `end`.
using Datums = detail::Sequence<detail::NgaDatumSource>;

/// NGA's solutions for local datums, in the order of their codes.
[[nodiscard]] UNIGRID_CONSTEXPR Datums nga_datums() noexcept {
  return Datums(detail::NgaDatumSource());
}

/// The datum with this NGA code or name, or of this geographic EPSG system: "NAS-C", "NAD27",
/// "NAD27 Alaska", "EPSG:4267". Case, spaces and punctuation do not matter.
///
/// A common name means NGA's mean solution. A modern datum within about 2 m of WGS 84, such as NAD
/// 83 or ETRS89, shifts by nothing, and has that uncertainty.
UNIGRID_CONSTEXPR Result<Datum> find_datum(std::string_view code_or_name) noexcept {
  using namespace detail;
  const char initial = initial_of(code_or_name);
  if (!is_letter(initial)) return no_such_datum;
  if (!spelling_of(code_or_name, wgs84_names).empty()) return Datum();
  for (const std::string_view list : {datum_names[0].spellings, modern_codes}) {
    const std::string_view name = spelling_of(code_or_name, list);
    if (!name.empty()) return DatumAccess::make({"", name, &grs80, {}, DatumLimits().area, 2});
  }
  const Result<Datum> coded = datum_with_code(common_code(code_or_name).value_or(code_or_name));
  if (coded) return coded;
  std::string_view code;
  for (const DatumRow& row : nga_rows) {
    if (upper(row.name[0]) != initial) continue;
    if (!same_name(code_or_name, row.name) && !same_name(code_or_name, name_part(row, 0))) continue;
    if (!code.empty())
      return Error{ErrorCode::ambiguous, "this name has several solutions: give the code of one"};
    code = row.code;
  }
  return code.empty() ? coded : datum_with_code(code);
}

}  // namespace unigrid
