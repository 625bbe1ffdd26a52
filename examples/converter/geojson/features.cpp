#include "geojson/features.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <variant>
#include <vector>

#include "geojson/rings.hpp"

namespace converter {
namespace {

using namespace unigrid;

void write_string(std::string_view text, std::string& out) {
  out += '"';
  for (std::size_t i = 0; i < text.size(); ++i) {
    // In UTF-8 the controls from 0x80 to 0x9F have 0xC2 before them.
    const bool is_high_control =
        text[i] == '\xC2' && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xA0;
    const auto c = static_cast<unsigned char>(text[is_high_control ? ++i : i]);
    // The angle bracket is escaped so that the file is safe inside a web page's script.
    if (is_high_control || c < ' ' || c == '<' || c == 0x7F) {
      out += fmt::format("\\u{:04x}", c);
    } else {
      if (c == '"' || c == '\\') out += '\\';
      out += text[i];
    }
  }
  out += '"';
}

void write_position(const Text& numbers, std::string& out) {
  out += '[';
  for (const char c : numbers) out += c == ' ' ? ',' : c;
  out += ']';
}

constexpr int max_decimals = 15;

Text position_text(LatLon point, int decimals) {
  return *to_text(GridPoint{point.lon, point.lat}, decimals);
}

/// The least count of decimals, from `least` up, that leaves the ring valid when it is read back.
std::optional<int> decimals_that_keep(const Ring& ring, int least) {
  Ring rounded(ring.size());
  for (int decimals = least; decimals <= max_decimals; ++decimals) {
    std::transform(ring.begin(), ring.end(), rounded.begin(), [&](LatLon point) {
      return *parse_lat_lon(position_text(point, decimals), AxisOrder::lon_first);
    });
    if (is_valid(rounded)) return decimals;
  }
  return std::nullopt;
}

/// Writes a ring as a polygon. A very thin ring gets as many more decimals as it needs to stay
/// valid. A cell that only grazes the border of its zone can be too thin for any number of
/// decimals. Such a ring lies along a parallel or a meridian, so its bounding box is written in its
/// place.
void write_polygon(Ring ring, int least_decimals, std::string& out) {
  std::optional<int> decimals = decimals_that_keep(ring, least_decimals);
  if (!decimals) {
    ring = box_around(ring);
    decimals = decimals_that_keep(ring, least_decimals);
  }
  ring.push_back(ring.front());
  out += "[[";
  for (const LatLon& point : ring) {
    write_position(position_text(point, decimals.value_or(max_decimals)), out);
    out += ',';
  }
  out.back() = ']';
  out += ']';
}

void write_area(Ring ring, Ground ground, int decimals, std::string& out) {
  if (ground.datum != nullptr) {
    for (LatLon& point : ring)
      point = *shift_datum(point, *ground.datum, Datum(), OutsideArea::allow);
  }
  const std::vector<Ring> parts = cut_at_antimeridian(ring);
  const bool several = parts.size() > 1;
  out +=
      several ? R"({"type":"MultiPolygon","coordinates":[)" : R"({"type":"Polygon","coordinates":)";
  for (const Ring& part : parts) {
    if (&part != parts.data()) out += ',';
    write_polygon(part, decimals, out);
  }
  out += several ? "]}" : "}";
}

void write_cell(const Settings& settings, const Mgrs& cell, Ground ground, std::string& out) {
  // Edges of a kilometre or less are straight to a metre, except close to a pole.
  const int steps = cell.zone().is_polar() || cell.digits() < 2 ? 16 : 1;
  const Extent extent =
      touches_grid_zone(cell, *ground.ellipsoid) ? settings.extent : Extent::whole;
  const Outline points = *outline(cell, {extent, steps}, *ground.ellipsoid);
  write_area(Ring(points.begin(), points.end()), ground,
             settings.decimals.value_or(std::max(7, cell.digits() + 2)), out);
}

void write_box(const Settings& settings, const Bounds& box, Ground ground, std::string& out) {
  const int needed = 2 - static_cast<int>(std::floor(std::log10(box.north - box.south)));
  write_area(
      {{box.south, box.west}, {box.south, box.east}, {box.north, box.east}, {box.north, box.west}},
      ground, settings.decimals.value_or(std::clamp(needed, 7, max_decimals)), out);
}

}  // namespace

void write_geometry(const Settings& settings, const Coordinate& coordinate, Ground ground,
                    LatLon point, std::string& out) {
  if (const auto* reference = std::get_if<Mgrs>(&coordinate.value)) {
    write_cell(settings, *reference, ground, out);
  } else if (const auto* area = std::get_if<GridZone>(&coordinate.value)) {
    write_box(settings, *bounds(*area), ground, out);
  } else if (const auto* gars = std::get_if<Gars>(&coordinate.value)) {
    write_box(settings, *bounds(*gars), ground, out);
  } else if (const auto* georef = std::get_if<Georef>(&coordinate.value)) {
    write_box(settings, *bounds(*georef), ground, out);
  } else {
    out += R"({"type":"Point","coordinates":)";
    write_position(position_text(point, settings.decimals.value_or(7)), out);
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
