// What a height is measured from, and moving it between the ellipsoid and sea level.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "settings/settings.hpp"

namespace converter {

/// The kind of height that the words of a header or a cell name, as in "alt_amsl" or "480 m HAE".
/// It is `unstated` if they name neither kind, or both.
HeightKind height_kind_in(std::string_view text);

/// A text that ended with a note on its height: the text before the note, and the kind of height
/// that the note names.
struct HeightNote {
  std::string_view before;
  HeightKind kind;
};

/// Finds a note such as "MSL", "(EGM96)" or "above sea level" at the end of a coordinate.
std::optional<HeightNote> height_note_in(std::string_view text);

/// How far sea level is above the ellipsoid of `datum`, at a point on that datum.
unigrid::Result<double> sea_level_at(const GeoidFile& file, const unigrid::Datum& datum,
                                     unigrid::LatLon point);

}  // namespace converter
