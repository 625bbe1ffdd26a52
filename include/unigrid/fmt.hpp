// Formatters for {fmt} 8 or later, for every public value and for a `Result` of one.
//
// The specification is [[fill]align][width][.precision][type]:
//
//   LatLon, Geodetic   precision: decimals of the last field. Types: d degrees, m minutes,
//                      s seconds, p packed, i ISO 6709, g geo URI, w WKT
//   UtmUps             precision: decimals. Type h: the hybrid, on WGS 84
//   Mgrs               precision: at most this many digits an axis. Types: s spaced, f F-16
//   other numbers      precision: decimals
#pragma once

#include <fmt/format.h>

#include "print/display.hpp"

namespace unigrid::detail {

UNIGRID_FUNCTION inline void refuse_fmt_spec(const char* message) {
  FMT_THROW(fmt::format_error(message));
}

}  // namespace unigrid::detail

// `Char` is a template parameter, though it must be `char`, so that a program's own formatter for
// one of these types is more specialised and takes the place of this formatter.
template <unigrid::detail::Printable T, std::same_as<char> Char>
struct fmt::formatter<T, Char> : unigrid::detail::Formatter<T, unigrid::detail::refuse_fmt_spec> {};

// `MgrsText` and `Text` are also ranges of characters, so the formatter in fmt/ranges.h matches
// them too. Only a full specialisation takes precedence over that formatter.
template <>
struct fmt::formatter<unigrid::MgrsText, char>
    : unigrid::detail::Formatter<unigrid::MgrsText, unigrid::detail::refuse_fmt_spec> {};
template <>
struct fmt::formatter<unigrid::Text, char>
    : unigrid::detail::Formatter<unigrid::Text, unigrid::detail::refuse_fmt_spec> {};
