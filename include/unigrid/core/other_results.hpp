// `Result<void>`, and `Result<T>` for types that own something, such as `std::string`. These arise
// from users' own functions, for example through `transform`.
//
// They have the same members as the class in result.hpp. They are separate classes because the
// library instantiates that class for over forty types, and giving it overloads that move would add
// a twentieth to the time that unigrid.hpp takes to compile.
#pragma once

#include <concepts>
#include <optional>
#include <type_traits>
#include <utility>

#include "result.hpp"

namespace unigrid {

/// A `Result` without a value: a success, or an `Error`.
template <class T>
  requires std::is_void_v<T>
class [[nodiscard]] Result<T> {
 public:
  using value_type = T;
  using error_type = Error;

  UNIGRID_CONSTEXPR Result() noexcept = default;
  UNIGRID_CONSTEXPR Result(const Error& error) noexcept : state_(error) {}

  [[nodiscard]] UNIGRID_CONSTEXPR bool has_value() const noexcept { return state_.has_value(); }
  UNIGRID_CONSTEXPR explicit operator bool() const noexcept { return has_value(); }
  /// Stops the program if this is an error.
  UNIGRID_CONSTEXPR void value() const noexcept { static_cast<void>(state_.value()); }
  UNIGRID_CONSTEXPR void operator*() const noexcept { value(); }
  [[nodiscard]] UNIGRID_CONSTEXPR Error error() const noexcept { return state_.error(); }
  [[nodiscard]] UNIGRID_CONSTEXPR Error error_or(const Error& fallback) const noexcept {
    return state_.error_or(fallback);
  }

  template <std::invocable Next>
  UNIGRID_CONSTEXPR std::invoke_result_t<Next&> and_then(Next next) const {
    return state_.and_then([&](int /*nothing*/) { return next(); });
  }
  template <std::invocable Change>
  UNIGRID_CONSTEXPR Result<std::remove_cvref_t<std::invoke_result_t<Change&>>> transform(
      Change change) const {
    return state_.transform([&](int /*nothing*/) { return change(); });
  }
  template <std::invocable<const Error&> Recover>
  UNIGRID_CONSTEXPR Result or_else(Recover recover) const {
    return has_value() ? *this : Result(recover(error()));
  }
  template <std::invocable<const Error&> Change>
  UNIGRID_CONSTEXPR Result transform_error(Change change) const {
    return or_else(change);
  }

 private:
  // This is always `Result<int>`. It is written to depend on `T` so that it is not instantiated
  // until this class is used.
  Result<std::conditional_t<std::is_void_v<T>, int, T>> state_ = 0;
};

/// A `Result` of a type such as `std::string` or `std::unique_ptr`. If the `Result` is a temporary,
/// its value is moved out and not copied.
template <class T>
  requires(!std::is_void_v<T> && !std::is_trivially_copyable_v<T>)
class [[nodiscard]] Result<T> {
 public:
  using value_type = T;
  using error_type = Error;

  /// Takes a value, or what converts to one, as a string literal does to a `std::string`.
  template <class From = T>
    requires(!std::same_as<std::remove_cvref_t<From>, Result> &&
             !std::same_as<std::remove_cvref_t<From>, Error> && std::convertible_to<From, T>)
  UNIGRID_CONSTEXPR Result(From&& from)  // NOLINT(*-forwarding-reference-overload)
      : value_(std::in_place, std::forward<From>(from)) {}
  UNIGRID_CONSTEXPR Result(const Error& error) noexcept : state_(error) {}
  template <class... Parts>
  UNIGRID_CONSTEXPR explicit Result(std::in_place_t tag, Parts&&... parts)
      : value_(tag, T{std::forward<Parts>(parts)...}) {}

  [[nodiscard]] UNIGRID_CONSTEXPR bool has_value() const noexcept { return state_.has_value(); }
  UNIGRID_CONSTEXPR explicit operator bool() const noexcept { return has_value(); }

