// Writes a table's rows with their results: in the input's dialect, or as GeoJSON.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "convert/table_rows.hpp"
#include "geojson/features.hpp"
#include "input/cells.hpp"
#include "reading/layout.hpp"

namespace converter {

class TableWriter {
 public:
  TableWriter(const Settings& settings, const Survey& survey, Layout layout);

  /// Says whether the table is in Windows-1252, where a degree sign is one byte, rather than UTF-8.
  /// If this is never called, the first record that is not ASCII decides.
  void use_windows_text(bool windows) { windows_text_ = windows; }

  /// `block` has been converted, and has an entry for each of the `rows`.
  void write(std::span<const TableRow> rows, Block& block, std::string& out);

  [[nodiscard]] std::uint64_t converted() const { return converted_; }
  [[nodiscard]] std::uint64_t refused() const { return refused_; }

 private:
  void find_marks(std::span<const TableRow> rows, const Block& block);
  void find_decimal_mark(std::string_view record);
  void quote_cell(std::size_t start, std::size_t end, std::string& out) const;
  void write_cell(std::string_view cell, std::string& out) const;
  bool write_results(Block& block, std::size_t index, std::string& out);
  bool write_row(const TableRow& row, Block& block, std::size_t index, std::string& out);
  bool write_feature(const TableRow& row, Block& block, std::size_t index, std::string& out);

  const Settings* settings_;
  Layout layout_;
  Dialect dialect_;
  char delimiter_;  // of the output
  bool has_usual_delimiter_;
  FeatureWriter features_;
  std::vector<std::string> properties_;
  std::vector<std::string> added_;
  std::optional<bool> decimal_comma_;  // settled when the first result is written
  std::optional<bool> windows_text_;
  std::uint64_t converted_ = 0;
  std::uint64_t refused_ = 0;
  // Scratch space. These are members only so that their memory is reused from row to row.
  Cells cells_;
  std::vector<std::string> values_;
  std::string result_;
};

}  // namespace converter
