// How a call says why it failed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../platform/config.hpp"

namespace unigrid {

/// The kind of a failure. Later releases may add kinds.
enum class ErrorCode : std::uint8_t {
  not_finite = 1,         ///< NaN or infinity
  latitude_out_of_range,  ///< past a pole
  outside_domain,         ///< a real position that this system does not cover
  bad_zone,               ///< no such UTM or UPS zone
  bad_ellipsoid,          ///< unknown, too flat, or not the one a reference was made for
  bad_parameter,          ///< an option or a projection parameter
  no_such_cell,           ///< well-formed, but names nothing
  outside_band,           ///< a band letter that does not fit the position
  syntax,                 ///< text that is not well-formed
  ambiguous,              ///< text with more than one reading
  too_long,               ///< text over the length limit
  size_mismatch,          ///< batch arrays of unequal length
  other_datum,            ///< text that names a datum on which its position would be misplaced
  missing_position,  ///< well-formed text that holds no position, such as a sentence with no fix
};

/// Why a call failed.
struct Error {
  static constexpr std::size_t no_position = ~std::size_t{0};

  ErrorCode code{};
  /// Names the cause. It is a string literal, so it is null-terminated and never dangles.
  std::string_view message{};
  /// For text, the offset in bytes of the offending character.
  std::size_t position = no_position;

  /// Whether this is the error `named`, such as `text_errors::no_zone`, at any position.
  [[nodiscard]] UNIGRID_CONSTEXPR bool is(const Error& named) const noexcept {
    return code == named.code && message == named.message;
  }

  friend UNIGRID_CONSTEXPR bool operator==(const Error&, const Error&) noexcept = default;
};

namespace detail {

/// `error`, placed at this offset of a text.
UNIGRID_CONSTEXPR Error error_at(std::size_t position, const Error& error) noexcept {
  return {error.code, error.message, position};
}

}  // namespace detail
}  // namespace unigrid
