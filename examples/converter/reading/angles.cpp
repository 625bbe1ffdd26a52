#include "reading/angles.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "reading/labels.hpp"
#include "reading/messages.hpp"
#include "reading/numbers.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

using namespace unigrid;

constexpr std::string_view true_minus = "\xE2\x88\x92";

bool is_negative(std::string_view number) {
  return number.starts_with('-') || number.starts_with(true_minus) ||
         number.starts_with("\xE2\x80\x93");  // an en dash
}

std::string_view without_sign(std::string_view number) {
  if (number.starts_with('+') || number.starts_with('-')) return number.substr(1);
  return is_negative(number) ? number.substr(true_minus.size()) : number;
}

/// Whether the cell has a hemisphere letter, and more digits than an angle in degrees has.
bool looks_packed(std::string_view cell) {
  const auto* const first = std::find_if(cell.data(), cell.data() + cell.size(), is_digit);
  return std::find_if_not(first, cell.data() + cell.size(), is_digit) - first > 3 &&
         cell.find_first_of("NSEWnsew") != std::string_view::npos;
}

Result<LatLon> read_texts(std::string_view lat_text, std::string_view lon_text,
                          std::string& culprit) {
  // Whether a packed angle has lost its zeros shows only beside the other angle.
  if (looks_packed(lat_text) || looks_packed(lon_text)) {
    culprit = fmt::format("lat {}; lon {}", lat_text, lon_text);
    const Result<LatLon> point = parse_lat_lon(culprit);
    if (point || point.error().code == ErrorCode::ambiguous) return point;
  }
  const Result<double> lat = parse_latitude(lat_text);
  const Result<double> lon = parse_longitude(lon_text);
  if (lat && lon) return LatLon{*lat, *lon};
  culprit = lat ? lon_text : lat_text;
  if (!lat && lat.error().code == ErrorCode::latitude_out_of_range && parse_latitude(lon_text) &&
      parse_longitude(lat_text)) {
    return Error{ErrorCode::latitude_out_of_range,
                 "latitude is outside [-90, 90]; the columns may be swapped: see --columns"};
  }
  return lat ? lon.error() : lat.error();
}

/// A number in some unit, as text in degrees, or in degrees, minutes and seconds.
std::string in_degrees(double number, Unit unit) {
  if (info(unit).size != 0) return fmt::format("{:.14f}", number * info(unit).size);
  const std::string_view sign = number < 0 ? "-" : "";
  // Counted in whole millionths, so that the fields part exactly.
  const double size = std::abs(number) * (unit == Unit::dotted_seconds ? 1e4 : 1);
  const long long millionths = std::llround(std::min(size, 1e9) * 1e6);
  const long long hundreds = millionths / 100'000'000;
  const double last = static_cast<double>(millionths % 100'000'000) / 1e6;
  return unit == Unit::packed_minutes
             ? fmt::format("{}{} {:.6f}", sign, hundreds, last)
             : fmt::format("{}{} {} {:.6f}", sign, hundreds / 100, hundreds % 100, last);
}

/// A spreadsheet may write 1.2E+01, whose E would be taken for east beside a hemisphere.
std::string without_exponent(std::string_view cell) {
  const std::optional<double> number =
      cell.find_first_of("eE") == std::string_view::npos ? std::nullopt : any_number(cell);
  return number ? fmt::format("{:.14f}", *number) : std::string(cell);
}

/// Writes the degrees, minutes and seconds into `text`. A spreadsheet has no -0, so the sign of an
/// angle below a degree moves to its minutes; some give every part the sign.
std::optional<Error> join_parts(const AngleCells& cells, std::string& text) {
  const bool stands_alone = !cells.minutes && !cells.side && cells.direction == Direction::by_sign;
  text = stands_alone ? std::string(cells.degrees) : without_exponent(cells.degrees);
  if (cells.unit != Unit::none) {
    const std::optional<double> number = any_number(text);
    if (number && !is_missing_mark(*number)) text = in_degrees(*number, cells.unit);
  }
  for (const std::optional<std::string_view>& part : {cells.minutes, cells.seconds}) {
    if (!part) break;
    const std::size_t mark = text.find_last_of(".,");
    const bool is_whole =
        mark == std::string::npos || text.find_first_not_of('0', mark + 1) == std::string::npos;
    if (part->empty()) {
      if (is_whole) return Error{ErrorCode::syntax, empty_cell};
      continue;
    }
    if (is_whole) text.resize(std::min(mark, text.size()));
    const bool only_zeros = text.find_first_not_of("0 ") == std::string::npos;
    if (is_negative(*part) && only_zeros) text.insert(0, "-");
    text.append(" ").append(without_exponent(is_negative(text) ? without_sign(*part) : *part));
  }
  return std::nullopt;
}

