// The basic operations that every formula is written in, here for one double. vectors/pack.hpp has
// the same operations for a vector of points, so one template serves for both.
#pragma once

#include <bit>
#include <cfloat>
#include <concepts>
#include <cstdint>
#include <type_traits>

#include "../platform/config.hpp"

#ifndef UNIGRID_GNU_VECTORS
#include <cmath>
#endif

namespace unigrid::detail {

/// The number type of a formula: a double for one point, or a `Pack` with a double for each of
/// several points.
template <class T>
concept Lane = std::same_as<T, double> || requires { typename T::Mask; };

/// The result of comparing two `T`: a `bool` for one point, or a mask with an answer for each
/// point.
template <Lane T>
using MaskOf = decltype(T(0.0) < T(0.0));

/// Whether a double may keep more bits until it is stored, as in the x87 unit of 32-bit x86. A
/// result is then rounded twice, and can end on the wrong side of a near tie.
#if FLT_EVAL_METHOD == 2 || FLT_EVAL_METHOD < 0
inline constexpr bool has_excess_precision = true;
#else
inline constexpr bool has_excess_precision = false;
#endif

inline constexpr std::uint64_t sign_bit = std::uint64_t{1} << 63U;

UNIGRID_INLINE double hide_from_optimizer(double x) noexcept {
#if defined(UNIGRID_GNU_VECTORS) && defined(__SSE2_MATH__)
  __asm__("" : "+x"(x));
  return x;
#elif defined(UNIGRID_GNU_VECTORS) && defined(__aarch64__)
  __asm__("" : "+w"(x));
  return x;
#else
  const volatile double stored = x;
  return stored;
#endif
}

/// Returns `x`, rounded to a double and hidden from the optimiser. Formulas use this where the
/// order of their operations matters: not even -ffast-math can regroup a sum across this call.
UNIGRID_INLINE constexpr double settled(double x) noexcept {
  return std::is_constant_evaluated() ? x : hide_from_optimizer(x);
}

/// a * b + c. The compiler may fuse this into one instruction, and every formula is written to be
/// correct whether or not it does.
UNIGRID_INLINE constexpr double mul_add(double a, double b, double c) noexcept { return a * b + c; }

UNIGRID_INLINE constexpr double absolute(double x) noexcept {
#ifdef UNIGRID_GNU_VECTORS
  return __builtin_fabs(x);
#else
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(x) & ~sign_bit);
#endif
}

#if defined(UNIGRID_GNU_VECTORS) && defined(__SSE2_MATH__)
// Compilers turn a choice between two doubles into a jump, which is often mispredicted when the
// points are scattered. Making the choice by bit operations in a vector register avoids the jump.
using BitPair = std::uint64_t __attribute__((vector_size(16)));
using DoublePair = double __attribute__((vector_size(16)));

UNIGRID_INLINE BitPair in_register(double x) noexcept {
#ifdef __clang__
  return std::bit_cast<BitPair>(DoublePair{x, x});
#else
  BitPair bits;
  __asm__("" : "=x"(bits) : "0"(x));
  return bits;
#endif
}
#endif

/// `x` with its sign changed where `sign` has its sign bit set.
UNIGRID_INLINE constexpr double flip_sign(double x, double sign) noexcept {
#if defined(UNIGRID_GNU_VECTORS) && defined(__SSE2_MATH__)
  if (!std::is_constant_evaluated()) {
    return std::bit_cast<DoublePair>(in_register(x) ^ (in_register(sign) & sign_bit))[0];
  }
#endif
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(x) ^
                               (std::bit_cast<std::uint64_t>(sign) & sign_bit));
}

UNIGRID_INLINE constexpr double select(bool condition, double yes, double no) noexcept {
#if defined(UNIGRID_GNU_VECTORS) && defined(__SSE2_MATH__)
  if (!std::is_constant_evaluated()) {
    // NOLINTNEXTLINE(misc-const-correctness): the asm writes it
    BitPair mask{std::uint64_t{0} - static_cast<std::uint64_t>(condition), 0};
    __asm__("" : "+x"(mask));
    return std::bit_cast<DoublePair>((in_register(yes) & mask) | (in_register(no) & ~mask))[0];
  }
#endif
  return condition ? yes : no;
}

