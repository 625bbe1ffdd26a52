#include "reading/grid_names.hpp"

#include <algorithm>
#include <span>
#include <unordered_map>

#include "reading/grids.hpp"
#include "words/spelling.hpp"
#include "words/vocabulary.hpp"

namespace converter {
namespace {

using namespace unigrid;
using Words = std::span<const std::string>;

/// The code of the grid that EPSG calls `name`, as `plain_name` spells it; or 0.
int code_called(const std::string& name) {
  static const std::unordered_map<std::string, int> codes = [] {
    std::unordered_map<std::string, int> all;
    for (int code = 2000; code < 32'768; ++code) {
      if (const Result<Grid> grid = grid_from_epsg(code))
        all.emplace(plain_name(grid->entry().value_or(GridEntry()).name), code);
    }
    return all;
  }();
  const auto found = codes.find(name);
  return found == codes.end() ? 0 : found->second;
}

/// Replaces the longest of EPSG's names among `words` by its code.
void replace_epsg_name(std::vector<std::string>& words) {
  constexpr std::ptrdiff_t most_words = 16;
  for (auto first = words.begin(); first != words.end(); ++first) {
    for (auto last = first + std::min(words.end() - first, most_words); last > first + 1; --last) {
      if (const int code = code_called(plain_name(joined({first, last})))) {
        words.insert(words.erase(first, last), {"epsg", std::to_string(code)});
        return;
      }
    }
  }
}

/// Whether a code or WKT has failed as Lambert-93 does: for its projection.
bool is_other_projection(const Result<ReferenceSystem>& system) {
  return !system && system.error().is(grid_from_epsg(2154).error());
}

bool is_axis(const std::string& word) { return (meaning_of(word).senses & axis_senses) != 0; }

/// Goes through the words of a text. Each `take_` function returns how many words it has used.
class NameReader {
 public:
  NameReader(GridName& name, Setting setting) : name_(&name), setting_(setting) {}

  void read(Words words) {
    all_ = words;
    while (!words.empty()) {
      std::size_t count = take_code(words);
      if (count == 0) count = take_zone(words);
      if (count == 0) count = take_datum(words);
      // "From GPS" after a name says nothing against it, as "converted from" before it does.
      const bool is_idle = words[0] == "from" && name_->names_grid();
      if (count == 0 && !is_idle) name_->rest.push_back(words[0]);
      words = words.subspan(std::max<std::size_t>(count, 1));
    }
  }

 private:
  [[nodiscard]] bool has_word(Sense sense) const {
    return std::ranges::any_of(
        all_, [&](const std::string& word) { return meaning_of(word).has(sense); });
  }

  /// "EPSG 32633", or the 32633 of the header "X_32633".
  std::size_t take_code(Words words) {
    const std::size_t count = words[0] == "epsg" && words.size() > 1 ? 2 : 1;
    const std::string& code = words[count - 1];
    const bool is_bare_code = setting_ == Setting::header && code.size() == 5 && code > "2";
    if (!is_all_digits(code) || (count == 1 && !is_bare_code)) return 0;
    const Result<ReferenceSystem> system = parse_reference_system(code);
    name_->has_other_projection |= count == 2 && is_other_projection(system);
    if (!system) return count == 2 ? note_datum("EPSG" + code, count) : 0;
    GridName coded;
    coded.define(*system, "EPSG:" + code);
    // A second code is left over, unless it only repeats what the text has said.
    if (name_other_grids(coded, *name_) || (name_->system && !system->grid)) return 0;
    name_->define(*system, coded.datum_name);
    return count;
  }

  std::size_t note_datum(const std::string& shown, std::size_t count) {
    const DatumLabel label = datum_in(shown);
    if (name_->datum_name.empty()) {
      name_->datum_name = shown;
      name_->datum = label;
    }
    return name_->datum_name == shown || are_one_datum(label, name_->datum) ? count : 0;
  }

