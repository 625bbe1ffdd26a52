#include "survey/survey.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "input/encoding.hpp"
#include "reading/labels.hpp"
#include "survey/frame.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

/// Of a wide table fewer rows are weighed, so that the survey stays quick.
constexpr std::size_t most_cells = 30'000;

/// Whether the cells are words that give the unit of an axis or a height above them, as "deg" and
/// "(ft)" do, or the side of every axis. A row of data that lacks its position must not pass for
/// one.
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

std::string old_datum_in(std::span<const std::string> records) {
  for (const std::string& record : records) {
    const std::vector<std::string> words = words_of(as_utf8(record.substr(0, 1000)));
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
      if (datum_name_length(std::span(words).subspan(i)) != 2) continue;
      const Name name = name_from(words[i] + words[i + 1]);
      if (datum_in(name.datum) == DatumKind::other) return name.datum;
    }
  }
  return {};
}

/// The rows of data, less those whose cells may have shifted.
std::vector<SampleRow> rows_from(const Sample& sample, std::size_t first, const Dialect& dialect) {
  std::vector<SampleRow> rows;
  for (std::size_t i = first; i < sample.records.size(); ++i) {
    const std::string& record = sample.records[i];
    SampleRow row{sample.lines[i], {}};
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
  survey.datum_above = old_datum_in(std::span(sample.records).first(frame.first));
  survey.rows = rows_from(sample, frame.first + (survey.has_header() ? 1 : 0), frame.dialect);

  std::vector<std::string> names = frame.names;
  names.resize(frame.dialect.width);
  if (survey.has_header() && !survey.rows.empty()) {
    std::vector<std::string> below;
    for (const std::string_view cell : survey.rows[0].cells) below.push_back(coordinate_text(cell));
    if (is_row_of_units(below, names)) {
      for (std::size_t i = 0; i < names.size(); ++i) names[i] = trimmed(names[i] + ' ' + below[i]);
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
