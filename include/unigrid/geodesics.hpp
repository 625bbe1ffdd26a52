// Distances and azimuths for arrays of pairs of points, and all of unigrid.hpp.
//
//   auto report = unigrid::batch::geodesics(lats1, lons1, lats2, lons2, distances, azimuths);
//
// For one pair at a time, distance.hpp is enough.
#pragma once

// IWYU pragma: begin_exports
#include "batch/geodesics.hpp"
#include "unigrid.hpp"
// IWYU pragma: end_exports
