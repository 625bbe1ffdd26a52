// Runs a kernel over the caller's arrays with the widest instructions allowed.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstring>
#include <utility>

#include "../platform/instruction_set.hpp"
#include "abreast.hpp"
#include "job.hpp"
#include "neon.hpp"
#include "plain.hpp"
#include "sse2.hpp"
#include "sweep.hpp"
#include "x86.hpp"

namespace unigrid::detail {

/// A report that fails every point if the arrays are not all of one length, and otherwise a report
/// with no failures.
UNIGRID_CONSTEXPR batch::Report check_lengths(std::size_t in_shortest, std::size_t in_longest,
                                              std::size_t out_shortest,
                                              std::size_t out_longest) noexcept {
  if (in_shortest == out_longest && in_longest == out_shortest) return {};
  return {in_longest > out_longest ? in_longest : out_longest,
          0,
          {ErrorCode::size_mismatch, "the arrays differ in length; nothing was written"}};
}

#ifdef UNIGRID_SSE2_VECTORS
using Portable = Sse2;
#else
using Portable = Plain;
#endif

#if defined(UNIGRID_X86_VECTORS) || defined(UNIGRID_NEON_VECTORS)
inline constexpr bool has_wider_sets = true;
#else
inline constexpr bool has_wider_sets = false;
#endif

/// Whether the compiler may regroup sums. If it may, two compiled copies of one formula can round
/// differently. A point must give the same bits in a batch of any length, so short batches then use
/// the code for long batches, and not a copy of their own.
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(_M_FP_FAST)
inline constexpr bool regroups_sums = true;
#else
inline constexpr bool regroups_sums = false;
#endif

/// Whether the portable path works on plain doubles and the compiler may fuse their products into
/// sums. The compiler can fuse different products in each copy of a formula. As with
/// `regroups_sums`, short batches must then use the code for long batches, but only on that path.
#if !defined(UNIGRID_SSE2_VECTORS) && \
    (defined(__FP_FAST_FMA) || defined(__FMA__) || defined(__ARM_FEATURE_FMA))
inline constexpr bool fuses_plain_sums = true;
#else
inline constexpr bool fuses_plain_sums = false;
#endif

/// Calls `work` with an object of the type that implements `set`, such as `Avx2`. The machine must
/// support that set.
template <class Work>
UNIGRID_INLINE void with_set([[maybe_unused]] batch::InstructionSet set,
                             const Work& work) noexcept {
#if defined(UNIGRID_X86_VECTORS)
  if (set == batch::InstructionSet::avx512) return work(Avx512());
  if (set == batch::InstructionSet::avx2) return work(Avx2());
#elif defined(UNIGRID_NEON_VECTORS)
  if (set == batch::InstructionSet::neon) return work(Neon());
#endif
  work(Portable());
}

/// Runs a job of any length by the method that is quickest for long batches. It works on four
/// registers at a time, which keeps the arithmetic units busy; more would spill to memory.
///
/// `PortableRegisters` replaces that four on the portable path, if the build also has wider
/// instruction sets. The portable path is then always compiled but seldom run, so a caller may ask
/// for fewer registers to save compile time.
template <Kernel K, std::size_t PortableRegisters = 4>
UNIGRID_FUNCTION void run_long(const Job<K>& job, batch::InstructionSet set) noexcept {
  with_set(set, [&]<class Set>(Set /*type*/) {
    constexpr bool is_spare = std::same_as<Set, Portable> && has_wider_sets;
    // Where a "register" is one plain double, take eight: a compiler that pairs them makes four
    // real registers of them. Take only one on the x87 unit, or if sums may be regrouped, because
    // each of the eight could then be rounded at different steps.
    constexpr std::size_t registers = is_spare ? PortableRegisters : Set::width == 1 ? 8 : 4;
    using P =
        PackOf<Set, Set::width == 1 && (has_excess_precision || regroups_sums) ? 1 : registers>;
    if constexpr (Set::width == 1) {
      run_abreast<P>(job);
    } else {
      sweep(job, passes_for<P, K>(std::make_index_sequence<K::routes>()));
    }
  });
}

/// Runs a job with the same formulas as `run_long`, but in one register at a time. That is quicker
/// when there are too few points to fill a block of `run_long`.
template <Kernel K>
UNIGRID_INLINE void run_short(const Job<K>& job,
                              [[maybe_unused]] batch::InstructionSet set) noexcept {
#if defined(UNIGRID_X86_VECTORS)
  if (set != batch::InstructionSet::portable) return run_abreast<PackOf<Avx2, 1>>(job);
#elif defined(UNIGRID_NEON_VECTORS)
  if (set != batch::InstructionSet::portable) return run_abreast<PackOf<Neon, 1>>(job);
#endif
  run_abreast<PackOf<Portable, 1>>(job);
}

template <Kernel K>
UNIGRID_INLINE batch::Report run_kernel(const K& kernel, const Inputs<K::inputs>& in,
                                        const Outputs<K::outputs>& out,
                                        batch::InstructionSet cap) noexcept {
  batch::Report report = check_lengths(in.shortest, in.longest, out.shortest, out.longest);
  if (!report) return report;
  const Job<K> job{kernel, in, out, report};
  const batch::InstructionSet set = batch::instruction_set(cap);
  if constexpr (!regroups_sums) {
    const bool has_one_copy = fuses_plain_sums && set == batch::InstructionSet::portable;
    // `run_long` pays for a whole block of four registers, however few the points. So `run_short`
    // takes up to three registers of AVX2, or one register of a narrower set.
    if (!has_one_copy && in.shortest <= (set >= batch::InstructionSet::avx2 ? 12 : 2)) {
      run_short(job, set);
      return report;
    }
  }
  run_long(job, set);
  return report;
}

template <class P, class Step>
struct EachBlock {
  UNIGRID_INLINE_LATE static void run(Step& step, const std::size_t& count) noexcept {
    for (std::size_t first = 0; first < count; first += P::size) step.template run<P>(first);
  }
};

/// The most points in a block of `for_each_block`. Every block size divides this number.
inline constexpr std::size_t longest_block = 32;

/// Calls `step.run<P>(first)` for one block of points after another, until the blocks cover `count`
/// points. The last block may run past `count`. `P` is the `Pack` of `Step::registers` registers of
/// `set`. A step with 4 registers runs a little faster, and a step with 2 compiles in half the
/// time.
template <class Step>
  requires(Step::registers == 2 || Step::registers == 4)
UNIGRID_FUNCTION void for_each_block(batch::InstructionSet set, std::size_t count,
                                     Step& step) noexcept {
  with_set(set, [&]<class Set>(Set /*type*/) {
    Set::template enter<EachBlock<PackOf<Set, Step::registers>, Step>>(step, count);
  });
}

/// Reports every point as failed with `error`, and sets every result to `Item{}`.
template <class Item>
UNIGRID_FUNCTION batch::Report refuse_all(const Error& error,
                                          batch::Column<Item> results) noexcept {
  const Item none{};
  for (std::size_t i = 0; i < results.size(); ++i)
    std::memcpy(ColumnAccess::address(results, i), &none, sizeof none);
  batch::Report report;
  add_failures(report, 0, error, results.size());
  return report;
}

/// Reports every point as failed with `error`, and writes NaN to both of its outputs.
UNIGRID_FUNCTION inline batch::Report refuse_all(const Error& error, const Inputs<2>& in,
                                                 const Outputs<2>& out) noexcept {
  batch::Report report = check_lengths(in.shortest, in.longest, out.shortest, out.longest);
  if (!report) return report;
  for (std::size_t i = 0; i < in.shortest; ++i) {
    put_failure(out.at(0, i), FailureBits::nan);
    put_failure(out.at(1, i), FailureBits::nan);
  }
  add_failures(report, 0, error, in.shortest);
  return report;
}

}  // namespace unigrid::detail
