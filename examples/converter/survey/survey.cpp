#include "survey/survey.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "console/encoding.hpp"
#include "reading/datum_labels.hpp"
#include "survey/frame.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

/// The survey stops taking rows once it has this many cells, so that it stays quick on a wide
/// table.
constexpr std::size_t most_cells = 30'000;

/// Whether `cells`, the row under the header `names`, is a row of units rather than of data. It is
/// if it gives the unit of an axis or a height, as "deg" and "(ft)" do, or if it gives a direction
/// such as "N" or "W" under every axis. The tests are strict, so that a row of data that merely
/// lacks its position is not taken for a row of units.
bool is_row_of_units(std::span<const std::string> cells, std::span<const std::string> names) {
  const bool has_numbers = std::any_of(cells.begin(), cells.end(), has_digit);
  bool has_unit = false;
  std::size_t axes = 0;
  std::size_t sides = 0;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const std::string& cell = cells[i];
    const Role role = name_from(names[i]).role;
    const Name below = name_from(cell);
    const bool is_axis = role != Role::none && role <= Role::y;
    const bool is_value =
        (role != Role::none && has_digit(cell)) || (is_axis && !below.owner.empty());
    if (is_value && below.datum.empty()) return false;
    const bool gives_unit =
        below.has(Sense::degrees) || below.has(Sense::unit) || below.has(Sense::sexagesimal);
    const bool is_of_axis = is_axis && (cell.size() > 1 || cell == "m");
    const bool is_of_height =
        role == Role::height && below.owner.empty() && cell.size() > 1 && !has_numbers;
    has_unit = has_unit || (gives_unit && (is_of_axis || is_of_height));
    axes += is_axis ? 1U : 0U;
    sides += is_axis && (below.role == Role::northward || below.role == Role::eastward) ? 1U : 0U;
  }
  return has_unit || (axes > 1 && sides == axes);
}

/// Whether the cells give each column's width and type, as "15s" and "8n" do in the tables of the
/// US Geological Survey.
bool is_row_of_formats(std::span<const std::string> cells) {
  return cells.size() > 1 && std::all_of(cells.begin(), cells.end(), [](const std::string& cell) {
           return cell.size() > 1 && is_all_digits(cell.substr(0, cell.size() - 1)) &&
                  std::string_view("sdn").find(cell.back()) != std::string_view::npos;
         });
}

/// RTKLIB writes "lat/lon/height=WGS84/geodetic" for heights above the geoid.
HeightKind rtklib_height_kind(std::string_view comment) {
  if (comment.find("lat/lon/height=") == std::string_view::npos) return HeightKind::unstated;
  return comment.find("/geodetic") != std::string_view::npos ? HeightKind::sea_level
                                                             : HeightKind::ellipsoid;
}

/// Reads a title or a comment above the table, and notes in `survey` any datum other than WGS 84,
/// kind of height or UTM zone that it names.
void read_title(std::string_view record, Survey& survey) {
  const std::vector<std::string> words = words_of(as_utf8(record.substr(0, 1000)));
  const std::string text = joined(words);
  if (survey.height_above == HeightKind::unstated) survey.height_above = rtklib_height_kind(record);
  const bool says_datum = std::count(words.begin(), words.end(), "datum") > 0;
  const auto note = [&](std::string_view name) {
    if (survey.datum_above.empty() && (says_datum || is_surely_datum(name)) &&
        datum_in(name).kind == DatumKind::other) {
      survey.datum_above = shown_datum(name);
    }
  };
  for (std::string_view rest = text; const auto mention = unigrid::find_datum_in(rest);) {
    note(rest.substr(mention->position, mention->size));
    rest.remove_prefix(mention->position + mention->size);
  }
  for (std::size_t i = 1; i < words.size() && survey.zones_above.empty(); ++i) {
    if (!is_all_digits(words[i]) || words[i].size() > 5) continue;
    const Meaning before = meaning_of(words[i - 1]);
    const auto grid = unigrid::grid_from_epsg(words[i - 1] == "epsg" ? std::stoi(words[i]) : 0);
    if (grid && grid->zone().is_valid()) survey.zones_above = {grid->zone()};
    if (words[i - 1] == "epsg") note("epsg " + words[i]);
    if (!before.has(Sense::utm) && !before.has(Sense::zone)) continue;
    // A zone with no letter, or with an S, could be in either hemisphere.
    const auto zone = unigrid::parse_zone(words[i] + (i + 1 < words.size() ? words[i + 1] : ""));
    for (const auto side : {unigrid::Hemisphere::north, unigrid::Hemisphere::south}) {
      const unigrid::Zone own = unigrid::Zone::utm(std::stoi(words[i]), side);
      if (own.is_valid() && zone.value_or(own) == own) survey.zones_above.push_back(own);
    }
  }
}

/// The rows of data from record `first` on. Blank lines, rulers and comments are left out, and so
/// are rows whose number of cells suggests that their values are in the wrong columns.
std::vector<SampleRow> rows_from(const Sample& sample, std::size_t first, const Dialect& dialect) {
  std::vector<SampleRow> rows;
  for (std::size_t i = first; i < sample.records.size(); ++i) {
    const std::string& record = sample.records[i];
    SampleRow row{sample.lines[i], record, {}};
    split_cells(record, dialect, row.cells);
    const std::size_t width = std::min(row.cells.size(), dialect.width);
    const bool is_short = width < dialect.width;
    if (is_blank(row.cells) || is_ruler(record) || !is_blank(std::span(row.cells).subspan(width)) ||
        (is_short && (dialect.spaced || starts_like_comment(record))) ||
        is_plainly_comment(record)) {
      continue;
    }
    row.cells.resize(dialect.width);
    rows.push_back(std::move(row));
    if (rows.size() * dialect.width > most_cells) break;
  }
  return rows;
}

}  // namespace

Survey survey_table(const Sample& sample, const Settings& settings,
                    std::span<const std::string> wanted) {
  const Frame frame = find_frame(sample.records, settings, wanted);
  Survey survey;
  survey.dialect = frame.dialect;
  survey.names = frame.names;
  survey.first_line = std::numeric_limits<std::uint64_t>::max();
  if (frame.first == sample.records.size()) return survey;
  survey.first_line = sample.lines[frame.first];
  for (std::size_t i = 0; i < frame.first; ++i) read_title(sample.records[i], survey);
  survey.rows = rows_from(sample, frame.first + (survey.has_header() ? 1 : 0), frame.dialect);

  std::vector<std::string> names = frame.names;
  names.resize(frame.dialect.width);
  if (survey.has_header() && !survey.rows.empty()) {
    std::vector<std::string> below;
    for (const std::string_view cell : survey.rows[0].cells) below.push_back(coordinate_text(cell));
    if (const bool are_formats = is_row_of_formats(below);
        are_formats || is_row_of_units(below, names)) {
      for (std::size_t i = 0; i < names.size() && !are_formats; ++i)
        names[i] = trimmed(names[i] + ' ' + below[i]);
      survey.units_line = survey.rows[0].line;
      survey.rows.erase(survey.rows.begin());
    }
  }
  std::vector<std::string> cells;
  for (std::size_t i = 0; i < names.size(); ++i) {
    cells.clear();
    for (const SampleRow& row : survey.rows) cells.push_back(coordinate_text(row.cells[i]));
    survey.columns.push_back({name_from(names[i]), values_of(cells, settings)});
  }
  return survey;
}

}  // namespace converter
