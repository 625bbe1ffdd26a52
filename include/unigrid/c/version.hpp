// The function of c.h that names the release.
#pragma once

#include "../c.h"
#include "../core/version.hpp"

// NOLINTBEGIN(misc-definitions-in-headers): one file of a program includes this
const char* unigrid_version() {
  return unigrid::version.data();  // NOLINT(bugprone-suspicious-stringview-data-usage): a literal
}
// NOLINTEND(misc-definitions-in-headers)
