#include "convert/table_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>
#include <variant>

#include "reading/sentences.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

/// The two numbers of a position that is angles or metres. A cell, such as an MGRS one, gives
/// 1 and 1, so that it never counts as a row at 0, 0.
unigrid::GridPoint numbers_in(const unigrid::Coordinate& coordinate) {
  if (const auto* point = std::get_if<unigrid::LatLon>(&coordinate.value))
    return {point->lon, point->lat};
  if (const auto* point = std::get_if<unigrid::Geodetic>(&coordinate.value))
    return {point->lon, point->lat};
  const auto* point = std::get_if<unigrid::UtmUps>(&coordinate.value);
  return point != nullptr ? unigrid::GridPoint{point->easting, point->northing}
                          : unigrid::GridPoint{1, 1};
}

/// The number of columns at the start of the table that hold only numbers. It is 0 if the layout
/// uses any column after them.
std::size_t leading_numbers(const Survey& survey, const Layout& layout) {
  std::size_t count = 0;
  while (count < survey.columns.size() && survey.values(count).all(Trait::number)) ++count;
  return std::ranges::all_of(layout.fields,
                             [&](const Field& field) { return field.column < count; })
             ? count
             : 0;
}

}  // namespace

TableConverter::TableConverter(const Settings& settings, const Survey& survey, const Plan& plan,
                               Log& log)
    : reader_(settings, plan.layout()),
      dialect_(survey.dialect),
      first_line_(survey.first_line),
      units_line_(survey.units_line),
      has_header_(survey.has_header()),
      starts_with_coordinate_(plan.layout().uses(0)),
      leading_numbers_(leading_numbers(survey, plan.layout())),
      log_(&log),
      block_(reader_.settings(), log) {}

void TableConverter::clear() {
  // `last_label_` points into a record that is about to be released, so check now whether it is a
  // word such as "Total".
  if (positions_.count > 0 && last_label_.data() != nullptr) {
    const std::vector<std::string> words =
        words_of(coordinate_text(std::exchange(last_label_, {})));
    ends_with_sum_label_ =
        !words.empty() && words.size() <= 2 &&
        meaning_of(words[0] == "grand" ? words.back() : words[0]).has(Sense::sum);
  }
  block_.clear();
  rows_.clear();
}

void TableConverter::add(const Record& record) {
  using Kind = TableRow::Kind;
  TableRow& row = rows_.emplace_back();
  row.record = record;
  if (record.kind == Record::Kind::too_long || record.kind == Record::Kind::unclosed) {
    row.kind = Kind::broken;
    return block_.add_none(record.kind == Record::Kind::unclosed
                               ? "a quote is never closed"
                               : "the record is longer than 1 MB; is a quote left open?",
                           record.line);
  }
  if (record.kind == Record::Kind::overflow) row.kind = Kind::broken;
  if (record.kind == Record::Kind::whole && record.line >= first_line_ &&
      record.text.find_first_not_of(" \x1A") != std::string_view::npos) {
    const bool is_swallowing = record.inner_lines > 0 && swallows_rows(record);
    split_cells(record.text, dialect_, cells_);
    row.cells = cells_.size();
    row.kind = has_header_ && record.line == first_line_ ? Kind::header : Kind::data;
    if (is_swallowing) {
      return block_.add_none(fmt::format("a stray quote swallows rows, from here to line {}",
                                         record.line + record.inner_lines),
                             record.line);
    }
    if (row.kind == Kind::data) row.kind = add_cells(record);
    if (row.kind == Kind::data) return;
  }
  block_.add_none("", record.line);
}

/// Classifies the record whose cells are in `cells_`. It adds an entry to the block only if it
/// returns `Kind::data`; for any other kind the caller must add one.
TableRow::Kind TableConverter::add_cells(const Record& record) {
  using Kind = TableRow::Kind;
  if (is_plainly_comment(record.text)) return Kind::verbatim;
  if (record.line == units_line_ || is_blank(cells_)) return Kind::no_data;
  if (may_be_shifted()) {
    if (is_comment(record)) return Kind::verbatim;
    block_.add_none(fmt::format("the row has {} cells, but the table has {} columns", cells_.size(),
                                dialect_.width),
                    record.line);
    return Kind::data;
  }
  const unigrid::Result<Reading> reading = reader_.read(cells_);
  if ((!reading || dialect_.spaced) && is_comment(record)) return Kind::verbatim;
  if (!reading && dialect_.sentences && pass_over_sentence(record.text, *log_))
    return Kind::verbatim;
  block_.add(reading, reader_.text(), record);
  if (!reading) return Kind::data;
  const unigrid::GridPoint numbers = numbers_in(reading->coordinate);
  if (numbers == unigrid::GridPoint{}) placeholders_.add(record.line);
  sums_ = {sums_.easting + last_.easting, sums_.northing + last_.northing};
  last_ = numbers;
  positions_.add(record.line);
  last_label_ = cells_[0];
  return Kind::data;
}

