#include "command/flags.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>

#include "console/streams.hpp"

namespace converter {
namespace {

constexpr const char* summary = R"(Converts coordinates as NGA.SIG.0012 defines them.

  unigrid [options] COORDINATE...   the words make one coordinate
  unigrid [options]                 one coordinate a line, from standard input
  unigrid [options] --csv FILE      adds the result's columns to a table; - is standard input
)";

constexpr const char* examples = R"(Forms:
  latlon dm dms utm hybrid mgrs usng f16 gars georef key bng irish geodetic ecef local tm ps scale
  range geojson, or a system by its definition: EPSG:27700, a .prj file or its WKT, or a PROJ string
  such as '+proj=tmerc +lon_0=29 +datum=WGS84'

Parts for --columns, each as PART=COLUMN:
  text  lat lat-min lat-sec ns  lon lon-min lon-sec ew  zone letter hemisphere easting northing
  x y z  height height-unit height-ref  datum
  A part may have a unit or a direction: height:ft=4, lat:south=2, lon:west=3, lat:ddmm=2

Examples:
  unigrid 39.920766 32.85411                      shows every form
  unigrid --to mgrs --digits 3 -33.8568 151.2153
  unigrid --to dms 36S VK 87532 18973
  unigrid --to mgrs,latlon --near 44.5,-110.3 WQ 593 274
  unigrid --to utm --zone 31north < points.txt
  unigrid --from EPSG:26712 --to mgrs 559312 4927481
  unigrid --from bng --to latlon SX 581 744
  unigrid --to range --origin 31UGR1012 32ULA0515
  unigrid --to ecef --geoid egm96 47.4, 8.5, 480 m MSL
  unigrid --to mgrs --csv places.csv > out.csv
  unigrid --from geodetic --to local --origin 48,11,500 48.001 11.002 510

Exit status: 0; 1 if any input failed or a write failed; 2 for wrong usage or a question.
)";

