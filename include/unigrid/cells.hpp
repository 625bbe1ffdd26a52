// MGRS cells as areas: their outlines and neighbours, the cells of a box or a circle, and the lines
// of the grid. It also has the cells of GARS and GEOREF, and includes mgrs.hpp and distance.hpp.
//
//   for (unigrid::Mgrs cell : *unigrid::cells_within({39.92, 32.85}, 500, 3)) {
//     for (unigrid::LatLon point : *outline(cell)) ...
//   }
//
// unigrid.hpp states the units and the promises that all calls share.
#pragma once

// IWYU pragma: begin_exports
#include "cells/cover.hpp"
#include "cells/grid_borders.hpp"
#include "cells/grid_lines.hpp"
#include "cells/neighbours.hpp"
#include "cells/region_cells.hpp"
#include "distance.hpp"
#include "gars_georef/gars.hpp"
#include "gars_georef/georef.hpp"
#include "mgrs.hpp"
// IWYU pragma: end_exports
