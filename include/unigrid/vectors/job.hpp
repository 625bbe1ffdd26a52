// A batch call's work, and the path that takes one point at a time.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "../core/batch_report.hpp"
#include "../core/result.hpp"
#include "columns.hpp"

namespace unigrid::detail {

/// One conversion, from `inputs` doubles to `outputs` doubles. A point that fails gives NaN in each
/// output; but where there are more outputs than inputs the first is a label, and gives 0. A route
/// is a vector formula for some of the points, and a kernel has `routes` of them:
///
///   takes<R>(in)     the points that route R can convert; a point goes to the first that takes it
///   convert<R>(in)   that route's formula
///   single(in)       the public call for one point, which gets all that no route takes
template <class K>
concept Kernel = requires(const K kernel, const std::array<double, K::inputs> in) {
  { K::routes } -> std::convertible_to<std::size_t>;
  { kernel.single(in) } -> std::same_as<Result<std::array<double, K::outputs>>>;
};

/// A point's fields as an array.
template <class Point>
UNIGRID_INLINE Result<std::array<double, sizeof(Point) / sizeof(double)>> as_doubles(
    const Result<Point>& point) noexcept {
  if (!point) return point.error();
  std::array<double, sizeof(Point) / sizeof(double)> values{};
  std::memcpy(values.data(), &*point, sizeof values);
  return values;
}

/// What a failed point gives, as bits, because -ffast-math knows no NaN.
enum class FailureBits : std::uint64_t { zero = 0, nan = 0x7FF8000000000000U };

UNIGRID_INLINE void put_failure(std::byte* to, FailureBits bits) noexcept {
  std::memcpy(to, &bits, sizeof bits);
}

/// One batch call: the kernel, the caller's arrays, and the report so far.
template <Kernel K>
struct Job {
  // NOLINTBEGIN(*-avoid-const-or-ref-data-members): copies would be half of a short batch's time
  const K& kernel;
  const Inputs<K::inputs>& in;
  const Outputs<K::outputs>& out;
  batch::Report& report;
  // NOLINTEND(*-avoid-const-or-ref-data-members)

  /// Out of line, which keeps the scalar code out of the vector loops.
  UNIGRID_TAG UNIGRID_OUT_OF_LINE void convert_one(std::size_t index, const std::array<double, K::inputs>& point) const noexcept {
    const Result<std::array<double, K::outputs>> result = kernel.single(point);
    if (!result) add_failures(report, index, result.error());
    for (std::size_t k = 0; k < K::outputs; ++k) {
      if (result) {
        std::memcpy(out.at(k, index), &(*result)[k], sizeof(double));
      } else {
        const bool is_label = k == 0 && K::outputs > K::inputs;
        put_failure(out.at(k, index), is_label ? FailureBits::zero : FailureBits::nan);
      }
    }
  }
};

}  // namespace unigrid::detail
