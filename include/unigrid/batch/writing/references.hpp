// A tile of MGRS references in parts, and the step that joins the parts into texts. Vectors find
// the parts, either from points or from keys.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "../../characters/words.hpp"
#include "../../mgrs/write.hpp"
#include "../../vectors/word_pack.hpp"
#include "../tile.hpp"
#include "letter_tables.hpp"

namespace unigrid::detail {

/// A reference without its digits, as the indices that find its zone and letters in
/// `letter_tables`.
struct alignas(8) ReferenceHead {
  /// The zone's code plus `zone_bias`. 0 means that the vectors could not spell this reference, and
  /// the calls for one point must.
  std::uint8_t zone;
  std::uint8_t band;  ///< the band in UTM; the column in UPS, where that decides the first letter
  std::uint8_t column;
  std::uint8_t row;
  std::uint8_t half_size;  ///< the characters in each half of the digits, with any space before it
};
static_assert(sizeof(ReferenceHead) == sizeof(std::uint64_t));

/// Packs the fields of a `ReferenceHead` into one whole number, with a byte for each: the first
/// field is multiplied by 1, the second by 2^8, and so on. `row_start` is the row offset of the
/// reference's lettering, which is what the function `row_start` gives for an odd zone. `Shared` is
/// `double` if the whole batch has one lettering and one number of digits, and otherwise `T`.
template <Lane T, Lane Shared>
UNIGRID_INLINE T head_of(const T& code, const T& band, const T& column, const T& row,
                         const Shared& row_start, const Shared& half_size) noexcept {
  const T in_utm = mul_add(band, 0x1p8, T(row_start * 0x1p24));
  return select(absolute(code) >= polar_code, column * 0x1p8, in_utm) +
         mul_add(row, 0x1p24,
                 mul_add(column, 0x1p16,
                         code + T(mul_add(half_size, 0x1p32, LetterTables::zone_bias))));
}

struct References {
  std::array<ReferenceHead, Tile::capacity> heads;
  Tile::Words eastings;  ///< as characters
  Tile::Words northings;

  /// Writes the references from index `first` on. Stops at the first head whose `zone` is 0 and
  /// returns its index, or else returns the size of `texts`.
  UNIGRID_FUNCTION std::size_t write(batch::Column<MgrsText> texts, std::size_t first,
                                     Spacing spacing) const noexcept {
    const bool spaced = spacing == Spacing::spaced;
    const std::uint64_t to_square = spaced ? 0x1'0000 : 0x100;
    const std::uint64_t space = spaced ? std::uint64_t{' '} << 8U : 0;
    const int letters_size = spaced ? 4 : 3;
    std::size_t i = first;
    for (; i < texts.size() && heads[i].zone != 0; ++i) {
      const ReferenceHead& head = heads[i];
      const ZoneLetters& zone = letter_tables.zones[head.zone];
      const std::uint64_t square = letter(letter_tables.columns, zone.columns, head.column) |
                                   letter(letter_tables.rows, zone.rows, head.row) << 8U;
      const std::uint64_t letters =
          letter(letter_tables.bands, zone.bands, head.band) + space + square * to_square;
      const std::uint64_t easting = eastings[i];
      const std::uint64_t northing = northings[i];
      const int half_size = head.half_size;
      MgrsText& text = texts[i];
      text = {};
      TextWriter out(text);
      out.put_bytes(bytes_at<std::uint16_t>(zone.digits.data()), zone.digit_count);
      out.put_bytes(letters, letters_size);
      out.put_bytes(easting, half_size);
      out.put_bytes(northing, half_size);
    }
    return i;
  }

 private:
  template <std::size_t Size>
  UNIGRID_INLINE static std::uint64_t letter(const std::array<char, Size>& table, std::size_t start,
                                             std::size_t index) noexcept {
    return static_cast<unsigned char>(table[start + index]);
  }
};

}  // namespace unigrid::detail
