// The text of one printed value.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../core/fixed_text.hpp"
#include "../text/written/number.hpp"

namespace unigrid::detail {

/// A buffer with room for the text of any value of the library. Only an `Error` with a user's own
/// message can be longer, and it is then cut short.
class Printed {
 public:
  [[nodiscard]] UNIGRID_CONSTEXPR std::string_view view() const noexcept UNIGRID_LIFETIME_BOUND {
    return {chars_.data(), size_};
  }

  UNIGRID_CONSTEXPR void put(char c) noexcept {
    if (size_ < chars_.size()) chars_[size_++] = c;
  }
  UNIGRID_CONSTEXPR void put(std::string_view text) noexcept {
    for (const char c : text) put(c);
  }

  UNIGRID_CONSTEXPR void put_whole(std::uint64_t value) noexcept {
    MgrsText digits;
    TextWriter writer(digits);
    if (value >= 10) writer.put_whole(static_cast<std::int64_t>(value / 10));
    writer.put_digits(value % 10, 1);
    put(digits);
  }

  /// Writes `label` and then a parameter, to 13 digits and with no zeros at its end.
  UNIGRID_CONSTEXPR void put_parameter(std::string_view label, double value) noexcept {
    put(label);
    if (!within(value, writable_limit)) return put(is_finite(value) ? "huge" : "not finite");
    int decimals = 13;
    while (decimals > 0 && absolute(value) >= static_cast<double>(power_of_ten(13 - decimals))) {
      --decimals;
    }
    Text text;
    TextWriter writer(text);
    put_number(writer, value, decimals);
    std::string_view digits = text;
    while (decimals > 0 && digits.ends_with('0')) digits.remove_suffix(1);
    if (digits.ends_with('.')) digits.remove_suffix(1);
    put(digits);
  }

 private:
  std::array<char, 512> chars_{};
  std::size_t size_ = 0;
};

}  // namespace unigrid::detail
