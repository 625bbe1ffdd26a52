#include "output/table_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "input/spaces.hpp"
#include "reading/numbers.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

/// `name`, or `name_2` and so on, whichever is free.
std::string unused_name(std::string_view name, std::set<std::string>& taken) {
  std::string chosen(name);
  for (std::size_t copy = 2; !taken.insert(plain_name(chosen)).second;
       copy += 1 + copy / 10 * taken.size()) {
    chosen = fmt::format("{}_{}", name, copy);
  }
  return chosen;
}

std::string_view column_name(const Settings& settings, Format format, std::size_t field) {
  constexpr std::array<std::string_view, 4> by_direction{"easting", "westing", "northing",
                                                         "southing"};
  if (format != Format::grid || !settings.to_grid) return info(format).columns[field];
  return by_direction[static_cast<std::size_t>(settings.to_grid->axes()[field])];
}

/// The decimal mark of a number, or 0 if it shows none. `is_grid` says that the number is metres on
/// a grid, where the comma in "559,312" separates thousands.
char decimal_mark_in(const std::string& value, bool is_grid) {
  if (const char thousands = thousands_mark(value); thousands != 0 && is_grid) {
    const char last = value[std::min(value.find_last_of(".,"), value.size())];
    return last == thousands ? (thousands == '.' ? ',' : '.') : last;
  }
  const auto number = unigrid::parse_number(value);
  if (!number || (is_grid && ungrouped(value, number->mark))) return 0;
  return number->mark;
}

}  // namespace

TableWriter::TableWriter(const Settings& settings, const Survey& survey, Layout layout)
    : settings_(&settings),
      layout_(std::move(layout)),
      dialect_(survey.dialect),
      delimiter_(dialect_.delimiter != 0   ? dialect_.delimiter
                 : settings.delimiter != 0 ? settings.delimiter
                                           : ','),
      has_usual_delimiter_(is_usual_delimiter(delimiter_)) {
  std::set<std::string> taken;
  for (std::size_t i = 0; i < survey.names.size(); ++i) {
    properties_.push_back(unused_name(
        survey.names[i].empty() ? fmt::format("column {}", i + 1) : survey.names[i], taken));
  }
  for (const Format format : settings.to) {
    for (std::size_t i = 0; i < info(format).fields; ++i) {
      added_.push_back(unused_name(column_name(settings, format, i), taken));
    }
  }
}

void TableWriter::write(std::span<const TableRow> rows, Block& block, std::string& out) {
  const bool as_features = settings_->writes_geojson();
  if (!as_features) find_marks(rows, block);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const TableRow& row = rows[i];
    block.check(i);
    const bool written =
        as_features ? write_feature(row, block, i, out) : write_row(row, block, i, out);
    if (row.is_counted()) ++(written ? converted_ : refused_);
  }
}

/// Settles the encoding and the decimal mark, where these rows show them.
void TableWriter::find_marks(std::span<const TableRow> rows, const Block& block) {
  const bool writes_degree_signs = settings_->writes_degree_signs();
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Record& record = rows[i].record;
    if (writes_degree_signs && !windows_text_ && !is_ascii(record.text) &&
        record.kind == Record::Kind::whole) {
      windows_text_ = !is_utf8(record.text);
    }
    if (!decimal_comma_ && block.has_position(i)) find_decimal_mark(record.text);
  }
}

/// Decides whether the results are written with a decimal comma. It follows the coordinate's own
/// cells, or else any number in the row.
void TableWriter::find_decimal_mark(std::string_view record) {
  split_cells(record, dialect_, cells_);
  cells_.resize(dialect_.width);
  const auto settles = [&](std::size_t column, bool is_first) {
    const bool is_grid = layout_.has(Part::easting) && layout_.uses(column);
    const char mark = decimal_mark_in(coordinate_text(cells_[column]), is_grid);
    if (mark != 0) decimal_comma_ = mark == ',' && (delimiter_ != ',' || is_first);
    return mark != 0;
  };
  for (const Field& field : layout_.fields) {
    if (settles(field.column, &field == layout_.fields.data() && layout_.fields.size() > 1)) return;
  }
  for (std::size_t column = 0; column < cells_.size() && !settles(column, false);) ++column;
}

/// Puts the text from `start` to `end` in quotes, if it needs them.
void TableWriter::quote_cell(std::size_t start, std::size_t end, std::string& out) const {
  const std::string_view cell = std::string_view(out).substr(start, end - start);
  if (std::ranges::none_of(cell, [&](char c) { return c == delimiter_ || c == '"'; })) return;
  std::string quoted(1, '"');
  for (const char c : cell) quoted.append(c == '"' ? 2 : 1, c);
  out.replace(start, end - start, quoted + '"');
}

