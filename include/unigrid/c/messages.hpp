// The messages that a C caller gets about a text that could not be read.
#pragma once

#include <array>
#include <string_view>

#include "fields.hpp"

namespace unigrid::detail::c {

inline constexpr Error wide_text{
    ErrorCode::syntax, "the text looks like UTF-16 or UTF-32: pass UTF-8, which is NumPy's type S"};

/// Some of the reader's messages name a C++ function or option. Each row has the start of such a
/// message, and the whole message that a C caller gets in its place.
inline constexpr std::array<std::array<std::string_view, 2>, 9> messages_for_c{{
    {"latitude is outside [-90, 90]; the order",
     "latitude is outside [-90, 90]; the order may be swapped: see the flag UNIGRID_LON_FIRST"},
    {"S could be band S",
     "S could be band S (32 to 40 degrees north) or the southern hemisphere (50 to 58 degrees "
     "south): pass UNIGRID_BAND_LETTER or UNIGRID_HEMISPHERE_LETTER"},
    {"the zone could be north or south",
     "the zone could be north or south: add its band letter or that word"},
    {"this looks like an easting and a northing",
     "this looks like an easting and a northing, but has no zone: add it"},
    {"this looks like a short MGRS",
     "this looks like a short MGRS reference: add its grid zone. A British reference is not read "
     "here"},
    {"these are no angles",
     "these are no angles: add a grid zone and square to a short MGRS reference, or a zone to "
     "metres"},
    {"the numbers do not make two angles",
     "the numbers do not make two angles: mark the minutes, or write m after a height"},
    {"this could be a word", "this could be a word, or a GEOREF or polar MGRS cell"},
    {"this could be a grid zone", "this could be a grid zone, or a lone latitude or longitude"},
}};

/// Returns `report` with its first error reworded for a C caller. `fields` are the texts that were
/// read.
UNIGRID_INLINE batch::Report worded_for_c(batch::Report report,
                                          const Fields<const char>& fields) noexcept {
  if (report) return report;
  if (is_wide_text(fields, report.first_index)) report.first_error = wide_text;
  std::string_view& message = report.first_error.message;
  if (text_at(fields, report.first_index).find_first_not_of(' ') == std::string_view::npos)
    message = "the text is empty";
  for (const auto& [start, own] : messages_for_c) {
    if (message.starts_with(start)) message = own;
  }
  return report;
}

}  // namespace unigrid::detail::c
