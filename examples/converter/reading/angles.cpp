#include "reading/angles.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "reading/labels.hpp"
#include "reading/messages.hpp"
#include "reading/numbers.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

using namespace unigrid;

/// The latitude or the longitude.
struct Kind {
  std::string_view letters;  ///< the positive hemisphere first
  double limit;
  Result<double> (*parse)(std::string_view) noexcept;
};
constexpr Kind latitude{"NS", 90, parse_latitude};
constexpr Kind longitude{"EW", 180, parse_longitude};

/// An angle as its own cells give it, before a hemisphere column or a direction in its header is
/// applied.
struct OwnAngle {
  double degrees = 0;
  bool has_minus = false;
  bool lettered = false;
};

constexpr Error fault(ErrorCode code, std::string_view message) {
  return {code, message, whole_text};
}

bool has_side(const AngleCells& cells) {
  return cells.side != nullptr || cells.direction > Direction::positive;
}

/// The number of a part that has a column of its own, without a mark such as the ' of 30'.
Result<TypedNumber> part_in(std::string_view cell) {
  while (!cell.empty() && !is_digit(cell.back()) && !is_letter(cell.back())) cell.remove_suffix(1);
  return parse_number(cell);
}

/// Adds up degrees, minutes and seconds, and checks their ranges. The last part that is given may
/// be exactly 60.
Result<OwnAngle> sum_of(const std::array<double, 3>& parts, bool negative, const Kind& kind) {
  if (parts[1] + parts[2] / 60 > 60 || parts[2] > 60) {
    return fault(ErrorCode::syntax, "minutes and seconds must be below 60");
  }
  const double size =
      parts[1] + parts[2] == 0 ? parts[0] : (parts[0] * 3600 + parts[1] * 60 + parts[2]) / 3600;
  if (is_missing_mark(parts[0])) return fault(ErrorCode::syntax, missing_value);
  if (kind.limit == 90 && size > 90) {
    return fault(ErrorCode::latitude_out_of_range, "latitude is outside [-90, 90]");
  }
  if (size > 360) return fault(ErrorCode::syntax, "longitude is beyond 360 degrees");
  const double reduced = size > 180 ? size - 360 : size;
  return OwnAngle{negative ? -reduced : reduced, negative};
}

Result<OwnAngle> in_unit(double number, Unit unit, const Kind& kind) {
  const double size = std::abs(number);
  if (info(unit).size != 0 || is_missing_mark(size)) {
    return sum_of({in_metres_or_degrees(size, unit), 0, 0}, number < 0, kind);
  }
  // The remaining units pack several fields into one number, as DDMM.mm does. The number is scaled
  // to a whole count of millionths of its last field, so that the fields can be separated exactly.
  const double millionths = std::round(size * (unit == Unit::dotted_seconds ? 1e10 : 1e6));
  const double last = std::fmod(millionths, 1e8);
  const double hundreds = (millionths - last) / 1e8;
  if (unit == Unit::packed_minutes) return sum_of({hundreds, last / 1e6, 0}, number < 0, kind);
  return sum_of({std::floor(hundreds / 100), std::fmod(hundreds, 100), last / 1e6}, number < 0,
                kind);
}

/// Reads an angle from numbers in two or three columns. Returns nothing if a cell holds other text.
///
/// The minus sign need not be on the degrees alone. A spreadsheet cannot hold -0, so it writes
/// -0°30' as "0,-30". Some tables also put the sign on every part, as in "-33,-31,-12".
std::optional<Result<OwnAngle>> from_parts(const AngleCells& cells, const Kind& kind) {
  const std::array texts{cells.degrees, *cells.minutes,
                         cells.seconds != nullptr ? *cells.seconds : ""};
  std::array<double, 3> parts{};
  bool negative = false;
  for (std::size_t i = 0; i < (cells.seconds != nullptr ? 3U : 2U); ++i) {
    const double before = parts[0] + parts[1];
    const bool is_whole = parts[0] == std::floor(parts[0]) && parts[1] == std::floor(parts[1]);
    if (texts[i].empty() && !is_whole) continue;
    if (texts[i].empty()) return Error{ErrorCode::syntax, empty_cell};
    const Result<TypedNumber> part = part_in(texts[i]);
    if (!part) return std::nullopt;
    if (!is_whole) return fault(ErrorCode::syntax, "only an angle's last number can have decimals");
    if (part->sign == '-' && !negative && before != 0) {
      return fault(ErrorCode::syntax, "only the degrees take a sign");
    }
    negative = negative || part->sign == '-';
    parts[i] = std::abs(part->value);
  }
  return sum_of(parts, negative, kind);
}