void TableWriter::write_cell(std::string_view cell, std::string& out) const {
  out += cell;
  quote_cell(out.size() - cell.size(), out.size(), out);
}

/// Appends the results for one row, and returns false if a form cannot be written. Each number gets
/// a cell of its own, so that a spreadsheet never takes a leading minus sign as the start of a
/// formula.
bool TableWriter::write_results(Block& block, std::size_t index, std::string& out) {
  decimal_comma_ = decimal_comma_.value_or(false);
  for (const Format format : settings_->to) {
    out += delimiter_;
    const std::size_t start = out.size();
    if (!block.write(index, format, out)) return false;
    const auto first = out.begin() + static_cast<std::ptrdiff_t>(start);
    if (decimal_comma_ == true) std::replace(first, out.end(), '.', ',');
    // A degree sign is C2 B0 in UTF-8, and B0 alone in Windows-1252.
    if (windows_text_ == true) out.erase(std::remove(first, out.end(), '\xC2'), out.end());
    const bool may_need_quotes =
        !has_usual_delimiter_ || (decimal_comma_ == true && delimiter_ == ',') ||
        format == Format::dm || format == Format::dms || format == Format::hybrid;
    // The fields of a form are separated by spaces, which become delimiters here. The space inside
    // a zone such as "12 north" or "UPS south" must stay, so the search starts four characters in.
    std::size_t cell = start;
    for (std::size_t field = 1; field < info(format).fields; ++field) {
      const std::size_t space =
          out.find(' ', format == Format::utm && field == 1 ? cell + 4 : cell);
      const std::size_t rest = out.size() - space;
      out[space] = delimiter_;
      if (may_need_quotes) quote_cell(cell, space, out);
      cell = out.size() - rest + 1;
    }
    if (may_need_quotes) quote_cell(cell, out.size(), out);
  }
  return true;
}

bool TableWriter::write_row(const TableRow& row, Block& block, std::size_t index,
                            std::string& out) {
  const Record& record = row.record;
  const std::size_t no_results = dialect_.spaced ? 0 : added_.size();
  if (row.kind == TableRow::Kind::verbatim || row.kind == TableRow::Kind::broken) {
    out += record.text;
    if (row.kind == TableRow::Kind::broken && record.ended &&
        record.kind != Record::Kind::unclosed) {
      out.append(no_results, delimiter_);
    }
    out += record.ending;
    return false;
  }
  // The results must line up under their headers. So a short row is padded with empty cells, and
  // any empty cells beyond the table's width are moved after the results.
  const bool located = block.has_position(index);
  std::string_view own = record.text;
  if (located && row.cells > dialect_.width && !dialect_.spaced) {
    split_cells(record.text, dialect_, cells_);
    own = own.substr(0, static_cast<std::size_t>(cells_[dialect_.width].data() - own.data()) - 1);
  }
  if (dialect_.delimiter == 0 && !dialect_.sentences && !trimmed(own).starts_with('"') &&
      own.find(delimiter_) != std::string_view::npos) {
    write_cell(own, out);
  } else {
    out += own;
  }
  if (row.cells < dialect_.width && !dialect_.spaced)
    out.append(dialect_.width - row.cells, delimiter_);
  const std::size_t start = out.size();
  if (!dialect_.gutters.empty()) {
    out.append(dialect_.line_length + 1 - std::min(dialect_.line_length, characters_in(own)), ' ');
  }
  const bool written = located && write_results(block, index, out);
  if (row.kind == TableRow::Kind::header) {
    for (const std::string& name : added_) write_cell(name, out += delimiter_);
  } else if (!written) {
    out.resize(start);
    out.append(no_results, delimiter_);
  }
  if (own.size() < record.text.size()) out += record.text.substr(own.size());
  for (const char c : record.ending) out += c;
  return written;
}

bool TableWriter::write_feature(const TableRow& row, Block& block, std::size_t index,
                                std::string& out) {
  if (!row.is_counted()) return false;
  values_.clear();
  if (row.kind == TableRow::Kind::data) {
    split_cells(row.record.text, dialect_, cells_);
    cells_.resize(std::min(cells_.size(), most_columns));
    for (const std::string_view cell : cells_) values_.push_back(cell_value(cell));
  }
  result_.clear();
  const bool written = block.has_position(index) && block.write(index, Format::geojson, result_);
  features_.write(result_, properties_, values_, out += '\n');
  return written;
}

}  // namespace converter
