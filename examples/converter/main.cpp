// The command-line converter; docs/converter.md is its manual.
#include <exception>

#include "command/options.hpp"
#include "console/encoding.hpp"
#include "console/log.hpp"
#include "run/geotrans_file.hpp"
#include "run/lines.hpp"
#include "run/table.hpp"

namespace converter {
namespace {

void run(const Settings& settings, const Sink& sink, Log& log) {
  for (const std::string& warning : settings.warnings) log.warn(0, warning);
  if (settings.coordinate) return convert_one(settings, *settings.coordinate, sink, log);
  Input input = open_input(settings.table.value_or("-"));
  if (starts_with_geotrans_header(input)) {
    convert_geotrans_file(settings, input.read, sink, log);
  } else if (settings.table) {
    convert_table(settings, input, sink, log);
  } else {
    convert_lines(settings, input, sink, log);
  }
}

int exit_status_of(const std::vector<std::string>& arguments) {
  Log log;
  try {
    const Sink sink = standard_output();
    const auto options = read_options(arguments);
    if (const auto* settings = std::get_if<Settings>(&options)) {
      run(*settings, sink, log);
    } else {
      sink(std::get<std::string>(options));
    }
  } catch (const UsageError& error) {
    log.fail(0, std::string(error.what()) + "\nSee unigrid --help.");
    return 2;
  } catch (const ClosedPipe&) {  // NOLINT(bugprone-empty-catch): that is no failure
  } catch (const std::exception& error) {
    log.fail(0, error.what());
  }
  log.report_outside();
  return log.exit_status();
}

}  // namespace
}  // namespace converter

#ifdef _WIN32
// Windows gives `main` its arguments in a code page that lacks the prime marks of angles, and the
// characters of many file names. This entry point takes them as UTF-16 instead.
int wmain(int argc, wchar_t** argv) {
  std::vector<std::string> arguments;
  for (const std::wstring_view wide : std::span(argv, static_cast<std::size_t>(argc)).subspan(1)) {
    std::string bytes(reinterpret_cast<const char*>(wide.data()), wide.size() * sizeof(wchar_t));
    converter::decode_utf16(bytes, converter::Encoding::utf16le, arguments.emplace_back());
  }
  return converter::exit_status_of(arguments);
}
#else
// NOLINTNEXTLINE(bugprone-exception-escape): only if reporting an error itself throws
int main(int argc, char** argv) { return converter::exit_status_of({argv + 1, argv + argc}); }
#endif
