// British and Irish grid references, such as SX 581 744 and O 159 345.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../characters/digit_halves.hpp"
#include "../datum/shift.hpp"
#include "../mgrs/write.hpp"
#include "epsg.hpp"

namespace unigrid {

/// A grid whose squares have letters. Each value is the grid's EPSG code.
enum class NationalGrid : std::uint16_t {
  british = 27'700,  ///< two letters; 700 km by 1,300 km, on OSGB36
  irish = 29'903,    ///< one letter; 500 km by 500 km, on TM75
};

namespace detail {

struct NationalAccess;

/// Five rows of five squares, from the north-west. The Irish grid is one such block of 100 km
/// squares. The first letter of a British reference picks a 500 km square in the same way, and the
/// second a 100 km square in that.
inline constexpr std::string_view national_letters = "ABCDEFGHJKLMNOPQRSTUVWXYZ";
/// The British grid's origin is the south-west corner of the 500 km square S. The block of letters
/// has two such squares to the west of S and one to its south. These constants are those distances
/// in 100 km squares.
inline constexpr int british_first_column = 10;
inline constexpr int british_first_row = 5;

UNIGRID_CONSTEXPR bool has_square(NationalGrid grid, double column, double row) noexcept {
  const bool is_british = grid == NationalGrid::british;
  return column >= 0 && row >= 0 && column < (is_british ? 7 : 5) && row < (is_british ? 13 : 5);
}

/// The grid is made by the compiler, so a program that uses it needs no table.
template <NationalGrid Code>
inline constexpr Grid national_grid = *grid_from_epsg(static_cast<int>(Code));

/// The `Grid` of a `NationalGrid`. It is a template so that the compiler makes the two grids only
/// in a source file that converts a reference.
template <NationalGrid British = NationalGrid::british, NationalGrid Irish = NationalGrid::irish>
UNIGRID_CONSTEXPR const Grid& grid_of(NationalGrid grid) noexcept {
  return grid == British ? national_grid<British> : national_grid<Irish>;
}

}  // namespace detail

/// A British or Irish grid reference: a square cell with a side of 100 km down to 1 m. As in
/// `Mgrs`, each further pair of digits makes the side ten times smaller.
///
///   Result<NationalReference> tor = parse_national_reference("SX 581 744");
///   Result<LatLon> gps = to_lat_lon(*tor);  // on WGS 84
///   auto text = to_text(*to_national_reference(*gps, NationalGrid::british, 2));  // SX5874
///
/// Latitudes and longitudes here are on WGS 84, so these calls shift the datum. That shift is good
/// to a few metres. References are ordered, and `std::hash` knows them.
class NationalReference {
 public:
  static constexpr int max_digits = 5;

  [[nodiscard]] UNIGRID_INLINE constexpr NationalGrid grid() const noexcept { return grid_; }
  /// The number of digits in the easting, which is also the number in the northing.
  [[nodiscard]] UNIGRID_INLINE constexpr int digits() const noexcept { return digits_; }
  /// The side of the cell in metres.
  [[nodiscard]] UNIGRID_INLINE constexpr double side() const noexcept {
    return detail::metres(1, digits_);
  }

  /// The cell of one digit fewer. Fails for a 100 km square.
  UNIGRID_CONSTEXPR Result<NationalReference> parent() const noexcept {
    if (digits_ == 0) return Error{ErrorCode::no_such_cell, "a 100 km square has no parent cell"};
    return coarser(digits_ - 1);
  }

  /// Whether `other` is this cell, or a finer one inside it.
  [[nodiscard]] UNIGRID_CONSTEXPR bool contains(const NationalReference& other) const noexcept {
    return other.digits_ >= digits_ && other.coarser(digits_) == *this;
  }

  friend UNIGRID_CONSTEXPR std::strong_ordering operator<=>(
      const NationalReference&, const NationalReference&) noexcept = default;
  friend UNIGRID_CONSTEXPR bool operator==(const NationalReference&,
                                           const NationalReference&) noexcept = default;

