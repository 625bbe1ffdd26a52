// Reading the short references that people give among themselves: WQ 593 274, 593 274 or 593274.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "angle_pair.hpp"
#include "vicinity.hpp"

namespace unigrid {
namespace detail {

UNIGRID_CONSTEXPR Result<ShortReference> split_short(std::string_view text) noexcept {
  Scanner in = start_of(text);
  ShortReference wanted;
  const bool has_square = is_letter(in.peek());
  if (has_square) {
    for (char& letter : wanted.letters) {
      const Result<char> taken = take_square_letter(in);
      if (!taken) return taken.error();
      letter = upper(*taken);
    }
  } else if (!is_digit(in.peek())) {
    return syntax_error("expected the letters of a square, or digits", in.position());
  }
  const Result<Halves> halves = take_halves(in);
  if (!halves) return halves.error();
  // A hyphen with a space before it but none after is the sign of a longitude.
  const std::size_t gap_at = halves->east_at + static_cast<std::size_t>(halves->digits);
  if (!has_square && halves->north_at > gap_at) {
    Scanner gap(first_bytes(text, halves->north_at), gap_at);
    if (gap.skip_spaces() && gap.take_dash() && !gap.skip_spaces()) {
      return syntax_error("digits take no sign", gap_at);
    }
  }
  return ShortReference{wanted.letters, halves->digits, halves->east, halves->north};
}

UNIGRID_CONSTEXPR Result<Mgrs> resolve_short(std::string_view text, const ShortReference& wanted,
                                             const Vicinity& vicinity, Lettering lettering,
                                             const Ellipsoid& ellipsoid) noexcept {
  const Result<Mgrs> cell = only_cell_in(vicinity, wanted, lettering, ellipsoid);
  return cell ? cell : error_at(start_of(text).position(), cell.error());
}

/// The reader of short references. If the options give a vicinity, it reads any text that has the
/// shape of a short reference. Without a vicinity it cannot find the cell, so it gives an error
/// that says what is missing, but only for text that no other reader would take.
UNIGRID_CONSTEXPR Verdict read_short(const Request& request) noexcept {
  const ReadOptions& options = request.options;
  const Result<ShortReference> wanted = split_short(request.text);
  // Two letters alone are more likely a word, unless a label says otherwise.
  if (!wanted || (wanted->digits == 0 && request.family == Family::any)) return std::nullopt;
  if (options.vicinity) {
    return found_as(Form::mgrs, resolve_short(request.text, *wanted, *options.vicinity,
                                              options.mgrs.lettering, *request.ellipsoid));
  }
  const std::size_t start = start_of(request.text).position();
  if (wanted->letters[0] != 0 || request.family == Family::mgrs) {
    return error_at(start, text_errors::no_grid_zone);
  }
  const LatLon angles{static_cast<double>(wanted->easting), static_cast<double>(wanted->northing)};
  // The text is digits alone. It is left to the other readers if it could be angles, even swapped
  // ones, or a mark for a missing value, or metres in a given zone. Fewer than four digits in all
  // always count as angles.
  if (wanted->digits < 2 || looks_swapped(angles) || is_missing_mark(angles.lat) ||
      options.zone.is_valid() || read_pair(request.text, options.order)) {
    return std::nullopt;
  }
  return error_at(start, text_errors::short_mgrs_or_metres);
}

}  // namespace detail

/// Reads a reference that lacks its grid zone, as WQ 593 274, or its square too, as 593274. It is
/// the only such cell that reaches into the vicinity and touches its own grid zone. Fails with
/// `no_such_cell` if there is none, and with `ambiguous` if there are more.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Mgrs> parse_short_mgrs(std::string_view text, const Vicinity& vicinity,
                                                Lettering lettering = Lettering::by_ellipsoid,
                                                const Ellipsoid& ellipsoid = E) noexcept {
  const Result<detail::ShortReference> wanted = detail::split_short(text);
  if (!wanted) return wanted.error();
  return detail::resolve_short(text, *wanted, vicinity, lettering, ellipsoid);
}

}  // namespace unigrid
