// One argument of a batch call: values that lie evenly spaced in the caller's memory.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>
#include <utility>

#include "../platform/config.hpp"

namespace unigrid {
namespace detail {

/// The type of a count or a stride. Enumerations are allowed because Eigen gives some of its sizes
/// as enumerators.
template <class T>
concept Whole = std::integral<T> || std::is_enum_v<T>;

/// What a pointer into a buffer of bytes points to.
template <class T>
concept RawMemory = std::is_void_v<T> || sizeof(T) == 1;

/// A byte that is const if `T` is.
template <class T>
using ByteOf = std::conditional_t<std::is_const_v<T>, const std::byte, std::byte>;

struct ColumnAccess;

}  // namespace detail

namespace batch {

/// A view of values of type `T`, each the same distance in memory from the one before. It owns
/// nothing. Whatever converts to a `std::span<T>` converts to it, so a batch call takes a vector or
/// an array as it is. For any other spacing, call `column`.
template <class T>
class Column {
 public:
  UNIGRID_INLINE Column() noexcept = default;

  template <std::convertible_to<std::span<T>> Array>
  UNIGRID_INLINE Column(Array&& values) noexcept {  // NOLINT(*-forwarding-reference-overload)
    const std::span<T> packed = std::forward<Array>(values);
    first_ = reinterpret_cast<Byte*>(packed.data());
    size_ = packed.size();
  }

  // These three constructors accept the same braced arguments as a span: {first, count}, {first,
  // last} and {{1.5, 2.5}}.
  template <class First>
    requires std::constructible_from<std::span<T>, First, std::size_t>
  UNIGRID_INLINE Column(First first, std::size_t count) noexcept
      : Column(std::span<T>(first, count)) {}
  template <class First, class Last>
    requires(std::constructible_from<std::span<T>, First, Last> &&
             !std::convertible_to<Last, std::size_t>)
  UNIGRID_INLINE Column(First first, Last last) noexcept : Column(std::span<T>(first, last)) {}
  template <std::size_t Size>
  UNIGRID_INLINE Column(T (&values)[Size]) noexcept  // NOLINT(*-avoid-c-arrays)
      : Column(std::span<T>(values)) {}

  /// A writable column converts to a read-only column.
  template <class Writable>
    requires(std::same_as<const Writable, T> && !std::same_as<Writable, T>)
  UNIGRID_INLINE Column(const Column<Writable>& other) noexcept
      : first_(other.first_), size_(other.size_), stride_(other.stride_) {}

  [[nodiscard]] UNIGRID_INLINE std::size_t size() const noexcept { return size_; }

  UNIGRID_INLINE T& operator[](std::size_t index) const noexcept {
    return *reinterpret_cast<T*>(address(index));
  }

  /// The `count` values from number `first` on, such as one thread's share.
  [[nodiscard]] UNIGRID_INLINE Column subspan(std::size_t first, std::size_t count) const noexcept {
    return {address(first), count, stride_};
  }

 private:
  template <class>
  friend class Column;
  friend struct detail::ColumnAccess;
  using Byte = detail::ByteOf<T>;

  UNIGRID_INLINE Column(Byte* first, std::size_t size, std::ptrdiff_t stride) noexcept
      : first_(first), size_(size), stride_(stride) {}

  [[nodiscard]] UNIGRID_INLINE Byte* address(std::size_t index) const noexcept {
    return first_ + static_cast<std::ptrdiff_t>(index) * stride_;
  }

  Byte* first_ = nullptr;
  std::size_t size_ = 0;
  std::ptrdiff_t stride_ = sizeof(T);  // in bytes
};

}  // namespace batch

namespace detail {

/// Gives the library's loading and storing code a column's addresses and stride, in bytes.
struct ColumnAccess {
  template <class T>
  UNIGRID_INLINE static batch::Column<T> make(ByteOf<T>* first, std::size_t size,
                                              std::ptrdiff_t stride) noexcept {
    return {first, size, stride};
  }
  template <class T>
  UNIGRID_INLINE static ByteOf<T>* address(const batch::Column<T>& values,
                                           std::size_t index) noexcept {
    return values.address(index);
  }
  template <class T>
  UNIGRID_INLINE static std::ptrdiff_t stride(const batch::Column<T>& values) noexcept {
    return values.stride_;
  }
};

}  // namespace detail

namespace batch {

/// The `count` values `first[0]`, `first[stride]`, `first[2 * stride]` and so on. `stride` counts
/// values, as Eigen's strides do, and not bytes. A stride of 0 repeats one input for every point.
///
/// `NoTypeIsGiven` stops a call that names a type, such as `column<double>(...)`, from matching
/// this overload. Such a call always means the overload for buffers of bytes, below.
template <int&... NoTypeIsGiven, class T, detail::Whole Count, detail::Whole Stride>
[[nodiscard]] UNIGRID_INLINE Column<T> column(T* first, Count count, Stride stride) noexcept {
  return detail::ColumnAccess::make<T>(
      reinterpret_cast<detail::ByteOf<T>*>(first), static_cast<std::size_t>(count),
      static_cast<std::ptrdiff_t>(stride) * static_cast<std::ptrdiff_t>(sizeof(T)));
}

/// A column of doubles or keys in a buffer of bytes, such as a message, at any alignment. Here
/// `stride` counts bytes: `column<double>(bytes + offset, count, record_size)`.
template <class T, detail::RawMemory Byte, detail::Whole Count, detail::Whole Stride>
  requires(std::same_as<const T, const double> || std::same_as<const T, const std::uint64_t>)
[[nodiscard]] UNIGRID_INLINE Column<std::conditional_t<std::is_const_v<Byte>, const T, T>> column(
    Byte* first, Count count, Stride stride) noexcept {
  return detail::ColumnAccess::make<std::conditional_t<std::is_const_v<Byte>, const T, T>>(
      reinterpret_cast<detail::ByteOf<Byte>*>(first), static_cast<std::size_t>(count),
      static_cast<std::ptrdiff_t>(stride));
}

/// One member of each struct in a vector, an array or a span: `column(fixes, &Fix::lat)`. The
/// column is const if the structs are. It is valid until the structs are moved or destroyed.
template <class Records, class Member, class Owner>
  requires requires(Records records, Member Owner::* member) {
    std::data(records)->*member;
    std::size(records);
  }
[[nodiscard]] UNIGRID_INLINE auto column(Records&& records,  // NOLINT(*-missing-std-forward)
                                         Member Owner::* member) noexcept
    -> Column<std::remove_reference_t<decltype(std::data(records)->*member)>> {
  using T = std::remove_reference_t<decltype(std::data(records)->*member)>;
  if (std::size(records) == 0) return {};
  return detail::ColumnAccess::make<T>(
      reinterpret_cast<detail::ByteOf<T>*>(&(std::data(records)->*member)),
      static_cast<std::size_t>(std::size(records)), sizeof(*std::data(records)));
}

}  // namespace batch
}  // namespace unigrid
