// Reading links to the maps of Google, Apple and OpenStreetMap.
//
// A link can hold a marker and the centre of a view, and the marker wins. The view serves only
// where the link is about no place or route, since it can lie far from those.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "url.hpp"

namespace unigrid::detail {

enum class MapSite : std::uint8_t { google, apple, open_street_map };

/// The names of a site's parameters and path steps, by what they hold.
struct MapWords {
  MapSite site;
  std::string_view host;      ///< a word of its host name
  std::string_view pins;      ///< parameters with a marker's position
  std::string_view places;    ///< parameters with a position or a name
  std::string_view views;     ///< parameters with the centre of the view
  std::string_view routes;    ///< parameters that only a route has
  std::string_view subjects;  ///< path steps that a position, a name or a number follows
};

inline constexpr std::array<MapWords, 3> map_words{{
    {MapSite::google, "google", "", "q query destination daddr cid ftid", "ll center viewpoint sll",
     "origin saddr waypoints", "place search"},
    {MapSite::apple, "apple", "coordinate ll", "q query address daddr destination auid place-id",
     "center sll", "saddr source waypoint", ""},
    {MapSite::open_street_map, "openstreetmap osm", "marker",
     "query node way relation note changeset", "", "route from to",
     "node way relation note changeset"},
}};

/// The site that a host belongs to, or null. The site's name must be the second word from the end,
/// as in google.com, or the third if "co" or "com" is the second, as in google.co.uk.
UNIGRID_CONSTEXPR const MapWords* site_of(std::string_view host) noexcept {
  std::array<std::string_view, 3> last{};
  for (Scanner in(host); !in.done(); in.advance()) last = {in.take_until("."), last[0], last[1]};
  for (const MapWords& site : map_words) {
    if (is_listed(is_listed(last[1], "co com") ? last[2] : last[1], site.host)) return &site;
  }
  return nullptr;
}

/// The point of two numbers that stand apart in a link.
UNIGRID_CONSTEXPR Result<Coordinate> link_point(const TextPart& lat, const TextPart& lon) noexcept {
  std::array<double, 2> angles{};
  std::size_t count = 0;
  for (const TextPart& part : {lat, lon}) {
    Scanner in(part.text);
    const Result<Number> number = take_number(in);
    if (!number || !in.done()) return syntax_error("expected a number of degrees", part.position);
    angles[count++] = number->value();
  }
  return found_as(Form::map_link, typed_point({angles[0], angles[1]}, lat.position, lon.position));
}

/// Google's marker, which stands in its data as !3dLAT!4dLON.
UNIGRID_CONSTEXPR Verdict read_google_marker(std::string_view link) noexcept {
  Verdict marker;
  Scanner in(link);
  for (in.take_until("!"); in.take('!'); in.take_until("!")) {
    if (!in.take("3d")) continue;
    const TextPart lat = in.take_part("!");
    if (!in.take("!4d")) continue;
    const Result<Coordinate> found = link_point(lat, in.take_part("!?&#/"));
    if (!found) return found;
    if (marker && *std::get_if<LatLon>(&(*marker)->value) != *std::get_if<LatLon>(&found->value)) {
      return Error{ErrorCode::ambiguous, "the link marks more than one place", lat.position};
    }
    marker = found;
  }
  return marker;
}

/// Reads the code of OpenStreetMap's short link. The code starts from a box that is the whole
/// globe, and each of its bits halves the box: a 1 keeps the east or north half. Each character is
/// a digit of base 64, whose six bits are for longitude and latitude in turn, highest bit first.
/// The result is the south-west corner of the last box. For example, "w" is 48, or 110000 in
/// binary. Its first two bits keep the east and the north half, so it gives latitude 0 and
/// longitude 0.
UNIGRID_CONSTEXPR Result<Coordinate> read_osm_short_link(const TextPart& code) noexcept {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_~";
  LatLon corner{-90, -180};
  double height = 180;
  for (const char c : code.text) {
    const std::size_t bits = digits.find(c == '@' ? '~' : c);
    if (bits == std::string_view::npos) {
      return syntax_error("this is not a short link's code", code.position);
    }
    for (const unsigned shift : {4U, 2U, 0U}) {
      corner.lon += (bits >> shift & 2U) != 0 ? height : 0;
      height /= 2;
      corner.lat += (bits >> shift & 1U) != 0 ? height : 0;
    }
  }
  return coordinate_of(Form::map_link, corner);
}

/// Reads a link of one site. Each step gives nothing if the link does not have what it looks for.
class LinkReader {
 public:
  /// `path` is a cursor over the whole `link`, just after its host.
  UNIGRID_CONSTEXPR LinkReader(std::string_view link, const Scanner& path,
                               const MapWords& words) noexcept
      : link_(link), path_(path), words_(&words) {}

  [[nodiscard]] UNIGRID_CONSTEXPR Verdict run() const noexcept {
    for (const auto step :
         {&LinkReader::route, &LinkReader::marker, &LinkReader::subject, &LinkReader::view}) {
      if (const Verdict verdict = (this->*step)()) return verdict;
    }
    return std::nullopt;
  }

