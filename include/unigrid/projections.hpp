// Transverse Mercator and polar stereographic, with parameters of your own (NGA.SIG.0012, sections
// 2 to 6, 8 and 9).
//
//   auto grid = unigrid::TransverseMercator<>::make({.central_meridian = 9, .scale = 0.9996});
//   auto point = grid->forward({.lat = 48, .lon = 11});   // metres east and north
//   auto back = grid->inverse(*point);
//
// unigrid.hpp states the units and the promises that all calls share.
#pragma once

// IWYU pragma: begin_exports
#include "ellipsoid/common.hpp"
#include "ellipsoid/latitudes.hpp"
#include "projection/basic_polar_stereographic.hpp"
#include "projection/basic_transverse_mercator.hpp"
#include "projection/polar_stereographic.hpp"
#include "projection/transverse_mercator.hpp"
// IWYU pragma: end_exports
