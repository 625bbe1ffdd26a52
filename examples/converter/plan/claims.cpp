// Gathers the claims about a reading's grid and datum, and checks that they agree.
#include <fmt/format.h>

#include "plan/readings.hpp"
#include "reading/rows.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

struct Claim {
  Basis basis;
  std::string source;  ///< for a message
  GridName name;
};

/// Whether the table has coordinates that the layout does not read. A datum that a title or a
/// column gives may then be meant for those.
bool has_other_position(const Survey& survey, const Layout& layout) {
  for (std::size_t i = 0; i < survey.columns.size(); ++i) {
    const Role role = survey.name(i).role;
    if (!layout.uses(i) && ((role != Role::none && role <= Role::y) || role == Role::text))
      return true;
  }
  return false;
}

void drop_datum(GridName& name) {
  name.datum_name.clear();
  name.datum.kind = DatumKind::unstated;
  name.datum.datum = unigrid::Error{};
}

void add_columns(const Survey& survey, const Layout& layout, std::vector<Claim>& claims) {
  for (const Field& field : layout.fields) {
    GridName name = survey.name(field.column).grid;
    // In "X_UTM33_E,Y_UTM33_N" the N is the axis, and no hemisphere.
    if (field.part == Part::northing && !name.system && !claims.back().name.hemisphere)
      name.hemisphere.reset();
    if (field.part != Part::easting && field.part != Part::northing)
      name = {.datum_name = name.datum_name, .datum = name.datum};
    if (field.part < Part::height)
      claims.push_back({Basis::header, "the header " + column_label(survey, field.column), name});
  }
  for (std::size_t i = 0; i < survey.columns.size(); ++i) {
    GridName name = survey.columns[i].grid;
    if (!name.names_grid() || !layout.has(Part::easting) || layout.has(Part::zone)) continue;
    drop_datum(name);  // each row gives its own
    claims.push_back({Basis::cells, in_quotes(name.text) + " in " + column_label(survey, i), name});
  }
}

/// Adds the titles that bear on the candidate, and lists those that say more than it uses.
void add_titles(const Survey& survey, Candidate& candidate, std::vector<Claim>& claims) {
  const Layout& layout = candidate.layout;
  const bool is_alone = !has_other_position(survey, layout);
  for (const GridName& title : survey.titles) {
    // A title's grid does not bear on angles, nor its datum on a table with several positions.
    // Nor does "converted from NAD27" bear on any.
    const bool is_current = std::ranges::none_of(title.rest, [](const std::string& word) {
      return word == "from" || word == "to" || word.starts_with("orig");
    });
    const bool is_foreign = title.datum.kind >= DatumKind::other || title.has_other_projection;
    if (title.has_other_projection && is_current && is_alone && layout.has(Part::easting) &&
        !layout.has(Part::zone) && !survey.settings->ignores_datum)
      candidate.conflict =
          "the title " + in_quotes(title.text, 80) +
          " names a grid that is not transverse Mercator or polar; PROJ converts it";
    const bool bears = is_current && (title.names_grid() ? layout.has(Part::easting)
                                                         : title.datum.datum && is_alone);
    const bool is_vague = title.zone != 0 && !title.is_utm;  // as in "Fire zone 3"
    if (!title.rest.empty() ||
        (layout.has(Part::lat) ? is_foreign && !bears
                               : is_vague || (!bears && (is_foreign || title.names_grid()))))
      candidate.unused_titles.push_back(&title);
    if (bears &&
        (title.rest.empty() || (title.names_grid() ? !is_vague || title.hemisphere : is_foreign)))
      claims.push_back({Basis::title, "the title " + in_quotes(title.text, 80), title});
  }
}

std::string conflict_between(const Claim& one, const Claim& other, const Settings& settings) {
  const bool other_datums = one.name.datum.datum && other.name.datum.datum &&
                            !are_one_datum(one.name.datum, other.name.datum);
  if (settings.ignores_datum || (!other_datums && !name_other_grids(one.name, other.name)))
    return "";
  return fmt::format(
      "{} and {} name different {}s; correct the one that is wrong, or add --ignore-datum to go by "
      "the options alone, with --datum if the rows are not on WGS 84",
      other.source, one.source, other_datums ? "datum" : "grid");
}

/// Gives the candidate the datum of a claim, and also its grid if `takes_grid`.
void adopt(const Claim& claim, bool takes_grid, Candidate& candidate) {
  const GridName& name = claim.name;
  GridName& stated = candidate.layout.stated;
  if (!name.datum_name.empty() && stated.datum.kind <= DatumKind::wgs84 &&
      name.own_grid() == nullptr) {
    stated.datum_name = name.datum_name;
    stated.datum = name.datum;
    candidate.bases.datum = claim.basis;
  }
  if (!takes_grid) return;
  if (name.hemisphere && !name.may_be_band_s) stated.hemisphere = name.hemisphere;
  if (name.zone != 0) stated.zone = name.zone;
  if (name.own_grid() != nullptr && name.own_grid()->datum()) stated.system = name.system;
  if (name.names_grid() && candidate.bases.grid == Basis::option)
    candidate.bases.grid = claim.basis;
}

