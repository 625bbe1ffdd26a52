#include "reading/datum_labels.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "reading/datums.hpp"
#include "reading/labels.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

using namespace unigrid;

constexpr Error no_such_datum{ErrorCode::bad_parameter, "the datum is not known"};

DatumLabel label_for_datum(const Result<Datum>& datum) {
  const bool is_close =
      datum && *datum == Datum() && datum->uncertainty() <= wgs84_uncertainty_limit;
  return {is_close ? DatumKind::wgs84 : DatumKind::other, datum};
}

/// Whether the word names neither a datum nor a variant of one. "lat" and "MSL" are such words.
bool is_harmless(const std::string& word) {
  const Meaning meaning = meaning_of(word);
  return meaning.is_understood() || meaning.has(Sense::vertical) ||
         meaning.has(Sense::beside_datum);
}

bool any_means(std::span<const std::string> words, Sense sense) {
  return std::ranges::any_of(words,
                             [&](const std::string& word) { return meaning_of(word).has(sense); });
}

bool is_date(std::string_view text, std::span<const std::string> words) {
  const auto numbers = std::ranges::count_if(words, is_all_digits);
  if (any_means(words, Sense::month) || (numbers > 2 && words[0] != "epsg")) return true;
  if (numbers == 2 && is_digit(text[0])) {
    // Two numbers are a date if they could be a month with its day or year, as in "5/2019", or a
    // season, as in "1984/85". The "42/58" in the name of a Pulkovo datum is neither.
    const auto second = std::find_if(words.begin() + 1, words.end(), is_all_digits);
    const double one = parse_number(words[0])->value;
    const double other = parse_number(*second)->value;
    return one <= 12 || other <= 12 || one >= 1990 || std::fmod(other - one - 1, 100) == 0;
  }
  if (!is_all_digits(text)) return false;
  // A year, a spreadsheet's number for a day in 2000 or later, or a longer timestamp. No EPSG code
  // of a datum looks like these.
  return text.size() > 5 || (text.size() == 5 && text >= "36526") ||
         (text.size() == 4 && text >= "1990" && text < "2100");
}

/// Whether the text names only a datum for heights. "Atlantis + NAP height" does not, because its
/// first part could be a horizontal datum.
bool is_vertical(std::string_view text) {
  const std::vector<std::string> all = words_of(text);
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find_first_of("+/&", start), text.size());
    std::vector<std::string> words = words_of(text.substr(start, end - start));
    // "LAT" can be a vertical datum, the lowest astronomical tide. Beside a word for longitude it
    // is just the latitude.
    if (any_means(all, Sense::longitude)) std::erase(words, "lat");
    std::erase_if(words, is_all_digits);
    if (!any_means(words, Sense::vertical) && !std::ranges::all_of(words, is_harmless))
      return false;
    start = end + 1;
  }
  return any_means(all, Sense::vertical);
}

/// Whether `rest`, which follows the `name` of `datum`, names another datum: in full, or by its
/// year alone as in NAD83/27.
bool names_another(std::string_view name, const Datum& datum, std::string_view rest) {
  const std::vector<std::string> words = words_of(rest);
  if (!words.empty() && is_all_digits(words[0])) {
    const Result<Datum> by_year =
        find_datum(std::string(name.substr(0, name.find(' '))) + words[0]);
    if (by_year && !is_same_datum(*by_year, datum)) return true;
  }
  while (const std::optional<DatumMention> next = find_datum_in(rest)) {
    // A second name that has no shift of its own is harmless after an old datum, where it names the
    // grid, as in "AGD66 / AMG zone 55". After WGS 84 or its equals, it counts as another datum.
    if (next->datum ? !is_same_datum(*next->datum, datum) : datum == Datum()) return true;
    rest.remove_prefix(next->position + next->size);
  }
  return false;
}

