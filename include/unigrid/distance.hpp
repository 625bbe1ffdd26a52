// How far, and which way: the shortest path between two points on the ellipsoid.
//
//   auto way = unigrid::geodesic_between({39.92, 32.85}, {39.93, 32.86});  // 1401.3 m
//   auto end = unigrid::destination({39.92, 32.85}, 37.59, 1401.3);
//
// Azimuths are degrees clockwise from true north. Heights play no part. unigrid.hpp states the
// units and the promises that all calls share.
#pragma once

// IWYU pragma: begin_exports
#include "ellipsoid/common.hpp"
#include "geodesic/geodesic.hpp"
// IWYU pragma: end_exports
