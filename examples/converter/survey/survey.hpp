// What the first records of a table show. Nothing is decided here.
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
};

struct SampleRow {
  std::uint64_t line = 0;
  std::string_view record;
  Cells cells;
};

struct Survey {
  Dialect dialect;
  std::uint64_t first_line = 0;    ///< the line of the header, or else of the first row
  std::uint64_t units_line = 0;    ///< of a row of units under the header; 0 if there is none
  std::vector<std::string> names;  ///< the header's cells; empty if there is no header
  std::vector<Column> columns;
  std::vector<SampleRow> rows;  ///< they point into the sample
  std::string datum_above;      ///< a datum other than WGS 84 that a title or a comment names
  HeightKind height_above = HeightKind::unstated;  ///< the kind that an RTKLIB comment gives
  std::vector<unigrid::Zone> zones_above;          ///< the zones that a title could mean

  [[nodiscard]] bool has_header() const { return !names.empty(); }
  [[nodiscard]] const Name& name(std::size_t column) const { return columns[column].name; }
  [[nodiscard]] const Values& values(std::size_t column) const { return columns[column].values; }
};

/// `wanted` are the columns that --columns gives, by name or by number.
Survey survey_table(const Sample& sample, const Settings& settings,
                    std::span<const std::string> wanted);

}  // namespace converter
