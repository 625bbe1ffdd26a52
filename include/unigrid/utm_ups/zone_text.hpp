// A zone as text.
#pragma once

#include <cstdint>
#include <string_view>

#include "../core/fixed_text.hpp"
#include "zone.hpp"

namespace unigrid {

/// A short way to write a zone: its number, and then N or S for the hemisphere.
enum class ZoneSpelling : std::uint8_t {
  upper_case,  ///< 4N, 56S or UPS N
  lower_case,  ///< 04n, 56s, or n alone for UPS, as GeographicLib writes them
};

/// As "31 north" or "UPS south", which no reader can take for a band (NGA.SIG.0012, 12.11). Empty
/// for no zone.
[[nodiscard]] UNIGRID_CONSTEXPR MgrsText to_text(Zone zone) noexcept {
  MgrsText text;
  if (!zone.is_valid()) return text;
  detail::TextWriter out(text);
  if (zone.is_polar()) {
    out.put("UPS");
  } else {
    out.put_whole(zone.number());
  }
  out.put(zone.hemisphere() == Hemisphere::north ? " north" : " south");
  return text;
}

/// As "16N" or "32n". Empty for no zone. In MGRS, S is a band north of the equator, so use this
/// only where the reader expects a hemisphere. `parse_zone`, in text.hpp, reads it with
/// `UtmLetter::hemisphere`, but never takes a lone letter for UPS.
[[nodiscard]] UNIGRID_CONSTEXPR MgrsText to_text(Zone zone, ZoneSpelling spelling) noexcept {
  MgrsText text;
  if (!zone.is_valid()) return text;
  detail::TextWriter out(text);
  const bool lower = spelling == ZoneSpelling::lower_case;
  if (zone.is_polar()) {
    out.put(lower ? "" : "UPS ");
  } else {
    out.put_digits(zone.number(), lower || zone.number() >= 10 ? 2 : 1);
  }
  const std::string_view letters = lower ? "ns" : "NS";
  out.put(letters[zone.hemisphere() == Hemisphere::north ? 0 : 1]);
  return text;
}

}  // namespace unigrid
