#include "reading/grids.hpp"

#include <cmath>
#include <variant>

#include <unigrid/geodesics.hpp>

#include "reading/datums.hpp"
#include "reading/messages.hpp"

namespace converter {

using namespace unigrid;

bool is_in_area(const Grid& grid, LatLon point) {
  const std::optional<GridEntry> entry = grid.entry();
  if (!entry) return false;
  const auto [south, west, north, east] = entry->area;
  return point.lat >= south && point.lat <= north &&
         (west <= east ? point.lon >= west && point.lon <= east
                       : point.lon >= west || point.lon <= east);
}

const Grid& grid_of_form(Format format) {
  static const Grid british = *grid_from_epsg(static_cast<int>(NationalGrid::british));
  static const Grid irish = *grid_from_epsg(static_cast<int>(NationalGrid::irish));
  return format == Format::bng ? british : irish;
}

std::optional<Format> national_form_of(std::string_view text) {
  const Result<NationalReference> cell = parse_national_reference(text);
  if (!cell || cell->digits() == 0) return std::nullopt;
  return cell->grid() == NationalGrid::british ? Format::bng : Format::irish;
}

Result<Reading> read_national(const Settings& settings, std::string_view text) {
  const Result<NationalReference> cell = parse_national_reference(text);
  if (!cell && parse_grid_point(text)) {
    return Error{ErrorCode::syntax,
                 settings.from == Format::bng
                     ? "a reference starts with letters; for metres, use --from EPSG:27700"
                     : "a reference starts with a letter; for metres, use --from EPSG:29903",
                 whole_text};
  }
  if (!cell) return cell.error();
  const bool is_british = cell->grid() == NationalGrid::british;
  if (is_british != (settings.from == Format::bng)) {
    return Error{ErrorCode::syntax,
                 is_british ? "two letters make a British reference, which --from bng reads"
                            : "one letter makes an Irish reference, which --from irish reads",
                 whole_text};
  }
  const GridPoint metres = to_grid_point(*cell, settings.anchor);
  if (settings.from_grid) return from_lengths(settings, {metres.easting, metres.northing, 0});
  // The form came from a table's plan and not from --from, so the settings have neither the grid
  // nor its datum. The reference is converted straight to WGS 84, and is marked as being on it.
  Result<Reading> reading = reading_of(*to_lat_lon(*cell, settings.anchor));
  reading->datum = interned(Datum());
  return reading;
}

bool is_near_as_british(const Settings& settings, std::string_view text) {
  const std::optional<Vicinity>& vicinity = settings.reading.vicinity;
  if (!vicinity || national_form_of(text) != Format::bng) return false;
  const NationalReference cell = *parse_national_reference(text);
  constexpr double usual_radius = 400'000;  // as for a short MGRS reference with its letters
  const Result<Geodesic> way = geodesic_between(vicinity->point, *to_lat_lon(cell));
  return way && way->distance <= vicinity->radius.value_or(usual_radius) + cell.side();
}

double meridian_of(const Grid& grid) {
  const GridParameters parameters = grid.parameters();
  const auto* const tm = std::get_if<TransverseMercatorParameters>(&parameters.projection);
  return tm != nullptr ? tm->central_meridian : grid.zone().number() * 6 - 183;
}

bool is_same_grid(const Grid& one, const Grid& other) {
  const double meridian = meridian_of(one);
  const auto agree_at = [&](LatLon point) {
    const Result<GridPoint> a = one.forward(point);
    const Result<GridPoint> b = other.forward(point);
    return a && b &&
           std::hypot(a->easting - b->easting, a->northing - b->northing) * one.unit() < 1;
  };
  return agree_at({60, meridian + 1}) || agree_at({-60, meridian + 1});
}

}  // namespace converter
