// The decimal digits of a vector of numbers, as characters or as the places of a key.
#pragma once

#include <array>
#include <cstddef>

#include "../../math/quotient.hpp"
#include "../../vectors/word_pack.hpp"

namespace unigrid::detail {

/// Computes a weighted sum of the digits of a five-digit number. With the weights 1, 256, 256^2 and
/// so on, the sum has each digit in a byte of its own. With powers of 101, it has each digit in its
/// place of a key.
class DigitWeights {
 public:
  /// Only the leading `digits` of the five count. The first has the weight `first`, and each later
  /// digit has `ratio` times the weight of the digit before it.
  UNIGRID_FUNCTION DigitWeights(int digits, double first, double ratio) noexcept {
    double weight = first;
    for (std::size_t k = 0; k < of_leading_.size() && static_cast<int>(k) < digits; ++k) {
      of_leading_[k] = weight;
      if (k > 0) of_leading_[k - 1] -= 10 * weight;
      weight = nearest(weight * ratio);
    }
  }

  /// The weighted sum of the five digits of a whole `number`, exactly.
  template <Lane T>
  [[nodiscard]] UNIGRID_INLINE T sum(const T& number) const noexcept {
    const T two = mul_add(whole_quotient(number, 1e4), of_leading_[0],
                          whole_quotient(number, 1e3) * of_leading_[1]);
    const T four = mul_add(whole_quotient(number, 1e2), of_leading_[2],
                           mul_add(whole_quotient(number, 1e1), of_leading_[3], two));
    return settled(mul_add(number, of_leading_[4], four));
  }

 private:
  /// The weight of each prefix of the number. Each digit is the difference of two prefixes: in
  /// 4825, the 2 is 482 - 10 * 48. So a weighted sum of the digits is also a weighted sum of the
  /// prefixes, which are quicker to find.
  std::array<double, 5> of_leading_{};
};

/// Turns the leading digits of five-digit numbers into characters, with the first character in the
/// lowest byte of a word. Leading zeros count as digits.
class DigitSpeller {
 public:
  /// `digits` is how many digits to spell. `gap` is 1 to put a space before them, and otherwise 0.
  UNIGRID_FUNCTION DigitSpeller(int digits, int gap) noexcept
      : weights_(digits, 1, 256),
        shift_(gap == 1 ? 256 : 1),
        zeros_(weights_.sum(11'111.0) * '0' * shift_ + gap * ' '),
        size_(digits + gap) {}

  /// How many characters `spell` gives.
  [[nodiscard]] UNIGRID_INLINE int size() const noexcept { return size_; }

  template <Lane T>
  [[nodiscard]] UNIGRID_INLINE WordPack<T> spell(const T& number) const noexcept {
    return word_of(mul_add(weights_.sum(number), shift_, zeros_));
  }

 private:
  DigitWeights weights_;
  double shift_;
  double zeros_;  ///< the result of `spell` when every digit is 0
  int size_;
};

}  // namespace unigrid::detail
