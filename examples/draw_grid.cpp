// Draws the 100 km squares and the grid zones as SVG:  draw_grid norway|pole > map.svg
#include <cmath>
#include <iostream>
#include <set>
#include <string_view>

#include <unigrid/cells.hpp>
#include <unigrid/text.hpp>

namespace {

using namespace unigrid;

class Map {
 public:
  /// A polar stereographic sheet, `width` by `height` pixels, with `centre` in its middle.
  Map(LatLon centre, double metres_a_pixel, int width, int height)
      : sheet_(*PolarStereographic<>::make({.central_meridian = centre.lon,
                                            .scale = 1 / metres_a_pixel,
                                            .origin = centre,
                                            .false_easting = width / 2.0,
                                            .false_northing = -height / 2.0})) {
    std::cout << "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " << width << ' ' << height
              << "' font-family='sans-serif' text-anchor='middle'>\n<rect width='100%' "
                 "height='100%' fill='white'/>\n";
  }

  void draw(const Bounds& box) const {
    // The box's edges lie on borders between grid zones. Its north and east edges belong to the
    // next grid zones, so the box is shrunk a little to leave out the squares of those zones.
    const Bounds inner{box.south, box.west, box.north - 1e-4, box.east - 1e-4};
    std::cout << "<path fill='none' stroke='#8aa9c7' stroke-width='0.7' d='";
    for (const GridLine& line : *grid_lines(inner, 0)) trace(line, 3);
    std::cout << "'/>\n<g font-size='9' fill='#46627f'>\n";
    std::set<GridZone> areas;
    for (const Mgrs& square : *cover(inner, 0)) {
      areas.insert(square.grid_zone());
      const MgrsText name = to_text(square);
      if (has_room(square)) label(*inner_point(square), name.view().substr(name.size() - 2), 3);
    }
    std::cout << "</g>\n<g font-size='22' font-weight='bold' fill='#c0392b' fill-opacity='0.75'>\n";
    for (const GridZone area : areas) label(*to_lat_lon(area), to_text(area), 8);
    std::cout << "</g>\n<path fill='none' stroke='#c0392b' stroke-width='1.5' d='";
    for (const GridBorder& border : *grid_borders(box)) {
      trace(border, 1 + static_cast<int>(border.to.lon - border.from.lon));
    }
    std::cout << "'/>\n</svg>\n";
  }

 private:
  [[nodiscard]] Text pixel(LatLon point) const {
    const GridPoint at = *sheet_.forward(point);
    return *to_text(GridPoint{at.easting, -at.northing}, 1);
  }

  /// Whether the square has room for a label: most of it is left after clipping to its grid zone.
  [[nodiscard]] static bool has_room(const Mgrs& square) {
    const UtmUps inner = *to_utm_ups(*inner_point(square), square.zone());
    const UtmUps centre = *to_utm_ups(square);
    return std::hypot(inner.easting - centre.easting, inner.northing - centre.northing) < 22'000;
  }

  void label(LatLon point, std::string_view text, int drop) const {
    std::cout << "<text transform='translate(" << pixel(point).view() << ")' y='" << drop << "'>"
              << text << "</text>\n";
  }

  /// Draws a `GridLine` or a `GridBorder` in straight steps.
  template <class Line>
  void trace(const Line& line, int steps) const {
    for (int step = 0; step <= steps; ++step) {
      std::cout << (step == 0 ? 'M' : 'L') << pixel(*point_along(line, 1.0 * step / steps)).view();
    }
  }

  PolarStereographic<> sheet_;
};

}  // namespace

int main(int argc, char** argv) {
  if (argc > 1 && std::string_view(argv[1]) == "pole") {
    Map({90, 0}, 1900, 760, 760).draw({84, -180, 90, 180});
  } else {
    Map({69.4, 21}, 3700, 790, 915).draw({56, 0, 84, 42});
  }
}
