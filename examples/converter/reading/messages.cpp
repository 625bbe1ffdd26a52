#include "reading/messages.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "console/encoding.hpp"
#include "reading/grids.hpp"
#include "reading/keys.hpp"

namespace converter {
namespace {

using namespace unigrid;

constexpr std::size_t most_shown = 80;

/// The library's errors that advise an option or a call, each with the converter's message, which
/// advises a flag instead.
constexpr std::array<std::pair<Error, std::string_view>, 13> messages_with_flags{{
    {text_errors::order_may_be_swapped,
     "latitude is outside [-90, 90]; the order may be swapped: see the option --lon-first"},
    {text_errors::wkt_may_be_swapped,
     "latitude is outside [-90, 90]; the order may be swapped: see the option --lat-first"},
    {text_errors::height_or_zone,
     "the last number could be a height, or another zone than --zone: add its unit or its band "
     "letter, or leave out --hemisphere and write --zone as in 31north"},
    {text_errors::not_two_angles,
     "the numbers do not make two angles: mark the minutes, or name their form if one is a height "
     "(--from geodetic) or they are X Y Z (--from ecef)"},
    {text_errors::band_s_or_south,
     "S could be band S (32 to 40 degrees north) or the southern hemisphere (50 to 58 degrees "
     "south): set --utm-letter to band or hemisphere"},
    {text_errors::no_hemisphere,
     "the zone could be north or south: add its band letter or that word, or give --hemisphere"},
    {text_errors::no_zone,
     "this looks like an easting and a northing, but has no zone: add it, or give --zone"},
    {text_errors::no_grid_zone,
     "this looks like a short MGRS reference: add its grid zone, or give a point nearby with "
     "--near"},
    {text_errors::short_mgrs_or_metres,
     "these are no angles: for a short MGRS reference give a point nearby with --near, and for "
     "metres give --zone"},
    {text_errors::no_cell_nearby,
     "no cell nearby has this short reference: give more of it, or a larger --radius"},
    {text_errors::several_cells_nearby,
     "more than one cell nearby has this short reference: give more of it, or a smaller --radius"},
    {text_errors::word_or_cell,
     "this could be a word, or a GEOREF or polar MGRS cell: name its form (--from georef or --from "
     "mgrs)"},
    {text_errors::grid_zone_or_angle,
     "this could be a grid zone, or a lone latitude or longitude: name its form (--from mgrs)"},
}};

std::string_view message_of(const Error& error) {
  for (const auto& [named, message] : messages_with_flags) {
    if (error.is(named)) return message;
  }
  return error.message;
}

std::string cause_of(const Settings& settings, const Error& error, std::string_view text) {
  if (!settings.from && read_key(text, settings.ellipsoid)) {
    return fmt::format(
        "one number is no coordinate; if '{}' is the key of an MGRS cell, add --from key",
        printable(text, most_shown));
  }
  std::string cause(message_of(error));
  if (const std::optional<Format> form = settings.from ? std::nullopt : national_form_of(text);
      form && !error.is(two_near_readings)) {
    const std::string offer =
        fmt::format("if it is {} grid reference, add --from {}",
                    form == Format::bng ? "a British" : "an Irish", info(*form).name);
    const std::string shown = printable(text, most_shown);
    return form == Format::bng ? fmt::format("'{}': {}; {}", shown, cause, offer)
                               : fmt::format("'{}' is no coordinate by itself; {}", shown, offer);
  }
  if (error.code == ErrorCode::ambiguous) {
    const auto place = [&](UtmLetter letter) {
      return parse_utm_ups(text, letter)
          .and_then([&](const UtmUps& point) { return to_lat_lon(point, settings.ellipsoid); })
          .and_then([](LatLon point) { return to_text(point, {.decimals = 5}); });
    };
    const Result<Text> band = place(UtmLetter::band);
    const Result<Text> south = place(UtmLetter::hemisphere);
    if (band && south && *band != *south) {
      return fmt::format("{}; band gives {}, hemisphere gives {}", cause, band->view(),
                         south->view());
    }
  }
  if (error.position == whole_text) {
    return fmt::format("{}: '{}'", cause, printable(text, most_shown));
  }
  if (error.position > text.size() || error.code == ErrorCode::too_long) return cause;
  const std::string_view before = text.substr(0, error.position);
  // A text that is too long to quote whole is not quoted at all, unless the error is about a datum.
  // It is then quoted from the datum's name on.
  const bool from_fault = text.size() > most_shown && error.code == ErrorCode::other_datum;
  const std::string shown = printable(from_fault                  ? text.substr(error.position)
                                      : text.size() <= most_shown ? text
                                                                  : "",
                                      most_shown);
  return fmt::format("{} (character {}{})", cause,
                     std::ranges::count_if(before, std::not_fn(continues_character)) + 1,
                     shown.empty() ? "" : (from_fault ? ", at '" : " of '") + shown + "'");
}

}  // namespace

std::string describe(const Settings& settings, const Error& error, std::string_view text,
                     std::string_view bytes) {
  const bool was_guessed = error.code == ErrorCode::syntax && !is_ascii(text) && !is_utf8(bytes);
  return cause_of(settings, error, text) +
         (was_guessed ? "; a likely cause is that " + std::string(assumed_encoding) : "");
}

}  // namespace converter
