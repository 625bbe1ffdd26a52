#include "reading/angles.hpp"

#include <array>
#include <cmath>
#include <optional>

#include "input/cells.hpp"
#include "reading/labels.hpp"
#include "reading/messages.hpp"
#include "reading/numbers.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

using namespace unigrid;

constexpr Error fault(ErrorCode code, std::string_view message) {
  return {code, message, whole_text};
}

bool has_side_cell(const AngleCells& cells) {
  return cells.side != nullptr && !cells.side->empty();
}

/// The angle's texts, with the hemisphere of its side cell, or else of its header. The hemisphere
/// is 0 if the side cell names none.
AngleFields fields_of(const AngleCells& cells, AngleKind kind) {
  AngleFields fields{cells.degrees, cells.minutes != nullptr ? *cells.minutes : "",
                     cells.seconds != nullptr ? *cells.seconds : ""};
  const bool is_negative = cells.direction > Direction::positive;
  const char of_header = (kind == AngleKind::latitude ? "NS" : "EW")[is_negative ? 1 : 0];
  if (kind == AngleKind::longitude && cells.direction != Direction::by_sign)
    fields.letter_o = of_header;
  if (has_side_cell(cells)) {
    const Sides sides = sides_in(*cells.side);
    const char side = kind == AngleKind::latitude ? sides.north_south : sides.east_west;
    fields.hemisphere = side == 'O' ? fields.letter_o : side;
  } else if (cells.side != nullptr || is_negative) {
    fields.hemisphere = of_header;
  }
  return fields;
}

/// The angle of these degrees, minutes and seconds, as `parse_angle` would give it.
Result<ParsedAngle> angle_of(AngleKind kind, const std::array<double, 3>& parts, char hemisphere) {
  const Result<double> degrees = angle_from_parts(kind, parts);
  if (!degrees) return fault(degrees.error().code, degrees.error().message);
  const bool has_minus = std::signbit(parts[0]) || std::signbit(parts[1]) || std::signbit(parts[2]);
  return ParsedAngle{hemisphere == 'S' || hemisphere == 'W' ? -*degrees : *degrees,
                     has_minus ? '-' : '\0'};
}

/// The degrees, minutes and seconds of a number in `unit`.
std::array<double, 3> parts_of(double number, Unit unit) {
  if (info(unit).size != 0 || is_missing_mark(number)) return {in_metres_or_degrees(number, unit)};
  // The remaining units pack several fields into one number, as DDMM.mm does. The number is scaled
  // to a whole count of millionths of its last field, so that the fields can be separated exactly.
  const double millionths = std::round(number * (unit == Unit::dotted_seconds ? 1e10 : 1e6));
  const double last = std::fmod(millionths, 1e8);
  const double hundreds = (millionths - last) / 1e8;
  if (unit == Unit::packed_minutes) return {hundreds, last / 1e6};
  return {std::trunc(hundreds / 100), std::fmod(hundreds, 100), last / 1e6};
}

/// Reads an angle whose cells may be plain numbers in a unit, or in two or three columns.
Result<ParsedAngle> own_angle(const AngleCells& cells, AngleKind kind, const AngleFields& fields,
                              const AngleFields& other) {
  if (cells.degrees.empty()) return Error{ErrorCode::syntax, empty_cell};
  if (cells.minutes == nullptr) {
    if (cells.unit == Unit::none) return parse_angle(kind, fields, other);
    if (const std::optional<double> number = any_number(cells.degrees))
      return angle_of(kind, parts_of(*number, cells.unit), fields.hemisphere);
    // A packed number keeps its unit beside a letter, so that 7.5W is 7.5 minutes in DDMM.mm.
    const std::string_view cell = cells.degrees;
    const std::size_t at = cell.find_first_of(kind == AngleKind::latitude ? "NS" : "EW");
    const auto size =
        parse_number(trimmed(at == 0 ? cell.substr(1) : cell.substr(0, cell.size() - 1)));
    if (info(cells.unit).size != 0 || (at != 0 && at != cell.size() - 1) || !size ||
        size->sign != 0)
      return parse_angle(kind, fields);
    return angle_of(kind, parts_of(size->value, cells.unit), cell[at])
        .transform([&](ParsedAngle own) { return ParsedAngle{own.degrees, 0, cell[at]}; });
  }
  const std::array texts{fields.degrees, fields.minutes, fields.seconds};
  std::array<double, 3> parts{};
  for (std::size_t i = 0; i < (cells.seconds != nullptr ? 3U : 2U); ++i) {
    const bool is_whole = parts[0] == std::floor(parts[0]) && parts[1] == std::floor(parts[1]);
    std::string_view text = texts[i];
    if (text.empty() && !is_whole) continue;
    if (text.empty()) return Error{ErrorCode::syntax, empty_cell};
    // The column says which part this is, so a mark such as the ' of 30' adds nothing.
    while (!text.empty() && !is_digit(text.back()) && !is_letter(text.back()))
      text.remove_suffix(1);
    const Result<TypedNumber> part = parse_number(text);
    if (!part || !is_whole) return parse_angle(kind, fields, other);
    parts[i] = part->value;
  }
  return angle_of(kind, parts, fields.hemisphere);
}

