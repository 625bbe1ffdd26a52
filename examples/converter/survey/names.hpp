// What a column's name says about its contents.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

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
  bool is_guessed = false;  ///< its role is guessed from the end of an unknown word, as in "slat"
  bool lon_first = false;   ///< it names both axes, with the longitude or X first
  std::optional<Format> form{};
  int zone = 0;  ///< as in "UTM33_X"
  std::string datum{};
  std::string possible_datum{};  ///< a datum whose name could also be a place, such as "Tokyo"

  [[nodiscard]] bool has(Sense sense) const { return meaning.has(sense); }
  [[nodiscard]] bool says(std::string_view word) const {
    return std::find(words.begin(), words.end(), word) != words.end();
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

/// The words of a datum's name as a message shows them: "nad 27" gives "NAD27".
std::string shown_datum(std::string_view words);
/// Whether the name of a datum cannot be mistaken for a place: it has a digit, as in a year, or is
/// an abbreviation of at most four letters. "Tokyo" fails, since it may be just the city.
bool is_surely_datum(std::string_view name);

std::size_t words_in_common(const Name& one, const Name& other);

}  // namespace converter
