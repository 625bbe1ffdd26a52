// The cells that cover a box.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>

#include "../core/sequence.hpp"
#include "patches.hpp"

namespace unigrid {
namespace detail {

/// Gives the cells of a box. It cuts the box into patches (see patches.hpp), and walks each part of
/// each patch column by column.
class CoverSource {
 public:
  using Item = Mgrs;

  UNIGRID_CONSTEXPR CoverSource(const Bounds& box, EncodingOptions encoding,
                                const Ellipsoid& ellipsoid) noexcept
      : ellipsoid_(ellipsoid), encoding_(encoding), patches_(box) {}

  UNIGRID_CONSTEXPR bool next(Mgrs& reference) noexcept {
    for (;;) {
      if (given_.holds(rows_.first)) rows_.first = given_.last + 1;
      if (rows_.first <= rows_.last) break;
      if (columns_.first > columns_.last && !next_part()) return false;
      column_ = columns_.first++;
      rows_ = rows_in(patch_.parts[part_]);
      given_ = part_ == 0 ? IndexRange{} : rows_in(patch_.parts[0]);
    }
    reference = mgrs_with(make_cell(encoding_, patch_.area, column_, rows_.first++));
    return true;
  }

 private:
  UNIGRID_CONSTEXPR bool next_part() noexcept {
    if (++part_ >= patch_.parts.size()) {
      if (!patches_.next(patch_)) return false;
      part_ = 0;
    }
    columns_ = columns_of(rectangle_around(patch_.quadrant, patch_.parts[part_], ellipsoid_));
    return true;
  }

  [[nodiscard]] UNIGRID_CONSTEXPR IndexRange columns_of(const Rectangle& around) const noexcept {
    return indices_between(around.left, around.right, encoding_.digits,
                           patch_.quadrant.origin().easting, patch_.quadrant.east);
  }

  [[nodiscard]] UNIGRID_CONSTEXPR IndexRange rows_in(const Bounds& part) const noexcept {
    const Quadrant& quadrant = patch_.quadrant;
    const Rectangle around = rectangle_around(quadrant, part, ellipsoid_);
    if (!columns_of(around).holds(column_)) return {};
    const auto column = static_cast<double>(column_);
    const Rectangle strip{metres(column, encoding_.digits) - encoding_reach, around.bottom - 1,
                          metres(column + 1, encoding_.digits), around.top + 1};
    const Polygon inside = clip(quadrant, quadrant.trimmed(strip), part, ellipsoid_);
    if (inside.empty()) return {};
    const Rectangle reach = rectangle_around(inside);
    return indices_between(reach.bottom, reach.top, encoding_.digits, quadrant.origin().northing,
                           quadrant.upper);
  }

  Ellipsoid ellipsoid_;
  EncodingOptions encoding_;
  Patches patches_;
  Patch patch_;
  std::size_t part_ = 0;
  IndexRange columns_;  // of this part, still to come
  std::int64_t column_ = 0;
  IndexRange rows_;   // of this column, still to come
  IndexRange given_;  // rows of this column that the patch's first part has given
};

}  // namespace detail

/// A range of `Mgrs` cells. It has `begin` and `end`, and computes each cell as it is reached.
using Cover = detail::Sequence<detail::CoverSource>;

/// The cell of every point in `box`, edges included, each once. It allocates nothing, however many
/// cells there are. It may also give a cell that misses the box, but by at most 20 nm.
template <const Ellipsoid& E = wgs84>
UNIGRID_CONSTEXPR Result<Cover> cover(const Bounds& box, MgrsOptions options,
                                      const Ellipsoid& ellipsoid = E) noexcept {
  if (!detail::can_encode(options, ellipsoid)) return detail::encoding_error(ellipsoid);
  const detail::EncodingOptions encoding = detail::encoding_options(options, ellipsoid);
  const Result<Bounds> valid = detail::checked(box);
  if (!valid) return valid.error();
  return Cover(detail::CoverSource(*valid, encoding, ellipsoid));
}

template <const Ellipsoid& E = wgs84, std::integral Digits>
UNIGRID_CONSTEXPR Result<Cover> cover(const Bounds& box, Digits digits,
                                      const Ellipsoid& ellipsoid = E) noexcept {
  return cover(box, detail::options_with_digits(digits), ellipsoid);
}

}  // namespace unigrid
