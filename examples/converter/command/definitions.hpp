// The values of --from and --to that define a system: EPSG codes, PROJ strings, WKT, and files that
// contain any of these.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <unigrid/grids.hpp>

namespace converter {

/// The reference systems of the input and the output, where the options define them.
struct Definitions {
  std::optional<unigrid::ReferenceSystem> from;
  std::optional<unigrid::ReferenceSystem> to;
};

/// Whether `text`, which is not the name of a form, is meant as a definition rather than being a
/// misspelt name.
bool is_definition(const std::string& text);

/// The system that `text` defines. `text` may also be the name of a file that holds a definition.
/// Throws `UsageError`.
unigrid::ReferenceSystem system_defined_by(const std::string& text, std::string_view option);

/// The items of a list with commas between them.
std::vector<std::string> items_of(const std::string& list);

/// Splits the value of --to at its commas. A comma inside WKT, a URN, a PROJ string or a file's
/// name does not split it.
std::vector<std::string> outputs_of(const std::string& list);

}  // namespace converter