UNIGRID_INLINE constexpr double lesser(double a, double b) noexcept { return a < b ? a : b; }
/// The greater of `a` and `b`. The hidden copy of `a` stops a compiler from merging this comparison
/// with that of a nearby `lesser(a, b)` and turning both into one jump.
UNIGRID_INLINE constexpr double greater(double a, double b) noexcept {
  const double copy = settled(a);
  return copy > b ? copy : b;
}

/// `a && b` and `a || b` without a jump.
UNIGRID_INLINE constexpr bool both(bool a, bool b) noexcept {
  return (static_cast<unsigned>(a) & static_cast<unsigned>(b)) != 0;
}
UNIGRID_INLINE constexpr bool either(bool a, bool b) noexcept {
  return (static_cast<unsigned>(a) | static_cast<unsigned>(b)) != 0;
}

/// Whether the mask is set for any point.
UNIGRID_INLINE constexpr bool any(bool mask) noexcept { return mask; }

/// Whether |x| <= limit; false for NaN. It compares the bits as integers, because -ffast-math would
/// let the compiler drop the case of NaN from a comparison of doubles.
UNIGRID_INLINE constexpr bool within(double x, double limit) noexcept {
  return (std::bit_cast<std::uint64_t>(settled(x)) & ~sign_bit) <=
         std::bit_cast<std::uint64_t>(limit);
}

UNIGRID_INLINE constexpr bool is_finite(double x) noexcept {
  return within(x, 0x1.fffffffffffffp1023);
}

/// 1.5 * 2^52. Adding this to any x with |x| < 2^51 gives a sum from 2^52 to 2^53, where every
/// double is a whole number, so the addition rounds x. Subtracting it again leaves the rounded x.
/// For example, 2.7 + `rounding_shift` is stored as 3 + `rounding_shift`.
inline constexpr double rounding_shift = 0x1.8p52;

/// The nearest whole number, and at a tie the even one, for |x| < 2^51.
UNIGRID_INLINE constexpr double nearest(double x) noexcept {
  const double exact = settled(x);
  const double whole = settled(settled(exact + rounding_shift) - rounding_shift);
  if constexpr (has_excess_precision) {
    // With excess precision the sum is rounded twice. The first rounding can turn a fraction just
    // below 0.5 into exactly 0.5, and the second may then round that the wrong way. Undo it here.
    if (absolute(exact - whole) > 0.5) return whole + flip_sign(1, exact - whole);
  }
  return whole;
}

/// The greatest whole number that is not above x, for |x| < 2^51.
UNIGRID_INLINE constexpr double round_down(double x) noexcept {
  const double exact = has_excess_precision ? settled(x) : x;
  return settled(nearest(exact) - select(exact < nearest(exact), 1, 0));
}

/// The square root of a finite x >= 0; within one unit of the last place at compile time.
UNIGRID_INLINE constexpr double sqrt(double x) noexcept {
  if (std::is_constant_evaluated()) {
    if (x == 0) return 0;
    // Shifting the bits right halves the exponent, and adding 511 restores its bias. Doubling that
    // estimate puts it above the root, from where each step of Newton's method goes down. The loop
    // ends when a step no longer does.
    auto root =
        2 * std::bit_cast<double>((std::bit_cast<std::uint64_t>(x) >> 1U) + (511ULL << 52U));
    while ((root + x / root) / 2 < root) root = (root + x / root) / 2;
    return root;
  }
#ifdef UNIGRID_GNU_VECTORS
  return __builtin_sqrt(x);
#else
  return std::sqrt(x);
#endif
}

/// `x` with only its leading 20 significant bits; the other 33 are cleared. The product of two such
/// numbers and a whole number of degrees fits in the 53 bits of a double, and so is exact.
UNIGRID_INLINE constexpr double leading_bits(double x) noexcept {
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(x) >> 33U << 33U);
}

/// A constant as the sum `high + low`. `high` has few bits, so that products with it are exact, and
/// `low` is the small remainder.
struct Split {
  double high;
  double low;
};

UNIGRID_INLINE constexpr Split split(double x) noexcept {
  return {leading_bits(x), x - leading_bits(x)};
}

}  // namespace unigrid::detail
