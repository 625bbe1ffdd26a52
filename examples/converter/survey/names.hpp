// What a column's name says about its contents.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reading/grid_names.hpp"
#include "settings/settings.hpp"
#include "words/vocabulary.hpp"

namespace converter {

enum class Role : std::uint8_t {
  none,
  lat,  ///< or a part of one, such as its minutes
  lon,
  easting,
  northing,
  x,
  y,
  z,
  eastward,   ///< a bare direction such as "E" or "Oeste", which may be metres or degrees
  northward,  ///< a bare direction such as "N" or "Sur", which may be metres or degrees
  height,
  zone,
  letter,
  datum,
  text,   ///< a whole coordinate
  place,  ///< perhaps a whole coordinate
};

struct Name {
  std::string text{};
  std::vector<std::string> words{};
  Role role = Role::none;
  Meaning meaning{};  ///< the senses of all its words together
  Unit length_unit = Unit::none;
  Unit angle_unit = Unit::none;
  std::string owner{};  ///< whose position it is: "start" in "start_lat", "2" in "lat2"
  /// The name's words without those for its axis and direction. The two columns of a pair should
  /// have the same style, as "gps_lat_deg" and "gps_lon_deg" do.
  std::string style{};
  bool has_unknown_word = false;
  bool lon_first = false;  ///< it names both axes, with the longitude or X first
  std::optional<Format> form{};
  GridName grid{};  ///< as in "UTM33_X" or "Lat (NAD27)"

  [[nodiscard]] bool has(Sense sense) const { return meaning.has(sense); }
  [[nodiscard]] bool says(std::string_view word) const {
    return std::ranges::find(words, word) != words.end();
  }
  /// Whether the name has no owner, apart from a number that tells similar columns apart. "lat" and
  /// "lat2" are bare, but "start_lat" is not.
  [[nodiscard]] bool is_bare() const {
    return owner.find_first_not_of("0123456789 ") == std::string::npos;
  }
  [[nodiscard]] bool names_both_axes() const {
    return (has(Sense::latitude) && has(Sense::longitude)) || (has(Sense::x) && has(Sense::y));
  }
};

Name name_from(std::string_view text);

std::size_t words_in_common(const Name& one, const Name& other);

}  // namespace converter
