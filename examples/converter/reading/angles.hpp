// Latitude and longitude from their cells.
#pragma once

#include <string>
#include <string_view>

#include <unigrid/unigrid.hpp>

#include "reading/layout.hpp"

namespace converter {

/// The cells of one angle. A part that has no column is null, rather than empty.
struct AngleCells {
  std::string_view degrees;
  const std::string_view* minutes = nullptr;
  const std::string_view* seconds = nullptr;
  const std::string_view* side = nullptr;
  Unit unit = Unit::none;
  Direction direction = Direction::by_sign;
};

/// Reads a position from the cells of its two angles. On an error, `culprit` receives the text that
/// the error refers to.
unigrid::Result<unigrid::LatLon> read_angle_cells(const AngleCells& lat, const AngleCells& lon,
                                                  std::string& culprit);

/// Whether an angle's text names its own hemisphere.
bool is_lettered(std::string_view angle);

}  // namespace converter
