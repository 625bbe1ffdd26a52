// The digits that end an MGRS or GEOREF reference: an east half and a north half.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../core/result.hpp"
#include "scanner.hpp"

namespace unigrid::detail {

inline constexpr int max_digits = 11;

struct Halves {
  int digits;  ///< in each
  std::int64_t east;
  std::int64_t north;
  std::size_t east_at;
  std::size_t north_at;
};

/// Skips any spaces and hyphens, and takes the run of digits after them. If no digit follows, it
/// takes nothing at all.
UNIGRID_CONSTEXPR std::string_view take_digit_group(Scanner& in) noexcept {
  Scanner ahead = in;
  ahead.skip_gaps();
  const std::string_view digits = ahead.take_digits();
  if (!digits.empty()) in = ahead;
  return digits;
}

/// Reads the rest of the text as one run of digits to be halved, or as two of equal length.
UNIGRID_CONSTEXPR Result<Halves> take_halves(Scanner& in) noexcept {
  std::string_view first = take_digit_group(in);
  const std::size_t start = in.position() - first.size();
  std::string_view second = take_digit_group(in);
  const std::size_t end = in.position();
  in.skip_spaces();
  if (!in.done()) {
    return Error{ErrorCode::syntax, "unexpected text after the reference", in.position()};
  }
  if (second.empty()) {
    if (first.size() % 2 != 0) {
      return Error{ErrorCode::syntax, "the number of digits is odd", start};
    }
    second = first;
    second.remove_prefix(first.size() / 2);
    first.remove_suffix(second.size());
  }
  if (first.size() != second.size()) {
    return Error{ErrorCode::syntax, "the two groups of digits differ in length",
                 end - second.size()};
  }
  if (first.size() > max_digits) {
    return Error{ErrorCode::syntax, "more than 11 digits an axis", start};
  }
  return Halves{static_cast<int>(first.size()), value_of(first), value_of(second), start,
                end - second.size()};
}

}  // namespace unigrid::detail
