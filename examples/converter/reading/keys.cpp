#include "reading/keys.hpp"

#include <charconv>
#include <cstdint>

#include "input/spaces.hpp"

namespace converter {

using namespace unigrid;

Result<Mgrs> read_key(std::string_view text, const Ellipsoid& ellipsoid) {
  const std::string_view word = trimmed(text);
  // If the number is too large, `from_chars` leaves this at 0, which is not a valid key.
  std::uint64_t key = 0;
  const char* const end = std::from_chars(word.data(), word.data() + word.size(), key).ptr;
  const std::string_view rest = word.substr(static_cast<std::size_t>(end - word.data()));
  // A data frame turns a column of integers that has a missing value into floating point, and then
  // writes ".0" after each number.
  if (end == word.data() || !(rest.empty() || rest == ".0" || rest == ",0")) {
    const bool is_rounded = end != word.data() &&
                            rest.find_first_of("Ee") != std::string_view::npos &&
                            rest.find_first_not_of("0123456789.,Ee+") == std::string_view::npos;
    return Error{ErrorCode::syntax,
                 is_rounded ? "a key with an exponent may have lost digits, as in a spreadsheet"
                            : "a key is a whole number, in digits alone",
                 static_cast<std::size_t>(end - text.data())};
  }
  const Result<Mgrs> cell = mgrs_from_key(key);
  if (!cell) return cell;
  // The position is not needed. The call is made because only it detects a key that was made for an
  // ellipsoid with the other lettering scheme.
  const Result<LatLon> place = to_lat_lon(*cell, Anchor::centre, ellipsoid);
  return place ? cell : place.error();
}

}  // namespace converter
