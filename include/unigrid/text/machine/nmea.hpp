// Reading the NMEA 0183 sentences that hold a fix: GGA, RMC and GLL.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "../typed/lat_lon.hpp"

namespace unigrid::detail {

/// Where a sentence holds each value, as the index of a field. The sentence's name is field 0, so
/// an index of 0 here means that the sentence has no such field.
struct SentenceLayout {
  std::string_view name;
  std::size_t latitude;  ///< N or S, the longitude, and E or W follow it
  std::size_t status;
  std::string_view valid;  ///< the values of the status that mean a fix
  std::size_t mode;        ///< N for no fix; sentences older than version 2.3 end before it
  std::size_t altitude;    ///< then come its unit, the geoid's height, and that height's unit
};

inline constexpr std::array<SentenceLayout, 3> sentence_layouts{{
    {"GGA", 2, 6, "123456789", 0, 9},
    {"RMC", 3, 2, "A", 12, 0},
    {"GLL", 1, 6, "A", 7, 0},
}};

/// The fields of a sentence, as far as any layout needs them.
class Sentence {
 public:
  /// Takes all from just after the $ up to the checksum.
  UNIGRID_CONSTEXPR explicit Sentence(Scanner& in) noexcept {
    for (bool more = true; more; more = in.take(',')) fields_.push_back(in.take_part(",*"));
    end_ = in.position();
  }

  [[nodiscard]] UNIGRID_CONSTEXPR std::size_t size() const noexcept { return fields_.size(); }
  /// A field past the end is empty.
  [[nodiscard]] UNIGRID_CONSTEXPR std::string_view text(std::size_t index) const noexcept {
    return index < size() ? fields_[index].text : std::string_view();
  }
  [[nodiscard]] UNIGRID_CONSTEXPR std::size_t position(std::size_t index) const noexcept {
    return index < size() ? fields_[index].position : end_;
  }
  /// Whether the field is one of these capitals.
  [[nodiscard]] UNIGRID_CONSTEXPR bool is(std::size_t index,
                                          std::string_view capitals) const noexcept {
    return text(index).size() == 1 && is_one_of(upper(text(index)[0]), capitals);
  }

  UNIGRID_CONSTEXPR Result<Number> number(std::size_t index) const noexcept {
    Scanner in(text(index));
    const Result<Number> found = take_number(in, {.exponent = false});
    if (!found || !in.done() || found->size > length_limit) {
      return syntax_error("expected a number in this field", position(index));
    }
    Number placed = *found;
    placed.position = position(index);
    return placed;
  }

  /// Reads degrees and minutes from the field at `index`. The next field must be one of the two
  /// letters of `hemispheres`, and the second of those letters makes the angle negative.
  UNIGRID_CONSTEXPR Result<double> angle(std::size_t index,
                                         std::string_view hemispheres) const noexcept {
    const Result<Number> packed = number(index);
    if (!packed) return packed.error();
    if (packed->sign != 0 || packed_pairs(*packed) > 1) return bad_packing(*packed);
    if (!is(index + 1, hemispheres)) {
      return syntax_error("expected N or S after the latitude, and E or W after the longitude",
                          position(index + 1));
    }
    const Result<double> degrees = unpacked(*packed, 1);
    return degrees && upper(text(index + 1)[0]) == hemispheres[1] ? -*degrees : degrees;
  }

 private:
  FixedVector<TextPart, 16> fields_;
  std::size_t end_ = 0;
};

/// Whether the rest of the text is nothing, or a star and the checksum of `body`.
UNIGRID_CONSTEXPR bool has_right_checksum(std::string_view body, Scanner in) noexcept {
  if (!in.take('*')) return true;
  unsigned sum = 0;
  for (const char c : body) sum ^= static_cast<unsigned char>(c);
  return in.rest().size() == 2 && hex_value(in.peek()) == static_cast<int>(sum / 16) &&
         hex_value(in.peek(1)) == static_cast<int>(sum % 16);
}

UNIGRID_CONSTEXPR Result<Coordinate> read_fix(const Sentence& sentence,
                                              const SentenceLayout& layout) noexcept {
  const std::size_t lat_at = layout.latitude;
  // Only the oldest GLL has no status: it ends with the longitude or the time.
  const bool has_status = layout.name != "GLL" || layout.status < sentence.size();
  const bool void_mode = layout.mode != 0 && sentence.is(layout.mode, "N");
  if (void_mode || (has_status && !sentence.is(layout.status, layout.valid)) ||
      sentence.text(lat_at).empty()) {
    return Error{ErrorCode::missing_position, "the sentence says that the receiver has no fix",
                 sentence.position(void_mode ? layout.mode : layout.status)};
  }
  const Result<double> lat = sentence.angle(lat_at, "NS");
  if (!lat) return lat.error();
  const Result<double> lon = sentence.angle(lat_at + 2, "EW");
  if (!lon) return lon.error();
  // Some receivers drop leading zeros, so 233.25 is 2 degrees and 33.25 minutes. But if both fields
  // are that short, they could be decimal degrees from a program that does not know the format.
  if (sentence.number(lat_at)->whole_digits <= 2 &&
      sentence.number(lat_at + 2)->whole_digits <= 3) {
    return bad_packing(*sentence.number(lat_at));
  }
  if (!within(*lon, 180)) {
    return syntax_error("longitude is beyond 180 degrees", sentence.position(lat_at + 2));
  }
  const Result<Coordinate> point =
      found_as(Form::nmea,
               typed_point({*lat, *lon}, sentence.position(lat_at), sentence.position(lat_at + 2)));
  // The altitude is above sea level, so it gives a height only together with the geoid's.
  const std::size_t altitude_at = layout.altitude;
  if (altitude_at == 0 || !sentence.is(altitude_at + 1, "M") ||
      !sentence.is(altitude_at + 3, "M")) {
    return point;
  }
  const Result<Number> altitude = sentence.number(altitude_at);
  const Result<Number> geoid = sentence.number(altitude_at + 2);
  return altitude && geoid ? with_height(point, altitude->value() + geoid->value()) : point;
}

UNIGRID_CONSTEXPR Verdict read_nmea(const Request& request) noexcept {
  if (!is_one_of(start_of(request.text).peek(), "$!")) return std::nullopt;
  Scanner in = start_of(trimmed_end(request.text));
  in.advance();
  const std::string_view body = Scanner(in).take_until("*");
  const Sentence sentence(in);
  if (!has_right_checksum(body, in)) {
    return syntax_error("the checksum is wrong, so the sentence was damaged", in.position());
  }
  // Two letters name the talker; but a P starts a maker's own sentence, such as $PGRMC.
  std::string_view name = sentence.text(0);
  if (name.size() == 5 && upper(name[0]) != 'P') {
    name.remove_prefix(2);
    for (const SentenceLayout& layout : sentence_layouts) {
      if (same_word(name, layout.name)) return read_fix(sentence, layout);
    }
  }
  return Error{ErrorCode::missing_position, "only GGA, RMC and GLL sentences are read",
               sentence.position(0)};
}

}  // namespace unigrid::detail
