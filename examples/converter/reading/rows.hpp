// Reads the position in each row of a table, as a layout says.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <unigrid/unigrid.hpp>

#include "input/cells.hpp"
#include "reading/angles.hpp"
#include "reading/layout.hpp"
#include "reading/text.hpp"

namespace converter {

/// `settings`, with what the layout adds to them.
Settings settings_for(Settings settings, const Layout& layout);

/// The grid and the datum that the options state for `layout`. Beside a column of zones, --zone
/// states nothing about the input.
GridName grid_of_options(const Settings& settings, const Layout& layout);

/// Whether a datum that the input names must be taken into account. `is_angles` says that the
/// coordinate is a latitude and a longitude. Angles that are only rewritten as other angles, as
/// with `--to dms`, stay on their own datum, unless the options name a datum or a geoid.
bool needs_datum(const Settings& settings, bool is_angles);

class RowReader {
 public:
  RowReader(const Settings& settings, Layout layout);

  /// The cells are as `split_cells` gives them.
  unigrid::Result<Reading> read(std::span<const std::string_view> cells);

  /// The text that the last row's error refers to. If the layout reads the coordinate as one text,
  /// this holds that text even when there was no error.
  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] const Settings& settings() const { return settings_; }

 private:
  struct Slot {
    Field field;
    bool used = false;
    std::string_view text;
    std::string storage;
  };
  /// The datum that a text names, or the error if it cannot be used. The pointer is null if the
  /// text names no datum.
  using NamedDatum = unigrid::Result<const unigrid::Datum*>;

  struct Cell {
    GridName name;
    NamedDatum datum;
    std::optional<unigrid::Zone> zone;  // if it names a system; not valid if that is no zone
  };

  Slot& slot(Part part) { return slots_[static_cast<std::size_t>(part)]; }
  AngleCells angle_cells(Part degrees);
  unigrid::Result<Reading> read_cells(std::span<const std::string_view> cells);
  std::optional<unigrid::Error> add_datum_and_height(Reading& reading);
  unigrid::Result<Reading> read_position(std::span<const std::string_view> cells,
                                         const unigrid::Datum* datum);
  unigrid::Result<Reading> read_joined(std::span<const std::string_view> cells,
                                       const unigrid::Datum* datum);
  unigrid::Result<Reading> read_lengths(Part first, std::size_t count);
  unigrid::Result<Reading> read_grid();
  unigrid::Result<std::string_view> take_zone(unigrid::ReadOptions& options);
  unigrid::Result<double> read_height_cells();
  HeightKind kind_of_height();
  bool is_other_zone(unigrid::Zone zone);
  NamedDatum row_datum();
  const Cell& cell_called(std::string_view text);
  [[nodiscard]] NamedDatum datum_of(const GridName& name, bool is_in_header) const;

  Settings settings_;
  Layout layout_;
  GridName grid_;  // with which the cells must agree
  NamedDatum stated_datum_ = nullptr;
  std::array<Slot, part_names.size()> slots_;
  std::string text_;
  std::string_view datum_name_;  // of the row being read
  std::string plain_note_;       // the last text that was found to name no kind of height
  std::vector<Cell> cells_;      // the names that have been looked up, since most rows repeat one
};

}  // namespace converter