/// Scores how likely `column` is to give the datum of the coordinate; 0 rules it out.
/// `is_beside_metres` says that the coordinate is angles, in a table that also has an easting. A
/// column such as "EPSG" then describes the metres, and not the angles.
std::size_t datum_score(const Column& column, const Name& coordinate, bool is_beside_metres) {
  const auto& [name, values, grid] = column;
  const bool is_plain = name.says("datum") || name.says("hdatum") || values.any(Trait::datum);
  const bool by_name = name.role == Role::datum && !values.mostly(Trait::no_datum) &&
                       (is_plain || !(name.has(Sense::system) || is_beside_metres));
  const bool by_cells =
      (values.mostly(Trait::datum) && !name.has(Sense::height) && !name.has(Sense::vertical)) ||
      (grid.names_grid() && coordinate.role != Role::lat && coordinate.role < Role::text);
  if (!(by_name || by_cells) || name.has(Sense::secondary) != coordinate.has(Sense::secondary))
    return 0;
  const bool is_own = name.owner.empty() || name.owner == coordinate.owner;
  // The weights are such that each term outweighs all the terms before it together.
  return 1 + (by_name ? 1U : 0U) + (is_own ? 2U : 0U) +
         4 * std::min<std::size_t>(words_in_common(name, coordinate), 7) +
         (values.filled > 0 ? 32U : 0U);
}

}  // namespace

void add_claims(const Survey& survey, Candidate& candidate) {
  const Settings& settings = *survey.settings;
  const Layout& layout = candidate.layout;
  const GridName given = grid_of_options(settings, layout);
  std::vector<Claim> claims{{Basis::option, "the options (" + given.text + ")", given}};
  add_columns(survey, layout, claims);
  add_titles(survey, candidate, claims);
  const bool has_grid = given.system || settings.reads_own_grid();
  Bases& bases = candidate.bases;
  if (layout.has(Part::easting)) bases.grid = layout.has(Part::zone) ? Basis::cells : Basis::option;
  if (settings.states_input_datum) bases.datum = Basis::option;
  GridName& stated = candidate.layout.stated;
  // Band S has the northings from 3,540 to 4,440 km. Any other shows that an S is the south.
  const bool may_be_band_s = std::abs(survey.values(candidate.last_column()).largest - 4e6) < 5e5;
  for (Claim& claim : std::span(claims).subspan(1)) {
    GridName& name = claim.name;
    if (!needs_datum(settings, layout.has(Part::lat))) drop_datum(name);
    name.may_be_band_s = name.may_be_band_s && may_be_band_s;
    // A title with words left over is used only for a grid that nothing else gives.
    const bool is_aside = claim.basis == Basis::title && !name.rest.empty() &&
                          (has_grid || layout.has(Part::zone) || !name.names_grid());
    for (const Claim& earlier : std::span(claims.data(), is_aside ? &claims[1] : &claim)) {
      if (candidate.conflict.empty())
        candidate.conflict = conflict_between(earlier, claim, settings);
    }
    // A column of zones outranks a vague zone, and any other if the user has said to ignore those.
    const bool yields =
        layout.has(Part::zone) && (settings.ignores_datum || (!name.is_utm && !name.system));
    if (!is_aside) adopt(claim, !has_grid && !yields, candidate);
  }
  stated.is_utm = stated.zone != 0;
  if (stated.is_utm && given.hemisphere) stated.hemisphere = given.hemisphere;
  if (stated.system && !settings.states_input_datum) bases.datum = bases.grid;
}

Candidates with_datum_column(const Survey& survey, const Candidate& candidate) {
  const Layout& layout = candidate.layout;
  if (layout.has(Part::datum) ||
      (candidate.bases.datum == Basis::header && has_other_position(survey, layout)))
    return {candidate};
  const Name& coordinate = survey.name(candidate.main_column());
  const bool is_beside_metres =
      coordinate.role == Role::lat && std::ranges::any_of(survey.columns, [](const Column& column) {
        return (column.name.role == Role::x || column.name.role == Role::easting) &&
               column.values.largest > 360;
      });
  const std::vector<std::size_t> columns = best_columns(survey, layout, [&](std::size_t i) {
    // Beside a header's datum, a column counts only if its cells are surely datums.
    const bool is_sure =
        survey.values(i).mostly(Trait::datum) || survey.columns[i].grid.names_grid();
    return is_sure || candidate.bases.datum != Basis::header
               ? datum_score(survey.columns[i], coordinate, is_beside_metres)
               : 0;
  });
  const auto is_foreign = [&](std::size_t i) { return survey.values(i).any(Trait::foreign_datum); };
  Candidates found;
  for (const std::size_t column : columns) {
    if (found.empty() || is_foreign(column) != is_foreign(columns[0]))
      found.push_back(candidate.with({Part::datum, column}));
  }
  if (found.size() > 1) cast_doubt("more than one column could be the datum", found);
  return found.empty() ? Candidates{candidate} : found;
}

}  // namespace converter
