#include "survey/names.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "console/encoding.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

/// Looks for "latitude" or "longitude" inside an unknown word, and removes it from `word`.
Meaning axis_inside(std::string& word) {
  for (const std::string_view axis : {"latitude", "longitude"}) {
    if (const std::size_t at = word.rfind(axis); at != std::string::npos) {
      word.erase(at, axis.size());
      return meaning_of(axis);
    }
  }
  return {};
}

void take_word(std::string word, Name& name) {
  Meaning meaning = meaning_of(word);
  // Here "lat" is the latitude, and not LAT, the lowest astronomical tide.
  if (meaning.has(Sense::latitude)) meaning.senses &= ~Meaning::bit(Sense::vertical);
  if ((meaning.senses & axis_senses) == 0) name.style += word + ' ';
  if (!meaning.is_understood()) {
    const bool is_subject = meaning.has(Sense::subject) || meaning.has(Sense::secondary);
    name.has_unknown_word = name.has_unknown_word || !(is_subject || is_all_digits(word));
    if (!meaning.is_known()) meaning = axis_inside(word);
    name.owner += word + ' ';
  }
  if (meaning.has(Sense::latitude) || meaning.has(Sense::y)) {
    name.lon_first = name.has(Sense::longitude) || name.has(Sense::x);
  }
  name.meaning.senses |= meaning.senses;
  if (is_length(meaning.unit)) name.length_unit = meaning.unit;
  if (is_angle(meaning.unit)) name.angle_unit = meaning.unit;
  for (const Format format :
       {Format::mgrs, Format::usng, Format::f16, Format::gars, Format::georef, Format::hybrid}) {
    if (word == info(format).name) name.form = format;
  }
}

/// Reads a unit that a name gives as a symbol. A degree sign means degrees. A prime at the end
/// means minutes, as in "Lat (')", or feet for a height. A double prime means seconds.
void take_marks(std::string_view text, Name& name) {
  text = text.substr(0, text.find_last_not_of(" )]") + 1);
  if (text.find("\xC2\xB0") != std::string_view::npos) {
    name.meaning.senses |= Meaning::bit(Sense::degrees);
  } else if (text.ends_with('"') || text.ends_with("''") || text.ends_with("\xE2\x80\xB3")) {
    name.meaning.senses |= Meaning::bit(Sense::seconds);
  } else if (text.ends_with('\'') || text.ends_with("\xE2\x80\xB2")) {
    if (name.has(Sense::height)) name.length_unit = Unit::feet;
    name.meaning.senses |= Meaning::bit(Sense::minutes);
  }
}

/// Takes a datum from brackets in the name of an axis. The brackets are evidence enough even for a
/// datum that has no year, as in "Lat (Tokyo)". A name that is not known counts too, if it is a
/// word and a year such as "(Arc 1960)", or says "datum".
void take_bracketed_datum(std::string_view text, Name& name) {
  const std::size_t open = text.find_first_of("([");
  if (open == std::string_view::npos || !name.grid.datum_name.empty() ||
      (name.meaning.senses & axis_senses) == 0)
    return;
  const std::string_view inside = text.substr(open + 1, text.find_first_of(")]", open) - open - 1);
  const std::vector<std::string> words = words_of(inside);
  const bool has_year = words.size() == 2 && !meaning_of(words[0]).is_known() &&
                        words[1].size() == 4 && words[1].starts_with("19");
  const bool says_datum = words.size() > 1 && std::ranges::count(words, "datum") > 0;
  const DatumLabel label = datum_in(inside);
  if (!has_year && !says_datum && label.kind != DatumKind::other) return;
  name.grid.datum_name = printable(inside, 40);
  name.grid.datum = label;
  for (const std::string& word : words) std::erase(name.grid.rest, word);
}

Role role_of(const Name& name) {
  const bool has_h = name.says("h");  // "h" may mean height, hemisphere or horizontal
  if (name.has(Sense::spoiler) || name.has(Sense::units)) return Role::none;
  if ((name.has(Sense::datum) &&
       (name.grid.datum_name.empty() || (name.meaning.senses & axis_senses) == 0)) ||
      (name.has(Sense::system) && (name.has(Sense::coordinates) || name.has(Sense::pointer)))) {
    const bool vertical = name.has(Sense::vertical) || name.says("v") || name.has(Sense::z) ||
                          (name.has(Sense::height) && !has_h);
    return vertical ? Role::none : Role::datum;
  }
  if (name.names_both_axes()) return Role::text;
  const bool northward = name.has(Sense::north) != name.has(Sense::south);
  const bool eastward =
      name.has(Sense::east) != name.has(Sense::west) || name.has(Sense::east_or_west);
  const bool is_side =
      (name.has(Sense::hemisphere) && !has_h) || (name.has(Sense::north) && name.has(Sense::south));
  // The name takes the role of the first entry whose condition is true.
  const std::array<std::pair<bool, Role>, 16> roles{{
      {name.has(Sense::band), Role::letter},
      {name.has(Sense::latitude), Role::lat},
      {name.has(Sense::longitude), Role::lon},
      {name.has(Sense::height), Role::height},
      {name.has(Sense::easting), Role::easting},
      {name.has(Sense::northing), Role::northing},
      {is_side, Role::none},
      {name.has(Sense::x), Role::x},
      {name.has(Sense::y), Role::y},
      {name.has(Sense::z), Role::z},
      {northward && !eastward, Role::northward},
      {eastward && !northward, Role::eastward},
      {name.has(Sense::letter), Role::letter},
      {name.has(Sense::zone), Role::zone},
      {name.has(Sense::form) || name.has(Sense::utm) || name.has(Sense::coordinates), Role::text},
      {name.has(Sense::place) || name.has(Sense::geometry) || name.style == "grid " ||
           name.style.starts_with("grid ref"),
       Role::place},
  }};
  for (const auto& [holds, role] : roles) {
    if (holds) return role;
  }
  return Role::none;
}

}  // namespace

std::size_t words_in_common(const Name& one, const Name& other) {
  return static_cast<std::size_t>(
      std::ranges::count_if(one.words, [&](const std::string& word) { return other.says(word); }));
}

Name name_from(std::string_view text) {
  constexpr std::size_t longest = 200;
  Name name{std::string(text), known_words_of(text.substr(0, longest))};
  name.grid = grid_named_in(text.substr(0, longest), Setting::header);
  for (const std::string& word : name.grid.rest) take_word(word, name);
  for (const std::string& word : name.words)
    name.meaning.senses |= meaning_of(word).senses & bits_of({Sense::utm, Sense::zone});
  if (const std::string& datum = name.grid.datum_name; !datum.empty()) {
    if (name.grid.datum.kind != DatumKind::wgs84) name.owner += datum + ' ';
    name.style += datum + ' ';
  }
  if (name.length_unit == Unit::feet && (name.says("us") || name.says("survey"))) {
    name.length_unit = Unit::survey_feet;
  }
  if (!text.starts_with('"')) take_marks(text, name);
  take_bracketed_datum(text.substr(0, longest), name);
  name.role = role_of(name);
  return name;
}

}  // namespace converter
