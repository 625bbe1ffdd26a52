#include "reading/heights.hpp"

#include <vector>

#include "words/spelling.hpp"
#include "words/vocabulary.hpp"

namespace converter {

using namespace unigrid;

HeightKind height_kind_in(std::string_view text) {
  std::vector<std::string> words = known_words_of(text);
  if (plain_name(text).find("abovegeoid") != std::string::npos) return HeightKind::sea_level;
  for (std::size_t i = 0, count = words.size(); i + 2 < count; ++i) {
    words.push_back(words[i] + words[i + 1] + words[i + 2]);  // as in "a.s.l."
  }
  Meaning all;
  for (const std::string& word : words) all.senses |= meaning_of(word).senses;
  if (all.has(Sense::sea_level) == all.has(Sense::ellipsoidal)) return HeightKind::unstated;
  return all.has(Sense::sea_level) ? HeightKind::sea_level : HeightKind::ellipsoid;
}

std::optional<HeightNote> height_note_in(std::string_view text) {
  constexpr std::size_t longest = 32;
  for (std::size_t at = text.size() > longest ? text.size() - longest : 1; at < text.size(); ++at) {
    if (!is_letter(text[at]) || is_letter(text[at - 1])) continue;
    std::string name = plain_name(text.substr(at));
    for (const std::string_view idle : {"above", "the", "mean"}) {
      if (name.starts_with(idle)) name.erase(0, idle.size());
    }
    // The name of a geoid model may end with a year, as EGM96 does. It is looked up without that.
    const std::size_t year = name.find_last_not_of("0123456789") + 1;
    const bool has_year = name.size() - year == 2 || name.size() - year == 4;
    const Meaning meaning = meaning_of(has_year ? name.substr(0, year) : name);
    if (!meaning.has(Sense::sea_level) && !meaning.has(Sense::ellipsoidal)) continue;
    return HeightNote{
        text.substr(0, text.find_last_not_of(" \t,;([", at - 1) + 1),
        meaning.has(Sense::sea_level) ? HeightKind::sea_level : HeightKind::ellipsoid};
  }
  return std::nullopt;
}

Result<double> sea_level_at(const GeoidFile& file, const Datum& datum, LatLon point) {
  if (datum == Datum()) return file.geoid.height_at(point);
  // The geoid is on WGS 84. So shift the point at height 0 on the datum's ellipsoid to WGS 84, and
  // see how far it lies below sea level.
  return shift_datum(Geodetic{point.lat, point.lon, 0}, datum.solution_at(point), Datum(),
                     OutsideArea::allow)
      .and_then([&](const Geodetic& foot) { return file.geoid.to_sea_level(foot); })
      .transform([](double above_sea) { return -above_sea; });
}

}  // namespace converter
