// The two file formats of a geoid: PROJ's GTX and GeographicLib's PGM. Both are a header, and then
// rows of big-endian samples from west to east.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "../core/fixed_text.hpp"
#include "../core/result.hpp"
#include "../math/longitude.hpp"
#include "../text/tokens/number.hpp"

namespace unigrid::detail {

/// Where a file's samples lie on the Earth, and what they mean.
struct GeoidLayout {
  std::span<const std::byte> samples;
  std::size_t sample_size = 0;  ///< 4 for GTX's floats, and 2 for PGM's whole numbers
  double offset = 0;            ///< a whole number n stands for `offset + scale n` metres
  double scale = 1;
  double first_lat = 0;
  double first_lon = 0;        ///< in [-180, 180]
  double rows_per_degree = 0;  ///< negative where the rows run southwards
  double columns_per_degree = 0;
  std::int32_t rows = 0;
  std::int32_t columns = 0;
  std::int32_t columns_in_turn = 0;  ///< if the columns go all round; otherwise 0
};

UNIGRID_INLINE constexpr std::uint32_t big_endian_16(const std::byte* at) noexcept {
  return std::to_integer<std::uint32_t>(at[0]) << 8U | std::to_integer<std::uint32_t>(at[1]);
}

UNIGRID_INLINE constexpr std::uint32_t big_endian_32(const std::byte* at) noexcept {
  return big_endian_16(at) << 16U | big_endian_16(at + 2);
}

UNIGRID_CONSTEXPR double big_endian_double(const std::byte* at) noexcept {
  return std::bit_cast<double>(std::uint64_t{big_endian_32(at)} << 32U | big_endian_32(at + 4));
}

inline constexpr Error not_a_geoid{ErrorCode::syntax, "this is not a geoid in GTX or PGM format"};

/// `layout`, if it has just as many samples as its header says.
UNIGRID_CONSTEXPR Result<GeoidLayout> with_checked_size(const GeoidLayout& layout) noexcept {
  const std::uint64_t wanted = static_cast<std::uint64_t>(layout.rows) *
                               static_cast<std::uint64_t>(layout.columns) * layout.sample_size;
  if (layout.samples.size() == wanted) return layout;
  return Error{ErrorCode::size_mismatch,
               layout.samples.size() < wanted
                   ? "the geoid's file is cut short: it has fewer samples than its header says"
                   : "the geoid's file has more samples than its header says"};
}

/// Reads a GTX file. Its header is the south-west sample's latitude and longitude, the step in
/// each, and the counts of rows and columns. The format has no signature, so a file counts as GTX
/// only if those numbers make a grid that fits on the Earth.
UNIGRID_CONSTEXPR Result<GeoidLayout> read_gtx(std::span<const std::byte> file) noexcept {
  constexpr std::size_t header_size = 40;
  if (file.size() < header_size) return not_a_geoid;
  const double south = big_endian_double(file.data());
  const double west = big_endian_double(&file[8]);
  const double lat_step = big_endian_double(&file[16]);
  const double lon_step = big_endian_double(&file[24]);
  const auto rows = static_cast<std::int32_t>(big_endian_32(&file[32]));
  const auto columns = static_cast<std::int32_t>(big_endian_32(&file[36]));
  const auto is_step = [](double step) { return within(step, 180) && step >= 1e-7; };
  if (!within(south, 90.5) || !within(west, 360.5) || !is_step(lat_step) || !is_step(lon_step) ||
      rows < 2 || columns < 2) {
    return not_a_geoid;
  }
  if (south + (rows - 2) * lat_step > 90 || (columns - 2) * lon_step > 360.001) {
    return Error{ErrorCode::size_mismatch,
                 "the geoid's header gives more rows or columns than fit on the Earth"};
  }
  // Some files round their steps. So the columns count as going all round the Earth if 360 degrees
  // is within a hundredth of a whole number of steps, and the file has at least that many columns.
  const double in_turn = nearest(360 / lon_step);
  const bool goes_round = in_turn <= columns && absolute(360 / lon_step - in_turn) < 0.01;
  return with_checked_size({file.subspan(header_size), 4, 0, 1, south, reduced_longitude(west),
                            1 / lat_step, 1 / lon_step, rows, columns,
                            goes_round ? static_cast<std::int32_t>(in_turn) : 0});
}

/// Takes the words of a PGM file's header.
class PgmHeader {
 public:
  UNIGRID_CONSTEXPR explicit PgmHeader(std::span<const std::byte> file) noexcept : rest_(file) {}

