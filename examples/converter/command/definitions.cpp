#include "command/definitions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "console/encoding.hpp"
#include "console/streams.hpp"
#include "reading/grid_names.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

using namespace unigrid;

/// Reads the text of a small file as UTF-8. From a larger file it reads only enough for the parser
/// to refuse the definition as too long.
std::string definition_in_file(const std::string& path) {
  const Input input = open_input(path);
  std::string bytes;
  std::vector<char> piece(max_definition_size);
  while (bytes.size() <= 3 * max_definition_size) {
    const std::size_t size = input.read(piece);
    if (size == 0) break;
    bytes.append(piece.data(), size);
  }
  std::string text;
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    decode_utf16(bytes, bytes[0] == '\xFF' ? Encoding::utf16le : Encoding::utf16be, text);
  } else {
    text = as_utf8(bytes);
  }
  if (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  // Some programs end the file with a null or with DOS's end mark.
  return text.erase(text.find_last_not_of(std::string_view("\0\x1A \r\n", 5)) + 1);
}

/// The part of the definition `text` to quote for an error at `position`. A code is quoted whole, a
/// PROJ string by the parameter at fault, and WKT by a short stretch from that position.
std::string part_at_fault(const std::string& text, std::size_t position) {
  const std::size_t mark = text.find_first_of("[(=");
  if (mark == std::string::npos) return printable(text, 60);
  position = std::min(position, text.size());
  if (text[mark] == '=' && text[position] == '+') ++position;
  if (text[mark] == '=')
    return '+' + printable(text.substr(position, text.find(' ', position) - position), 60);
  if (position == text.size()) return fmt::format("at the end of '{}'", printable(text, 40));
  const std::size_t end = std::min(text.find_first_of("]\r\n", position), text.size());
  return fmt::format("character {} of the WKT, at '{}'", position + 1,
                     printable(text.substr(position, end + 1 - position), 60));
}

}  // namespace

bool is_definition(const std::string& text) {
  return text.find_first_of("=[(:./\\") != std::string::npos || is_all_digits(text) ||
         plain_name(text).starts_with("epsg") || plain_name(text) == "crs84" ||
         is_plain_file(text) || grid_named_in(text, Setting::value).names_grid();
}

ReferenceSystem system_defined_by(const std::string& text, std::string_view option) {
  Result<ReferenceSystem> system = parse_reference_system(text);
  if (system) return *system;
  std::string where(option);
  std::string definition = text;
  if (is_plain_file(text)) {
    definition = definition_in_file(text);
    where += ": " + printable(text);
    system = parse_reference_system(definition);
    if (system) return *system;
  } else if (const GridName name = grid_named_in(text, Setting::value);
             name.names_grid() && text.find_first_of("=[:") == std::string::npos) {
    if (const std::optional<ReferenceSystem> named = system_of(name)) return *named;
    throw UsageError(fmt::format(
        "{}: '{}' is not a whole name of a grid; give a datum with a known shift, a zone and its "
        "hemisphere, as in 'NAD83 UTM 33 south', and no other word",
        option, printable(text, 60)));
  } else if (text.find_first_of("=[") == std::string::npos &&
             text.find("://") == std::string::npos &&
             text.find_first_of("./\\") != std::string::npos) {
    throw UsageError(fmt::format("{}: there is no file '{}'", option, printable(text)));
  }
  throw UsageError(fmt::format("{}: {}: {}", where,
                               part_at_fault(definition, system.error().position),
                               system.error().message));
}

std::vector<std::string> items_of(const std::string& list) {
  std::vector<std::string> items;
  for (std::size_t start = 0; start < list.size();) {
    const std::size_t end = std::min(list.find(',', start), list.size());
    items.push_back(list.substr(start, end - start));
    start = end + 1;
  }
  return items;
}

std::vector<std::string> outputs_of(const std::string& list) {
  if (is_plain_file(list)) return {list};
  std::vector<std::string> outputs;
  for (const std::string& item : items_of(list)) {
    const std::string last = outputs.empty() ? "" : outputs.back();
    const bool is_in_wkt = std::ranges::count(last, '[') > std::ranges::count(last, ']') ||
                           (last.ends_with(']') && item.find('[') != std::string::npos);
    // The name of a form is one word that starts with a letter. Any other item after a PROJ string
    // continues that string, as the numbers in "+towgs84=1,2,3" do.
    const bool is_in_string =
        last.find('=') != std::string::npos &&
        (item.empty() || !is_letter(item[0]) || item.find_first_of(" .") != std::string::npos);
    if (is_in_wkt || is_in_string || item.starts_with("crs:EPSG:")) {
      outputs.back() += ',' + item;
    } else {
      outputs.push_back(item);
    }
  }
  return outputs;
}

}  // namespace converter
