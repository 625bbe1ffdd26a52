// The inner loop of a long batch (see sweep.hpp). A pass runs one route over whole blocks of
// points.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstring>

#include "job.hpp"
#include "pack.hpp"
#include "transpose.hpp"

#ifdef UNIGRID_GNU_VECTORS

namespace unigrid::detail {

/// The points that a pass has set aside for other routes, each with its index in the pass's input.
struct Queue {
  /// A multiple of the block size of every instruction set.
  static constexpr std::size_t capacity = 64;

  std::array<std::array<double, capacity>, 3> columns;
  std::array<std::size_t, capacity> indices;
  std::size_t size;

  template <std::size_t Count>
  UNIGRID_INLINE void push(const Inputs<Count>& in, std::size_t index) noexcept {
    const std::size_t slot = size;
    std::memcpy(&columns[0][slot], in.at(0, index), sizeof(double));
    std::memcpy(&columns[1][slot], in.at(1, index), sizeof(double));
    if constexpr (Count == 3) std::memcpy(&columns[2][slot], in.at(2, index), sizeof(double));
    indices[slot] = index;
    size = slot + 1;
  }
};

/// The points from `next` on that a pass has still to convert.
template <Kernel K>
struct Stretch {
  const Inputs<K::inputs>* in;
  const Outputs<K::outputs>* out;
  std::size_t next;
};

/// Converts points by route `R` until no whole block is left, or until `others` has no more room.
/// Points that do not belong to this route are added to `others`. Their outputs may be written with
/// meaningless values, which the caller must replace.
template <class P, Kernel K, std::size_t R>
  requires(R < 3)
struct Pass {
  UNIGRID_INLINE_LATE static void run(const K& kernel, Stretch<K>& stretch,
                                      Queue& others) noexcept {
    const Access<K::inputs, const std::byte> in{stretch.in->start, layout_of(*stretch.in),
                                                stretch.in};
    const Access<K::outputs, std::byte> out{stretch.out->start, layout_of(*stretch.out),
                                            stretch.out};
    const std::size_t size = stretch.in->shortest;
    std::size_t first = stretch.next;
    for (; size - first >= P::size; first += P::size) {
      std::array<P, K::inputs> block;
      load(block, in, first);
      const Lanes earlier = (R > 0 ? kernel.template takes<0>(block).lanes() : 0) |
                            (R > 1 ? kernel.template takes<R / 2>(block).lanes() : 0);
      const Lanes own = kernel.template takes<R>(block).lanes() & ~earlier;
      if (Lanes rest = first_lanes(P::size) & ~own; rest != 0) {
        if (others.size + static_cast<std::size_t>(std::popcount(rest)) > Queue::capacity) break;
        for (; rest != 0; rest &= rest - 1) others.push(*in.columns, first + lowest(rest));
        if (own == 0) continue;
      }
      store(kernel.template convert<R>(block), out, first);
    }
    stretch.next = first;
  }
};

}  // namespace unigrid::detail

#endif
