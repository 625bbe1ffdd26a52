// MGRS, USNG and F-16 grid references: making, writing and reading them, and their integer keys
// (NGA.SIG.0012, sections 11 to 14). It includes utm.hpp.
//
//   auto cell = unigrid::to_mgrs(unigrid::LatLon{39.920766, 32.85411});
//   auto text = to_text(*cell);                              // 36SVK8753218973
//   auto centre = to_lat_lon(*unigrid::parse_mgrs(text));
//
// unigrid.hpp states the units and the promises that all calls share.
#pragma once

// IWYU pragma: begin_exports
#include "mgrs/decode.hpp"
#include "mgrs/encode.hpp"
#include "mgrs/key.hpp"
#include "mgrs/read.hpp"
#include "mgrs/write.hpp"
#include "utm.hpp"
// IWYU pragma: end_exports