 private:
  friend struct detail::NationalAccess;

  UNIGRID_INLINE constexpr NationalReference(NationalGrid grid, int digits, std::int64_t column,
                                             std::int64_t row) noexcept
      : grid_(grid), digits_(digits), column_(column), row_(row) {}

  [[nodiscard]] UNIGRID_CONSTEXPR NationalReference coarser(int count) const noexcept {
    const std::int64_t ratio = detail::power_of_ten(digits_ - count);
    return {grid_, count, column_ / ratio, row_ / ratio};
  }

  NationalGrid grid_;
  int digits_;
  std::int64_t column_;  // in sides of the cell, from the grid's origin
  std::int64_t row_;
};

namespace detail {

struct NationalAccess {
  UNIGRID_INLINE static constexpr NationalReference make(NationalGrid grid, int digits,
                                                         std::int64_t column,
                                                         std::int64_t row) noexcept {
    return {grid, digits, column, row};
  }
  UNIGRID_INLINE static constexpr std::int64_t column(const NationalReference& cell) noexcept {
    return cell.column_;
  }
  UNIGRID_INLINE static constexpr std::int64_t row(const NationalReference& cell) noexcept {
    return cell.row_;
  }
};

UNIGRID_CONSTEXPR Error outside_squares(NationalGrid grid) noexcept {
  return {ErrorCode::outside_domain, grid == NationalGrid::british
                                         ? "the point is outside the squares of the British grid"
                                         : "the point is outside the squares of the Irish grid"};
}

}  // namespace detail

/// The cell that holds an easting and a northing of the grid, in metres. The digits are cut off,
/// not rounded. Fails outside the lettered squares, or unless `digits` is from 0 to 5.
UNIGRID_CONSTEXPR Result<NationalReference> to_national_reference(GridPoint point,
                                                                  NationalGrid grid,
                                                                  int digits = 5) noexcept {
  using namespace detail;
  if (digits < 0 || digits > NationalReference::max_digits) {
    return Error{ErrorCode::bad_parameter,
                 "the number of digits for each axis must be from 0 to 5"};
  }
  if (!is_finite(point.easting)) return length_error(point.easting);
  if (!is_finite(point.northing)) return length_error(point.northing);
  if (!has_square(grid, point.easting / 1e5, point.northing / 1e5)) return outside_squares(grid);
  const std::int64_t side = power_of_ten(5 - digits);
  return NationalAccess::make(grid, digits, static_cast<std::int64_t>(point.easting) / side,
                              static_cast<std::int64_t>(point.northing) / side);
}

/// The same for a point on WGS 84.
template <NationalGrid British = NationalGrid::british>
UNIGRID_CONSTEXPR Result<NationalReference> to_national_reference(LatLon point, NationalGrid grid,
                                                                  int digits = 5) noexcept {
  const Grid& map = detail::grid_of<British>(grid);
  const Result<LatLon> own = shift_datum(point, Datum(), map.datum().value_or(Datum()));
  if (!own) return own.error();
  const Result<GridPoint> metres = map.forward(*own);
  if (!metres) return detail::outside_squares(grid);
  return to_national_reference(*metres, grid, digits);
}

/// The easting and northing of the cell's centre or corner, in metres.
[[nodiscard]] UNIGRID_CONSTEXPR GridPoint to_grid_point(const NationalReference& cell,
                                                        Anchor anchor = Anchor::centre) noexcept {
  const double part = anchor == Anchor::centre ? 0.5 : 0;
  return {(static_cast<double>(detail::NationalAccess::column(cell)) + part) * cell.side(),
          (static_cast<double>(detail::NationalAccess::row(cell)) + part) * cell.side()};
}

/// The cell's centre or corner on WGS 84.
template <NationalGrid British = NationalGrid::british>
UNIGRID_CONSTEXPR Result<LatLon> to_lat_lon(const NationalReference& cell,
                                            Anchor anchor = Anchor::centre) noexcept {
  const Grid& map = detail::grid_of<British>(cell.grid());
  return shift_datum(*map.inverse(to_grid_point(cell, anchor)), map.datum().value_or(Datum()),
                     Datum());
}

/// SX581744, or with `Spacing::spaced` SX 581 744.
[[nodiscard]] UNIGRID_CONSTEXPR MgrsText to_text(const NationalReference& cell,
                                                 Spacing spacing = Spacing::compact) noexcept {
  using namespace detail;
  const std::int64_t square = power_of_ten(cell.digits());
  const std::int64_t column = NationalAccess::column(cell);
  const std::int64_t row = NationalAccess::row(cell);
  const auto letter_at = [](std::int64_t east, std::int64_t north) {
    return national_letters[static_cast<std::size_t>((4 - north % 5) * 5 + east % 5)];
  };
  MgrsText text;
  TextWriter out(text);
  if (cell.grid() == NationalGrid::british) {
    out.put(letter_at((column / square + british_first_column) / 5,
                      (row / square + british_first_row) / 5));
  }
  out.put(letter_at(column / square, row / square));
  for (const std::int64_t sides : {column, row}) {
    if (spacing == Spacing::spaced && cell.digits() > 0) out.put(' ');
    out.put_digits(sides % square, cell.digits());
  }
  return text;
}

/// Reads a British reference, which has two letters, or an Irish one, which has one: "SX 581 744",
/// "sx581744" or "O 159 345". An Irish letter may have an I before it. `grid()` tells which it was.
/// Two letters and digits could also be a short MGRS reference; only the caller can know.
UNIGRID_CONSTEXPR Result<NationalReference> parse_national_reference(
    std::string_view text) noexcept {
  using namespace detail;
  Scanner in(text);
  in.skip_spaces();
  const std::size_t start = in.position();
  std::string_view letters = in.take_letters();
  if (letters.size() == 2 && upper(letters[0]) == 'I') letters.remove_prefix(1);
  if (letters.empty() || letters.size() > 2) {
    return Error{ErrorCode::syntax,
                 "expected the two letters of a British square, or the one of an Irish square",
                 start};
  }
  const NationalGrid grid = letters.size() == 2 ? NationalGrid::british : NationalGrid::irish;
  int column = 0;
  int row = 0;
  for (const char letter : letters) {
    const std::size_t index = national_letters.find(upper(letter));
    if (index == std::string_view::npos)
      return Error{ErrorCode::syntax, "no square has the letter I", in.position() - 1};
    column = column * 5 + static_cast<int>(index % 5);
    row = row * 5 + 4 - static_cast<int>(index / 5);
  }
  if (grid == NationalGrid::british) {
    column -= british_first_column;
    row -= british_first_row;
  }
  if (!has_square(grid, column, row))
    return Error{ErrorCode::no_such_cell, "the British grid has no square with these letters",
                 start};
  const Result<Halves> halves = take_halves(in);
  if (!halves) return halves.error();
  if (halves->digits > NationalReference::max_digits)
    return Error{ErrorCode::syntax, "more than 5 digits an axis", halves->east_at};
  const std::int64_t square = power_of_ten(halves->digits);
  return NationalAccess::make(grid, halves->digits, column * square + halves->east,
                              row * square + halves->north);
}

}  // namespace unigrid

template <>
struct std::hash<unigrid::NationalReference> {
  UNIGRID_CONSTEXPR std::size_t operator()(const unigrid::NationalReference& cell) const noexcept {
    using unigrid::detail::hash_with;
    using unigrid::detail::NationalAccess;
    const std::uint64_t kind =
        hash_with(hash_with(0, static_cast<int>(cell.grid())), cell.digits());
    return static_cast<std::size_t>(
        hash_with(hash_with(kind, NationalAccess::column(cell)), NationalAccess::row(cell)));
  }
};
