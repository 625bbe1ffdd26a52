// What the command line asks for.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <unigrid/geoid.hpp>
#include <unigrid/grids.hpp>

namespace converter {

enum class Format : std::uint8_t {
  latlon,
  dm,
  dms,
  utm,
  hybrid,
  mgrs,
  usng,
  f16,
  gars,
  georef,
  key,
  bng,
  irish,
  geodetic,
  ecef,
  local,
  tm,
  ps,
  scale,
  range,
  geojson,
  // The last two forms cannot be asked for by name. They are chosen only when --from or --to gives
  // the definition of a system: an EPSG code, a PROJ string or WKT.
  grid,
  lonlat,
};

struct FormatInfo {
  std::string_view name;
  std::size_t fields;
  std::array<std::string_view, 3> columns;
};

/// The name and the output columns of each form, in the order of `Format`.
inline constexpr std::array<FormatInfo, 23> formats{{
    {"latlon", 2, {"latitude", "longitude"}},
    {"dm", 2, {"latitude_dm", "longitude_dm"}},
    {"dms", 2, {"latitude_dms", "longitude_dms"}},
    {"utm", 3, {"zone", "easting", "northing"}},
    {"hybrid", 1, {"hybrid"}},
    {"mgrs", 1, {"mgrs"}},
    {"usng", 1, {"usng"}},
    {"f16", 1, {"f16"}},
    {"gars", 1, {"gars"}},
    {"georef", 1, {"georef"}},
    {"key", 1, {"mgrs_key"}},
    {"bng", 1, {"bng"}},
    {"irish", 1, {"irish_grid"}},
    {"geodetic", 3, {"latitude", "longitude", "height"}},
    {"ecef", 3, {"x", "y", "z"}},
    {"local", 3, {"local_x", "local_y", "local_z"}},
    {"tm", 2, {"easting", "northing"}},
    {"ps", 2, {"easting", "northing"}},
    {"scale", 2, {"scale", "convergence"}},
    {"range", 2, {"distance", "azimuth"}},
    {"geojson", 0, {}},
    {"grid", 2, {"easting", "northing"}},
    {"lonlat", 2, {"longitude", "latitude"}},
}};

constexpr const FormatInfo& info(Format format) {
  return formats[static_cast<std::size_t>(format)];
}

constexpr bool is_angular(Format format) {
  return format <= Format::dms || format == Format::geodetic || format == Format::lonlat;
}

constexpr bool is_national(std::optional<Format> format) {
  return format == Format::bng || format == Format::irish;
}

/// The national grid of `format`, which must be `bng` or `irish`.
constexpr unigrid::NationalGrid national_grid_of(Format format) {
  return format == Format::bng ? unigrid::NationalGrid::british : unigrid::NationalGrid::irish;
}

/// How many of the forms give a position; a scale and a range give none.
inline std::ptrdiff_t count_positions(const std::vector<Format>& forms) {
  return std::ranges::count_if(
      forms, [](Format format) { return format != Format::scale && format != Format::range; });
}

/// What a height is measured from.
enum class HeightKind : std::uint8_t { unstated, ellipsoid, sea_level };

/// A geoid, kept together with the bytes of its file, because `geoid` only points into them.
struct GeoidFile {
  std::string path;
  std::shared_ptr<const std::string> bytes;
  unigrid::Geoid geoid;
};

struct Settings {
  std::vector<Format> to{Format::latlon};  ///< the forms of --to, or a default list
  bool usual_forms = false;                ///< there was no --to, so `to` is the default list
  std::optional<Format> from;
  bool takes_third_number = false;  ///< a third number after two angles is their height
  bool wkt_lat_first = false;       ///< a point in WKT has its latitude first, against the standard
  std::optional<int> digits;
  std::optional<int> decimals;
  int minutes = 5;
  std::optional<unigrid::Zone> zone;
  std::optional<unigrid::ShortForm> short_form;
  unigrid::Ellipsoid ellipsoid = unigrid::wgs84;  ///< of the input
  unigrid::Ellipsoid to_ellipsoid = unigrid::wgs84;
  unigrid::Datum datum;  ///< of input that names none
  unigrid::Datum to_datum;
  bool states_datum = false;        ///< the options name the datum of the input or the output
  bool states_input_datum = false;  ///< --datum or a definition in --from does
  bool defines_input = false;       ///< --from is a definition
  /// False if the input or the output has only an ellipsoid, so that no datum shift can be made.
  bool shifts = true;
  unigrid::OutsideArea outside = unigrid::OutsideArea::refuse;
  unigrid::Anchor anchor = unigrid::Anchor::centre;
  unigrid::Spacing spacing = unigrid::Spacing::compact;
  unigrid::Extent extent = unigrid::Extent::clipped;
  unigrid::ReadOptions reading;
  unigrid::Lettering lettering = unigrid::Lettering::by_ellipsoid;
  /// The grid of the input. It is also set for the forms tm and ps, and when --from defines a UTM
  /// or UPS zone, as EPSG:32612 does.
  std::optional<unigrid::Grid> from_grid;
  std::optional<unigrid::LocalCartesian<unigrid::dynamic_ellipsoid>> from_local;
  // These four are on the output's ellipsoid.
  std::optional<unigrid::Grid> to_grid;
  std::optional<unigrid::LocalCartesian<unigrid::dynamic_ellipsoid>> local;
  std::optional<unigrid::Grid> tm;
  std::optional<unigrid::Grid> ps;
  unigrid::LatLon range_origin;  ///< on the output's datum
  /// The origin of `local` has a height other than 0, and nothing says what that height is above.
  bool origin_height_is_unstated = false;
  /// What the input's heights are above, where the input itself does not say. This comes from
  /// --height or from the definition in --from. If it too is unstated, they are above the
  /// ellipsoid.
  HeightKind height = HeightKind::unstated;
  HeightKind to_height = HeightKind::unstated;
  std::optional<GeoidFile> geoid;

