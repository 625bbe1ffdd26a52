#include "reading/sentences.hpp"

#include <algorithm>

#include <unigrid/unigrid.hpp>

#include "input/cells.hpp"
#include "words/spelling.hpp"

namespace converter {

bool is_sentence(std::string_view line) {
  const std::string_view name = trimmed(line).substr(0, trimmed(line).find(','));
  return name.size() >= 5 && name.size() <= 10 && (name[0] == '$' || name[0] == '!') &&
         std::all_of(name.begin() + 1, name.end(),
                     [](char c) { return (c >= 'A' && c <= 'Z') || is_digit(c); }) &&
         is_letter(name[1]);
}

bool pass_over_sentence(std::string_view line, Log& log) {
  if (!is_sentence(line)) return false;
  line = trimmed(line);
  // The library gives `missing_position` both for a sentence with no fix and for a kind of sentence
  // that never has a position. Only for the second does the error point at the name, at offset 1.
  const unigrid::Result<unigrid::LatLon> found = unigrid::parse_lat_lon(line);
  if (found || found.error().code != unigrid::ErrorCode::missing_position ||
      found.error().position != 1) {
    return false;
  }
  if (line.substr(3, 4) == "DTM," && line.substr(7, 3) != "W84") {
    log.note_once(
        "warning: a DTM sentence names another datum than WGS 84, but the positions are not "
        "shifted");
  }
  return true;
}

}  // namespace converter
