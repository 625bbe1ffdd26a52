// The library's errors in the converter's words.
#pragma once

#include <string>
#include <string_view>

#include <unigrid/unigrid.hpp>

#include "settings/settings.hpp"

namespace converter {

inline constexpr std::string_view empty_cell = "a cell of the coordinate is empty";
inline constexpr std::string_view missing_value = "this looks like the mark for a missing value";

inline constexpr std::string_view assumed_encoding =
    "the input is not UTF-8, so its encoding was taken as Windows-1252; if it is another, such as "
    "GBK or Windows-1250, save it as UTF-8";

/// A value for `Error::position` which means that the error concerns the whole text, and not one
/// character of it.
inline constexpr std::size_t whole_text = unigrid::Error::no_position - 1;

inline constexpr unigrid::Error other_grid{
    unigrid::ErrorCode::ambiguous,
    "the row names another grid than its zone, the options, the title or the header do; correct "
    "the one that is wrong",
    whole_text};

/// The message for an error in reading `text`: its cause, and where in the text it lies. If an S
/// after a UTM zone could be a band or a hemisphere, the message gives the place for each. `bytes`
/// is the raw line that `text` was decoded from.
std::string describe(const Settings& settings, const unigrid::Error& error, std::string_view text,
                     std::string_view bytes = {});

}  // namespace converter
