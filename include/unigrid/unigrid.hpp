// unigrid: latitude and longitude, UTM, UPS, MGRS and their kin, as NGA.SIG.0012 v2.0.0 defines
// them. MIT licence; see LICENSE in this folder.
//
//   constexpr unigrid::LatLon ankara{.lat = 39.920766, .lon = 32.85411};
//   auto grid = unigrid::to_utm_ups(ankara);               // 36 north 487532 4418973
//   auto text = to_text(*unigrid::to_mgrs(ankara));        // 36SVK8753218973
//   auto back = to_lat_lon(*unigrid::parse_mgrs(text));    // the cell's centre
//
// Angles are degrees, latitude first; lengths are metres. Every call is constexpr and noexcept,
// allocates nothing, keeps no state and ignores the locale. A call that can fail gives a `Result`,
// whose `Error` names the cause. The ellipsoid is WGS 84 unless you give another, as a template
// argument or, at run time, as the last argument; that is not a datum shift.
//
// This header includes the seven layers that it lists. A file that needs only one of them compiles
// faster if it includes that one alone.
//
// Opt-in headers: batch.hpp for arrays of points; datums.hpp for old maps; grids.hpp for EPSG codes
// and PROJ strings; geodesics.hpp for arrays of distances; geoid.hpp for heights above sea level;
// fmt.hpp, format.hpp and ostream.hpp for printing.
#pragma once

// IWYU pragma: begin_exports
#include "cartesian.hpp"
#include "cells.hpp"
#include "distance.hpp"
#include "mgrs.hpp"
#include "projections.hpp"
#include "text.hpp"
#include "utm.hpp"
// IWYU pragma: end_exports
