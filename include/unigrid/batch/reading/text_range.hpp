// The ranges of texts that batch calls take.
#pragma once

#include <concepts>
#include <cstddef>
#include <string_view>

#include "../../vectors/column.hpp"

namespace unigrid::detail {

/// A sized range whose elements can be seen as `std::string_view`.
template <class R>
concept TextRange = requires(const R& range) {
  { std::size(range) } -> std::integral;
  { *std::begin(range) } -> std::convertible_to<std::string_view>;
};

/// A `TextRange`, or a `batch::Column` whose elements can be seen as `std::string_view`.
template <class R>
concept TextSource = TextRange<R> || requires(const R& texts) {
  ColumnAccess::stride(texts);
  { texts[0] } -> std::convertible_to<std::string_view>;
};

/// Any `TextSource` other than an array or a column of `std::string_view`. The batch calls have
/// separate overloads for those two.
template <class R>
concept OtherTextSource =
    TextSource<R> && !std::convertible_to<const R&, batch::Column<const std::string_view>>;

/// Steps through a column as an iterator does through a range.
template <class T>
struct ColumnCursor {
  batch::Column<T> texts;
  std::size_t index;

  UNIGRID_INLINE T& operator*() const noexcept { return texts[index]; }
  UNIGRID_INLINE void operator++() noexcept { ++index; }
};

template <class T>
UNIGRID_INLINE ColumnCursor<T> begin_of(const batch::Column<T>& texts) noexcept {
  return {texts, 0};
}

template <TextRange R>
UNIGRID_INLINE auto begin_of(const R& texts) noexcept -> decltype(std::begin(texts)) {
  return std::begin(texts);
}

}  // namespace unigrid::detail