/// Puts E or W for an O at either end.
void settle_letter_o(std::string& text, char letter) {
  if (text.size() < 2) return;
  if (text.front() == 'O' && !is_letter(text[1])) text.front() = letter;
  if (text.back() == 'O' && !is_letter(text[text.size() - 2])) text.back() = letter;
}

/// Gives `text` the hemisphere of its own column, where `letters` are "NS" or "EW".
std::optional<Error> add_side(char side, std::string_view letters, std::string& text) {
  const bool says_negative = side == letters[1];
  if (is_lettered(text)) {
    const double own = (letters == "NS" ? parse_latitude(text) : parse_longitude(text)).value_or(0);
    if (own == 0 || std::abs(own) == 180 || (own < 0) == says_negative) return std::nullopt;
  } else if (says_negative || !is_negative(text)) {
    text = fmt::format("{} {}", side, without_sign(text));
    return std::nullopt;
  }
  return Error{ErrorCode::ambiguous, "the angle's sign contradicts its hemisphere's column",
               whole_text};
}

/// Writes the angle into `text` as the library reads it.
std::optional<Error> spell_angle(const AngleCells& cells, std::string_view letters,
                                 std::string& text) {
  if (cells.degrees.empty()) return Error{ErrorCode::syntax, empty_cell};
  if (const std::optional<Error> fault = join_parts(cells, text)) return fault;
  const bool stated = cells.direction != Direction::by_sign;
  const char stated_side = letters[cells.direction > Direction::positive ? 1 : 0];
  if (stated && letters == "EW") settle_letter_o(text, stated_side);
  if (cells.side && !cells.side->empty()) {
    const Sides sides = sides_in(*cells.side);
    const char side = letters == "NS" ? sides.north_south : sides.east_west;
    if (side != 0) return add_side(side == 'O' && stated ? stated_side : side, letters, text);
    text = *cells.side;
    return Error{ErrorCode::syntax,
                 letters == "NS" ? "expected north or south" : "expected east or west", whole_text};
  }
  if (cells.direction == Direction::positive || ((stated || cells.side) && is_lettered(text))) {
    return std::nullopt;
  }
  if (!stated) {
    const bool lacks_side = cells.side && !is_negative(text) && any_number(text) != 0.0;
    return lacks_side ? std::optional(Error{ErrorCode::syntax, empty_cell}) : std::nullopt;
  }
  if (is_negative(text) && cells.direction == Direction::negative &&
      !is_missing_mark(any_number(text).value_or(0))) {
    return Error{ErrorCode::ambiguous,
                 "the column is south or west, and the minus sign could repeat or reverse that",
                 whole_text};
  }
  if (is_missing_mark(any_number(text).value_or(0))) return std::nullopt;
  text = fmt::format("{} {}", letters[is_negative(text) ? 0 : 1], without_sign(text));
  return std::nullopt;
}

/// A short cut for a plain number of at most `limit`, with perhaps a plain letter in its column.
std::optional<double> plain_angle(const AngleCells& cells, std::string_view letters, double limit) {
  if (cells.minutes || cells.unit != Unit::none) return std::nullopt;
  const double degrees = plain_degrees(cells.degrees);
  if (std::abs(degrees) > limit) return std::nullopt;
  if (!cells.side && cells.direction <= Direction::positive) return degrees;
  if (degrees <= 0) return std::nullopt;
  if (!cells.side || *cells.side == letters.substr(1)) return -degrees;
  return *cells.side == letters.substr(0, 1) ? std::optional(degrees) : std::nullopt;
}

}  // namespace

Result<LatLon> read_angle_cells(const AngleCells& lat, const AngleCells& lon,
                                std::string& culprit) {
  const std::optional<double> plain_lat = plain_angle(lat, "NS", 90);
  const std::optional<double> plain_lon = plain_angle(lon, "EW", 180);
  if (plain_lat && plain_lon) return LatLon{*plain_lat, *plain_lon};
  if (const std::optional<Error> fault = spell_angle(lat, "NS", culprit)) return *fault;
  const std::string lat_text = culprit;
  if (const std::optional<Error> fault = spell_angle(lon, "EW", culprit)) return *fault;
  return read_texts(lat_text, std::string(culprit), culprit);
}

bool is_lettered(std::string_view angle) {
  if (plain_number(angle)) return false;
  // With a letter it is an angle of one kind only; without, any latitude is a longitude too.
  const Result<double> lat = parse_latitude(angle);
  const Result<double> lon = parse_longitude(angle);
  if (lat || lon) return !lon || (!lat && lat.error().code == ErrorCode::syntax);
  return lon.error().code == ErrorCode::ambiguous && !angle.starts_with('(');
}

}  // namespace converter
