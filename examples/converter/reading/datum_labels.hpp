// What a cell, a header or an option says about a datum. The library recognises the names of
// datums. This file judges the words around such a name.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include <unigrid/grids.hpp>

namespace converter {

enum class DatumKind : std::uint8_t {
  unstated,  ///< an empty cell
  no_datum,  ///< a date, or a datum for heights
  wgs84,     ///< WGS 84, or a datum within about 2 m of it
  other,     ///< another datum that is known by name, though its shift may not be known
  unknown,   ///< a name that is not known, or several names
};

struct DatumLabel {
  DatumKind kind;
  unigrid::Result<unigrid::Datum> datum;  ///< or why the text gives none
};

/// Finds the datum that `text` names. The name may stand among other words, as in
/// "WGS 84 / UTM zone 12N" or "Tokyo lat/long". The text may also be the EPSG code of any system
/// that is built in.
DatumLabel datum_in(std::string_view text);

DatumLabel label_for_system(const unigrid::ReferenceSystem& system);

/// Whether both name a datum with a known shift, and it can be the same one. A definition with a
/// shift of its own can be any datum on its ellipsoid.
bool are_one_datum(const DatumLabel& one, const DatumLabel& other);

/// The words of a datum's name as a message shows them: "nad 27" gives "NAD27".
std::string shown_datum(std::string_view words);

}  // namespace converter
