// Coordinates as people type and paste them: reading any form, and writing angles and lengths. It
// includes mgrs.hpp and cartesian.hpp, and has GARS and GEOREF too.
//
//   auto found = unigrid::parse_coordinate("48 51 29.9 N, 2 17 40.2 E");
//   auto text = to_text(*to_lat_lon(*found), {.decimals = 5});   // 48.85831 2.29450
//
// unigrid.hpp states the units and the promises that all calls share.
#pragma once

// IWYU pragma: begin_exports
#include "cartesian.hpp"
#include "mgrs.hpp"
#include "text/read.hpp"
#include "text/written/lat_lon.hpp"
#include "text/written/lengths.hpp"
// IWYU pragma: end_exports