  // NOLINTBEGIN(*-unchecked-optional-access): `state_.value()` stops the program first
  [[nodiscard]] UNIGRID_CONSTEXPR const T& value() const& noexcept UNIGRID_LIFETIME_BOUND {
    state_.value();
    return *value_;
  }
  [[nodiscard]] UNIGRID_CONSTEXPR T& value() & noexcept UNIGRID_LIFETIME_BOUND {
    state_.value();
    return *value_;
  }
  // NOLINTEND(*-unchecked-optional-access)
  [[nodiscard]] UNIGRID_CONSTEXPR T value() && { return std::move(value()); }
  [[nodiscard]] UNIGRID_CONSTEXPR const T& operator*() const& noexcept UNIGRID_LIFETIME_BOUND {
    return value();
  }
  [[nodiscard]] UNIGRID_CONSTEXPR T& operator*() & noexcept UNIGRID_LIFETIME_BOUND {
    return value();
  }
  [[nodiscard]] UNIGRID_CONSTEXPR T operator*() && { return std::move(value()); }
  UNIGRID_CONSTEXPR const T* operator->() const noexcept UNIGRID_LIFETIME_BOUND { return &value(); }
  UNIGRID_CONSTEXPR T* operator->() noexcept UNIGRID_LIFETIME_BOUND { return &value(); }

  [[nodiscard]] UNIGRID_CONSTEXPR Error error() const noexcept { return state_.error(); }
  [[nodiscard]] UNIGRID_CONSTEXPR Error error_or(const Error& fallback) const noexcept {
    return state_.error_or(fallback);
  }
  [[nodiscard]] UNIGRID_CONSTEXPR T value_or(const T& fallback) const& {
    return has_value() ? value() : fallback;
  }
  [[nodiscard]] UNIGRID_CONSTEXPR T value_or(T fallback) && {
    return std::move(has_value() ? value() : fallback);
  }

  // These four overloads are not constrained by `std::invocable`. That check would instantiate a
  // generic lambda for a const value, even in a call that only ever passes it a value to move from.
  UNIGRID_CONSTEXPR auto and_then(std::move_constructible auto next) const& {
    return state_.and_then([&] { return detail::call_with(next, value()); });
  }
  UNIGRID_CONSTEXPR auto and_then(std::move_constructible auto next) && {
    return state_.and_then([&] { return detail::call_with(next, value_for<decltype(next)>()); });
  }
  UNIGRID_CONSTEXPR auto transform(std::move_constructible auto change) const& {
    return state_.and_then([&] { return detail::result_of(change, value()); });
  }
  UNIGRID_CONSTEXPR auto transform(std::move_constructible auto change) && {
    return state_.and_then(
        [&] { return detail::result_of(change, value_for<decltype(change)>()); });
  }
  template <std::invocable<const Error&> Recover>
  UNIGRID_CONSTEXPR Result or_else(Recover recover) const& {
    return has_value() ? *this : Result(recover(error()));
  }
  template <std::invocable<const Error&> Recover>
  UNIGRID_CONSTEXPR Result or_else(Recover recover) && {
    return has_value() ? std::move(*this) : Result(recover(error()));
  }
  template <std::invocable<const Error&> Change>
  UNIGRID_CONSTEXPR Result transform_error(Change change) const& {
    return or_else(change);
  }
  template <std::invocable<const Error&> Change>
  UNIGRID_CONSTEXPR Result transform_error(Change change) && {
    return std::move(*this).or_else(change);
  }

  friend UNIGRID_CONSTEXPR bool operator==(const Result& result, const T& value)
    requires std::equality_comparable<T>
  {
    return result.value_ == value;
  }

 private:
  /// The value as an rvalue if `Function` accepts one, and otherwise as an lvalue.
  template <class Function,
            class Passed = std::conditional_t<std::is_invocable_v<Function&, T>, T&&, T&>>
  UNIGRID_CONSTEXPR Passed value_for() noexcept {
    return static_cast<Passed>(value());
  }

  std::optional<T> value_;
  Result<std::void_t<T>> state_;
};

}  // namespace unigrid
