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

/// A `Kernel` (see below) that has the function `reduced` in place of `single`.
template <class K>
concept Reducing = requires(const std::array<double, K::inputs> in) {
  { K::reduced(in) } -> std::same_as<Result<std::array<double, K::inputs>>>;
};

/// A kernel describes one conversion, from `inputs` doubles to `outputs` doubles for each point.
///
/// A route is a vector formula that is valid for some of the points, such as those near the central
/// meridian. A kernel has `routes` of them, numbered from 0, and two functions for each:
///
///   takes<R>(in)     a mask of the points that route R can convert
///   convert<R>(in)   the formula of route R
///
/// Each point goes to the first route that takes it. For a point that no route takes, such as a
/// NaN, the kernel has one of these two functions:
///
///   single(in)       converts the point alone, as the public call for one point does
///   reduced(in)      gives the same point in a form that a route takes, or else the error
///
/// A point that fails gives NaN in each output, with one exception. In a kernel with more outputs
/// than inputs, the first output is a label and not a coordinate, and a failure sets it to 0.
template <class K>
concept Kernel = std::convertible_to<decltype(K::routes), std::size_t> &&
                 (Reducing<K> || requires(const K kernel, const std::array<double, K::inputs> in) {
                   { kernel.single(in) } -> std::same_as<Result<std::array<double, K::outputs>>>;
                 });

/// A point's fields as an array.
template <class Point>
UNIGRID_INLINE Result<std::array<double, sizeof(Point) / sizeof(double)>> as_doubles(
    const Result<Point>& point) noexcept {
  if (!point) return point.error();
  std::array<double, sizeof(Point) / sizeof(double)> values{};
  std::memcpy(values.data(), &*point, sizeof values);
  return values;
}

/// The values that are written for a failed point. They are given as bit patterns because
/// -ffast-math lets the compiler assume that no double is NaN.
enum class FailureBits : std::uint64_t { zero = 0, nan = 0x7FF8000000000000U };

UNIGRID_INLINE void put_failure(std::byte* to, FailureBits bits) noexcept {
  std::memcpy(to, &bits, sizeof bits);
}

/// Splits `count` points into pieces of at most `Piece`, calls `work(first, size)` for each piece,
/// and merges the reports that those calls return.
template <std::size_t Piece, std::invocable<std::size_t, std::size_t> Work>
UNIGRID_INLINE batch::Report by_pieces(std::size_t count, const Work& work) noexcept {
  batch::Report report;
  for (std::size_t first = 0; first < count; first += Piece) {
    const batch::Report part = work(first, count - first < Piece ? count - first : Piece);
    add_failures(report, first + part.first_index, part.first_error, part.failed);
  }
  return report;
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

  // NOLINTBEGIN(misc-no-recursion): a reduced point always has a route, so this nests only once
  /// Converts a point that no route takes. If the kernel can reduce the point, the reduced point
  /// goes to `run` as a job of one point; `run` must use the same vector code as the rest of this
  /// job.
  template <std::invocable<const Job&> Run>
  UNIGRID_INLINE void convert_one(std::size_t index, const std::array<double, K::inputs>& point,
                                  const Run& run) const noexcept {
    if constexpr (Reducing<K>) {
      convert_reduced(index, point, run);
    } else {
      convert_alone(index, point);
    }
  }

  // The next two functions are never inlined, which keeps the scalar code out of the vector loops.

  UNIGRID_NO_INLINE void convert_alone(std::size_t index,
                                       const std::array<double, K::inputs>& point) const noexcept {
    const Result<std::array<double, K::outputs>> result = kernel.single(point);
    if (!result) return fail(index, result.error());
    for (std::size_t k = 0; k < K::outputs; ++k)
      std::memcpy(out.at(k, index), &(*result)[k], sizeof(double));
  }

  template <std::invocable<const Job&> Run>
  UNIGRID_NO_INLINE void convert_reduced(std::size_t index,
                                         const std::array<double, K::inputs>& point,
                                         const Run& run) const noexcept {
    const Result<std::array<double, K::inputs>> reduced = K::reduced(point);
    if (!reduced) return fail(index, reduced.error());
    Inputs<K::inputs> one = Inputs<K::inputs>::packed(1);
    for (std::size_t k = 0; k < K::inputs; ++k)
      one.start[k] = reinterpret_cast<const std::byte*>(&(*reduced)[k]);
    run(Job{kernel, one, out.slice(index, 1), report});
  }
  // NOLINTEND(misc-no-recursion)

  UNIGRID_INLINE void fail(std::size_t index, const Error& error) const noexcept {
    add_failures(report, index, error);
    for (std::size_t k = 0; k < K::outputs; ++k) {
      const bool is_label = k == 0 && K::outputs > K::inputs;
      put_failure(out.at(k, index), is_label ? FailureBits::zero : FailureBits::nan);
    }
  }
};

}  // namespace unigrid::detail
