// What the titles, the header and the first rows of a table claim. Nothing is decided here.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "input/cells.hpp"
#include "settings/settings.hpp"
#include "survey/names.hpp"
#include "survey/values.hpp"

namespace converter {

/// The first records, and the line that each starts on.
struct Sample {
  std::vector<std::string> records;
  std::vector<std::uint64_t> lines;
};

struct Column {
  Name name;  ///< blank without a header
  Values values;
  GridName grid;  ///< the grid that its first cell names in full, if any
};

struct SampleRow {
  std::uint64_t line = 0;
  std::string_view record;
  Cells cells;
};

struct Survey {
  const Settings* settings = nullptr;
  Dialect dialect{};
  std::uint64_t first_line = 0;      ///< the line of the header, or else of the first row
  std::uint64_t units_line = 0;      ///< of a row of units under the header; 0 if there is none
  std::vector<std::string> names{};  ///< the header's cells; empty if there is no header
  std::string_view header{};
  std::vector<Column> columns{};
  std::vector<SampleRow> rows{};  ///< they point into the sample
  /// What each title says. A title is understood if no word is left in its `rest`.
  std::vector<GridName> titles{};
  HeightKind height_above = HeightKind::unstated;  ///< the kind that an RTKLIB comment gives

  [[nodiscard]] bool has_header() const { return !names.empty(); }
  [[nodiscard]] const Name& name(std::size_t column) const { return columns[column].name; }
  [[nodiscard]] const Values& values(std::size_t column) const { return columns[column].values; }
};

/// `wanted` are the columns that --columns gives, by name or by number.
Survey survey_table(const Sample& sample, const Settings& settings,
                    std::span<const std::string> wanted);

}  // namespace converter
