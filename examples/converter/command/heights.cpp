#include "command/heights.hpp"

#include <algorithm>
#include <cstdlib>
#include <span>

#include "console/streams.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

using namespace unigrid;

/// Appends to `folders` each folder that the environment variable lists, with the suffix `below`.
void add_folders_in(const char* variable, const char* below, std::vector<std::string>& folders) {
#ifdef _WIN32
  constexpr char separator = ';';
#else
  constexpr char separator = ':';
#endif
  // NOLINTNEXTLINE(concurrency-mt-unsafe): there is one thread
  const char* const value = std::getenv(variable);
  for (std::string_view rest = value != nullptr ? value : ""; !rest.empty();) {
    const std::string_view folder = rest.substr(0, rest.find(separator));
    folders.push_back(std::string(folder) + below);
    rest.remove_prefix(std::min(folder.size() + 1, rest.size()));
  }
}

/// Finds the EGM96 file that PROJ or GeographicLib has installed. As in those libraries, an
/// environment variable that is set replaces the usual folders rather than adding to them.
std::string installed_egm96() {
  std::vector<std::string> proj;
  add_folders_in("PROJ_DATA", "", proj);
  add_folders_in("PROJ_LIB", "", proj);
  if (proj.empty()) proj = {"/usr/share/proj", "/usr/local/share/proj", "/opt/homebrew/share/proj"};
  std::vector<std::string> geographiclib;
  add_folders_in("GEOGRAPHICLIB_GEOID_PATH", "", geographiclib);
  add_folders_in("GEOGRAPHICLIB_DATA", "/geoids", geographiclib);
  if (geographiclib.empty()) {
    geographiclib = {"/usr/share/GeographicLib/geoids", "/usr/local/share/GeographicLib/geoids",
                     "C:/ProgramData/GeographicLib/geoids"};
  }
  for (const auto& [folders, name] :
       {std::pair(&proj, "/egm96_15.gtx"), std::pair(&geographiclib, "/egm96-5.pgm"),
        std::pair(&geographiclib, "/egm96-15.pgm")}) {
    for (const std::string& folder : *folders) {
      if (is_plain_file(folder + name)) return folder + name;
    }
  }
  throw UsageError(
      "--geoid: neither egm96_15.gtx nor egm96-5.pgm is installed; install the package proj-data, "
      "or run geographiclib-get-geoids egm96-5 from geographiclib-tools, or give a file's path");
}

GeoidFile geoid_called(const std::string& name) {
  const std::string path =
      plain_name(name) == "egm96" && !is_plain_file(name) ? installed_egm96() : name;
  if (!is_plain_file(path))
    throw UsageError("--geoid: '" + path + "' is no file; give a GTX or PGM file, or egm96");
  const auto bytes = std::make_shared<std::string>();
  const Input input = open_input(path);
  std::vector<char> piece(std::size_t{1} << 20U);
  while (const std::size_t size = input.read(piece)) bytes->append(piece.data(), size);
  const Result<Geoid> geoid = Geoid::from_bytes(std::as_bytes(std::span(*bytes)));
  return {path, bytes, required(geoid, "--geoid: " + path)};
}

/// The kind of height that `name`, the value of --height or --to-height, asks for. If `name` is
/// empty, the kind comes from `system`, the definition in --from or --to.
HeightKind kind_called(const std::string& name, const std::optional<ReferenceSystem>& system) {
  if (name.empty()) {
    const bool is_above_sea = system && system->height == ReferenceSystem::Height::sea_level;
    return is_above_sea ? HeightKind::sea_level : HeightKind::unstated;
  }
  return name == "msl" ? HeightKind::sea_level : HeightKind::ellipsoid;
}

}  // namespace

void settle_heights(const Typed& typed, const Definitions& definitions, Settings& settings) {
  settings.height = kind_called(typed.height, definitions.from);
  settings.to_height = kind_called(
      typed.to_height, settings.writes(Format::geodetic) ? definitions.to : std::nullopt);
  if (settings.to_height == HeightKind::sea_level && !settings.writes(Format::geodetic) &&
      !settings.writes_geojson()) {
    throw UsageError("--to-height msl needs --to geodetic or geojson");
  }
  if (settings.height == HeightKind::sea_level && settings.from == Format::ecef) {
    throw UsageError("--height msl: geocentric coordinates have no height");
  }
  if (typed.geoid.empty()) return;
  if (!settings.shifts || (!typed.ellipsoid.empty() && settings.ellipsoid != wgs84)) {
    throw UsageError(
        "--geoid: a geoid is on WGS 84, so both sides need a datum, and not just an ellipsoid");
  }
  settings.geoid = geoid_called(typed.geoid);
}

}  // namespace converter
