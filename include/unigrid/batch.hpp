// Arrays of points, converted with the processor's vector instructions. No compiler flag is needed.
//
//   std::vector<double> lats = ..., lons = ..., eastings(n), northings(n);
//   auto report = unigrid::batch::to_utm_ups(lats, lons, zone, eastings, northings);
//   if (!report) ...  // report.failed, report.first_index, report.first_error
//
// Each call takes separate arrays or arrays of structs, of any length and alignment. For members of
// your own structs, or rows of a matrix, pass `batch::column(fixes, &Fix::lat)`. An output may be
// the same array as an input, but must not overlap an input in any other way. A bad point gives NaN
// or empty text, and does not affect the other points. If the lengths differ, nothing is written.
//
// The calls allocate nothing and keep no state, so threads can each convert a part of a batch. The
// results have the same error bounds as the calls for one point, but may differ from those calls in
// the last bit. A last argument named `cap` is the widest instruction set that the call may use.
#pragma once

// IWYU pragma: begin_exports
#include "batch/cartesian.hpp"
#include "batch/gars_georef.hpp"
#include "batch/keys.hpp"
#include "batch/mgrs.hpp"
#include "batch/projections.hpp"
#include "batch/span_pointers.hpp"
#include "batch/utm_ups.hpp"
#include "unigrid.hpp"
// IWYU pragma: end_exports
