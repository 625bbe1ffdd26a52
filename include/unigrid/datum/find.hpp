// The published datums, by code or by name.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "../characters/ascii.hpp"
#include "../core/maybe.hpp"
#include "../core/sequence.hpp"
#include "../text/notes/datum_names.hpp"
#include "datum.hpp"
#include "nga_table.hpp"

namespace unigrid {
namespace detail {

/// The ellipsoid of WGS 72 as GEOTRANS and PROJ define it. The WGS 72 of NGA.SIG.0012, section 4,
/// is 2 cm shorter at the poles.
inline constexpr Ellipsoid wgs72_by_flattening =
    EllipsoidAccess::named("WD", "WGS 72", 6378135, 1 / 298.26);

/// NGA gives WGS 72's shift as formulas, which come to the parameters of the first row. The second
/// row is for WGS 72's broadcast ephemeris, and is EPSG's transformation 1240.
inline constexpr std::array<DatumRow, 2> world_rows{{
    {"WGC",
     "WGS 72",
     &wgs72_by_flattening,
     {0, 0, 4.5, 0, 0, -0.554, 0.219},
     DatumLimits().area,
     2},
    {"", "WGS 72BE", &wgs72_by_flattening, {0, 0, 1.9, 0, 0, -0.814, -0.38}, DatumLimits().area, 2},
}};

struct Outskirts {
  std::string_view mean;
  Bounds area;
};

/// For each of these datums, named by the code of its mean solution, a box where EPSG's areas for
/// the datum's UTM zones reach beyond the areas of all NGA's solutions. These parts are mostly sea.
inline constexpr std::array<Outskirts, 4> outskirts{{
    {"NAS-C", {47.8, 167.6, 63.3, -173.9}},
    {"EUR-M", {34, -16.2, 84.8, 42.1}},
    {"AUA", {-47.3, 109, -1.2, 163.3}},
    {"PRP-M", {-1.1, -51.7, 5.7, -47.9}},
}};

/// Part 0 or part 1 of a row's name. Part 0 names the datum, and ends at the first comma or
/// ampersand. Part 1 is the rest, which names the region.
UNIGRID_CONSTEXPR std::string_view name_part(const DatumRow& row, std::size_t part) noexcept {
  Scanner in(row.name);
  const std::string_view datum = in.take_until(",&");
  return part == 0 ? datum : in.rest();
}

/// Esri's software starts the name of a datum with D_, and that of its system with GCS_.
UNIGRID_CONSTEXPR void skip_esri_prefix(Scanner& in) noexcept {
  if (!in.take("D_")) in.take("GCS_");
}

inline constexpr Error no_such_datum{ErrorCode::bad_parameter, "no datum has this code or name"};

/// The rows of the datum that has the solution `code`. They share its first three letters.
UNIGRID_CONSTEXPR Solutions solutions_of(std::string_view code) noexcept {
  Solutions found;
  for (const DatumRow& row : nga_rows) {
    if (row.code[0] != code[0] || !row.code.starts_with(first_bytes(code, 3))) continue;
    if (found.count++ == 0) found.first = &row;
  }
  for (const Outskirts& wider : outskirts) {
    if (wider.mean == code) found.outskirts = &wider.area;
  }
  return found;
}

UNIGRID_CONSTEXPR Result<Datum> datum_of(const DatumNames& names) noexcept {
  if (names.kind == DatumKind::wgs84) return Datum();
  if (names.kind <= DatumKind::pacific) {
    return DatumAccess::make({"",
                              names.spellings[0],
                              &grs80,
                              {},
                              DatumLimits().area,
                              names.kind == DatumKind::modern ? 2.0 : 4.0});
  }
  if (names.kind == DatumKind::unshifted) {
    return Error{ErrorCode::bad_parameter, "this datum is known, but no shift for it is built in"};
  }
  const Solutions all = solutions_of(names.solution);
  for (std::size_t i = 0; i < all.count; ++i) {
    if (all.first[i].code != names.solution) continue;
    return DatumAccess::make(all.first[i], names.kind == DatumKind::mean ? all : Solutions());
  }
  return DatumAccess::make(world_rows[names.solution == world_rows[0].code ? 0 : 1]);
}

/// Finds the longest name of a datum that starts at the scanner's position.
class DatumSearch {
 public:
  /// Looks at the names in `datum_names`, with a region after any of them, and at NGA's names.
  UNIGRID_CONSTEXPR explicit DatumSearch(const Scanner& start) noexcept {
    if (Scanner in = start; const DatumNames* names = take_datum_name(in)) {
      keep(in, datum_of(*names));
      const Solutions all = names->kind == DatumKind::mean && !in.done()
                                ? solutions_of(names->solution)
                                : Solutions();
      for (std::size_t i = 0; i < all.count; ++i)
        try_spelling(in, name_part(all.first[i], 1), all.first[i]);
    }
    common_end_ = end_;
    if (end_ == start.position() + start.rest().size()) return;  // no name can be longer
    const char initial = upper(start.peek());
    for (const DatumRow& row : nga_rows) {
      if (row.name[0] != initial) continue;
      Scanner in = start;
      if (!take_spelling(in, name_part(row, 0)) && !take_spelling(in, row.name)) continue;
      Scanner whole = start;
      if (take_spelling(whole, row.name)) in = whole;
      if (in.position() == end_ && end_ > common_end_) {
        found_ =
            Error{ErrorCode::ambiguous, "this name has several solutions: give the code of one"};
      }
      keep(in, DatumAccess::make(row));
    }
  }