  std::size_t take_datum(Words words) {
    // In the headers "LAT27" and "X83" the year stands for the North American datum.
    if (setting_ == Setting::header && (words[0] == "27" || words[0] == "83") &&
        std::ranges::any_of(name_->rest, is_axis))
      return note_datum("NAD" + words[0], 1);
    constexpr std::size_t longest = 8;
    const std::string text =
        is_letter(words[0][0]) ? joined(words.first(std::min(words.size(), longest))) : "";
    const std::optional<DatumMention> mention = find_datum_in(text);
    const std::string own = mention && mention->position == 0 ? text.substr(0, mention->size) : "";
    const auto count = 1 + static_cast<std::size_t>(std::ranges::count(own, ' '));
    // Australia's map grids, MGA and AMG, are the southern UTM zones on its datums.
    if (words[0] == "mga" || words[0] == "amg") {
      name_->is_utm = follows_grid_ = true;
      name_->hemisphere = Hemisphere::south;
      if (own.size() <= 3 && (own.empty() || !name_->datum_name.empty())) return 1;
    }
    if (own.empty()) return words[0] == "wgs" ? note_datum("WGS84", 1) : 0;
    // A name with no year, such as Tokyo, may be a place, unless it is short or is called a datum.
    const bool is_sure = has_digit(own) || own.size() <= 4 || has_word(Sense::datum) ||
                         has_word(Sense::utm) || setting_ == Setting::value;
    return is_sure ? note_datum(shown_datum(own), count) : 0;
  }

  /// "UTM zone 12 N", "UTM33", "z12", the 51 of "MGA94_51", or the 27N of "Easting_27N".
  std::size_t take_zone(Words words) {
    const Meaning first = meaning_of(words[0]);
    const bool is_header = setting_ == Setting::header;
    const bool has_label = first.has(Sense::zone) || first.has(Sense::utm) ||
                           (first.has(Sense::z) && (is_header || has_word(Sense::utm)));
    const std::size_t at = has_label ? 1 : 0;
    if (at == words.size() || !is_all_digits(words[at]) || words[at].size() > 2) return 0;
    const int zone = std::stoi(words[at]);
    const std::string next = at + 1 < words.size() ? words[at + 1] : "";
    const Meaning side = meaning_of(next);
    const bool is_joined =
        next.size() == 1 && !std::ranges::search(name_->text, words[at] + next, {}, [](char c) {
                               return c | ' ';
                             }).empty();
    const bool is_spare =
        !is_header || std::ranges::count_if(all_, is_axis) > 1 || (!is_axis(next) && is_joined);
    const bool has_side = is_spare && (side.has(Sense::north) || side.has(Sense::south));
    const Result<Zone> band = parse_zone(is_spare && is_joined ? words[at] + next : "");
    const bool stands_alone = has_side && is_joined && !has_word(Sense::latitude) &&
                              !has_word(Sense::longitude) && (is_header || name_->datum.datum);
    if ((!has_label && !follows_grid_ && !stands_alone) || zone < 1 || zone > 60 ||
        (name_->zone != 0 && name_->zone != zone) || name_->own_grid() != nullptr)
      return 0;
    name_->zone = zone;
    name_->is_utm = name_->is_utm || has_word(Sense::utm) || has_side;
    // In "UTM33N_E" the N is the hemisphere, but in "Easting_UTM33E" the E is no band.
    if (!has_side && (!band || (is_header && is_axis(next)))) return at + 1;
    name_->may_be_band_s = next == "s" && !name_->hemisphere;
    name_->hemisphere = !has_side                ? band->hemisphere()
                        : side.has(Sense::north) ? Hemisphere::north
                                                 : Hemisphere::south;
    return at + 2;
  }

