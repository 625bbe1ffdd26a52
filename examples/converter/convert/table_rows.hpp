// From the records of a table to a block of positions.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "console/log.hpp"
#include "convert/block.hpp"
#include "input/records.hpp"
#include "plan/plan.hpp"
#include "reading/rows.hpp"

namespace converter {

struct TableRow {
  enum class Kind : std::uint8_t {
    verbatim,  ///< a title, a comment, a ruler or an empty line
    header,
    no_data,  ///< it has the table's columns, but they are blank or hold units
    data,
    broken,  ///< it is too long, or its quote is never closed
  };

  Record record;
  Kind kind = Kind::verbatim;
  std::size_t cells = 0;

  /// Whether the row counts in the totals of converted and refused rows. A record that is too long
  /// comes in several pieces, and only the first counts.
  [[nodiscard]] bool is_counted() const {
    return kind == Kind::data || (kind == Kind::broken && record.kind != Record::Kind::overflow);
  }
};

class TableConverter {
 public:
  TableConverter(const Settings& settings, const Survey& survey, const Plan& plan, Log& log);
  TableConverter(const TableConverter&) = delete;
  TableConverter(TableConverter&&) = delete;
  TableConverter& operator=(const TableConverter&) = delete;
  TableConverter& operator=(TableConverter&&) = delete;
  ~TableConverter() = default;

  /// The record's text must last until `clear`.
  void add(const Record& record);
  void clear();

  /// The block has an entry for each of the rows.
  [[nodiscard]] Block& block() { return block_; }
  [[nodiscard]] const std::vector<TableRow>& rows() const { return rows_; }

  /// Reports rows at 0, 0, a last row that looks like a total, and an NMEA log with no fix. Call it
  /// after the last `clear`.
  void report_odd_rows() const;

 private:
  TableRow::Kind add_cells(const Record& record);
  [[nodiscard]] bool may_be_shifted() const;
  [[nodiscard]] bool is_comment(const Record& record) const;
  bool swallows_rows(const Record& record);

  RowReader reader_;
  Dialect dialect_;
  std::uint64_t first_line_;
  std::uint64_t units_line_;
  bool has_header_;
  bool starts_with_coordinate_;
  std::size_t leading_numbers_;
  Log* log_;
  Block block_;
  std::vector<TableRow> rows_;
  Cells cells_;
  Tally placeholders_;
  Tally positions_;
  unigrid::GridPoint last_;  // the numbers of the last position
  unigrid::GridPoint sums_;  // the sums of those numbers over all the earlier positions
  std::string_view last_label_;
  bool ends_with_sum_label_ = false;
};

}  // namespace converter
