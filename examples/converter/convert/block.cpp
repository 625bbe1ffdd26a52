#include "convert/block.hpp"

#include <fmt/format.h>

#include <utility>
#include <variant>

#include <unigrid/batch.hpp>

#include "geojson/features.hpp"
#include "reading/messages.hpp"
#include "reading/rows.hpp"
#include "reading/text.hpp"

namespace converter {

using namespace unigrid;

namespace {

/// Whether the cell was given as a satellite tile, with a T before its zone.
bool is_tile_name(const Coordinate& coordinate, std::string_view text) {
  const std::size_t zone_at = text.find_first_of("0123456789");
  return coordinate.form == Form::mgrs && zone_at > 0 && zone_at < text.size() &&
         std::get<Mgrs>(coordinate.value).digits() == 0 &&
         (text[zone_at - 1] == 'T' || text[zone_at - 1] == 't');
}

/// Whether the easting is none that a zone has, but the two would fit in each other's place.
bool looks_swapped(const UtmUps& point) {
  const auto is_easting = [](double metres) { return metres >= 100'000 && metres <= 900'000; };
  return !point.zone.is_polar() && !is_easting(point.easting) && is_easting(point.northing) &&
         point.easting >= 0 && point.easting <= 10'000'000;
}

}  // namespace

void Block::clear() {
  entries_.clear();
  causes_.resize(2);
}

void Block::refuse(Entry& entry, std::string cause) {
  entry.cause = causes_.size();
  causes_.push_back(std::move(cause));
}

std::size_t Block::source_of(const Coordinate& coordinate, const Datum* datum) {
  if (datum == nullptr) {
    const bool is_wgs84 = coordinate.form == Form::geo_uri || coordinate.form == Form::nmea ||
                          coordinate.form == Form::map_link;
    return is_wgs84 && settings_->states_datum ? sources_.number_of(Datum()) : 0;
  }
  const bool is_angles = std::holds_alternative<LatLon>(coordinate.value) ||
                         std::holds_alternative<Geodetic>(coordinate.value);
  if (needs_datum(*settings_, is_angles)) return sources_.number_of(*datum);
  log_->note_once(
      "warning: angles that are only respelled stay on the datum that they name; --to-datum WGS84 "
      "would shift them");
  return 0;
}

void Block::add(const Result<Coordinate>& coordinate, std::string_view text, std::uint64_t line,
                const Datum* datum) {
  if (coordinate) {
    Entry& entry = entries_.emplace_back();
    entry.coordinate = *coordinate;
    entry.line = line;
    entry.source = source_of(*coordinate, datum);
    if (const auto* solid = std::get_if<Geodetic>(&coordinate->value)) {
      entry.height = solid->height;
    } else if (writes_heights_ && !std::holds_alternative<LatLon>(coordinate->value)) {
      entry.height = height_beside(*settings_, text);
    }
    if (settings_->writes_geojson() && !warned_of_tiles_ && is_tile_name(*coordinate, text)) {
      log_->warn(line,
                 "a tile's name gives its 100 km MGRS square; the Sentinel-2 tile is 109.8 km a "
                 "side, and is not clipped to its zone or band");
      warned_of_tiles_ = true;
    }
  } else {
    add_none(describe(*settings_, coordinate.error(), text), line);
  }
}

void Block::add_none(std::string_view cause, std::uint64_t line) {
  entries_.push_back({{}, line, 1});
  if (!cause.empty()) refuse(entries_.back(), std::string(cause));
}

/// Finds the latitude and longitude of each entry from this source, on its own datum.
void Block::locate(std::size_t source) {
  const Ellipsoid& ellipsoid = sources_.ellipsoid(source);
  grids_.clear();
  std::vector<std::size_t> owners;
  owners.reserve(size());
  for (std::size_t i = 0; i < size(); ++i) {
    if (entries_[i].source != source) continue;
    const Coordinate& coordinate = entries_[i].coordinate;
    if (const auto* point = std::get_if<LatLon>(&coordinate.value)) {
      points_[i] = *point;
    } else if (const auto* grid = std::get_if<UtmUps>(&coordinate.value)) {
      grids_.push_back(*grid);
      owners.push_back(i);
    } else if (const auto* cell = std::get_if<Mgrs>(&coordinate.value)) {
      grids_.push_back(*to_utm_ups(*cell, settings_->anchor));
      owners.push_back(i);
    } else {
      points_[i] = *to_lat_lon(coordinate, settings_->anchor);
    }
  }
  std::vector<LatLon> found(grids_.size());
  const batch::Report report = batch::to_lat_lon(grids_, found, ellipsoid);
  for (std::size_t i = 0; i < found.size(); ++i) {
    points_[owners[i]] = found[i];
    if (report) continue;
    if (const Result<LatLon> again = to_lat_lon(grids_[i], ellipsoid); !again) {
      refuse(entries_[owners[i]], std::string(again.error().message));
    }
  }
}

/// Brings those entries to the output's datum. One that had no height gets none.
void Block::shift(std::size_t source) {
  const bool moves = sources_.moves(source);
  if (!moves && !settings_->states_datum) return;
  std::vector<Geodetic> places;
  std::vector<std::size_t> owners;
  for (std::size_t i = 0; i < size(); ++i) {
    if (entries_[i].source != source || !has_position(i)) continue;
    entries_[i].moved = moves;
    places.push_back({points_[i].lat, points_[i].lon, entries_[i].height});
    owners.push_back(i);
  }
  if (places.empty()) return;
  if (!sources_.is_shifted(source)) return sources_.tell_uncertainty(source);
  std::vector<std::string> causes = sources_.shift(source, places);
  for (std::size_t i = 0; i < places.size(); ++i) {
    Entry& entry = entries_[owners[i]];
    points_[owners[i]] = {places[i].lat, places[i].lon};
    auto* const solid = std::get_if<Geodetic>(&entry.coordinate.value);
    if (solid != nullptr) *solid = places[i];
    if (solid != nullptr || entry.height != 0) entry.height = places[i].height;
    if (!causes.empty() && !causes[i].empty()) refuse(entry, std::move(causes[i]));
  }
}

void Block::convert() {
  points_.resize(size());
  for (std::size_t source = 0; source < sources_.size(); ++source) {
    locate(source);
    shift(source);
  }
  grids_.clear();
  references_.clear();
  keys_.clear();
  if (settings_->writes(Format::utm)) {
    grids_.resize(size());
    batch::to_utm_ups(points_, grids_, settings_->to_ellipsoid);
  }
  bool any_point = false;
  for (std::size_t i = 0; i < size() && !any_point; ++i)
    any_point = has_position(i) && !has_own_grid(i);
  if (settings_->writes(batched_) && !settings_->short_form && any_point) {
    const MgrsOptions options = mgrs_options(batched_);
    references_.resize(size());
    batch::to_mgrs_text(points_, references_,
                        {options.digits, options.lettering, settings_->spacing},
                        settings_->to_ellipsoid);
  }
  if (settings_->writes(Format::key) && any_point) {
    keys_.resize(size());
    batch::to_mgrs_keys(points_, keys_, mgrs_options(Format::key), settings_->to_ellipsoid);
  }
}

bool Block::check(std::size_t index) {
  const Entry& entry = entries_[index];
  if (const auto* grid = std::get_if<UtmUps>(&entry.coordinate.value);
      grid != nullptr && !warned_of_swap_ && looks_swapped(*grid)) {
    log_->warn(entry.line,
               "the easting and northing look swapped: the easting comes first, and is from 100 to "
               "900 km inside a zone");
    warned_of_swap_ = true;
  }
  if (entry.cause > 1) log_->fail(entry.line, causes_[entry.cause]);
  if (const auto* cell = std::get_if<Mgrs>(&entry.coordinate.value)) {
    // Strict reading is slow, and a point well inside its grid zone cannot fail it.
    const LatLon point = points_[index];
    const Result<Bounds> box = bounds(cell->grid_zone());
    if (entry.moved || !box || point.lat < box->south + 1e-4 || point.lat > box->north - 1e-4 ||
        point.lon <= box->west || point.lon >= box->east) {
      const Result<Mgrs> strict = parse_mgrs(to_text(*cell), {cell->lettering(), BandCheck::strict},
                                             sources_.ellipsoid(entry.source));
      if (!strict) log_->warn(entry.line, strict.error().message);
    }
  }
  return has_position(index);
}

/// Whether the zone is forced or came with the input, which keeps it (12.1).
bool Block::has_own_grid(std::size_t index) const {
  const auto& value = entries_[index].coordinate.value;
  return settings_->zone || std::holds_alternative<UtmUps>(value) ||
         std::holds_alternative<Mgrs>(value);
}

Result<UtmUps> Block::grid_of(std::size_t index) const {
  const auto& value = entries_[index].coordinate.value;
  const Ellipsoid& ellipsoid = settings_->to_ellipsoid;
  std::optional<UtmUps> own;
  if (const auto* grid = std::get_if<UtmUps>(&value)) own = *grid;
  if (const auto* cell = std::get_if<Mgrs>(&value)) own = *to_utm_ups(*cell, settings_->anchor);
  if (own && entries_[index].moved)
    return to_utm_ups(points_[index], settings_->zone.value_or(own->zone), ellipsoid);
  if (const std::optional<Zone> zone = settings_->zone) {
    return own ? to_utm_ups(*own, *zone, ellipsoid) : to_utm_ups(points_[index], *zone, ellipsoid);
  }
  if (own) return *own;
  return grids_.empty() ? to_utm_ups(points_[index], ellipsoid) : grids_[index];
}

MgrsOptions Block::mgrs_options(Format format) const {
  return {settings_->digits.value_or(5),
          format == Format::usng ? Lettering::aa : settings_->lettering};
}

Result<Mgrs> Block::cell_of(std::size_t index, Format format) const {
  const MgrsOptions options = mgrs_options(format);
  const Ellipsoid& ellipsoid = settings_->to_ellipsoid;
  const auto& value = entries_[index].coordinate.value;
  // Latitude itself decides the band wherever it was given and the zone is its own.
  const bool projected =
      std::holds_alternative<UtmUps>(value) || std::holds_alternative<Mgrs>(value);
  if (!has_own_grid(index) || (!projected && zone_of(points_[index]).value() == settings_->zone)) {
    return to_mgrs(points_[index], options, ellipsoid);
  }
  const Result<Mgrs> cell = grid_of(index).and_then(
      [&](const UtmUps& grid) { return to_mgrs(grid, options, ellipsoid); });
  // A cell that straddles a parallel keeps the band it came with.
  const auto* given = std::get_if<Mgrs>(&value);
  if (!cell || given == nullptr || entries_[index].moved || given->digits() < options.digits ||
      given->zone() != cell->zone() || given->lettering() != cell->lettering() ||
      given->band() == cell->band() || !touches_grid_zone(*given, ellipsoid)) {
    return cell;
  }
  Mgrs coarser = *given;
  while (coarser.digits() > options.digits) coarser = *coarser.parent();
  return coarser;
}

Result<MgrsText> Block::reference_of(std::size_t index, Format format) const {
  const auto text = [](const auto& cell) { return to_text(cell); };
  if (format == Format::gars) return to_gars(points_[index], settings_->minutes).transform(text);
  if (format == Format::georef) {
    return to_georef(points_[index], settings_->digits.value_or(2)).transform(text);
  }
  const Result<Mgrs> cell = cell_of(index, format);
  if (!cell) return cell.error();
  if (const std::optional<ShortForm> form = settings_->short_form) {
    return to_short_text(*cell, *form, settings_->spacing);
  }
  return format == Format::f16 ? to_f16_text(*cell, settings_->spacing)
                               : to_text(*cell, settings_->spacing);
}

/// On a defined grid or that of tm or ps where there is one, and otherwise in the zone that utm is
/// written in.
Result<ScaleConvergence> Block::distortion_of(std::size_t index) const {
  const Settings& settings = *settings_;
  const LatLon point = points_[index];
  if (settings.to_grid) return settings.to_grid->scale_convergence(point);
  if (settings.from == Format::grid && settings.from_grid)
    return settings.from_grid->scale_convergence(point);
  if (settings.tm) return settings.tm->scale_convergence(point);
  if (settings.ps) return settings.ps->scale_convergence(point);
  return grid_of(index).and_then([&](const UtmUps& grid) {
    return scale_convergence(point, grid.zone, settings.to_ellipsoid);
  });
}

Result<Text> Block::numbers_of(std::size_t index, Format format) const {
  const Settings& settings = *settings_;
  const LatLon point = points_[index];
  const Geodetic place{point.lat, point.lon, entries_[index].height};
  const int decimals = settings.decimals.value_or(3);
  const auto metres = [&](const auto& value) { return to_text(value, decimals); };
  if (format == Format::local && settings.local) {
    return settings.local->forward(place).and_then(metres);
  }
  if (format == Format::grid && settings.to_grid)
    return settings.to_grid->forward(point).and_then(metres);
  if (format == Format::tm && settings.tm) return settings.tm->forward(point).and_then(metres);
  if (format == Format::ps && settings.ps) return settings.ps->forward(point).and_then(metres);
  switch (format) {
    case Format::dm: return to_text(point, {Form::degrees_minutes, settings.decimals});
    case Format::dms: return to_text(point, {Form::degrees_minutes_seconds, settings.decimals});
    case Format::geodetic:
      return to_text(place, {Form::decimal_degrees, settings.decimals, decimals});
    case Format::ecef: return to_geocentric(place, settings.to_ellipsoid).and_then(metres);
    case Format::scale:
      return distortion_of(index).and_then([&](const ScaleConvergence& found) {
        return to_text(GridPoint{found.scale, found.convergence}, settings.decimals.value_or(9));
      });
    case Format::utm: return grid_of(index).and_then(metres);
    case Format::hybrid:
      if (!has_own_grid(index)) return to_hybrid_text(point, settings.to_ellipsoid);
      return grid_of(index).and_then(
          [&](const UtmUps& grid) { return to_hybrid_text(grid, settings.to_ellipsoid); });
    default: return to_text(point, {Form::decimal_degrees, settings.decimals});
  }
}

bool Block::write_key(std::size_t index, std::string& out) {
  const bool batched = !keys_.empty() && keys_[index] != 0 && !has_own_grid(index);
  const Result<std::uint64_t> key =
      batched ? keys_[index] : cell_of(index, Format::key).and_then(to_key);
  if (key) {
    out += fmt::format_int(*key).c_str();
  } else {
    log_->fail(entries_[index].line, key.error().message);
  }
  return key.has_value();
}

bool Block::write(std::size_t index, Format format, std::string& out) {
  if (format == Format::key) return write_key(index, out);
  const bool written = write_form(index, format, out);
  // USNG is on NAD 83 unless it says otherwise (NGA.SIG.0012, 14.2).
  if (written && format == Format::usng && settings_->to_datum.code().starts_with("NAS"))
    out += " (NAD 27)";
  return written;
}

bool Block::write_form(std::size_t index, Format format, std::string& out) {
  if (format == batched_ && !references_.empty() && !references_[index].empty() &&
      !has_own_grid(index)) {
    out += references_[index].view();
    return true;
  }
  const auto append = [&](const auto& text) {
    if (text) {
      out += text->view();
    } else {
      log_->fail(entries_[index].line, text.error().message);
    }
    return text.has_value();
  };
  if (format == Format::geojson) {
    const std::size_t source = entries_[index].source;
    const Ground ground{&sources_.ellipsoid(source),
                        sources_.is_shifted(source) ? &sources_.datum(source) : nullptr};
    write_geometry(*settings_, entries_[index].coordinate, ground, points_[index], out);
    return true;
  }
  if (format >= Format::mgrs && format <= Format::georef) {
    return append(reference_of(index, format));
  }
  return append(numbers_of(index, format));
}

}  // namespace converter
