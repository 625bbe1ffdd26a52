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

/// Whether the results for such a coordinate depend on its datum, and the user has not settled
/// that.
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
  std::optional<unigrid::Error> datum_fault(const unigrid::Coordinate& coordinate);

  Settings settings_;
  Plan plan_;
  std::array<Slot, part_names.size()> slots_;
  bool on_other_datum_;  // by the headers
  ShortCut short_cut_ = ShortCut::none;
  std::string zone_text_;  // for the short cut, where the options give the zone
  std::string text_;
  std::optional<double> height_;
  std::string last_datum_;  // most tables have one datum, so its verdict is kept
  bool last_datum_fits_ = true;
};

}  // namespace converter
