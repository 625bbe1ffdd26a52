// UTM, and UPS for the polar caps (NGA.SIG.0012, sections 7 and 10). It includes projections.hpp.
//
//   auto point = unigrid::to_utm_ups(unigrid::LatLon{39.920766, 32.85411});
//   point->zone.number();                    // 36; the easting is 487532.489
//   auto back = to_lat_lon(*point);
//
// unigrid.hpp states the units and the promises that all calls share.
#pragma once

// IWYU pragma: begin_exports
#include "projections.hpp"
#include "utm_ups/administrative.hpp"
#include "utm_ups/limits.hpp"
#include "utm_ups/zone_text.hpp"
// IWYU pragma: end_exports