/// Sets `text` to the angle's cells, joined by spaces. In a longitude, a letter O at either end
/// (Ost or Oeste) is replaced by E or W, if the plan says which it means.
void join_cells(const AngleCells& cells, const Kind& kind, std::string& text) {
  text = cells.degrees;
  for (const std::string_view* part : {cells.minutes, cells.seconds}) {
    if (part != nullptr && !part->empty()) text.append(" ").append(*part);
  }
  if (cells.direction == Direction::by_sign || kind.limit == 90 || text.size() < 2) return;
  const char letter = cells.direction == Direction::positive ? 'E' : 'W';
  if (text.front() == 'O' && !is_letter(text[1])) text.front() = letter;
  if (text.back() == 'O' && !is_letter(text[text.size() - 2])) text.back() = letter;
}

Result<OwnAngle> own_angle(const AngleCells& cells, const Kind& kind, std::string& text) {
  if (cells.degrees.empty()) return Error{ErrorCode::syntax, empty_cell};
  if (cells.minutes != nullptr) {
    if (const std::optional<Result<OwnAngle>> sum = from_parts(cells, kind)) return *sum;
  } else if (const auto number =
                 cells.unit != Unit::none ? any_number(cells.degrees) : std::nullopt) {
    return in_unit(*number, cells.unit, kind);
  }
  join_cells(cells, kind, text);
  const Result<double> degrees = kind.parse(text);
  if (!degrees) return degrees.error();
  if (!has_side(cells)) return OwnAngle{*degrees};
  const std::string_view first =
      std::string_view(text).substr(0, text.find_first_of("0123456789") + 1);
  return OwnAngle{*degrees, parse_number(first).value_or({}).sign == '-', is_lettered(text)};
}

/// Applies the hemisphere in the angle's hemisphere column. Fails if the angle's own sign or letter
/// contradicts it.
Result<double> with_side_cell(const OwnAngle& own, const AngleCells& cells, const Kind& kind) {
  const Sides sides = sides_in(*cells.side);
  const char side = kind.limit == 90 ? sides.north_south : sides.east_west;
  if (side == 0) {
    return fault(ErrorCode::syntax,
                 kind.limit == 90 ? "expected north or south" : "expected east or west");
  }
  if (side == 'O' && cells.direction == Direction::by_sign) {
    return fault(ErrorCode::ambiguous,
                 "O is east in German and Dutch but west in Spanish and French: write E or W");
  }
  const bool negative =
      side == 'O' ? cells.direction > Direction::positive : side == kind.letters[1];
  const bool agrees = own.lettered ? own.degrees == 0 || std::abs(own.degrees) == 180 ||
                                         (own.degrees < 0) == negative
                                   : negative || !own.has_minus;
  if (!agrees)
    return fault(ErrorCode::ambiguous, "the angle's sign contradicts its hemisphere's column");
  return negative && !own.lettered && !own.has_minus ? -own.degrees : own.degrees;
}

/// Applies the hemisphere in the angle's hemisphere column, or else the direction in its header.
Result<double> with_side(const OwnAngle& own, const AngleCells& cells, const Kind& kind) {
  if (cells.side != nullptr && !cells.side->empty()) return with_side_cell(own, cells, kind);
  if (own.lettered || cells.direction == Direction::positive) return own.degrees;
  if (cells.direction == Direction::by_sign) {
    if (cells.side != nullptr && !own.has_minus && own.degrees != 0)
      return Error{ErrorCode::syntax, empty_cell};
    return own.degrees;
  }
  if (own.has_minus && cells.direction == Direction::negative) {
    return fault(ErrorCode::ambiguous,
                 "the column is south or west, and the minus sign could repeat or reverse that");
  }
  return -own.degrees;
}

/// The angle with its hemisphere. On any error, also one that `own` holds already, `culprit` gets
/// the angle's text.
Result<double> with_hemisphere(const Result<OwnAngle>& own, const AngleCells& cells,
                               const Kind& kind, std::string& culprit) {
  Result<double> angle = own ? with_side(*own, cells, kind) : own.error();
  if (!angle) join_cells(cells, kind, culprit);
  if (!angle && own && cells.side != nullptr) culprit.append(" ").append(*cells.side);
  return angle;
}

/// Whether the first number of `cell` has four digits or more, and is no mark of a missing value.
bool has_long_number(std::string_view cell) {
  const std::size_t last =
      cell.size() < 4 || is_digit(cell[0]) ? 3 : cell.find_first_of("0123456789") + 3;
  return last < cell.size() && is_digit(cell[last]) && is_digit(cell[last - 1]) &&
         is_digit(cell[last - 2]) && !is_missing_mark(any_number(cell).value_or(0));
}

