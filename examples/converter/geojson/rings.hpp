// The geometry of GeoJSON's rings, in the plane of longitude and latitude. A ring here is open: its
// last point joins its first.
#pragma once

#include <vector>

#include <unigrid/unigrid.hpp>

namespace converter {

using Ring = std::vector<unigrid::LatLon>;

/// Returns the ring unchanged, unless it crosses the meridian of 180 degrees. It is then cut there,
/// and the result has a ring for each side that it reaches into.
std::vector<Ring> cut_at_antimeridian(Ring ring);

/// Whether the ring runs anticlockwise around some area, and nowhere crosses or touches itself.
/// That is what makes a polygon valid. A point may be repeated.
bool is_valid(Ring ring);

/// The least valid box around a ring, even one that is only a line or a point.
Ring box_around(const Ring& ring);

}  // namespace converter
