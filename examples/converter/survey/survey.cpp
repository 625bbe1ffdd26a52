#include "survey/survey.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "console/encoding.hpp"
#include "survey/search.hpp"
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
  const bool has_numbers = std::ranges::any_of(cells, has_digit);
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
    if (is_value && below.grid.datum_name.empty()) return false;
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
  return cells.size() > 1 && std::ranges::all_of(cells, [](const std::string& cell) {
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

/// Adds what a title or a comment says. Its `rest` keeps only the words that could change how the
/// table is read. Among those are the axes X and Y, since "X is the northing" has no unknown word.
void read_title(std::string_view record, bool is_above, Survey& survey) {
  constexpr std::uint64_t idle =
      bits_of({Sense::filler, Sense::prose, Sense::coordinates, Sense::place, Sense::latitude,
               Sense::longitude, Sense::easting, Sense::northing, Sense::height, Sense::zone,
               Sense::utm, Sense::form, Sense::datum, Sense::system, Sense::beside_datum});
  if (trimmed(record).substr(0, 5).find("sep=") != std::string::npos) return;
  if (survey.height_above == HeightKind::unstated) survey.height_above = rtklib_height_kind(record);
  GridName title = grid_named_in(as_typed(trimmed(record)), Setting::title);
  const bool is_telling =
      title.names_grid() || !title.datum_name.empty() || title.has_other_projection;
  if (title.names_grid() && grid_named_in(joined(title.rest), Setting::title).names_grid())
    title = {.text = title.text, .rest = known_words_of(title.text)};  // of two grids, use neither
  const std::optional<unigrid::Grid>& grid = survey.settings->from_grid;
  const unigrid::Grid* const own = grid ? &*grid : title.own_grid();
  std::erase_if(title.rest, [&](const std::string& word) {
    const Meaning meaning = meaning_of(word);
    return (meaning.senses & idle) != 0 ||
           (meaning.has(Sense::degrees) && word.starts_with("deg")) ||
           (meaning.unit == Unit::metres && (own == nullptr || own->unit() == 1));
  });
  if (is_telling || (is_above && !title.rest.empty())) survey.titles.push_back(std::move(title));
}

/// The grid that the first cell of a column names, as "EPSG:27700" or "NAD83 / UTM zone 9N" does.
GridName grid_in_column(const Name& name, std::span<const std::string> cells) {
  const auto first = std::ranges::find_if(cells, is_filled);
  if (first == cells.end() || name.has(Sense::secondary)) return {};
  // A bare number is a code only under a header such as "EPSG", and if it is no year or date.
  const bool is_number = unigrid::parse_number(*first).has_value();
  if (is_number && (name.role != Role::datum || !datum_in(*first).datum)) return {};
  const GridName grid = grid_named_in(*first, Setting::value);
  return grid.names_grid() && system_of(grid) ? grid : GridName{};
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
  // A definition at the top is a title, though it may have as many words or commas as a row.
  const GridName top =
      grid_named_in(sample.records.empty() ? "" : sample.records[0], Setting::title);
  const std::size_t skipped =
      top.datum_name.find_first_of("=[") != std::string::npos && top.rest.size() <= 1 ? 1 : 0;
  Frame frame = find_frame(std::span(sample.records).subspan(skipped), settings, wanted);
  frame.first += skipped;
  Survey survey{&settings, frame.dialect, std::numeric_limits<std::uint64_t>::max(), 0,
                frame.names};
  if (frame.first == sample.records.size()) return survey;
  survey.first_line = sample.lines[frame.first];
  survey.header = sample.records[frame.first];
  survey.rows = rows_from(sample, frame.first + (survey.has_header() ? 1 : 0), frame.dialect);
  // A comment among the rows is a title too, if it is above them all or names a grid or a datum.
  for (std::size_t i = 0; i < sample.records.size() && !frame.dialect.sentences; ++i) {
    const std::string& record = sample.records[i];
    const bool is_above =
        i < frame.first || survey.rows.empty() || sample.lines[i] < survey.rows[0].line;
    if (i < frame.first || (i > frame.first && is_plainly_comment(record)))
      read_title(record, is_above, survey);
  }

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
    const Name name = name_from(names[i]);
    survey.columns.push_back({name, values_of(cells, settings), grid_in_column(name, cells)});
  }
  return survey;
}

}  // namespace converter