  std::optional<std::string> coordinate;
  std::optional<std::string> table;
  std::vector<std::string> columns;
  char delimiter = 0;          ///< 0 to detect it
  bool spaced_table = false;   ///< any run of blanks is the delimiter
  bool ignores_datum = false;  ///< a datum that a table names is ignored, and causes no shift
  bool explains = false;
  bool refuses_guesses = false;  ///< an assumption about a table gets a question, and not a note
  std::vector<std::string> warnings;  ///< about the options

  [[nodiscard]] bool may_read_angles() const { return !from || is_angular(*from); }
  [[nodiscard]] bool may_read_zones() const {
    return !from || from == Format::utm || from == Format::hybrid;
  }
  [[nodiscard]] bool reads_own_grid() const {
    return from == Format::tm || from == Format::ps || from == Format::grid;
  }
  /// Whether --from gives a complete grid that is not a UTM or UPS zone: by a definition, or as bng
  /// or irish. The forms tm and ps do not count, as their parameters come from other options.
  [[nodiscard]] bool reads_named_grid() const { return from == Format::grid || is_national(from); }
  /// Whether the input is in a grid whose axes are not east and then north.
  [[nodiscard]] bool reads_odd_axes() const {
    return from_grid && from_grid->axes() != unigrid::GridParameters().axes;
  }
  [[nodiscard]] bool reads_xyz() const { return from == Format::ecef || from == Format::local; }

  [[nodiscard]] bool writes(Format format) const {
    return std::ranges::find(to, format) != to.end();
  }
  [[nodiscard]] bool uses(Format format) const { return writes(format) || from == format; }
  [[nodiscard]] bool writes_national() const { return std::ranges::any_of(to, is_national); }
  [[nodiscard]] bool writes_geojson() const { return to[0] == Format::geojson; }
  [[nodiscard]] bool writes_degree_signs() const {
    return writes(Format::dm) || writes(Format::dms);
  }
  [[nodiscard]] bool writes_heights() const {
    return std::ranges::any_of(
        to, [](Format format) { return format >= Format::geodetic && format <= Format::local; });
  }
};

}  // namespace converter