/// The angle's degrees, unless its own sign or letter contradicts its side cell or its header.
Result<double> checked_side(const ParsedAngle& own, const AngleCells& cells, AngleKind kind,
                            char side) {
  const bool has_minus = own.sign == '-' && own.degrees != 0;
  if (has_side_cell(cells)) {
    if (side == 0 && kind == AngleKind::latitude)
      return fault(ErrorCode::syntax, "expected north or south");
    if (side == 0) {
      return sides_in(*cells.side).east_west == 0
                 ? fault(ErrorCode::syntax, "expected east or west")
                 : fault(ErrorCode::ambiguous,
                         "O is east in German and Dutch but west in Spanish and French: write E or "
                         "W");
    }
    const bool has_no_side = own.degrees == 0 || std::abs(own.degrees) == 180;
    if (own.letter != 0 ? own.letter != side && !has_no_side
                        : has_minus && (side == 'N' || side == 'E'))
      return fault(ErrorCode::ambiguous, "the angle's sign contradicts its hemisphere's column");
    return has_minus ? -own.degrees : own.degrees;  // the minus only repeats the S or the W
  }
  if (has_minus && cells.direction == Direction::negative) {
    return fault(ErrorCode::ambiguous,
                 "the column is south or west, and the minus sign could repeat or reverse that");
  }
  const bool is_unsaid = cells.direction == Direction::by_sign && own.letter == 0 && !has_minus;
  if (cells.side != nullptr && is_unsaid && own.degrees != 0)
    return Error{ErrorCode::syntax, empty_cell};
  return own.degrees;
}

/// Reads one angle. On an error, `culprit` gets its cells, joined by spaces.
Result<double> read_angle(const AngleCells& cells, AngleKind kind, const AngleFields& fields,
                          const AngleFields& other, std::string& culprit) {
  const Result<ParsedAngle> own = own_angle(cells, kind, fields, other);
  const Result<double> angle =
      own ? checked_side(*own, cells, kind, fields.hemisphere) : own.error();
  if (angle) return angle;
  culprit = cells.degrees;
  for (const std::string_view* part : {cells.minutes, cells.seconds, own ? cells.side : nullptr}) {
    if (part != nullptr && !part->empty()) culprit.append(" ").append(*part);
  }
  return angle;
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
    const auto north = parse_angle(AngleKind::latitude, {lat.degrees}, {lon.degrees});
    const auto east = parse_angle(AngleKind::longitude, {lon.degrees}, {lat.degrees});
    if (north && east) return LatLon{north->degrees, east->degrees};
  }
  const AngleFields lat_fields = fields_of(lat, AngleKind::latitude);
  const AngleFields lon_fields = fields_of(lon, AngleKind::longitude);
  const Result<double> north =
      read_angle(lat, AngleKind::latitude, lat_fields, lon_fields, culprit);
  if (!north && north.error().code == ErrorCode::latitude_out_of_range && lat.unit == Unit::none &&
      parse_latitude(lon.degrees) && parse_longitude(lat.degrees)) {
    return Error{ErrorCode::latitude_out_of_range,
                 "latitude is outside [-90, 90]; the columns may be swapped: see --columns"};
  }
  if (!north) return north.error();
  return read_angle(lon, AngleKind::longitude, lon_fields, lat_fields, culprit)
      .transform([&](double east) { return LatLon{*north, east}; });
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
