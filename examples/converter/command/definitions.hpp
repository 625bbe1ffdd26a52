// The values of --from and --to that define a system: EPSG codes, PROJ strings, WKT, and files of
// those.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <unigrid/grids.hpp>

namespace converter {

/// The system of each side, where the options give one.
struct Definitions {
  std::optional<unigrid::ReferenceSystem> from;
  std::optional<unigrid::ReferenceSystem> to;
};

/// Whether a value that is no form's name is meant as a definition, rather than a misspelt name.
bool is_definition(const std::string& text);

/// The system that `text` defines, or that the file of that name does. Throws `UsageError`.
unigrid::ReferenceSystem system_defined_by(const std::string& text, std::string_view option);

/// The items of a list with commas between them.
std::vector<std::string> items_of(const std::string& list);

/// The items of --to. The commas inside WKT, a URN, a PROJ string or a file's name part none.
std::vector<std::string> outputs_of(const std::string& list);

}  // namespace converter