  /// The offset in the text just after the name, or 0 if no name was found.
  [[nodiscard]] UNIGRID_INLINE constexpr std::size_t end() const noexcept { return end_; }
  UNIGRID_CONSTEXPR Result<Datum> datum() const noexcept { return found_; }
  /// Whether the name is one of `datum_names`, and not just NGA's.
  [[nodiscard]] UNIGRID_INLINE constexpr bool is_common() const noexcept { return common_end_ > 0; }

 private:
  UNIGRID_CONSTEXPR void keep(const Scanner& after, const Result<Datum>& datum) noexcept {
    if (after.position() <= end_) return;
    end_ = after.position();
    found_ = datum;
  }
  UNIGRID_CONSTEXPR void try_spelling(Scanner in, std::string_view spelling,
                                      const DatumRow& row) noexcept {
    if (take_spelling(in, spelling)) keep(in, DatumAccess::make(row));
  }

  std::size_t end_ = 0;
  Result<Datum> found_ = no_such_datum;
  std::size_t common_end_ = 0;
};

class NgaDatumSource {
 public:
  using Item = Datum;

  UNIGRID_CONSTEXPR bool next(Datum& datum) noexcept {
    if (index_ == nga_rows.size()) return false;
    datum = DatumAccess::make(nga_rows[index_++]);
    return true;
  }

 private:
  std::size_t index_ = 0;
};

}  // namespace detail

/// A range of `Datum`. It has `begin` and `end`.
using Datums = detail::Sequence<detail::NgaDatumSource>;

/// NGA's solutions for local datums, in the order of their codes.
[[nodiscard]] UNIGRID_CONSTEXPR Datums nga_datums() noexcept {
  return Datums(detail::NgaDatumSource());
}

/// The datum with this NGA code, this name or this EPSG code: "NAS-C", "NAD27", "NAD27 Alaska",
/// "North American Datum of 1927", "EPSG:4267". Case, spaces and punctuation do not matter. The
/// EPSG code may be that of a geographic system, or the datum's own.
///
/// A name without a region gives NGA's mean solution, which `shift_datum` replaces by a better one
/// outside its area. A modern datum, such as NAD 83 or ETRS89, shifts by nothing, and its
/// uncertainty is its distance from WGS 84.
UNIGRID_CONSTEXPR Result<Datum> find_datum(std::string_view code_or_name) noexcept {
  using namespace detail;
  Scanner in(code_or_name);
  while (!in.done() && !is_letter(in.peek()) && !is_digit(in.peek())) in.advance();
  if (!is_letter(in.peek())) return no_such_datum;
  if (same_name(code_or_name, Datum().code())) return Datum();
  if (same_name(code_or_name, world_rows[0].code)) return DatumAccess::make(world_rows[0]);
  const char initial = upper(in.peek());
  for (const DatumRow& row : nga_rows) {
    if (row.code[0] == initial && same_name(code_or_name, row.code)) {
      return DatumAccess::make(row);
    }
  }
  skip_esri_prefix(in);
  const DatumSearch search(in);
  Scanner rest(code_or_name, search.end());
  skip_filler_words(rest);
  rest.take("ensemble");
  return rest.done() ? search.datum() : no_such_datum;
}

/// Where a text names a datum.
struct DatumMention {
  std::size_t position = 0;  ///< in bytes
  std::size_t size = 0;
  /// What `find_datum` gives for that name: an error if the datum is known but has no shift here,
  /// or has several and no mean.
  Result<Datum> datum = Datum();
};

/// The first name of a datum among other words, as in a column's header or a title. It finds the
/// common names, such as "Tokyo", and any other of NGA's names that has a year in it. It passes
/// over NGA's codes, and names such as "Cape" and "Oman", which are far more often places. Call it
/// again on the rest of the text to learn whether a second datum is named.
[[nodiscard]] UNIGRID_CONSTEXPR std::optional<DatumMention> find_datum_in(
    std::string_view text) noexcept {
  using namespace detail;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!is_letter(text[at]) || (at > 0 && is_letter(text[at - 1]))) continue;
    const DatumSearch search(Scanner(text, at));
    bool has_year = false;
    for (std::size_t i = at; i < search.end(); ++i) has_year = has_year || is_digit(text[i]);
    if (search.is_common() || has_year) return DatumMention{at, search.end() - at, search.datum()};
  }
  return std::nullopt;
}

}  // namespace unigrid
