#include "input/other_formats.hpp"

#include <fmt/format.h>

#include <array>

#include "input/cells.hpp"

namespace converter {
namespace {

using namespace std::string_view_literals;

struct OtherFormat {
  std::string_view start;
  std::string_view inside;  ///< what must also be among the first bytes
  std::string_view name;
  std::string_view remedy;
};

constexpr std::string_view save_as_csv = "save it as CSV";
constexpr std::string_view unpack = "unpack it, and convert the table inside";
constexpr std::string_view by_gdal =
    "export its points as CSV, as with: ogr2ogr -f CSV -t_srs EPSG:4326 -lco GEOMETRY=AS_XY "
    "out.csv FILE";
constexpr std::string_view by_exiftool =
    "list its position as CSV, as with: exiftool -csv -n -GPSLatitude -GPSLongitude FILE";
constexpr std::string_view by_its_program = "export a CSV file from the program that made it";

constexpr std::array<OtherFormat, 22> binary_formats{{
    {"PK\3\4", "xl/", "an Excel workbook (xlsx)", save_as_csv},
    {"PK\3\4", "opendocument", "an OpenDocument workbook (ods)", save_as_csv},
    {"PK\3\4", ".kml", "KMZ, which is zipped KML", by_gdal},
    {"PK\3\4", "", "a zip archive or an xlsx workbook", "unpack it, or save it as CSV"},
    {"\xD0\xCF\x11\xE0", "", "an Excel workbook (xls)", save_as_csv},
    {"\x1F\x8B", "", "a gzip archive", unpack},
    {"BZh", "1AY&SY", "a bzip2 archive", unpack},
    {"\xFD\x37zXZ", "", "an xz archive", unpack},
    {"\x28\xB5\x2F\xFD", "", "a Zstandard archive", unpack},
    {"7z\xBC\xAF", "", "a 7-Zip archive", unpack},
    {"SQLite format 3\0"sv, "GPKG", "a GeoPackage", by_gdal},
    {"SQLite format 3\0"sv, "", "an SQLite database", "export its table: sqlite3 -csv -header"},
    {"\0\0\x27\x0A\0\0"sv, "", "a shapefile", by_gdal},
    {"fgb\3", "", "a FlatGeobuf file", by_gdal},
    {"PAR1", "\0"sv, "a Parquet file", by_its_program},
    {"LASF", "\0"sv, "a LAS point cloud", "list its points as text, as with las2txt"},
    {"\x89HDF", "", "an HDF5 or netCDF file", by_its_program},
    {"%PDF-", "", "a PDF document", "copy its table into a spreadsheet, and save that as CSV"},
    {"\xFF\xD8\xFF", "", "a JPEG image", by_exiftool},
    {"\x89PNG", "", "a PNG image", by_exiftool},
    {"II*\0"sv, "", "a TIFF image", by_exiftool},
    {"MM\0*"sv, "", "a TIFF image", by_exiftool},
}};

constexpr std::array<OtherFormat, 9> text_formats{{
    {"<", "<gpx", "GPX",
     "export its points as CSV, as with: gpsbabel -i gpx -f FILE -o unicsv -F out.csv"},
    {"<", "<kml", "KML", by_gdal},
    {"<", "<html", "a web page (HTML)", "download the table itself, or save it as CSV"},
    {"<!DOCTYPE", "", "HTML or XML", by_its_program},
    {"<?xml", "", "XML", by_its_program},
    {"<", "</", "XML", by_its_program},
    {"{", "\"coordinates\"", "GeoJSON", by_gdal},
    {"{", "\"FeatureCollection\"", "GeoJSON", by_gdal},
    {"{", "", "JSON",
     "turn it into CSV, as with jq's @csv; or leave out --csv if each line is one position"},
}};

std::string message_for(std::string_view name, std::string_view remedy) {
  return fmt::format("the input is {}, not a table of text; {}", name, remedy);
}

template <std::size_t Count>
std::optional<std::string> match(const std::array<OtherFormat, Count>& known,
                                 std::string_view text) {
  for (const OtherFormat& format : known) {
    if (text.starts_with(format.start) && text.find(format.inside) != std::string_view::npos) {
      return message_for(format.name, format.remedy);
    }
  }
  return std::nullopt;
}

/// Whether more than three bytes, and more than a twentieth of all the bytes, are control
/// characters that text does not contain. A single stray byte spoils only its own row, so it does
/// not condemn the file. NULs at the end of a cell are padding, and are not counted.
bool looks_binary(std::string_view text) {
  std::size_t controls = 0;
  bool ends_cell = false;
  for (std::size_t i = text.size(); i-- > 0;) {
    const char c = text[i];
    if (c != 0) ends_cell = c == '\r' || c == '\n' || is_usual_delimiter(c);
    const bool is_control =
        static_cast<unsigned char>(c) < ' ' && (c < '\t' || c > '\r') && c != '\x1F' && c != '\1';
    controls += is_control && (c != 0 || !ends_cell) ? 1U : 0U;
  }
  return controls > 3 && controls * 20 > text.size();
}

}  // namespace

std::optional<std::string> binary_format_message(std::string_view first_bytes) {
  return match(binary_formats, first_bytes);
}

std::optional<std::string> text_format_message(std::string_view first_text) {
  if (looks_binary(first_text.substr(0, 512))) return message_for("a binary file", by_its_program);
  std::string_view text = trimmed(first_text);
  const std::string_view first_line = text.substr(0, text.find_first_of("\r\n"));
  if (first_line.find('\t') != std::string_view::npos) return std::nullopt;
  if (text.starts_with('[') && trimmed(text.substr(1)).starts_with('[')) {
    return message_for("JSON", text_formats.back().remedy);
  }
  if (text.starts_with('[')) text = trimmed(text.substr(1));
  // The first cell of a table can also start with a brace or an angle bracket, as "{an-identifier}"
  // and "<NAME>" do. The next two tests let such tables through.
  if (text.starts_with('{') && !trimmed(text.substr(1)).starts_with('"')) return std::nullopt;
  const bool is_declared = text.starts_with("<?xml") || text.starts_with("<!");
  if (text.starts_with('<') && !is_declared && !text.starts_with("<gpx") &&
      !text.starts_with("<kml") && first_line.find_first_of(",;|") != std::string_view::npos) {
    return std::nullopt;
  }
  return match(text_formats, text);
}

}  // namespace converter
