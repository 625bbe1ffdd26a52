// Ranges that compute their values as they are walked.
#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <string_view>  // has the iterator tags, at a third of the cost of <iterator>

#include "../platform/config.hpp"

namespace unigrid::detail {

/// Hands out values one at a time, until `next` gives false.
template <class S>
concept Source = requires(S source, typename S::Item& item) {
  { source.next(item) } -> std::same_as<bool>;
};

/// A forward range that computes each value as it is reached. It can be walked any number of times.
/// Each iterator owns all that it needs, so it may outlive the range. Like `std::regex_iterator`,
/// it owns its value too: `*it` is valid only until `it` is advanced or destroyed.
template <Source S>
class Sequence {
 public:
  class Iterator {
   public:
    using value_type = typename S::Item;
    using reference = const value_type&;
    using pointer = const value_type*;
    using difference_type = std::ptrdiff_t;
    using iterator_category = std::forward_iterator_tag;

    UNIGRID_CONSTEXPR Iterator() noexcept = default;
    UNIGRID_CONSTEXPR explicit Iterator(const S& source) noexcept : source_(source) { ++*this; }

    UNIGRID_CONSTEXPR reference operator*() const noexcept { return item_; }
    UNIGRID_CONSTEXPR pointer operator->() const noexcept { return &item_; }

    UNIGRID_CONSTEXPR Iterator& operator++() noexcept {
      count_ = source_ && source_->next(item_) ? count_ + 1 : 0;
      return *this;
    }
    UNIGRID_CONSTEXPR Iterator operator++(int) noexcept {
      const Iterator before = *this;
      ++*this;
      return before;
    }

    friend UNIGRID_CONSTEXPR bool operator==(const Iterator& a, const Iterator& b) noexcept {
      return a.count_ == b.count_;
    }

   private:
    std::optional<S> source_;
    value_type item_{};
    unsigned long long count_ = 0;  // how many values have been reached; 0 at the end
  };

  UNIGRID_CONSTEXPR explicit Sequence(const S& source) noexcept : source_(source) {}

  [[nodiscard]] UNIGRID_CONSTEXPR Iterator begin() const noexcept { return Iterator(source_); }
  [[nodiscard]] UNIGRID_CONSTEXPR Iterator end() const noexcept { return {}; }

 private:
  S source_;
};

}  // namespace unigrid::detail

template <class S>
inline constexpr bool std::ranges::enable_borrowed_range<unigrid::detail::Sequence<S>> = true;
