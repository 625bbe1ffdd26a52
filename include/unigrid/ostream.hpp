// Stream output for every public value, as "{}" prints it with fmt.hpp. The stream's width and fill
// apply; its locale and precision do not.
#pragma once

#include <concepts>
#include <ostream>
#include <utility>

#include "print/display.hpp"

namespace unigrid {
namespace detail {

/// The stream parameter of the library's `operator<<`. A stream reaches it only by a user-defined
/// conversion, so a program's own `operator<<` for the same type is always the better match.
struct AnyStream {
  template <std::convertible_to<std::ostream&> Stream>
  UNIGRID_FUNCTION AnyStream(Stream&& given) noexcept  // NOLINT(*-forwarding-reference-overload)
      : stream(&static_cast<std::ostream&>(std::forward<Stream>(given))) {}

  std::ostream* stream;
};

}  // namespace detail

template <detail::Printable T>
UNIGRID_FUNCTION std::ostream& operator<<(detail::AnyStream out, const T& value) {
  return *out.stream << detail::displayed(value, {}).view();
}

namespace batch {
using unigrid::operator<<;
}  // namespace batch
}  // namespace unigrid