/// Whether the row's cells may be in the wrong columns. An unquoted delimiter inside a cell moves
/// the later cells to the right, and in a spaced table an empty cell moves them to the left. There
/// is one safe case: if a spaced table starts with all the numbers that the plan needs, extra words
/// after them move none of those numbers, as in "44.5 -110.2 Old Faithful".
bool TableConverter::may_be_shifted() const {
  if (cells_.size() == dialect_.width) return false;
  if (!dialect_.spaced)
    return cells_.size() > dialect_.width && !is_blank(std::span(cells_).subspan(dialect_.width));
  const auto is_number = [](std::string_view cell) {
    return unigrid::parse_number(cell).has_value();
  };
  const auto numbers = std::ranges::find_if_not(cells_, is_number) - cells_.begin();
  return leading_numbers_ == 0 || cells_.size() < dialect_.width ||
         static_cast<std::size_t>(numbers) != leading_numbers_;
}

/// Whether a record that gives no position is a ruler or a comment, rather than a bad row. Under
/// the header "id,lat,lon", "#2,44.5x,-110.2" is a bad row. Under "lat,lon", "#N/A,#N/A" is a bad
/// row too, but "#44.5,-110.2" is a row that has been commented out.
bool TableConverter::is_comment(const Record& record) const {
  if (is_ruler(record.text)) return true;
  if (!starts_like_comment(record.text)) return false;
  const std::string_view text = trimmed(record.text);
  const std::string_view rest = text.substr(std::min(text.find_first_not_of("#%/"), text.size()));
  const bool names_row = !rest.empty() && is_digit(rest[0]) && cells_.size() > 1;
  if (rest.starts_with(' ') || (cells_.size() != dialect_.width && !names_row)) return true;
  if (rest.empty()) return text.size() == 1;  // ##### is a spreadsheet's cell that was too narrow
  if (dialect_.width == 1 && std::ranges::any_of(rest, [](char c) { return c >= 'a'; }))
    return true;
  return starts_with_coordinate_ && (is_digit(rest[0]) || rest[0] == '-');
}

/// Whether a stray quote has joined several rows into this record. Each line of the record is read
/// as a row of its own. Rows have been swallowed if that gives more positions than the whole record
/// does, which is one at most.
bool TableConverter::swallows_rows(const Record& record) {
  std::size_t rows = 0;
  for (std::string_view rest = record.text; !rest.empty();) {
    std::string line(rest.substr(0, rest.find_first_of("\r\n")));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    split_cells(line, dialect_, cells_);
    if (cells_.size() != dialect_.width || std::ranges::count(line, '"') % 2 != 0) {
      std::erase(line, '"');
      split_cells(line, dialect_, cells_);
    }
    rows += cells_.size() == dialect_.width && dialect_.width > 1 && reader_.read(cells_) ? 1U : 0U;
  }
  split_cells(record.text, dialect_, cells_);
  return rows > (reader_.read(cells_) ? 1U : 0U);
}

void TableConverter::report_odd_rows() const {
  if (dialect_.sentences && positions_.count == 0) log_->fail(first_line_, no_fix_in_log);
  if (placeholders_.count > 0) {
    log_->warn(
        0, fmt::format(
               "{} {} at 0, 0, which may be a placeholder for no position; the first is line {}",
               placeholders_.count, placeholders_.count == 1 ? "row is" : "rows are",
               placeholders_.first));
  }
  // The last row is taken as a sum if it matches to four decimals, since a spreadsheet may have
  // rounded it.
  const bool is_sum = std::abs(sums_.easting - last_.easting) < 1e-4 &&
                      std::abs(sums_.northing - last_.northing) < 1e-4 &&
                      last_ != unigrid::GridPoint{};
  if (positions_.count > 2 && (ends_with_sum_label_ || is_sum)) {
    log_->warn(positions_.last,
               "the last row looks like the sum or the mean of the others, not a position");
  }
}

}  // namespace converter
