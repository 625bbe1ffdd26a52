// What a call that can fail gives.
#pragma once

#include <concepts>
#include <type_traits>
#include <utility>

#include "../platform/config.hpp"
#include "../platform/stop.hpp"
#include "error.hpp"

namespace unigrid {

template <class T>
class Result;

namespace detail {

inline constexpr Error no_error{{}, "the call succeeded, so there is no error"};

UNIGRID_INLINE constexpr void stop_for(const Error& cause) noexcept {
  stop(cause.message.data(), cause.message.size());
}

/// Does what `std::invoke` does, for a function of one argument or a pointer to a member of that
/// argument. `std::invoke` itself is in <functional>, which would take too long to compile.
template <class Function, class Value>
UNIGRID_INLINE constexpr std::invoke_result_t<Function&, Value> call_with(Function& function,
                                                                          Value&& value) {
  if constexpr (std::is_member_function_pointer_v<Function>) {
    return (std::forward<Value>(value).*function)();
  } else if constexpr (std::is_member_object_pointer_v<Function>) {
    return std::forward<Value>(value).*function;
  } else {
    return function(std::forward<Value>(value));
  }
}

/// The type that `function(value)` gives.
template <class Function, class Value>
using Given = std::remove_cvref_t<std::invoke_result_t<Function&, Value>>;

/// `function(value)` as a `Result`, which is `Result<void>` if the function returns nothing.
template <class Function, class Value>
UNIGRID_INLINE constexpr Result<Given<Function, Value>> result_of(Function& function,
                                                                  Value&& value) {
  if constexpr (std::is_void_v<Given<Function, Value>>) {
    call_with(function, std::forward<Value>(value));
    return {};
  } else {
    return call_with(function, std::forward<Value>(value));
  }
}

}  // namespace detail

// The value and the error share a union. When a value is copied with the bytes that it does not
// use, GCC mistakes that for a read of an uninitialised error, and warns.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

/// A value, or the `Error` that took its place; shaped like `std::expected<T, Error>`. Asking a
/// failure for its value, or a success for its error, stops the program, so a meaningless position
/// can never be used. The cause is first printed to standard error, if the platform has that.
///
/// This class is for a trivially copyable `T`, which all of the library's result types are, and it
/// is trivially copyable too. For any other `T`, other_results.hpp has a class with the same
/// members.
template <class T>
class [[nodiscard]] Result {
  static_assert(std::is_trivially_copyable_v<T>, "include a public header for such a Result");

 public:
  using value_type = T;
  using error_type = Error;

  UNIGRID_INLINE constexpr Result(const T& value) noexcept : value_(value), has_value_(true) {}
  UNIGRID_INLINE constexpr Result(const Error& error) noexcept : error_(error), has_value_(false) {}
  /// Builds the value in place from `parts`, which saves copying a large value.
  template <class... Parts>
  UNIGRID_INLINE constexpr explicit Result(std::in_place_t /*tag*/, const Parts&... parts) noexcept
      : value_{parts...}, has_value_(true) {}

  [[nodiscard]] UNIGRID_INLINE constexpr bool has_value() const noexcept { return has_value_; }
  UNIGRID_INLINE constexpr explicit operator bool() const noexcept { return has_value_; }

  [[nodiscard]] UNIGRID_INLINE constexpr const T& value() const& noexcept UNIGRID_LIFETIME_BOUND {
    if (!has_value_) detail::stop_for(error_);
    return value_;
  }
  [[nodiscard]] UNIGRID_INLINE constexpr T& value() & noexcept UNIGRID_LIFETIME_BOUND {
    if (!has_value_) detail::stop_for(error_);
    return value_;
  }
  /// A temporary gives a copy, so `for (auto cell : *cover(box))` is safe.
  [[nodiscard]] UNIGRID_INLINE constexpr T value() const&& noexcept { return value(); }
  [[nodiscard]] UNIGRID_INLINE constexpr const T& operator*() const& noexcept
      UNIGRID_LIFETIME_BOUND {
    return value();
  }
  [[nodiscard]] UNIGRID_INLINE constexpr T& operator*() & noexcept UNIGRID_LIFETIME_BOUND {
    return value();
  }
  [[nodiscard]] UNIGRID_INLINE constexpr T operator*() const&& noexcept { return value(); }
  UNIGRID_INLINE constexpr const T* operator->() const noexcept UNIGRID_LIFETIME_BOUND {
    return &value();
  }
  UNIGRID_INLINE constexpr T* operator->() noexcept UNIGRID_LIFETIME_BOUND { return &value(); }

  [[nodiscard]] UNIGRID_INLINE constexpr Error error() const noexcept {
    if (has_value_) detail::stop_for(detail::no_error);
    return error_;
  }

  [[nodiscard]] UNIGRID_INLINE constexpr T value_or(const T& fallback) const noexcept {
    return has_value_ ? value_ : fallback;
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Error error_or(const Error& fallback) const noexcept {
    return has_value_ ? fallback : error_;
  }

  /// `next(value)`, which returns a `Result`, or this error.
  template <std::invocable<const T&> Next>
  UNIGRID_INLINE constexpr detail::Given<Next, const T&> and_then(Next next) const {
    if (!has_value_) return error_;
    return detail::call_with(next, value_);
  }

  /// `change(value)` as a `Result`, or this error. `change` may point to a member of the value.
  template <std::invocable<const T&> Change>
  UNIGRID_INLINE constexpr Result<detail::Given<Change, const T&>> transform(Change change) const {
    if (!has_value_) return error_;
    return detail::result_of(change, value_);
  }

  /// This value, or `recover(error)`, which returns a `Result` of the same type.
  template <std::invocable<const Error&> Recover>
  UNIGRID_CONSTEXPR Result or_else(Recover recover) const {
    return has_value_ ? *this : Result(recover(error_));
  }

  /// This value, or `change(error)`, which returns another `Error`.
  template <std::invocable<const Error&> Change>
  UNIGRID_CONSTEXPR Result transform_error(Change change) const {
    return has_value_ ? *this : Result(Error{change(error_)});
  }

  friend UNIGRID_INLINE constexpr bool operator==(const Result& result, const T& value) noexcept
    requires std::equality_comparable<T>
  {
    return result.has_value_ && result.value_ == value;
  }

 private:
  union {
    T value_;
    Error error_;
  };
  bool has_value_;
};

#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

/// Whether both hold equal values, or both equal errors.
template <class T>
  requires(std::is_void_v<T> || std::equality_comparable<T>)
UNIGRID_CONSTEXPR bool operator==(const Result<T>& a, const Result<T>& b) {
  if (!a || !b) return !a && !b && a.error() == b.error();
  if constexpr (std::is_void_v<T>) {
    return true;
  } else {
    return *a == *b;
  }
}

}  // namespace unigrid