/// The datum that the words before any slash or plus sign name; nothing if they name none.
std::optional<DatumLabel> named_first(std::string_view text) {
  const std::size_t split = std::min(text.find_first_of("/+"), text.size());
  const std::string head = joined(words_of(text.substr(0, split)));
  const std::string tail = ' ' + joined(words_of(text.substr(split)));
  std::optional<DatumMention> mention = find_datum_in(head);
  if (!mention) {
    // NGA's names of one word, such as Cape, count only where all the other words are harmless.
    std::vector<std::string> words = words_of(head);
    std::erase_if(words, is_harmless);
    const Result<Datum> datum =
        joined(words).size() > 3 ? find_datum(joined(words)) : no_such_datum;
    // A lone word that matches one of NGA's codes may do so by chance: "NASA" is not NAS-A.
    const bool is_code = datum && datum->code().size() > 3 && words.size() == 1;
    if (is_code || (!datum && datum.error().code != ErrorCode::ambiguous)) return std::nullopt;
    mention = {0, head.size(), datum};
  }
  if (!mention->datum) return label_for_datum(mention->datum);
  const std::string after = head.substr(mention->position + mention->size);
  if (names_another(head.substr(mention->position), *mention->datum, after + tail)) {
    return DatumLabel{DatumKind::unknown,
                      Error{ErrorCode::ambiguous, "more than one datum is named"}};
  }
  // Words after the name may give a variant of the datum. They are ignored after a modern datum,
  // whose variants agree. After an old datum they are checked, since a variant such as NAD27(76)
  // differs from NAD27.
  const bool is_modern = *mention->datum == Datum();
  const std::vector<std::string> others = words_of(
      head.substr(0, mention->position) +
      (is_modern ? "" : after.substr(0, std::min(after.find(" utm"), after.find(" zone")))));
  const bool is_plain = std::ranges::all_of(others, is_harmless);
  return is_plain ? label_for_datum(mention->datum) : DatumLabel{DatumKind::unknown, no_such_datum};
}

/// The datum for the EPSG code of a grid, a geographic system or a datum. Returns nothing for any
/// other text.
std::optional<DatumLabel> label_for_code(std::string_view text) {
  const std::optional<int> code = epsg_code_in(text);
  const bool is_year = code >= 1990 && code < 2100 && is_digit(text[0]);
  if (!code || is_year) return std::nullopt;
  const Result<Datum> datum = find_datum("EPSG " + std::to_string(*code));
  // EPSG has given a few numbers both to a datum and to a grid. Such a number is read as the datum,
  // unless the grid is a UTM or UPS zone. Only those grids are likely enough in a table to make the
  // number ambiguous.
  if (const Result<Grid> grid = grid_from_epsg(*code); datum && grid && grid->zone().is_valid()) {
    return DatumLabel{
        DatumKind::unknown,
        Error{ErrorCode::ambiguous, "this is the EPSG code of both a datum and a grid"}};
  }
  if (datum) return label_for_datum(datum);
  const Result<ReferenceSystem> system = parse_reference_system(std::to_string(*code));
  return system ? std::optional(label_for_system(*system)) : std::nullopt;
}

}  // namespace

DatumLabel label_for_system(const ReferenceSystem& system) {
  if (const std::optional<Datum>& own = system.datum) return label_for_datum(*own);
  return label_for_datum(
      Error{ErrorCode::bad_parameter, "no shift is known for this code's datum"});
}

bool are_one_datum(const DatumLabel& one, const DatumLabel& other) {
  if (!one.datum || !other.datum) return false;
  if (one.kind == DatumKind::wgs84 || other.kind == DatumKind::wgs84)
    return *one.datum == *other.datum;
  return is_same_datum(*one.datum, *other.datum) ||
         ((one.datum->code().empty() || other.datum->code().empty()) &&
          std::abs(one.datum->ellipsoid().a() - other.datum->ellipsoid().a()) < 1);
}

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

DatumLabel datum_in(std::string_view text) {
  if (says_nothing(text)) return {DatumKind::unstated, no_such_datum};
  constexpr std::size_t longest = 120;
  if (text.size() > longest) return {DatumKind::unknown, no_such_datum};
  if (const std::optional<DatumLabel> label = label_for_code(text)) return *label;
  // NGA's three-letter codes are too often ordinary words or abbreviations. So a short text is
  // looked up whole only if it is shaped like "NAS-C", or is WGE or WGC (WGS 84 and WGS 72).
  if (text.find_first_of("-_") <= 3 || text == "WGE" || text == "WGC" || text.size() > 12) {
    if (const Result<Datum> datum = find_datum(text)) return label_for_datum(datum);
  }
  if (text == "not recorded (forced WGS84)")
    return label_for_datum(Datum());  // as VertNet's records have it
  if (const std::optional<DatumLabel> label = named_first(text)) return *label;
  const std::vector<std::string> words = words_of(text);
  const bool is_other =
      !find_datum_in(joined(words)) && (is_vertical(text) || is_date(text, words));
  return {is_other ? DatumKind::no_datum : DatumKind::unknown, no_such_datum};
}

}  // namespace converter
