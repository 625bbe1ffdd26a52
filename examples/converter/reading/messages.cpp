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

/// The library's messages mention its own options and functions. This table gives the converter's
/// flag to show in place of each.
constexpr std::array<std::pair<std::string_view, std::string_view>, 11> flags_for_names{{
    {"ReadOptions::hemisphere", "--hemisphere"},
    {"ReadOptions::vicinity", "--near"},
    {"ReadOptions::zone", "--zone"},
    {"Vicinity::radius", "--radius"},
    {"lon_first", "--lon-first"},
    {"utm_letter", "--utm-letter"},
    {"parse_geocentric", "--from ecef"},
    {"parse_geodetic", "--from geodetic"},
    {"parse_georef", "--from georef"},
    {"parse_grid_zone", "--from mgrs"},
    {"parse_mgrs", "--from mgrs"},
}};

std::string with_flags(std::string_view message) {
  std::string text(message);
  for (const auto& [name, flag] : flags_for_names) {
    if (const std::size_t at = text.find(name); at != std::string::npos) {
      text.replace(at, name.size(), flag);
    }
  }
  return text;
}

std::string cause_of(const Settings& settings, const Error& error, std::string_view text) {
  if (!settings.from && read_key(text, settings.ellipsoid)) {
    return fmt::format(
        "one number is no coordinate; if '{}' is the key of an MGRS cell, add --from key",
        printable(text, most_shown));
  }
  std::string cause = with_flags(error.message);
  if (const std::optional<Format> form = settings.from ? std::nullopt : national_form_of(text);
      form && error.message != two_near_readings) {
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
  return fmt::format(
      "{} (character {}{})", cause,
      std::count_if(before.begin(), before.end(), std::not_fn(continues_character)) + 1,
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