  /// Takes the next word and the one character that ends it, and gives the word. A long word is cut
  /// short.
  UNIGRID_CONSTEXPR MgrsText take_word() noexcept {
    while (is_one_of(peek(), " \t\r\n")) rest_ = rest_.subspan(1);
    MgrsText word;
    TextWriter out(word);
    for (ended_line_ = false; !rest_.empty();) {
      const char c = peek();
      rest_ = rest_.subspan(1);
      ended_line_ = c == '\n';
      if (is_one_of(c, " \t\r\n")) break;
      if (word.size() < 30) out.put(c);
    }
    return word;
  }

  UNIGRID_CONSTEXPR void finish_line() noexcept {
    for (; !ended_line_ && !rest_.empty(); rest_ = rest_.subspan(1)) ended_line_ = peek() == '\n';
  }

  [[nodiscard]] UNIGRID_CONSTEXPR bool has_ended_line() const noexcept { return ended_line_; }
  [[nodiscard]] UNIGRID_CONSTEXPR std::span<const std::byte> rest() const noexcept { return rest_; }

 private:
  [[nodiscard]] UNIGRID_CONSTEXPR char peek() const noexcept {
    return rest_.empty() ? 'x' : std::to_integer<char>(rest_[0]);
  }

  std::span<const std::byte> rest_;
  bool ended_line_ = false;
};

/// The header is "P5", comments that give the Offset and the Scale, the counts of columns and rows,
/// and 65535. The rows run from pole to pole, and each goes all round from the prime meridian.
UNIGRID_CONSTEXPR Result<GeoidLayout> read_pgm(std::span<const std::byte> file) noexcept {
  PgmHeader header(file);
  if (header.take_word() != "P5") return not_a_geoid;
  Result<TypedNumber> offset = not_a_geoid;
  Result<TypedNumber> scale = not_a_geoid;
  MgrsText word = header.take_word();
  for (; word.view().starts_with('#'); word = header.take_word()) {
    const MgrsText key = word == "#" && !header.has_ended_line() ? header.take_word() : MgrsText();
    if (key == "Offset") offset = parse_number(header.take_word());
    if (key == "Scale") scale = parse_number(header.take_word());
    if (key == "Origin" && (header.take_word() != "90N" || header.take_word() != "0E")) {
      return Error{ErrorCode::syntax,
                   "the PGM geoid does not start at 90N 0E; one that is cropped cannot be read"};
    }
    header.finish_line();
  }
  if (!offset || !scale || !within(offset->value, 1e6) || !within(scale->value, 1e3) ||
      scale->value <= 0) {
    return Error{ErrorCode::syntax, "the PGM file is not a geoid: it lacks a good Offset or Scale"};
  }
  const auto count_in = [](std::string_view digits) {
    const TypedNumber number = parse_number(digits).value_or({});
    return number.mark == 0 && within(number.value, 1e9) ? static_cast<std::int32_t>(number.value)
                                                         : 0;
  };
  const std::int32_t columns = count_in(word);
  const std::int32_t rows = count_in(header.take_word());
  if (columns < 2 || rows < 2 || header.take_word() != "65535") {
    return Error{ErrorCode::syntax, "the PGM geoid's header does not end with its size and 65535"};
  }
  return with_checked_size({header.rest(), 2, offset->value, scale->value, 90, 0,
                            (1 - rows) / 180.0, columns / 360.0, rows, columns, columns});
}

UNIGRID_CONSTEXPR Result<GeoidLayout> read_geoid(std::span<const std::byte> file) noexcept {
  const std::uint32_t start = file.size() < 2 ? 0 : big_endian_16(file.data());
  if (start == 'P' * 0x100 + '5') return read_pgm(file);
  // A TIFF file starts with "II" or "MM". Multiplying a letter by 0x101 puts it in both bytes.
  if (start == 'I' * 0x101 || start == 'M' * 0x101) {
    return Error{ErrorCode::syntax,
                 "this geoid is a GeoTIFF file: convert it with gdal_translate -of GTX"};
  }
  return read_gtx(file);
}

}  // namespace unigrid::detail
