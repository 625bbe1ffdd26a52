#pragma once

#include <string_view>

namespace unigrid {

/// The release, as major.minor.patch. The build reads it from this line.
inline constexpr std::string_view version = "1.2.0";

}  // namespace unigrid
