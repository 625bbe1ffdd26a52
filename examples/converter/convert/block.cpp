// The half of `Block` that takes entries, converts them and checks them.
#include "convert/block.hpp"

#include <utility>
#include <variant>

#include <unigrid/batch.hpp>

#include "reading/grids.hpp"
#include "reading/messages.hpp"
#include "reading/rows.hpp"

namespace converter {

using namespace unigrid;

namespace {

/// Whether an MGRS square was written as the name of a Sentinel-2 tile, with a T before its zone,
/// as in "T32TNS".
bool is_tile_name(const Coordinate& coordinate, std::string_view text) {
  const std::size_t zone_at = text.find_first_of("0123456789");
  return coordinate.form == Form::mgrs && zone_at > 0 && zone_at < text.size() &&
         std::get<Mgrs>(coordinate.value).digits() == 0 &&
         (text[zone_at - 1] == 'T' || text[zone_at - 1] == 't');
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

std::size_t Block::source_of(const Reading& reading) {
  const Form form = reading.coordinate.form;
  if (reading.datum == nullptr) {
    const bool is_wgs84 = form == Form::geo_uri || form == Form::nmea || form == Form::map_link;
    if (!is_wgs84 || !settings_->states_datum) return 0;
    if (settings_->datum != Datum()) {
      log_->note_once(
          "warning: links and NMEA sentences are on WGS 84, so the datum of --datum or --from is "
          "not applied to them");
    }
    return sources_.number_of(interned(Datum()));
  }
  if (needs_datum(*settings_, reading.is_angles())) return sources_.number_of(reading.datum);
  log_->note_once(
      "warning: angles that are only respelled stay on the datum that they name; --to-datum WGS84 "
      "would shift them");
  return 0;
}

void Block::add(const Result<Reading>& reading, std::string_view text, const Record& record) {
  if (!reading)
    return add_none(describe(*settings_, reading.error(), text, record.text), record.line);
  entries_.emplace_back(*reading, record.line, source_of(*reading));
  if (!settings_->writes_geojson()) return;
  if (!warned_of_tiles_ && is_tile_name(reading->coordinate, text)) {
    log_->warn(record.line,
               "a tile's name gives its 100 km MGRS square; the Sentinel-2 tile is 109.8 km a "
               "side, and is not clipped to its zone or band");
    warned_of_tiles_ = true;
  }
  if (!is_utf8(record.text)) log_->note_once("warning: " + std::string(assumed_encoding));
}

void Block::add_none(std::string_view cause, std::uint64_t line) {
  entries_.emplace_back(Reading(), line, 0).cause = 1;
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
    if (settings_->from_grid) check_area(entries_[owners[i]], found[i]);
    if (report) continue;
    if (const Result<LatLon> again = to_lat_lon(grids_[i], ellipsoid); !again) {
      refuse(entries_[owners[i]], std::string(again.error().message));
    }
  }
}

/// Checks a UTM position against the area of the grid of --from. That needs its latitude, which was
/// not known when it was read.
void Block::check_area(Entry& entry, LatLon point) const {
  const std::optional<Grid>& grid = settings_->from_grid;
  const auto* const given = std::get_if<UtmUps>(&entry.coordinate.value);
  if (!grid || given == nullptr || given->zone != grid->zone() || !entry.outside.empty() ||
      settings_->outside == OutsideArea::allow || is_in_area(*grid, point)) {
    return;
  }
  const Result<GridPoint> checked = grid->check_plausible({given->easting, given->northing});
  if (!checked) entry.outside = checked.error().message;
}

/// Shifts the entries from this source to the output's datum. An entry that had no height does not
/// gain one from the shift.
void Block::shift(std::size_t source) {
  const bool moves = sources_.moves(source);
  if (!moves && !settings_->states_datum && source == 0) return;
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
    if (is_above_sea(entry))
      places[i].height = entry.height;  // a height above sea level does not depend on the datum
    auto* const solid = std::get_if<Geodetic>(&entry.coordinate.value);
    if (solid != nullptr) *solid = places[i];
    if (solid != nullptr || entry.height != 0) entry.height = places[i].height;
    if (!causes.empty() && !causes[i].empty()) refuse(entry, std::move(causes[i]));
  }
}

void Block::convert() {
  points_.resize(size());
  for (std::size_t source = 0; source < sources_.size(); ++source) locate(source);
  for (std::size_t source = 0; source < sources_.size(); ++source) {
    if (!sources_.may_choose(source)) continue;
    for (std::size_t i = 0; i < size(); ++i) {
      if (entries_[i].source == source && has_position(i))
        entries_[i].source = sources_.source_at(source, points_[i]);
    }
  }
  if (settings_->writes_national()) unshifted_ = points_;
  for (std::size_t source = 0; source < sources_.size(); ++source) shift(source);
  grids_.clear();
  references_.clear();
  keys_.clear();
  if (settings_->writes(Format::utm) && !settings_->zone) {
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
  if (entry.cause == 0 && (entry.swapped || !entry.outside.empty())) {
    log_->count_outside(entry.line, entry.outside, entry.swapped);
  }
  if (entry.cause > 1) {
    log_->fail(entry.line, (entry.swapped ? "the easting and northing look swapped: " : "") +
                               causes_[entry.cause]);
  }
  if (const auto* cell = std::get_if<Mgrs>(&entry.coordinate.value)) {
    // Warn if the cell would fail the strict check of its band and zone. That check is slow, so it
    // is skipped for a point well inside its grid zone, which cannot fail it.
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

/// Whether the entry's zone is already fixed, rather than chosen from its position. Either --zone
/// forces it, or the input was UTM, UPS or MGRS, which keeps its zone (NGA.SIG.0012, 12.1).
bool Block::has_own_grid(std::size_t index) const {
  const auto& value = entries_[index].coordinate.value;
  return settings_->zone || std::holds_alternative<UtmUps>(value) ||
         std::holds_alternative<Mgrs>(value);
}

MgrsOptions Block::mgrs_options(Format format) const {
  return {settings_->digits.value_or(5),
          format == Format::usng ? Lettering::aa : settings_->lettering};
}

}  // namespace converter
