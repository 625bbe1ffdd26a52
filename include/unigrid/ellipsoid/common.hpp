// Every layer's public header includes this: the ellipsoids, `Result` and `version`.
#pragma once

// IWYU pragma: begin_exports
#include "../core/other_results.hpp"
#include "../core/version.hpp"
#include "catalogue.hpp"
// IWYU pragma: end_exports
