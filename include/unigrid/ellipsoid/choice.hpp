// How a class template is told its ellipsoid: at compile time, or at run time.
#pragma once

#include <concepts>
#include <type_traits>

#include "catalogue.hpp"
#include "ellipsoid.hpp"

namespace unigrid {
namespace detail {
struct DynamicEllipsoid {};
}  // namespace detail

/// Pass this as a class's template argument, in place of an ellipsoid, to choose the ellipsoid at
/// run time. The object is then given an ellipsoid when it is made, and keeps a copy. It plays the
/// part that `std::dynamic_extent` plays for the size of a span.
inline constexpr detail::DynamicEllipsoid dynamic_ellipsoid{};

/// The type of an `Ellipsoid` constant or of `dynamic_ellipsoid`.
template <class T>
concept EllipsoidChoice = std::same_as<std::remove_cvref_t<T>, Ellipsoid> ||
                          std::same_as<std::remove_cvref_t<T>, detail::DynamicEllipsoid>;

namespace detail {

/// Holds the ellipsoid that the template argument `E` stands for. Factories take this type as a
/// parameter with the default `{}`. If `E` is a constant, the class is empty and the caller must
/// leave the argument out. If `E` is `dynamic_ellipsoid`, the caller must pass an `Ellipsoid`.
template <const auto& E, class = std::remove_cvref_t<decltype(E)>>
  requires EllipsoidChoice<decltype(E)>
class ChosenEllipsoid {
 public:
  [[nodiscard]] UNIGRID_INLINE constexpr const Ellipsoid& get() const noexcept { return E; }
};

template <const auto& E>
  requires EllipsoidChoice<decltype(E)>
class ChosenEllipsoid<E, DynamicEllipsoid> {
 public:
  UNIGRID_CONSTEXPR ChosenEllipsoid(const Ellipsoid& ellipsoid) noexcept : ellipsoid_(ellipsoid) {}
  [[nodiscard]] UNIGRID_INLINE constexpr const Ellipsoid& get() const noexcept {
    return ellipsoid_;
  }

 private:
  Ellipsoid ellipsoid_;
};

/// Lets the batch calls read the constants of a projection or a local frame.
struct FrameAccess {
  template <class Owner>
  UNIGRID_INLINE static constexpr const typename Owner::Frame& frame(const Owner& owner) noexcept {
    return owner.frame_;
  }
};

}  // namespace detail
}  // namespace unigrid
