// Formatters for std::format, with the specifications that fmt.hpp lists. Where the standard
// library has no <format>, this header adds nothing and UNIGRID_HAS_STD_FORMAT is 0.
#pragma once

#include <version>

#include "print/display.hpp"

#if defined(__cpp_lib_format) || (defined(_LIBCPP_VERSION) && _LIBCPP_VERSION >= 170000)
#define UNIGRID_HAS_STD_FORMAT 1

#include <cstdlib>
#include <format>

namespace unigrid::detail {

UNIGRID_FUNCTION inline void refuse_std_spec([[maybe_unused]] const char* message) {
#ifdef __cpp_exceptions
  throw std::format_error(message);
#else
  std::abort();
#endif
}

}  // namespace unigrid::detail

// `Char` is a template parameter, though it must be `char`, so that a program's own formatter for
// one of these types is more specialised and takes the place of this formatter.
template <unigrid::detail::Printable T, std::same_as<char> Char>
struct std::formatter<T, Char> : unigrid::detail::Formatter<T, unigrid::detail::refuse_std_spec> {};

// `MgrsText` and `Text` are also ranges of characters, so C++23's formatter for ranges matches them
// too. Only a full specialisation takes precedence over that formatter.
template <>
struct std::formatter<unigrid::MgrsText, char>
    : unigrid::detail::Formatter<unigrid::MgrsText, unigrid::detail::refuse_std_spec> {};
template <>
struct std::formatter<unigrid::Text, char>
    : unigrid::detail::Formatter<unigrid::Text, unigrid::detail::refuse_std_spec> {};

#else
#define UNIGRID_HAS_STD_FORMAT 0
#endif
