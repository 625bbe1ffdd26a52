// National and survey grids, by EPSG code, PROJ string or WKT; and British and Irish references.
//
//   constexpr unigrid::Grid grid = *unigrid::grid_from_epsg(27700);
//   auto other = unigrid::parse_grid(text_of_a_prj_file);
//   auto point = grid.forward({.lat = 52.66, .lon = 1.72});
//
// A grid's latitudes and longitudes are on its own datum, to which `shift_datum` brings them.
// `batch::forward` and `batch::inverse` take a grid and arrays.
//
// This header includes an extract of IOGP's EPSG Dataset, which has terms of its own: see
// grid/epsg/NOTICE.
#pragma once

// IWYU pragma: begin_exports
#include "batch/grids.hpp"
#include "datums.hpp"
#include "grid/definition.hpp"
#include "grid/epsg.hpp"
#include "grid/grid.hpp"
#include "grid/national_reference.hpp"
#include "grid/proj_string.hpp"
#include "grid/reference_system.hpp"
// IWYU pragma: end_exports
