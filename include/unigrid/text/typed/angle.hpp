// Reading one angle: [label] [hemisphere] degrees [minutes [seconds]] [hemisphere].
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../../core/checks.hpp"
#include "../tokens/angle_tokens.hpp"
#include "plain_angles.hpp"

namespace unigrid {
namespace detail {

enum class AngleRole : std::uint8_t { unknown, latitude, longitude };

struct TypedAngle {
  double value = 0;
  AngleRole role = AngleRole::unknown;
  Form form = Form::decimal_degrees;
  std::size_t position = 0;
  Number first{};  ///< the degrees, or the whole of a packed angle
  int parts = 0;
  bool marked = false;  ///< its last number has a mark of degrees, minutes or seconds
  bool lettered = false;
  char letter = 0;          ///< N, S, E or W, if the angle's own text has one
  bool bare_parts = false;  ///< minutes or seconds that nothing marks as such
};

/// The unsigned angle, in degrees, that `parts` spell. `last` is the index of the last part that
/// was typed: 0 for degrees, 1 for minutes or 2 for seconds. Minutes or seconds in the last part
/// may be exactly 60, which programs write when they round without carrying.
UNIGRID_CONSTEXPR Result<double> sexagesimal(const std::array<Number, 3>& parts,
                                             int last) noexcept {
  if (parts[1].size > 60 || (parts[1].size == 60 && last != 1)) {
    return syntax_error("minutes must be below 60", parts[1].position);
  }
  if (parts[2].size > 60) return syntax_error("seconds must be below 60", parts[2].position);
  if (parts[0].size > 360) return syntax_error("degrees must be at most 360", parts[0].position);
  return in_degrees(parts[0].size, parts[1].size, parts[2].size);
}

/// The unsigned degrees of a packed angle, which has its fields run together. The whole part of
/// `number` ends in `pairs` fields of two digits: 1 for minutes, or 2 for minutes and seconds. So
/// 4830 with one pair is 48.5.
UNIGRID_CONSTEXPR Result<double> unpacked(const Number& number, int pairs) noexcept {
  std::array<Number, 3> parts{number, number, number};
  parts[0].size = floor_quotient(number.size, pairs == 1 ? 100 : 10'000);
  const double rest = number.size - parts[0].size * (pairs == 1 ? 100 : 10'000);
  parts[1].size = pairs == 1 ? rest : floor_quotient(rest, 100);
  parts[2].size = pairs == 1 ? 0 : rest - parts[1].size * 100;
  return sexagesimal(parts, pairs);
}

/// How many fields of two digits follow the degrees of a packed angle.
UNIGRID_CONSTEXPR int packed_pairs(const Number& number) noexcept {
  return number.whole_digits < 4 ? 0 : (number.whole_digits - 2) / 2;
}

UNIGRID_CONSTEXPR Error bad_packing(const Number& number) noexcept {
  return syntax_error(
      "a packed angle is DDMM or DDMMSS, with three digits for a longitude's degrees",
      number.position);
}

/// The unsigned degrees of a number written as DD, DDMM or DDMMSS. A longitude may have one more D.
UNIGRID_CONSTEXPR Result<double> unpacked(const Number& number, AngleRole role) noexcept {
  if (number.whole_digits <= (role == AngleRole::latitude ? 2 : 3)) return number.size;
  const bool odd_latitude = role == AngleRole::latitude && number.whole_digits % 2 != 0;
  if (odd_latitude || number.whole_digits > 7 || number.exponent) return bad_packing(number);
  return unpacked(number, packed_pairs(number));
}

/// Whether a packed longitude has only two digits of degrees, where it should have three. With no
/// latitude to compare it with, it could as well be decimal degrees that have lost their point.
UNIGRID_CONSTEXPR bool lacks_leading_zero(const Number& longitude) noexcept {
  return longitude.whole_digits == 4 || longitude.whole_digits == 6;
}

UNIGRID_CONSTEXPR Result<double> typed_latitude(double lat, std::size_t position) noexcept {
  if (is_missing_mark(lat)) {
    return Error{ErrorCode::latitude_out_of_range,
                 "latitude is outside [-90, 90]; it looks like the mark for a missing value",
                 position};
  }
  const Result<double> valid = checked_latitude(lat);
  return valid ? valid : error_at(position, valid.error());
}

/// Checks a typed longitude, and brings it into [-180, 180]. The conversions accept any number of
/// turns, but no one types more than one, so here more than 360 degrees is an error.
UNIGRID_CONSTEXPR Result<double> typed_longitude(double lon, std::size_t position) noexcept {
  if (within(lon, 360)) return reduced_longitude(lon);
  return syntax_error(
      is_missing_mark(lon)
          ? "longitude is beyond 360 degrees; it looks like the mark for a missing value"
          : "longitude is beyond 360 degrees; it may have lost its decimal point, or be metres",
      position);
}

/// Whether the angle is one number of three whole digits, with N or S and no mark. That is too
/// large for a latitude, unless it is packed and has lost a zero, as 930.5N for 0930.5N.
UNIGRID_CONSTEXPR bool is_three_digit_latitude(const TypedAngle& angle) noexcept {
  return angle.role == AngleRole::latitude && angle.lettered && angle.parts == 1 && !angle.marked &&
         angle.first.whole_digits == 3 && angle.first.size >= 100 && !angle.first.exponent;
}

class AngleReader {
 public:
  /// `letter_o` is the hemisphere that the letter O stands for, if that is known.
  UNIGRID_CONSTEXPR explicit AngleReader(const TokenReader& in, char letter_o = 0) noexcept
      : in_(in), letter_o_(letter_o) {}

  UNIGRID_CONSTEXPR Result<TypedAngle> run() noexcept {
    angle_.position = in_.peek().position;
    if (in_.take(TokenKind::latitude)) {
      angle_.role = AngleRole::latitude;
    } else if (in_.take(TokenKind::longitude)) {
      angle_.role = AngleRole::longitude;
    }
    if (angle_.role != AngleRole::unknown) in_.take(TokenKind::joiner);
    Token hemisphere = in_.peek().is("NSEWO") ? in_.next() : Token{};
    if (hemisphere.kind != TokenKind::end) in_.take(TokenKind::joiner);
    if (in_.peek().kind != TokenKind::number) return in_.unexpected("expected a number of degrees");
    while (in_.peek().kind == TokenKind::number) {
      if (const Result<int> unit = take_part(); !unit) return unit.error();
    }
    if (hemisphere.kind == TokenKind::end && in_.peek().is("NSEWO")) hemisphere = in_.next();
    if (!in_.done()) return in_.unexpected("unexpected text in an angle");
    if (letter_o_ != 0 && hemisphere.is("O")) hemisphere.letter = letter_o_;
    return finish(hemisphere);
  }

 private:
  /// One number and its mark. Gives its unit: 0 for degrees, 1 for minutes, 2 for seconds.
  UNIGRID_CONSTEXPR Result<int> take_part() noexcept {
    const Number& number = in_.next().number;
    const TokenKind mark = in_.peek().kind;
    const bool marked =
        mark == TokenKind::degrees || mark == TokenKind::minutes || mark == TokenKind::seconds;
    const int unit = marked
                         ? static_cast<int>(in_.next().kind) - static_cast<int>(TokenKind::degrees)
                         : unit_ + 1;
    if (unit_ >= 0) {
      Number& before = parts_[static_cast<std::size_t>(unit_)];
      if (number.sign != 0) return syntax_error("only the degrees take a sign", number.position);
      if (!before.is_whole()) {
        return syntax_error("only an angle's last number can have decimals", number.position);
      }
      if (last_marked_ && !marked && number.whole_digits == 0) {  // as in 51'.498
        before.size += number.size;
        before.point = number.point;
        return unit_;
      }
      angle_.bare_parts = angle_.bare_parts || (!marked && !joined_);
    }
    if (unit <= unit_ || unit > 2 || (unit_ < 0 && unit > 0)) {
      return syntax_error("expected degrees, minutes and seconds, in that order", number.position);
    }
    parts_[static_cast<std::size_t>(unit)] = number;
    unit_ = unit;
    last_marked_ = marked;
    ++angle_.parts;
    joined_ = in_.peek(1).kind == TokenKind::number && in_.take(TokenKind::joiner);
    return unit;
  }

  UNIGRID_CONSTEXPR Result<TypedAngle> finish(const Token& hemisphere) noexcept {
    if (hemisphere.is("O")) {
      return Error{ErrorCode::ambiguous,
                   "O is east in German and Dutch but west in Spanish and French: write E or W",
                   hemisphere.position};
    }
    angle_.lettered = hemisphere.kind != TokenKind::end;
    if (angle_.lettered) {
      const AngleRole role = hemisphere.is("NS") ? AngleRole::latitude : AngleRole::longitude;
      if (angle_.role != AngleRole::unknown && angle_.role != role) {
        return syntax_error("the hemisphere does not fit the label", hemisphere.position);
      }
      if (parts_[0].sign == '-') {
        return Error{ErrorCode::ambiguous,
                     "the minus sign could repeat the hemisphere or reverse it: give one of them",
                     parts_[0].position};
      }
      angle_.role = role;
      angle_.letter = upper(hemisphere.letter);
    }
    if (unit_ > 0) angle_.form = unit_ == 1 ? Form::degrees_minutes : Form::degrees_minutes_seconds;
    angle_.first = parts_[0];
    angle_.marked = last_marked_;
    Result<double> size = parts_[0].size;
    if (angle_.lettered && unit_ == 0 && !last_marked_ && parts_[0].whole_digits > 3) {
      angle_.form = Form::packed;
      size = unpacked(parts_[0], angle_.role);
    } else if (unit_ > 0 || (angle_.lettered && *size > 360 && !is_three_digit_latitude(angle_))) {
      size = sexagesimal(parts_, unit_);
    }
    if (!size) return size.error();
    angle_.value = parts_[0].sign == '-' || hemisphere.is("SW") ? -*size : *size;
    return angle_;
  }

  TokenReader in_;
  char letter_o_;
  TypedAngle angle_;
  std::array<Number, 3> parts_{};
  int unit_ = -1;
  bool last_marked_ = false;
  bool joined_ = false;
};

/// Reads one angle that must have this `role`, from the tokens of `text`. Its range is not checked.
UNIGRID_CONSTEXPR Result<TypedAngle> read_angle_as(AngleRole role, const Tokens& tokens,
                                                   std::string_view text,
                                                   char letter_o = 0) noexcept {
  if (tokens.fault()) return *tokens.fault();
  const Result<TypedAngle> angle = AngleReader(TokenReader(tokens), letter_o).run();
  if (!angle) return angle.error();
  const Scanner in = start_of(text);
  if (in.peek() == '(' && !angle->lettered && tokens[0].number.sign == 0) {
    return Error{ErrorCode::ambiguous,
                 "the brackets could enclose the number or, as in accounts, make it negative: give "
                 "a sign or a hemisphere",
                 in.position()};
  }
  if (angle->role != AngleRole::unknown && angle->role != role) {
    return syntax_error(role == AngleRole::latitude
                            ? "expected a latitude, but this is a longitude"
                            : "expected a longitude, but this is a latitude",
                        angle->position);
  }
  return angle;
}

UNIGRID_NO_INLINE constexpr Result<double> read_any_angle(std::string_view text,
                                                          AngleRole role) noexcept {
  const Result<TypedAngle> angle = read_angle_as(role, tokenize_angles(text, 1), text);
  if (!angle) return angle.error();
  if (role == AngleRole::latitude) return typed_latitude(angle->value, angle->position);
  if (angle->form == Form::packed && lacks_leading_zero(angle->first)) {
    return bad_packing(angle->first);
  }
  return typed_longitude(angle->value, angle->position);
}

UNIGRID_INLINE constexpr Result<double> read_lone_angle(std::string_view text,
                                                        AngleRole role) noexcept {
  Scanner in(text);
  const PlainAngle plain = take_plain_angle(in, letter_place_in(text));
  const bool is_latitude = role == AngleRole::latitude;
  if (plain.found && in.done() && (plain.letter == 0 || plain.is_latitude() == is_latitude) &&
      within(plain.value, is_latitude ? 90 : 180)) {
    return plain.value;
  }
  return read_any_angle(text, role);
}

}  // namespace detail

/// One latitude, in degrees, degrees and minutes, or with seconds too; signed, or with N or S.
UNIGRID_CONSTEXPR Result<double> parse_latitude(std::string_view text) noexcept {
  return detail::read_lone_angle(text, detail::AngleRole::latitude);
}

/// One longitude, in the spellings that `parse_latitude` reads but with E or W, and of at most 360
/// degrees either way. The result is in [-180, 180].
UNIGRID_CONSTEXPR Result<double> parse_longitude(std::string_view text) noexcept {
  return detail::read_lone_angle(text, detail::AngleRole::longitude);
}

}  // namespace unigrid
