// The readings that a table's cells suggest, whatever its header says.
#include <array>

#include "plan/readings.hpp"
#include "plan/rivals.hpp"
#include "survey/search.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

/// How many columns, from the left, are searched. --columns can name one further right.
constexpr std::size_t most_searched = 256;

/// Unnamed columns further apart than this are no pair. It leaves room for minutes, seconds and a
/// hemisphere between the two.
constexpr std::size_t widest_gap = 4;

/// Whether the column's name, if it has one, leaves room for it to be an axis.
bool could_be_axis(const Name& name) {
  const bool names_other =
      name.role == Role::none && (name.has(Sense::quantity) || name.has(Sense::course));
  return !name.has(Sense::spoiler) && !names_other &&
         (name.role < Role::height || name.role >= Role::text);
}

bool are_named(const Survey& survey, std::size_t one, std::size_t other) {
  const auto [first, last] = std::minmax(survey.name(one).role, survey.name(other).role);
  return first != Role::none && last < Role::height;
}

/// Whether the angle has a column for its hemisphere that touches one of its numbers.
bool touches_its_side(const Layout& layout, Part degrees) {
  const Field* side = layout.find(part_after(degrees, 3));
  return side != nullptr && std::ranges::any_of(layout.fields, [&](const Field& field) {
           return field.part >= degrees && field.part < side->part &&
                  (field.column + 1 == side->column || field.column == side->column + 1);
         });
}

