// Comparing datums, and naming them in messages.
#pragma once

#include <string>

#include <unigrid/datums.hpp>

namespace converter {

/// The largest uncertainty, in metres, of a datum that counts as WGS 84. Most of NGA's solutions
/// for NAD 83 have this uncertainty, from a standard error of 2 m on each of three axes.
inline constexpr double wgs84_uncertainty_limit = 3.5;

/// Interns a datum: returns a pointer to a copy that lasts as long as the program. Identical datums
/// share one copy, so a row needs to store only the pointer. Text can name only a limited number of
/// datums, so the copies stay few.
const unigrid::Datum* interned(const unigrid::Datum& datum);

/// Whether the two have the same shift, or are two of NGA's solutions (regional shifts) for one
/// datum, as NAS-A and NAS-C are for NAD 27.
bool is_same_datum(const unigrid::Datum& one, const unigrid::Datum& other);

/// Whether both axes agree to within 3 cm. That is close enough to tell apart all the ellipsoids
/// that datums use.
bool is_same_ellipsoid(const unigrid::Ellipsoid& one, const unigrid::Ellipsoid& other);

/// The datum as a message shows it: its code and name, as in "NAS-C (NORTH AMERICAN 1927, CONUS)",
/// or its name alone.
std::string title_of(const unigrid::Datum& datum);

/// Why `point` cannot be shifted from or to `datum`, and which solutions would cover it.
std::string outside_message(const unigrid::Datum& datum, unigrid::LatLon point);

/// A table of NGA's solutions, for --list-datums.
std::string list_of_datums();

}  // namespace converter
