// Reads the position in each row of a table, as a plan says.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include <unigrid/unigrid.hpp>

#include "input/cells.hpp"
#include "reading/angles.hpp"
#include "reading/plan.hpp"

namespace converter {

/// `settings`, with what the plan adds to them.
Settings settings_for(Settings settings, const Plan& plan);

/// Whether a datum that such a coordinate names is heeded. Angles that are only respelled stay on
/// theirs, unless the options name one.
bool needs_datum(const Settings& settings, bool is_angles);

class RowReader {
 public:
  RowReader(const Settings& settings, Plan plan);

  /// The cells are as `split_cells` gives them.
  unigrid::Result<unigrid::Coordinate> read(std::span<const std::string_view> cells);

  /// The text that the last row's coordinate or error came from.
  [[nodiscard]] const std::string& text() const { return text_; }
  /// The height in the last row's own column for that, in metres.
  [[nodiscard]] std::optional<double> height() const { return height_; }
  /// The datum that the last row names, or null.
  [[nodiscard]] const unigrid::Datum* datum() const { return datum_; }
  [[nodiscard]] const Settings& settings() const { return settings_; }

 private:
  /// For the commonest tables, which have nothing but plain numbers.
  enum class ShortCut : std::uint8_t { none, angles, grid };

  struct Slot {
    Field field;
    bool used = false;
    std::string_view text;
    std::string storage;
  };

  Slot& slot(Part part) { return slots_[static_cast<std::size_t>(part)]; }
  AngleCells angle_cells(Part degrees);
  unigrid::Result<unigrid::Coordinate> read_position(std::span<const std::string_view> cells);
  unigrid::Result<unigrid::Coordinate> read_joined(std::span<const std::string_view> cells);
  unigrid::Result<unigrid::Coordinate> read_lengths(Part first, std::size_t count);
  std::optional<unigrid::UtmUps> read_plain_grid(std::span<const std::string_view> cells);
  unigrid::Result<unigrid::Coordinate> read_grid();
  std::optional<unigrid::Error> spell_zone(unigrid::ReadOptions& options);
  unigrid::Result<double> read_height_cells();
  void take_datum(std::string_view name);
  std::optional<unigrid::Error> datum_fault(const unigrid::Coordinate& coordinate);

  Settings settings_;
  Settings row_settings_;  // with the ellipsoid of the row's datum
  Plan plan_;
  std::array<Slot, part_names.size()> slots_;
  ShortCut short_cut_ = ShortCut::none;
  std::string zone_text_;  // for the short cut, where the options give the zone
  std::string text_;
  std::optional<double> height_;
  std::string datum_name_;  // most tables have one datum, so what it stands for is kept
  std::optional<unigrid::Result<unigrid::Datum>> named_datum_;
  unigrid::Datum noted_datum_;  // after the coordinate in its own cell
  const unigrid::Datum* datum_ = nullptr;
};

}  // namespace converter