  GridName* name_;
  Setting setting_;
  Words all_;
  bool follows_grid_ = false;
};

/// Where a PROJ string or WKT starts in `text`, or `npos`.
std::size_t start_of_definition(std::string_view text) {
  if (text.find("proj=") != std::string::npos || text.find("+init=") != std::string::npos)
    return std::min(text.find('+'), text.find("proj="));
  const std::size_t bracket = std::min(text.find("CS["), text.find("CRS["));
  if (bracket == std::string::npos) return bracket;
  return text.find_last_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ_", bracket) + 1;
}

}  // namespace

void GridName::define(const ReferenceSystem& defined, std::string_view spelling) {
  system = defined;
  datum_name = spelling;
  datum = label_for_system(defined);
  const Zone own = defined.grid ? defined.grid->zone() : Zone();
  if (!own.is_valid() || own.is_polar()) return;
  zone = own.number();
  hemisphere = own.hemisphere();
  is_utm = true;
  may_be_band_s = false;
}

GridName grid_named_in(std::string_view text, Setting setting) {
  constexpr std::size_t most_read = 2000;
  GridName name{std::string(text)};
  // A title may be the first cell of a row whose other cells are empty.
  const std::size_t start = start_of_definition(text);
  const std::string_view definition = text.substr(0, text.find_last_not_of(" \t,;|\")") + 1)
                                          .substr(start == std::string::npos ? 0 : start);
  const bool may_define = setting == Setting::value || std::ranges::any_of(definition, is_letter);
  const Result<ReferenceSystem> system = parse_reference_system(may_define ? definition : "");
  name.has_other_projection = start != std::string::npos && is_other_projection(system);
  if (system) name.define(*system, definition);
  if (system || name.has_other_projection) {
    if (start != std::string::npos) name.rest = known_words_of(text.substr(0, start));
    return name;
  }
  std::vector<std::string> words = known_words_of(text.substr(0, most_read));
  if (start != std::string::npos) {
    name.rest = words;  // no part of a definition is used without the others
    return name;
  }
  const auto read = [&] { NameReader(name = {std::string(text)}, setting).read(words); };
  read();
  const bool has_more =
      !name.datum_name.empty() && !name.system && setting != Setting::header &&
      std::ranges::any_of(name.rest, [](const auto& word) { return !meaning_of(word).is_known(); });
  if (has_more || text.find(" / ") != std::string::npos) {
    replace_epsg_name(words);
    read();
  }
  return name;
}

std::optional<ReferenceSystem> system_of(const GridName& name) {
  const auto is_label = [](const std::string& word) {
    return meaning_of(word).has(Sense::utm) || meaning_of(word).has(Sense::zone);
  };
  if (!std::ranges::all_of(name.rest, is_label)) return std::nullopt;
  if (name.system && (name.system->grid || name.zone == 0)) return name.system;
  const Result<Datum> datum = name.datum_name.empty() ? Datum() : name.datum.datum;
  // Beside a datum, "33S" is spelled as EPSG spells it, and the S is the south.
  if (name.zone == 0 || !name.hemisphere || (name.may_be_band_s && name.datum_name.empty()) ||
      !datum)
    return std::nullopt;
  const Grid zone = *grid_from_epsg(Zone::utm(name.zone, *name.hemisphere).epsg());
  return system_of_grid(*Grid::make(zone.parameters(), *datum));
}

bool name_other_grids(const GridName& one, const GridName& other) {
  const Grid* const first = one.own_grid();
  const Grid* const second = other.own_grid();
  if (first != nullptr && second != nullptr) return !is_same_grid(*first, *second);
  // Words such as "UTM zone 17N", unlike a code, also fit that zone in feet or with another origin.
  const GridName& utm = first != nullptr ? other : one;
  if (const Grid* const own = first != nullptr ? first : second)
    return utm.zone != 0 && utm.is_utm &&
           (utm.system || std::abs(meridian_of(*own) + 183 - 6 * utm.zone) > 1e-6);
  return (one.zone != 0 && other.zone != 0 && one.zone != other.zone) ||
         (one.hemisphere && other.hemisphere && one.hemisphere != other.hemisphere &&
          !one.may_be_band_s && !other.may_be_band_s);
}

}  // namespace converter
