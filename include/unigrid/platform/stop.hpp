// Stopping a program that has used a result without testing it.
#pragma once

#include <cstddef>
#include <type_traits>

#include "config.hpp"

// Firmware has no standard error, and must not get the C library's I/O for this message.
#if __STDC_HOSTED__ && \
    (defined(__unix__) || defined(__APPLE__) || defined(_WIN32) || defined(__wasi__))
#define UNIGRID_HAS_STANDARD_ERROR
#include <cstdio>
#endif

#ifndef __GNUC__
#include <cstdlib>
#endif

namespace unigrid::detail {

[[noreturn]] UNIGRID_FUNCTION inline void report_and_trap(
    [[maybe_unused]] const char* cause, [[maybe_unused]] std::size_t size) noexcept {
#ifdef UNIGRID_HAS_STANDARD_ERROR
  static_cast<void>(std::fputs("unigrid: a Result was asked for what it does not hold: ", stderr));
  static_cast<void>(std::fwrite(cause, 1, size, stderr));
  static_cast<void>(std::fputc('\n', stderr));
  static_cast<void>(std::fflush(stderr));
#endif
#ifdef __GNUC__
  __builtin_trap();
#else
  std::abort();
#endif
}

/// Prints the `size` characters of `cause` and stops the program. In a constant expression it
/// causes a compile error instead.
UNIGRID_INLINE constexpr void stop(const char* cause, std::size_t size) noexcept {
  if (std::is_constant_evaluated()) {
    // Writing to a string literal is not allowed in a constant expression, and the compiler's error
    // quotes the literal. That is the only way to make GCC show `cause`.
    char* const asked_a_result_for_what_it_does_not_hold =
        const_cast<char*>(cause);  // NOLINT(*-const-cast)
    *asked_a_result_for_what_it_does_not_hold = 0;
  } else {
    report_and_trap(cause, size);
  }
}

}  // namespace unigrid::detail
