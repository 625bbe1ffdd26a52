// The command-line converter; docs/converter.md is its manual.
#include <exception>
#include <filesystem>

#include "console.hpp"
#include "lines.hpp"
#include "options.hpp"
#include "table.hpp"

namespace converter {
namespace {

void run(const Settings& settings, const Sink& sink, Log& log) {
  if (settings.writes_geojson() && settings.ellipsoid != unigrid::wgs84) {
    log.warn(0, "GeoJSON is read as WGS 84, but no datum shift is made");
  }
  if (settings.coordinate) {
    convert_one(settings, *settings.coordinate, sink, log);
  } else if (settings.table) {
    const std::string& path = *settings.table;
    std::function<Source()> reopen;
    if (path != "-" && std::filesystem::is_regular_file(path) && !path.starts_with("/dev/")) {
      reopen = [&] { return open_source(path); };
    }
    convert_table(settings, open_source(path), reopen, sink, log);
  } else {
    convert_lines(settings, open_source("-"), sink, log);
  }
}

}  // namespace
}  // namespace converter

int main(int argc, char** argv) {
  converter::Log log;
  try {
    const converter::Sink sink = converter::standard_output();
    const auto options = converter::read_options({argv + 1, argv + argc});
    if (const auto* settings = std::get_if<converter::Settings>(&options)) {
      converter::run(*settings, sink, log);
    } else {
      sink(std::get<std::string>(options));
    }
  } catch (const converter::UsageError& error) {
    log.fail(0, std::string(error.what()) + "\nSee unigrid --help.");
    return 2;
  } catch (const std::exception& error) {
    log.fail(0, error.what());
  }
  return log.exit_status();
}