 private:
  /// What follows the first step of the path that is one of `names`, up to one of `ends`; or
  /// nothing.
  [[nodiscard]] UNIGRID_CONSTEXPR TextPart after_step(std::string_view names,
                                                      std::string_view ends) const noexcept {
    for (Scanner in = path_; in.take('/');) {
      const std::string_view step = in.take_until("/?#");
      if (!step.empty() && is_listed(step, names) && in.take('/')) return in.take_part(ends);
    }
    return {};
  }

  [[nodiscard]] UNIGRID_CONSTEXPR bool has_step(std::string_view names) const noexcept {
    for (Scanner in = path_; in.take('/');) {
      if (is_listed(in.take_until("/?#"), names)) return true;
    }
    return false;
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Verdict parameter(std::string_view names) const noexcept {
    const Maybe<TextPart> value = names.empty() ? std::nullopt : url_parameter(link_, names);
    if (!value) return std::nullopt;
    return read_url_position(Form::map_link, *value).value_or(place_in_words(value->position));
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Verdict parameters(std::string_view lat_name,
                                                     std::string_view lon_name) const noexcept {
    const Maybe<TextPart> lat = url_parameter(link_, lat_name);
    const Maybe<TextPart> lon = url_parameter(link_, lon_name);
    if (!lat && !lon) return std::nullopt;
    const TextPart missing{{}, link_.size()};
    return link_point(lat.value_or(missing), lon.value_or(missing));
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Verdict route() const noexcept {
    if (!url_parameter(link_, words_->routes) && after_step("dir", "?#").text.empty() &&
        (words_->site != MapSite::open_street_map || !has_step("directions"))) {
      return std::nullopt;
    }
    return Error{ErrorCode::ambiguous, "the link is of a route, not of one place",
                 path_.position()};
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Verdict marker() const noexcept {
    if (words_->site == MapSite::google) return read_google_marker(link_);
    const Verdict pin = parameter(words_->pins);
    return pin ? pin : parameters("mlat", "mlon");
  }

  /// What the link is about: a position, or a name that is refused.
  [[nodiscard]] UNIGRID_CONSTEXPR Verdict subject() const noexcept {
    if (const Verdict asked = parameter(words_->places)) return asked;
    // On OpenStreetMap's other pages, these two parameters are the centre of the view.
    if (words_->site == MapSite::open_street_map && has_step("query search new")) {
      if (const Verdict asked = parameters("lat", "lon")) return asked;
    }
    const TextPart step = after_step(words_->subjects, "/?#");
    if (step.text.empty() || step.text[0] == '@') return std::nullopt;
    return read_url_position(Form::map_link, step).value_or(place_in_words(step.position));
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Verdict view() const noexcept {
    if (const Verdict centre = parameter(words_->views)) return centre;
    if (words_->site == MapSite::open_street_map) return osm_view();
    Scanner in = path_;
    in.take_until("@?#");
    if (!in.take('@') || is_one_of(in.peek(), "?#")) return std::nullopt;
    const TextPart lat = in.take_part(",");
    in.take(',');
    return link_point(lat, in.take_part(",/?#"));
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Verdict osm_view() const noexcept {
    if (const TextPart code = after_step("go", "-=/?#"); !code.text.empty()) {
      return read_osm_short_link(code);
    }
    const Maybe<TextPart> map = url_parameter(link_, "map");
    if (!map) return parameters("lat", "lon");
    Scanner in(link_, map->position);
    in.take_until("/");  // the zoom
    in.take('/');
    const TextPart lat = in.take_part("/");
    in.take('/');
    return link_point(lat, in.take_part("/&"));
  }

  std::string_view link_;
  Scanner path_;
  const MapWords* words_;
};

UNIGRID_CONSTEXPR Verdict read_map_link(const Request& request) noexcept {
  Scanner in = start_of(request.text);
  const std::size_t start = in.position();
  if (!is_letter(in.peek())) return std::nullopt;
  const bool has_scheme = in.take("https://") || in.take("http://");
  const std::string_view host = in.take_until("/?# ");
  const MapWords* site = site_of(host);
  if (site == nullptr && !has_scheme && !host.ends_with("goo.gl")) return std::nullopt;
  // Google and Apple serve more than maps, so for them the host or the path must say "maps".
  if (site != nullptr && (site->site == MapSite::open_street_map || host.starts_with("maps.") ||
                          in.rest().starts_with("/maps"))) {
    const std::string_view link = trimmed_end(request.text);
    const Scanner path(link, in.position());
    if (const Verdict verdict = LinkReader(link, path, *site).run()) return verdict;
  }
  return Error{ErrorCode::missing_position,
               "the link holds no position that is read. Those of Google, Apple and OpenStreetMap "
               "maps are, but a shortened one must be opened first",
               start};
}

}  // namespace unigrid::detail
