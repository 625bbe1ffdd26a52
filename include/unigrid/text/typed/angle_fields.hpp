// Reading an angle from the columns of a table, which may hold its parts and its hemisphere apart.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "angle_pair.hpp"

namespace unigrid {

enum class AngleKind : std::uint8_t { latitude, longitude };

/// The texts of one angle, and what is known of it apart from them.
struct AngleFields {
  std::string_view degrees{};  ///< or the whole angle
  std::string_view minutes{};
  std::string_view seconds{};
  /// 'N', 'S', 'E' or 'W': where an angle with no letter of its own lies, unless a minus sign
  /// reverses that. With it, the angle may be packed or have dashes, as one with a letter may.
  char hemisphere = 0;
  char letter_o = 0;  ///< 'E' or 'W', if it is known whether the letter O is Ost or Oeste
};

/// An angle, and how its own texts gave its side.
struct ParsedAngle {
  double degrees = 0;
  char sign = 0;    ///< '-' for any kind of dash, or none
  char letter = 0;  ///< 'N', 'S', 'E', 'W' or none

  friend UNIGRID_CONSTEXPR bool operator==(const ParsedAngle&,
                                           const ParsedAngle&) noexcept = default;
};

namespace detail {

UNIGRID_INLINE constexpr bool has_minus(double value) noexcept {
  return std::bit_cast<std::uint64_t>(value) >> 63U != 0;
}

UNIGRID_INLINE constexpr Result<double> typed_angle(AngleKind kind, double degrees,
                                                    std::size_t position) noexcept {
  if (within(degrees, kind == AngleKind::latitude ? 90 : 180)) return degrees;
  return kind == AngleKind::latitude ? typed_latitude(degrees, position)
                                     : typed_longitude(degrees, position);
}

/// Whether the text has four whole digits in its first number, as a packed angle has.
UNIGRID_INLINE constexpr bool may_be_packed(std::string_view text) noexcept {
  if (text.size() < 4) return false;
  // A sign is skipped without a branch, as a processor cannot predict it.
  auto first = static_cast<std::size_t>(!is_digit(text[0]));
  while (first < text.size() && !is_digit(text[first])) ++first;
  return first + 3 < text.size() && is_digit(text[first + 1]) && is_digit(text[first + 2]) &&
         is_digit(text[first + 3]);
}

UNIGRID_CONSTEXPR Tokens tokenize_fields(const AngleFields& fields) noexcept {
  const bool is_whole_angle = fields.minutes.empty() && fields.seconds.empty();
  Tokens tokens = is_whole_angle ? tokenize_angles(fields.degrees, 1) : tokenize(fields.degrees, 1);
  if (is_whole_angle && (!tokens.fault() || fields.hemisphere == 0)) return tokens;
  if (is_whole_angle) tokens = tokenize(fields.degrees, 1, Exponents::never);  // as for 48-51-30
  std::size_t offset = fields.degrees.size() + 1;
  for (const std::string_view part : {fields.minutes, fields.seconds}) {
    if (part.empty()) continue;
    tokens.append(tokenize(part, 1), offset);
    offset += part.size() + 1;
  }
  if (!tokens.fault()) prepare_angles(tokens, 1);
  return tokens;
}

/// Reads an angle and gives it the hemisphere of its fields. Its range is not checked.
UNIGRID_CONSTEXPR Result<TypedAngle> read_fields(AngleRole role,
                                                 const AngleFields& fields) noexcept {
  Result<TypedAngle> angle =
      read_angle_as(role, tokenize_fields(fields), fields.degrees, fields.letter_o);
  if (!angle) return angle;
  angle->role = role;
  if (angle->lettered || fields.hemisphere == 0 || is_missing_mark(angle->value)) return angle;
  angle->lettered = true;
  if (angle->parts == 1 && !angle->marked && angle->first.whole_digits > 3) {
    const Result<double> size = unpacked(angle->first, role);
    if (!size) return size.error();
    angle->form = Form::packed;
    angle->value = with_sign(*size, angle->first.sign == '-');
  }
  if (is_one_of(fields.hemisphere, "SW")) angle->value = -angle->value;
  return angle;
}

/// `parse_angle` for any spelling. The fields are copies, so that a caller whose angle is plain
/// need not build them in memory.
UNIGRID_NO_INLINE constexpr Result<ParsedAngle> read_angle_beside(AngleKind kind,
                                                                  AngleFields fields,
                                                                  AngleFields other) noexcept {
  const bool is_latitude = kind == AngleKind::latitude;
  Result<TypedAngle> angle =
      read_fields(is_latitude ? AngleRole::latitude : AngleRole::longitude, fields);
  if (!angle) return angle.error();
  if (angle->form == Form::packed || may_be_packed(other.degrees)) {
    TypedAngle partner =
        read_fields(is_latitude ? AngleRole::longitude : AngleRole::latitude, other).value_or({});
    partner.position = 0;  // so that a longitude never counts as standing before its latitude
    restore_leading_zero(is_latitude ? *angle : partner, is_latitude ? partner : *angle);
    if (const Maybe<Error> fault = packing_fault(*angle, partner)) return *fault;
  }
  const Result<double> degrees = typed_angle(kind, angle->value, angle->position);
  if (!degrees) return degrees.error();
  return ParsedAngle{*degrees, angle->first.sign == '-' ? '-' : '\0', angle->letter};
}

}  // namespace detail

/// A latitude or a longitude, in any spelling that `parse_lat_lon` takes for it. `other` is the
/// other angle of the position, if there is one: it is needed to detect a packed angle's lost
/// leading zeros. An error's position treats the fields as joined by one character. Fails with
/// `ErrorCode::bad_parameter` if a letter in `fields` is not one for this `kind`.
UNIGRID_INLINE constexpr Result<ParsedAngle> parse_angle(AngleKind kind, const AngleFields& fields,
                                                         const AngleFields& other = {}) noexcept {
  using namespace detail;
  const bool is_latitude = kind == AngleKind::latitude;
  if ((fields.hemisphere != 0 && !is_one_of(fields.hemisphere, is_latitude ? "NS" : "EW")) ||
      (fields.letter_o != 0 && !is_one_of(fields.letter_o, "EW"))) {
    return Error{ErrorCode::bad_parameter, "the hemisphere's letter does not fit the angle"};
  }
  Scanner in(fields.degrees);
  const PlainAngle plain = take_plain_angle(in, letter_place_in(fields.degrees));
  if (!plain.found || !in.done() || !fields.minutes.empty() || !fields.seconds.empty() ||
      (plain.letter != 0 && plain.is_latitude() != is_latitude) ||
      !within(plain.value, is_latitude ? 90 : 180) || may_be_packed(other.degrees)) {
    return read_angle_beside(kind, fields, other);
  }
  if (plain.letter != 0) return ParsedAngle{plain.value, 0, plain.letter};
  const bool reversed = fields.hemisphere == 'S' || fields.hemisphere == 'W';
  return ParsedAngle{reversed ? -plain.value : plain.value,
                     static_cast<char>('-' * static_cast<int>(has_minus(plain.value)))};
}

/// A latitude or a longitude from its degrees, minutes and seconds, with the range that
/// `parse_latitude` or `parse_longitude` allows. Minutes and seconds may add up to exactly 60
/// minutes. The first part that is not 0 gives the sign, and so does a -0 before it. Later parts
/// may repeat a minus, as in {-33, -31, -12}.
UNIGRID_CONSTEXPR Result<double> angle_from_parts(AngleKind kind,
                                                  const std::array<double, 3>& parts) noexcept {
  using namespace detail;
  const double degrees = absolute(parts[0]);
  const double minutes = absolute(parts[1]);
  const double seconds = absolute(parts[2]);
  if (!within(degrees + minutes + seconds, length_limit))
    return Error{ErrorCode::not_finite, "a part of the angle is too large, or is not a number"};
  const bool negative = has_minus(parts[0]) || (degrees == 0 && has_minus(parts[1])) ||
                        (degrees + minutes == 0 && has_minus(parts[2]));
  if (!negative && (has_minus(parts[1]) || has_minus(parts[2])))
    return Error{ErrorCode::syntax, "only the degrees take a sign"};
  if (seconds > 60 || minutes * 60 + seconds > 3600)
    return Error{ErrorCode::syntax, "minutes and seconds must be below 60"};
  const double size = minutes + seconds == 0 ? degrees : in_degrees(degrees, minutes, seconds);
  return typed_angle(kind, with_sign(size, negative), Error::no_position);
}

}  // namespace unigrid
