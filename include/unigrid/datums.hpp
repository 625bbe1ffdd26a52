// Datums, for positions from old maps and local surveys.
//
//   constexpr unigrid::Datum ed50 = *unigrid::find_datum("ED50");
//   auto gps = unigrid::shift_datum(unigrid::LatLon{48.78, 9.18}, ed50, unigrid::Datum());
//
// `Datum()` is WGS 84. `batch::shift_datum` shifts arrays, and `parse_coordinate_on_datum` reads
// text that names its datum. The shifts are NGA's, and are good to metres: for centimetres, use
// PROJ with a country's grid files.
#pragma once

// IWYU pragma: begin_exports
#include "batch/datums.hpp"
#include "batch/span_pointers.hpp"
#include "datum/datum.hpp"
#include "datum/find.hpp"
#include "datum/read.hpp"
#include "datum/shift.hpp"
#include "unigrid.hpp"
// IWYU pragma: end_exports
