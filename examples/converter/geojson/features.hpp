// GeoJSON as RFC 7946 has it: longitude first, rings closed, valid and anticlockwise, and cut at
// 180 degrees.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include <unigrid/unigrid.hpp>

#include "settings/settings.hpp"

namespace converter {

/// What a cell's outline is measured on.
struct Ground {
  const unigrid::Ellipsoid* ellipsoid;
  const unigrid::Datum* datum;  ///< null if it is not to be shifted
};

/// Appends a GeoJSON geometry to `out`: the outline if `coordinate` names an area, such as an MGRS
/// cell, and otherwise `point`.
void write_geometry(const Settings& settings, const unigrid::Coordinate& coordinate, Ground ground,
                    unigrid::LatLon point, std::string& out);

/// A feature collection with one feature to a line.
class FeatureWriter {
 public:
  static constexpr std::string_view opening = R"({"type":"FeatureCollection","features":[)";
  static constexpr std::string_view closing = "]}\n";

  /// An empty `geometry` is null. Names and values are UTF-8.
  void write(std::string_view geometry, std::span<const std::string> names,
             std::span<const std::string> values, std::string& out);

 private:
  bool first_ = true;
};

}  // namespace converter