void declare(CLI::App& app, Typed& typed, Settings& settings) {
  const auto text = [&](const char* name, std::string& value, const char* shape, const char* help) {
    return app.add_option(name, value, help)->option_text(shape);
  };
  const auto choice = [&](const char* name, std::string& value, const std::string& first,
                          const std::string& second, const char* help) {
    text(name, value, (first + "|" + second).c_str(), help)
        ->transform(CLI::IsMember({first, second}, CLI::ignore_case));
  };
  const auto number = [&](const char* name, std::optional<double>& value, const char* help) {
    app.add_option(name, value, help)->option_text("X");
  };
  app.set_version_flag("--version", "unigrid " + std::string(unigrid::version));
  app.option_defaults()->group("Writing");
  text("--to", typed.to, "FORM[,FORM...]", "The forms to write; without it, the usual ones");
  app.add_option("--digits", settings.digits, "Digits an axis: MGRS and the like (5), GEOREF (2)")
      ->option_text("N");
  app.add_option("--decimals", settings.decimals,
                 "Decimals: degrees (7), minutes (5), seconds and metres (3), scale (9)")
      ->option_text("N");
  app.add_option("--minutes", settings.minutes, "The side of a GARS cell (5)")
      ->option_text("30|15|5")
      ->check(CLI::IsMember({30, 15, 5}));
  text("--zone", typed.zone, "ZONE", "Force a zone, as 31north; also that of input with none");
  choice("--short", typed.short_form, "square", "digits",
         "Write MGRS from its square on, or as digits alone");
  app.add_flag("--spaced", typed.spaced, "Write references as 04Q FJ 12345 67890");
  choice("--outline", typed.outline, "clipped", "whole", "Of an MGRS cell in GeoJSON (clipped)");

  app.option_defaults()->group("Reading");
  // When the converter asks about a table, it offers options to add to the command. These may
  // repeat --from or --columns, so the last value of each is the one that counts.
  text("--from", typed.from, "FORM", "The input's form or definition; detected otherwise")
      ->take_last();
  app.add_flag("--corner", typed.corner, "Decode a cell to its south-west corner, not its centre");
  CLI::Option* strict =
      app.add_flag("--strict", typed.strict, "Refuse a cell outside its band or zone");
  app.add_flag("--lenient", typed.lenient,
               "Accept a band letter up to 400 km off (NGA.SIG.0012, 12.10)")
      ->excludes(strict);
  app.add_flag("--lon-first", typed.lon_first, "Angles without letters are longitude, latitude");
  app.add_flag("--lat-first", settings.wkt_lat_first, "A WKT point is latitude, longitude")
      ->excludes("--lon-first");
  choice("--utm-letter", typed.letter, "band", "hemisphere", "What the letter after a UTM zone is");
  choice("--hemisphere", typed.hemisphere, "north", "south",
         "Of a UTM zone that is a number alone");
  CLI::Option* nearby = text("--near", typed.nearby, "COORDINATE",
                             "Read short references, such as 593 274, near this point");
  app.add_option("--radius", typed.radius, "How near (40000; with the square's letters, 400000)")
      ->option_text("METRES")
      ->needs(nearby);

  app.option_defaults()->group("Datums");
  text("--datum", typed.datum, "NAME", "The input's datum, as NAD27 or NAS-C (WGS 84)");
  text("--to-datum", typed.to_datum, "NAME", "The output's datum (WGS 84)");
  app.add_flag("--allow-outside", typed.allow_outside,
               "Take points outside their datum's area or their grid, with no warning");
  app.add_flag("--list-datums", typed.lists_datums,
               "Show NGA's datums, with their codes and areas");

  app.option_defaults()->group("Heights");
  choice("--height", typed.height, "msl", "ellipsoid",
         "What the input's are above, unless it says (ellipsoid)");
  choice("--to-height", typed.to_height, "msl", "ellipsoid",
         "What the output's are above (ellipsoid)");
  text("--geoid", typed.geoid, "FILE|egm96", "A GTX or PGM file, to move heights between the two");

  app.option_defaults()->group("Ellipsoid (changing it is not a datum shift)");
  text("--ellipsoid", typed.ellipsoid, "NAME", "NGA code, name, A,1/F or RADIUS,0 (WGS 84)");
  choice("--lettering", typed.lettering, "aa", "al", "The MGRS scheme, if not the ellipsoid's own");

  app.option_defaults()->group("Tables");
  CLI::Option* csv =
      app.add_option("--csv", settings.table, "The table to convert")->option_text("FILE");
  text("--columns", typed.columns, "A[,B...]",
       "The coordinate's columns, by name or by number from 1; or lat=A,lon=B and the like")
      ->take_last()
      ->needs(csv);
  text("--delimiter", typed.delimiter, "C", "One character, tab, or spaces; detected otherwise")
      ->needs(csv);
  app.add_flag("--ignore-datum", settings.ignores_datum,
               "Ignore the datum and the grid that the table names")
      ->needs(csv);
  app.add_flag("--no-guess", settings.refuses_guesses,
               "Stop with status 2 rather than assume anything")
      ->needs(csv);
  app.add_flag("--explain", settings.explains,
               "Say how the table is read and count its rows, as on a terminal")
      ->needs(csv);

  app.option_defaults()->group("Parameters of range, local, tm and ps");
  text("--origin", typed.origin, "COORDINATE",
       "range: measure from here, in any form; local: LAT,LON,H");
  number("--orientation", typed.orientation, "local: degrees by which the axes turn clockwise (0)");
  choice("--axes", typed.axes, "enu", "ned", "local: east-north-up (default) or north-east-down");
  number("--central-meridian", typed.central_meridian, "tm, ps (0)");
  number("--scale", typed.scale, "tm, ps: on the central meridian or at the pole (1)");
  number("--origin-lat", typed.origin_lat, "tm (0), ps (the pole)");
  number("--origin-lon", typed.origin_lon, "tm, ps (the central meridian)");
  number("--false-easting", typed.false_easting, "tm, ps: of the origin (0)");
  number("--false-northing", typed.false_northing, "tm, ps: of the origin (0)");
  choice("--pole", typed.pole, "north", "south", "ps (north)");
  number("--standard-parallel", typed.standard_parallel, "ps: in place of --scale");
}

/// CLI11 formats only the list of options, because some of its releases would reflow the summary
/// and the examples.
std::string help_text(const CLI::App& app) {
  CLI::Formatter formatter;
  formatter.column_width(34);
  return summary + formatter.make_groups(&app, CLI::AppFormatMode::Normal) + "\n" + examples;
}

}  // namespace

std::optional<std::string> read_flags(std::vector<std::string> arguments, Typed& typed,
                                      Settings& settings) {
  CLI::App app("", "unigrid");
  app.allow_extras();  // the coordinate's words, which CLI11 must not interpret
  app.allow_windows_style_options(false);
  declare(app, typed, settings);
  std::ranges::reverse(arguments);
  try {
    app.parse(arguments);
  } catch (const CLI::CallForHelp&) {
    return help_text(app);
  } catch (const CLI::CallForVersion& shown) {
    return std::string(shown.what()) + "\n";
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  typed.words = app.remaining();
  return std::nullopt;
}

}  // namespace converter
