// The half of `Block` that writes a converted entry in each form.
#include <fmt/format.h>

#include <optional>
#include <variant>

#include <unigrid/geodesics.hpp>

#include "convert/block.hpp"
#include "geojson/features.hpp"
#include "reading/grids.hpp"
#include "reading/heights.hpp"

namespace converter {

using namespace unigrid;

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

Result<Mgrs> Block::cell_of(std::size_t index, Format format) const {
  const MgrsOptions options = mgrs_options(format);
  const Ellipsoid& ellipsoid = settings_->to_ellipsoid;
  const auto& value = entries_[index].coordinate.value;
  // If the input was not UTM, UPS or MGRS, and no other zone than the point's own is forced,
  // convert straight from the latitude and longitude. The latitude as given then decides the band.
  const bool projected =
      std::holds_alternative<UtmUps>(value) || std::holds_alternative<Mgrs>(value);
  if (!has_own_grid(index) || (!projected && zone_of(points_[index]).value() == settings_->zone)) {
    return to_mgrs(points_[index], options, ellipsoid);
  }
  const Result<Mgrs> cell = grid_of(index).and_then(
      [&](const UtmUps& grid) { return to_mgrs(grid, options, ellipsoid); });
  // An MGRS cell that straddles the boundary between two bands keeps the band letter it was read
  // with.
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

Result<MgrsText> Block::national_of(std::size_t index, Format format) const {
  const Grid& grid = grid_of_form(format);
  const Datum datum = grid.datum().value_or(Datum());
  Result<LatLon> point = points_[index];
  if (settings_->shifts && settings_->to_datum != datum) {
    const Datum& source = sources_.datum(entries_[index].source);
    sources_.tell_uncertainty(source, datum);
    point = shift_datum(unshifted_[index], source, datum, settings_->outside);
  }
  if (!point) return point.error();
  // A point that was read as whole metres on this same grid can come back from latitude and
  // longitude a few nanometres short. The slack keeps it from being truncated to the metre below.
  constexpr double slack = 1e-6;
  const GridPoint metres = grid.forward(*point).value_or(GridPoint{-1, -1});
  return to_national_reference(GridPoint{metres.easting + slack, metres.northing + slack},
                               national_grid_of(format), settings_->digits.value_or(5))
      .transform([&](const NationalReference& cell) { return to_text(cell, settings_->spacing); });
}

/// The grid in which `format` is written, or null if it has none. For `--to scale`, it is whichever
/// grid the command names.
const Grid* Block::grid_for(Format format) const {
  const Settings& settings = *settings_;
  const bool any = format == Format::scale;
  if (settings.to_grid && (any || format == Format::grid)) return &*settings.to_grid;
  if (settings.from_grid && any && settings.reads_named_grid()) return &*settings.from_grid;
  if (settings.tm && (any || format == Format::tm)) return &*settings.tm;
  return settings.ps && (any || format == Format::ps) ? &*settings.ps : nullptr;
}

/// The scale and the convergence at the entry. They are those of the grid that the command names,
/// if there is one, and otherwise those of the zone that `--to utm` would use.
Result<ScaleConvergence> Block::distortion_of(std::size_t index) const {
  const Settings& settings = *settings_;
  const LatLon point = points_[index];
  if (const Grid* grid = grid_for(Format::scale)) return grid->scale_convergence(point);
  return grid_of(index).and_then([&](const UtmUps& grid) {
    return scale_convergence(point, grid.zone, settings.to_ellipsoid);
  });
}

/// The entry's position, with its height converted to the kind that `format` is written in. Only
/// `geodetic` and GeoJSON can be written with a height above sea level.
Result<Geodetic> Block::place_of(std::size_t index, Format format) const {
  const Settings& settings = *settings_;
  const Entry& entry = entries_[index];
  const Geodetic place{points_[index].lat, points_[index].lon, entry.height};
  const bool is_cartesian = format == Format::ecef || format == Format::local;
  const bool to_sea = !is_cartesian && settings.to_height == HeightKind::sea_level;
  if (is_above_sea(entry) == to_sea) {
    if (settings.geoid && entry.height_kind == HeightKind::unstated &&
        settings.height == HeightKind::unstated && settings.to_height == HeightKind::unstated) {
      log_->note_once(
          "warning: heights are taken as above the ellipsoid, so the geoid is not used; add "
          "--height msl if they are above sea level");
    }
    return place;
  }
  if (!settings.geoid && to_sea) {
    return Error{ErrorCode::bad_parameter,
                 entry.height_kind == HeightKind::unstated
                     ? "the height is taken as above the ellipsoid, so --to-height msl needs "
                       "--geoid; or add --height msl"
                     : "the height is above the ellipsoid, so --to-height msl needs --geoid"};
  }
  if (!settings.geoid) {
    log_->note_once(std::string("warning: a height above sea level is taken as one above the "
                                "ellipsoid, which is up to 107 m away; add --geoid egm96") +
                    (is_cartesian ? "" : ", or --to-height msl to keep it as it is"));
    return place;
  }
  if (format == Format::local && settings.origin_height_is_unstated) {
    log_->note_once(
        "warning: the rows' heights are above sea level, but the origin's is taken as above the "
        "ellipsoid; end --origin with MSL or HAE to say which");
  }
  return sea_level_at(*settings.geoid, settings.to_datum, points_[index])
      .transform([&](double sea) {
        return Geodetic{place.lat, place.lon, place.height + (to_sea ? -sea : sea)};
      });
}

Result<Text> Block::text_with_height(std::size_t index, Format format) const {
  const Settings& settings = *settings_;
  const int decimals = settings.decimals.value_or(3);
  const auto metres = [&](const auto& value) { return to_text(value, decimals); };
  return place_of(index, format).and_then([&](const Geodetic& place) {
    if (format == Format::ecef) return to_geocentric(place, settings.to_ellipsoid).and_then(metres);
    if (format == Format::local && settings.local)
      return settings.local->forward(place).and_then(metres);
    return to_text(place, {Form::decimal_degrees, settings.decimals, decimals});
  });
}

Result<Text> Block::range_of(std::size_t index) const {
  const int decimals = settings_->decimals.value_or(3);
  return geodesic_between(settings_->range_origin, points_[index], settings_->to_ellipsoid)
      .and_then([&](const Geodesic& way) {
        // An azimuth that would be rounded to 360 is written as 0.
        const Text azimuth = *to_text(GridPoint{way.start_azimuth, 0}, decimals);
        return to_text(
            GridPoint{way.distance, azimuth.view().starts_with("360") ? 0 : way.start_azimuth},
            decimals);
      });
}

Result<Text> Block::numbers_of(std::size_t index, Format format) const {
  const Settings& settings = *settings_;
  const LatLon point = points_[index];
  const int decimals = settings.decimals.value_or(3);
  const auto metres = [&](const auto& value) { return to_text(value, decimals); };
  const auto count_if_outside = [&](const auto& checked) {
    if (checked || settings.outside == OutsideArea::allow) return;
    log_->count_outside(entries_[index].line, checked.error().message, false);
  };
  if (const Grid* grid = grid_for(format)) {
    const Result<GridPoint> found = grid->forward(point);
    if (found && !is_in_area(*grid, point)) count_if_outside(grid->check_plausible(*found));
    if (format != Format::scale) return found.and_then(metres);
  } else if (settings.zone && (format == Format::utm || format == Format::scale)) {
    const Result<UtmUps> found = grid_of(index);
    if (found) count_if_outside(check_plausible(*found, settings.to_ellipsoid));
    if (format != Format::scale) return found.and_then(metres);
  }
  switch (format) {
    case Format::dm: return to_text(point, {Form::degrees_minutes, settings.decimals});
    case Format::dms: return to_text(point, {Form::degrees_minutes_seconds, settings.decimals});
    case Format::geodetic:
    case Format::ecef:
    case Format::local: return text_with_height(index, format);
    case Format::lonlat:
      return to_text(GridPoint{point.lon, point.lat}, settings.decimals.value_or(7));
    case Format::range: return range_of(index);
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

bool Block::write_geojson(std::size_t index, std::string& out) {
  Coordinate coordinate = entries_[index].coordinate;
  if (auto* const solid = std::get_if<Geodetic>(&coordinate.value)) {
    const Result<Geodetic> place = place_of(index, Format::geojson);
    if (!place) {
      log_->fail(entries_[index].line, place.error().message);
      return false;
    }
    solid->height = place->height;
  }
  const std::size_t source = entries_[index].source;
  const Ground ground{&sources_.ellipsoid(source),
                      sources_.is_shifted(source) ? &sources_.datum(source) : nullptr};
  write_geometry(*settings_, coordinate, ground, points_[index], out);
  return true;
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
  if (format == Format::geojson) return write_geojson(index, out);
  if (is_national(format)) return append(national_of(index, format));
  if (format >= Format::mgrs && format <= Format::georef) {
    return append(reference_of(index, format));
  }
  return append(numbers_of(index, format));
}

}  // namespace converter