/// The notations in which two columns could be angles, with `Unit::none` for degrees. Unless the
/// header calls them so, only the commonest ones are tried.
std::vector<Unit> notations_of(const Survey& survey, std::size_t first, std::size_t second) {
  const Values& lat = survey.values(first);
  const Values& lon = survey.values(second);
  const bool are_lat_lon =
      survey.name(first).role == Role::lat && survey.name(second).role == Role::lon;
  if (!survey.settings->may_read_angles()) return {};
  // A time of day such as 12:30:15 can be read as an angle. To keep it from being paired with a
  // plain number, the two columns must be written alike, unless one has hemisphere letters.
  if (lat.any(Trait::number) != lon.any(Trait::number) && !lat.any(Trait::lettered) &&
      !lon.any(Trait::lettered))
    return {};
  if (lat.mostly(Trait::latitude) && lon.mostly(Trait::longitude)) return {Unit::none};
  const auto [less, more] = std::minmax(lat.largest, lon.largest);
  const std::size_t decimals = std::min(lat.decimals, lon.decimals);
  if (are_lat_lon && lat.largest > 360 && decimals == 0 && more > 1e7)
    return {Unit::ten_millionths, Unit::millionths};
  if (are_lat_lon && lat.largest > 360)
    return {more <= 18'000 ? Unit::packed_minutes : Unit::packed_seconds};
  if ((more > 360 || lat.largest > 90) && more <= 18'000 && decimals >= 2)
    return {Unit::packed_minutes};
  return less >= 1e6 && more >= 1e8 && decimals == 0 ? std::vector{Unit::ten_millionths}
                                                     : std::vector<Unit>{};
}

void add_angles(const Survey& survey, std::size_t lat, std::size_t lon, Unit unit,
                Candidates& found) {
  const Values& y = survey.values(lat);
  const Values& x = survey.values(lon);
  const bool has_letters = y.mostly(Trait::lettered) && x.mostly(Trait::lettered);
  const bool counts_rows =
      (y.counts_rows || x.counts_rows) && (survey.rows.size() > 1 || x.decimals + y.decimals > 0);
  const bool lon_first = survey.settings->reading.order == unigrid::AxisOrder::lon_first;
  for (Candidate& candidate : angle_candidates(survey, lat, lon)) {
    Layout& layout = candidate.layout;
    const auto [first, last] = std::ranges::minmax(layout.fields, {}, &Field::column);
    const bool is_unbroken = last.column - first.column + 1 == layout.fields.size();
    // Letters show which angle is which, and where each ends.
    const bool describes_itself =
        is_unbroken && (has_letters || (touches_its_side(layout, Part::lat) &&
                                        touches_its_side(layout, Part::lon)));
    if ((counts_rows && layout.fields.size() == 2) ||
        (layout.has(Part::lat_minutes) && (unit != Unit::none || !is_unbroken)) ||
        (unit != Unit::none && std::max(y.largest, x.largest) <= 360 && !describes_itself))
      continue;
    if (unit != Unit::none || are_named(survey, lat, lon)) set_unit(layout, unit);
    const bool is_conventional = !survey.has_header() && !layout.has(Part::lat_minutes) &&
                                 (lon_first ? lon + 1 == lat : lat + 1 == lon);
    if (unit != Unit::none || !(describes_itself || is_conventional))
      candidate.doubt = "no header says which columns are the latitude and the longitude";
    else if (describes_itself)
      candidate.doubt.clear();
    candidate.evidence = describes_itself ? Evidence::statement : Evidence::guess;
    candidate.bases.columns =
        has_letters && layout.fields.size() == 2 ? Basis::cells : Basis::assumption;
    found.push_back(std::move(candidate));
  }
}

/// The candidates that read two columns as UTM or UPS. Numbers in UTM's range make a hint.
Candidates zoned(const Survey& survey, std::size_t easting, std::size_t northing) {
  const Values& x = survey.values(easting);
  const Values& y = survey.values(northing);
  const Values before = easting > 0 ? survey.values(easting - 1) : Values{};
  const bool follows_zone = easting < northing && before.mostly(Trait::whole_zone) &&
                            x.mostly(Trait::northing) && y.mostly(Trait::number);
  const bool fits = follows_zone || (holds_metres(x, y) && y.mostly(Trait::northing) &&
                                     (y.largest >= 1e4 || before.largest < 1e6));
  const bool may_be_kilometres = are_named(survey, easting, northing) && x.largest < 1000 &&
                                 survey.name(easting).role != Role::lat &&
                                 survey.name(easting).role != Role::lon;
  if (!fits && !may_be_kilometres &&
      (std::min(x.largest, y.largest) <= 360 || std::max(x.largest, y.largest) >= 1e8 ||
       easting > northing))
    return {};
  Candidates grids = grid_candidates(survey, easting, northing);
  for (Candidate& grid : grids) {
    grid.evidence = fits ? Evidence::hint : Evidence::guess;
    if (may_be_kilometres) set_unit(grid.layout, Unit::kilometres);
  }
  // The easting is taken to be the left column, unless only the right one has numbers that fit.
  const bool is_in_order =
      easting < northing || (x.mostly(Trait::easting) && !y.mostly(Trait::easting));
  if (!fits || !is_in_order || (y.largest < 1e4 && !follows_zone))
    cast_doubt("nothing says which columns are the easting and the northing", grids);
  return grids;
}

/// The candidate that reads `columns` in the grid or the frame of --from, if all hold numbers.
Candidates unzoned(const Survey& survey, Part first, std::span<const std::size_t> columns) {
  const bool hold_lengths = std::ranges::all_of(columns, [&](std::size_t i) {
    const auto& [name, values, grid] = survey.columns[i];
    return values.mostly(Trait::number) && (could_be_axis(name) || name.role == Role::height) &&
           (!values.counts_rows || survey.columns.size() == columns.size() ||
            survey.rows.size() == 1);
  });
  if (!hold_lengths) return {};
  return {{lengths_layout(survey, first, columns), Evidence::guess,
           columns[0] < columns[1] ? "" : "nothing says which column is the easting"}};
}

void add_texts(const Survey& survey, std::size_t column, Candidates& found) {
  const Values& values = survey.values(column);
  // Codes of many kinds look like British or Irish references, so those are only ever offered.
  const auto offer = [&](Trait trait, Format form, const char* what) {
    if (values.any(trait) && !survey.settings->from &&
        (values.count(Trait::british) + values.count(Trait::irish)) * 2 >= values.filled)
      found.push_back({{{{Part::text, column}}, form},
                       Evidence::guess,
                       column_label(survey, column) + " could hold " + what});
  };
  offer(Trait::british, Format::bng, "British grid references, or short MGRS ones for --near");
  offer(Trait::irish, Format::irish, "Irish grid references");
  if (survey.settings->reading.vicinity)
    offer(Trait::british, Format::mgrs, "short MGRS references");
  if (!values.mostly(Trait::coordinate) && survey.columns.size() > 1 &&
      survey.name(column).role < Role::text)
    return;
  Candidate text = text_candidate(survey, column);
  const auto names_length = [](const Column& c) {
    return c.name.has(Sense::easting) || c.name.has(Sense::northing);
  };
  if (values.mostly(Trait::whole_zone) && std::ranges::any_of(survey.columns, names_length))
    text.doubt = column_label(survey, column) +
                 " gives only a grid zone, and the easting and northing cannot be read";
  // The 1 of the line "1 32.5 S 141.9 E" may be degrees, or a label.
  const bool may_be_columns = survey.columns.size() == 1 && !survey.rows.empty() &&
                              is_all_digits(words_in(survey.rows[0].record)[0]);
  const bool is_bare = values.any(Trait::bare_pair) || values.any(Trait::number);
  text.bases.columns =
      (is_bare || may_be_columns) && !survey.has_header() ? Basis::assumption : Basis::cells;
  if (values.mostly(Trait::aside)) text.evidence = Evidence::guess;
  found.push_back(text);
  if (is_bare || values.any(Trait::wkt))
    found.push_back({swapped(text, survey).layout, Evidence::guess,
                     "the rows can be read with the two numbers exchanged"});
}

}  // namespace

Candidates guessed_candidates(const Survey& survey) {
  const Settings& settings = *survey.settings;
  const bool has_own_grid =
      settings.reads_own_grid() ||
      (!settings.from && (std::ranges::any_of(survey.titles, &GridName::own_grid) ||
                          std::ranges::any_of(survey.columns, &GridName::own_grid, &Column::grid)));
  const std::size_t width = std::min(survey.columns.size(), most_searched);
  Candidates found;
  Candidates lengths;
  for (std::size_t i = 0; i < width; ++i) {
    add_texts(survey, i, found);
    if (settings.reads_xyz() && i + 2 < width)
      extend(lengths, unzoned(survey, Part::x, std::array{i, i + 1, i + 2}));
    for (std::size_t j = 0; j < width; ++j) {
      const std::size_t gap =
          are_named(survey, i, j) && i != j ? 1 : std::max(i, j) - std::min(i, j);
      if (gap == 1 && has_own_grid)
        extend(lengths, unzoned(survey, Part::easting, std::array{i, j}));
      if (gap == 0 || gap > widest_gap || !could_be_axis(survey.name(i)) ||
          !could_be_axis(survey.name(j)))
        continue;
      if (gap == 1 && settings.may_read_zones() && !has_own_grid)
        extend(lengths, zoned(survey, i, j));
      for (const Unit unit : notations_of(survey, i, j)) add_angles(survey, i, j, unit, found);
    }
  }
  if (survey.has_header()) cast_doubt("no header names the axes", lengths);
  for (Candidate& candidate : lengths) candidate.bases.columns = Basis::assumption;
  extend(found, lengths);
  put_greatest_first(found, [&](const Candidate& c) {
    return std::pair(c.doubt.empty(), decimals_of(c, survey));
  });
  return found;
}

}  // namespace converter
