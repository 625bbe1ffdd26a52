// An optional value for the library's own use.
#pragma once

#include <optional>

#include "../platform/config.hpp"

namespace unigrid::detail {

/// The part of `std::optional` that the text parsers need, for a trivially copyable `T`. Each
/// further instantiation of `std::optional` would add a hundredth to the time that unigrid.hpp
/// takes to compile.
template <class T>
class Maybe {
 public:
  UNIGRID_INLINE constexpr Maybe(std::nullopt_t /*none*/ = std::nullopt) noexcept : none_(0) {}
  UNIGRID_INLINE constexpr Maybe(const T& value) noexcept : value_(value), has_value_(true) {}

  UNIGRID_INLINE constexpr explicit operator bool() const noexcept { return has_value_; }
  UNIGRID_INLINE constexpr const T& operator*() const noexcept { return value_; }
  UNIGRID_INLINE constexpr const T* operator->() const noexcept { return &value_; }
  [[nodiscard]] UNIGRID_INLINE constexpr T value_or(const T& fallback) const noexcept {
    return has_value_ ? value_ : fallback;
  }

 private:
  union {
    char none_;
    T value_;
  };
  bool has_value_ = false;
};

}  // namespace unigrid::detail
