#include <unigrid/grids.hpp>

#include "support/batches.hpp"

namespace {

template <class Projection>
void compare_projection(const Projection& p) {
  compare<GridPoint>(
      mixed_point, [&](LatLon x) { return p.forward(x); },
      [&](auto& in, auto& out, Set set) { return batch::forward(p, in, out, set); },
      [&](Span a, Span b, Span /*c*/, Set set) { return batch::forward(p, a, b, a, b, set); });
  compare<LatLon>(
      mixed_plane, [&](GridPoint x) { return p.inverse(x); },
      [&](auto& in, auto& out, Set set) { return batch::inverse(p, in, out, set); },
      [&](Span a, Span b, Span /*c*/, Set set) { return batch::inverse(p, a, b, a, b, set); });
  compare<ScaleConvergence>(
      mixed_point, [&](LatLon x) { return p.scale_convergence(x); },
      [&](auto& in, auto& out, Set set) { return batch::scale_convergence(p, in, out, set); },
      [&](Span a, Span b, Span /*c*/, Set set) {
        return batch::scale_convergence(p, a, b, a, b, set);
      });
}

}  // namespace

TEST_CASE("batch: projections equal one point at every length") {
  compare_projection(*TransverseMercator<>::make(
      {.central_meridian = 31.25, .scale = 0.99, .origin_lat = 12, .false_easting = 5e5}));
  compare_projection(*PolarStereographic<dynamic_ellipsoid>::make(
      {.pole = south, .central_meridian = 70.5, .standard_parallel = -71}, airy1830));
}

TEST_CASE("batch: grids equal one point, in any unit and with any axes") {
  compare_projection(*grid_from_epsg(27700));
  compare_projection(*parse_proj_string("+proj=tmerc +lon_0=31 +y_0=1e7 +to_meter=1.5 +axis=seu"));
  compare_projection(*parse_proj_string("+proj=stere +lat_0=-90 +axis=wnu"));
}
