// Positions as X, Y and Z in metres: from the Earth's centre, or from an origin of your own.
//
//   auto xyz = unigrid::to_geocentric({.lat = 48, .lon = 11, .height = 500});
//   auto frame = unigrid::LocalCartesian<>::make({.origin = {48, 11, 500}});
//   auto offset = frame->forward({48.001, 11.002, 510});   // east, north and up
//
// unigrid.hpp states the units and the promises that all calls share.
#pragma once

// IWYU pragma: begin_exports
#include "cartesian/geocentric.hpp"
#include "cartesian/local.hpp"
#include "ellipsoid/common.hpp"
// IWYU pragma: end_exports
