#include "survey/names.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>
#include <span>
#include <utility>

#include "console/encoding.hpp"
#include "reading/datum_labels.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

constexpr std::uint64_t bits_of(std::initializer_list<Sense> senses) {
  std::uint64_t bits = 0;
  for (const Sense sense : senses) bits |= Meaning::bit(sense);
  return bits;
}

constexpr std::uint64_t axis_senses =
    bits_of({Sense::latitude, Sense::longitude, Sense::easting, Sense::northing, Sense::x, Sense::y,
             Sense::z, Sense::north, Sense::south, Sense::east, Sense::west, Sense::east_or_west});

/// Takes "zone 12 N", "UTM33" or "z12" off the front of `words`.
bool take_zone(std::span<const std::string>& words, Name& name) {
  const Meaning first = meaning_of(words[0]);
  if (words.size() < 2 || !is_all_digits(words[1]) || words[1].size() > 2 ||
      !(first.has(Sense::zone) || first.has(Sense::utm) || first.has(Sense::z))) {
    return false;
  }
  name.zone = std::stoi(words[1]);
  const bool has_letter = words.size() > 2 && (words[2] == "n" || words[2] == "s");
  // In "UTM12_N" the N means northing, and not the zone's hemisphere, so it is left in `words`.
  const bool names_axis = words.size() == 3 && (name.meaning.senses & axis_senses) == 0;
  name.meaning.senses |= first.has(Sense::z) ? 0 : first.senses;
  words = words.subspan(has_letter && !names_axis ? 3 : 2);
  return true;
}

/// Takes a datum off the front of `words`.
bool take_datum(std::span<const std::string>& words, Name& name) {
  // In "LAT27" and "X83" the year stands for the North American datum.
  const bool is_year =
      (words[0] == "27" || words[0] == "83") && (name.meaning.senses & axis_senses) != 0;
  const bool is_code = words[0] == "epsg" && words.size() > 1 && is_all_digits(words[1]);
  std::string datum = is_year ? "nad " + words[0] : is_code ? joined(words.first(2)) : "";
  if (const std::string text = datum.empty() && is_letter(words[0][0]) ? joined(words) : "";
      const std::optional<unigrid::DatumMention> mention = unigrid::find_datum_in(text)) {
    if (mention->position == 0) datum = text.substr(0, mention->size);
  }
  if (datum.empty() && words[0] != "wgs") return false;
  const auto length = is_year ? 1 : 1 + std::count(datum.begin(), datum.end(), ' ');
  words = words.subspan(static_cast<std::size_t>(length));
  datum = shown_datum(datum.empty() ? "wgs 84" : datum);
  if (datum_in(datum).kind != DatumKind::wgs84) name.owner += datum + ' ';
  name.style += datum + ' ';
  (is_surely_datum(datum) ? name.datum : name.possible_datum) = datum;
  return true;
}

/// Looks for an axis inside an unknown word. "latitude" and "longitude" count anywhere in it. The
/// short spellings count only at its end, as in "slat", and mark the name as guessed. The spelling
/// that is found is removed from `word`.
Meaning axis_inside(std::string& word, Name& name) {
  constexpr std::array<std::string_view, 6> spellings{"latitude", "longitude", "lat",
                                                      "long",     "lon",       "lng"};
  for (const std::string_view spelling : spellings) {
    const std::size_t at = word.rfind(spelling);
    const bool is_long = spelling.size() > 4;
    if (at == std::string::npos || (!is_long && !word.ends_with(spelling))) continue;
    word.erase(at, spelling.size());
    name.is_guessed = !is_long;
    return meaning_of(spelling);
  }
  return {};
}

void take_word(std::string word, bool may_guess, Name& name) {
  Meaning meaning = meaning_of(word);
  // Here "lat" is the latitude, and not LAT, the lowest astronomical tide.
  if (meaning.has(Sense::latitude)) meaning.senses &= ~Meaning::bit(Sense::vertical);
  if ((meaning.senses & axis_senses) == 0) name.style += word + ' ';
  if (!meaning.is_understood()) {
    const bool is_subject = meaning.has(Sense::subject) || meaning.has(Sense::secondary);
    name.has_unknown_word = name.has_unknown_word || !(is_subject || is_all_digits(word));
    if (!meaning.is_known() && may_guess) meaning = axis_inside(word, name);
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
  if (open == std::string_view::npos || !name.datum.empty() ||
      (name.meaning.senses & axis_senses) == 0)
    return;
  const std::string_view inside = text.substr(open + 1, text.find_first_of(")]", open) - open - 1);
  const std::vector<std::string> words = words_of(inside);
  const bool has_year = words.size() == 2 && !meaning_of(words[0]).is_known() &&
                        words[1].size() == 4 && words[1].starts_with("19");
  const bool says_datum = words.size() > 1 && std::count(words.begin(), words.end(), "datum") > 0;
  if (has_year || says_datum || datum_in(inside).kind == DatumKind::other)
    name.datum = printable(inside, 40);
}

Role role_of(const Name& name) {
  const bool has_h = name.says("h");  // "h" may mean height, hemisphere or horizontal
  if (name.has(Sense::spoiler) || name.has(Sense::units)) return Role::none;
  if ((name.has(Sense::datum) &&
       (name.datum.empty() || (name.meaning.senses & axis_senses) == 0)) ||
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

std::string shown_datum(std::string_view words) {
  std::string shown;
  for (const char c : words) {
    if (is_digit(c) && shown.size() > 1 && shown.back() == ' ' &&
        is_letter(shown[shown.size() - 2]))
      shown.pop_back();
    shown += is_letter(c) ? static_cast<char>(c - 'a' + 'A') : c;
  }
  return shown;
}

bool is_surely_datum(std::string_view name) { return has_digit(name) || name.size() <= 4; }

std::size_t words_in_common(const Name& one, const Name& other) {
  return static_cast<std::size_t>(
      std::count_if(one.words.begin(), one.words.end(),
                    [&](const std::string& word) { return other.says(word); }));
}

Name name_from(std::string_view text) {
  constexpr std::size_t longest = 200;
  Name name{std::string(text), known_words_of(text.substr(0, longest))};
  const bool may_guess = std::none_of(name.words.begin(), name.words.end(), [](const auto& word) {
    return (meaning_of(word).senses & bits_of({Sense::latitude, Sense::longitude})) != 0;
  });
  const bool may_name_datum =
      has_digit(text) || name.says("wgs") || unigrid::find_datum_in(joined(name.words));
  for (std::span<const std::string> words = name.words; !words.empty();) {
    if ((may_name_datum && take_datum(words, name)) || take_zone(words, name)) continue;
    take_word(words[0], may_guess, name);
    words = words.subspan(1);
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
