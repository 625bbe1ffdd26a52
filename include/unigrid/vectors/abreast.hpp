// The simple loop over a batch. It is used for short batches, and where a register holds only one
// double. job.hpp explains kernels and routes.
//
// The loop loads a block of a few points side by side ("abreast"), straight from the caller's
// arrays, and runs every route that some point of the block needs. Unlike the loop in sweep.hpp, it
// has nothing to set up, and no queue to empty at the end.
#pragma once

#include <array>
#include <cstddef>

#include "job.hpp"
#include "pack.hpp"

namespace unigrid::detail {

template <class P, Kernel K>
class Abreast {
  using Set = typename P::InstructionSet;
  using In = std::array<P, K::inputs>;

 public:
  /// Calls `run`, compiled for the instruction set. `Set::enter` is a template over the types of
  /// its arguments, so one caller with a `size_t` and another with a `const size_t` would compile
  /// the formulas twice. All callers therefore go through this function.
  UNIGRID_INLINE static void enter(const Job<K>& job, const std::size_t first) noexcept {
    Set::template enter<Abreast>(job, first);
  }

  /// Converts the block that starts at point `first`. The loop over blocks is outside this
  /// function, because a compiler that saw it would load the constants of every route before the
  /// loop began.
  UNIGRID_INLINE_LATE static void run(const Job<K>& job, const std::size_t& first) noexcept {
    const Inputs<K::inputs>& in = job.in;
    const std::size_t count = in.shortest - first < P::size ? in.shortest - first : P::size;
    In block;
    block[0] = P::gather(in.at(0, first), in.stride[0], count);
    block[1] = P::gather(in.at(1, first), in.stride[1], count);
    if constexpr (K::inputs == 3) block[2] = P::gather(in.at(2, first), in.stride[2], count);
    for (Lanes left = convert<0>(job, block, first, first_lanes(count)); left != 0;
         left &= left - 1) {
      job.convert_one(first + lowest(left), in.get(first + lowest(left)), run_one);
    }
  }

 private:
  UNIGRID_FUNCTION static void run_one(const Job<K>& job) noexcept { enter(job, 0); }

  /// Converts the points in `waiting` by route `R` and the later routes. Returns the points that
  /// none of these routes takes.
  template <std::size_t R>
  UNIGRID_INLINE_LATE static Lanes convert(const Job<K>& job, const In& block, std::size_t first,
                                           Lanes waiting) noexcept {
    const Lanes taken = job.kernel.template takes<R>(block).lanes() & waiting;
    if (taken != 0) {
      const std::array<P, K::outputs> results = job.kernel.template convert<R>(block);
      const Outputs<K::outputs>& out = job.out;
      if (taken == first_lanes(P::size) && out.is_packed()) {
        results[0].store(out.at(0, first));
        results[1].store(out.at(1, first));
        if constexpr (K::outputs == 3) results[2].store(out.at(2, first));
        return 0;
      }
      for (Lanes rest = taken; rest != 0; rest &= rest - 1) {
        const std::size_t lane = lowest(rest);
        results[0].store_lane(out.at(0, first + lane), lane);
        results[1].store_lane(out.at(1, first + lane), lane);
        if constexpr (K::outputs == 3) results[2].store_lane(out.at(2, first + lane), lane);
      }
    }
    if constexpr (R + 1 < K::routes) {
      if (taken != waiting) return convert<R + 1>(job, block, first, waiting & ~taken);
    }
    return waiting & ~taken;
  }
};

template <class P, Kernel K>
UNIGRID_INLINE void run_abreast(const Job<K>& job) noexcept {
  for (std::size_t first = 0; first < job.in.shortest; first += P::size) {
    Abreast<P, K>::enter(job, first);
  }
}

}  // namespace unigrid::detail