/// Whether the angle seems to have its degrees and minutes packed into one number, as "4431.8 N"
/// does for 44°31.8'. It must have a hemisphere, and more whole digits than degrees can have.
inline bool looks_packed(const AngleCells& cells) {
  const std::string_view cell = cells.degrees;
  if (cell.empty() || cells.minutes != nullptr || cells.unit != Unit::none) return false;
  if (!has_side(cells) && is_digit(cell.back()) && !is_letter(cell[0])) return false;
  return has_long_number(cell) &&
         (has_side(cells) || cell.find_first_of("NSEWnsew") != std::string_view::npos);
}

/// Reads two angles of which at least one looks packed. A packed angle may have lost its leading
/// zeros, so that 00007.5 looks like 7.5 degrees. That shows only beside the other angle, so both
/// are parsed as one text. A number with no letter is given N or E for that parse, and gets its
/// real hemisphere afterwards.
Result<LatLon> packed_angles(const AngleCells& lat, const AngleCells& lon, std::string& text) {
  std::array<OwnAngle, 2> own;
  std::array<std::string, 2> texts;
  for (std::size_t i = 0; i < 2; ++i) {
    const AngleCells& cells = i == 0 ? lat : lon;
    join_cells(cells, i == 0 ? latitude : longitude, texts[i]);
    const Result<TypedNumber> bare = parse_number(texts[i]);
    own[i] = {0, bare && bare->sign == '-', !bare || !has_side(cells)};
    if (!own[i].lettered)
      texts[i].replace(0, texts[i].find_first_of(".0123456789"), i == 0 ? "N " : "E ");
  }
  text = "lat " + texts[0] + "; lon " + texts[1];
  const Result<LatLon> point = parse_lat_lon(text);
  if (!point) return point.error();
  own[0].degrees = own[0].has_minus && !own[0].lettered ? -point->lat : point->lat;
  own[1].degrees = own[1].has_minus && !own[1].lettered ? -point->lon : point->lon;
  return with_hemisphere(own[0], lat, latitude, text).and_then([&](double north) {
    return with_hemisphere(own[1], lon, longitude, text).transform([&](double east) {
      return LatLon{north, east};
    });
  });
}

Result<LatLon> angles_in(const AngleCells& lat, const AngleCells& lon, std::string& culprit) {
  if ((looks_packed(lat) || looks_packed(lon)) && !lat.degrees.empty() && !lon.degrees.empty()) {
    return packed_angles(lat, lon, culprit);
  }
  const Result<double> north =
      with_hemisphere(own_angle(lat, latitude, culprit), lat, latitude, culprit);
  if (!north && north.error().code == ErrorCode::latitude_out_of_range && lat.unit == Unit::none &&
      parse_latitude(lon.degrees) && parse_longitude(lat.degrees)) {
    return Error{ErrorCode::latitude_out_of_range,
                 "latitude is outside [-90, 90]; the columns may be swapped: see --columns"};
  }
  if (!north) return north.error();
  return with_hemisphere(own_angle(lon, longitude, culprit), lon, longitude, culprit)
      .transform([&](double east) { return LatLon{*north, east}; });
}

/// Whether the angle is one cell, to which no other cell and no header adds anything.
bool is_alone(const AngleCells& cells) {
  return cells.minutes == nullptr && cells.side == nullptr && cells.unit == Unit::none &&
         cells.direction == Direction::by_sign;
}

}  // namespace

Result<LatLon> read_angle_cells(const AngleCells& lat, const AngleCells& lon,
                                std::string& culprit) {
  if (is_alone(lat) && is_alone(lon)) {
    const Result<double> north = parse_latitude(lat.degrees);
    const Result<double> east = parse_longitude(lon.degrees);
    if (north && east && !looks_packed(lat) && !looks_packed(lon)) return LatLon{*north, *east};
  }
  return angles_in(lat, lon, culprit);
}

bool is_lettered(std::string_view angle) {
  if (parse_number(angle)) return false;
  // A hemisphere letter makes the text parse as only a latitude or only a longitude. Without a
  // letter, any text that parses as a latitude also parses as a longitude.
  const Result<double> lat = parse_latitude(angle);
  const Result<double> lon = parse_longitude(angle);
  if (lat || lon) return !lon || (!lat && lat.error().code == ErrorCode::syntax);
  return lon.error().code == ErrorCode::ambiguous && !angle.starts_with('(');
}

}  // namespace converter
