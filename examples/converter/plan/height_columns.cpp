// The columns that give a coordinate's height, and its unit.
#include "plan/readings.hpp"
#include "reading/heights.hpp"

namespace converter {
namespace {

/// Whether the name is like Exif's "GPSAltitudeRef", which tells above sea level from below.
bool is_height_side(const Name& name) {
  return name.role == Role::height && name.words.size() > 1 && name.words.back() == "ref";
}

/// Whether the column gives the datum of the heights. It must have a name such as "vertical_datum"
/// or "alt_datum_cd", and at least one cell that names a kind of height.
bool is_vertical_datum(const Survey& survey, std::size_t column) {
  const Name& name = survey.name(column);
  const bool by_name =
      name.says("vdatum") ||
      (name.has(Sense::datum) && (name.has(Sense::vertical) || name.has(Sense::height)));
  return by_name && std::ranges::any_of(survey.rows, [&](const SampleRow& row) {
           return height_kind_in(row.cells[column]) != HeightKind::unstated;
         });
}

bool have_same_cells(const Survey& survey, std::size_t a, std::size_t b) {
  return survey.values(a).largest > 0 &&
         std::ranges::all_of(survey.rows,
                             [&](const SampleRow& row) { return row.cells[a] == row.cells[b]; });
}

/// Whether the column may be a height above the ground, as "tree_height" is. "tree_elevation" is
/// not, if the coordinate has the same owner, as "tree_lat" does.
bool may_be_above_ground(const Name& name, const Name& coordinate) {
  return name.has(Sense::other_height) && (name.owner != coordinate.owner || name.says("height")) &&
         height_kind_in(name.text) == HeightKind::unstated;
}

std::size_t height_score(const Column& column, const Name& coordinate) {
  const auto& [name, values, grid] = column;
  const bool holds_words = values.mostly(Trait::length_unit) || values.mostly(Trait::letter) ||
                           values.mostly(Trait::datum);
  const bool is_bound = name.has(Sense::maximum) || name.says("min") || name.says("minimum");
  const bool is_plain = !is_bound && (name.owner.empty() || name.owner == coordinate.owner);
  const bool is_height = name.role == Role::height || (name.role == Role::z && is_plain);
  if (!is_height || holds_words || is_height_side(name)) return 0;
  if (may_be_above_ground(name, coordinate)) return 1;
  // The weights are such that each term outweighs all the terms before it together.
  return 2U + (name.role == Role::height ? 1U : 0U) + (is_plain ? 2U : 0U) +
         (is_plain && !name.owner.empty() ? 4U : 0U) + (values.filled > 0 ? 8U : 0U);
}

/// From this score on, a column is surely the height's unit.
constexpr std::size_t sure_unit = 2;

std::size_t unit_score(const Survey& survey, std::size_t column, std::size_t height) {
  const auto& [name, values, grid] = survey.columns[column];
  const bool has_units =
      name.has(Sense::units) ? values.filled > 0 : values.all(Trait::length_unit);
  if (!has_units || name.has(Sense::spoiler)) return 0;
  if (name.has(Sense::height) || name.has(Sense::vertical) || name.has(Sense::z)) {
    return sure_unit + 1 + words_in_common(name, survey.name(height));
  }
  const bool says_units =
      name.has(Sense::units) && name.is_bare() && values.any(Trait::length_unit);
  const bool is_only_m = values.all(Trait::letter);  // a lone "m" could also be a sex or a size
  if (column == height + 1 && (says_units || (values.all(Trait::length_unit) && !is_only_m)))
    return sure_unit;
  return says_units && !is_only_m && survey.name(height).length_unit == Unit::none ? 1 : 0;
}

/// With no header, --from geodetic says that the height follows the angles.
std::optional<std::size_t> height_after_angles(const Survey& survey, const Layout& layout) {
  if (survey.settings->from != Format::geodetic || survey.has_header() || !layout.has(Part::lat))
    return std::nullopt;
  std::size_t next = 0;
  for (const Field& field : layout.fields) next = std::max(next, field.column + 1);
  return next < survey.columns.size() && survey.values(next).mostly(Trait::number)
             ? std::optional(next)
             : std::nullopt;
}

}  // namespace

std::vector<std::size_t> height_columns(const Survey& survey, const Candidate& candidate) {
  if (candidate.layout.has(Part::x)) return {};
  const Name& coordinate = survey.name(candidate.main_column());
  std::vector<std::size_t> columns = best_columns(survey, candidate.layout, [&](std::size_t i) {
    return height_score(survey.columns[i], coordinate);
  });
  if (columns.size() != 2) return columns;
  // If the table gives the same height in two units, as "elev_m" and "elev_ft" do, keep only the
  // column in metres.
  const Name& first = survey.name(columns[0]);
  const Name& second = survey.name(columns[1]);
  if (first.length_unit != second.length_unit && first.words[0] == second.words[0] &&
      std::min(first.length_unit, second.length_unit) == Unit::metres) {
    columns.erase(columns.begin() + (first.length_unit == Unit::metres ? 1 : 0));
  }
  return columns;
}

Candidates with_height(const Survey& survey, const Candidate& candidate) {
  if (const std::optional<std::size_t> next = height_after_angles(survey, candidate.layout)) {
    return {candidate.with({Part::height, *next})};
  }
  const std::vector<std::size_t> columns = height_columns(survey, candidate);
  if (columns.empty()) return {candidate};
  const std::vector<std::size_t> sides = best_columns(survey, candidate.layout, [&](std::size_t i) {
    if (is_vertical_datum(survey, i)) return 1U;
    return is_height_side(survey.name(i)) && survey.values(i).largest <= 1 ? 2U : 0U;
  });
  Candidates found;
  for (const std::size_t column : columns) {
    for (const Candidate& own : with_height_unit(survey, candidate.with({Part::height, column}))) {
      found.push_back(sides.empty() ? own : own.with({Part::height_side, sides[0]}));
    }
  }
  if (columns.size() > 1) cast_doubt("more than one column could be the height", found);
  if (may_be_above_ground(survey.name(columns[0]), survey.name(candidate.main_column()))) {
    found.push_back(candidate);
    cast_doubt(column_label(survey, columns[0]) + " may be a height above the ground", found);
  }
  return found;
}

HeightKind stated_height_kind(const Survey& survey, const Layout& layout) {
  const Field* height = layout.find(Part::height);
  if (height == nullptr) return HeightKind::unstated;
  HeightKind kind = height_kind_in(survey.name(height->column).text);
  const Field* side = layout.find(Part::height_side);
  if (kind == HeightKind::unstated && side != nullptr && !is_vertical_datum(survey, side->column)) {
    return HeightKind::sea_level;
  }
  // Drone logs repeat the "altitude" column under a fuller name, which says what it is above. So
  // look for a column with the same cells, and take the kind of height from its name.
  for (std::size_t i = 0; i < survey.columns.size() && kind == HeightKind::unstated; ++i) {
    if (have_same_cells(survey, i, height->column)) kind = height_kind_in(survey.name(i).text);
  }
  return kind == HeightKind::unstated ? survey.height_above : kind;
}

Candidates with_height_unit(const Survey& survey, const Candidate& candidate) {
  Candidate stated = candidate;
  Field& height = stated.layout.fields.back();
  height.unit = survey.name(height.column).length_unit;
  const auto score = [&](std::size_t i) { return unit_score(survey, i, height.column); };
  const std::vector<std::size_t> columns = best_columns(survey, candidate.layout, score);
  if (columns.empty()) return {stated};
  // If every filled cell in the column of units is "m", a row that leaves it empty is in metres
  // too.
  if (survey.values(columns[0]).all(Trait::letter) && height.unit == Unit::none)
    height.unit = Unit::metres;
  Candidates found{stated.with({Part::height_unit, columns[0]})};
  if (score(columns[0]) < sure_unit) {
    found.push_back(stated);
    cast_doubt(column_label(survey, columns[0]) + " may or may not be the unit of the height",
               found);
  }
  return found;
}

}  // namespace converter
