#include "geojson.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <variant>
#include <vector>

namespace converter {
namespace {

using namespace unigrid;
using Ring = std::vector<LatLon>;

void write_string(std::string_view text, std::string& out) {
  out += '"';
  for (const char c : text) {
    // The angle bracket is escaped so that the file is safe inside a web page's script.
    if (static_cast<unsigned char>(c) < ' ' || c == '<' || c == 0x7F) {
      out += fmt::format("\\u{:04x}", static_cast<int>(c));
    } else {
      if (c == '"' || c == '\\') out += '\\';
      out += c;
    }
  }
  out += '"';
}

void write_position(const Text& numbers, std::string& out) {
  out += '[';
  for (const char c : numbers) out += c == ' ' ? ',' : c;
  out += ']';
}

void write_polygon(Ring ring, int decimals, std::string& out) {
  ring.push_back(ring.front());
  out += "[[";
  for (const LatLon& point : ring) {
    write_position(*to_text(GridPoint{point.lon, point.lat}, decimals), out);
    out += ',';
  }
  out.back() = ']';
  out += ']';
}

/// The part east (`side` -1) or west (`side` 1) of 180, for a ring with longitudes from 0 to 360.
Ring part_of(const Ring& ring, double side) {
  Ring part;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const LatLon from = ring[i];
    const LatLon to = ring[(i + 1) % ring.size()];
    if ((180 - from.lon) * side >= 0) part.push_back(from);
    if ((180 - from.lon) * (180 - to.lon) < 0) {
      part.push_back(
          {from.lat + (to.lat - from.lat) * (180 - from.lon) / (to.lon - from.lon), 180});
    }
  }
  for (LatLon& point : part) point.lon -= side < 0 ? 360 : 0;
  return part;
}

void write_area(Ring ring, int decimals, std::string& out) {
  const auto [west, east] = std::minmax_element(ring.begin(), ring.end(),
                                                [](LatLon a, LatLon b) { return a.lon < b.lon; });
  if (east->lon - west->lon <= 180) {
    out += R"({"type":"Polygon","coordinates":)";
    write_polygon(ring, decimals, out);
  } else {
    for (LatLon& point : ring) point.lon += point.lon < 0 ? 360 : 0;
    out += R"({"type":"MultiPolygon","coordinates":[)";
    write_polygon(part_of(ring, 1), decimals, out);
    out += ',';
    write_polygon(part_of(ring, -1), decimals, out);
    out += ']';
  }
  out += '}';
}

void write_cell(const Settings& settings, const Mgrs& cell, std::string& out) {
  // Edges of a kilometre or less are straight to a metre, except close to a pole.
  const int steps = cell.zone().is_polar() || cell.digits() < 2 ? 16 : 1;
  const Extent extent =
      touches_grid_zone(cell, settings.ellipsoid) ? settings.extent : Extent::whole;
  const Outline points = *outline(cell, {extent, steps}, settings.ellipsoid);
  Ring ring(points.begin(), points.end());
  while (ring.size() < 3) ring.push_back(ring.back());  // a cell that only grazes its zone
  write_area(ring, settings.decimals.value_or(std::max(7, cell.digits() + 2)), out);
}

void write_box(const Settings& settings, const Bounds& box, std::string& out) {
  const int needed = 2 - static_cast<int>(std::floor(std::log10(box.north - box.south)));
  write_area(
      {{box.south, box.west}, {box.south, box.east}, {box.north, box.east}, {box.north, box.west}},
      settings.decimals.value_or(std::clamp(needed, 7, 15)), out);
}

}  // namespace

void write_geometry(const Settings& settings, const Coordinate& coordinate, LatLon point,
                    std::string& out) {
  if (const auto* reference = std::get_if<Mgrs>(&coordinate.value)) {
    write_cell(settings, *reference, out);
  } else if (const auto* area = std::get_if<GridZone>(&coordinate.value)) {
    write_box(settings, *bounds(*area), out);
  } else if (const auto* gars = std::get_if<Gars>(&coordinate.value)) {
    write_box(settings, *bounds(*gars), out);
  } else if (const auto* georef = std::get_if<Georef>(&coordinate.value)) {
    write_box(settings, *bounds(*georef), out);
  } else {
    out += R"({"type":"Point","coordinates":)";
    write_position(*to_text(GridPoint{point.lon, point.lat}, settings.decimals.value_or(7)), out);
    if (const auto* solid = std::get_if<Geodetic>(&coordinate.value)) {
      out.pop_back();
      out += fmt::format(",{:.{}f}]", solid->height + 0.0, settings.decimals.value_or(3));
    }
    out += '}';
  }
}

void FeatureWriter::write(std::string_view geometry, std::span<const std::string> names,
                          std::span<const std::string> values, std::string& out) {
  out += first_ ? "" : ",";
  first_ = false;
  out += R"({"type":"Feature","geometry":)";
  out += geometry.empty() ? "null" : geometry;
  out += R"(,"properties":{)";
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (i > 0) out += ',';
    write_string(i < names.size() ? names[i] : fmt::format("column {}", i + 1), out);
    out += ':';
    write_string(values[i], out);
  }
  out += "}}";
}

}  // namespace converter
