// What the header of every layer gives: the ellipsoids, a `Result` of any type, and the version.
#pragma once

// IWYU pragma: begin_exports
#include "../core/other_results.hpp"
#include "../core/version.hpp"
#include "catalogue.hpp"
// IWYU pragma: end_exports
