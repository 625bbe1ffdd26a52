// Text that needs no heap.
#pragma once

#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <type_traits>

#include "../platform/config.hpp"

// `str` needs only a declaration of std::string. libstdc++ and libc++ have that in <iosfwd>, which
// is much quicker to compile than <string>.
#if __STDC_HOSTED__ && (defined(__GLIBCXX__) || defined(_LIBCPP_VERSION))
#include <iosfwd>
#elif __STDC_HOSTED__
#include <string>
#endif

namespace unigrid {
namespace detail {
class TextWriter;
}

/// Null-terminated text that lives in the object itself. It converts to and compares with
/// `std::string_view`, but a view lasts only as long as the object:
///
///   auto text = to_text(cell);                 // keeps the text
///   std::string copy = to_text(cell).str();    // so does this
///   std::string_view view = to_text(cell);     // dangles; Clang warns
template <std::size_t Capacity>
  requires(Capacity < 255)
class FixedText {
 public:
  [[nodiscard]] UNIGRID_INLINE constexpr const char* data() const noexcept UNIGRID_LIFETIME_BOUND {
    return chars_.data();
  }
  [[nodiscard]] UNIGRID_INLINE constexpr const char* c_str() const noexcept UNIGRID_LIFETIME_BOUND {
    return chars_.data();
  }
  [[nodiscard]] UNIGRID_INLINE constexpr std::size_t size() const noexcept { return size_; }
  [[nodiscard]] UNIGRID_INLINE constexpr bool empty() const noexcept { return size_ == 0; }
  [[nodiscard]] UNIGRID_INLINE constexpr const char* begin() const noexcept UNIGRID_LIFETIME_BOUND {
    return data();
  }
  [[nodiscard]] UNIGRID_INLINE constexpr const char* end() const noexcept UNIGRID_LIFETIME_BOUND {
    return data() + size_;
  }
  [[nodiscard]] UNIGRID_INLINE constexpr std::string_view view() const noexcept
      UNIGRID_LIFETIME_BOUND {
    return {data(), size_};
  }
  UNIGRID_INLINE constexpr operator std::string_view() const noexcept UNIGRID_LIFETIME_BOUND {
    return view();
  }

#if __STDC_HOSTED__
  /// A copy as a `std::string`. The caller must include <string>. No other member allocates.
  template <std::same_as<std::string> String = std::string>
  [[nodiscard]] UNIGRID_CONSTEXPR String str() const {
    return String(data(), size_);
  }
#endif

  friend UNIGRID_CONSTEXPR bool operator==(const FixedText& a, const FixedText& b) noexcept {
    return a.view() == b.view();
  }
  friend UNIGRID_CONSTEXPR bool operator==(const FixedText& a, std::string_view b) noexcept {
    return a.view() == b;
  }

 private:
  friend class detail::TextWriter;

  std::array<char, Capacity + 1> chars_{};
  std::uint8_t size_ = 0;
};

/// Holds any MGRS, USNG, F-16, GARS or GEOREF reference.
using MgrsText = FixedText<30>;
/// Holds any coordinate that is not a grid reference of those kinds.
using Text = FixedText<126>;

namespace detail {

template <class T>
inline constexpr bool is_fixed_text = false;
template <std::size_t Capacity>
inline constexpr bool is_fixed_text<FixedText<Capacity>> = true;

inline constexpr std::array<std::int64_t, 19> powers_of_ten = [] {
  std::array<std::int64_t, 19> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = powers[i - 1] * 10;
  return powers;
}();

UNIGRID_INLINE constexpr std::int64_t power_of_ten(int exponent) noexcept {
  return powers_of_ten[static_cast<std::size_t>(exponent)];
}

inline constexpr std::array<char, 200> digit_pairs = [] {
  std::array<char, 200> pairs{};
  for (std::size_t i = 0; i < 100; ++i) {
    pairs[2 * i] = static_cast<char>('0' + i / 10);
    pairs[2 * i + 1] = static_cast<char>('0' + i % 10);
  }
  return pairs;
}();

/// Fills an empty `FixedText`. The caller knows that what it writes fits.
class TextWriter {
 public:
  template <std::size_t Capacity>
  UNIGRID_INLINE constexpr explicit TextWriter(FixedText<Capacity>& text) noexcept
      : chars_(text.chars_.data()), stored_size_(&text.size_) {}

  UNIGRID_INLINE constexpr void put(char c) noexcept {
    chars_[size_] = c;
    grow(1);
  }

  UNIGRID_CONSTEXPR void put(std::string_view text) noexcept {
    for (const char c : text) put(c);
  }

  /// Exactly `count` digits of a `value` from 0 to below 10^count.
  template <std::integral Whole>
  UNIGRID_INLINE constexpr void put_digits(Whole value, int count) noexcept {
    auto rest = static_cast<std::make_unsigned_t<Whole>>(value);
    char* const chars = chars_ + size_;
    int left = count;
    for (; left >= 2; left -= 2, rest /= 100) {
      const char* const pair = &digit_pairs[2 * static_cast<std::size_t>(rest % 100)];
      if (std::is_constant_evaluated()) {
        chars[left - 2] = pair[0];
        chars[left - 1] = pair[1];
      } else {
        std::memcpy(chars + left - 2, pair, 2);
      }
    }
    if (left == 1) chars[0] = static_cast<char>('0' + rest);
    grow(count);
  }

  /// Appends the first `count` bytes of `bytes`, in memory order. All eight bytes are copied, so
  /// the text must have room for eight. The bytes after the first `count` must be 0, or else be
  /// overwritten by a later call.
  UNIGRID_INLINE void put_bytes(std::uint64_t bytes, int count) noexcept {
    std::memcpy(chars_ + size_, &bytes, sizeof bytes);
    grow(count);
  }

  /// A `value` >= 0 without leading zeros.
  UNIGRID_CONSTEXPR void put_whole(std::int64_t value) noexcept {
    // A number of n bits has about n log10(2) digits, and 1233 / 4096 is close to log10(2). Rounded
    // down, the product is the count of digits or one less, and a comparison with a power of ten
    // settles which. Both 999 and 1000 have 10 bits, which gives 3; only 1000 reaches 10^3 and gets
    // 4.
    const std::int64_t odd = value | 1;  // has as many digits as `value`, and is never 0
    const int count = (64 - std::countl_zero(static_cast<std::uint64_t>(odd))) * 1233 / 4096;
    put_digits(value, count + static_cast<int>(odd >= power_of_ten(count)));
  }

 private:
  UNIGRID_INLINE constexpr void grow(int count) noexcept {
    size_ += count;
    *stored_size_ = static_cast<std::uint8_t>(size_);
  }

  char* chars_;
  std::uint8_t* stored_size_;
  int size_ = 0;
};

}  // namespace detail
}  // namespace unigrid

// GCC 11 ignores the constraint below unless it is written inside the namespace.
namespace std {
/// Hashes a `FixedText` as its `std::string_view`. This is a partial specialisation, so that a
/// program's own full specialisation takes precedence over it.
template <class Text>
  requires unigrid::detail::is_fixed_text<Text>
struct hash<Text> {  // NOLINT(cert-dcl58-cpp): only for the library's type
  UNIGRID_FUNCTION std::size_t operator()(const Text& text) const noexcept {
    return std::hash<std::string_view>()(text.view());
  }
};
}  // namespace std
