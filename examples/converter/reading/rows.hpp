// Reads the position in each row of a table, as a plan says.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <unigrid/unigrid.hpp>

#include "input/cells.hpp"
#include "reading/angles.hpp"
#include "reading/plan.hpp"
#include "reading/text.hpp"

namespace converter {

/// `settings`, with what the plan adds to them.
Settings settings_for(Settings settings, const Plan& plan);

/// Whether a datum that the input names must be taken into account. `is_angles` says that the
/// coordinate is a latitude and a longitude. Angles that are only rewritten as other angles, as
/// with `--to dms`, stay on their own datum, unless the options name a datum or a geoid.
bool needs_datum(const Settings& settings, bool is_angles);

class RowReader {
 public:
  RowReader(const Settings& settings, Plan plan);

  /// The cells are as `split_cells` gives them.
  unigrid::Result<Reading> read(std::span<const std::string_view> cells);

  /// The text that the last row's error refers to. If the plan reads the coordinate as one text,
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
  NamedDatum datum_called(std::string_view name);

  Settings settings_;
  Plan plan_;
  std::array<Slot, part_names.size()> slots_;
  std::string text_;
  std::string_view datum_name_;  // of the row being read
  std::string plain_note_;       // the last text that was found to name no kind of height
  // A cache of the datum names that have been looked up, since most rows repeat a name.
  std::vector<std::pair<std::string, NamedDatum>> datums_;
};

}  // namespace converter
